// Package stackbeam is auto's method for rectangles in ordered stacks: a beam
// search over stack progress, run again and again with a wider beam.
package stackbeam

import (
	"slices"

	"nestwright/engine/internal/bounds"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

// Suits reports whether Nest is the method for a job: rectangles in stacks, cut
// freely from rectangular sheets of one size, with nothing pinned.
func Suits(job *model.Job) bool {
	return search.Stacks.AskedBy(job) && search.FreeCutting.AskedBy(job) && !search.Pins.AskedBy(job) &&
		stackgraph.OneSize(job) == nil && stackgraph.AllRectangles(job)
}

// nester is the state of one run.
type nester struct {
	*stackgraph.Problem
	run     *search.Run
	workers []*worker
	prices  prices
	// sheets is the best path so far, and figures measure its plan.
	sheets  []stackgraph.Sheet
	figures model.Figures
	// least is a sheet count that no path goes below.
	least int
}

// Nest plans a job that Suits accepts. It never returns a worse plan than the
// job's own.
func Nest(run *search.Run) (*model.Plan, error) {
	n := &nester{Problem: stackgraph.New(run), run: run}
	n.sheets = n.NewWalker(run.Cancelled).FillRest(nil, func(sheets []stackgraph.Sheet) bool {
		n.Show(run, sheets)
		return !run.Cancelled()
	})
	if len(n.sheets) > 0 && !run.Stopped() {
		n.improve()
	}
	plan := n.Plan(n.sheets)
	if given := run.Job.Plan; given != nil && model.Measure(run.Job, given).Better(model.Measure(run.Job, plan)) {
		return given.Clone(), nil
	}
	return plan, nil
}

func (n *nester) improve() {
	n.figures = model.Measure(n.Job, n.Plan(n.sheets))
	n.least, n.prices = n.lowerBound(), newPrices(n.Problem)
	for index := range n.run.Threads {
		n.workers = append(n.workers, newWorker(n, index))
	}
	n.widen()
	if n.Faithful {
		n.run.Prove(n.least)
	}
	n.polish()
	n.squeeze()
}

// lowerBound holds for the boxes, though perhaps not for the pieces in them.
func (n *nester) lowerBound() int {
	boxed := *n.Job
	boxed.Rules.Guillotine, boxed.Pieces = &model.Guillotine{}, slices.Clone(n.Job.Pieces)
	for i := range boxed.Pieces {
		if len(boxed.Pieces[i].Rotations) == 0 {
			boxed.Pieces[i].Rotations = []float64{0, 90}
		}
		if n.Rule.Overtaken(i) {
			boxed.Pieces[i].Quantity = 0
		}
	}
	return bounds.Best(bounds.Rectangles(&boxed))
}

// widen sweeps with ever wider beams, until the count is the least or the time
// left is the polish's.
func (n *nester) widen() {
	for width := 1.0; width >= 1 && len(n.sheets) > n.least && n.spent() < widenUntil; {
		began := n.spent()
		s := sweep{nester: n, from: n.Nothing(), width: int(width), until: widenUntil, expected: len(n.sheets)}
		sheets := s.search()
		if sheets == nil {
			return
		}
		n.offer(sheets)
		if s.exhaustive {
			n.least = len(sheets)
		}
		n.prices.learn(sheets)
		if s.hurried {
			width = float64(s.expanded) / float64(len(sheets))
		}
		width = min(nextWidth(width, began, n.spent()), n.widest())
	}
}

// nextWidth follows a sweep that ran between two shares of the budget. The last
// sweep takes all that is left; under 1 means that another is not worth it.
func nextWidth(width, began, ended float64) float64 {
	growth, affordable := lateGrowth, width*(widenUntil-ended)/max(1e-9, ended-began)
	if ended < learnUntil {
		growth = earlyGrowth
	}
	switch {
	case affordable < width/2:
		return 0
	case affordable < width*growth*(1+growth) && ended >= learnUntil:
		return affordable
	}
	return width * growth
}

// offer keeps a whole path if its plan is the best so far.
func (n *nester) offer(sheets []stackgraph.Sheet) {
	plan := n.Plan(sheets)
	if figures := model.Measure(n.Job, plan); figures.Better(n.figures) {
		n.sheets, n.figures = sheets, figures
		n.run.Show(plan.Clone)
	}
}

// work is the same in every run with one seed and thread count.
func (n *nester) work() (work int) {
	for _, w := range n.workers {
		work += w.Work() + w.extraWork
	}
	return work
}

// spent counts iterations for each thread.
func (n *nester) spent() float64 {
	return n.run.Spent(n.work() / (stackgraph.WorkPerIteration * n.run.Threads))
}

// widest is the beam whose layer and candidates fit in memory.
func (n *nester) widest() float64 {
	const bytesPerNode = 2000
	return min(widestBeam, memory/float64(bytesPerNode+32*len(n.Nothing())))
}
