package cuttree

import "math"

// enrich ruins and refills one sheet for the worth of its pieces, until the
// worker's work reaches end. It starts from a pattern in use or from an empty
// sheet, and returns a shared sheet or nil.
func (c *cover) enrich(w *walker, end int) *sheet {
	w.work += len(c.uses) + 100
	j := w.intn(len(c.uses))
	for tries := 0; tries < len(c.uses) && c.uses[j] <= 0; tries++ {
		j = (j + 1) % len(c.uses)
	}
	w.sheets, w.pool = append(w.sheets[:0], c.patterns[j]), w.pool[:0]
	if k := c.kinds[w.intn(len(c.kinds))]; w.intn(3) == 0 && k.inStock > 0 && len(k.frames) > 0 {
		w.sheets[0] = w.blank(k, k.frames[w.intn(len(k.frames))])
		w.survey(w.sheets[0])
		w.sheets[0].draft, w.drafts = false, w.drafts[:0]
	}
	left := make([]int, len(c.demand))
	for profit := c.profit(w.sheets[0]); w.work < end; {
		w.remember()
		s := w.edit(0)
		for range 1 + w.intn(3) {
			w.ruinPart(s)
		}
		w.regroup(s)
		copy(left, c.demand)
		for _, l := range s.leaves {
			left[c.shapes[l.shape].item]--
		}
		c.refill(w, left)
		now := c.profit(s)
		accepted := now >= profit && !s.vacant()
		if w.settle(accepted); accepted {
			profit = now
		}
	}
	w.best.keep(&w.solution)
	if w.sheets[0].vacant() {
		return nil
	}
	return w.sheets[0]
}

// refill offers the items to the worker's one sheet, by their price for their
// area with noise, each in rows for as long as it fits and chance allows.
func (c *cover) refill(w *walker, left []int) {
	w.hand, w.pool = w.hand[:0], w.pool[:0]
	noise, largeFirst := w.chance(), w.chance()/2
	for index, count := range left {
		if it := &c.items[index]; count > 0 && c.prices[index] > 0 && it.boxArea <= w.sheets[0].free {
			w.enqueue(turn{c.prices[index] / math.Pow(it.boxArea, 1-largeFirst) * (1 + noise*w.chance()), int32(index)})
		}
	}
	w.work += 40 + len(left) + 15*len(w.hand)
	for _, quit := range [2]float64{w.chance() / 2, 0} {
		for _, t := range w.hand {
			for left[t.item] > 0 {
				found := w.bestSlot(t.item, 0, 0, blinkChance)
				if found.slot == nil {
					break
				}
				row := 1
				if len(w.sheets[0].leaves) > 30 {
					row = w.row(found, left[t.item])
				}
				w.put(found, row)
				if left[t.item] -= row; w.chance() < quit {
					break
				}
			}
		}
	}
}
