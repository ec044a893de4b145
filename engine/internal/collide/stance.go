package collide

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// stance is a body at one turn, about the origin, in the kernels' form.
type stance struct {
	body            *Body
	angle, sin, cos float64
	parts           []part
	// box holds the parts, and hull what must stay in the room.
	box, hull geom.Box
	// spare is this stance's own storage; parts may instead be the body's.
	spare []part
}

// set turns the stance and returns the work that took.
func (s *stance) set(body *Body, angle float64) int64 {
	if s.body == body && s.angle == angle {
		return 0
	}
	for i := range body.stances {
		if body.stances[i].angle == angle {
			spare := s.spare
			*s = body.stances[i]
			s.spare = spare
			return workStance / 4
		}
	}
	s.compute(body, angle)
	return int64(workStance*(1+len(s.parts)) + 3*body.rim.size())
}

func (s *stance) compute(body *Body, angle float64) {
	s.body, s.angle = body, angle
	s.sin, s.cos = math.Sincos(angle)
	s.hull = body.rim.extent(s.sin, s.cos)
	s.spare = slices.Grow(s.spare[:0], len(body.parts))[:len(body.parts)]
	s.parts, s.box = s.spare, geom.EmptyBox()
	for k, corners := range body.parts {
		p, box := &s.parts[k], geom.EmptyBox()
		for i, c := range corners {
			at, normal := turned(c.at, s.sin, s.cos), turned(c.normal, s.sin, s.cos)
			p.x[i], p.y[i], p.nx[i], p.ny[i] = float32(at.X), float32(at.Y), float32(normal.X), float32(normal.Y)
			p.c[i] = float32(at.Dot(normal))
			box = box.With(at)
		}
		for i := len(corners); i < lanes; i++ {
			p.x[i], p.y[i], p.nx[i], p.ny[i], p.c[i] = p.x[0], p.y[0], p.nx[0], p.ny[0], p.c[0]
		}
		p.box = [4]float32{float32(box.Min.X), float32(box.Min.Y), float32(-box.Max.X), float32(-box.Max.Y)}
		p.count, p.size, p.index = int32(len(corners)), body.sizes[k], int32(k)
		s.box = s.box.Union(box)
	}
}
