package collide

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// Tidy squares up the pieces that lean for no reason, and slides all toward
// x = 0 and y = 0. If it reports false, the sheet is not clear.
func (s *Sheet) Tidy() bool {
	const passes = 3
	s.order = s.order[:0]
	for i := range s.pieces {
		if !s.pieces[i].pinned {
			s.order = append(s.order, i)
		}
	}
	slices.SortFunc(s.order, func(a, b int) int {
		return cmp.Or(cmp.Compare(s.boxes[a].Min.X+s.boxes[a].Min.Y, s.boxes[b].Min.X+s.boxes[b].Min.Y), a-b)
	})
	for range passes {
		for _, i := range s.order {
			s.straighten(i)
			s.slide(i, geom.Point{X: -1})
			s.slide(i, geom.Point{Y: -1})
		}
	}
	return s.Relax()
}

// straighten takes a free piece to the nearest of its listed turns, if there is room.
func (s *Sheet) straighten(i int) {
	const mostLean = 0.3
	p := &s.pieces[i]
	if !p.body.Free || len(p.body.Angles) == 0 {
		return
	}
	lean := func(angle float64) float64 { return math.Abs(math.Remainder(angle-p.angle, 2*math.Pi)) }
	angle := slices.MinFunc(p.body.Angles, func(a, b float64) int { return cmp.Compare(lean(a), lean(b)) })
	if lean(angle) < 1e-12 || lean(angle) > mostLean {
		return
	}
	start := pose{p.body, angle, p.at, math.MaxFloat32, float32(lean(angle) * p.body.radius)}
	if found := s.polish(i, start, 2*fineSteps); found.cost == 0 {
		s.settleAt(i, found)
	}
}

// slide moves a piece along an axis until it touches something.
func (s *Sheet) slide(i int, toward geom.Point) {
	p := &s.pieces[i]
	s.Work += s.trial.set(p.body, p.angle)
	span, _ := s.span(&s.trial)
	end := boxes.Clamp(p.at.Add(toward.Scale(span.Length()+span.Width())), span)
	s.survey(i, geom.Box{Min: end, Max: p.at})
	from, room := p.at.Sub(s.field.centre), p.at.Sub(end).Length()
	for k := range s.field.nofits {
		room = min(room, s.field.nofits[k].entry(from, toward))
	}
	if room > 2*overlook {
		s.place(i, p.body, p.angle, p.at.Add(toward.Scale(room)))
	}
}

// entry is how far along a ray the polygon is first touched, if the ray goes through it.
func (f *nofit) entry(from, toward geom.Point) float64 {
	in, touch, out := 0.0, 0.0, math.Inf(1)
	for k := range f.count {
		normal := geom.Point{X: float64(f.nx[k]), Y: float64(f.ny[k])}
		depth, rate := float64(f.c[k])-normal.Dot(from), -normal.Dot(toward)
		switch {
		case rate > 0:
			in, touch = max(in, -depth/rate), max(touch, -(depth+overlook)/rate)
		case rate < 0:
			out = min(out, -depth/rate)
		case depth <= 0:
			return math.Inf(1)
		}
	}
	if in >= out {
		return math.Inf(1)
	}
	return touch
}
