package nestio_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/geom"
	nestio "nestwright/io"
)

func TestReadFindsOutlinesAndHoles(t *testing.T) {
	const pi = math.Pi
	plate, loose := dxfBox("0", 0, 0, 400, 200), dxfLines("0", 0, 0, 400, 0, 400, 200, 0, 200, 0, 0)
	for name, c := range map[string]struct {
		entities string
		areas    []float64
		marks    int
	}{
		"small gaps":       {dxfLines("0", 0.2, 0, 400, 0) + dxfLines("0", 400, 200, 400, 0.3) + dxfLines("0", 400.2, 200, 0, 200, 0, -0.1), []float64{80000}, 0},
		"doubled lines":    {loose + loose + dxfLines("0", 100, 0, 300, 0), []float64{80000}, 0},
		"doubled outlines": {plate + plate + loose + dxfCircle(50, 50, 10) + dxfCircle(50, 50, 10), []float64{80000 - 100*pi}, 0},
		"nearly doubled":   {loose + dxfLines("0", 0, 0.2, 400, 0.2), []float64{80000}, 0},
		"island":           {plate + dxfBox("0", 50, 50, 100, 100) + dxfCircle(100, 100, 30) + dxfBox("0", 95, 95, 10, 10), []float64{70000, 900*pi - 100}, 0},
		"thin ring":        {dxfCircle(0, 0, 100) + dxfCircle(0, 0, 99), []float64{199 * pi}, 0},
		"merged holes":     {plate + dxfBox("0", 50, 50, 100, 20) + dxfBox("0", 90, 20, 20, 100), []float64{80000 - 3600}, 0},
		"notch":            {plate + dxfBox("0", 100, 0, 50, 50), []float64{77500}, 0},
		"tangent hole":     {plate + dxfCircle(100, 20, 20), []float64{80000 - 400*pi}, 0},
		"keyhole":          {dxfPolygon("0", 0, 0, 400, 0, 400, 200, 0, 200, 0, 0, 50, 50, 50, 100, 100, 100, 100, 50, 50, 50), []float64{77500}, 0},
		"bow tie":          {dxfPolygon("0", 0, 0, 100, 100, 100, 0, 0, 100), []float64{2500, 2500}, 0},
		"open line inside": {loose + dxfLines("0", 50, 50, 150, 50), []float64{80000}, 1},
		"line across":      {plate + dxfLines("0", 100, 0, 100, 200), []float64{80000}, 1},
		"labelled folds":   {loose + dxfLines("0", 100, 0, 100, 200) + dxfLines("0", 300, 0, 300, 200) + dxfText("A", 200, 100), []float64{80000}, 2},
		"shared edge":      {plate + dxfLines("0", 400, 0, 500, 0, 500, 200, 400, 200), []float64{80000, 20000}, 0},
		"centre lines":     {plate + dxfCircle(100, 100, 20) + dxfLines("0", 70, 100, 130, 100) + dxfLines("0", 100, 70, 100, 130), []float64{80000 - 400*pi}, 4},
		"lead-in":          {tags("0 LWPOLYLINE 10 -20 20 -20 10 0 20 0 10 90 20 0 10 90 20 90 10 0 20 90 10 0 20 0"), []float64{8100}, 0},
		"tangent arcs": {
			tags("0 ARC 10 0 20 100 40 100 50 270 51 0 0 ARC 10 0 20 50 40 50 50 270 51 90") + dxfLines("0", 0, 100, 100, 100, 100, 0, 0, 0),
			[]float64{1250 * pi, 10000 - 2500*pi}, 0,
		},
		"grille":       {plate + dxfBox("0", 10, 10, 380, 40) + dxfBox("0", 10, 56, 380, 40) + dxfBox("0", 10, 102, 380, 40) + dxfBox("0", 10, 148, 380, 40), []float64{80000 - 4*15200}, 0},
		"framed parts": {plate + dxfBox("0", 300, 0, 100, 30) + dxfText("Title", 310, 10) + dxfBox("0", 20, 50, 100, 100) + dxfCircle(70, 100, 10) + dxfCircle(200, 100, 30), []float64{10000 - 100*pi, 900 * pi}, 0},
		"named parts":  {plate + dxfText("Title", 310, 10) + dxfBox("0", 20, 50, 50, 50) + dxfText("A", 30, 60) + dxfBox("0", 120, 50, 60, 50) + dxfText("B", 130, 60), []float64{2500, 3000}, 0},
		"far away":     {dxfLines("0", 4e8, 5e9, 4e8+400, 5e9, 4e8+400, 5e9+200, 4e8, 5e9), []float64{40000}, 0},
	} {
		t.Run(name, func(t *testing.T) {
			result := imported(t, "a.dxf", sketch(c.entities), nestio.ReadOptions{})
			expectAreas(t, result, c.areas...)
			if marks := result.Job.Pieces[0].Marks; len(marks) != c.marks {
				t.Errorf("marks %v, want %d", marks, c.marks)
			}
		})
	}
}

