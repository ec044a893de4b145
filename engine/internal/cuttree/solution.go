package cuttree

import (
	"cmp"
	"math"
	"slices"
)

// solution is sheets in cutting order and the copies that are on none.
type solution struct {
	sheets []*sheet
	pool   []int32
	tally
}

// tally holds a solution's figures, in units of the largest and the dearest sheet.
type tally struct {
	unplaced, cost float64
	// squares is the sum of the sheets' utilisations squared.
	squares float64
	count   int
}

// rounding is the difference that sums taken in another order can show.
const rounding = 1e-9

func (p *problem) tallyOf(s *solution) tally {
	t := tally{count: len(s.sheets)}
	for _, sh := range s.sheets {
		t.cost, t.squares = t.cost+sh.kind.price, t.squares+sh.fill*sh.fill
	}
	for _, index := range s.pool {
		t.unplaced += p.items[index].area
	}
	t.unplaced, t.cost = t.unplaced/p.unit, t.cost/p.dearest
	return t
}

// saves reports whether t places more than u, or as much for less.
func (t tally) saves(u tally) bool {
	if math.Abs(t.unplaced-u.unplaced) > rounding*max(t.unplaced, u.unplaced) {
		return t.unplaced < u.unplaced
	}
	return t.cost < u.cost-rounding
}

// beats reports whether t saves something on u, or else has the higher F.
func (t tally) beats(u tally) bool {
	return t.saves(u) || !u.saves(t) && t.squares*float64(u.count) > (u.squares+rounding)*float64(t.count)
}

// keep stores s in kept. The two then share their sheets, which stay unchanged.
func (kept *solution) keep(s *solution) {
	for _, sh := range s.sheets {
		if !sh.shared { // other workers may be reading one that is
			sh.shared, sh.draft = true, false
		}
	}
	kept.sheets, kept.pool, kept.tally = append(kept.sheets[:0], s.sheets...), append(kept.pool[:0], s.pool...), s.tally
}

func fullestFirst(sheets []*sheet) []*sheet {
	return slices.SortedStableFunc(slices.Values(sheets), func(a, b *sheet) int { return cmp.Compare(b.fill, a.fill) })
}

// size counts the copies that are free to move.
func (s *solution) size() int {
	n := len(s.pool)
	for _, sh := range s.sheets {
		n += len(sh.leaves)
	}
	return n
}
