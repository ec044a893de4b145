package cuttree

import (
	"fmt"
	"math"
	"slices"

	"nestwright/engine/internal/search"
	"nestwright/engine/lp"
)

// cover is the linear program of Gilmore and Gomory (1965): how often to cut
// each known sheet, so that the demand is met at the least cost. Its duals price
// the items, and the workers look for sheets that are worth more than they cost.
type cover struct {
	*team
	lp lp.Model
	// demand has each item's copies. An item's row has the item's index.
	demand []int
	// stockRow is the row that limits each of the job's sheets, or −1.
	stockRow []int
	// patterns has the sheet of each column after the items' own.
	patterns []*sheet
	known    map[string]bool
	// uses and prices are the last optimal solution's values and duals.
	uses, prices []float64
}

// repetitive reports whether the job has so many copies of so few items that
// sheets will repeat, and no rule that ties one sheet to another.
func (t *team) repetitive() bool {
	mostItems := 150
	if lp.Backend != "Clp" {
		mostItems = 20
	}
	return t.stacks == 0 && len(t.kinds) == len(t.job.Sheets) && len(t.items) <= mostItems &&
		t.best.size() >= max(wholeJob/2, 4*len(t.items)) && len(t.best.sheets) > partSheets
}

// repeatPatterns solves the cover, rounds it down, and searches what that leaves over.
func (t *team) repeatPatterns(copies []int32) {
	const share, patience = 0.5, 8
	c := newCover(t, copies)
	defer c.lp.Close()
	for idle := 0; c.solve() && idle < patience && t.spent() < share; {
		if idle++; c.price(idle) {
			idle = 0
		}
	}
	if c.uses == nil || t.run.Cancelled() {
		return
	}
	var first solution
	first.keep(&t.best)
	b := t.newBuilder()
	b.addAll(c.roundDown(b), true)
	t.best.keep(&b.solution)
	t.improveInParts(min(1, t.spent()+0.1), false)
	t.offer(&first)
}

func newCover(t *team, copies []int32) *cover {
	c := &cover{team: t, demand: make([]int, len(t.items)), known: map[string]bool{}}
	for _, index := range copies {
		c.demand[index]++
	}
	for index, count := range c.demand {
		c.lp.AddRow(float64(count), math.Inf(1))
		// Leaving a copy out costs more than any sheet, and then by its area.
		c.lp.AddColumn(2+100*t.items[index].area/t.unit, 0, math.Inf(1), lp.Entry{Index: index, Value: 1})
	}
	for _, sheet := range t.job.Sheets {
		row := -1
		if sheet.Quantity != nil {
			row = c.lp.AddRow(math.Inf(-1), float64(*sheet.Quantity))
		}
		c.stockRow = append(c.stockRow, row)
	}
	for _, s := range t.best.sheets {
		c.add(s)
	}
	return c
}

// add makes a column of a shared sheet, unless one has the same pieces.
func (c *cover) add(s *sheet) bool {
	counts := make([]int, len(c.items))
	c.eachItem(s, func(index int32) { counts[index]++ })
	key := fmt.Sprint(s.kind.index, counts)
	if c.known[key] {
		return false
	}
	var entries []lp.Entry
	for index, count := range counts {
		if count > 0 {
			entries = append(entries, lp.Entry{Index: index, Value: float64(count)})
		}
	}
	if row := c.stockRow[s.kind.index]; row >= 0 {
		entries = append(entries, lp.Entry{Index: row, Value: 1})
	}
	c.lp.AddColumn(s.kind.price/c.dearest, 0, math.Inf(1), entries...)
	c.known[key], c.patterns = true, append(c.patterns, s)
	return true
}

func (c *cover) solve() bool {
	if c.lp.Primal(0) != lp.Optimal {
		return false
	}
	c.work += 100 * len(c.items) * (10 + c.lp.Iterations())
	c.uses, c.prices = slices.Clone(c.lp.Values()[len(c.items):]), slices.Clone(c.lp.Duals())
	return true
}

// profit is what a sheet's pieces are worth beyond its cost.
func (c *cover) profit(s *sheet) float64 {
	profit := -s.kind.price / c.dearest
	if row := c.stockRow[s.kind.index]; row >= 0 {
		profit += c.prices[row]
	}
	for _, l := range s.leaves {
		profit += c.prices[c.shapes[l.shape].item]
	}
	return profit
}

// price adds the profitable sheets that the workers find, with an effort that
// grows while they find none. It reports whether there were any.
func (c *cover) price(effort int) (added bool) {
	found, began := make([][]*sheet, len(c.walkers)), c.walkers[0].work
	search.Parallel(len(c.walkers), func(i int) {
		w := c.walkers[i]
		for end := w.work + effort*roundWork/8; w.work < end; {
			found[i] = append(found[i], c.enrich(w, min(end, w.work+effort*roundWork/32)))
		}
	})
	c.work += c.walkers[0].work - began
	if effort > 1 {
		found = append(found, c.priceShelves())
	}
	for _, s := range slices.Concat(found...) {
		if s != nil && c.profit(s) > 1e-6 && c.add(s) {
			added = true
		}
	}
	return added
}

// roundDown gives the builder each pattern as often as the cover uses it whole
// and the demand lasts. It returns the copies that are left.
func (c *cover) roundDown(b *builder) (rest []int32) {
	left := slices.Clone(c.demand)
	for j, uses := range c.uses {
		for range int(uses + 1e-6) {
			b.sheets = append(b.sheets, c.patterns[j])
			last := len(b.sheets) - 1
			for i, l := range slices.Backward(c.patterns[j].leaves) {
				if index := c.shapes[l.shape].item; left[index] > 0 {
					left[index]--
				} else {
					b.edit(last).remove(i, i+1)
				}
			}
			if s := b.sheets[last]; s.draft {
				b.survey(s)
			}
		}
	}
	for index, count := range left {
		rest = append(rest, slices.Repeat([]int32{int32(index)}, count)...)
	}
	return rest
}