func TestReadShowsGaps(t *testing.T) {
	path := inputAt(t, t.TempDir(), "gap.dxf", sketch(dxfLines("0", 3, 0, 400, 0, 400, 200, 0, 200, 0, 0)))
	result, err := nestio.Read([]string{path}, nestio.ReadOptions{})
	if !errors.Is(err, nestio.ErrNothingFound) || !strings.Contains(err.Error(), "at (3, 0): the outline is open here: a gap of 3") {
		t.Fatal(err)
	}
	if want := []nestio.Gap{{From: geom.Point{X: 3}}}; !slices.Equal(result.Gaps, want) {
		t.Errorf("gaps %v", result.Gaps)
	}
	if result, err = nestio.Read([]string{path}, nestio.ReadOptions{Gap: 4}); err != nil {
		t.Fatal(err)
	}
	expectAreas(t, result, 80000)
	if len(result.Gaps) != 1 || !result.Gaps[0].Closed || len(result.Job.Pieces[0].Shape.Outline) != 4 {
		t.Errorf("gaps %v, outline %v", result.Gaps, result.Job.Pieces[0].Shape.Outline)
	}

	openHole := imported(t, "a.dxf", sketch(dxfBox("0", 0, 0, 400, 200), dxfLines("0", 52, 50, 90, 50, 90, 90, 50, 50), dxfLines("0", 500, 0, 600, 0)), nestio.ReadOptions{})
	expectWarning(t, openHole, "LINE", "at (52, 50)", "a gap of 2")
	expectWarning(t, openHole, "LINE", "at (550, 0)", "outside every piece")
	expectWarning(t, imported(t, "a.dxf", sketch(dxfBox("0", 0, 0, 40, 20), dxfCircle(45, 10, 9)), nestio.ReadOptions{}), "overlaps")
}

func TestReadCountsCopiesWithOneLabel(t *testing.T) {
	result := imported(t, "a.dxf", sketch(
		dxfPolygon("0", 0, 0, 90, 0, 0, 40), dxfText("A", 5, 5),
		dxfPolygon("0", 200, 90, 160, 0, 200, 0), dxfText("A", 190, 5),
		dxfPolygon("0", 300, 0, 390, 0, 390, 40), dxfText("A", 380, 5),
	), nestio.ReadOptions{})
	expectIDs(t, result, "A", "A (2)")
	expectWarning(t, result, "label A is taken")
	piece := result.Job.Pieces[0]
	if piece.Quantity != 2 || len(piece.Elevation) != 2 {
		t.Fatalf("%+v", piece)
	}
	expectBox(t, piece.Shape.Placed(piece.Elevation[1]).Bounds(), 160, 0, 200, 90)
}

func TestReadStockFromADrawing(t *testing.T) {
	remnants := sketch(dxfBox("0", 0, 0, 900, 500), dxfCircle(100, 100, 10), dxfText("R1", 400, 200), dxfBox("0", 1000, 0, 300, 200), dxfBox("0", 1400, 0, 300, 200))
	expectListing(t, imported(t, "a.dxf", remnants, nestio.ReadOptions{AsStock: true}), "sheet R1 900x500 *1  449685.8\nsheet a 300x200 *2  60000\n")

	plan := imported(t, "a.dxf", sketch(
		dxfBox("SHEET", 0, 0, 900, 500), dxfBox("SHEET", 0, 600, 900, 500), dxfBox("CUT_OUTER", 0, 600, 900, 500),
		dxfBox("CUT_INNER", 100, 100, 100, 100), dxfBox("CUT_OUTER", 0, 0, 300, 300), dxfBox("CUT_OUTER", 100, 100, 100, 100),
	), nestio.ReadOptions{})
	expectAreas(t, plan, 450000, 80000, 10000)
	if len(plan.Job.Sheets) != 1 || plan.Job.Sheets[0].Quantity != nil || plan.Job.Pieces[0].Elevation != nil || len(plan.Warnings) > 0 {
		t.Errorf("%s%v", listing(plan.Job), plan.Warnings)
	}
}

func TestReadRefusesATangle(t *testing.T) {
	var hatching strings.Builder
	for i := range 700 {
		hatching.WriteString(dxfLines("0", float64(i), 0, float64(i), 700) + dxfLines("0", 0, float64(i), 700, float64(i)))
	}
	expectRefusal(t, "hatched.dxf", sketch(hatching.String()), "too many lines cross")
}
