package stackgraph

import (
	"math/rand/v2"
	"slices"
	"sort"

	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackrule"
)

// These keep the cost of a sheet from growing with the job.
const (
	mostUnbegun  = 48  // stacks looked at beyond the open ones
	mostOffers   = 64  // items offered at once from one stack, or from those in none
	mostRepacked = 100 // items on a sheet that is laid out anew
)

// Taste steers the greedy filling of a sheet. The zero value takes the largest
// item that is ready and fits.
type Taste struct {
	// Random, if set, disturbs the order of the items and picks the placing rule.
	Random *rand.Rand
	// Repacks is how often the sheet may be laid out anew to admit an item.
	Repacks int
}

type filling struct {
	Taste
	sheet    Sheet
	space    onesheet.Space
	rule     onesheet.Rule
	share    float64
	material int
	pool     []offer
	// offered holds, for each item, the number of the last sheet it was offered.
	offered []int
	number  int
}

type offer struct {
	item   int
	appeal float64
}

// FillSheet makes one sheet greedily and stands after it. The sheet is empty
// only if nothing is left to cut.
func (w *Walker) FillSheet(taste Taste) Sheet {
	f := &w.filling
	f.Taste, f.sheet, f.rule, f.share, f.material = taste, Sheet{}, onesheet.Snuggest, 0, 0
	f.pool, f.number = f.pool[:0], f.number+1
	f.space.Reset(w.Sheet)
	if taste.Random != nil {
		f.rule = onesheet.Rule(taste.Random.IntN(int(onesheet.Rules)))
	}
	for before := -1; before < len(f.sheet.Items); {
		before = len(f.sheet.Items)
		w.offerAll()
		for len(f.pool) > 0 {
			w.try(f.takeBest())
			if n := len(f.sheet.Items); n%256 == 255 && w.Fitter.Stop() {
				return f.sheet
			}
		}
	}
	return f.sheet
}

func (f *filling) takeBest() int {
	best, last := 0, len(f.pool)-1
	for k := range f.pool {
		if f.pool[k].appeal > f.pool[best].appeal {
			best = k
		}
	}
	item := f.pool[best].item
	f.pool[best], f.pool = f.pool[last], f.pool[:last]
	return item
}

func (w *Walker) offerAll() {
	stacks := w.Rule.Stacks()
	for s, n := w.progress.NextOpen(0), 0; s != stackrule.None && n < 4*mostUnbegun; s, n = w.progress.NextOpen(s+1), n+1 {
		w.offerFrom(w.groups[s])
	}
	for s, n := w.progress.First(), 0; s < stacks && n < mostUnbegun; s++ {
		if w.steps++; w.progress.Begun(s) || w.Within != nil && w.Within.count(w.groups[s]) == 0 {
			continue
		}
		if n++; w.progress.Admits(s) {
			w.offerFrom(w.groups[s])
		}
	}
	w.offerFrom(w.groups[stacks])
}

// offerFrom offers a group's ready items, or a spread of them if they are many.
func (w *Walker) offerFrom(group span) {
	from := w.done.nextMissing(group.from)
	if from >= group.to {
		return
	}
	// Items of one position go by falling area, so those too large come first.
	room, before := wholeSheet-w.filling.share, w.Items[from].Before
	to := firstWhere(from, group.to, func(i int) bool { return w.Items[i].Before > before })
	from = firstWhere(from, to, func(i int) bool { return w.Items[i].Share <= room })
	stride := 1
	if to-from > mostOffers && w.Within == nil {
		stride += (to - from - w.done.count(span{from, to})) / mostOffers
	}
	for i := w.done.nextMissing(from); i < to; {
		copies := w.Items[i].copies
		w.offer(w.done.nextMissing(copies.from))
		i = w.done.nextMissing(min(to, max(copies.to, i+stride)))
	}
}

// firstWhere is the first index in [from, to) that passes, or to. None that
// fails may follow one that passes.
func firstWhere(from, to int, passes func(int) bool) int {
	return from + sort.Search(to-from, func(k int) bool { return passes(from + k) })
}

func (w *Walker) offer(item int) {
	f, it := &w.filling, &w.Items[item]
	if w.steps++; f.offered[item] == f.number || !Agree(f.material, it.Material) || !w.Ready(item) {
		return
	}
	f.offered[item] = f.number
	appeal := it.Share
	if f.Random != nil {
		appeal *= f.Random.ExpFloat64()
	}
	if it.Box.LeftEdge {
		appeal *= 2 // the edge is soon taken
	}
	f.pool = append(f.pool, offer{item, appeal})
}

func (w *Walker) try(item int) {
	f, it := &w.filling, &w.Items[item]
	if w.steps++; f.share+it.Share > wholeSheet || !Agree(f.material, it.Material) || !w.TypesAllow(f.sheet.Items, item) {
		return
	}
	if !w.Admits(item) {
		f.offered[item] = 0 // its turn may come when a stack closes
		return
	}
	if !w.place(item) {
		return
	}
	w.Take(item)
	f.share, f.material = f.share+it.Share, max(f.material, it.Material)
	switch {
	case item+1 < it.copies.to:
		w.offer(item + 1)
	case it.Stack == stackrule.None:
	case w.progress.Left(it.Stack) == 0:
		w.offerAll()
	case w.Items[w.done.nextMissing(w.groups[it.Stack].from)].Before > it.Before:
		w.offerFrom(w.groups[it.Stack])
	}
}

func (w *Walker) place(item int) bool {
	f, box := &w.filling, w.Items[item].Box
	w.steps += len(f.space.Rooms())
	if spot, found := f.space.Find(box, f.rule); found {
		f.space.Put(box, spot)
		f.sheet = Sheet{append(f.sheet.Items, item), append(f.sheet.Spots, spot)}
		return true
	}
	if f.Repacks == 0 || len(f.sheet.Items) > mostRepacked {
		return false
	}
	f.Repacks--
	items := append(slices.Clip(f.sheet.Items), item)
	if !w.Fitter.Fits(items) {
		return false
	}
	f.sheet = w.Fitter.Lay(items)
	w.Occupy(&f.space, f.sheet)
	return true
}

// FillRest cuts all that is left, the quickest way. It calls each with the
// sheets so far, and ends early when that returns false.
func (w *Walker) FillRest(sheets []Sheet, each func([]Sheet) bool) []Sheet {
	for {
		sheet := w.FillSheet(Taste{})
		if len(sheet.Items) == 0 {
			return sheets
		}
		if sheets = append(sheets, sheet); !each(sheets) {
			return sheets
		}
	}
}
