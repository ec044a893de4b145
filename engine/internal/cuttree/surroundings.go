package cuttree

import (
	"math"
	"slices"

	"nestwright/engine/internal/search"
)

// surroundings is what the sheets before and after a run of sheets hold of each
// stack. It is all that the run needs to know to keep the stacks in order.
type surroundings struct {
	// before is the highest position on an earlier sheet, or −1. after is the
	// lowest on a later sheet, or math.MaxInt.
	before, after []int
	// barred marks the stacks that would break a limit outside the run by having a piece in it.
	barred []bool
}

// admits reports whether the run may hold a piece of a stack at all.
func (o *surroundings) admits(it *item) bool {
	return !o.barred[it.stack] && o.before[it.stack] <= it.position && it.position <= o.after[it.stack]
}

// lockedSurroundings describes the locked sheets, which are cut before all others.
func (p *problem) lockedSurroundings(run *search.Run) *surroundings {
	o := &surroundings{slices.Repeat([]int{-1}, p.stacks), slices.Repeat([]int{math.MaxInt}, p.stacks), make([]bool, p.stacks)}
	if run.Whole == nil || p.stacks == 0 {
		return o
	}
	ranks, pieces, end := stackRanks(run.Whole), run.Whole.PieceIndex(), len(run.Locked)
	all := slices.Repeat(spans{noSpan}, p.stacks)
	for k, layout := range run.Locked {
		for _, at := range layout.Placements {
			piece := run.Whole.Pieces[pieces[at.Piece]]
			if stack, known := ranks[piece.Stack]; known {
				all[stack], o.before[stack] = all[stack].with(k), max(o.before[stack], piece.Position)
			}
		}
	}
	// A stack that goes on was open after every locked sheet since its last.
	for _, it := range p.items {
		if it.stack < 0 || it.to == it.from || all[it.stack] == noSpan || !o.admits(&it) {
			continue
		}
		k := all[it.stack].last
		for k < end && all.mayBeOpen(p.job.Rules.Order, it.stack, k) {
			k++
		}
		if o.barred[it.stack] = k < end; k == end {
			all[it.stack].last = end
		}
	}
	p.barOvertaken(o, all, end)
	return o
}

// barOvertaken bars the stacks not yet begun that a stack open before sheet k has left outside the window.
func (p *problem) barOvertaken(o *surroundings, all spans, k int) {
	window, highestOpen := p.job.Rules.Order.Window, -1
	for stack, s := range all {
		if s.first < min(s.last, k) {
			highestOpen = stack
		}
	}
	for stack := 0; window > 0 && stack <= highestOpen-window; stack++ {
		o.barred[stack] = o.barred[stack] || all[stack] == noSpan
	}
}

// surround returns the surroundings of sheets[from:to], given those of all the sheets.
func (p *problem) surround(outer *surroundings, sheets []*sheet, from, to int) *surroundings {
	o := &surroundings{slices.Clone(outer.before), slices.Clone(outer.after), slices.Clone(outer.barred)}
	all := outer.spans(nil, len(sheets))
	for k, s := range sheets {
		p.eachItem(s, func(index int32) {
			it := &p.items[index]
			if it.stack < 0 {
				return
			}
			if all[it.stack] = all[it.stack].with(k); k < from {
				o.before[it.stack] = max(o.before[it.stack], it.position)
			} else if k >= to {
				o.after[it.stack] = min(o.after[it.stack], it.position)
			}
		})
	}
	// An unplaced piece may not stretch its stack over sheets that the run cannot see.
	for stack, s := range all {
		o.barred[stack] = o.barred[stack] || s != noSpan && (s.last < from-1 || s.first > to)
	}
	p.barOvertaken(o, all, from)
	return o
}

// spans returns, in a buffer, each stack's span over the sheets round a run of n.
// All those before it count as sheet −1, and all after it as sheet n.
func (o *surroundings) spans(buffer spans, n int) spans {
	buffer = buffer[:0]
	for stack := range o.before {
		s := noSpan
		if o.before[stack] >= 0 {
			s = s.with(-1)
		}
		if o.after[stack] < math.MaxInt {
			s = s.with(n)
		}
		buffer = append(buffer, s)
	}
	return buffer
}
