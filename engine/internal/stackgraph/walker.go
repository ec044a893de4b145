package stackgraph

import (
	"nestwright/engine/internal/hashing"
	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackrule"
)

// Walker stands on one node of the network and finds the sheets that leave it.
// Each goroutine needs its own.
type Walker struct {
	*Problem
	// Within, if set, holds the only items that may be cut.
	Within State
	// Fitter judges sets of items. Its Stop also ends the walker's searches.
	Fitter Fitter

	done     State
	progress *stackrule.Progress
	steps    int
	listing  listing
	filling  filling
}

// NewWalker stands before the first sheet. stop is asked now and then whether
// to give up.
func (p *Problem) NewWalker(stop func() bool) *Walker {
	w := &Walker{Problem: p, done: p.Nothing(), progress: p.Rule.Start()}
	w.Fitter.problem, w.Fitter.verdicts, w.Fitter.Stop = p, map[uint64]onesheet.Verdict{}, stop
	w.filling.offered = make([]int, len(p.Items))
	return w
}

// MoveTo stands on a state that some path leads to.
func (w *Walker) MoveTo(state State) {
	copy(w.done, state)
	for s := range w.Rule.Stacks() {
		if cut := state.count(w.groups[s]); cut != w.progress.Cut(s) {
			w.progress.Set(s, cut)
		}
	}
}

// Take cuts items.
func (w *Walker) Take(items ...int) {
	for _, item := range items {
		w.done.flip(item)
		w.progress.Add(w.Items[item].Stack)
	}
}

// Drop undoes Take.
func (w *Walker) Drop(items ...int) {
	for _, item := range items {
		w.done.flip(item)
		w.progress.Remove(w.Items[item].Stack)
	}
}

// Ready reports whether an item is uncut and nothing must be cut before it.
// Copies of one piece go in order, since they are alike.
func (w *Walker) Ready(item int) bool {
	it := &w.Items[item]
	return !w.done.Has(item) && !w.waits(item) && (item == it.copies.from || w.done.Has(item-1)) &&
		(w.Within == nil || w.Within.Has(item))
}

// waits reports whether lower positions of the item's stack are still uncut.
func (w *Walker) waits(item int) bool {
	it := &w.Items[item]
	return it.Before > 0 && it.Before > w.progress.Cut(it.Stack)
}

// Admits reports whether the limits on open stacks let a sheet end with the item.
func (w *Walker) Admits(item int) bool { return w.progress.Admits(w.Items[item].Stack) }

// OpenKey names the set of open stacks.
func (w *Walker) OpenKey() (key uint64) {
	for s := w.progress.NextOpen(0); s != stackrule.None; s = w.progress.NextOpen(s + 1) {
		key += hashing.Mix(uint64(s))
	}
	return key
}

// WorkPerIteration makes an iteration of a work limit about a millisecond.
const WorkPerIteration = 50_000

// Work counts the walker's effort so far, in steps of some tens of nanoseconds.
func (w *Walker) Work() int { return w.steps + 8*w.Fitter.Nodes }
