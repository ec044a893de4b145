package jostle

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
)

// bin is a sheet after some pieces have gone on it. Its pieces never change:
// adding one gives a new bin. The searches build the same few pieces on the
// same sheet again and again, so each bin remembers what became of each try.
type bin struct {
	placing.Sheet
	side   side
	parent *bin
	// hull is convex and holds the grown pieces, whose area is footprint. An
	// empty bin's is the corner that packing starts from.
	hull                hull
	hullArea, footprint float64
	// inHole is the area of the hole that the newest piece went into, or zero.
	inHole float64
	taken  *raster

	tries []try
	// Worked out when first needed.
	holes    []hole
	traced   bool
	farthest []*placing.Kind
}

// try is the outcome of offering a piece to a bin.
type try struct {
	kind int
	// next is nil if the piece did not fit.
	next *bin
	// crowded has a bit for each of the first 64 forms that found no room.
	crowded uint64
}

func emptyBin(c *placing.Catalogue, stock *placing.Stock, from side) *bin {
	usable := stock.Usable.Grow(c.Rules.Spacing / 2)
	corner := usable.Min
	if from == fromRight {
		corner.X = usable.Max.X
	}
	b := &bin{Sheet: placing.Sheet{Stock: stock}, side: from, hull: hull{corner}, taken: &raster{}}
	for blocked := range b.Obstacles {
		gridOf(stock).mark(b.taken, blocked, c.Near())
	}
	return b
}

func (b *bin) recall(kind *placing.Kind) (at int, known bool) {
	return slices.BinarySearchFunc(b.tries, kind.Index, func(t try, index int) int { return t.kind - index })
}

// crowded returns the forms that had no room when the bin held fewer pieces.
func (b *bin) crowded(kind *placing.Kind) uint64 {
	for earlier := b.parent; earlier != nil; earlier = earlier.parent {
		if at, known := earlier.recall(kind); known {
			return earlier.tries[at].crowded
		}
	}
	return 0
}

// mayHaveHole reports whether the bin has a hole as large as the piece.
func (b *bin) mayHaveHole(kind *placing.Kind, near float64) bool {
	least := kind.Footprint * (1 - holeRounding)
	if len(b.Pieces) == 0 || b.hullArea-b.footprint < least {
		return false
	}
	if !b.traced {
		b.holes, b.traced = holesAmong(b.Pieces, near), true
	}
	return len(b.holes) > 0 && b.holes[0].area >= least
}

// holeAt returns the area of the hole that p is in, or zero.
func (b *bin) holeAt(p geom.Point) float64 {
	for _, h := range slices.Backward(b.holes) { // the innermost of nested holes is the smallest
		if h.ring.Contains(p) {
			return h.area
		}
	}
	return 0
}

// farthestFirst orders the pieces by how far they reach from the starting end.
func (b *bin) farthestFirst() []*placing.Kind {
	if b.farthest == nil {
		order := slices.Clone(b.Pieces)
		slices.SortStableFunc(order, func(p, q placing.Placed) int { return cmp.Compare(b.reach(q), b.reach(p)) })
		b.farthest = kindsOf(order)
	}
	return b.farthest
}

func (b *bin) reach(p placing.Placed) float64 {
	box := p.Box()
	return max(b.side.ahead(box.Min.X), b.side.ahead(box.Max.X))
}

func kindsOf(pieces []placing.Placed) []*placing.Kind {
	kinds := make([]*placing.Kind, len(pieces))
	for i, p := range pieces {
		kinds[i] = p.Kind
	}
	return kinds
}
