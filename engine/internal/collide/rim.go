package collide

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/outline"
)

// rim is what of a true outline can touch a straight wall: the hull of its
// vertices, and its arcs. Being exact lets a piece as wide as the room fit.
type rim struct {
	points geom.Polygon
	arcs   []rimArc
}

// rimArc covers the directions whose cosine with middle is at least reach.
type rimArc struct {
	centre, middle geom.Point
	radius, reach  float64
}

func rimOf(ring geom.Ring) (r rim) {
	direction := ring.Area()
	for i, v := range ring {
		r.points = append(r.points, v.Point)
		if arc, curved := v.ArcTo(ring[(i+1)%len(ring)].Point); curved && arc.Sweep*direction > 0 {
			sin, cos := math.Sincos(arc.Start + arc.Sweep/2)
			r.arcs = append(r.arcs, rimArc{arc.Centre, geom.Point{X: cos, Y: sin}, arc.Radius, math.Cos(arc.Sweep / 2)})
		}
	}
	r.points = outline.Hull(r.points)
	return r
}

func (r *rim) size() int { return len(r.points) + 3*len(r.arcs) }

// extremes appends the turned rim's points that may be farthest along an axis.
func (r *rim) extremes(into []geom.Point, sin, cos float64) []geom.Point {
	for _, p := range r.points {
		into = append(into, turned(p, sin, cos))
	}
	for i := range r.arcs {
		into = r.arcs[i].extremes(into, sin, cos)
	}
	return into
}

func (a *rimArc) extremes(into []geom.Point, sin, cos float64) []geom.Point {
	centre, middle := turned(a.centre, sin, cos), turned(a.middle, sin, cos)
	for _, axis := range [4]geom.Point{{X: 1}, {Y: 1}, {X: -1}, {Y: -1}} {
		if axis.Dot(middle) >= a.reach {
			into = append(into, centre.Add(axis.Scale(a.radius)))
		}
	}
	return into
}

func (r *rim) extent(sin, cos float64) geom.Box {
	box := geom.EmptyBox()
	for _, p := range r.points {
		box = box.With(turned(p, sin, cos))
	}
	for i := range r.arcs {
		var store [4]geom.Point
		for _, p := range r.arcs[i].extremes(store[:0], sin, cos) {
			box = box.With(p)
		}
	}
	return box
}

// Extent is the box of the true outline at a turn.
func (b *Body) Extent(angle float64) geom.Box { return b.rim.extent(math.Sincos(angle)) }
