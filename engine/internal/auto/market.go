package auto

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// market is a read-only picture of the master, from which workers look for
// layouts that are worth more than they cost.
type market struct {
	prices
	copies []int
	// ranked lists the wanted kinds by rising price.
	ranked []int32
	bases  []*layout
	reward float64
}

// publish blends the master's prices into the last market's. Raw duals swing
// from one extreme to another, and would send the search after mirages.
func (m *master) publish(last *market) *market {
	next := &market{
		prices: prices{make([]float64, len(m.kinds)), m.exact.stocks},
		copies: slices.Clone(m.left.copies), reward: m.reward,
	}
	for kind, copies := range m.left.copies {
		if copies > 0 {
			next.kinds[kind] = smoothing*last.kinds[kind] + (1-smoothing)*min(1, m.exact.kinds[kind])
			next.ranked = append(next.ranked, int32(kind))
		}
	}
	slices.SortStableFunc(next.ranked, func(a, b int32) int { return cmp.Compare(next.kinds[a], next.kinds[b]) })
	for _, i := range m.used() {
		next.bases = append(next.bases, m.columns[i])
	}
	return next
}

// pricesBySize shares out the cost of a solution by the pieces' sizes.
func (m *master) pricesBySize(sheets solution) prices {
	cost, size := 0.0, 0.0
	for _, l := range sheets {
		cost += m.cost(l.load)
		for _, item := range l.items {
			size += m.kinds[item.Tag].size
		}
	}
	at := prices{kinds: make([]float64, len(m.kinds))}
	for kind := range at.kinds {
		at.kinds[kind] = m.kinds[kind].size * cost / size
	}
	return at
}

// shop walks from layouts in use to richer ones until the round ends.
func (w *worker) shop(m *market) {
	var c change
	for len(m.ranked) > 0 && len(m.bases) > 0 && w.busy() {
		base := m.bases[w.rng.IntN(len(m.bases))]
		for range shopWalk {
			w.spend(150)
			if !w.enrich(&c, base, m) {
				continue
			}
			l, worthTrying := w.weigh(&c)
			if worthTrying && l == nil {
				l = w.prove(&c)
			}
			if l != nil {
				base = l
			}
			if w.sheet.Work >= w.until {
				return
			}
		}
	}
}

// enrich proposes a change that makes the layout worth a little more: much
// more would hardly fit, or the prices would already be lower.
func (w *worker) enrich(c *change, base *layout, m *market) bool {
	c.begin(base)
	w.pickOut(c, [...]int{0, 1, 1, 1, 1, 2, 2, 3}[w.rng.IntN(8)])
	if len(w.stocks) > 1 && w.rng.IntN(4) == 0 {
		c.load = w.onStock(c.load, w.rng.IntN(len(w.stocks)))
	}
	cost := func(l load) float64 {
		use := min(1, w.use(l))
		return w.stocks[l.stock].price*(1-m.reward*use*use) + m.stocks[l.stock]
	}
	worth, kept := 0.0, 0.0
	for i, item := range base.items {
		if worth += m.kinds[item.Tag]; !slices.Contains(c.out, i) {
			kept += m.kinds[item.Tag]
		}
	}
	price := w.stocks[c.stock].price
	gain := min(shopGreed*price, (worth-cost(base.load))*price/w.stocks[base.stock].price)
	// The cost depends on what comes in; the base's fill is the best guess.
	full := c.load
	full.area = w.use(base.load) * w.stocks[c.stock].area
	need := cost(full) + gain + price*(-shopStep*math.Log(w.rng.Float64())-shopSlack) - kept
	for more := w.rng.IntN(2 + len(c.out)/2); need > 0 && len(c.in) < 4; more-- {
		at := sort.Search(len(m.ranked), func(i int) bool { return m.kinds[m.ranked[i]] >= need })
		if at > 0 && (more > 0 || at == len(m.ranked)) {
			at = w.rng.IntN(at)
		} else {
			at = min(len(m.ranked)-1, at+w.rng.IntN(2))
		}
		kind := m.ranked[at]
		w.putIn(c, kind)
		if need -= m.kinds[kind]; c.copiesOf(kind) > m.copies[kind] {
			return false
		}
	}
	return need <= 0 && c.key != base.key && c.count() > 0
}
