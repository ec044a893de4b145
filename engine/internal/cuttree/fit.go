package cuttree

import (
	"math"
	"slices"
)

// bestSlot returns the spot on sheets first to last that spoils the least room.
// With the chance blink it overlooks a better spot, unless it has no other.
func (w *walker) bestSlot(index int32, first, last int, blink float64) (best spot) {
	it, least := &w.items[index], math.Inf(1)
	w.work += max(0, last-first)
	for k := first; k <= last; k++ {
		s := w.sheets[k]
		if s.free < it.boxArea || w.labelled && !w.admits(s, index) {
			continue
		}
		for shape := it.from; shape < it.to; shape++ {
			size := w.shapes[shape].size
			if size[0] > s.widest[0] || size[1] > s.widest[1] {
				continue
			}
			w.work += len(s.slots)
			for i := range s.slots {
				slot := &s.slots[i]
				if size[0] > slot.room[0] || size[1] > slot.room[1] || size[slot.axis&1^1] < slot.least || it.left && !slot.left {
					continue
				}
				loss := w.loss(slot, size) + sheetRoomLoss*s.free
				if loss < least && (best.slot == nil || blink == 0 || w.chance() >= blink) {
					best, least = spot{slot, k, shape}, loss
				}
			}
		}
	}
	return best
}

// loss estimates the area that a shape spoils in a slot.
func (w *walker) loss(slot *slot, size [2]float64) float64 {
	along := slot.axis & 1
	loss := slotRoomLoss * slot.room[along] * slot.thick
	gap := slot.thick - size[along^1]
	switch {
	case w.shelving:
		return w.shelfLoss(slot, size, gap)
	case gap < 0: // the node thickens, over its pieces and out of its parent's room
		return loss - gap*(thickenLoss*slot.run+spendLoss*slot.room[along])
	case slot.level == w.lastLevel:
		return loss + gap*size[along]
	case slot.level == w.lastLevel-1:
		return loss + lateGapLoss*gap*size[along]
	}
	return loss + earlyGapLoss*gap*size[along]
}

// shelfLoss ranks slots as shelf heuristics do, which suits a long list sorted by
// height: a stack before a shelf before a new shelf, and stretching only to
// spare a new sheet. It outweighs the room on the sheet.
func (w *walker) shelfLoss(slot *slot, size [2]float64, gap float64) float64 {
	rank := gap / slot.thick
	switch {
	case gap < -w.slack || size[slot.axis] > slot.snug:
		rank = 4
	case slot.level <= 1:
		rank = 2 + size[slot.axis]/(size[0]+size[1])
	case slot.level == 2:
		rank++
	}
	return 100 * w.unit * rank
}

// admits reports whether the sheet's material and the limit on types let the item in.
func (w *walker) admits(s *sheet, index int32) bool {
	if !agree(s.material, w.items[index].material) {
		return false
	}
	return w.maxTypes == 0 || s.types < w.maxTypes || slices.Contains(s.kind.pinned, index) ||
		slices.ContainsFunc(s.leaves, func(l leaf) bool { return w.shapes[l.shape].item == index })
}
