// Package snap finds the small moves that bring a dragged piece to exactly the
// spacing from its neighbours, or the margin from its sheet's edge.
package snap

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
)

// Body is material bounded by edges that have it on their left.
type Body struct {
	edges []edge
	box   geom.Box
}

// edge runs from a to b; before is the corner that comes before a. slack is
// how far the true outline may stand out from it, where it is an arc's chord.
type edge struct {
	before, a, b geom.Point
	slack        float64
}

// Solid returns a piece as a body. Arcs are followed within the tolerance.
func Solid(shape geom.Shape, tolerance float64) Body { return body(shape, tolerance, true) }

// Around returns all that is not a sheet: its surroundings and its holes.
func Around(sheet geom.Shape, tolerance float64) Body { return body(sheet, tolerance, false) }

func body(shape geom.Shape, tolerance float64, solid bool) Body {
	b := Body{box: shape.Bounds()}
	for i, ring := range append([]geom.Ring{shape.Outline}, shape.Holes...) {
		if anticlockwise := (i == 0) == solid; anticlockwise != (ring.Area() > 0) {
			ring = ring.Reversed()
		}
		straight := map[geom.Point]bool{}
		for _, v := range ring {
			straight[v.Point] = v.Bulge == 0
		}
		points := ring.Flatten(tolerance)
		for k, n := 0, len(points); k < n; k++ {
			e := edge{before: points[(k+n-1)%n], a: points[k], b: points[(k+1)%n]}
			if !straight[e.a] {
				e.slack = tolerance
			}
			if e.a != e.b {
				b.edges = append(b.edges, e)
			}
		}
	}
	return b
}

// Obstacle is a body to keep a gap from.
type Obstacle struct {
	Body
	Gap float64
}

// contact asks for an offset t with t·normal = travel.
type contact struct {
	normal geom.Point
	travel float64
}

// Offsets returns the moves of about reach or less that make one or two
// contacts: first those that reach a corner, and the shortest first. They are
// proposals, which may still run into something else.
func Offsets(moving []Body, obstacles []Obstacle, reach float64) []geom.Point {
	const mostContacts, leastSine = 6, 0.05
	var contacts []contact
	for _, piece := range moving {
		for _, obstacle := range obstacles {
			contacts = append(contacts, meet(piece, obstacle.Body, obstacle.Gap, reach, 1)...)
			contacts = append(contacts, meet(obstacle.Body, piece, obstacle.Gap, reach, -1)...)
		}
	}
	contacts = distinct(contacts, mostContacts, reach)
	var corners, sides []geom.Point
	for i, c := range contacts {
		sides = append(sides, c.normal.Scale(c.travel))
		for _, d := range contacts[:i] {
			sine := c.normal.Cross(d.normal)
			both := geom.Point{X: c.travel*d.normal.Y - d.travel*c.normal.Y, Y: d.travel*c.normal.X - c.travel*d.normal.X}
			if math.Abs(sine) > leastSine && both.Length() <= 2*reach*math.Abs(sine) {
				corners = append(corners, both.Scale(1/sine))
			}
		}
	}
	slices.SortFunc(corners, func(a, b geom.Point) int { return cmp.Compare(a.Dot(a), b.Dot(b)) })
	return append(corners, sides...)
}

// meet lists the contacts of one body's corners with another's edges. sign is
// 1 when the corners are what moves, and −1 when the edges are.
//
//	  \   /   a corner counts only if it points at the edge
//	   \ /
//	    v
//	b<-------a
func meet(corners, sides Body, gap, reach, sign float64) []contact {
	var contacts []contact
	rounding := reach * 1e-6
	for _, side := range sides.edges {
		if !(geom.Box{Min: side.a, Max: side.a}).With(side.b).Grow(gap + reach).Meets(corners.box) {
			continue
		}
		length := side.b.Sub(side.a).Length()
		along := side.b.Sub(side.a).Scale(1 / length)
		outward := geom.Point{X: along.Y, Y: -along.X}
		for _, corner := range corners.edges {
			offset := corner.a.Sub(side.a)
			travel := gap + side.slack + corner.slack - offset.Dot(outward)
			if at := offset.Dot(along); math.Abs(travel) > reach || at < -rounding || at > length+rounding {
				continue
			}
			in, out := corner.a.Sub(corner.before), corner.b.Sub(corner.a)
			if in.Cross(out) >= 0 && in.Dot(outward) <= rounding && out.Dot(outward) >= -rounding {
				contacts = append(contacts, contact{outward.Scale(sign), travel})
			}
		}
	}
	return contacts
}

// distinct keeps the nearest contacts that differ from each other.
func distinct(contacts []contact, most int, reach float64) []contact {
	slices.SortStableFunc(contacts, func(a, b contact) int { return cmp.Compare(math.Abs(a.travel), math.Abs(b.travel)) })
	var kept []contact
	for _, c := range contacts {
		same := func(d contact) bool {
			return c.normal.Dot(d.normal) > 1-1e-12 && math.Abs(c.travel-d.travel) < reach*1e-9
		}
		if len(kept) < most && !slices.ContainsFunc(kept, same) {
			kept = append(kept, c)
		}
	}
	return kept
}
