package check

import (
	"math"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// tol is the tolerance on the test sheet, which is 100 × 50.
const tol = 100 * Tolerance

func pt(x, y float64) geom.Point { return geom.Point{X: x, Y: y} }

func rectangle(length, width float64) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(length, width)}
}

func testJob() *model.Job {
	job := &model.Job{Sheets: []model.Sheet{{ID: "s", Shape: rectangle(100, 50)}}}
	add := func(id string, outline geom.Ring, holes ...geom.Ring) {
		job.Pieces = append(job.Pieces, model.Piece{ID: id, Quantity: 1, Shape: geom.Shape{Outline: outline, Holes: holes}})
	}
	add("square", geom.Rectangle(10, 10))
	add("bar", geom.Rectangle(30, 2))
	add("wide", geom.Rectangle(20, 10))
	add("ell", geom.Polygon{pt(0, 0), pt(20, 0), pt(20, 10), pt(10, 10), pt(10, 20), pt(0, 20)}.Ring())
	add("wedge", geom.Polygon{pt(0, 0), pt(0, 10), pt(20, 0)}.Ring())
	add("disc", geom.Circle(pt(0, 0), 5))
	add("ring", geom.Circle(pt(0, 0), 12), geom.Circle(pt(0, 0), 5))
	add("frame", geom.Rectangle(20, 20), geom.Rectangle(10, 10).Placed(geom.Pose{X: 5, Y: 5}))
	add("plate", geom.Rectangle(20, 20))
	add("hair", geom.Rectangle(20, 3*tol))
	return job
}

func at(piece string, x, y float64) model.Placement { return turned(piece, x, y, 0) }

func turned(piece string, x, y, degrees float64) model.Placement {
	return model.Placement{Piece: piece, Pose: geom.Pose{X: x, Y: y, Rotation: degrees}}
}

func sheet(placements ...model.Placement) model.Layout {
	return model.Layout{Sheet: "s", Placements: placements}
}

func expect(t *testing.T, name string, faults []Fault, want ...Kind) {
	t.Helper()
	if !slices.EqualFunc(faults, want, func(f Fault, k Kind) bool { return f.Kind == k }) {
		t.Errorf("%s: got %v, want %v", name, faults, want)
	}
}

func TestTouchingIsNoOverlap(t *testing.T) {
	// Each case touches when push is zero.
	for name, pushed := range map[string]func(push float64) model.Layout{
		"side by side":     func(d float64) model.Layout { return sheet(at("square", 0, 0), at("square", 10-d, 0)) },
		"corner to corner": func(d float64) model.Layout { return sheet(at("square", 0, 0), at("square", 10-d, 10-d)) },
		"in a notch":       func(d float64) model.Layout { return sheet(at("ell", 0, 0), at("square", 10-d, 10)) },
		"along a slant":    func(d float64) model.Layout { return sheet(at("wedge", 5, 5), turned("wedge", 25, 15-d, 180)) },
		"disc on disc":     func(d float64) model.Layout { return sheet(at("disc", 9, 9), turned("disc", 15, 17-d, 33)) },
		"disc on edge":     func(d float64) model.Layout { return sheet(at("square", 0, 0), turned("disc", 15-d, 7, 10)) },
		"disc in its bore": func(d float64) model.Layout { return sheet(at("ring", 20, 20), turned("disc", 20+d, 20, 7)) },
		"square in frame":  func(d float64) model.Layout { return sheet(at("frame", 0, 0), at("square", 5, 5+d)) },
	} {
		for _, push := range []float64{0, tol / 2, 1.5 * tol} {
			expect(t, name, Layout(testJob(), pushed(push)))
		}
		for _, push := range []float64{3 * tol, 1} {
			expect(t, name, Layout(testJob(), pushed(push)), Overlap)
		}
	}
}

func TestOverlapsWithoutACornerInside(t *testing.T) {
	for name, layout := range map[string]model.Layout{
		"stacked":            sheet(at("ell", 3, 3), at("ell", 3, 3)),
		"stacked and turned": sheet(at("ring", 20, 20), turned("ring", 20, 20, 45)),
		"same outline":       sheet(at("frame", 0, 0), at("plate", 0, 0)),
		"flush inside":       sheet(at("wide", 0, 0), at("square", 0, 0)),
		"swallowed":          sheet(at("plate", 0, 0), at("disc", 10, 10)),
		"crossed":            sheet(at("bar", 0, 20), turned("bar", 10, 5, 90)),
		"crossed hairs":      sheet(at("hair", 0, 20), turned("hair", 10, 5, 90)),
		"stacked hairs":      sheet(at("hair", 0, 20), at("hair", 0, 20)),
	} {
		expect(t, name, Layout(testJob(), layout), Overlap)
	}
}

