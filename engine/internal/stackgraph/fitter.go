package stackgraph

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/onesheet"
)

// mostVerdicts bounds a fitter's memory.
const mostVerdicts = 1 << 20

// Fitter is the single-sheet test with a memory. Its verdict depends only on
// the boxes, so it can lay out again any set that it has passed.
type Fitter struct {
	onesheet.Packer
	// Doubted says that some set was turned down without proof.
	Doubted bool

	problem  *Problem
	verdicts map[uint64]onesheet.Verdict
	sorted   []int
	boxes    []*onesheet.Box
	spots    []onesheet.Spot
}

// Fits reports whether a layout of the items on one sheet was found.
func (f *Fitter) Fits(items []int) bool {
	if len(items) == 1 {
		return true
	}
	var key uint64
	for _, i := range items {
		key += f.problem.Items[i].boxKey
	}
	verdict, known := f.verdicts[key]
	if !known {
		if len(f.verdicts) >= mostVerdicts {
			clear(f.verdicts)
		}
		verdict = f.pack(items)
		f.verdicts[key] = verdict
	}
	f.Doubted = f.Doubted || verdict == onesheet.Unknown
	return verdict == onesheet.Yes
}

// Lay returns the sheet for items that Fits has passed, even after a stop.
func (f *Fitter) Lay(items []int) Sheet {
	stop := f.Stop
	f.Stop = nil
	if f.pack(items) != onesheet.Yes {
		panic("stackgraph: a set that fitted no longer does")
	}
	f.Stop = stop
	return Sheet{slices.Clone(f.sorted), slices.Clone(f.spots)}
}

func (f *Fitter) pack(items []int) onesheet.Verdict {
	f.sorted = append(f.sorted[:0], items...)
	f.problem.SortForPacking(f.sorted)
	f.boxes = f.problem.Boxes(f.boxes[:0], f.sorted)
	f.spots = slices.Grow(f.spots[:0], len(items))[:len(items)]
	return f.Pack(f.problem.Sheet, f.boxes, f.spots, effortFor(len(items)))
}

// effortFor limits the exact search for one set. It settles nearly every set of
// up to six, while for many more it seldom beats the greedy layouts.
func effortFor(items int) int {
	switch {
	case items <= 6:
		return 5000
	case items <= 8:
		return 300
	}
	return 30
}

// SortForPacking puts items held to the left edge first, then the large ones,
// and keeps like boxes together.
func (p *Problem) SortForPacking(items []int) {
	slices.SortFunc(items, func(i, j int) int {
		a, b := &p.Items[i], &p.Items[j]
		return cmp.Or(onesheet.LeftEdgeFirst(a.Box, b.Box), cmp.Compare(b.Share, a.Share), cmp.Compare(a.boxKey, b.boxKey), i-j)
	})
}
