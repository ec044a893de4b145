package jostle

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
)

// rememberedTries bounds what all threads' bins remember. A try that failed
// counts as one, which is some 30 bytes, and a bin as more by its size.
const (
	rememberedTries = 4_000_000
	binWeight       = 20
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
	holes   bool
	best    candidate
	weighed []placing.Placed
	untuned candidate

	room    nfp.Room
	joiner  joiner
	corners []geom.Point
	turns   []float64
}

// candidate is a touching position, with the area of the hole it is in and that
// of the convex hull round it and the layout.
type candidate struct {
	placing.Placed
	hole, hull float64
}

func newPlacer(run *search.Run, c *placing.Catalogue, capacity int) *placer {
	p := &placer{Catalogue: c, run: run, capacity: capacity}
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
		if !p.Room(&p.room, &b.Sheet, form) {
			crowded |= 1 << i
			continue
		}
		if p.best.Form == nil {
			p.holes = b.mayHaveHole(kind, p.Near())
			p.joiner.layout = appendSorted(p.joiner.layout[:0], b.hull)
		}
		segments := p.room.Contacts
		if len(b.Pieces) == 0 || len(segments) == 0 {
			segments = slices.Concat(segments, p.room.Walls)
		}
		p.weigh(form, segments)
	}
	if p.untuned = p.best; p.best.Form != nil && kind.Free() && !p.hurried {
		p.tune()
	}
	return crowded
}

// weigh compares the ends of the segments with the best place so far.
func (p *placer) weigh(form *placing.Form, segments []nfp.Segment) {
	p.joiner.piece = appendSorted(p.joiner.piece[:0], form.Hull)
	p.corners = nfp.AppendCorners(p.corners[:0], segments, p.Tolerance)
	for _, at := range p.corners {
		c := candidate{Placed: placing.Placed{Form: form, At: at}, hull: p.joiner.join(at).area()}
		if p.holes {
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
	return &bin{Sheet: b.With(c.Placed), side: b.side, parent: b, inHole: c.hole,
		hull: slices.Clone(p.joiner.join(c.At)), footprint: b.footprint + c.Kind.Footprint}
}
