package geom

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance }

func drawRing(t *rapid.T) Ring {
	ring := make(Ring, rapid.IntRange(2, 8).Draw(t, "vertices"))
	for i := range ring {
		ring[i].X, ring[i].Y = float64(rapid.IntRange(-9, 9).Draw(t, "x")), float64(rapid.IntRange(-9, 9).Draw(t, "y"))
		ring[i].Bulge = rapid.SampledFrom([]float64{0, 0, 1e-5, 0.3, -0.3, 1, -1, 2.5}).Draw(t, "bulge")
	}
	return ring
}

func TestAreaAndBoundsAgreeWithTheFlattenedRing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const tolerance = 1e-4
		ring := drawRing(t)
		flat := ring.Flatten(tolerance)
		if !near(ring.Area(), flat.Area(), 1000*tolerance) {
			t.Fatalf("area %g, flattened %g", ring.Area(), flat.Area())
		}
		box, flatBox := ring.Bounds(), flat.Bounds()
		if box.Min.Sub(flatBox.Min).Length() > 2*tolerance || box.Max.Sub(flatBox.Max).Length() > 2*tolerance {
			t.Fatalf("bounds %v, flattened %v", box, flatBox)
		}
	})
}

func TestPlacingScalingAndReversingKeepTheArea(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ring, pose := drawRing(t), Pose{X: 1e6, Y: -1e6, Rotation: rapid.Float64Range(-720, 720).Draw(t, "angle")}
		moved := ring.Placed(pose).Area()
		pose.Mirror = true
		for i, area := range []float64{moved, -ring.Placed(pose).Area(), -ring.Reversed().Area(), ring.Scaled(3).Area() / 9} {
			if !near(area, ring.Area(), 1e-6) {
				t.Fatalf("change %d turned area %g into %g", i, ring.Area(), area)
			}
		}
	})
}

func TestPoseMirrorsThenTurnsThenMoves(t *testing.T) {
	for _, degrees := range []float64{90, -270, 450} {
		if got := (Pose{X: 10, Y: 20, Rotation: degrees, Mirror: true}).Apply(Point{3, 1}); got != (Point{9, 17}) {
			t.Errorf("%g°: %v", degrees, got)
		}
	}
}

func TestPositiveBulgeTurnsAnticlockwise(t *testing.T) {
	arc, curved := Vertex{Bulge: 1}.ArcTo(Point{2, 0})
	if !curved || arc.At(0.5).Sub(Point{1, -1}).Length() > 1e-12 || !arc.Covers(-math.Pi/2) || arc.Covers(math.Pi/2) {
		t.Errorf("%+v", arc)
	}
}

func TestShapeAreaLeavesOutHoles(t *testing.T) {
	plain := Shape{Outline: Rectangle(4, 3).Reversed()}
	holed := Shape{Outline: plain.Outline, Holes: []Ring{Circle(Point{2, 1.5}, 1)}}
	if !near(holed.Area(), 12-math.Pi, 1e-12) || holed.IsRectangle() || !plain.IsRectangle() || plain.Placed(Pose{Rotation: 1}).IsRectangle() {
		t.Errorf("area %g", holed.Area())
	}
}

func TestPolygonContains(t *testing.T) {
	ell := Polygon{{0, 0}, {4, 0}, {4, 2}, {2, 2}, {2, 4}, {0, 4}}
	for p, want := range map[Point]bool{{1, 2}: true, {3, 1}: true, {3, 3}: false, {-1, 2}: false} {
		if ell.Contains(p) != want {
			t.Errorf("%v", p)
		}
	}
}
