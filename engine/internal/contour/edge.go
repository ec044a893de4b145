package contour

import (
	"math"

	"nestwright/engine/geom"
)

// flatBulge is the bulge below which an arc counts as its chord. It strays by
// 5e-9 of its length at most, about the rounding in so distant a centre.
const flatBulge = 1e-8

// edge is a segment, or an arc within one quadrant of its circle. Either way
// its ends span its bounding box, and a level line meets it once at most.
type edge struct {
	from, to geom.Point
	box      geom.Box
	centre   geom.Point
	// radius is zero for a segment.
	radius    float64
	clockwise bool
}

func segment(from, to geom.Point) edge {
	return edge{from: from, to: to, box: geom.Box{Min: from, Max: from}.With(to)}
}

// appendRing adds the ring's edges, less those of no length.
func appendRing(edges []edge, ring geom.Ring) []edge {
	for i, v := range ring {
		end := ring[(i+1)%len(ring)].Point
		if arc, curved := v.ArcTo(end); curved && math.Abs(v.Bulge) >= flatBulge {
			edges = appendArc(edges, arc, v.Point, end)
		} else if end != v.Point {
			edges = append(edges, segment(v.Point, end))
		}
	}
	return edges
}

func appendArc(edges []edge, arc geom.Arc, from, end geom.Point) []edge {
	const quarter, crumb = math.Pi / 2, 1e-9
	reach := func(to geom.Point) {
		if to != from {
			e := segment(from, to)
			e.centre, e.radius, e.clockwise = arc.Centre, arc.Radius, arc.Sweep < 0
			edges, from = append(edges, e), to
		}
	}
	sweep, start := math.Abs(arc.Sweep), arc.Start*math.Copysign(1, arc.Sweep)
	for turn := math.Ceil(start/quarter)*quarter - start; turn < sweep*(1-crumb); turn += quarter {
		if turn > sweep*crumb {
			reach(arc.At(turn / sweep))
		}
	}
	reach(end)
	return edges
}

func (e *edge) chord() geom.Point { return e.to.Sub(e.from) }

func leftOf(v geom.Point) geom.Point { return geom.Point{X: -v.Y, Y: v.X} }

func unit(v geom.Point) geom.Point { return v.Scale(1 / v.Length()) }

func middle(p, q geom.Point) geom.Point { return p.Add(q).Scale(0.5) }

// faces reports whether an arc passes the given direction from its centre.
func (e *edge) faces(direction geom.Point) bool {
	first, last := e.from.Sub(e.centre), e.to.Sub(e.centre)
	if e.clockwise {
		first, last = last, first
	}
	return first.Cross(direction) >= 0 && direction.Cross(last) >= 0 && direction.Dot(first.Add(last)) > 0
}

// nearest returns the point of the edge that is closest to p.
func (e *edge) nearest(p geom.Point) geom.Point {
	if e.radius == 0 {
		return p.NearestOn(e.from, e.to)
	}
	if out := p.Sub(e.centre); e.faces(out) {
		return e.centre.Add(unit(out).Scale(e.radius))
	}
	if p.Sub(middle(e.from, e.to)).Dot(e.chord()) < 0 {
		return e.from
	}
	return e.to
}

// normal returns the unit vector to the edge's left at its point p, or for a
// clockwise arc to its right.
func (e *edge) normal(p geom.Point) geom.Point {
	if e.radius == 0 {
		return unit(leftOf(e.chord()))
	}
	return unit(e.centre.Sub(p))
}

// winding is +1 or −1 if the edge passes upward or downward to the right of p.
func (e *edge) winding(p geom.Point) int {
	if (e.from.Y > p.Y) == (e.to.Y > p.Y) || p.X > e.box.Max.X {
		return 0
	}
	rising := e.to.Y > e.from.Y
	if p.X >= e.box.Min.X {
		onLeft := e.chord().Cross(p.Sub(e.from)) > 0
		if e.radius != 0 {
			onLeft = (p.Sub(e.centre).Length() < e.radius) != e.clockwise
		}
		if onLeft != rising {
			return 0
		}
	}
	if rising {
		return 1
	}
	return -1
}

// closest returns the points of e and f that are nearest each other.
func closest(e, f *edge) (onE, onF geom.Point, distance float64) {
	squared := math.Inf(1)
	// The nearest pair has an end, a crossing or a common normal in it.
	try := func(hint geom.Point) {
		p := e.nearest(hint)
		q := f.nearest(p)
		if d := p.Sub(q).Dot(p.Sub(q)); d < squared {
			onE, onF, squared = p, q, d
		}
	}
	for _, end := range [4]geom.Point{e.from, e.to, f.from, f.to} {
		try(end)
	}
	var room [2]geom.Point
	for _, p := range e.curve(0).appendCrossings(room[:0], f.curve(0)) {
		try(p)
	}
	arc, other := e, f
	if arc.radius == 0 {
		arc, other = f, e
	}
	if arc.radius != 0 && (other.radius == 0 || other.centre != arc.centre) {
		across := other.normal(arc.centre).Scale(arc.radius)
		try(arc.centre.Add(across))
		try(arc.centre.Sub(across))
	}
	return onE, onF, math.Sqrt(squared)
}
