package jigsaw

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// choice is a tile's corner laid into a corner of the region.
type choice struct {
	peg   *peg
	angle float64
	// evidence is the log of how much likelier its coincidences make it.
	evidence float64
}

// source is a stretch of an index, and the arm along which its pegs are laid.
type source struct {
	pegs pegs
	side int
	free bool
	// partial keeps only pegs sharper than the corner; others have their own source.
	partial bool
}

// lookup is where to look for what can fill one corner.
type lookup struct {
	corner  *corner
	sources [4]source
	size    int
}

func (s *Set) lookUp(c *corner) lookup {
	l := lookup{corner: c}
	for side, arm := range c.arms {
		key, slack := wrap(arm.heading), s.slack(arm.length)
		if found := s.byHeading[side].between(key-slack, key+slack); side == 0 || len(found) < len(l.sources[0].pegs) {
			l.sources[0] = source{pegs: found, side: side}
		}
		l.sources[2+side] = source{s.byLength[side].between(arm.length-s.tolerance, arm.length+s.tolerance), side, true, true}
	}
	longer, slack := leaving, s.slack(min(c.arms[0].length, c.arms[1].length))
	if c.arms[arriving].length > c.arms[leaving].length {
		longer = arriving
	}
	l.sources[1] = source{pegs: s.byAngle.between(c.angle-slack, c.angle+slack), side: longer, free: true}
	for _, from := range l.sources {
		l.size += len(from.pegs)
	}
	return l
}

// slack is how far the heading of an edge of some length may be off.
func (s *Set) slack(length float64) float64 { return s.tolerance / min(length, 0.05) }

// tightest finds the corner that the fewest tiles can fill, and leaves those in s.choices.
func (s *Search) tightest(r region) geom.Point {
	s.corners, s.lookups, s.choices = r.corners(s.corners[:0], s.tolerance), s.lookups[:0], s.choices[:0]
	for i := range s.corners {
		s.lookups = append(s.lookups, s.lookUp(&s.corners[i]))
	}
	s.Work += int64(3*len(r)*len(r) + 200*len(s.corners))
	slices.SortFunc(s.lookups, func(a, b lookup) int { return a.size - b.size })
	var at geom.Point
	least := math.Inf(1)
	for i := range s.lookups {
		l := &s.lookups[i]
		// One sure choice is as good as it gets, short of a dead end.
		if least < sure && l.size > 16 {
			break
		}
		doubt := s.gather(r, l)
		if len(s.found) == 0 {
			s.choices = s.choices[:0]
			break
		}
		if doubt < least {
			at, least, s.choices, s.found = l.corner.at, doubt, s.found, s.choices
		}
	}
	return at
}

// gather lists in s.found what fits a corner, and returns how unlikely the
// likeliest of them is.
func (s *Search) gather(r region, l *lookup) (doubt float64) {
	s.found = s.found[:0]
	sum, most := unseen, 0.0
	for _, from := range l.sources {
		for k := range from.pegs {
			p := &from.pegs[k]
			if s.left[p.kind] == 0 {
				continue
			}
			evidence, possible := s.weigh(l.corner, p, from)
			if !possible {
				continue
			}
			c := choice{p, p.turn, evidence}
			if from.free {
				c.angle = l.corner.arms[from.side].heading - p.arms[from.side].heading
			}
			if s.fits(r, c, l.corner.at) {
				s.found = append(s.found, c)
				weight := math.Exp(evidence)
				sum, most = sum+weight, max(most, weight)
			}
		}
		s.Work += int64(10 * len(from.pegs))
	}
	return math.Log(sum / most)
}

// weigh applies the tests that need no geometry, and counts the coincidences.
func (s *Set) weigh(c *corner, p *peg, from source) (evidence float64, possible bool) {
	slack := s.slack(min(c.arms[0].length, c.arms[1].length))
	rest := c.angle - p.angle
	whole := rest <= slack
	if rest < -slack || !whole && rest < s.sharpest-slack || whole && from.partial {
		return 0, false
	}
	if whole {
		evidence += forAngle(c.angle, slack)
	}
	for side, arm := range c.arms {
		if side != from.side && !whole {
			continue
		}
		own := p.arms[side]
		switch spare := arm.length - own.length; {
		case math.Abs(spare) <= s.tolerance:
			evidence += lengthEvidence
			if turn := arm.beyond - own.beyond; math.Abs(turn) <= slack || math.Abs(turn-math.Pi) <= slack {
				evidence += forAngle(own.beyond, slack)
			}
		case arm.beyond < math.Pi && (spare < 0 || own.beyond < math.Pi && spare < s.shortest-s.tolerance):
			return 0, false
		}
	}
	return evidence, true
}

// forAngle values a matching angle. Right angles match all the time.
func forAngle(angle, slack float64) float64 {
	if math.Abs(angle-math.Pi/2) <= slack {
		return squareEvidence
	}
	return angleEvidence
}

func (s *Search) fits(r region, c choice, at geom.Point) bool {
	for _, part := range s.tiles[c.peg.tile].Parts {
		s.Work += int64(60 + 5*len(r))
		if r.enters(s.lay(part, c, at), s.tolerance) {
			return false
		}
	}
	return true
}

// lay returns a tile's polygon where a choice puts it, in scratch space.
func (s *Search) lay(polygon geom.Polygon, c choice, at geom.Point) geom.Polygon {
	sin, cos := math.Sincos(c.angle)
	s.polygon = s.polygon[:0]
	for _, p := range polygon {
		p = p.Sub(c.peg.at)
		s.polygon = append(s.polygon, geom.Point{X: at.X + p.X*cos - p.Y*sin, Y: at.Y + p.X*sin + p.Y*cos})
	}
	return s.polygon
}
