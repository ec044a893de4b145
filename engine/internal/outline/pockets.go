package outline

import (
	"slices"

	"nestwright/engine/geom"
)

// pocketVertices bounds the search for a pocket's far side.
const pocketVertices = 24

// fillPockets closes the pockets whose opening is under mouth and whose area is
// under room. With slotsOnly, a pocket must be that narrow on average as well.
func fillPockets(region Region, mouth, room float64, slotsOnly bool) Region {
	if mouth <= 0 {
		return region
	}
	rings, gap := region.rings(), rounding*region.size()
	for r := range rings {
		for i := 0; i < len(rings[r]); i++ {
			ring := rings[r]
			for span := min(pocketVertices, len(ring)-3); span >= 2; span-- {
				lid := segment{ring[i], ring[(i+span)%len(ring)]}
				if lid.b.Sub(lid.a).Length() > mouth {
					continue
				}
				turned := slices.Concat(ring[i:], ring[:i])
				pocket := turned[:span+1]
				area := -pocket.Area()
				if area <= 0 || area >= room || slotsOnly && area > mouth*perimeter(pocket)/2 {
					continue
				}
				filled := slices.Concat(turned[:1], turned[span:])
				if filled.Area()*ring.Area() <= 0 || !(Region{Outer: pocket}).simple() || !isEmpty(rings, pocket, []segment{lid}, gap) {
					continue
				}
				rings[r], i = tidy(filled, gap), -1
				break
			}
		}
	}
	return Region{Outer: rings[0], Holes: rings[1:]}
}

func perimeter(ring geom.Polygon) float64 {
	length := 0.0
	for i, p := range ring {
		length += p.Sub(ring[(i+1)%len(ring)]).Length()
	}
	return length
}
