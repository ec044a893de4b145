package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/saw"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// builder makes a first solution, piece by piece.
type builder struct {
	*walker
	run *search.Run
	// cursor is the sheet that took the last piece of a stack.
	cursor int
	// inSequence says that the stacks go on the last sheet one after the other,
	// which keeps every limit without a test.
	inSequence bool
	// watched shows the solution as it grows.
	watched bool
}

// fromScratch places every copy round the pins, largest first, or tallest first in shelves.
func (b *builder) fromScratch(copies []int32, tallestFirst bool) {
	b.inSequence = true
	for _, k := range b.kinds[len(b.stock):] {
		b.addSheet(k, k.frames[0])
		b.inSequence = b.inSequence && !slices.ContainsFunc(k.pinned, func(index int32) bool { return b.items[index].stack >= 0 })
	}
	b.addAll(copies, tallestFirst)
}

func (b *builder) addSheet(k *kind, f *frame) *sheet {
	s := b.blank(k, f)
	b.survey(s)
	b.sheets = append(b.sheets, s)
	return s
}

// addAll places the copies, or leaves them in the pool, and ends the build.
func (b *builder) addAll(copies []int32, tallestFirst bool) {
	copies, b.shelving = b.sorted(copies, tallestFirst), tallestFirst
	for len(copies) > 0 && !b.run.Cancelled() {
		alike := 1
		for alike < min(len(copies), 1000) && copies[alike] == copies[0] {
			alike++
		}
		placed := b.add(copies[0], alike)
		if placed == 0 {
			placed, b.pool = alike, append(b.pool, copies[:alike]...)
		}
		copies = copies[placed:]
		b.show()
	}
	b.pool = append(b.pool, copies...)
	b.sheets = slices.DeleteFunc(b.sheets, (*sheet).vacant)
	b.settle(true)
	b.tally = b.tallyOf(&b.solution)
}

func (b *builder) show() {
	if b.watched {
		b.run.Show(func() *model.Plan { return b.plan(b.sheets) })
	}
}

// sorted puts the stacks first, in due order after those already begun, then the other pieces.
func (b *builder) sorted(copies []int32, tallestFirst bool) []int32 {
	across := saw.FirstAxes(b.rule)[0]
	key := func(index int32) [5]float64 {
		it := &b.items[index]
		size, turn := b.shapes[it.from].size, math.Inf(1)
		if across == saw.X { // the shape that lies flattest
			size = b.shapes[it.to-1].size
		}
		if it.stack >= 0 {
			if turn = float64(it.stack); b.around.before[it.stack] < 0 {
				turn += float64(b.stacks)
			}
		}
		if tallestFirst {
			return [5]float64{turn, float64(it.position), -size[across], -it.boxArea, float64(index)}
		}
		return [5]float64{turn, float64(it.position), -it.boxArea, -size[across], float64(index)}
	}
	return slices.SortedFunc(slices.Values(copies), func(i, j int32) int {
		x, y := key(i), key(j)
		return slices.Compare(x[:], y[:])
	})
}

// add places a row of up to alike copies of an item, and returns how many.
func (b *builder) add(index int32, alike int) int {
	it := &b.items[index]
	var found spot
	if it.stack >= 0 {
		found = b.stackSpot(index)
	} else {
		first, last := 0, len(b.sheets)-1
		if b.run.Stopped() { // out of time: look back only a little
			first = max(0, last-16)
		}
		if found = b.bestSlot(index, first, last, 0); found.slot == nil && b.openBest(it, last+1) {
			found = b.bestSlot(index, last+1, last+1, 0)
		}
	}
	if found.slot == nil {
		return 0
	}
	row := b.row(found, alike)
	b.put(found, row)
	return row
}

// stackSpot finds room for a piece of a stack on the sheet in hand or on a new one beside it.
func (b *builder) stackSpot(index int32) spot {
	it := &b.items[index]
	first, last := len(b.sheets)-1, len(b.sheets)-1
	if !b.inSequence {
		first, last = b.allowed(it)
	} else if !b.around.admits(it) {
		return spot{}
	}
	near := max(min(b.cursor, last), first, 0)
	found := b.bestSlot(index, near, min(near, last), 0)
	for _, at := range [2]int{min(near+1, len(b.sheets)), near} {
		if found.slot == nil && b.openBest(it, at) && (b.inSequence || b.confirm(it, at)) {
			found = b.bestSlot(index, at, at, 0)
		}
	}
	if found.slot == nil && !b.inSequence {
		found = b.bestSlot(index, first, last, 0)
	}
	if found.slot != nil {
		b.cursor = found.sheet
	}
	return found
}

// openBest inserts a sheet of the kind with the lowest price for its room.
func (b *builder) openBest(it *item, at int) bool {
	var best *kind
	for _, k := range b.kinds[:len(b.stock)] {
		if !b.mayOpen(k, it) {
			continue
		}
		if best == nil || cmp.Or(cmp.Compare(k.price/k.frames[0].room, best.price/best.frames[0].room), cmp.Compare(best.area, k.area)) < 0 {
			best = k
		}
	}
	if best != nil {
		b.open(best, it, at, 0)
	}
	return best != nil
}
