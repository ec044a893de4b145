package contour

import (
	"math"

	"nestwright/engine/geom"
)

// Gap returns the least distance between the edges of r and other, and the
// middle of that gap, if the distance is below limit.
func (r *Region) Gap(other *Region, limit float64) (distance float64, at geom.Point, found bool) {
	if limit <= 0 {
		return 0, at, false
	}
	r.visit(other.bounds().Grow(limit), func(e *edge) bool {
		return other.visit(e.box.Grow(limit), func(f *edge) bool {
			if p, q, d := closest(e, f); d < limit {
				limit, at, found = d, middle(p, q), true
			}
			return limit > 0
		})
	})
	return limit, at, found
}

// Enters returns a point of r's edges that is more than depth inside other.
func (r *Region) Enters(other *Region, depth float64) (geom.Point, bool) {
	return r.passes(other, depth, true)
}

// Leaves returns a point of r's edges that is more than depth outside other.
func (r *Region) Leaves(other *Region, depth float64) (geom.Point, bool) {
	return r.passes(other, depth, false)
}

// passes divides each edge of r where it crosses the band round other's edges.
// A stretch is then wholly in the band or wholly out of it, so its middle
// speaks for it, and edges that merely touch need no special case.
//
//	  . . . . . . . . . . .
//	.   o===============o   .     other's edge in its band
//	  . . . . x . . x . . .
//	           \   /              r's edges, divided at x
func (r *Region) passes(other *Region, depth float64, inward bool) (at geom.Point, found bool) {
	beyond := func(p geom.Point) bool { return other.clearOf(p, depth) && other.Contains(p) == inward }
	// A ring that never comes near other's edges is on one side throughout.
	for _, start := range r.starts {
		if p := r.edges[start].from; beyond(p) {
			return p, true
		}
	}
	divisions := make([]geom.Point, 0, 32)
	r.visit(other.bounds().Grow(depth), func(e *edge) bool {
		own, near := e.curve(0), false
		divisions = divisions[:0]
		other.visit(e.box.Grow(depth), func(f *edge) bool {
			near = true
			divisions = own.appendCrossings(divisions, f.curve(depth))
			divisions = own.appendCrossings(divisions, f.curve(-depth))
			divisions = own.appendCrossings(divisions, curve{point: f.from, radius: depth})
			divisions = own.appendCrossings(divisions, curve{point: f.to, radius: depth})
			return true
		})
		if near {
			at, found = e.findStretch(divisions, beyond)
		}
		return !found
	})
	return at, found
}

// Separated reports whether it finds a straight lane of the given width
// between r and other; a negative width lets them overlap by as much. It is a
// shortcut for small convex shapes, and false proves nothing.
func (r *Region) Separated(other *Region, width float64) bool {
	const mostEdges = 32
	if len(r.edges)+len(other.edges) > mostEdges {
		return false
	}
	if between := other.bounds().Centre().Sub(r.bounds().Centre()); between != (geom.Point{}) {
		if toward := unit(between); r.reach(toward)+other.reach(toward.Scale(-1)) <= -width {
			return true
		}
	}
	return r.fencesOff(other, width) || other.fencesOff(r, width)
}

// fencesOff looks for the lane along each of r's edges.
func (r *Region) fencesOff(other *Region, width float64) bool {
	for i := range r.edges {
		e := &r.edges[i]
		inward := unit(leftOf(e.chord()))
		if front := other.reach(inward) + width; front <= e.from.Dot(inward) && front <= -r.reach(inward.Scale(-1)) {
			return true
		}
	}
	return false
}

// reach is how far the region extends in a unit direction.
func (r *Region) reach(direction geom.Point) float64 {
	most := math.Inf(-1)
	for i := range r.edges {
		e := &r.edges[i]
		far := e.from.Dot(direction)
		if e.radius != 0 && e.faces(direction) {
			far = e.centre.Dot(direction) + e.radius
		}
		if far > most {
			most = far
		}
	}
	return most
}
