package auto

import (
	"math"
	"slices"

	"nestwright/engine/internal/jigsaw"
)

// mater is one worker's hunt for sheets without waste.
type mater struct {
	*worker
	*puzzle
	search *jigsaw.Search
	left   supply
	// held are the sheets that it builds on, and best the most it has held.
	held, best solution
	// patience is the nodes that one search may take, and idle counts the
	// searches in a row that ran out of choices or of patience.
	patience, idle int
	searching      bool
	// hopeless says that no sheet can be filled even from all the pieces.
	hopeless bool
}

// mateEdges looks for sheets that pieces fill exactly, and builds a plan on them.
func (t *team) mateEdges(start solution) {
	z := t.newPuzzle(0)
	if z == nil || t.unbeatable() {
		return
	}
	// Pieces that add up to whole sheets were likely cut from them. If they
	// fall just short, they were cut with a wider kerf than the spacing.
	play := (math.Ceil(z.sheets-1e-4) - z.sheets) * z.box.Length() * z.box.Width() / z.rims
	var found solution
	switch {
	case play < mateTolerance/4:
		found = t.solvePuzzle(z, start, true)
	case play < mostPlay:
		found = t.solvePuzzle(t.newPuzzle(play), start, false)
	}
	if len(found) == 0 && play >= mateTolerance/4 {
		found = t.solvePuzzle(z, start, false)
	}
	if len(found) > 0 && !t.run.Cancelled() {
		t.build(slices.Concat(start, found), len(start), false)
	}
}

// solvePuzzle hunts while it finds more. Unless a solution is likely, it soon gives up.
func (t *team) solvePuzzle(z *puzzle, start solution, likely bool) (best solution) {
	maters := make([]*mater, len(t.workers))
	for i, w := range t.workers {
		maters[i] = &mater{worker: w, puzzle: z, search: z.NewSearch(w.rng), left: t.leftBy(start), patience: firstMateNodes}
	}
	lastFind, idleRounds := t.spent(), 0
	for t.spent() < longMating && float64(len(best)+1)*fullSheet < z.sheets {
		if idleRounds++; !likely && (idleRounds > briefMatingRounds+len(t.kinds)/100 || t.spent() > lastFind+briefMating) {
			break
		}
		t.round(roundWork/4, func(i int, _ *worker) { maters[i].hunt() })
		for _, m := range maters {
			if len(m.best) > len(best) {
				best, lastFind, idleRounds = m.best, t.spent(), 0
			}
		}
		if slices.ContainsFunc(maters, func(m *mater) bool { return m.hopeless }) {
			break
		}
		for _, m := range maters {
			if len(m.best) < len(best) {
				m.hold(best)
			}
		}
	}
	return best
}

func (m *mater) hold(sheets solution) {
	for _, l := range m.held {
		m.left.take(l, -1)
	}
	for _, l := range sheets {
		m.left.take(l, 1)
	}
	m.held, m.searching = slices.Clone(sheets), false
	if len(sheets) > len(m.best) {
		m.best = sheets
	}
}

func (m *mater) hunt() {
	for m.busy() && !m.hopeless && float64(len(m.held)+1)*fullSheet < m.sheets {
		if !m.searching {
			m.search.Start(m.box, m.left.copies)
			m.searching = true
		}
		for k := 0; k < 16 && m.searching; k++ {
			if m.search.Exhausted() || m.search.Nodes() > m.patience {
				m.backOff()
			} else if laid := m.search.Step(); laid != nil {
				m.accept(laid)
			}
		}
		m.spend(int(m.search.Work))
		m.search.Work = 0
	}
}

// backOff gives up a search. A sheet held may have taken a piece that only
// looked right, so some are let go.
func (m *mater) backOff() {
	m.hopeless = m.search.Exhausted() && len(m.held) == 0
	if !m.search.Exhausted() {
		m.patience = min(mostMateNodes, m.patience*3/2)
	}
	kept := slices.Clone(m.held)
	m.rng.Shuffle(len(kept), func(a, b int) { kept[a], kept[b] = kept[b], kept[a] })
	if m.idle++; m.search.Exhausted() || m.idle%2 == 0 {
		kept = kept[:max(0, len(kept)-1-m.rng.IntN(1+m.idle/4))]
	}
	m.hold(kept)
}

// accept closes the gaps that the tolerance left, and holds the sheet if that works.
func (m *mater) accept(laid []jigsaw.Laid) {
	m.sheet.Load(m.stocks[m.stock].room, nil)
	for _, tile := range laid {
		item := m.items[tile.Tile]
		item.At, item.Angle = tile.At, tile.Angle
		m.sheet.Put(item)
	}
	if !m.sheet.Confine() || !m.sheet.Relax() {
		return
	}
	l := m.newLayout(m.stock, m.sheet.Items())
	if !m.mayShare(l.items) {
		return
	}
	m.own.keep(l)
	for m.left.takeIfLeft(l) {
		m.held = append(m.held, l)
	}
	if m.searching = false; len(m.held) > len(m.best) {
		m.best, m.idle = slices.Clone(m.held), 0
	}
	m.hopeless = m.left.sheets[m.stock] == 0
}
