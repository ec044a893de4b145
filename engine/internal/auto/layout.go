package auto

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/collide"
	"nestwright/engine/model"
)

// load sums up a set of copies on a kind of sheet.
type load struct {
	stock             int
	area, bulk, worth float64
	// key names the set and the stock, whatever the order.
	key uint64
}

// layout is one sheet whose items are clear of each other. It never changes,
// so plans and workers share it. An item's tag is its kind.
type layout struct {
	load
	items []collide.Item
}

func (p *problem) emptyLoad(stock int) load { return load{stock: stock, key: p.stocks[stock].key} }

func (l *load) add(k *kind) {
	l.area, l.bulk, l.worth, l.key = l.area+k.area, l.bulk+k.bulk, l.worth+k.worth, l.key+k.key
}

func (l *load) remove(k *kind) {
	l.area, l.bulk, l.worth, l.key = l.area-k.area, l.bulk-k.bulk, l.worth-k.worth, l.key-k.key
}

// onStock is the same copies on another kind of sheet.
func (p *problem) onStock(l load, stock int) load {
	l.key += p.stocks[stock].key - p.stocks[l.stock].key
	l.stock = stock
	return l
}

func (p *problem) newLayout(stock int, items []collide.Item) *layout {
	l := &layout{p.emptyLoad(stock), items}
	for _, item := range items {
		l.add(&p.kinds[item.Tag])
	}
	return l
}

func (p *problem) use(l load) float64 { return l.area / p.stocks[l.stock].area }

func (l *layout) hasPins() bool {
	return slices.ContainsFunc(l.items, func(item collide.Item) bool { return item.Pinned })
}

// mayShare reports whether materials and the limit on types let kinds share a sheet.
func (p *problem) mayShare(items []collide.Item, more ...int32) bool {
	if !p.restricted {
		return true
	}
	var store [16]int
	material, pieces, limit := "", store[:0], p.job.Rules.MaxTypesPerSheet
	admit := func(kind int32) bool {
		piece := p.kinds[kind].piece()
		if limit > 0 && !slices.Contains(pieces, piece) {
			pieces = append(pieces, piece)
		}
		own := p.job.Pieces[piece].Material
		material = cmp.Or(material, own)
		return len(pieces) <= limit && model.MaterialsAgree(material, own)
	}
	return !slices.ContainsFunc(items, func(item collide.Item) bool { return !admit(item.Tag) }) &&
		!slices.ContainsFunc(more, func(kind int32) bool { return !admit(kind) })
}

// solution is the sheets of a plan in cutting order.
type solution []*layout

func (s solution) items() (n int) {
	for _, l := range s {
		n += len(l.items)
	}
	return n
}

// score ranks solutions as the contract does, up to the remnant.
type score struct{ placed, cost, fill float64 }

func (p *problem) score(sheets solution) (s score) {
	for _, l := range sheets {
		use := p.use(l.load)
		s.placed, s.cost, s.fill = s.placed+l.area, s.cost+p.stocks[l.stock].price, s.fill+use*use/float64(len(sheets))
	}
	return s
}

func (s score) beats(t score) bool {
	const rounding = 1e-10
	for _, pair := range [3][2]float64{{s.placed, t.placed}, {-s.cost, -t.cost}, {s.fill, t.fill}} {
		if math.Abs(pair[0]-pair[1]) > rounding*math.Abs(pair[1]) {
			return pair[0] > pair[1]
		}
	}
	return false
}

// supply is what may be cut, and from what.
type supply struct{ copies, sheets []int }

// leftBy returns the copies and the stock that the sheets leave.
func (p *problem) leftBy(sheets solution) supply {
	left := supply{make([]int, len(p.kinds)), make([]int, len(p.stocks))}
	for i := range p.kinds {
		if k := &p.kinds[i]; k.fitsAny() || k.pin != nil {
			left.copies[i] = k.count
		}
	}
	for i := range p.stocks {
		left.sheets[i] = p.stocks[i].quantity
	}
	for _, l := range sheets {
		left.take(l, 1)
	}
	return left
}

func (s supply) clone() supply { return supply{slices.Clone(s.copies), slices.Clone(s.sheets)} }

func (s supply) take(l *layout, times int) {
	s.sheets[l.stock] -= times
	for _, item := range l.items {
		s.copies[item.Tag] -= times
	}
}

// takeIfLeft takes a layout if there is stock for it and all its copies are wanted.
func (s supply) takeIfLeft(l *layout) bool {
	s.take(l, 1)
	if s.sheets[l.stock] < 0 || slices.ContainsFunc(l.items, func(item collide.Item) bool { return s.copies[item.Tag] < 0 }) {
		s.take(l, -1)
		return false
	}
	return true
}

func (p *problem) emptiest(sheets solution) int {
	at := 0
	for i, l := range sheets {
		if p.use(l.load) < p.use(sheets[at].load) {
			at = i
		}
	}
	return at
}

func (p *problem) keepsOrder(sheets solution) bool {
	if p.order == nil {
		return true
	}
	pieces := make([][]int, len(sheets))
	for i, l := range sheets {
		for _, item := range l.items {
			pieces[i] = append(pieces[i], p.kinds[item.Tag].piece())
		}
	}
	return p.order.Keeps(pieces)
}
