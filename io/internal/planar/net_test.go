package planar

import (
	"math"
	"math/rand/v2"
	"testing"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// Whatever lines and arcs are drawn in a box, its faces less the rims within
// them must fill it exactly. The coarse grid makes many of them tangent,
// doubled or concurrent.
func TestFacesFillTheBox(t *testing.T) {
	for seed := range uint64(300) {
		random, budget := rand.New(rand.NewPCG(seed, 0)), source.NewBudget(1e7)
		point := func() geom.Point {
			return geom.Point{X: float64(1000 + 100*random.IntN(5)), Y: float64(1000 + 100*random.IntN(5))}
		}
		strokes := NewRegion(geom.Rectangle(2400, 2400), budget).Strokes(0, false)
		for range 12 {
			bulge := []float64{0, 0, 1, -1, math.Sqrt2 - 1, 2}[random.IntN(6)]
			strokes = append(strokes, Stroke{NewSegment(point(), point(), bulge), 1, true})
		}
		net, area := Build(strokes, Gap{0.5, 0.5}, budget), 0.0
		for _, face := range net.Faces {
			area += face.Area
		}
		for _, rim := range net.Rims {
			area -= rim.Area
		}
		// A face traced the wrong way round would count as a rim, and the sum would hide it.
		for i, face := range net.Faces {
			for _, other := range net.Faces[:i] {
				if face.Group == other.Group && (face.Contains(other.Inner) || other.Contains(face.Inner)) {
					t.Fatalf("seed %d: faces %v and %v overlap", seed, face.Ring, other.Ring)
				}
			}
		}
		if math.Abs(area) > 1 {
			t.Fatalf("seed %d: faces and rims differ by %v", seed, area)
		}
	}
}

func TestContainsAgreesWithTheFlattenedRing(t *testing.T) {
	ring := geom.Ring{{Bulge: 2}, {Point: geom.Point{X: 40}, Bulge: -0.3}, {Point: geom.Point{X: 40, Y: 60}, Bulge: 1}, {Point: geom.Point{Y: 60}}}
	region, flat := NewRegion(ring, source.NewBudget(1e7)), ring.Flatten(0.001)
	for x := -20.0; x < 70; x += 2.5 {
		for y := -50.0; y < 90; y += 2.5 {
			if p := (geom.Point{X: x, Y: y}); !region.Borders(p, 0.01) && region.Contains(p) != flat.Contains(p) {
				t.Errorf("at %v: %v", p, region.Contains(p))
			}
		}
	}
}
