package contour

import (
	"math"
	"math/rand/v2"
	"testing"

	"nestwright/engine/geom"
)

// fine is how far the flattened twin strays from the true arcs.
const fine = 2e-3

// blob is a ring of lines and shallow arcs round a random centre.
func blob(random *rand.Rand) geom.Shape {
	ring := make(geom.Ring, 5+random.IntN(9))
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(ring)))
		ring[i].Point = geom.Point{X: cos, Y: sin}.Scale(3 + 2*random.Float64())
		ring[i].Bulge = float64(random.IntN(2)) * (0.5*random.Float64() - 0.2)
	}
	return geom.Shape{Outline: ring}.Placed(geom.Pose{X: 12 * random.Float64(), Y: 5 * random.Float64(),
		Rotation: 360 * random.Float64(), Mirror: random.IntN(2) == 0})
}

// depthIn is the slow twin: the distance to the polygon's edges, negative outside.
func depthIn(polygon geom.Polygon, p geom.Point) float64 {
	least := math.Inf(1)
	for i, a := range polygon {
		least = min(least, p.NearestOn(a, polygon[(i+1)%len(polygon)]).Sub(p).Length())
	}
	if polygon.Contains(p) {
		return least
	}
	return -least
}

// deepest is the greatest depth in b of a's corners and of points along its edges.
func deepest(a, b geom.Polygon, step float64) float64 {
	most := math.Inf(-1)
	for i, p := range a {
		along := a[(i+1)%len(a)].Sub(p)
		for t := 0.0; t < 1; t += step / along.Length() {
			most = max(most, depthIn(b, p.Add(along.Scale(t))))
		}
	}
	return most
}

func TestQueriesAgreeWithFlattenedOutlines(t *testing.T) {
	const step = 0.05
	random, apart, overlapping := rand.New(rand.NewPCG(1, 2)), 0, 0
	for trial := range 200 {
		shapeA, shapeB := blob(random), blob(random)
		a, b, flatA, flatB := New(shapeA), New(shapeB), shapeA.Outline.Flatten(fine), shapeB.Outline.Flatten(fine)
		for _, p := range flatA {
			if depth := depthIn(flatB, p); math.Abs(depth) > 2*fine && b.Contains(p) != (depth > 0) {
				t.Fatalf("trial %d: Contains is wrong at %v", trial, p)
			}
		}
		if p, found := b.Inner(0.5); !found || depthIn(flatB, p) < 0.5-fine {
			t.Fatalf("trial %d: Inner gave %v, %v", trial, p, found)
		}
		depth := deepest(flatA, flatB, step)
		if _, found := a.Enters(b, max(0, depth)+step); found {
			t.Fatalf("trial %d: Enters passes the true depth %g", trial, depth)
		}
		if depth > step {
			overlapping++
			if _, found := a.Enters(b, depth-3*fine); !found || a.Separated(b, 0) {
				t.Fatalf("trial %d: an overlap of %g is missed", trial, depth)
			}
		} else if want := -max(depth, deepest(flatB, flatA, step)); want > step {
			apart++
			if gap, _, _ := a.Gap(b, 100); math.Abs(gap-want) > 3*fine || a.Separated(b, gap+1e-9) {
				t.Fatalf("trial %d: the gap is %g, want %g", trial, gap, want)
			}
		}
	}
	if apart < 20 || overlapping < 20 {
		t.Errorf("too few cases: %d apart, %d overlapping", apart, overlapping)
	}
}
