package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// fromPlan rebuilds the job's plan as cut trees. Pieces that do not come out
// on their own sheet are placed afresh with the unplaced ones.
func (b *builder) fromPlan(copies []int32) {
	wanted := make([]int, len(b.items))
	for _, index := range copies {
		wanted[index]++
	}
	sheets, pinned := b.job.SheetIndex(), b.kinds[len(b.stock):]
	for _, layout := range b.job.Plan.Sheets {
		k := b.kinds[sheets[layout.Sheet]]
		if hasPins(layout) {
			k, pinned = pinned[0], pinned[1:]
		}
		var loose []model.Placement
		for _, at := range layout.Placements {
			if index, known := b.itemOf[at.Piece]; known && !at.Pinned && wanted[index] > 0 {
				loose = append(loose, at)
				wanted[index]--
			}
		}
		var items []int32
		for _, at := range loose {
			items = append(items, b.itemOf[at.Piece])
		}
		if len(k.frames) > 0 {
			s := b.addSheet(k, k.frames[0])
			if k.pins == nil && k.clearing == nil && b.copyTree(s, items, saw.Boxes(b.job, b.pieceOf, loose)) {
				continue
			}
			items = b.refill(items)
		}
		for _, index := range items {
			wanted[index]++
		}
	}
	var rest []int32
	for index, n := range wanted {
		for range n {
			rest = append(rest, int32(index))
		}
	}
	b.addAll(rest, false)
}

// copyTree gives an empty plain sheet the tree of a layout, if its boxes are shapes of the search.
func (b *builder) copyTree(s *sheet, items []int32, boxes []geom.Box) bool {
	ways := b.divider(s.kind).Ways(boxes)
	if len(ways) == 0 || b.rule.Stages == 0 && ways[0].Stage == 0 {
		return false
	}
	var frame *frame
	for _, f := range s.kind.frames {
		for _, root := range f.regions {
			if (root.axis == ways[0].Axis) == (int(root.level) == ways[0].Stage) {
				frame = f
			}
		}
	}
	known := frame != nil
	var walk func(part saw.Part, level int16)
	walk = func(part saw.Part, level int16) {
		for _, inner := range part.Parts {
			walk(inner, level)
			level = int16(part.Stage)
		}
		if part.Parts == nil {
			shape := b.shapeOf(items[part.Piece], part.Box)
			s.leaves, known = append(s.leaves, leaf{shape: shape, level: level}), known && shape >= 0
		}
	}
	walk(ways[0], firstLeaf)
	if known {
		s.frame = frame
		b.survey(s)
		if root, room := b.nodes[0].size, frame.regions[0].size; root[0] <= room[0] && root[1] <= room[1] {
			return true
		}
	}
	s.leaves = s.leaves[:0]
	b.survey(s)
	return false
}

// shapeOf returns the item's shape that has the box's size, or −1.
func (p *problem) shapeOf(index int32, box geom.Box) int32 {
	for shape := p.items[index].from; shape < p.items[index].to; shape++ {
		size := p.shapes[shape].size
		if math.Abs(size[0]-p.kerf-box.Length()) <= p.slack && math.Abs(size[1]-p.kerf-box.Width()) <= p.slack {
			return shape
		}
	}
	return -1
}

// refill places copies on the last sheet, and returns those that find no room.
func (b *builder) refill(copies []int32) (rest []int32) {
	last := len(b.sheets) - 1
	for _, index := range b.sorted(copies, false) {
		if found := b.bestSlot(index, last, last, 0); found.slot != nil {
			b.put(found, 1)
		} else {
			rest = append(rest, index)
		}
	}
	return rest
}

// overproduce fills the room that is left with extra copies, largest first. A
// piece of a stack goes only where the order allows it.
func (b *builder) overproduce() {
	var items []int32
	for index, it := range b.items {
		if it.to > it.from {
			items = append(items, int32(index))
		}
	}
	slices.SortStableFunc(items, func(i, j int32) int { return cmp.Compare(b.items[j].area, b.items[i].area) })
	for _, index := range items {
		first, last := 0, len(b.sheets)-1
		if b.run.Cancelled() || b.bestSlot(index, first, last, 0).slot == nil {
			continue
		}
		first, last = b.allowed(&b.items[index])
		for k := first; k <= last && !b.run.Cancelled(); k++ {
			before := len(b.sheets[k].leaves)
			for len(b.sheets[k].leaves) < saw.MostSpareCopies {
				found := b.bestSlot(index, k, k, 0)
				if found.slot == nil {
					break
				}
				b.put(found, 1)
			}
			if len(b.sheets[k].leaves) > before {
				_, last = b.allowed(&b.items[index])
			}
		}
	}
	b.settle(true)
}
