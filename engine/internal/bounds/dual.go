package bounds

import (
	"cmp"
	"slices"
	"sort"
)

// A dual feasible function maps sizes along one side of the sheet to shares of
// it, so that sizes which fit in a row have shares that sum to 1 at most. With
// one on each side, the products of shares sum to at most 1 on any sheet.
type dualFunction func(size int) float64

// side is the sheet's extent along one axis and the sizes that may lie along it.
type side struct {
	capacity int
	// small holds those of half the capacity or less, rising.
	small []run
	// partial says that small is only a sample.
	partial bool
}

type run struct{ size, count int }

// newSide keeps all the small sizes unless sorting them would be most of the work.
func newSide(capacity int, sizes []run) side {
	const mostSorted = 1000
	s, stride := side{capacity: capacity}, 1+len(sizes)/mostSorted
	s.partial = stride > 1
	for i := 0; i < len(sizes); i += stride {
		if sizes[i].size > 0 && 2*sizes[i].size <= capacity {
			s.small = append(s.small, sizes[i])
		}
	}
	slices.SortFunc(s.small, func(a, b run) int { return cmp.Compare(a.size, b.size) })
	return s
}

// parameters spreads at most n values of k over the small sizes.
func (s side) parameters(n int) []int {
	var distinct []int
	for _, r := range s.small {
		distinct = append(distinct, r.size)
	}
	distinct = slices.Compact(distinct)
	if len(distinct) <= n {
		return distinct
	}
	chosen := make([]int, n)
	for i := range chosen {
		chosen[i] = distinct[(i+1)*len(distinct)/n-1]
	}
	return chosen
}

// units are the values of k for the functions that count whole units of k. The
// first are the least that go once, twice and so on into the side.
func (s side) units(n int) []int {
	var ks []int
	for times := 1; times <= min(n, 5); times++ {
		ks = append(ks, s.capacity/(times+1)+1)
	}
	return append(ks, s.parameters(n-1)...)
}

// carlierFunctions are the three families of Carlier, Clautiaux and Moukrim (2007).
func (s side) carlierFunctions(n int) []dualFunction {
	functions := []dualFunction{s.threshold(0)}
	for _, k := range s.parameters(n) {
		functions = append(functions, s.threshold(k))
		if !s.partial {
			functions = append(functions, s.counting(k))
		}
	}
	for _, k := range s.units(n) {
		functions = append(functions, s.halfUnits(k))
	}
	return functions
}

// threshold is f0: sizes under k vanish, and those that leave less take all.
func (s side) threshold(k int) dualFunction {
	return func(size int) float64 {
		switch {
		case size < k:
			return 0
		case size > s.capacity-k:
			return 1
		}
		return float64(size) / float64(s.capacity)
	}
}

// counting is f1: a small size of k or more counts one, and a large one counts
// as many small ones as it keeps out. k is one of the small sizes.
func (s side) counting(k int) dualFunction {
	runs := s.small[sort.Search(len(s.small), func(i int) bool { return s.small[i].size >= k }):]
	mostIn := func(room int) (n int) {
		for _, r := range runs {
			if r.size > room {
				break
			}
			taken := min(r.count, room/r.size)
			n, room = n+taken, room-taken*r.size
		}
		return n
	}
	most := mostIn(s.capacity)
	return func(size int) float64 {
		switch {
		case size < k:
			return 0
		case 2*size <= s.capacity:
			return 1 / float64(most)
		}
		return float64(most-mostIn(s.capacity-size)) / float64(most)
	}
}

// halfUnits is f2: wholeUnits, but a size of exactly half takes half.
func (s side) halfUnits(k int) dualFunction {
	whole := s.wholeUnits(k)
	return func(size int) float64 {
		if 2*size == s.capacity {
			return 0.5
		}
		return whole(size)
	}
}

// wholeUnits is η of Boschetti and Mingozzi (2003): a small size counts the
// units of k that it holds, and a large one those that it keeps out.
func (s side) wholeUnits(k int) dualFunction {
	units := s.capacity / k
	return func(size int) float64 {
		if 2*size > s.capacity {
			return float64(units-int(uint32(s.capacity-size)/uint32(k))) / float64(units)
		}
		return float64(uint32(size)/uint32(k)) / float64(units)
	}
}

// shares tabulates each function over the sizes, times their counts if weighted.
func shares(functions []dualFunction, sizes []run, weighted bool) [][]float64 {
	table := make([][]float64, len(functions))
	for f, function := range functions {
		row := make([]float64, len(sizes))
		for i, r := range sizes {
			row[i] = function(r.size)
			if weighted {
				row[i] *= float64(r.count)
			}
		}
		table[f] = row
	}
	return table
}
