package onesheet

import (
	"cmp"
	"slices"
)

// Packer tries a few greedy layouts, then the exact search. The zero value is
// ready to use, by one goroutine.
type Packer struct {
	Exact
	space Space
	order []int
}

// orderings measure which box should go first.
var orderings = []func(*Box) float64{
	func(b *Box) float64 { return b.Area },
	func(b *Box) float64 { return max(b.Ways[0].Length, b.Ways[0].Width) },
	func(b *Box) float64 { return b.Least.Width },
}

// Pack is Exact.Pack, but quicker to find that boxes fit. Greedy placements
// count as Nodes too, beyond the limit.
func (p *Packer) Pack(sheet Size, boxes []*Box, spots []Spot, nodes int) Verdict {
	if Refuted(sheet, boxes) {
		return No
	}
	// So few boxes are settled sooner than they are sorted.
	const few = 3
	if len(boxes) > few && p.packGreedily(sheet, boxes, spots) {
		return Yes
	}
	return p.Exact.Pack(sheet, boxes, spots, nodes)
}

func (p *Packer) packGreedily(sheet Size, boxes []*Box, spots []Spot) bool {
	for _, measure := range orderings {
		p.sortBy(boxes, measure)
		if p.packInOrder(sheet, boxes, spots, Snuggest) || p.packInOrder(sheet, boxes, spots, Leftmost) {
			return true
		}
	}
	return false
}

func (p *Packer) sortBy(boxes []*Box, measure func(*Box) float64) {
	p.order = p.order[:0]
	for i := range boxes {
		p.order = append(p.order, i)
	}
	slices.SortStableFunc(p.order, func(a, b int) int {
		return cmp.Or(LeftEdgeFirst(boxes[a], boxes[b]), cmp.Compare(measure(boxes[b]), measure(boxes[a])))
	})
}

// LeftEdgeFirst orders the boxes held to the left edge before the others.
func LeftEdgeFirst(a, b *Box) int {
	switch {
	case a.LeftEdge == b.LeftEdge:
		return 0
	case a.LeftEdge:
		return -1
	}
	return 1
}

func (p *Packer) packInOrder(sheet Size, boxes []*Box, spots []Spot, rule Rule) bool {
	p.space.Reset(sheet)
	for _, i := range p.order {
		spot, found := p.space.Find(boxes[i], rule)
		if p.Nodes++; !found || p.Nodes%64 == 0 && p.Stop != nil && p.Stop() {
			return false
		}
		spots[i] = spot
		p.space.Put(boxes[i], spot)
	}
	return true
}

// Squeeze returns the layout, spots or another, that leaves the largest share
// of the sheet to one straight cut.
func (p *Packer) Squeeze(sheet Size, boxes []*Box, spots []Spot) []Spot {
	const halvings, nodes, mostBoxes = 12, 3000, 200
	share := func(spots []Spot) float64 {
		extent := Extent(boxes, spots)
		return min(extent.Length/sheet.Length, extent.Width/sheet.Width)
	}
	best, trial := slices.Clone(spots), make([]Spot, len(spots))
	if len(boxes) > mostBoxes {
		p.sortBy(boxes, orderings[0])
		if p.packInOrder(sheet, boxes, trial, Leftmost) && share(trial) < share(best) {
			return trial
		}
		return best
	}
	for _, cutAt := range []func(float64) Size{
		func(share float64) Size { return Size{sheet.Length * share, sheet.Width} },
		func(share float64) Size { return Size{sheet.Length, sheet.Width * share} },
	} {
		tooSmall := 0.0
		for range halvings {
			middle := (tooSmall + share(best)) / 2
			if p.Pack(cutAt(middle), boxes, trial, nodes) == Yes && share(trial) < share(best) {
				best, trial = trial, best
			} else {
				tooSmall = middle
			}
		}
	}
	return best
}
