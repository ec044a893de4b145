package outline

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// offset grows a region by a positive distance. Shifting each edge serves most
// shapes; when the result fails its proof, a true union takes over.
func offset(region Region, by float64) Region {
	grown := Region{Outer: shiftRing(region.Outer, by)}
	for _, hole := range region.Holes {
		// A hole that collapses is simply filled.
		if ring := shiftRing(hole, by); len(ring) >= 3 && ring.Area() < 0 && hole.Contains(ring[0]) {
			grown.Holes = append(grown.Holes, ring)
		}
	}
	if surrounds(grown, region, by) {
		return grown
	}
	if united, ok := unite(region, by); ok && surrounds(united, region, by) {
		return united
	}
	return Region{Outer: growConvex(Hull(region.Outer), by)}
}

// surrounds proves that grown holds everything within by of region.
func surrounds(grown, region Region, by float64) bool {
	if len(grown.Outer) < 3 || !grown.Outer.Contains(region.Outer[0]) || grown.Outer.Area() <= 0 || !grown.simple() {
		return false
	}
	inner, gap := region.edges(), by-100*rounding*region.size()
	for _, s := range grown.edges() {
		if gap > 0 && slices.ContainsFunc(inner, func(t segment) bool { return s.within(t, gap) }) {
			return false
		}
	}
	return true
}

func outward(from, to geom.Point) geom.Point {
	d := to.Sub(from)
	return geom.Point{X: d.Y, Y: -d.X}.Scale(1 / d.Length())
}

// corner returns the points that take the grown outline round a swelling
// corner: a mitre, or two points where a mitre would be a spike.
func corner(at, before, after geom.Point, by float64) []geom.Point {
	const sharpest = -0.2 // the cosine of the greatest turn that is mitred
	mitre := func(m, n geom.Point) geom.Point { return at.Add(m.Add(n).Scale(by / (1 + m.Dot(n)))) }
	if before.Dot(after) >= sharpest {
		return []geom.Point{mitre(before, after)}
	}
	apart := after.Sub(before)
	middle := geom.Point{X: apart.Y, Y: -apart.X}.Scale(1 / apart.Length())
	return []geom.Point{mitre(before, middle), mitre(middle, after)}
}

func growConvex(polygon geom.Polygon, by float64) geom.Polygon {
	if by <= 0 {
		return polygon
	}
	var out geom.Polygon
	for i, p := range polygon {
		before, after := polygon[(i+len(polygon)-1)%len(polygon)], polygon[(i+1)%len(polygon)]
		out = append(out, corner(p, outward(before, p), outward(p, after), by)...)
	}
	return out
}

// shiftRing moves each edge to its right, and drops the edges that their
// neighbours squeeze out. It returns nil when too few are left.
func shiftRing(ring geom.Polygon, by float64) geom.Polygon {
	var lines []segment
	for i, p := range ring {
		last, next := ring[(i+len(ring)-1)%len(ring)], ring[(i+1)%len(ring)]
		before, after := outward(last, p), outward(p, next)
		if points := corner(p, before, after, by); len(points) == 2 && turn(last, p, next) > 0 {
			lines = append(lines, segment{points[0], points[1]})
		}
		lines = append(lines, segment{p.Add(after.Scale(by)), next.Add(after.Scale(by))})
	}
	for len(lines) >= 3 {
		out := make(geom.Polygon, len(lines))
		for i, line := range lines {
			point, ok := meet(lines[(i+len(lines)-1)%len(lines)], line)
			if !ok {
				point = line.a
			}
			out[i] = point
		}
		worst, most := -1, math.SmallestNonzeroFloat64
		for i, line := range lines {
			along := line.b.Sub(line.a)
			if left := out[(i+1)%len(out)].Sub(out[i]).Dot(along) / along.Dot(along); left < most {
				worst, most = i, left
			}
		}
		if worst < 0 {
			return tidy(out, rounding*by)
		}
		lines = slices.Delete(lines, worst, worst+1)
	}
	return nil
}
