package cuttree

import (
	"math"

	"nestwright/engine/model"
)

// span is the first and last sheet of a stack. It is open after sheets first to last−1.
type span struct{ first, last int }

// spans has a span for each stack.
type spans []span

var noSpan = span{math.MaxInt, math.MinInt}

func (s span) with(k int) span { return span{min(s.first, k), max(s.last, k)} }

// allowed returns the first and last of the walker's sheets that an item may go
// on. The range is empty when there is none.
func (w *walker) allowed(it *item) (first, last int) {
	first, last = 0, len(w.sheets)-1
	if it.stack < 0 {
		return first, last
	}
	if !w.around.admits(it) {
		return 0, -1
	}
	w.spans = w.around.spans(w.spans, len(w.sheets))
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
		for later := stack + window; window > 0 && later < w.stacks; later++ {
			if s := w.spans[later]; s.first < s.last {
				end = min(end, s.first)
			}
		}
		return 0, end
	}
	first, last = own.first, own.last
	for first > 0 && w.spans.mayBeOpen(w.job.Rules.Order, stack, first-1) {
		first--
	}
	for last < end && w.spans.mayBeOpen(w.job.Rules.Order, stack, last) {
		last++
	}
	w.work += w.stacks * (2 + own.first - first + last - own.last) / 2
	return first, last
}

// mayBeOpen reports whether one more stack may be open after sheet k.
func (all spans) mayBeOpen(limits model.Order, stack, k int) bool {
	open := 1
	for other, s := range all {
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
