package snap

import (
	"math"

	"nestwright/engine/geom"
)

// Edge is a straight side, with its material on the left, and a point on it.
type Edge struct{ From, To, At geom.Point }

// NearestEdge returns the body's straight side nearest to p, and its distance.
func (b Body) NearestEdge(p geom.Point) (nearest Edge, distance float64) {
	distance = math.Inf(1)
	for _, e := range b.edges {
		at := p.NearestOn(e.a, e.b)
		if d := at.Sub(p).Length(); d < distance && e.slack == 0 {
			nearest, distance = Edge{e.a, e.b, at}, d
		}
	}
	return nearest, distance
}

// Point returns the corner within reach of p, or else the nearest place on an
// edge within reach, or else p.
func Point(bodies []Body, p geom.Point, reach float64) geom.Point {
	corner, onEdge := p, p
	toCorner, toEdge := reach, reach
	for _, b := range bodies {
		for _, e := range b.edges {
			if d := e.a.Sub(p).Length(); d < toCorner && e.slack == 0 {
				corner, toCorner = e.a, d
			}
			if at := p.NearestOn(e.a, e.b); at.Sub(p).Length() < toEdge {
				onEdge, toEdge = at, at.Sub(p).Length()
			}
		}
	}
	if toCorner < reach {
		return corner
	}
	return onEdge
}

// Lay returns the turn about e.At, and the move after it, that bring e face to
// face with another edge, a gap away, with their two points opposite.
func (e Edge) Lay(along Edge, gap float64) (degrees float64, offset geom.Point) {
	mine, theirs := e.To.Sub(e.From), along.From.Sub(along.To)
	outward := geom.Point{X: -theirs.Y, Y: theirs.X}.Scale(gap / theirs.Length())
	return math.Atan2(mine.Cross(theirs), mine.Dot(theirs)) * 180 / math.Pi, along.At.Add(outward).Sub(e.At)
}

// Turn returns the nearest turn within reach, in degrees, that brings one of
// the body's longer sides parallel to an axis, or else the turn it was given.
func (b Body) Turn(degrees, reach float64) float64 {
	best := degrees
	for _, e := range b.edges {
		side := e.b.Sub(e.a)
		if e.slack > 0 || side.Length() < 0.15*max(b.box.Length(), b.box.Width()) {
			continue
		}
		if off := math.Remainder(math.Atan2(side.Y, side.X)*180/math.Pi+degrees, 90); math.Abs(off) < reach {
			best, reach = degrees-off, math.Abs(off)
		}
	}
	return best
}
