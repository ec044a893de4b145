package snap

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/scene"
)

const (
	spacing, margin = 6, 5
	reach           = 20
)

// trial has one piece moving near another on a sheet of 3000 × 2000.
func trial(moving, staying geom.Shape) Trial {
	job := &model.Job{Rules: model.Rules{Spacing: spacing, Margin: margin},
		Sheets: []model.Sheet{{ID: "S", Shape: geom.Shape{Outline: geom.Rectangle(3000, 2000)}}},
		Pieces: []model.Piece{{ID: "M", Shape: moving, Quantity: 1}, {ID: "F", Shape: staying, Quantity: 1}}}
	sheet := scene.New(job).Sheet(model.Layout{Sheet: "S", Placements: []model.Placement{{Piece: "M"}, {Piece: "F"}}})
	return NewTrial(job.Rules, sheet.Stock, sheet.Pieces[:1:1], sheet.Pieces[1:], reach)
}

func box(x, y, length, width float64) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(length, width).Placed(geom.Pose{X: x, Y: y})}
}

func disc(x, y, radius float64) geom.Shape {
	return geom.Shape{Outline: geom.Circle(geom.Point{X: x, Y: y}, radius)}
}

func TestSnap(t *testing.T) {
	frame := box(500, 500, 1000, 1000)
	frame.Holes = []geom.Ring{box(600, 600, 800, 800).Outline}
	for name, c := range map[string]struct {
		moving, staying geom.Shape
		want            geom.Point
		within          float64
	}{
		"to a neighbour":       {box(1015, 600, 100, 100), box(500, 500, 500, 500), geom.Point{X: -9}, 1e-9},
		"out of a neighbour":   {box(995, 600, 100, 100), box(500, 500, 500, 500), geom.Point{X: 11}, 1e-9},
		"to the margin's edge": {box(12, 1892, 100, 100), box(500, 500, 500, 500), geom.Point{X: -7, Y: 3}, 1e-9},
		"into a hole's corner": {box(610, 598, 100, 100), frame, geom.Point{X: -4, Y: 8}, 1e-9},
		"into an exact fit":    {box(513, 9, 100, 1990), box(5, 5, 500, 1990), geom.Point{X: -2, Y: -4}, 1e-9},
		"a disc to a side":     {disc(1110, 700, 100), box(500, 500, 500, 500), geom.Point{X: -4}, 0.05},
		"a side to a disc":     {box(1110, 600, 100, 300), disc(1000, 700, 100), geom.Point{X: -4}, 0.1},
	} {
		if got, found := trial(c.moving, c.staying).Snap(); !found || got.Sub(c.want).Length() > c.within {
			t.Errorf("%s: got %v, %v; want %v", name, got, found, c.want)
		}
	}
	if got, found := trial(box(1100, 600, 100, 100), box(500, 500, 500, 500)).Snap(); found {
		t.Errorf("out of reach, it snapped by %v", got)
	}
}

func distance(a, b geom.Shape) float64 {
	least := math.Inf(1)
	for _, pair := range [][2]geom.Ring{{a.Outline, b.Outline}, {b.Outline, a.Outline}} {
		for _, corner := range pair[0] {
			for i, from := range pair[1] {
				least = min(least, corner.NearestOn(from.Point, pair[1][(i+1)%len(pair[1])].Point).Sub(corner.Point).Length())
			}
		}
	}
	return least
}

func TestSnappingAndLayingLeaveExactlyTheSpacingAtAnyAngle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		world := geom.Pose{X: 1500, Y: 1000, Rotation: rapid.Float64Range(0, 360).Draw(t, "slant"), Mirror: rapid.Bool().Draw(t, "mirror")}
		staying, moving := box(-400, -300, 400, 600).Placed(world), box(0, 0, 200, 100).Placed(geom.Pose{Rotation: rapid.Float64Range(0, 360).Draw(t, "turn")})
		moving = moving.Placed(geom.Pose{X: rapid.Float64Range(-10, 24).Draw(t, "gap") - moving.Bounds().Min.X}).Placed(world)
		offset, found := trial(moving, staying).Snap()
		if got := distance(moving.Placed(geom.Pose{X: offset.X, Y: offset.Y}), staying); !found || math.Abs(got-spacing) > 1e-4 {
			t.Fatalf("snapped %v, to %v", found, got)
		}

		mine, _ := Solid(moving, 1).NearestEdge(geom.Point{})
		theirs, _ := Solid(staying, 1).NearestEdge(world.Apply(geom.Point{X: -200, Y: 310}))
		degrees, offset := mine.Lay(theirs, spacing)
		laid := moving.Placed(edit.Shifted(edit.Turned(geom.Pose{}, mine.At, degrees), offset))
		if faults := trial(laid, staying).Faults(geom.Point{}); len(faults) > 0 || math.Abs(distance(laid, staying)-spacing) > 1e-6 {
			t.Fatalf("laid at %v, with %v", distance(laid, staying), faults)
		}
	})
}
