// Package cuttree is auto's method for guillotine jobs: ruin and recreate over
// cut trees, after Gardeyn and Wauters (2022), on trees whose parts stretch.
package cuttree

import (
	"slices"

	"nestwright/engine/internal/bounds"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Nest returns the best plan that it finds for a job with a guillotine rule. It
// keeps every other rule too. The error is always nil.
func Nest(run *search.Run) (*model.Plan, error) {
	t := newTeam(run)
	copies := t.copies()
	t.start(copies)
	if !run.Stopped() && len(copies) > 0 {
		t.prove(copies)
		t.improve(copies)
	}
	if run.Job.Rules.Overproduction {
		b := t.newBuilder()
		b.keep(&t.best)
		b.overproduce()
		t.best.sheets = b.sheets
	}
	plan := t.plan(t.best.sheets)
	if old := run.Job.Plan; old != nil && model.Measure(run.Job, old).Better(model.Measure(run.Job, plan)) {
		return old.Clone(), nil
	}
	return plan, nil
}

// team is the workers of one run and the best solution among them.
type team struct {
	*problem
	run     *search.Run
	around  *surroundings
	walkers []*walker
	best    solution
	shown   tally
	// floor is a cost that no solution with every copy placed goes below.
	floor float64
	// work is what one worker has done so far.
	work int
}

func newTeam(run *search.Run) *team {
	p := newProblem(run.Job, run.Whole)
	return &team{problem: p, run: run, around: p.lockedSurroundings(run)}
}

func (t *team) newBuilder() *builder {
	return &builder{walker: newWalker(t.problem, t.run.Rand(0), t.around), run: t.run}
}

// start takes the best of two first solutions and the job's own plan.
func (t *team) start(copies []int32) {
	b := t.newBuilder()
	b.watched = t.job.Plan == nil
	b.fromScratch(copies, true)
	t.best.keep(&b.solution)
	if t.job.Plan != nil {
		b = t.newBuilder()
		b.fromPlan(copies)
		t.offer(&b.solution)
	}
	if !t.run.Stopped() {
		b = t.newBuilder()
		b.fromScratch(copies, false)
		t.offer(&b.solution)
	}
}

// offer keeps a solution if it is the best so far.
func (t *team) offer(s *solution) {
	if s.beats(t.best.tally) {
		t.best.keep(s)
	}
	t.show()
}

// show offers the best solution to the observer, unless that has seen it.
func (t *team) show() {
	if t.best.tally != t.shown {
		t.run.Show(func() *model.Plan {
			t.shown = t.best.tally
			return t.plan(t.best.sheets)
		})
	}
}

// prove sets the first floor.
func (t *team) prove(copies []int32) {
	t.raiseFloor(max(t.sheetBound(copies), len(t.kinds)-len(t.job.Sheets)))
	wanted := 0
	for _, it := range t.items {
		wanted += it.count
	}
	if wanted == len(copies) && !t.proven(&t.best) {
		t.floor = max(t.floor, float64(bounds.Best(bounds.Rectangles(t.job)))*t.cheapest)
	}
}

// raiseFloor takes a bound on the sheet count, and reports it if it holds for
// every plan. A piece that turns freely has more boxes than the search tries.
func (t *team) raiseFloor(sheets int) {
	t.floor = max(t.floor, float64(sheets)*t.cheapest)
	if !slices.ContainsFunc(t.job.Pieces, func(piece model.Piece) bool { return len(piece.Rotations) == 0 }) {
		t.run.Prove(sheets)
	}
}

// proven reports whether a solution places everything at the least cost.
func (t *team) proven(s *solution) bool { return len(s.pool) == 0 && s.cost <= t.floor+rounding }
