package stackbeam

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackgraph"
)

// sieve turns candidates into nodes, leaving out repeats and covered states.
//
// A state covers another if it has cut all the same items and has the same
// stacks open. It can follow any path from the other, skipping what it has
// cut, so the other can be dropped without losing the fewest sheets.
type sieve struct {
	waiting []*candidate
	kept    []*node
	// groups holds the best kept states for each set of open stacks, end to end.
	groups map[uint64][]uint64
	state  stackgraph.State
}

// compare puts the better standing first, and ways to one state side by side.
func (a *standing) compare(b *standing) int {
	switch {
	case a.price != b.price:
		return cmp.Compare(b.price, a.price)
	case a.key != b.key:
		return cmp.Compare(a.key, b.key)
	}
	return cmp.Compare(b.squares, a.squares)
}

func (s *sieve) reset() {
	if s.groups == nil {
		s.groups = map[uint64][]uint64{}
	}
	clear(s.groups)
	clear(s.kept)
	s.waiting, s.kept = s.waiting[:0], s.kept[:0]
}

// sift keeps at most so many of the waiting candidates, and returns its work.
func (s *sieve) sift(most int, dropCovered bool, stopped func() bool) (work int) {
	const costOfSorting = 8
	slices.SortFunc(s.waiting, func(a, b *candidate) int { return a.compare(&b.standing) })
	for k, c := range s.waiting {
		if len(s.kept) == most || k%1024 == 1023 && stopped() {
			break
		}
		if k > 0 && c.key == s.waiting[k-1].key {
			continue
		}
		s.state = append(s.state[:0], c.parent.done...)
		s.state.Add(c.items)
		if dropCovered {
			group := s.groups[c.open]
			if work += len(group) / len(s.state) / 16; anyCovers(group, s.state) {
				continue
			}
			if len(group) < rivals*len(s.state) {
				s.groups[c.open] = append(group, s.state...)
			}
		}
		s.kept = append(s.kept, &node{c.parent, slices.Clone(s.state), c.laid, c.standing})
	}
	return work + costOfSorting*len(s.waiting)
}

func anyCovers(states []uint64, state stackgraph.State) bool {
	for ; len(states) > 0; states = states[len(state):] {
		if stackgraph.State(states[:len(state)]).Covers(state) {
			return true
		}
	}
	return false
}
