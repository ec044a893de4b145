package outline

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// rounding is the share of a shape's size below which two points are one. It
// is far under the checker's tolerance and far over float64's.
const rounding = 1e-11

// flatten replaces arcs by edges that lie outside the material.
func flatten(shape geom.Shape, tolerance float64) Region {
	box := shape.Bounds()
	size := max(box.Length(), box.Width())
	tolerance = max(tolerance, 1e-4*size)
	directed := func(ring geom.Ring, sign float64) geom.Polygon {
		if ring.Area()*sign < 0 {
			ring = ring.Reversed()
		}
		return tidy(flattenOutward(ring, tolerance), rounding*size)
	}
	region := Region{Outer: directed(shape.Outline, 1)}
	for _, hole := range shape.Holes {
		if ring := directed(hole, -1); len(ring) >= 3 && ring.Area() < 0 {
			region.Holes = append(region.Holes, ring)
		}
	}
	// Coarse chords of a hollow arc can cut across a thin neighbour.
	if !region.simple() {
		return Region{Outer: Hull(region.Outer)}
	}
	return region
}

// flattenOutward follows a swelling arc by tangents and a hollow one by chords.
func flattenOutward(ring geom.Ring, tolerance float64) geom.Polygon {
	var out geom.Polygon
	for i, v := range ring {
		out = append(out, v.Point)
		arc, curved := v.ArcTo(ring[(i+1)%len(ring)].Point)
		if !curved {
			continue
		}
		// An even count puts a tangent at each extreme of a circle, which then
		// keeps its true width.
		step := min(math.Pi/4, 2*math.Acos(arc.Radius/(arc.Radius+tolerance)))
		n := 2 * int(math.Ceil(math.Abs(arc.Sweep)/max(step, 1e-6)/2))
		if arc.Sweep < 0 {
			for k := 1; k < n; k++ {
				out = append(out, arc.At(float64(k)/float64(n)))
			}
			continue
		}
		arc.Radius /= math.Cos(arc.Sweep / float64(2*n))
		for k := range n {
			out = append(out, arc.At((float64(k)+0.5)/float64(n)))
		}
	}
	return out
}

// tidy drops repeated points and those within tolerance of a straight line.
func tidy(ring geom.Polygon, tolerance float64) geom.Polygon {
	ring = slices.Clone(ring)
	for changed := true; changed; {
		changed = false
		for i := 0; i < len(ring) && len(ring) > 3; i++ {
			before, after := ring[(i+len(ring)-1)%len(ring)], ring[(i+1)%len(ring)]
			if ring[i].Sub(ring[i].NearestOn(before, after)).Length() <= tolerance {
				ring, changed = slices.Delete(ring, i, i+1), true
				i--
			}
		}
	}
	return ring
}
