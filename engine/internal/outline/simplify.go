package outline

import (
	"slices"

	"nestwright/engine/geom"
)

// simplify removes vertices by adding triangles of material, lowest first:
//
//	fill a dent      \   /  ->  \___/      extend two edges    __        /\
//	                  \_/                  over a short one   /  \  ->  /  \
func simplify(region Region, slack float64) Region {
	if slack <= 0 {
		return region
	}
	s := simplifier{gap: rounding * region.size()}
	for _, ring := range region.rings() {
		s.rings = append(s.rings, slices.Clone(ring))
		s.strayed = append(s.strayed, make([]float64, len(ring)))
	}
	for _, share := range []float64{1.0 / 256, 1.0 / 64, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1, 1} {
		for r := range s.rings {
			for i := 0; i < len(s.rings[r]) && len(s.rings[r]) > 4; i++ {
				s.remove(r, i, share*slack)
			}
		}
	}
	return Region{Outer: s.rings[0], Holes: s.rings[1:]}
}

type simplifier struct {
	rings []geom.Polygon
	// strayed bounds how far the edge that leaves each vertex is from the shape.
	strayed [][]float64
	gap     float64
}

// remove takes out vertex i of ring r, if the outline then strays within limit.
func (s *simplifier) remove(r, i int, limit float64) {
	ring, strayed := s.rings[r], s.strayed[r]
	n := len(ring)
	h, j, k := (i+n-1)%n, (i+1)%n, (i+2)%n
	switch {
	case turn(ring[h], ring[i], ring[j]) <= 0:
		stray := max(strayed[h], strayed[i]) + ring[i].Sub(ring[i].NearestOn(ring[h], ring[j])).Length()
		if stray > limit || !isEmpty(s.rings, geom.Polygon{ring[h], ring[i], ring[j]}, []segment{{ring[h], ring[j]}}, s.gap) {
			return
		}
		strayed[h] = stray
	case turn(ring[i], ring[j], ring[k]) > 0:
		apex, ok := meet(segment{ring[h], ring[i]}, segment{ring[j], ring[k]})
		if !ok || turn(ring[i], ring[j], apex) >= 0 {
			return
		}
		stray := strayed[i] + apex.Sub(apex.NearestOn(ring[i], ring[j])).Length()
		if stray > limit || !isEmpty(s.rings, geom.Polygon{ring[i], apex, ring[j]}, []segment{{ring[i], apex}, {apex, ring[j]}}, s.gap) {
			return
		}
		ring[j], strayed[h], strayed[j] = apex, max(strayed[h], stray), max(strayed[j], stray)
	default:
		return
	}
	s.rings[r], s.strayed[r] = slices.Delete(ring, i, i+1), slices.Delete(strayed, i, i+1)
}

// isEmpty reports whether a patch can become material: no ring has a vertex
// inside it or an edge across its new sides.
func isEmpty(rings []geom.Polygon, patch geom.Polygon, sides []segment, gap float64) bool {
	box := patch.Bounds()
	span := segment{box.Min, box.Max}
	for _, ring := range rings {
		last := ring[len(ring)-1]
		for _, p := range ring {
			edge := segment{last, p}
			last = p
			if edge.apartFrom(span, gap) {
				continue
			}
			mine := slices.Contains(patch, p)
			if mine && slices.Contains(patch, edge.a) {
				continue
			}
			if !mine && patch.Contains(p) || slices.ContainsFunc(sides, func(side segment) bool { return side.obstructs(edge, gap) }) {
				return false
			}
		}
	}
	return true
}
