package auto

import (
	"fmt"
	"slices"

	"nestwright/engine/internal/collide"
)

func (t *team) eliminate(end float64) {
	w := t.workers[0]
	at := t.emptiest(t.best)
	weak, rest := t.best[at], slices.Delete(slices.Clone(t.best), at, at+1)
	if len(rest) == 0 {
		return
	}
	for i, l := range rest {
		if i == 0 {
			w.sheet.Load(t.stocks[l.stock].room, l.items)
		} else {
			w.sheet.AddRoom(t.stocks[l.stock].room, l.items)
		}
	}
	for _, item := range weak.items {
		w.sheet.Insert(item.Body, item.Tag, nil)
	}
	least, n := 1e9, 0
	for w.spent() < end {
		o, clear := w.sheet.Separate(collide.Effort{Patience: int(knob("EPAT", 200)), Strikes: int(knob("ESTR", 3))})
		least, n = min(least, o), n+1
		if clear {
			for i, l := range rest {
				rest[i] = t.newLayout(l.stock, w.sheet.ItemsIn(i))
			}
			t.offer(rest)
			break
		}
	}
	fmt.Printf("[%.2f %.1f %d] ", w.spent(), least*1000, n)
}
