package packing

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
)

// Drop looks for the best free place for the new piece while the others stay
// where they are. It solves nothing, and gives the search its first incumbent.
func (m *Model) Drop() {
	last := len(m.placed)
	next := m.forms[last]
	m.room.Reset(m.sheet.Range(next), Tolerance)
	for i, at := range m.placed {
		if m.room.Meets(overlapBox(m.forms[i], next).Move(at)) {
			m.room.Subtract(m.pair(i, last).NoFit, at)
		}
	}
	used, least := m.used(m.placed), unlimited
	for _, segments := range [2][]nfp.Segment{m.room.Walls, m.room.Contacts} {
		for _, s := range segments {
			for _, p := range [2]geom.Point{s.From, s.To} {
				far := p.Add(next.Size)
				if cost := m.sheet.Cost(farther(used, far)) + gravity*m.sheet.Cost(far); cost < least {
					least, m.at[last] = cost, p
				}
			}
		}
	}
	if least < unlimited {
		m.Starts = append(m.Starts, m.at[last])
		m.offer(m.at)
	}
}

// Settle slides the pieces of the best layout together.
func (m *Model) Settle() {
	if m.Best != nil && len(m.placed) > 0 {
		m.slide(slices.Clone(m.Best))
	}
}

// Squeeze puts the new piece where it overlaps least and pushes the others
// aside, at one place after another until that works or Nodes reaches limit.
func (m *Model) Squeeze(limit int) {
	// Deep overlaps seldom come apart, so only a long limit tries them.
	size := m.forms[len(m.placed)].Size
	deepest := min(size.X, size.Y) * min(0.6, 0.25+float64(limit)/100)
	spots := m.hollows(min(32+4*limit, 256))
	for k, spot := range spots {
		if m.Best != nil || k > 0 && m.Nodes >= limit || spot.depth > deepest {
			return
		}
		m.Starts = append(m.Starts, spot.at)
		m.slide(append(slices.Clone(m.placed), spot.at))
	}
}

type hollow struct {
	at    geom.Point
	depth float64
}

// hollows samples the new piece's range evenly and returns the places of least
// overlap, shallowest first and no two close together.
func (m *Model) hollows(samples int) []hollow {
	next := m.forms[len(m.placed)]
	box := m.sheet.Range(next)
	spots := make([]hollow, samples)
	for k := range spots {
		// Steps by powers of the plastic number spread evenly at any count. The
		// samples overshoot the range, so that its edges get their share.
		_, u := math.Modf(0.5 + 0.7548776662466927*float64(k))
		_, v := math.Modf(0.5 + 0.5698402909980532*float64(k))
		spots[k].at = boxes.Clamp(geom.Point{X: (1.2*u - 0.1) * box.Max.X, Y: (1.2*v - 0.1) * box.Max.Y}, box)
		spots[k].depth, _ = m.overlapAt(spots[k].at)
	}
	shallowest := func(a, b hollow) int { return cmp.Compare(a.depth, b.depth) }
	slices.SortFunc(spots, shallowest)
	spots = spots[:samples/4]
	for k := range spots {
		m.descend(&spots[k], box)
	}
	slices.SortFunc(spots, shallowest)
	m.Nodes += 1 + samples*len(m.placed)/500
	apart, kept := min(next.Size.X, next.Size.Y)/4, spots[:0]
	for _, spot := range spots {
		if !slices.ContainsFunc(kept, func(h hollow) bool { return h.at.Sub(spot.at).Length() < apart }) {
			kept = append(kept, spot)
		}
	}
	return kept
}

// descend lets the placed pieces push the new one while its overlap falls.
func (m *Model) descend(spot *hollow, box geom.Box) {
	_, push := m.overlapAt(spot.at)
	for range 4 {
		to := boxes.Clamp(spot.at.Add(push), box)
		depth, onward := m.overlapAt(to)
		if depth < spot.depth {
			*spot, push = hollow{to, depth}, onward
		} else {
			push = push.Scale(0.4)
		}
	}
}

// overlapAt is the root of the summed squares of the depths to which the new
// piece at p enters the others, and the mean of the moves that would free it.
func (m *Model) overlapAt(p geom.Point) (depth float64, push geom.Point) {
	last, count := len(m.placed), 0.0
	for i, at := range m.placed {
		if d := p.Sub(at); m.near(i, last, d, 0) {
			if out := m.pair(i, last).escape(d).Sub(d); out != (geom.Point{}) {
				depth, push, count = depth+out.Dot(out), push.Add(out), count+1
			}
		}
	}
	return math.Sqrt(depth), push.Scale(1 / max(1, count))
}
