package collide

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// pose is a place for a piece, its weighted overlap there, and the step that
// its descent had come down to.
type pose struct {
	body       *Body
	angle      float64
	at         geom.Point
	cost, step float32
}

// Insert adds a body where it overlaps least, looking first near the hints. It
// reports false, and adds nothing, if the body does not fit the room's box.
func (s *Sheet) Insert(body *Body, tag int32, hints []geom.Point) bool {
	s.Put(Item{Body: body, Angle: body.Angles[0], Tag: tag})
	if !s.reseat(len(s.pieces)-1, hints) {
		s.removeLast()
		return false
	}
	return true
}

// reseat gives piece i the best pose found, whatever it had.
func (s *Sheet) reseat(i int, hints []geom.Point) bool {
	best := s.roam(i, pose{cost: math.MaxFloat32}, insertLooks, hints, insertHinted)
	if best.body == nil {
		return false
	}
	s.settleAt(i, s.refine(i, best))
	return true
}

// move takes piece i to the pose of least weighted overlap, near or far.
func (s *Sheet) move(i int) {
	p := &s.pieces[i]
	s.Work += s.trial.set(p.body, p.angle)
	span, _ := s.span(&s.trial)
	reach := p.body.radius / 2
	s.survey(i, around(p.at, reach, span))
	here := p.at.Sub(s.field.centre)
	start := s.probe(&compasses[0], float32(here.X), float32(here.Y), 0, 0)
	best := s.poseOf(s.descend(start, float32(reach*(0.05+0.3*s.rng.Float64())), coarseSteps))
	if other := s.scatter(1); best.cost > 0 && other.cost < 2*start.cost {
		if found := s.poseOf(s.descend(other, float32(reach/4), coarseSteps)); found.cost < best.cost {
			best = found
		}
	}
	s.settleAt(i, s.refine(i, s.roam(i, best, farWindows, []geom.Point{p.at}, moveHinted)))
}

// roam tries other turns and places, and returns the best pose so far. A share
// of its looks go to the hints.
func (s *Sheet) roam(i int, best pose, looks int, hints []geom.Point, hinted float64) pose {
	body := s.pieces[i].body
	// Intricate sheets are searched in windows, to keep each field small.
	share := math.Sqrt(fieldSize / float64(s.parts*len(body.parts)))
	if share < 0.7 {
		looks *= 2
	}
	first := s.rng.IntN(max(1, len(body.Angles))) // a free body that fits no room lists none
	for k := 0; k < looks && best.cost > 0; k++ {
		near := len(hints) > 0 && s.rng.Float64() < hinted
		span, fits := s.chooseTurn(i, first+k)
		if !fits {
			break
		}
		window := span
		if near {
			window = around(hints[s.rng.IntN(len(hints))], hintReach*body.radius, span)
		} else if box := s.room.Box; share < 0.7 {
			centre := geom.Point{X: span.Min.X + s.rng.Float64()*span.Length(), Y: span.Min.Y + s.rng.Float64()*span.Width()}
			window = around(centre, max(0.7*body.radius, share*math.Sqrt(box.Length()*box.Width())/2-body.radius), span)
		}
		s.survey(i, window)
		step := float32(min(body.radius/3, max(window.Length(), window.Width())/8))
		batches := farBatches
		if near {
			batches = 1
		}
		found := s.scatter(batches)
		if found.cost > 6*best.cost {
			continue
		}
		if found := s.poseOf(s.descend(found, step, coarseSteps)); found.cost < best.cost {
			best = found
		}
	}
	return best
}

// refine finishes a descent, and tries a small turn if the body is free.
func (s *Sheet) refine(i int, best pose) pose {
	if best.cost == 0 {
		return best
	}
	best = s.polish(i, best, fineSteps)
	if !best.body.Free || best.cost == 0 {
		return best
	}
	twist := 0.15 * math.Exp(-3*s.rng.Float64()) * float64(1-2*s.rng.IntN(2))
	turned := pose{best.body, best.angle + twist, best.at, math.MaxFloat32, float32(math.Abs(twist) * best.body.radius / 2)}
	if turned = s.polish(i, turned, coarseSteps); turned.cost < best.cost {
		return turned
	}
	return best
}

// polish descends from a pose in a window just large enough.
func (s *Sheet) polish(i int, from pose, probes int) pose {
	s.Work += s.trial.set(from.body, from.angle)
	span, fits := s.span(&s.trial)
	if !fits {
		return from
	}
	reach := 4 * float64(from.step)
	s.survey(i, around(from.at, reach, span))
	here := from.at.Sub(s.field.centre)
	start := spot{x: float32(here.X), y: float32(here.Y), cost: from.cost}
	return s.poseOf(s.descend(start, from.step, probes))
}

func (s *Sheet) poseOf(found spot, step float32) pose {
	return pose{s.trial.body, s.trial.angle, s.field.point(found), found.cost, step}
}

func (s *Sheet) settleAt(i int, to pose) {
	p := &s.pieces[i]
	s.parts += len(to.body.parts) - len(p.parts)
	s.Work += p.set(to.body, to.angle)
	span, _ := s.span(&p.stance)
	s.place(i, to.body, to.angle, boxes.Clamp(to.at, span))
}

// around is the part of span near a point.
func around(p geom.Point, reach float64, span geom.Box) geom.Box {
	p, half := boxes.Clamp(p, span), geom.Point{X: reach, Y: reach}
	return geom.Box{Min: boxes.Clamp(p.Sub(half), span), Max: boxes.Clamp(p.Add(half), span)}
}
