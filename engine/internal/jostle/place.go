package jostle

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
)

// rememberedTries bounds what all threads' bins remember. A try that failed
// counts as one, which is some 30 bytes, and a bin as more by its size.
const (
	rememberedTries = 3_000_000
	binWeight       = 40
	formWeight      = 50
)

// placer puts one piece on one bin by the maximum-utilisation rule.
type placer struct {
	*placing.Catalogue
	run *search.Run
	// empty holds the first bin of each stock, from which all others descend.
	empty            map[side][]*bin
	memory, capacity int
	// hurried turns angle tuning off.
	hurried bool

	// What the last search saw. weighed is filled only for an observer.
	bin     *bin
	best    candidate
	weighed []placing.Placed
	untuned candidate

	stencils map[stencilKey]stencil
	scout    scout
	joiner   joiner
	turns    []float64
}

type stencilKey struct {
	form  *placing.Form
	stock *placing.Stock
}

// candidate is a touching position, with the area of the hole it is in and that
// of the convex hull round it and the layout.
type candidate struct {
	placing.Placed
	hole, hull float64
}

func newPlacer(run *search.Run, c *placing.Catalogue, capacity int) *placer {
	p := &placer{Catalogue: c, run: run, capacity: capacity, stencils: map[stencilKey]stencil{}, scout: scout{Catalogue: c}}
	p.forget()
	return p
}

// forget lets go of every bin that no solution holds.
func (p *placer) forget() {
	var release func(*bin)
	release = func(b *bin) {
		for _, t := range b.tries {
			if t.next != nil {
				release(t.next)
			}
		}
		b.tries = nil
	}
	for _, b := range slices.Concat(p.empty[fromLeft], p.empty[fromRight]) {
		release(b)
	}
	p.empty, p.memory = map[side][]*bin{}, 0
	for _, stock := range p.Stock {
		for _, from := range []side{fromLeft, fromRight} {
			p.empty[from] = append(p.empty[from], emptyBin(p.Catalogue, stock, from))
		}
	}
}

// add returns the bin with the piece on it, or nil if it does not fit.
func (p *placer) add(b *bin, kind *placing.Kind) *bin {
	if !p.Admits(&b.Sheet, kind) {
		return nil
	}
	at, known := b.recall(kind)
	if !known {
		t := try{kind: kind.Index, crowded: p.search(b, kind)}
		if p.memory++; p.best.Form != nil {
			t.next = p.grow(b, p.best)
		}
		b.tries = slices.Insert(b.tries, at, t)
	}
	return b.tries[at].next
}

// search leaves the best place in p.best, and returns the forms that have no room.
func (p *placer) search(b *bin, kind *placing.Kind) (crowded uint64) {
	p.bin, p.best, p.weighed = b, candidate{}, p.weighed[:0]
	crowded = b.crowded(kind)
	for i, form := range kind.Forms {
		if crowded>>i&1 != 0 {
			continue
		}
		if inner, ok := p.Inner(&b.Sheet, form); !ok || !p.scout.look(b, form, p.stencil(form, b.Stock), inner) {
			crowded |= 1 << i
			continue
		}
		if p.best.Form == nil {
			p.joiner.layout = appendSorted(p.joiner.layout[:0], b.hull)
		}
		if p.weigh(form, p.scout.contacts); len(b.Pieces) == 0 || len(p.scout.contacts) == 0 {
			p.weigh(form, p.scout.walls)
		}
	}
	if p.untuned = p.best; p.best.Form != nil && kind.Free() && !p.hurried && !p.withinHull(p.best) {
		p.tune()
	}
	return crowded
}

func (p *placer) stencil(form *placing.Form, stock *placing.Stock) stencil {
	key := stencilKey{form, stock}
	shape, known := p.stencils[key]
	if !known {
		shape = gridOf(stock).stencil(form)
		p.stencils[key] = shape
	}
	return shape
}

// weigh compares the positions with the best place so far.
func (p *placer) weigh(form *placing.Form, positions []geom.Point) {
	p.joiner.piece = appendSorted(p.joiner.piece[:0], form.Hull)
	for _, at := range positions {
		c := candidate{Placed: placing.Placed{Form: form, At: at}, hull: p.joiner.join(at).area()}
		if p.withinHull(c) && p.bin.mayHaveHole(form.Kind, p.Near()) {
			c.hole = p.bin.holeAt(inside(form).Add(at))
		}
		if p.run.Tracing() {
			p.weighed = append(p.weighed, c.Placed)
		}
		if p.best.Form == nil || p.prefers(c, p.best) {
			p.best = c
		}
	}
}

// withinHull reports whether the candidate adds nothing to the layout's hull.
// Only then can it be in a hole, and then no other angle can do better.
func (p *placer) withinHull(c candidate) bool { return c.hull <= p.bin.hullArea*(1+holeRounding) }

// prefers takes the larger hole, then the higher utilisation. That is the
// smaller hull, since the area inside it is the same for every candidate.
func (p *placer) prefers(a, b candidate) bool {
	if order := cmp.Or(cmp.Compare(b.hole, a.hole), placing.Compare(a.hull, b.hull)); order != 0 {
		return order < 0
	}
	return cmp.Or(p.CompareLengths(p.bin.reach(a.Placed), p.bin.reach(b.Placed)), p.CompareLengths(a.Box().Max.Y, b.Box().Max.Y)) < 0
}

// inside returns a point in the form's material.
func inside(form *placing.Form) geom.Point {
	var sum geom.Point
	points := form.Shape.Parts[0].Points
	for _, q := range points {
		sum = sum.Add(q)
	}
	return sum.Scale(1 / float64(len(points)))
}

func (p *placer) grow(b *bin, c candidate) *bin {
	if len(b.Pieces) == 0 { // the corner only drew the first piece in
		p.joiner.layout = p.joiner.layout[:0]
	}
	p.joiner.piece = appendSorted(p.joiner.piece[:0], c.Hull)
	p.memory += binWeight + len(b.Pieces)
	if c.Form != p.untuned.Form {
		p.memory += formWeight * len(c.Shape.Parts)
	}
	taken := *b.taken
	gridOf(b.Stock).mark(&taken, c.Placed, p.Near())
	joined := slices.Clone(p.joiner.join(c.At))
	return &bin{Sheet: b.With(c.Placed), side: b.side, parent: b, inHole: c.hole, taken: &taken,
		hull: joined, hullArea: joined.area(), footprint: b.footprint + c.Kind.Footprint}
}
