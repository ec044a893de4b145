package auto

import (
	"slices"
	"sort"

	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/stackrule"
)

// filling is a sheet on its way to being full.
type filling struct {
	load
	// kinds lists each kind on it once, and taken counts their copies.
	kinds []int32
	taken map[int32]int
	// frontiers is nil once bounding boxes go on shelves instead.
	frontiers map[int32]*collide.Frontier
	shelves   shelves
}

// fill returns the layout with as many more copies as go in. It takes nothing from left.
func (b *builder) fill(base *layout) *layout {
	f := &filling{load: base.load, taken: map[int32]int{}, frontiers: map[int32]*collide.Frontier{}}
	for _, item := range base.items {
		f.kinds = append(f.kinds, item.Tag)
		f.taken[item.Tag]++
	}
	room := b.stocks[f.stock].room
	b.sheet.Load(room, base.items)
	if len(base.items) == 0 && room.Obstacle == nil && b.hurried() {
		f.frontiers = nil
	}
	if b.progress != nil {
		b.fillInOrder(f)
	}
	for i, misses := 0, 0; i < len(b.queue) && !b.run.Cancelled(); i++ {
		kind := b.queue[i]
		if !b.admits(f, kind) || b.progress != nil && b.order.StackOf(b.kinds[kind].piece()) != stackrule.None {
			continue
		}
		for b.admits(f, kind) && b.place(f, kind) {
			misses = 0
		}
		// Among many kinds, the next few after a miss would miss as well.
		if b.admits(f, kind) && len(f.kinds) > 0 && !b.kinds[kind].body.LeftEdge && (len(b.queue) > everyKindTried || f.frontiers == nil) {
			if misses++; misses > 1 {
				smaller := missShrink * b.kinds[kind].size
				i += sort.Search(len(b.queue)-i-1, func(n int) bool { return b.kinds[b.queue[i+1+n]].size < smaller })
			}
		}
	}
	b.spend(3 * len(b.queue))
	return b.newLayout(f.stock, b.sheet.Items())
}

// fillInOrder takes the next copy of the earliest stacks, for as long as any goes in.
func (b *builder) fillInOrder(f *filling) {
	progress, kindOf := b.progress.Clone(), map[int]int32{}
	for _, kind := range b.queue {
		kindOf[b.kinds[kind].piece()] = kind
	}
	// next tries the pieces of a stack's lowest unfinished position.
	next := func(stack int) bool {
		position := -1
		for _, piece := range b.order.Pieces(stack) {
			kind, waiting := kindOf[piece]
			if !waiting || f.taken[kind] == b.left.copies[kind] {
				continue
			}
			if position >= 0 && b.job.Pieces[piece].Position > position {
				break
			}
			if position = b.job.Pieces[piece].Position; b.admits(f, kind) && b.place(f, kind) {
				return true
			}
		}
		return false
	}
	for misses, stack := 0, progress.First(); stack < b.order.Stacks() && (misses < everyKindTried || len(f.kinds) == 0); stack++ {
		for misses++; progress.Left(stack) > 0 && progress.Admits(stack) && next(stack); misses = 0 {
			progress.Add(stack)
		}
	}
}

func (b *builder) admits(f *filling, kind int32) bool {
	k := &b.kinds[kind]
	return k.fits[f.stock] && (f.bulk+k.bulk <= b.stocks[f.stock].capacity || len(f.kinds) == 0) &&
		f.taken[kind] < b.left.copies[kind] && (!b.restricted || b.mayShare(nil, append(f.kinds, kind)...))
}

func (b *builder) place(f *filling, kind int32) bool {
	k := &b.kinds[kind]
	if f.frontiers == nil {
		item, fits := f.shelves.add(k.body, b.stocks[f.stock].room, b.job.Rules.Spacing*b.scale)
		if item.Tag = kind; !fits {
			return false
		}
		b.sheet.Put(item)
	} else {
		if f.frontiers[kind] == nil {
			f.frontiers[kind] = &collide.Frontier{}
		}
		if b.run.Cancelled() || len(f.kinds) > 0 && b.hurried() && b.stocks[f.stock].room.Obstacle == nil || !b.sheet.Drop(k.body, kind, f.frontiers[kind]) {
			return false
		}
	}
	if f.taken[kind]++; f.taken[kind] == 1 {
		f.kinds = append(f.kinds, kind)
	}
	f.add(k)
	if b.watch != nil {
		b.watch(func() solution { return b.withSheetInHand(f) })
	}
	return true
}

// withSheetInHand is the sheets so far and the one being filled, unless that is one of them.
func (b *builder) withSheetInHand(f *filling) solution {
	l := b.newLayout(f.stock, b.sheet.Items())
	if !b.left.takeIfLeft(l) {
		return b.sheets
	}
	b.left.take(l, -1)
	return append(slices.Clip(b.sheets), l)
}
