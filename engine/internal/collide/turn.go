package collide

import (
	"math"

	"nestwright/engine/geom"
)

// chooseTurn sets the trial stance to a turn of piece i that fits the room's
// box. Listed turns are taken in rotation from k on.
func (s *Sheet) chooseTurn(i, k int) (span geom.Box, fits bool) {
	body := s.pieces[i].body
	if body.Twin != nil && s.rng.IntN(2) == 0 {
		body = body.Twin
	}
	for try := 0; body.Free && try < 4; try++ {
		if angle := s.freeTurn(i, body); s.room.Fits(body, angle) {
			s.Work += s.trial.set(body, angle) + workStance
			return s.span(&s.trial)
		}
		s.Work += workStance
	}
	for _, b := range [2]*Body{body, body.Twin} {
		for n := 0; b != nil && n < len(b.Angles); n++ {
			s.Work += s.trial.set(b, b.Angles[(k+n)%len(b.Angles)])
			if span, fits = s.span(&s.trial); fits {
				return span, true
			}
		}
	}
	return span, false
}

// freeTurn mostly lays an edge along a side of the room or an edge of another
// piece. A turn drawn blindly would almost never do either.
func (s *Sheet) freeTurn(i int, body *Body) float64 {
	draw := s.rng.Float64()
	if draw > sheetShare+mateShare {
		return 2 * math.Pi * s.rng.Float64()
	}
	own := s.someSide(body)
	if j := s.rng.IntN(len(s.pieces)); draw > sheetShare && j != i && len(s.pieces[j].body.sides) > 0 {
		other := &s.pieces[j]
		return math.Remainder(s.someSide(other.body)+other.angle+math.Pi-own, 2*math.Pi)
	}
	quarter := 2 * s.rng.IntN(2)
	if length, width := s.room.Box.Length(), s.room.Box.Width(); s.rng.Float64()*(length+width) > length {
		quarter++
	}
	return float64(quarter)*math.Pi/2 - own
}

// someSide draws an edge's direction, favouring long edges.
func (s *Sheet) someSide(body *Body) float64 {
	reach := s.rng.Float64() * body.sides[len(body.sides)-1].reach
	for _, side := range body.sides {
		if side.reach >= reach {
			return side.direction
		}
	}
	return 0
}
