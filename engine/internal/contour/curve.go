package contour

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
)

// curve is a whole line through a point, or a whole circle about it.
type curve struct {
	point geom.Point
	// along is a line's unit direction, and zero for a circle.
	along  geom.Point
	radius float64
}

// curve returns the line or circle that runs at the given offset from e.
func (e *edge) curve(offset float64) curve {
	if e.radius != 0 {
		return curve{point: e.centre, radius: math.Abs(e.radius + offset)}
	}
	along := unit(e.chord())
	return curve{point: e.from.Add(leftOf(along).Scale(offset)), along: along}
}

func (c curve) isLine() bool { return c.along != geom.Point{} }

// appendCrossings adds the points, two at most, where c and d meet.
func (c curve) appendCrossings(points []geom.Point, d curve) []geom.Point {
	// A line goes first, else the smaller circle, from which rounding is least.
	if !c.isLine() && (d.isLine() || d.radius < c.radius) {
		c, d = d, c
	}
	between := d.point.Sub(c.point)
	switch {
	case d.isLine():
		if sine := c.along.Cross(d.along); math.Abs(sine) > 1e-15 {
			points = append(points, c.point.Add(c.along.Scale(between.Cross(d.along)/sine)))
		}
	case c.isLine():
		foot := c.point.Add(c.along.Scale(between.Dot(c.along)))
		points = appendChordEnds(points, foot, c.along, between.Cross(c.along), d.radius)
	case between != geom.Point{}:
		apart, toward := between.Length(), unit(between)
		height := ((apart-d.radius)*(apart+d.radius) + c.radius*c.radius) / (2 * apart)
		points = appendChordEnds(points, c.point.Add(toward.Scale(height)), leftOf(toward), height, c.radius)
	}
	return points
}

// appendChordEnds adds the ends of the chord whose middle, foot, is at the
// given height over its circle's centre.
func appendChordEnds(points []geom.Point, foot, along geom.Point, height, radius float64) []geom.Point {
	squared := (radius - height) * (radius + height)
	if !(squared >= 0) {
		return points
	}
	half := along.Scale(math.Sqrt(squared))
	return append(points, foot.Add(half), foot.Sub(half))
}

// findStretch divides e at the given points of its curve and returns the
// middle of the first stretch that passes the test. It reorders the points.
func (e *edge) findStretch(divisions []geom.Point, test func(geom.Point) bool) (geom.Point, bool) {
	for i, p := range divisions {
		divisions[i] = e.nearest(p)
	}
	chord := e.chord()
	slices.SortFunc(divisions, func(p, q geom.Point) int { return cmp.Compare(p.Sub(q).Dot(chord), 0) })
	last := e.from
	for _, next := range append(divisions, e.to) {
		if next == last {
			continue
		}
		if p := e.nearest(middle(last, next)); test(p) {
			return p, true
		}
		last = next
	}
	return geom.Point{}, false
}
