package auto

import (
	"math"
	"slices"
)

// exchangeUntil anneals a solution until the given share of the budget is
// spent. warmth scales the heat that it starts from.
func (t *team) exchangeUntil(current solution, end, warmth float64) {
	begin, tries := t.spent(), t.tries()
	for t.spent() < end && !t.unbeatable() {
		progress := (t.spent() - begin) / (end - begin)
		now := t.climate(float64(t.tries()-tries)/max(progress, 1e-9), progress, warmth)
		if t.order == nil && len(current) >= sheetsPerWorker*len(t.workers) {
			current = t.exchangeApart(current, now)
		} else {
			current = t.exchangeAlongside(current, now)
		}
	}
}

func (t *team) tries() (n int) {
	for _, w := range t.workers {
		n += w.tries
	}
	return n
}

// climate is the annealing's state: its heat, and how far it leans from the
// pieces' areas to their worth.
type climate struct{ heat, lean float64 }

// climate cools as the annealing goes. Heat is in step with how much of a
// sheet one piece is, and higher when there will be many tries for each piece.
func (t *team) climate(tries, progress, warmth float64) climate {
	items := float64(1 + t.best.items())
	plenty := tries / items / usualTries
	hottest := min(mostHeat, usualHeat*min(plenty, math.Pow(plenty, heatGrowth)))
	piece := t.record.cost * min(1/items, coarsestPiece/float64(max(1, len(t.best))))
	return climate{
		heat: hottest * math.Pow(warmth, 1-progress) * math.Pow(cooling, progress) * piece,
		lean: warmth * max(0, min(1, (0.85-progress)*4)),
	}
}

// exchangeApart deals the sheets out among the workers.
func (t *team) exchangeApart(current solution, now climate) solution {
	left, n := t.leftBy(current), len(t.workers)
	hands := t.deal(current, n)
	exchangers := make([]*exchanger, n)
	t.round(roundWork, func(i int, w *worker) {
		exchangers[i] = w.newExchanger(hands[i], left.share(i, n), now)
		exchangers[i].anneal()
	})
	var best, next solution
	for _, e := range exchangers {
		best, next = append(best, e.best...), append(next, e.sheets...)
	}
	t.offer(best)
	return next
}

func (t *team) deal(sheets solution, hands int) []solution {
	sheets = slices.Clone(sheets)
	t.workers[0].rng.Shuffle(len(sheets), func(a, b int) { sheets[a], sheets[b] = sheets[b], sheets[a] })
	dealt := make([]solution, hands)
	for i, l := range sheets {
		dealt[i%hands] = append(dealt[i%hands], l)
	}
	return dealt
}

// share is the i-th of n nearly equal parts of a supply.
func (s supply) share(i, n int) supply {
	part := s.clone()
	for _, counts := range [2][]int{part.copies, part.sheets} {
		for k, count := range counts {
			counts[k] = (count + (i+k)%n) / n
		}
	}
	return part
}

// exchangeAlongside gives every worker all sheets, and goes on from the best outcome.
func (t *team) exchangeAlongside(current solution, now climate) solution {
	left := t.leftBy(current)
	exchangers := make([]*exchanger, len(t.workers))
	t.round(roundWork, func(i int, w *worker) {
		exchangers[i] = w.newExchanger(current, left, now)
		exchangers[i].anneal()
	})
	current = exchangers[0].sheets
	for _, e := range exchangers {
		t.offer(e.best)
		if t.score(e.sheets).beats(t.score(current)) {
			current = e.sheets
		}
	}
	return current
}

// unbeatable reports whether no exchange can help: all is placed, and on one
// sheet of the cheapest stock or on sheets without waste.
func (t *team) unbeatable() bool {
	left := t.leftBy(t.best)
	if slices.ContainsFunc(left.copies, func(copies int) bool { return copies > 0 }) {
		return false
	}
	if len(t.best) == 0 {
		return true
	}
	for s, other := range t.stocks {
		first := t.best[0]
		if len(t.best) == 1 && (s == first.stock || left.sheets[s] == 0 || other.price >= t.stocks[first.stock].price) {
			continue
		}
		if slices.ContainsFunc(t.best, func(l *layout) bool {
			own := t.stocks[l.stock]
			return l.bulk < fullSheet*own.capacity || other.price/other.capacity < fullSheet*own.price/own.capacity
		}) {
			return false
		}
	}
	return true
}
