package auto

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/lp"
)

// master is the linear program that covers the wanted copies with known
// layouts at the least cost, in fractions of sheets.
type master struct {
	*problem
	left  supply
	model *lp.Model
	// kindRow and stockRow give rows, or −1. The first columns leave a copy unplaced.
	kindRow, stockRow []int
	rows, excuses     int
	columns           []*layout
	inModel           map[uint64]bool
	// pool holds every layout that might help.
	pool []*layout
	// reward is what a full sheet saves of its price.
	reward float64
	// values holds how much of each column is used.
	values []float64
	exact  prices
	solved bool
}

// prices are what a copy of each kind is worth, and the scarcity of each stock.
type prices struct{ kinds, stocks []float64 }

func (m *master) cost(l load) float64 {
	use := m.use(l)
	return m.stocks[l.stock].price * (1 - m.reward*use*use)
}

// loss is the layout's reduced cost: negative if it is worth more than it costs.
func (m *master) loss(l *layout, at prices) float64 {
	loss := m.cost(l.load) + at.stocks[l.stock]
	for i := range l.items {
		loss -= at.kinds[l.items[i].Tag]
	}
	return loss
}

// reset makes a new program for what is left, of the given columns.
func (m *master) reset(columns []*layout) {
	m.close()
	m.model, m.columns, m.inModel, m.rows = &lp.Model{}, nil, map[uint64]bool{}, 0
	m.kindRow, m.stockRow = slices.Repeat([]int{-1}, len(m.kinds)), slices.Repeat([]int{-1}, len(m.stocks))
	copies := 0
	for kind, wanted := range m.left.copies {
		if wanted > 0 {
			m.kindRow[kind], copies = m.model.AddRow(float64(wanted), math.Inf(1)), copies+wanted
			m.model.AddColumn(excusePrice*(1+m.kinds[kind].area), 0, math.Inf(1), lp.Entry{Index: m.rows, Value: 1})
			m.rows++
		}
	}
	m.excuses = m.rows
	for stock, inStock := range m.left.sheets {
		if inStock < copies {
			m.stockRow[stock] = m.model.AddRow(math.Inf(-1), float64(inStock))
			m.rows++
		}
	}
	for _, l := range columns {
		m.add(l)
	}
}

func (m *master) close() {
	if m.model != nil {
		m.model.Close()
	}
}

func (m *master) add(l *layout) {
	if l = m.trim(l); len(l.items) == 0 || m.inModel[l.key] {
		return
	}
	entries := make([]lp.Entry, 0, len(l.items)+1)
	for _, item := range l.items {
		entries = append(entries, lp.Entry{Index: m.kindRow[item.Tag], Value: 1})
	}
	if row := m.stockRow[l.stock]; row >= 0 {
		entries = append(entries, lp.Entry{Index: row, Value: 1})
	}
	m.model.AddColumn(m.cost(l.load), 0, math.Inf(1), entries...)
	m.columns, m.inModel[l.key] = append(m.columns, l), true
}

// trim returns the layout without the copies that are not wanted.
func (m *master) trim(l *layout) *layout {
	surplus := false
	for _, item := range l.items {
		m.left.copies[item.Tag]--
		surplus = surplus || m.left.copies[item.Tag] < 0
	}
	kept := l.items[:0:0]
	for _, item := range l.items {
		if m.left.copies[item.Tag]++; surplus && m.left.copies[item.Tag] > 0 {
			kept = append(kept, item)
		}
	}
	if !surplus {
		return l
	}
	return m.newLayout(l.stock, kept)
}

