package stackgraph

import (
	"math/bits"
	"slices"
)

// State is a set of items, as bits. As the items cut so far it stands for the
// paper's progress vector, and also tells pieces of equal position apart.
type State []uint64

// Nothing returns the state before the first sheet.
func (p *Problem) Nothing() State { return make(State, len(p.Items)/64+1) }

// After returns the state that the sheets lead to.
func (p *Problem) After(sheets []Sheet) State {
	state := p.Nothing()
	for _, sheet := range sheets {
		state.Add(sheet.Items)
	}
	return state
}

// Has reports whether the item is in the set.
func (s State) Has(item int) bool { return s[item>>6]>>(item&63)&1 != 0 }

func (s State) flip(item int) { s[item>>6] ^= 1 << (item & 63) }

// Add puts items in the set.
func (s State) Add(items []int) {
	for _, item := range items {
		s[item>>6] |= 1 << (item & 63)
	}
}

// With returns a copy that has the items too.
func (s State) With(items []int) State {
	next := slices.Clone(s)
	next.Add(items)
	return next
}

// Covers reports whether s has every item of t.
func (s State) Covers(t State) bool {
	for i, word := range t {
		if word&^s[i] != 0 {
			return false
		}
	}
	return true
}

// Since lists the items of s that an earlier state lacks.
func (s State) Since(earlier State) (items []int) {
	for i, word := range s {
		for word &^= earlier[i]; word != 0; word &= word - 1 {
			items = append(items, i<<6+bits.TrailingZeros64(word))
		}
	}
	return items
}

// nextMissing is the first item from the given one on that is not in the set.
// There is always a spare bit after the last item.
func (s State) nextMissing(from int) int {
	for word, skip := from>>6, from&63; ; word, skip = word+1, 0 {
		if missing := ^s[word] >> skip; missing != 0 {
			return word<<6 + skip + bits.TrailingZeros64(missing)
		}
	}
}

func (s State) count(items span) (n int) {
	for at := items.from; at < items.to; at = at&^63 + 64 {
		word := s[at>>6] >> (at & 63)
		if rest := items.to - at; rest < 64 {
			word &= 1<<rest - 1
		}
		n += bits.OnesCount64(word)
	}
	return n
}
