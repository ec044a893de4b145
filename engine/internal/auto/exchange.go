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
	loose        []int32
	lean         float64
	heat         float64
	best         solution
	record       score
	giver, taker change
}

func (w *worker) newExchanger(sheets solution, left supply) *exchanger {
	e := &exchanger{worker: w, sheets: slices.Clone(sheets), stock: slices.Clone(left.sheets), best: sheets, record: w.score(sheets)}
	for kind, copies := range left.copies {
		for range copies {
			e.loose = append(e.loose, int32(kind))
		}
	}
	return e
}

func (p *exchanger) energy(l load, count int) float64 {
	if count == 0 {
		return 0
	}
	use := (l.area + p.lean*(l.worth-l.area)) / p.stocks[l.stock].area
	return p.stocks[l.stock].price * (1 - fillReward*use*use)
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

// pickOut takes out up to n loose items that lie near each other.
func (w *worker) pickOut(c *change, n int) {
	items := c.base.items
	for n = min(n, len(items)); n > 0; n-- {
		pick, least := -1, math.Inf(1)
		for range 1 + len(c.out)*len(items)/3 {
			i, distance := w.rng.IntN(len(items)), 0.0
			if len(c.out) > 0 {
				distance = items[i].At.Sub(items[c.out[0]].At).Length()
			}
			if distance < least && !items[i].Pinned && !slices.Contains(c.out, i) {
				pick, least = i, distance
			}
			w.spend(8)
		}
		if pick >= 0 {
			w.takeOut(c, pick)
		}
	}
}

// restock moves a change to the cheaper of two random stocks that could hold it.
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

// apply proves the changes, hardest first, and puts them in their places. A
// place past the last sheet opens a new one.
func (e *exchanger) apply(places []int, changes ...*change) (tested, done bool) {
	var layouts [2]*layout
	for i, c := range changes {
		worthTrying := true
		if c.count() == 0 {
			layouts[i] = &layout{load: e.emptyLoad(c.stock)}
		} else if layouts[i], worthTrying = e.weigh(c); !worthTrying {
			return false, false
		}
	}
	if !e.inStock(changes) || !e.inOrder(places, changes) {
		return false, false
	}
	for i, c := range changes {
		if layouts[i] == nil {
			if layouts[i] = e.prove(c); layouts[i] == nil {
				return true, false
			}
		}
	}
	e.countStock(changes, 1)
	for i, at := range places {
		if at == len(e.sheets) {
			e.sheets = append(e.sheets, nil)
		}
		e.sheets[at] = layouts[i]
	}
	e.sheets = slices.DeleteFunc(e.sheets, func(l *layout) bool { return len(l.items) == 0 })
	e.spend(10 * len(e.sheets))
	if s := e.score(e.sheets); s.beats(e.record) {
		e.best, e.record = slices.Clone(e.sheets), s
	}
	return true, true
}

func (e *exchanger) countStock(changes []*change, sign int) {
	for _, c := range changes {
		e.stock[c.base.stock] += sign * min(1, len(c.base.items))
		e.stock[c.stock] -= sign * min(1, c.count())
	}
}

func (e *exchanger) inStock(changes []*change) bool {
	e.countStock(changes, 1)
	defer e.countStock(changes, -1)
	return !slices.ContainsFunc(changes, func(c *change) bool { return e.stock[c.stock] < 0 })
}

func (e *exchanger) inOrder(places []int, changes []*change) bool {
	if e.order == nil {
		return true
	}
	pieces := make([][]int, len(e.sheets)+1)
	for at := range pieces {
		c := &change{base: &layout{}}
		if i := slices.Index(places, at); i >= 0 {
			c = changes[i]
		} else if at < len(e.sheets) {
			c.base = e.sheets[at]
		}
		for i, item := range c.base.items {
			if !slices.Contains(c.out, i) {
				pieces[at] = append(pieces[at], e.kinds[item.Tag].piece())
			}
		}
		for _, kind := range c.in {
			pieces[at] = append(pieces[at], e.kinds[kind].piece())
		}
		e.spend(100 + 40*len(pieces[at]))
	}
	return e.order.Keeps(pieces)
}
