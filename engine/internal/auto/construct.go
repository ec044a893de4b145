package auto

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackrule"
	"nestwright/engine/model"
)

// builder fills one sheet after another, largest pieces first.
type builder struct {
	*worker
	left supply
	// queue lists the kinds that are left, largest first.
	queue    []int32
	progress *stackrule.Progress
	sheets   solution
	// liking, if set, scales what each stock seems to be worth.
	liking []float64
	// watch, if set, sees the sheets so far and the one being filled.
	watch func(snapshot func() solution)
}

// build completes a partial solution, of which the first open sheets may take
// more, and offers it.
func (t *team) build(start solution, open int, watched bool) (built solution) {
	t.alone(func(w *worker) {
		b := builder{worker: w, left: t.leftBy(start)}
		if watched {
			b.watch = func(snapshot func() solution) { t.run.Show(func() *model.Plan { return t.plan(snapshot()) }) }
		}
		built = slices.Concat(b.complete(start[:open]), start[open:])
	})
	t.offer(built)
	return built
}

// tryOtherStock starts a few short searches from plans that favour other kinds
// of sheet. Exchanges seldom get from one large sheet to several small ones.
func (t *team) tryOtherStock(pinned solution) {
	if len(t.stocks) < 2 || t.order != nil {
		return
	}
	for end := t.spent() + stockTrials*stockTrialShare; t.spent() < min(end, 1) && !t.unbeatable(); {
		var built solution
		trialEnd := t.spent() + stockTrialShare
		t.alone(func(w *worker) {
			b := builder{worker: w, left: t.leftBy(pinned), liking: make([]float64, len(t.stocks))}
			for s := range b.liking {
				b.liking[s] = 1 + w.rng.Float64()
			}
			built = b.complete(pinned)
		})
		t.offer(built)
		t.exchangeUntil(built, trialEnd, polishWarmth)
	}
}

// addExtras fills the spare room of each sheet with more copies.
func (t *team) addExtras() {
	t.alone(func(w *worker) {
		// No sheet is opened for them, and no order is much more than doubled.
		spare := supply{make([]int, len(t.kinds)), make([]int, len(t.stocks))}
		for i, k := range t.kinds {
			if t.job.Pieces[k.piece()].Stack == 0 {
				spare.copies[i] = max(k.count, fewestExtras)
			}
		}
		b := builder{worker: w, left: spare}
		b.enqueue()
		t.adopt(b.topUp(t.best))
	})
}

// hurried says that time is up, so that only what takes no time may be done.
func (b *builder) hurried() bool { return b.run.Stopped() }

// complete adds what is left to the given sheets and to new ones, as far as
// stock allows, and takes it from left.
func (b *builder) complete(start solution) solution {
	b.enqueue()
	if b.order == nil {
		b.sheets = b.topUp(start)
	} else {
		b.sheets, b.progress = slices.Clone(start), b.order.Start()
		for _, l := range start {
			b.advance(l)
		}
	}
	for len(b.queue) > 0 && !b.run.Cancelled() {
		l := b.bestNewSheet()
		if l == nil {
			break
		}
		for b.left.takeIfLeft(l) {
			b.sheets = append(b.sheets, l)
			if b.advance(l); b.order != nil {
				break
			}
		}
		b.prune()
	}
	return b.sheets
}

func (b *builder) enqueue() {
	for i, copies := range b.left.copies {
		if copies > 0 && b.kinds[i].pin == nil {
			b.queue = append(b.queue, int32(i))
		}
	}
	slices.SortFunc(b.queue, func(x, y int32) int {
		// Only the first column has a left edge to offer.
		return cmp.Or(trueFirst(b.kinds[x].body.LeftEdge, b.kinds[y].body.LeftEdge), b.largerFirst(x, y))
	})
	b.spend(100 * len(b.queue))
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// topUp adds what it can to each of the sheets.
func (b *builder) topUp(sheets solution) solution {
	b.sheets = slices.Clone(sheets)
	for i := 0; i < len(sheets) && len(b.queue) > 0 && !b.hurried(); i++ {
		b.left.take(sheets[i], -1)
		b.sheets[i] = b.fill(sheets[i])
		b.left.take(b.sheets[i], 1)
		b.prune()
	}
	return b.sheets
}

func (b *builder) prune() {
	b.queue = slices.DeleteFunc(b.queue, func(kind int32) bool { return b.left.copies[kind] <= 0 })
	b.spend(2 * len(b.queue))
}

func (b *builder) advance(l *layout) {
	for i := 0; b.order != nil && i < len(l.items); i++ {
		b.progress.Add(b.order.StackOf(b.kinds[l.items[i].Tag].piece()))
	}
}

// bestNewSheet fills the likeliest kinds of stock and returns the best buy.
func (b *builder) bestNewSheet() *layout {
	var choices []int
	for s := range b.stocks {
		if b.left.sheets[s] > 0 {
			choices = append(choices, s)
		}
	}
	takesLargest := b.kinds[b.queue[0]].fits
	slices.SortStableFunc(choices, func(x, y int) int {
		return cmp.Or(trueFirst(takesLargest[x], takesLargest[y]), cmp.Compare(b.stocks[x].price/b.stocks[x].area, b.stocks[y].price/b.stocks[y].area))
	})
	var best *layout
	worth := func(l *layout) float64 {
		if b.liking != nil {
			return b.liking[l.stock] * l.area / b.stocks[l.stock].price
		}
		return l.area / b.stocks[l.stock].price
	}
	for n, s := range choices {
		if best != nil && (n >= stocksTried || takesLargest[best.stock] && !takesLargest[s] || b.hurried()) {
			break
		}
		l := b.fill(&layout{load: b.emptyLoad(s)})
		if len(l.items) > 0 && (best == nil || worth(l) > worth(best)) {
			best = l
		}
	}
	return best
}
