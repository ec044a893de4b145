package auto

import (
	"slices"

	"nestwright/engine/lp"
)

// mostRows is how many kinds one master can take and still be solved often.
func mostRows() int {
	if lp.Backend != "Clp" {
		return gonumRows
	}
	return clpRows
}

// suitsPricing reports whether the choice among patterns matters more than
// geometry: there are many sheets, with few pieces each or few kinds in all.
func (t *team) suitsPricing() bool {
	few := t.best.items() <= pricedItems*len(t.best) && lp.Backend == "Clp"
	return t.order == nil && len(t.best) >= fewestPriced && (few || len(t.kinds) <= min(len(t.best), mostRows()))
}

// coverAll plans the best solution anew, in as many parts as the master's size
// demands, by the time the given share of the budget is spent.
func (t *team) coverAll(end, reward float64) solution {
	current := t.best
	if t.unbeatable() {
		return current
	}
	hands := t.deal(current, (len(t.kinds)+mostRows()-1)/mostRows())
	for i, hand := range hands {
		if t.spent() >= end {
			break
		}
		chosen := slices.DeleteFunc(slices.Clone(hand), (*layout).hasPins)
		pinned := slices.DeleteFunc(hand, func(l *layout) bool { return !l.hasPins() })
		others := slices.Concat(slices.Concat(hands[:i]...), slices.Concat(hands[i+1:]...), pinned)
		covered := t.cover(chosen, others, t.spent()+(end-t.spent())/float64(len(hands)-i), reward)
		if t.run.Cancelled() {
			return t.best
		}
		// New sheets for what the cover left come first in what is built.
		built := t.build(slices.Concat(covered, others), 0, false)
		covered = built[:len(built)-len(others)]
		if len(hands) > 1 && t.score(chosen).beats(t.score(covered)) {
			covered = chosen
		}
		hands[i] = slices.Concat(covered, pinned)
		current = slices.Concat(hands...)
		t.offer(current)
	}
	return current
}

// covering is one run of column generation. The first worker keeps the master
// while all look for layouts. Later, sheets are fixed a few at a time, and the
// search goes on for what is left.
type covering struct {
	*master
	market *market
	fixed  solution
	// area is that of all the pieces to cover, and step about one sheet's.
	area, step float64
	over       bool
}

// cover returns sheets for the pieces that the others leave, starting from the chosen ones.
func (t *team) cover(chosen, others solution, end, reward float64) solution {
	if len(chosen) == 0 {
		return nil
	}
	m := &master{problem: t.problem, left: t.leftBy(others), reward: reward}
	defer m.close()
	m.reset(chosen)
	c := &covering{master: m, market: &market{prices: m.pricesBySize(chosen)}, area: t.areaOf(m.left)}
	c.step = c.area / float64(len(chosen))
	begin, seen := t.spent(), 0
	work := int64(coverRound * float64(m.rows*m.rows+10000))
	for !c.over && t.spent() < 1 {
		progress, last, fresh := (t.spent()-begin)/max(end-begin, 1e-9), c.market, t.memory.since(&seen)
		if progress >= 1 {
			work = 0
		}
		t.round(work, func(i int, w *worker) {
			if i > 0 {
				w.shop(last)
			} else if c.update(w, fresh, progress); !c.over {
				w.until = max(w.until, w.sheet.Work+work/4)
				w.shop(c.market)
			}
		})
	}
	return c.fixed
}

// update takes in new layouts, fixes the sheets that are due, and sets new prices.
func (c *covering) update(w *worker, fresh []*layout, progress float64) {
	for _, l := range fresh {
		if c.wanted(l) {
			c.pool = append(c.pool, l)
		}
	}
	w.spend(30 * len(fresh))
	if len(c.columns) > mostColumns*c.rows+100 {
		c.shrink(w)
	}
	c.settle(w)
	// The last sheets of a dive have the least choice, so they get the most time.
	share := max(0, (1-progress)/(1-rootShare))
	if due := c.area * share * share; c.solved && (c.areaOf(c.left) > due+c.step/2 || progress >= 1) {
		// However late it is, fixing all at once would leave too much over.
		taken := c.fix(max(due, 0.7*c.areaOf(c.left)), w)
		if c.fixed = append(c.fixed, taken...); len(taken) == 0 || c.areaOf(c.left) == 0 {
			c.over = true
			return
		}
		c.settle(w)
	}
	if c.over = !c.solved; !c.over {
		c.market = c.publish(c.market)
	}
}

func (c *covering) settle(w *worker) {
	const solves = 3
	for k := 0; k < solves && c.solve(w); k++ {
	}
}
