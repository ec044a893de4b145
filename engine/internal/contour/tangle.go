package contour

import "nestwright/engine/geom"

// Tangle returns a place where the rings enclose some area twice or inside
// out: a ring crosses itself or another, or a hole is not in the material.
// Rings may touch, and a loop thinner than slack is let pass.
func (r *Region) Tangle(slack float64) (geom.Point, bool) {
	for ring, start := range r.starts {
		end := len(r.edges)
		if ring+1 < len(r.starts) {
			end = r.starts[ring+1]
		}
		if at, found := r.tangleAlong(r.edges[start:end], slack); found {
			return at, true
		}
	}
	return geom.Point{}, false
}

// tangleAlong tests the winding number on both sides of a ring. It can change
// only where another edge comes to the ring, so only those edges are probed.
func (r *Region) tangleAlong(ring []edge, slack float64) (geom.Point, bool) {
	var contacts []geom.Point
	for i := range ring {
		e, before, after := &ring[i], &ring[(i+len(ring)-1)%len(ring)], &ring[(i+1)%len(ring)]
		contacts = contacts[:0]
		r.visit(e.box.Grow(slack), func(f *edge) bool {
			switch f {
			case e:
			case before, after:
				// Neighbours meet at their corner, and again only if one is an arc.
				if e.radius != 0 || f.radius != 0 {
					contacts = e.curve(0).appendCrossings(contacts, f.curve(0))
				}
			default:
				if p, _, distance := closest(e, f); distance <= slack {
					contacts = e.curve(0).appendCrossings(append(contacts, p), f.curve(0))
				}
			}
			return true
		})
		if len(contacts) == 0 && i > 0 {
			continue
		}
		at, found := e.findStretch(contacts, func(p geom.Point) bool {
			side := e.normal(p).Scale(slack)
			return r.tangledAt(p.Add(side), slack) || r.tangledAt(p.Sub(side), slack)
		})
		if found {
			return nearestOf(contacts, at), true
		}
	}
	return geom.Point{}, false
}

func (r *Region) tangledAt(p geom.Point, slack float64) bool {
	turns := r.winding(p)
	return (turns < 0 || turns > 1) && r.clearOf(p, slack/2)
}

// nearestOf returns the point closest to p, or p when there are none.
func nearestOf(points []geom.Point, p geom.Point) geom.Point {
	best := p
	for i, q := range points {
		if i == 0 || q.Sub(p).Length() < best.Sub(p).Length() {
			best = q
		}
	}
	return best
}
