package auto

import (
	"math"
	"slices"
)

// exchanger anneals a set of sheets by moving and swapping pieces between two
// of them at a time. Fuller sheets count for more than their share, which
// drains the weakest until it can go.
type exchanger struct {
	*worker
	sheets solution
	// stock counts the sheets that it may still open.
	stock []int
	// loose lists copies that are on no sheet.
	loose []int32
	climate
	best         solution
	record       score
	giver, taker change
}

func (w *worker) newExchanger(sheets solution, left supply, now climate) *exchanger {
	e := &exchanger{worker: w, climate: now, sheets: slices.Clone(sheets), stock: slices.Clone(left.sheets), best: sheets, record: w.score(sheets)}
	for kind, copies := range left.copies {
		for range copies {
			e.loose = append(e.loose, int32(kind))
		}
	}
	return e
}

func (e *exchanger) energy(l load, count int) float64 {
	if count == 0 {
		return 0
	}
	use := (l.area + e.lean*(l.worth-l.area)) / e.stocks[l.stock].area
	return e.stocks[l.stock].price * (1 - fillReward*use*use)
}

// anneal works until the round ends.
func (e *exchanger) anneal() {
	for e.busy() {
		for range 16 {
			e.spend(120)
			if e.step() {
				break
			}
		}
	}
}

// step proposes one move, and reports whether it came to a geometric test.
func (e *exchanger) step() bool {
	if len(e.loose) > 0 && (len(e.sheets) < 2 || e.rng.IntN(2) == 0) {
		return e.placeLoose()
	}
	if len(e.sheets) == 0 {
		return true
	}
	from, to := e.weakSheet(), e.rng.IntN(len(e.sheets))
	if e.order != nil {
		// Stack order rarely lets a piece go far.
		to = min(len(e.sheets)-1, max(0, from+e.rng.IntN(7)-3))
	}
	e.giver.begin(e.sheets[from])
	mixed := len(e.stocks) > 1
	switch {
	case from != to:
		e.taker.begin(e.sheets[to])
	case mixed && e.rng.IntN(2) == 0:
		to = len(e.sheets)
		e.taker.begin(&layout{load: e.emptyLoad(e.rng.IntN(len(e.stocks)))})
	case mixed:
		e.restock(&e.giver)
		return e.settle([]int{from}, &e.giver)
	default:
		return false
	}
	e.pickOut(&e.giver, 1+e.rng.IntN(5)/4)
	e.pickOut(&e.taker, [...]int{0, 0, 1, 1, 1, 1, 2, 2, 2, 3}[e.rng.IntN(10)])
	for _, i := range e.giver.out {
		e.putIn(&e.taker, e.giver.base.items[i].Tag)
	}
	for _, i := range e.taker.out {
		e.putIn(&e.giver, e.taker.base.items[i].Tag)
	}
	if e.giver.key == e.giver.base.key || e.giver.key == e.taker.base.key {
		return false
	}
	if mixed {
		for _, c := range [2]*change{&e.giver, &e.taker} {
			if e.rng.IntN(2) == 0 {
				e.restock(c)
			}
		}
	}
	if e.giver.bulk/e.stocks[e.giver.stock].capacity > e.taker.bulk/e.stocks[e.taker.stock].capacity {
		return e.settle([]int{from, to}, &e.giver, &e.taker)
	}
	return e.settle([]int{to, from}, &e.taker, &e.giver)
}

func (e *exchanger) weakSheet() int {
	at := e.rng.IntN(len(e.sheets))
	for range e.rng.IntN(weakDraws) {
		if other := e.rng.IntN(len(e.sheets)); e.use(e.sheets[other].load) < e.use(e.sheets[at].load) {
			at = other
		}
	}
	return at
}

// restock moves a change to the cheapest of a few random stocks that could hold it.
func (e *exchanger) restock(c *change) {
	best := -1
	for range 3 {
		s := e.rng.IntN(len(e.stocks))
		if c.bulk <= e.stocks[s].capacity && e.stock[s] > 0 && (best < 0 || e.stocks[s].price < e.stocks[best].price) {
			best = s
		}
	}
	if best >= 0 {
		c.load = e.onStock(c.load, best)
	}
}

// placeLoose puts a loose copy on a sheet, in place of smaller ones if need be.
func (e *exchanger) placeLoose() bool {
	pick, to := e.rng.IntN(len(e.loose)), e.rng.IntN(len(e.sheets)+1)
	if to < len(e.sheets) {
		e.taker.begin(e.sheets[to])
	} else {
		e.taker.begin(&layout{load: e.emptyLoad(e.rng.IntN(len(e.stocks)))})
	}
	c := &e.taker
	e.pickOut(c, e.rng.IntN(3))
	e.putIn(c, e.loose[pick])
	if len(e.stocks) > 1 && e.rng.IntN(4) == 0 {
		e.restock(c)
	}
	if c.key == c.base.key || c.area < c.base.area+e.heat*e.stocks[c.stock].area*math.Log(e.rng.Float64()) {
		return false
	}
	tested, done := e.apply([]int{to}, c)
	if done {
		e.loose = slices.Delete(e.loose, pick, pick+1)
		for _, i := range c.out {
			e.loose = append(e.loose, c.base.items[i].Tag)
		}
	}
	return tested
}

// settle draws the annealing's verdict first, so that only changes that would
// be accepted are tested.
func (e *exchanger) settle(places []int, changes ...*change) (tested bool) {
	rise := 0.0
	for _, c := range changes {
		rise += e.energy(c.load, c.count()) - e.energy(c.base.load, len(c.base.items))
	}
	if rise > 0 && rise > -e.heat*math.Log(e.rng.Float64()) || changes[0].key == changes[0].base.key {
		return false
	}
	tested, _ = e.apply(places, changes...)
	return tested
}
