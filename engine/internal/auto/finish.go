package auto

import "nestwright/engine/internal/collide"

// finish tidies every sheet and works on the remnant, until the given share of
// the budget is spent.
func (t *team) finish(end float64) {
	if len(t.best) == 0 {
		return
	}
	// Repeated sheets share a layout, and should go on doing so.
	var distinct solution
	index := map[*layout]int{}
	for _, l := range t.best {
		if _, seen := index[l]; !seen {
			index[l], distinct = len(distinct), append(distinct, l)
		}
	}
	t.round(0, func(i int, w *worker) {
		for at := i; at < len(distinct) && !w.stopped(); at += len(t.workers) {
			distinct[at] = w.tidy(distinct[at])
		}
	})
	for at, l := range t.best {
		t.best[at] = distinct[index[l]]
	}
	at := t.emptiest(t.best)
	t.alone(func(w *worker) { t.best[at] = w.repack(t.best[at]) })
	t.squeezeEmptiest(end)
	if !t.run.Cancelled() {
		t.alone(func(w *worker) { t.best[at] = w.tidy(t.best[at]) })
	}
}

func (w *worker) tidy(l *layout) *layout {
	if len(l.items) > collide.MaxItems {
		return l
	}
	if w.sheet.Load(w.stocks[l.stock].room, l.items); !w.sheet.Tidy() {
		return l
	}
	tidied := w.newLayout(l.stock, w.sheet.Items())
	if w.taken(tidied) > w.taken(l)+touching {
		return l
	}
	return tidied
}

// repack lays a sheet's pieces anew from the left, since exchanges scatter them.
func (w *worker) repack(l *layout) *layout {
	if l.hasPins() || len(l.items) > collide.MaxItems {
		return l
	}
	b := builder{worker: w, left: supply{make([]int, len(w.kinds)), make([]int, len(w.stocks))}}
	b.left.take(l, -1)
	b.enqueue()
	if anew := b.fill(&layout{load: w.emptyLoad(l.stock)}); anew.key == l.key && w.taken(anew) < w.taken(l) {
		return anew
	}
	return l
}

// taken is the share of a sheet that is left after its best straight cut.
func (p *problem) taken(l *layout) float64 {
	return min(p.share(l.stock, l.items, alongX), p.share(l.stock, l.items, alongY))
}

// share is the part of a sheet that items take along an axis.
func (p *problem) share(stock int, items []collide.Item, a axis) float64 {
	box := p.stocks[stock].room.Box
	return a.reach(items) / (*a.of(&box.Max) + *a.of(&box.Min))
}
