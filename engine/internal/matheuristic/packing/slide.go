package packing

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/lp"
)

const (
	// gravity weighs the second objective, and overlapCost the new piece's
	// overlap, against the size in use.
	gravity     = 1e-3
	overlapCost = 100
	// contactReach is how close two parts must be to get a row before they collide.
	contactReach = 0.03
	slideRounds  = 8
	// slackBound is an offset that no two pieces on a sheet can reach.
	slackBound = -8
)

// slider is the primal heuristic. It keeps each pair beyond one side of each
// convex part of their no-fit polygon, which is a linear program, and changes
// sides as the pieces slide round corners. Only the new piece may overlap on
// the way, at a high cost.
type slider struct {
	*Model
	// from is the layout at which sides are chosen.
	from     []geom.Point
	contacts []contact
	held     map[[2]int]bool
	// overlaps is the column of each placed piece's overlap with the new one, or 0.
	overlaps []int
}

type contact struct {
	i, j      int
	part      *nfp.Convex
	side, row int
}

// slide offers the layouts without overlap that it reaches from the given one.
func (m *Model) slide(from []geom.Point) {
	m.begin(gravity)
	s := slider{Model: m, from: from, held: map[[2]int]bool{}, overlaps: make([]int, len(m.placed))}
	s.holdParts(from, contactReach)
	before := unlimited
	for range slideRounds {
		if m.solve() != lp.Optimal {
			return
		}
		added, overlap := s.holdParts(m.at, -Tolerance)
		for added {
			if m.solve() != lp.Optimal {
				return
			}
			added, overlap = s.holdParts(m.at, -Tolerance)
		}
		if !overlap {
			m.offer(m.at)
		}
		copy(s.from, m.at)
		now := m.program.Objective()
		if now > before-Gap || !s.turnCorners() {
			return
		}
		before = now
	}
}

// holdParts adds a row for each part that has none and is within reach in the
// layout. It also reports whether any part is that close.
func (s *slider) holdParts(at []geom.Point, reach float64) (added, within bool) {
	for j := range at {
		for i := range j {
			d := at[j].Sub(at[i])
			if !s.near(i, j, d, reach) {
				continue
			}
			p, first := s.pair(i, j), len(s.contacts)
			var origin geom.Point
			for k := range p.Pieces {
				part := &p.Pieces[k]
				if !inside(&part.Box, d, reach) {
					continue
				}
				if _, clearance := clearest(part, d); clearance >= reach {
					continue
				}
				within = true
				key := [2]int{pairIndex(i, j), k}
				if s.held[key] {
					continue
				}
				if len(s.contacts) == first {
					// All parts must push the same way out of an overlap.
					origin = p.escape(s.from[j].Sub(s.from[i]))
				}
				side, _ := clearest(part, origin)
				s.held[key], added = true, true
				s.contacts = append(s.contacts, s.hold(contact{i: i, j: j, part: part, side: side}))
			}
		}
	}
	return added, within
}

func (s *slider) hold(c contact) contact {
	side := c.part.Sides[c.side]
	terms := s.offsetTerms(c.i, c.j, side.Normal)
	if c.j == len(s.placed) {
		if s.overlaps[c.i] == 0 {
			s.overlaps[c.i] = s.program.AddColumn(overlapCost, 0, unlimited)
		}
		terms = append(terms, lp.Entry{Index: s.overlaps[c.i], Value: 1})
	}
	c.row = s.program.AddRow(side.Offset, unlimited, terms...)
	return c
}

// turnCorners moves each row that holds the pieces back to another side of its
// part, if they are as clear of that. The layout stays feasible.
func (s *slider) turnCorners() (turned bool) {
	prices := slices.Clone(s.program.Duals())
	for k, c := range s.contacts {
		if math.Abs(prices[c.row]) < Gap {
			continue
		}
		d, held := s.from[c.j].Sub(s.from[c.i]), c.part.Sides[c.side]
		best, clearance := c.side, held.Normal.Dot(d)-held.Offset-Tolerance/10
		for n, side := range c.part.Sides {
			if beyond := side.Normal.Dot(d) - side.Offset; n != c.side && beyond > clearance {
				best, clearance = n, beyond
			}
		}
		if best != c.side {
			// A finite bound keeps the basis fit for the dual method.
			s.program.SetRowBounds(c.row, slackBound, unlimited)
			c.side, turned = best, true
			s.contacts[k] = s.hold(c)
		}
	}
	return turned
}
