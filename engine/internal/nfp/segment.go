package nfp

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// Segment is a closed stretch of positions. Its ends are equal at an exact fit.
type Segment struct{ From, To geom.Point }

func (s Segment) at(t float64) geom.Point { return s.From.Add(s.To.Sub(s.From).Scale(t)) }

func (s Segment) moved(by geom.Point) Segment { return Segment{s.From.Add(by), s.To.Add(by)} }

// bounds uses plain comparisons: the built-in min and max pay for NaN and signed zeros.
func (s Segment) bounds() geom.Box {
	box := geom.Box{Min: s.From, Max: s.To}
	if s.From.X > s.To.X {
		box.Min.X, box.Max.X = s.To.X, s.From.X
	}
	if s.From.Y > s.To.Y {
		box.Min.Y, box.Max.Y = s.To.Y, s.From.Y
	}
	return box
}

// passes reports whether p is within tolerance of the segment.
func (s Segment) passes(p geom.Point, tolerance float64) bool {
	off := p.Sub(p.NearestOn(s.From, s.To))
	return off.Dot(off) <= tolerance*tolerance
}

// within returns the stretch of s in the closed box. A segment that misses the
// box by no more than tolerance is pulled onto it.
func (s Segment) within(box geom.Box, tolerance float64) (Segment, bool) {
	for _, side := range [4]Side{
		{geom.Point{X: -1}, -box.Min.X}, {geom.Point{X: 1}, box.Max.X},
		{geom.Point{Y: -1}, -box.Min.Y}, {geom.Point{Y: 1}, box.Max.Y},
	} {
		from, to := side.depth(s.From), side.depth(s.To)
		switch {
		case from < -tolerance && to < -tolerance:
			return s, false
		case from < -tolerance:
			s.From = s.at(min(1, from/(from-to)))
		case to < -tolerance:
			s.To = s.at(max(0, from/(from-to)))
		}
	}
	return Segment{boxes.Clamp(s.From, box), boxes.Clamp(s.To, box)}, true
}

// appendOutside appends the stretches of s that none of the pieces covers.
func appendOutside(out []Segment, s Segment, pieces []Convex, tolerance float64) []Segment {
	box := s.bounds()
	for i := range pieces {
		piece := &pieces[i]
		if !piece.Box.Meets(box) {
			continue
		}
		enter, leave, crosses := piece.crossing(s.From, s.To, tolerance)
		switch {
		case !crosses:
			continue
		case enter < 0 && leave > 1:
			return out
		case leave > 1:
			s.To = s.at(enter)
		case enter < 0:
			s.From = s.at(leave)
		default:
			out = appendOutside(out, Segment{s.From, s.at(enter)}, pieces[i+1:], tolerance)
			s.From = s.at(leave)
		}
		box = s.bounds()
	}
	return append(out, s)
}
