package stackbeam

import (
	"math/rand/v2"
	"slices"

	"nestwright/engine/internal/stackgraph"
)

// node is a state in the beam, and the way to it.
type node struct {
	parent *node
	done   stackgraph.State
	// laid is the last sheet, if the fitter cannot lay it out again.
	laid *stackgraph.Sheet
	standing
}

// standing is what is known of a state before it is built.
type standing struct {
	price int64
	// key names the state, and open its open stacks.
	key, open uint64
	squares   float64
}

// candidate is a node's child, not yet built.
type candidate struct {
	standing
	parent *node
	items  []int
	laid   *stackgraph.Sheet
}

// worker expands its share of each layer.
type worker struct {
	*stackgraph.Walker
	prices     prices
	random     *rand.Rand
	candidates []candidate
	// items holds the candidates' items, for one layer.
	items []int
	// sampled says that some sheets were left unlisted.
	sampled bool
	// After a listing that proved too long, the next skip states are only
	// sampled; the pause doubles each time in a row that this happens.
	skip, pause int
	// extraWork is work done outside the walker.
	extraWork int
	sieve     sieve
}

func newWorker(n *nester, index int) *worker {
	return &worker{Walker: n.NewWalker(n.run.Stopped), prices: n.prices, random: n.run.Rand(index)}
}

// expand adds a node's children to the candidates.
func (w *worker) expand(parent *node, onlyFull bool, mostWork int) {
	const longestPause = 1024
	w.MoveTo(parent.done)
	if w.skip--; w.skip < 0 {
		before := len(w.candidates)
		if w.List(stackgraph.Edges{Tested: true, Full: onlyFull, MostWork: mostWork, Visit: func(items []int) {
			w.items = append(w.items, items...)
			w.add(parent, w.items[len(w.items)-len(items):], nil)
		}}) {
			w.pause /= 2
			return
		}
		w.candidates = w.candidates[:before]
		w.skip, w.pause = w.pause, min(longestPause, 2*w.pause+1)
	}
	w.sampled = true
	for k := 0; k < samples && (k == 0 || !w.Fitter.Stop()); k++ {
		sheet := w.FillSheet(stackgraph.Taste{Random: w.random, Repacks: repacks})
		if len(sheet.Items) > 0 {
			w.add(parent, sheet.Items, &sheet)
		}
		w.Drop(sheet.Items...)
	}
}

// add needs the walker to stand after the items.
func (w *worker) add(parent *node, items []int, laid *stackgraph.Sheet) {
	const costOfCandidate = 8
	s, fill := parent.standing, 0.0
	for _, item := range items {
		s.price, s.key, fill = s.price+w.prices.whole[item], s.key+w.Items[item].Key, fill+w.Items[item].Fill
	}
	s.open, s.squares = w.OpenKey(), s.squares+fill*fill
	w.candidates, w.extraWork = append(w.candidates, candidate{s, parent, items, laid}), w.extraWork+costOfCandidate
}

// path lays out the sheets that lead to a node.
func (w *worker) path(last *node) []stackgraph.Sheet {
	var sheets []stackgraph.Sheet
	for at := last; at.parent != nil; at = at.parent {
		if at.laid != nil {
			sheets = append(sheets, *at.laid)
		} else {
			sheets = append(sheets, w.Fitter.Lay(at.done.Since(at.parent.done)))
		}
	}
	slices.Reverse(sheets)
	return sheets
}
