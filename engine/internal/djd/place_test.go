package djd

import (
	"math"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
	pt "nestwright/engine/internal/placing/placingtest"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

// lastAmong puts all the job's pieces but the last at the given places, and
// returns a placer, the sheet and the last piece.
func lastAmong(job *model.Job, rule placementRule, places ...geom.Point) (*placer, *placing.Sheet, *placing.Kind) {
	p := newPacker(pt.Run(job, 1, place(rule)))
	sheet := &placing.Sheet{Stock: p.Stock[0]}
	for i, at := range places {
		sheet.Add(placing.Placed{Form: p.Kinds[i].Forms[0], At: at})
	}
	return &p.placer, sheet, p.Kinds[len(places)]
}

func TestEachPlacementRule(t *testing.T) {
	//  ┌───────────┐
	//  │B│         │    CAD takes the notch between A, B and the top.
	//  ├─┴─┐       │    CAA takes it too: the rectangle does not grow.
	//  │ A │       │    BL and CA go to the floor beside A.
	//  └───┴───────┘
	job := pt.Job(searchtest.Rectangle(20, 10), pt.Piece("A", searchtest.Rectangle(8, 6)), pt.Piece("B", searchtest.Rectangle(4, 4)), pt.Piece("C", searchtest.Rectangle(4, 4)))
	for rule, want := range map[placementRule]geom.Point{
		bottomLeft: {X: 8}, lowest: {X: 8}, leastRectangle: {X: 4, Y: 6}, mostContact: {X: 4, Y: 6},
	} {
		p, sheet, kind := lastAmong(job, rule, geom.Point{}, geom.Point{Y: 6})
		if got, ok := p.find(sheet, kind); !ok || got.At.Sub(want).Length() > 1e-9 {
			t.Errorf("%s puts it at %v, want %v", rule, got.At, want)
		}
	}
}

func TestOnlyBottomLeftIsStoppedByALid(t *testing.T) {
	job := pt.Job(searchtest.Rectangle(10, 10), pt.Piece("lid", searchtest.Rectangle(10, 2)), pt.Piece("B", searchtest.Rectangle(4, 4)))
	for _, rule := range []placementRule{bottomLeft, lowest, leastRectangle, mostContact} {
		p, sheet, kind := lastAmong(job, rule, geom.Point{Y: 7})
		if _, ok := p.find(sheet, kind); ok != (rule != bottomLeft) {
			t.Errorf("%s finds a place: %v", rule, ok)
		}
	}
}

func TestPiecesSlideIntoConcavities(t *testing.T) {
	// The hook opens to the right, and B is exactly as high as its mouth.
	hook := pt.Polygon(0, 0, 8, 0, 8, 2, 2, 2, 2, 6, 5, 6, 5, 8, 0, 8)
	job := pt.Job(searchtest.Rectangle(10, 8), pt.Piece("hook", hook), pt.Piece("B", searchtest.Rectangle(4, 4)))
	for _, rule := range []placementRule{bottomLeft, lowest, leastRectangle, mostContact} {
		p, sheet, kind := lastAmong(job, rule, geom.Point{})
		if got, ok := p.find(sheet, kind); !ok || got.At.Sub(geom.Point{X: 2, Y: 2}).Length() > 1e-9 {
			t.Errorf("%s puts it at %v, want the back of the hook", rule, got.At)
		}
	}
}

func TestContactCountsSlantedEdgesAndWalls(t *testing.T) {
	upper := pt.Piece("upper", pt.Polygon(0, 0, 4, 0, 0, 3))
	upper.Rotations = []float64{0, 90, 180, 270}
	job := pt.Job(searchtest.Rectangle(10, 3), pt.Piece("lower", upper.Shape), upper)
	p, sheet, kind := lastAmong(job, mostContact, geom.Point{})
	got, _ := p.find(sheet, kind)
	if length := contact(sheet, got, p.Near()); got.Turn.Rotation != 180 || math.Abs(length-(5+4)) > 1e-9 {
		t.Errorf("turned by %g with a contact of %g, want 180 and the slope and top edge", got.Turn.Rotation, length)
	}
}

func TestContactHoldsAcrossSpacingAndMargin(t *testing.T) {
	job := pt.Job(searchtest.Rectangle(30, 20), pt.Piece("A", searchtest.Rectangle(6, 6)), pt.Piece("B", searchtest.Rectangle(6, 6)))
	job.Rules = model.Rules{Spacing: 2, Margin: 3}
	p, sheet, kind := lastAmong(job, mostContact, geom.Point{X: 3, Y: 3})
	got, _ := p.find(sheet, kind)
	if want := (geom.Point{X: 3, Y: 11}); got.At.Sub(want).Length() > 1e-9 {
		t.Errorf("got %v, want %v, where it meets A and two margins", got.At, want)
	}
}
