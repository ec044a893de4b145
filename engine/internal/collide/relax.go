package collide

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// relaxer is the contact solver's scratch space.
type relaxer struct {
	// awake lists the pieces that may move, and slot gives each piece's place
	// in that list from 1, or 0 if it sleeps.
	awake     []int
	slot      []int32
	now, next contactSet
	// before holds the awake pieces' poses before the last step, and undo
	// those that they had on waking.
	before, undo []Item
	extremes     []geom.Point
	equations    leastSquares
}

// Relax shifts and turns all pieces at once, by as little as it can, until none
// overlap. It reports whether the sheet is then clear.
func (s *Sheet) Relax() bool { return s.relax(math.Inf(1)) }

// relax takes damped Gauss–Newton steps on the squared depths, unless a piece
// is in deeper than the given share of its radius.
func (s *Sheet) relax(deepest float64) bool {
	const steps = 30
	s.awake, s.undo = s.awake[:0], s.undo[:0]
	s.slot = slices.Grow(s.slot[:0], len(s.pieces))[:len(s.pieces)]
	clear(s.slot)
	for i := range s.pieces {
		if s.pieces[i].unsure {
			s.wake(i)
		}
	}
	s.gather(&s.now, 0)
	if s.now.worstShare > deepest {
		return false
	}
	damping, slow, fresh := firstDamping, 0, false
	for step := 0; s.now.worst > s.room.Tolerance; step++ {
		if step == steps || slow > 2 || len(s.awake) > 50 && s.stopped() {
			return false
		}
		reach := 4 * s.now.worst
		if s.wakeTouched() || !fresh {
			s.gather(&s.now, reach)
		}
		s.equations.set(s)
		s.Work += s.equations.solve(damping)
		s.step()
		s.gather(&s.next, reach)
		if s.next.energy > relaxGain*s.now.energy {
			slow++
		}
		if fresh = true; s.next.energy < s.now.energy {
			s.now, s.next, damping = s.next, s.now, max(1e-7, damping/8)
			continue
		}
		damping *= 10
		for k, i := range s.awake {
			s.place(i, s.before[k].Body, s.before[k].Angle, s.before[k].At)
		}
	}
	for _, i := range s.awake {
		s.pieces[i].unsure = false
	}
	return true
}

func (s *Sheet) wake(i int) {
	if i != wall && s.slot[i] == 0 && !s.pieces[i].pinned {
		p := &s.pieces[i]
		s.awake, s.undo = append(s.awake, i), append(s.undo, Item{Body: p.body, At: p.at, Angle: p.angle})
		s.slot[i] = int32(len(s.awake))
	}
}

// unrelax puts back whatever the last relax moved.
func (s *Sheet) unrelax() {
	for k, i := range s.awake {
		if p, was := &s.pieces[i], s.undo[k]; p.at != was.At || p.angle != was.Angle {
			s.place(i, was.Body, was.Angle, was.At)
		}
	}
}

// wakeTouched wakes the pieces that are pushed, or all of a small sheet's.
func (s *Sheet) wakeTouched() bool {
	const small = 12
	had := len(s.awake)
	for i := 0; len(s.pieces) <= small && i < len(s.pieces); i++ {
		s.wake(i)
	}
	for _, c := range s.now.list {
		if c.depth > 0 {
			s.wake(int(c.a))
			s.wake(int(c.b))
		}
	}
	return len(s.awake) > had
}

// step applies the solved shifts, keeping each piece in the room.
func (s *Sheet) step() {
	s.before = s.before[:0]
	for k, i := range s.awake {
		p, shift := &s.pieces[i], s.equations.x[k+1]
		was := Item{Body: p.body, At: p.at, Angle: p.angle}
		s.before = append(s.before, was)
		if shift == (motion{}) {
			continue
		}
		s.Work += p.set(p.body, p.angle+shift.turn/p.body.radius)
		span, fits := s.span(&p.stance)
		if !fits {
			s.Work += p.set(p.body, was.Angle)
			span, _ = s.span(&p.stance)
		}
		s.place(i, p.body, p.angle, boxes.Clamp(p.at.Add(geom.Point{X: shift.x, Y: shift.y}), span))
	}
}
