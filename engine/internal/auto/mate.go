package auto

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/jigsaw"
	"nestwright/engine/internal/outline"
)

// puzzle is the job seen as a jigsaw: plain pieces with half the spacing round
// them, and a sheet with the same.
type puzzle struct {
	*jigsaw.Set
	// items holds each tile's body and kind.
	items []collide.Item
	stock int
	box   geom.Box
	// sheets is how many the tiles would fill, and rims their perimeters' sum.
	sheets, rims float64
}

// newPuzzle takes the plain stock that is cheapest for its area. It returns nil
// if there is none, or the tiles could not fill one. Tiles are grown by play.
func (p *problem) newPuzzle(play float64) *puzzle {
	z := &puzzle{stock: -1}
	for i, s := range p.stocks {
		if s.room.Obstacle == nil && (z.stock < 0 || s.price/s.area <= p.stocks[z.stock].price/p.stocks[z.stock].area) {
			z.stock = i
		}
	}
	if z.stock < 0 || p.order != nil {
		return nil
	}
	reach := p.job.Rules.Spacing * p.scale / 2
	z.box = p.stocks[z.stock].room.Box.Grow(reach)
	var tiles []jigsaw.Tile
	for i := range p.kinds {
		k := &p.kinds[i]
		if k.plain == nil || k.pin != nil || !k.fits[z.stock] || k.body.LeftEdge {
			continue
		}
		rim := mitred(k.plain, reach+play)
		for v, at := range rim {
			z.rims += float64(k.count) * at.Sub(rim[(v+1)%len(rim)]).Length()
		}
		z.sheets += float64(k.count) * rim.Area() / (z.box.Length() * z.box.Width())
		for _, body := range []*collide.Body{k.body, k.body.Twin} {
			if body != nil {
				tile := jigsaw.Tile{Kind: i, Rim: rim, Parts: outline.Region{Outer: rim}.Convex()}
				if !body.Free {
					tile.Angles = body.Angles
				}
				tiles, z.items = append(tiles, tile), append(z.items, collide.Item{Body: body, Tag: int32(i)})
				rim = mirrored(rim)
			}
		}
	}
	if z.sheets < fullSheet {
		return nil
	}
	z.Set = jigsaw.NewSet(tiles, mateTolerance*max(z.box.Length(), z.box.Width())+playTolerance*play)
	return z
}

// mitred moves each edge outward and keeps every corner sharp.
func mitred(ring geom.Polygon, by float64) geom.Polygon {
	normal := func(from, to geom.Point) geom.Point {
		d := to.Sub(from)
		return geom.Point{X: d.Y, Y: -d.X}.Scale(1 / d.Length())
	}
	out := make(geom.Polygon, len(ring))
	for i, p := range ring {
		m, n := normal(ring[(i+len(ring)-1)%len(ring)], p), normal(p, ring[(i+1)%len(ring)])
		out[i] = p.Add(m.Add(n).Scale(by / max(1e-6, 1+m.Dot(n))))
	}
	return out
}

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
		found = t.solvePuzzle(z, start, longMating)
	case play < mostPlay:
		found = t.solvePuzzle(t.newPuzzle(play), start, briefMating)
	}
	if len(found) == 0 && play >= mateTolerance/4 {
		found = t.solvePuzzle(z, start, briefMating)
	}
	if len(found) > 0 && !t.run.Cancelled() {
		t.build(slices.Concat(start, found), len(start), false)
	}
}

// solvePuzzle hunts for a share of the budget, and longer while it finds more.
func (t *team) solvePuzzle(z *puzzle, start solution, share float64) (best solution) {
	maters := make([]*mater, len(t.workers))
	for i, w := range t.workers {
		maters[i] = &mater{worker: w, puzzle: z, search: z.NewSearch(w.rng), left: t.leftBy(start), patience: firstMateNodes}
	}
	for end := t.spent() + share; t.spent() < min(end, longMating) && float64(len(best)+1)*fullSheet < z.sheets; {
		t.round(roundWork/2, func(i int, _ *worker) { maters[i].hunt() })
		for _, m := range maters {
			if len(m.best) > len(best) {
				best, end = m.best, max(end, t.spent()+briefMating)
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
	for m.busy() && !m.hopeless && float64(len(m.held)+1)*fullSheet < m.puzzle.sheets {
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
