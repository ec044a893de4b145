package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/saw"
)

// loose widens a sheet by more than any plan may be out by, so that no bound
// rests on a rounding error.
const loose = 1 + 1e-6

// largestRoom returns a size that the room on every sheet fits in.
func (p *problem) largestRoom() (room [2]float64) {
	for _, k := range p.kinds {
		extra := p.kerf + (loose-1)*max(k.bounds.Length(), k.bounds.Width())
		room = [2]float64{max(room[0], k.usable.Length()+extra), max(room[1], k.usable.Width()+extra)}
	}
	return room
}

// sheetBound returns a number of sheets that the copies need at least, as far as
// the search's shapes go. Each material needs sheets of its own.
func (p *problem) sheetBound(copies []int32) int {
	room := p.largestRoom()
	all, byMaterial := make([]int, len(p.items)), make([][]demand, len(p.materials))
	for _, index := range copies {
		all[index]++
	}
	var together []demand
	for index, count := range all {
		if it := &p.items[index]; count > 0 {
			d := demand{p.shapes[it.from:it.to], float64(count)}
			together, byMaterial[it.material] = append(together, d), append(byMaterial[it.material], d)
		}
	}
	apart := 0
	for _, demands := range byMaterial[1:] {
		apart += p.boundFor(demands, room)
	}
	return max(apart, p.boundFor(together, room))
}

// demand is some copies that may lie in any of the shapes.
type demand struct {
	shapes []shape
	count  float64
}

// side returns the least size that the demand can have on an axis.
func (d demand) side(axis saw.Axis) float64 {
	least := math.Inf(1)
	for _, s := range d.shapes {
		least = min(least, s.size[axis])
	}
	return least
}

func (p *problem) boundFor(demands []demand, room [2]float64) int {
	area := 0.0
	for _, d := range demands {
		area += d.count * slices.MinFunc(d.shapes, func(a, b shape) int { return cmp.Compare(a.area, b.area) }).area
	}
	bound := roundUp(area / (room[0] * room[1]))
	if p.maxTypes > 0 {
		bound = max(bound, (len(demands)+p.maxTypes-1)/p.maxTypes)
	}
	if p.rule.Stages != 2 || p.rule.HeadCut {
		return bound
	}
	byShelves := math.MaxInt
	for _, axis := range saw.FirstAxes(p.rule) {
		byShelves = min(byShelves, p.shelfBound(demands, room, axis))
	}
	return max(bound, byShelves)
}

// shelfBound is for two stages. The pieces at least as tall as h need some
// number of shelves at least as tall as h, by a bound on packing their lengths.
// Those shelves need some number of sheets, by a bound on packing their heights.
// Without trimming, each height needs shelves of its own.
func (p *problem) shelfBound(demands []demand, room [2]float64, up saw.Axis) int {
	demands = slices.SortedStableFunc(slices.Values(demands), func(a, b demand) int { return cmp.Compare(b.side(up), a.side(up)) })
	apart := p.exact && !slices.ContainsFunc(demands, func(d demand) bool { return len(d.shapes) > 1 })
	var lengths, heights []float64
	for _, d := range demands {
		lengths, heights = append(lengths, d.side(up.Other())/room[up.Other()]), append(heights, d.side(up)/room[up])
	}
	shelves, sheets := newLineBound(lengths), newLineBound(heights)
	counted := 0
	for i, d := range demands {
		if apart && i > 0 && (heights[i-1]-heights[i])*room[up] > (loose-1)*max(room[0], room[1]) {
			clear(shelves.sums)
			counted = 0
		}
		needed := shelves.add(lengths[i], d.count)
		sheets.add(heights[i], float64(needed-counted))
		counted = needed
	}
	return sheets.add(0, 0)
}
