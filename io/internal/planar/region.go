package planar

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// Region is the inside of a ring, ready for queries.
type Region struct {
	// Ring runs anticlockwise.
	Ring            geom.Ring
	Edges           []Segment
	Box             geom.Box
	Area, Perimeter float64
	// Inner is a point well inside.
	Inner geom.Point
	index *Index
}

// NewRegion prepares a ring of either direction.
func NewRegion(ring geom.Ring, budget *source.Budget) *Region {
	area := ring.Area()
	if area < 0 {
		ring = ring.Reversed()
	}
	r := &Region{Ring: ring, Edges: Segments(ring, true), Box: ring.Bounds(), Area: math.Abs(area), Inner: ring[0].Point}
	r.index = IndexSegments(r.Edges, budget)
	for _, edge := range r.Edges {
		r.Perimeter += edge.Length
	}
	widest := 0.0
	// Odd heights keep clear of the corners of regular shapes.
	for _, share := range [3]float64{0.493, 0.271, 0.737} {
		y := r.Box.Min.Y + share*r.Box.Width()
		xs := r.crossingsFrom(geom.Point{X: r.Box.Min.X, Y: y})
		slices.Sort(xs)
		for i := 1; i < len(xs); i += 2 {
			if span := xs[i] - xs[i-1]; span > 1.01*widest {
				widest, r.Inner = span, geom.Point{X: xs[i] - span/2, Y: y}
			}
		}
	}
	return r
}

// Thickness is a strip's width, or half a square's side.
func (r *Region) Thickness() float64 { return 2 * r.Area / r.Perimeter }

// IsCircle reports whether the region is a disc.
func (r *Region) IsCircle() bool { return 4*math.Pi*r.Area > 0.9999*r.Perimeter*r.Perimeter }

func (r *Region) crossingsFrom(p geom.Point) []float64 {
	xs := make([]float64, 0, 4)
	for i := range r.index.Meeting(geom.Box{Min: p, Max: geom.Point{X: r.Box.Max.X, Y: p.Y}}) {
		xs = r.Edges[i].levelCrossings(p.Y, xs)
	}
	return xs
}

// Contains reports whether p is inside. A point on the ring may go either way.
func (r *Region) Contains(p geom.Point) bool {
	if !r.Box.Meets(geom.Box{Min: p, Max: p}) {
		return false
	}
	inside := false
	for _, x := range r.crossingsFrom(p) {
		inside = inside != (x > p.X)
	}
	return inside
}

// Borders reports whether p is within d of the ring.
func (r *Region) Borders(p geom.Point, d float64) bool {
	for i := range r.index.Near(p, d) {
		if _, away := r.Edges[i].Nearest(p); away <= d {
			return true
		}
	}
	return false
}

// AnyProbe reports whether the test holds for any of a spread of points along the ring.
func (r *Region) AnyProbe(test func(geom.Point) bool) bool {
	const most = 32
	for i := 0; i < len(r.Edges); i += 1 + len(r.Edges)/most {
		if test(r.Edges[i].From) || test(r.Edges[i].At(0.5)) {
			return true
		}
	}
	return false
}

// Holds reports whether the other region is inside r, give or take slack.
func (r *Region) Holds(other *Region, slack float64) bool {
	room := r.Box.Grow(slack)
	return room.Union(other.Box) == room && r.Contains(other.Inner) &&
		!other.AnyProbe(func(p geom.Point) bool { return !r.Contains(p) && !r.Borders(p, slack) })
}

// Touches reports whether the two rings come within tolerance of each other.
func (r *Region) Touches(other *Region, tolerance float64) bool {
	if len(r.Edges) < len(other.Edges) {
		r, other = other, r
	}
	return slices.ContainsFunc(other.Edges, func(edge Segment) bool { return r.Meets(edge, tolerance) })
}

// Meets reports whether a segment comes within tolerance of the ring.
func (r *Region) Meets(s Segment, tolerance float64) bool {
	for i := range r.index.Meeting(s.Bounds().Grow(tolerance)) {
		if len(s.Contacts(r.Edges[i], tolerance)) > 0 || s.grazes(r.Edges[i], tolerance) {
			return true
		}
	}
	return false
}

// Tangle returns a place where the ring crosses or touches itself.
func (r *Region) Tangle(tolerance float64) (geom.Point, bool) {
	if r.Thickness() <= tolerance {
		return r.Ring[0].Point, true
	}
	for i, edge := range r.Edges {
		for j := range r.index.Meeting(edge.Bounds().Grow(tolerance)) {
			if j <= i {
				continue
			}
			for _, p := range edge.Contacts(r.Edges[j], tolerance) {
				joint := j == i+1 && distance(p, edge.To) <= tolerance ||
					i == 0 && j == len(r.Edges)-1 && distance(p, edge.From) <= tolerance
				if !joint {
					return p, true
				}
			}
		}
	}
	return geom.Point{}, false
}
