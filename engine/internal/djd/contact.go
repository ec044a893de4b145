package djd

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
)

// contact is the paper's adjacency: the length of outline that a piece shares
// with its neighbours and the sheet's edges. Outlines are grown, so edges that
// face each other at exactly the spacing count as shared.
func contact(sheet *placing.Sheet, place placing.Placed, near float64) float64 {
	length := wallContact(sheet.Stock.Usable, place, near)
	for other := range sheet.Obstacles {
		if !other.Reach(place.Form).Grow(near).Meets(geom.Box{Min: place.At, Max: place.At}) {
			continue
		}
		for _, mine := range place.Rings {
			for _, theirs := range other.Rings {
				length += sharedLength(mine, theirs, other.At.Sub(place.At), near)
			}
		}
	}
	return length
}

// wallContact adds up the outermost edges on each side that reaches a margin line.
func wallContact(usable geom.Box, place placing.Placed, near float64) float64 {
	box, grown, ring := place.Box(), place.Shape.Box, place.Rings[0]
	left, right := box.Min.X-usable.Min.X <= near, usable.Max.X-box.Max.X <= near
	bottom, top := box.Min.Y-usable.Min.Y <= near, usable.Max.Y-box.Max.Y <= near
	on := func(a, b, line float64) bool { return math.Abs(a-line) <= near && math.Abs(b-line) <= near }
	length, a := 0.0, ring[len(ring)-1]
	for _, b := range ring {
		if left && on(a.X, b.X, grown.Min.X) || right && on(a.X, b.X, grown.Max.X) ||
			bottom && on(a.Y, b.Y, grown.Min.Y) || top && on(a.Y, b.Y, grown.Max.Y) {
			length += b.Sub(a).Length()
		}
		a = b
	}
	return length
}

// sharedLength is the paper's Algorithm 11 over all pairs of edges, with the
// second ring translated by shift.
func sharedLength(mine, theirs geom.Polygon, shift geom.Point, near float64) float64 {
	length, a := 0.0, mine[len(mine)-1]
	for _, b := range mine {
		edge, origin := b.Sub(a), a.Sub(shift)
		span := edge.Length()
		c := theirs[len(theirs)-1].Sub(origin)
		for _, d := range theirs {
			d = d.Sub(origin)
			// Facing edges run in opposite directions, so d comes before c.
			if math.Abs(edge.Cross(c)) <= near*span && math.Abs(edge.Cross(d)) <= near*span {
				length += max(0, min(span, edge.Dot(c)/span)-max(0, edge.Dot(d)/span))
			}
			c = d
		}
		a = b
	}
	return length
}
