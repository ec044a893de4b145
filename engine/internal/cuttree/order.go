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
	// highestOpen is the last stack that was open after any earlier sheet, or −1.
	highestOpen int
}

// lockedSurroundings describes the locked sheets, which are cut before all others.
func lockedSurroundings(run *search.Run, stacks int) *surroundings {
	o := &surroundings{slices.Repeat([]int{-1}, stacks), slices.Repeat([]int{math.MaxInt}, stacks), -1}
	if run.Whole == nil {
		return o
	}
	ranks, pieces, begun := stackRanks(run.Whole), run.Whole.PieceIndex(), map[int]int{}
	for k, layout := range run.Locked {
		for _, at := range layout.Placements {
			piece := run.Whole.Pieces[pieces[at.Piece]]
			if piece.Stack == 0 {
				continue
			}
			stack := ranks[piece.Stack]
			if o.before[stack] < 0 {
				begun[stack] = k
			} else if begun[stack] < k {
				o.highestOpen = max(o.highestOpen, stack)
			}
			o.before[stack] = max(o.before[stack], piece.Position)
		}
	}
	return o
}

// surround returns the surroundings of sheets[from:to], given those of all the sheets.
func (p *problem) surround(outer *surroundings, sheets []*sheet, from, to int) *surroundings {
	o := &surroundings{slices.Clone(outer.before), slices.Clone(outer.after), outer.highestOpen}
	begun := make([]int, p.stacks)
	for k, s := range sheets {
		p.eachItem(s, func(index int32) {
			switch it := &p.items[index]; {
			case it.stack < 0:
			case k < from:
				if o.before[it.stack] < 0 {
					begun[it.stack] = k + 1
				} else if begun[it.stack] <= k {
					o.highestOpen = max(o.highestOpen, it.stack)
				}
				o.before[it.stack] = max(o.before[it.stack], it.position)
			case k >= to:
				o.after[it.stack] = min(o.after[it.stack], it.position)
			}
		})
	}
	return o
}

// span is the first and last sheet of a stack. It is open after sheets first to last−1.
type span struct{ first, last int }

var noSpan = span{math.MaxInt, math.MinInt}

func (s span) with(k int) span { return span{min(s.first, k), max(s.last, k)} }

// allowed returns the first and last of the walker's sheets that an item may go
// on. The range is empty when there is none.
func (w *walker) allowed(it *item) (first, last int) {
	first, last = 0, len(w.sheets)-1
	if it.stack < 0 {
		return first, last
	}
	if it.position < w.around.before[it.stack] || it.position > w.around.after[it.stack] {
		return 0, -1
	}
	w.spans = w.spans[:0]
	for stack := range w.stacks {
		s := noSpan
		if w.around.before[stack] >= 0 {
			s = s.with(-1)
		}
		if w.around.after[stack] < math.MaxInt {
			s = s.with(len(w.sheets))
		}
		w.spans = append(w.spans, s)
	}
	for k, s := range w.sheets {
		w.work += len(s.leaves)
		w.eachItem(s, func(index int32) {
			other := &w.items[index]
			if other.stack >= 0 {
				w.spans[other.stack] = w.spans[other.stack].with(k)
			}
			if other.stack == it.stack && other.position < it.position {
				first = k
			} else if other.stack == it.stack && other.position > it.position {
				last = min(last, k)
			}
		})
	}
	w.work += w.stacks
	if limits := w.job.Rules.Order; limits.MaxOpen == 0 && limits.Window == 0 {
		return first, last
	}
	from, to := w.withinLimits(it.stack)
	return max(first, from), min(last, to)
}

// withinLimits returns how far a stack may spread under the limits on open stacks.
func (w *walker) withinLimits(stack int) (first, last int) {
	own, end := w.spans[stack], len(w.sheets)-1
	if own == noSpan {
		// It will not be open, but it is unfinished until its sheet.
		window := w.job.Rules.Order.Window
		if window > 0 && w.around.highestOpen >= stack+window {
			return 0, -1
		}
		for later := stack + window; window > 0 && later < w.stacks; later++ {
			if s := w.spans[later]; s.first < s.last {
				end = min(end, s.first)
			}
		}
		return 0, end
	}
	first, last = own.first, own.last
	for first > 0 && w.mayBeOpen(stack, first-1) {
		first--
	}
	if last < 0 && w.job.Rules.Order.Window > 0 && w.around.highestOpen >= stack+w.job.Rules.Order.Window {
		return 0, -1
	}
	for last < end && w.mayBeOpen(stack, last) {
		last++
	}
	return first, last
}

// mayBeOpen reports whether one more stack may be open after sheet k.
func (w *walker) mayBeOpen(stack, k int) bool {
	limits, open := w.job.Rules.Order, 1
	w.work += w.stacks / 2
	for other, s := range w.spans {
		if other == stack || s.last <= k {
			continue
		}
		if s.first <= k {
			open++
		}
		if limits.Window > 0 && (other <= stack-limits.Window || s.first <= k && other >= stack+limits.Window) {
			return false
		}
	}
	return limits.MaxOpen == 0 || open <= limits.MaxOpen
}
