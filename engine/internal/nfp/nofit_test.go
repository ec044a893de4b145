package nfp

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
)

func noFit(fixed, moving []geom.Polygon) *NoFit {
	return New(NewShape(fixed), NewShape(moving), tolerance)
}

// nudges reach into every sector that tiles can form round a position.
var nudges = []geom.Point{{X: 2, Y: 1}, {X: 1, Y: 2}, {X: -1, Y: 2}, {X: -2, Y: 1},
	{X: -2, Y: -1}, {X: -1, Y: -2}, {X: 1, Y: -2}, {X: 2, Y: -1}}

func TestTilesAgreeWithClippingAtAnyAngle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fixed, moving, turn := tiles(t, "fixed", 3), tiles(t, "moving", 2), anyTurn(t)
		n := noFit(placed(fixed, turn), placed(moving, turn))
		for _, p := range grid(-2.5, 3.5) {
			want := overlaps(fixed, moving, p)
			if got := n.Contains(turn.Apply(p)); got != want {
				t.Fatalf("at %v: Contains is %v, clipping says %v", p, got, want)
			}
			touches := !want && slices.ContainsFunc(nudges, func(d geom.Point) bool {
				return n.Contains(turn.Apply(p.Add(d.Scale(0.01))))
			})
			if got := onAny(n.Boundary(), turn.Apply(p)); got != touches {
				t.Fatalf("at %v: on the boundary is %v, touching is %v", p, got, touches)
			}
		}
	})
}

func TestStarsTouchAlongTheBoundary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fixed, moving := star(t, "fixed"), star(t, "moving")
		n := noFit(fixed, moving)
		for _, s := range n.Boundary() {
			for _, p := range []geom.Point{s.From, s.at(0.5), s.To} {
				if area := sharedArea(fixed, moving, p); area > 1e-7 {
					t.Fatalf("the shapes share %g at %v on the boundary", area, p)
				}
			}
		}
		from := geom.Pose{Rotation: rapid.Float64Range(0, 360).Draw(t, "approach")}.Apply(pt(7, 0))
		stop := from.Scale(1 - n.Reach(from, geom.Point{}))
		if !onAny(n.Boundary(), stop) || overlaps(fixed, moving, stop) {
			t.Fatalf("a slide from %v stops at %v, which is no touching position", from, stop)
		}
		if sharedArea(fixed, moving, stop.Scale(0.99)) == 0 && n.Contains(stop.Scale(0.99)) {
			t.Fatalf("a slide from %v stops short at %v", from, stop)
		}
	})
}

func TestExactFitsSurvive(t *testing.T) {
	//  ┌─────┐   ┌─┐ ┌─┐   ┌──┐ ┌──┐
	//  │ ┌─┐ │   │ │ │ │   │ ┌┘ └┐ │
	//  │ └─┘ │   │ └─┘ │   │ └───┘ │
	//  └─────┘   └─────┘   └───────┘
	slot := []geom.Polygon{rectangle(0, 0, 3, 1), rectangle(0, 1, 1, 3), rectangle(2, 1, 3, 3)}
	frame := append(slices.Clone(slot), rectangle(1, 2, 2, 3))
	jaws := append(slices.Clone(slot), rectangle(1, 2, 1.4, 3), rectangle(1.6, 2, 2, 3))
	square := []geom.Polygon{rectangle(0, 0, 1, 1)}
	key := append(slices.Clone(square), rectangle(0.4, 1, 0.6, 4))
	for _, c := range []struct {
		name          string
		fixed, moving []geom.Polygon
		rise          float64
	}{{"hole", frame, square, 0}, {"slot", slot, square, 1}, {"interlock", jaws, key, 0}} {
		n := noFit(c.fixed, c.moving)
		if n.Contains(pt(1, 1)) || !onAny(n.Boundary(), pt(1, 1)) {
			t.Errorf("%s: the exact fit is lost", c.name)
		}
		if !n.Contains(pt(1+1e-6, 1)) || !n.Contains(pt(1, 1-1e-6)) {
			t.Errorf("%s: the fit is loose", c.name)
		}
		if got := n.Reach(pt(1, 1), pt(1, 9)); math.Abs(got-c.rise) > 1e-12 {
			t.Errorf("%s: it rises by the share %g, want %g", c.name, got, c.rise)
		}
	}
}

func TestShapeIgnoresRepeatedPointsAndEmptyParts(t *testing.T) {
	untidy := []geom.Polygon{nil, {pt(0, 0), pt(5, 5), pt(9, 9)},
		{pt(0, 0), pt(0, 1), pt(0, 1), pt(1, 1), pt(1, 0), pt(0.5, 0), pt(0, 0)}}
	n := noFit(untidy, untidy)
	if len(n.Pieces) != 1 || n.Pieces[0].Points.Area() != 4 {
		t.Errorf("got %v, want one square of side 2", n.Polygons(geom.Point{}))
	}
}

func BenchmarkNoFit(b *testing.B) {
	comb := []geom.Polygon{rectangle(0, 0, 5, 1), rectangle(0, 1, 1, 3), rectangle(2, 1, 3, 4), rectangle(4, 1, 5, 3)}
	fixed, moving := NewShape(comb), NewShape(placed(comb, geom.Pose{Rotation: 160}))
	for b.Loop() {
		New(fixed, moving, tolerance).Boundary()
	}
}
