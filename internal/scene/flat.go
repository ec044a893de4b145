package scene

import (
	"iter"
	"math"

	"nestwright/engine/geom"
)

// flatness is the gap between an arc and its chords, as a share of the shape's size.
const flatness = 5e-4

// Flat is a shape's outline and holes, with chords in place of arcs.
type Flat []geom.Polygon

// Flatten returns the shape as closely as the eye can tell.
func Flatten(shape geom.Shape) Flat {
	box := shape.Bounds()
	tolerance := flatness * min(box.Length(), box.Width())
	flat := Flat{shape.Outline.Flatten(tolerance)}
	for _, hole := range shape.Holes {
		flat = append(flat, hole.Flatten(tolerance))
	}
	return flat
}

// Contains reports whether the point is inside the outline and in no hole.
func (f Flat) Contains(point geom.Point) bool {
	inside := false
	for _, ring := range f {
		inside = inside != ring.Contains(point)
	}
	return inside
}

// Edges yields the ends of every edge.
func (f Flat) Edges() iter.Seq2[geom.Point, geom.Point] {
	return func(yield func(a, b geom.Point) bool) {
		for _, ring := range f {
			for i, a := range ring {
				if !yield(a, ring[(i+1)%len(ring)]) {
					return
				}
			}
		}
	}
}

// clearance is the distance from the point to the nearest edge.
func (f Flat) clearance(point geom.Point) float64 {
	least := math.Inf(1)
	for a, b := range f.Edges() {
		gap := point.Sub(point.NearestOn(a, b))
		least = min(least, gap.Dot(gap))
	}
	return math.Sqrt(least)
}

// boxHeight is the height of the largest box that meets no edge, with its
// middle at centre, its length along the unit vector, and the given ratio of
// length to height.
func (f Flat) boxHeight(centre, along geom.Point, ratio float64) float64 {
	// Squeezed by ratio, the box is a square, which first touches an edge at
	// one of the edge's ends or on one of its own diagonals.
	squeeze := func(p geom.Point) geom.Point {
		p = p.Sub(centre)
		return geom.Point{X: p.Dot(along) / ratio, Y: along.Cross(p)}
	}
	half := math.Inf(1)
	for a, b := range f.Edges() {
		a, b = squeeze(a), squeeze(b)
		half = min(half, max(math.Abs(a.X), math.Abs(a.Y)))
		for _, slope := range [2]float64{1, -1} {
			if from, to := a.Y-slope*a.X, b.Y-slope*b.X; from*to < 0 {
				half = min(half, math.Abs(a.X+(b.X-a.X)*from/(from-to)))
			}
		}
	}
	return 2 * half
}
