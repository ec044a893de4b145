package nestio_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nestwright/assets"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
	nestio "nestwright/io"
)

// wallOf draws something for each cell of a wall of 3 by 3 panels, 1000 x 600 each.
func wallOf(draw func(name string, x, y float64) string) (text string) {
	for i := range 9 {
		text += draw(fmt.Sprint("P", i+1), float64(i%3)*1000, float64(i/3)*600)
	}
	return text
}

func TestReadElevations(t *testing.T) {
	panels := wallOf(func(_ string, x, y float64) string { return dxfBox("0", x, y, 1000, 600) })
	jointed := wallOf(func(_ string, x, y float64) string { return dxfBox("0", x+4, y+4, 992, 592) })
	labels := wallOf(func(name string, x, y float64) string { return dxfText(name, x+200, y+100) })
	wall, border := dxfBox("0", 0, 0, 3000, 1800), dxfLines("0", 0, 0, 3000, 0, 3000, 1800, 0, 1800, 0, 0)
	joints := func(shift, past float64) (text string) {
		for k := 1.0; k < 3; k++ {
			text += dxfLines("0", 1000*k+shift, -past, 1000*k+shift, 1800+past) + dxfLines("0", -past, 600*k+shift, 3000+past, 600*k+shift)
		}
		return text
	}
	frame := dxfBox("0", -2000, -2000, 8400, 5940) + dxfBox("0", -1900, -1900, 8200, 5740)
	titleBlock := dxfBox("0", 4300, -1900, 2000, 400) + dxfText("North~wall", 4400, -1800) + dxfBox("0", 4300, -1500, 2000, 400)
	looseFrame := dxfLines("0", -2000, -2000, 7000, -2000, 7000, 3000, -2000, 3000, -2000, -2000) + dxfLines("0", 5000, -2000, 5000, -1400, 7000, -1400) + dxfText("Title", 5100, -1800)
	nine := func(area float64) []float64 { return slices.Repeat([]float64{area}, 9) }
	for name, c := range map[string]struct {
		entities string
		areas    []float64
	}{
		"polylines":          {panels, nine(600000)},
		"in a wall":          {wall + panels, nine(600000)},
		"in a loose wall":    {border + panels, nine(600000)},
		"on a ground line":   {panels + dxfLines("0", -500, 0, 3500, 0), nine(600000)},
		"jointed in a wall":  {wall + jointed, nine(992 * 592)},
		"jointed in a frame": {frame + jointed, nine(992 * 592)},
		"net":                {border + joints(0, 0), nine(600000)},
		"net in a wall":      {wall + joints(0, 0), nine(600000)},
		"net drawn short":    {wall + joints(0, -0.3), nine(600000)},
		"net drawn long":     {border + joints(0, 40), nine(600000)},
		"net and polylines":  {panels + joints(0, 0), nine(600000)},
		"title block":        {frame + titleBlock + wall + panels, nine(600000)},
		"loose title block":  {looseFrame + border + joints(0, 0), nine(600000)},
		"double joints": {
			border + joints(-5, 0) + joints(5, 0),
			[]float64{995 * 595, 995 * 595, 995 * 595, 995 * 595, 990 * 595, 990 * 595, 995 * 590, 995 * 590, 990 * 590},
		},
	} {
		t.Run(name, func(t *testing.T) {
			expectAreas(t, imported(t, "a.dxf", sketch(c.entities), nestio.ReadOptions{}), c.areas...)
			result := imported(t, "a.dxf", sketch(c.entities, labels), nestio.ReadOptions{})
			expectAreas(t, result, c.areas...)
			expectIDs(t, result, "P1", "P2", "P3", "P4", "P5", "P6", "P7", "P8", "P9")
			last := result.Job.Pieces[8]
			if centre := last.Shape.Placed(last.Elevation[0]).Bounds().Centre(); centre.Sub(geom.Point{X: 2500, Y: 1500}).Length() > 5 || len(last.Shape.Outline) != 4 || last.Marks != nil {
				t.Errorf("%+v", last)
			}
		})
	}

	t.Run("openings", func(t *testing.T) {
		unlabelled := strings.Replace(labels, dxfText("P5", 1200, 700), "", 1)
		net, eight := wall+joints(0, 0), nine(600000)[1:]
		kept := imported(t, "a.dxf", sketch(net, unlabelled), nestio.ReadOptions{})
		expectWarning(t, kept, "may be an opening")
		if window := kept.Outlines[4]; window.Kind != nestio.OutlineLikelyOpening || window.LeftOut {
			t.Errorf("%+v", window)
		}
		for _, options := range []nestio.ReadOptions{{SkipOpenings: true}, {Skip: []string{kept.Outlines[4].ID}}} {
			result := imported(t, "a.dxf", sketch(net, unlabelled), options)
			if expectAreas(t, result, eight...); !result.Outlines[4].LeftOut {
				t.Errorf("%+v", result.Outlines[4])
			}
		}
		for _, window := range []string{dxfBox("Windows", 1000, 600, 1000, 600), dxfText("Window", 1200, 700)} {
			expectAreas(t, imported(t, "a.dxf", sketch(net, unlabelled, window), nestio.ReadOptions{}), eight...)
		}
		void := strings.Replace(panels, dxfBox("0", 1000, 600, 1000, 600), "", 1)
		expectAreas(t, imported(t, "a.dxf", sketch(wall, void), nestio.ReadOptions{}), eight...)
		across := append(nine(600000)[3:], 600000-100*400, 600000-1000*400, 600000-100*400)
		for _, base := range []string{net, panels} {
			result := imported(t, "a.dxf", sketch(base, dxfBox("OPENINGS", 900, 800, 1200, 400)), nestio.ReadOptions{})
			expectAreas(t, result, across...)
		}
	})

	t.Run("choices", func(t *testing.T) {
		sparse := sketch(wall, dxfBox("0", 100, 100, 200, 200), dxfBox("0", 900, 900, 100, 100))
		expectAreas(t, imported(t, "a.dxf", sparse, nestio.ReadOptions{}), 5400000-50000)
		expectWarning(t, imported(t, "a.dxf", sparse, nestio.ReadOptions{}), "read as one piece with holes")
		for _, settled := range []*nestio.Import{
			imported(t, "a.dxf", sparse, nestio.ReadOptions{Frames: nestio.ChoiceNo}),
			imported(t, "a.dxf", sketch(wall, dxfBox("0", 100, 100, 200, 200), dxfText("A", 2000, 900)), nestio.ReadOptions{}),
		} {
			if len(settled.Warnings) > 0 {
				t.Errorf("a sure piece has the warnings %v", settled.Warnings)
			}
		}
		expectAreas(t, imported(t, "a.dxf", sparse, nestio.ReadOptions{Frames: nestio.ChoiceYes}), 40000, 10000)
		expectAreas(t, imported(t, "a.dxf", sketch(wall, jointed), nestio.ReadOptions{Frames: nestio.ChoiceNo}), 5400000-9*992*592)
		expectAreas(t, imported(t, "a.dxf", sketch(wall, joints(0, 0)), nestio.ReadOptions{Divide: nestio.ChoiceNo}), 5400000)
		expectAreas(t, imported(t, "a.dxf", sketch(wall, dxfLines("0", 1000, 0, 1000, 1800)), nestio.ReadOptions{Divide: nestio.ChoiceYes}), 1800000, 3600000)
	})
}