// solve brings in the pool's most promising layouts and solves again. It
// reports whether any was worth bringing in.
func (m *master) solve(w *worker) bool {
	had := len(m.columns)
	if m.solved {
		for _, l := range m.cheapest(m.pool, -1e-6, 20+m.rows/2, w) {
			m.add(l)
		}
		if len(m.columns) == had {
			return false
		}
	}
	status := lp.Stopped
	for status == lp.Stopped && !w.stopped() {
		status = m.model.Primal(pivotsAtOnce())
		w.spend(m.solveWork())
	}
	if m.solved = status == lp.Optimal; !m.solved {
		return false
	}
	m.values = slices.Clone(m.model.Values()[m.excuses:])
	duals := m.model.Duals()
	m.exact = prices{make([]float64, len(m.kinds)), make([]float64, len(m.stocks))}
	for kind, row := range m.kindRow {
		if row >= 0 {
			m.exact.kinds[kind] = duals[row]
		}
	}
	for stock, row := range m.stockRow {
		if row >= 0 {
			m.exact.stocks[stock] = -duals[row]
		}
	}
	return true
}

func pivotsAtOnce() int {
	if lp.Backend != "Clp" {
		return 50
	}
	return 500
}

func (m *master) solveWork() int {
	if lp.Backend != "Clp" {
		return (1 + m.model.Iterations()) * (m.rows*m.rows*m.rows/3 + 2*m.rows*len(m.columns))
	}
	return 100_000 + 200*len(m.columns) + m.model.Iterations()*(2000+m.rows*m.rows/4+10*len(m.columns))
}

// cheapest returns at most n layouts whose loss is under limit, best first.
func (m *master) cheapest(layouts []*layout, limit float64, n int, w *worker) []*layout {
	type rated struct {
		*layout
		loss float64
	}
	var found []rated
	for _, l := range layouts {
		if loss := m.loss(l, m.exact); loss < limit {
			found = append(found, rated{l, loss})
		}
	}
	w.spend(40*len(layouts) + 150*len(found))
	slices.SortFunc(found, func(a, b rated) int { return cmp.Or(cmp.Compare(a.loss, b.loss), cmp.Compare(a.key, b.key)) })
	best := make([]*layout, min(n, len(found)))
	for i := range best {
		best[i] = found[i].layout
	}
	return best
}

// used lists the columns in use, most used first.
func (m *master) used() (columns []int) {
	for i, value := range m.values {
		if value > 1e-6 {
			columns = append(columns, i)
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int { return cmp.Compare(m.values[b], m.values[a]) })
	return columns
}

// shrink starts afresh from the columns in use and the best of the others.
func (m *master) shrink(w *worker) {
	var kept []*layout
	for _, i := range m.used() {
		kept = append(kept, m.columns[i])
	}
	m.reset(append(kept, m.cheapest(m.columns, math.Inf(1), 2*m.rows, w)...))
	m.solved = false
}

// fix takes whole sheets of the most used columns until no more than the given
// area is left, and returns them.
func (m *master) fix(areaLeft float64, w *worker) (taken solution) {
	area := m.areaOf(m.left)
	for _, i := range m.used() {
		l := m.columns[i]
		if len(taken) == 0 {
			l = m.trim(l)
		} else if area <= areaLeft {
			break
		}
		for n := 0; n < max(1, int(m.values[i]+1e-6)) && len(l.items) > 0 && m.left.takeIfLeft(l); n++ {
			taken, area = append(taken, l), area-l.area
		}
	}
	rows := 0
	for kind, row := range m.kindRow {
		if row >= 0 {
			m.model.SetRowBounds(row, float64(m.left.copies[kind]), math.Inf(1))
			rows += min(1, m.left.copies[kind])
		}
	}
	for stock, row := range m.stockRow {
		if row >= 0 {
			m.model.SetRowBounds(row, math.Inf(-1), float64(m.left.sheets[stock]))
		}
	}
	if rows > 0 {
		m.pool = slices.DeleteFunc(m.pool, func(l *layout) bool { return !m.wanted(l) })
		m.shrink(w)
	}
	return taken
}

// wanted reports whether each of the layout's kinds has a copy left.
func (m *master) wanted(l *layout) bool {
	for i := range l.items {
		if m.left.copies[l.items[i].Tag] <= 0 {
			return false
		}
	}
	return true
}

func (p *problem) areaOf(s supply) (area float64) {
	for kind, copies := range s.copies {
		area += float64(copies) * p.kinds[kind].area
	}
	return area
}
