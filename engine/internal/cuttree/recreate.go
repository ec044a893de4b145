package cuttree

import (
	"slices"

	"nestwright/engine/internal/saw"
)

// turn is a copy that waits to be placed. The highest key goes first.
type turn struct {
	key  float64
	item int32
}

// recreate places the pool's copies one by one. It gives up as soon as those
// that find no room weigh more than the allowance.
func (w *walker) recreate(allowance float64) bool {
	w.deal()
	w.pool = w.pool[:0]
	failed := int32(-1)
	for _, t := range w.hand {
		if t.item != failed && w.place(t.item) {
			continue
		}
		failed, w.pool = t.item, append(w.pool, t.item)
		if allowance -= w.weight[t.item]; allowance < 0 {
			return false
		}
	}
	return true
}

// deal sorts the pool into the hand by weight or by one side, with noise.
func (w *walker) deal() {
	w.hand = w.hand[:0]
	bySide, side, noise := w.chance() < bySideChance, w.intn(2), orderNoise*w.chance()
	for _, index := range w.pool {
		key := w.weight[index]
		if it := &w.items[index]; bySide {
			size := w.shapes[it.from].size
			if key = size[side]; it.to-it.from > 1 {
				key = max(size[0], size[1])
			}
			key *= key
		}
		w.enqueue(turn{key * (1 + noise*w.chance()), index})
	}
	w.work += 3 * len(w.hand)
}

func (w *walker) enqueue(t turn) {
	i := len(w.hand)
	for w.hand = append(w.hand, t); i > 0 && w.hand[i-1].key < t.key; i-- {
		w.hand[i] = w.hand[i-1]
	}
	w.hand[i] = t
}

// place puts one copy in its best slot, or else on a new sheet.
func (w *walker) place(index int32) bool {
	it := &w.items[index]
	first, last := w.allowed(it)
	blink := blinkChance
	if w.aim == shorter { // the least loss says little about the remnant
		blink = 0.4
	}
	found := w.bestSlot(index, first, last, blink)
	if found.slot == nil || len(w.best.pool) == 0 && w.cost+w.cheapest <= w.budget && w.chance() < openChance {
		if k := w.openAnywhere(it, first, last); k >= 0 {
			found = w.bestSlot(index, k, k, 0)
		}
	}
	if found.slot == nil {
		return false
	}
	w.put(found, 1)
	return true
}

// spot is a slot on a sheet and the shape to put there.
type spot struct {
	slot  *slot
	sheet int
	shape int32
}

// row returns how many copies, up to most, can lie side by side in a spot. A
// first-stage strip begins with one, so that the others can join it.
func (w *walker) row(at spot, most int) int {
	shape, along := &w.shapes[at.shape], at.slot.axis
	if at.slot.level <= 1 || w.items[shape.item].left && along == saw.X {
		return 1
	}
	return max(1, int(min(float64(most), at.slot.snug/shape.size[along])))
}

func (w *walker) put(at spot, copies int) {
	s := w.edit(at.sheet)
	s.insert(at.slot, at.shape, copies)
	w.survey(s)
}

// openAnywhere adds an empty sheet of a random kind for an item that is allowed
// on sheets first to last. It returns the sheet's place, or −1.
func (w *walker) openAnywhere(it *item, first, last int) int {
	if w.cost+w.cheapest > w.budget {
		return -1
	}
	kinds := w.kinds[:len(w.stock)]
	for i, start := 0, w.intn(len(kinds)); i < len(kinds); i++ {
		k := kinds[(start+i)%len(kinds)]
		if !w.mayOpen(k, it) {
			continue
		}
		at := len(w.sheets)
		if it.stack >= 0 {
			at = first + w.intn(max(0, last-first)+2)
		}
		at = min(at, len(w.sheets))
		w.open(k, it, at, w.intn(len(k.frames)))
		if w.confirm(it, at) {
			return at
		}
		break
	}
	return -1
}

func (w *walker) mayOpen(k *kind, it *item) bool {
	if w.cost+k.price/w.dearest > w.budget || !w.takes(k, it) {
		return false
	}
	left := w.stock[k.index]
	if left <= len(w.sheets) {
		for _, s := range w.sheets {
			if s.kind.index == k.index {
				left--
			}
		}
	}
	return left > 0
}

// open inserts an empty sheet, in the first frame from the given one on that holds the item.
func (w *walker) open(k *kind, it *item, at, frame int) {
	for !w.holds(k.frames[frame], it) {
		frame = (frame + 1) % len(k.frames)
	}
	s := w.blank(k, k.frames[frame])
	w.survey(s)
	w.sheets, w.cost = slices.Insert(w.sheets, at, s), w.cost+k.price/w.dearest
}

// confirm takes a new sheet out again unless the stack order lets the item on it.
func (w *walker) confirm(it *item, at int) bool {
	if first, last := w.allowed(it); first <= at && at <= last {
		return true
	}
	w.cost -= w.sheets[at].kind.price / w.dearest
	w.sheets = slices.Delete(w.sheets, at, at+1)
	return false
}