// expectPanels compares each labelled panel's area and place with the job's.
func expectPanels(t *testing.T, result *nestio.Import, job *model.Job, share float64) {
	t.Helper()
	index := result.Job.PieceIndex()
	if len(index) != len(job.Pieces) {
		t.Fatalf("%d panels, want %d; warnings %v", len(index), len(job.Pieces), result.Warnings)
	}
	for _, want := range job.Pieces {
		got := result.Job.Pieces[index[want.ID]]
		moved := got.Shape.Placed(got.Elevation[0]).Bounds().Centre().Sub(want.Shape.Placed(want.Elevation[0]).Bounds().Centre())
		if got.ID != want.ID || got.Quantity != want.Quantity || math.Abs(got.Shape.Area()/want.Shape.Area()-1) > share || moved.Length() > 1 {
			t.Fatalf("%+v, want %+v", got, want)
		}
	}
}

func TestReadTheExampleElevation(t *testing.T) {
	example := assets.Examples()[0]
	expectPanels(t, imported(t, "facade.dxf", example.Drawing, nestio.ReadOptions{}), example.Job, 1e-6)
}

// elevationOf draws each panel as a polyline, or as lines whose ends slip by up to slip.
func elevationOf(job *model.Job, asLines bool, slip float64) string {
	random := rand.New(rand.NewPCG(1, 2))
	near := func(x float64) float64 { return x + slip*(2*random.Float64()-1) }
	var entities []string
	for _, piece := range job.Pieces {
		outline := piece.Shape.Outline.Placed(piece.Elevation[0]).Flatten(1)
		var xy []float64
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			if xy = append(xy, p.X, p.Y); asLines {
				entities = append(entities, dxfLines("0", near(p.X), near(p.Y), near(q.X), near(q.Y)))
			}
		}
		if !asLines {
			entities = append(entities, dxfPolygon("0", xy...))
		}
		for i, p := range outline { // a point near a convex corner
			if at := p.Scale(0.8).Add(outline[(i+1)%len(outline)].Add(outline[(i+len(outline)-1)%len(outline)]).Scale(0.1)); outline.Contains(at) {
				entities = append(entities, tags("0 TEXT 10 %v 20 %v 1 %s", at.X, at.Y, piece.ID))
				break
			}
		}
	}
	return sketch(entities...)
}

func TestReadElevationsWithSlips(t *testing.T) {
	for seed, slip := range []float64{0, 0.0004, 0.005, 0.05, 0.15} {
		job := testjobs.Facade(150, uint64(seed))
		expectPanels(t, imported(t, "a.dxf", elevationOf(job, true, slip), nestio.ReadOptions{SkipOpenings: true}), job, 1e-6+slip/10)
	}
}

func BenchmarkRead5000Panels(b *testing.B) {
	job := testjobs.Facade(5000, 1)
	for name, asLines := range map[string]bool{"polylines": false, "lines": true} {
		path := inputAt(b, b.TempDir(), "facade.dxf", elevationOf(job, asLines, 0.005))
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if result, err := nestio.Read([]string{path}, nestio.ReadOptions{SkipOpenings: true}); err != nil || len(result.Job.Pieces) != len(job.Pieces) {
					b.Fatal("panels were lost: ", err)
				}
			}
		})
	}
}
