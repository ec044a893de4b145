package ordered

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackrule"
)

// A sequence lists every item once. It is strongly ordered (section 6.1) if one
// item a sheet, in that order, keeps the stacks' rules. The operators here
// disturb a sequence freely and then restore that order.

// stronglyOrdered holds each item back until the rules admit it. It returns nil
// if the run ends first.
func (s *solver) stronglyOrdered(wish []int) []int {
	w, sequence, held := s.walker, make([]int, 0, len(wish)), []int(nil)
	take := func(item int) bool {
		if s.work++; !w.Ready(item) || !w.Admits(item) {
			return false
		}
		w.Take(item)
		sequence = append(sequence, item)
		return true
	}
	w.MoveTo(s.Nothing())
	for _, item := range wish {
		if !take(item) {
			held = append(held, item)
			continue
		}
		for k := slices.IndexFunc(held, take); k >= 0; k = slices.IndexFunc(held, take) {
			if held = slices.Delete(held, k, k+1); len(sequence)%64 == 0 && s.stopped() {
				return nil
			}
		}
	}
	return sequence
}

// dueOrder takes the stacks one after another.
func (s *solver) dueOrder() []int {
	wish := make([]int, len(s.Items))
	for i := range wish {
		wish[i] = i
	}
	return s.stronglyOrdered(wish)
}

// randomSequence gives each stack a random start near its turn, and each of its
// items a random delay after the one before.
func (s *solver) randomSequence() []int {
	wish, times := make([]int, len(s.Items)), make([]float64, len(s.Items))
	open := float64(max(1, s.Rule.MaxOpen()))
	turn := float64(len(s.Items)) / float64(max(1, s.Rule.Stacks())) / open
	for i, item := range s.Items {
		wish[i] = i
		switch {
		case i > 0 && item.Stack == s.Items[i-1].Stack:
			times[i] = times[i-1] + s.random.ExpFloat64()
		case item.Stack != stackrule.None:
			times[i] = turn * (float64(item.Stack) + s.random.Float64()*float64(s.Rule.Window()))
		}
	}
	slices.SortStableFunc(wish, func(a, b int) int { return cmp.Compare(times[a], times[b]) })
	return s.stronglyOrdered(wish)
}

// neighbour moves one item, or now and then a stack's items together, a random
// way along the sequence.
func (s *solver) neighbour(sequence []int) []int {
	const stackOdds, usualDistance = 10, 6
	wish, from := slices.Clone(sequence), s.random.IntN(len(sequence))
	distance, stack := 1+int(usualDistance*s.random.ExpFloat64()), s.Items[sequence[from]].Stack
	moves := func(item int) bool { return item == sequence[from] }
	if stack != stackrule.None && s.random.IntN(stackOdds) == 0 {
		distance, moves = 3*distance, func(item int) bool { return s.Items[item].Stack == stack }
	}
	earlier := s.random.IntN(2) == 0
	if !earlier {
		slices.Reverse(wish)
	}
	for k, floor := 0, 0; k < len(wish); k++ {
		if item := wish[k]; moves(item) {
			to := max(floor, k-distance)
			copy(wish[to+1:k+1], wish[to:k])
			wish[to], floor = item, to+1
		}
	}
	if !earlier {
		slices.Reverse(wish)
	}
	return s.stronglyOrdered(wish)
}

// cross keeps the start of one parent and takes the rest in the other's order.
func (s *solver) cross(first, second []int) []int {
	wish := slices.Clone(first[:s.random.IntN(len(first))])
	taken := s.Nothing().With(wish)
	for _, item := range second {
		if !taken.Has(item) {
			wish = append(wish, item)
		}
	}
	return s.stronglyOrdered(wish)
}