func TestSpacingIsMeasuredOnTrueOutlines(t *testing.T) {
	job := testJob()
	job.Rules.Spacing = 5
	for name, pushed := range map[string]func(push float64) model.Layout{
		"corners": func(d float64) model.Layout { return sheet(at("square", 0, 0), at("square", 13-d, 14)) },
		"discs":   func(d float64) model.Layout { return sheet(at("disc", 5, 5), turned("disc", 14-d, 17, 1)) },
		"notch":   func(d float64) model.Layout { return sheet(at("ell", 0, 0), at("disc", 20-d, 20)) },
	} {
		expect(t, name, Layout(job, pushed(tol/2)))
		expect(t, name, Layout(job, pushed(3*tol)), Spacing)
	}
	expect(t, "in a hole", Layout(job, sheet(at("frame", 0, 0), at("disc", 10, 10))), Spacing)
}

func TestFaultNamesSheetPiecesAndPlace(t *testing.T) {
	job := testJob()
	job.Pieces, job.Rules = job.Pieces[:2], model.Rules{Spacing: 3, Overproduction: true}
	faults := Plan(job, &model.Plan{Sheets: []model.Layout{
		sheet(at("bar", 0, 0)), sheet(at("bar", 50, 40), at("square", 0, 0), at("bar", 12, 10))}})
	want := "sheet 2: square is 2 from bar; the spacing is 3 at (11, 10)"
	if len(faults) != 1 || faults[0].String() != want ||
		!slices.Equal(faults[0].Placements, []int{1, 2}) || !slices.Equal(faults[0].Pieces, []string{"square", "bar"}) {
		t.Errorf("got %+v", faults)
	}
}

func TestHolesCanBeKeptEmpty(t *testing.T) {
	job := testJob()
	job.Rules.KeepHolesEmpty = true
	expect(t, "inside", Layout(job, sheet(at("disc", 10, 10), at("frame", 0, 0))), InHole)
	expect(t, "beside", Layout(job, sheet(at("ring", 12, 12), at("ell", 21, 21))))
}

func TestSheetOutlineDefectsAndMargin(t *testing.T) {
	job := testJob()
	expect(t, "flush", Layout(job, sheet(at("square", 90+tol/2, -tol/2))))
	expect(t, "over", Layout(job, sheet(at("disc", 95+2*tol, 20))), OffSheet)

	job.Sheets[0].Shape = geom.Shape{
		Outline: geom.Polygon{pt(0, 0), pt(100, 0), pt(100, 25), pt(60, 25), pt(60, 50), pt(0, 50)}.Ring(),
		Holes:   []geom.Ring{geom.Circle(pt(20, 20), 5)}}
	for placement, want := range map[model.Placement][]Kind{
		at("square", 50, 40):       nil,
		at("square", 25, 15):       nil,
		at("ring", 20, 20):         nil,
		at("square", 50+2*tol, 40): {OffSheet},
		at("square", 80, 35):       {OffSheet},
		at("disc", 20, 20):         {OnDefect},
		at("plate", 10, 10):        {OnDefect},
	} {
		expect(t, placement.Piece, Layout(job, sheet(placement)), want...)
	}
	job.Rules.Margin = 2
	expect(t, "on the margins", Layout(job, sheet(at("square", 48, 38), at("square", 27, 15))))
	expect(t, "in the margins", Layout(job, sheet(at("square", 49, 38), at("square", 26, 15))), Margin, Margin)
}

func TestRulesOfOnePiece(t *testing.T) {
	job := testJob()
	job.Rules.Margin = 1
	job.Pieces[0].Rotations, job.Pieces[1].LeftEdge = []float64{0, 270}, true
	flipped := at("ell", 30, 5)
	flipped.Mirror = true
	for placement, want := range map[model.Placement][]Kind{
		turned("square", 20, 20, -90): nil,
		turned("square", 20, 20, 90):  {Rotation},
		flipped:                       {Mirror},
		at("bar", 1, 9):               nil,
		at("bar", 1.1, 9):             {LeftEdge},
		at("wide", 0.5, 9):            {Margin},
		at("ghost", 9, 9):             {UnknownPiece},
		at("wide", math.NaN(), 9):     {OffSheet},
	} {
		expect(t, placement.Piece, Layout(job, sheet(placement)), want...)
	}
	expect(t, "stock", Layout(job, model.Layout{Sheet: "ghost"}), UnknownSheet)
}

func TestMaterialsAndTypes(t *testing.T) {
	job, layout := testJob(), sheet(at("square", 0, 0), at("square", 10, 0), at("bar", 0, 20), at("wide", 0, 30))
	job.Pieces[0].Material, job.Rules.MaxTypesPerSheet = "white", 3
	expect(t, "one material", Layout(job, layout))
	job.Pieces[1].Material = "grey"
	expect(t, "two pieces", Layout(job, layout), Material)
	job.Sheets[0].Material, job.Rules.MaxTypesPerSheet = "grey", 2
	expect(t, "the sheet's", Layout(job, layout), Material, Material, TooManyTypes)
}

func TestAHeapNamesEveryPieceInFewFaults(t *testing.T) {
	const n = 300
	faults, named := Layout(testJob(), sheet(slices.Repeat([]model.Placement{at("ell", 0, 0)}, n)...)), map[int]bool{}
	for _, fault := range faults {
		named[fault.Placements[0]], named[fault.Placements[1]] = true, true
	}
	if len(named) != n || len(faults) > n*enoughClashes {
		t.Errorf("%d faults name %d pieces", len(faults), len(named))
	}
}
