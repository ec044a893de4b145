package auto

import (
	"slices"

	"nestwright/engine/internal/collide"
)

// mergeLastTwo tries at length to get a plan of two sheets onto one. Exchanges
// give each try only a moment, which is too little to solve a tight puzzle.
func (t *team) mergeLastTwo(end float64) {
	if len(t.best) != 2 {
		return
	}
	weak := t.emptiest(t.best)
	host, guests := t.best[1-weak], t.best[weak]
	s, kinds := t.stocks[host.stock], []int32{}
	for _, item := range guests.items {
		if item.Pinned || !t.kinds[item.Tag].fits[host.stock] {
			return
		}
		kinds = append(kinds, item.Tag)
	}
	if host.bulk+guests.bulk > min(s.capacity, host.bulk+mergeReach*s.capacity) || !t.mayShare(host.items, kinds...) {
		return
	}
	merged := make([]*layout, len(t.workers))
	for t.spent() < end && len(t.best) == 2 {
		t.round(roundWork, func(i int, w *worker) {
			w.sheet.Load(s.room, host.items)
			for _, kind := range kinds {
				if !w.sheet.Insert(t.kinds[kind].body, kind, nil) {
					w.spend(roundWork)
					return
				}
			}
			for w.busy() && merged[i] == nil {
				w.spend(workTry)
				if _, clear := w.sheet.Separate(collide.Effort{Patience: squeezePatience, Strikes: squeezeStrikes}); clear {
					merged[i] = t.newLayout(host.stock, w.sheet.Items())
				}
			}
		})
		if i := slices.IndexFunc(merged, func(l *layout) bool { return l != nil }); i >= 0 {
			t.adopt(solution{merged[i]})
		}
	}
}
