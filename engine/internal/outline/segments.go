package outline

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
)

type segment struct{ a, b geom.Point }

// turn is positive when c lies to the left of the line from a to b.
func turn(a, b, c geom.Point) float64 { return b.Sub(a).Cross(c.Sub(a)) }

func (s segment) apartFrom(t segment, gap float64) bool {
	return min(s.a.X, s.b.X) > max(t.a.X, t.b.X)+gap || min(t.a.X, t.b.X) > max(s.a.X, s.b.X)+gap ||
		min(s.a.Y, s.b.Y) > max(t.a.Y, t.b.Y)+gap || min(t.a.Y, t.b.Y) > max(s.a.Y, s.b.Y)+gap
}

func (s segment) reaches(p geom.Point, gap float64) bool {
	d := p.Sub(p.NearestOn(s.a, s.b))
	return d.Dot(d) <= gap*gap
}

// within reports whether the segments come as close as gap.
func (s segment) within(t segment, gap float64) bool {
	if s.apartFrom(t, gap) {
		return false
	}
	if turn(s.a, s.b, t.a)*turn(s.a, s.b, t.b) < 0 && turn(t.a, t.b, s.a)*turn(t.a, t.b, s.b) < 0 {
		return true
	}
	return s.reaches(t.a, gap) || s.reaches(t.b, gap) || t.reaches(s.a, gap) || t.reaches(s.b, gap)
}

// obstructs is within, except that the segments may meet at a shared end.
func (s segment) obstructs(t segment, gap float64) bool {
	if s.apartFrom(t, gap) {
		return false
	}
	if s.b == t.a || s.b == t.b {
		s.a, s.b = s.b, s.a
	}
	if s.a == t.b {
		t.a, t.b = t.b, t.a
	}
	if s.a == t.a {
		return s.reaches(t.b, gap) || t.reaches(s.b, gap)
	}
	return s.within(t, gap)
}

func (r Region) edges() []segment {
	var edges []segment
	for _, ring := range r.rings() {
		for i, p := range ring {
			edges = append(edges, segment{p, ring[(i+1)%len(ring)]})
		}
	}
	return edges
}

// simple reports whether no two edges cross.
func (r Region) simple() bool {
	edges := r.edges()
	slices.SortFunc(edges, func(s, t segment) int { return cmp.Compare(min(s.a.X, s.b.X), min(t.a.X, t.b.X)) })
	for i, s := range edges {
		for _, t := range edges[i+1:] {
			if min(t.a.X, t.b.X) > max(s.a.X, s.b.X) {
				break
			}
			if s.obstructs(t, 0) {
				return false
			}
		}
	}
	return true
}

// meet returns where the lines through two segments cross.
func meet(s, t segment) (geom.Point, bool) {
	u, v := s.b.Sub(s.a), t.b.Sub(t.a)
	sine := u.Cross(v)
	if sine*sine <= 1e-18*u.Dot(u)*v.Dot(v) {
		return geom.Point{}, false
	}
	return s.a.Add(u.Scale(t.a.Sub(s.a).Cross(v) / sine)), true
}
