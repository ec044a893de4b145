package stackgraph

import "nestwright/engine/internal/stackrule"

// wholeSheet is the share that a sheet can hold, with room for rounding.
const wholeSheet = 1 + 1e-7

// Edges says which sheets to list.
type Edges struct {
	// Tested lists only the sets that the Fitter passes. Without it area alone
	// decides, and the caller tests a set when it needs to.
	Tested bool
	// Full leaves out tested sets that have room for the next piece of an open
	// stack. No plan needs more sheets for that piece being cut early.
	Full bool
	// MostWork ends the listing once Work has grown by this much.
	MostWork int
	// Visit gets each set, in rising order, while the walker stands after it.
	// It must not keep the slice.
	Visit func(items []int)
}

type listing struct {
	Edges
	fronts   []front
	chosen   []int
	lastWork int
	nextPoll int
	cutShort bool
}

// front is a group that has items left to cut.
type front struct {
	stack int
	items span
	// closable says that, by area, one sheet may take all of it.
	closable bool
	// relief counts the open stacks after it that are closable.
	relief int
}

// List visits each set of items that may make the next sheet: of one material,
// in order within each stack, and leaving the open stacks within their limits.
// It reports whether it got through them all.
func (w *Walker) List(edges Edges) bool {
	l := &w.listing
	l.Edges, l.lastWork, l.cutShort = edges, w.Work()+edges.MostWork, false
	w.findFronts()
	for f := range l.fronts {
		w.extend(f, l.fronts[f].items.from, 0, 0)
	}
	return !l.cutShort
}

// findFronts leaves out the stacks that the window cannot reach in one sheet,
// unless that sheet could take them whole: then they are never open.
func (w *Walker) findFronts() {
	l, reach := &w.listing, len(w.groups)
	l.fronts = l.fronts[:0]
	for g := w.progress.First(); g < len(w.groups); g++ {
		items := span{w.done.nextMissing(w.groups[g].from), w.groups[g].to}
		if w.steps++; items.from >= items.to {
			continue
		}
		f := front{stack: w.Items[items.from].Stack, items: items}
		if f.closable = f.stack == stackrule.None || w.closable(items); !f.closable {
			reach = min(reach, g+w.Rule.Window())
		}
		if f.closable || g < reach {
			l.fronts = append(l.fronts, f)
		}
	}
	for f, relief := len(l.fronts)-1, 0; f >= 0; f-- {
		at := &l.fronts[f]
		if at.relief = relief; at.closable && at.stack != stackrule.None && w.progress.Begun(at.stack) {
			relief++
		}
	}
}

func (w *Walker) closable(items span) bool {
	share, material := 0.0, 0
	for i := items.from; i < items.to; i = w.done.nextMissing(i + 1) {
		it := &w.Items[i]
		if share += it.Share; share > wholeSheet || !Agree(material, it.Material) {
			return false
		}
		material = max(material, it.Material)
	}
	return true
}

// extend adds each item of front f, from the given one on, to the chosen set.
func (w *Walker) extend(f, from int, share float64, material int) {
	l := &w.listing
	at := &l.fronts[f]
	for i := w.done.nextMissing(from); i < at.items.to && !l.cutShort && !w.waits(i); i = w.done.nextMissing(w.Items[i].copies.to) {
		it := &w.Items[i]
		if w.steps++; share+it.Share > wholeSheet || !Agree(material, it.Material) || !w.Ready(i) || !w.TypesAllow(l.chosen, i) {
			continue
		}
		w.checkBudget()
		w.Take(i)
		l.chosen = append(l.chosen, i)
		if mayMoveOn := w.mayLeave(at); (mayMoveOn || at.closable) && (!l.Tested || w.Fitter.Fits(l.chosen)) {
			share, material := share+it.Share, max(material, it.Material)
			if w.progress.Allowed() && !(l.Full && w.hasRoom(share, material)) {
				w.steps += len(l.chosen) / 2
				l.Visit(l.chosen)
			}
			w.extend(f, i+1, share, material)
			for next := f + 1; mayMoveOn && next < len(l.fronts) && !l.cutShort; next++ {
				w.extend(next, l.fronts[next].items.from, share, material)
			}
		}
		l.chosen = l.chosen[:len(l.chosen)-1]
		w.Drop(i)
	}
}

func (w *Walker) checkBudget() {
	const pollEvery = 4096
	l, work := &w.listing, w.Work()
	if work >= l.nextPoll {
		l.nextPoll, l.cutShort = work+pollEvery, w.Fitter.Stop()
	}
	l.cutShort = l.cutShort || work > l.lastWork
}

// mayLeave reports whether the limits can still be kept with no more items
// from this front or those before it.
func (w *Walker) mayLeave(at *front) bool {
	if w.progress.Open()-at.relief > w.Rule.MaxOpen() {
		return false
	}
	return at.stack == stackrule.None || w.progress.Left(at.stack) == 0 || w.progress.InWindow(at.stack)
}

// hasRoom reports whether the chosen set can also take the next item of an open
// stack, or one that opens none.
func (w *Walker) hasRoom(share float64, material int) bool {
	l := &w.listing
	for f := range l.fronts {
		at := &l.fronts[f]
		if at.stack != stackrule.None && !w.progress.Begun(at.stack) && w.progress.Left(at.stack) > 1 {
			continue
		}
		i := w.done.nextMissing(at.items.from)
		if w.steps++; i >= at.items.to || share+w.Items[i].Share > wholeSheet || !Agree(material, w.Items[i].Material) {
			continue
		}
		if w.Ready(i) && w.TypesAllow(l.chosen, i) && w.Fitter.Fits(append(l.chosen, i)) {
			return true
		}
	}
	return false
}
