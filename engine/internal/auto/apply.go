package auto

import "slices"

// apply proves the changes, hardest first, and puts them in their places. A
// place past the last sheet opens a new one.
func (e *exchanger) apply(places []int, changes ...*change) (tested, done bool) {
	var layouts [2]*layout
	for i, c := range changes {
		var worthTrying bool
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
