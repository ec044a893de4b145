package slicing

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
)

var everywhere = geom.Box{Min: geom.Point{X: -2, Y: -2}, Max: geom.Point{X: 2, Y: 2}}

func block(x0, y0, x1, y1 float64) geom.Polygon {
	return geom.Polygon{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x1, Y: y1}, {X: x0, Y: y1}}
}

func covered(all []Slice, d geom.Point) bool {
	return slices.ContainsFunc(all, func(s Slice) bool { return s.Excess(d) <= 2*rounding })
}

func star(r *rand.Rand, size float64) *nfp.Shape {
	var ring geom.Polygon
	for k, n := 0, 4+r.IntN(7); k < n; k++ {
		sin, cos := math.Sincos((float64(k) + 0.6*r.Float64()) * 2 * math.Pi / float64(n))
		ring = append(ring, geom.Point{X: cos, Y: sin}.Scale(size*(0.2+0.8*r.Float64())))
	}
	return nfp.NewShape(outline.Region{Outer: ring}.Convex())
}

// cells is a random polyomino, which is full of holes, slots and exact fits.
func cells(r *rand.Rand, side, count int) *nfp.Shape {
	var parts []geom.Polygon
	for range count {
		x, y := 0.1*float64(r.IntN(side)), 0.1*float64(r.IntN(side))
		parts = append(parts, block(x, y, x+0.1, y+0.1))
	}
	return nfp.NewShape(parts)
}

func TestSlicesAreExactlyTheOutside(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		noFit := nfp.New(star(r, 0.5), star(r, 0.3), 1e-8)
		sample := func() geom.Point { return geom.Point{X: 1.6*r.Float64() - 0.8, Y: 1.6*r.Float64() - 0.8} }
		if round%2 == 1 {
			noFit = nfp.New(cells(r, 5, 16), cells(r, 2, 2), 1e-8)
			sample = func() geom.Point { return geom.Point{X: 0.05 * float64(r.IntN(18)-6), Y: 0.05 * float64(r.IntN(18)-6)} }
		}
		all := Outside(noFit, everywhere)
		for range 300 {
			if d := sample(); covered(all, d) == noFit.Contains(d) {
				t.Fatalf("round %d: %v overlaps: %v, and is in a slice: %v", round, d, noFit.Contains(d), covered(all, d))
			}
		}
		for _, s := range noFit.Boundary() {
			if middle := s.From.Add(s.To).Scale(0.5); !covered(all, middle) || !covered(all, s.From) {
				t.Fatalf("round %d: the touching positions %v are in no slice", round, s)
			}
		}
	}
}

func TestAHoleIsOneSlice(t *testing.T) {
	frame := nfp.NewShape([]geom.Polygon{block(0, 0, 1, 0.2), block(0, 0.8, 1, 1), block(0, 0.2, 0.2, 0.8), block(0.8, 0.2, 1, 0.8)})
	for _, side := range []float64{0.3, 0.6} {
		var flanks []Flank
		for _, s := range Outside(nfp.New(frame, nfp.NewShape([]geom.Polygon{block(0, 0, side, side)}), 1e-8), everywhere) {
			flanks = append(flanks, s.Flank)
		}
		if slices.Sort(flanks); !slices.Equal(flanks, []Flank{Below, Above, Left, Right, Pocket}) {
			t.Errorf("a square of %g has flanks %v", side, flanks)
		}
	}
}

func TestWithinLosesNoPoint(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 50 {
		for _, s := range Outside(nfp.New(star(r, 0.5), star(r, 0.3), 1e-8), everywhere) {
			corner := geom.Point{X: r.Float64() - 1, Y: r.Float64() - 1}
			box, ok := s.Within(geom.Box{Min: corner, Max: corner.Add(geom.Point{X: 1, Y: 1})})
			for range 50 {
				d := corner.Add(geom.Point{X: r.Float64(), Y: r.Float64()})
				if s.Excess(d) <= 0 && (!ok || !box.Meets(geom.Box{Min: d, Max: d})) {
					t.Fatalf("%v is in the slice and the window, but not in %v", d, box)
				}
			}
		}
	}
}
