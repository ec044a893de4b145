package cuttree

import (
	"slices"

	"nestwright/engine/internal/search"
)

// spent is the share of the run's budget that is gone.
func (t *team) spent() float64 {
	if t.run.Iterations > 0 && !t.run.Cancelled() {
		return float64(t.work) / workPerIteration / float64(t.run.Iterations)
	}
	return t.run.Spent(0)
}

// improve spends the run's budget, or less when there is nothing more to gain.
func (t *team) improve(copies []int32) {
	for i := range t.run.Threads {
		t.walkers = append(t.walkers, newWalker(t.problem, t.run.Rand(i+1), t.around))
	}
	if t.repetitive() && !t.proven(&t.best) {
		t.repeatPatterns(copies)
	}
	if n := t.best.size(); n > wholeJob {
		t.improveInParts(0.99, true)
	} else {
		t.walk(fuller, t.spent()+0.03, 5*n)
		if !t.proven(&t.best) {
			t.walk(cheaper, savingShare, 2000*n*n)
		}
		t.walk(fuller, 0.99, 60*n)
	}
	t.shorten()
}

// round lets every worker take steps until its share of work is done or done says so.
func (t *team) round(walkers []*walker, work int, done func(w *walker) bool) {
	if t.run.Iterations > 0 {
		work = min(work, min(t.run.Iterations, 1000)*(workPerIteration/50))
	}
	began := make([]int, len(walkers))
	search.Parallel(len(walkers), func(i int) {
		w := walkers[i]
		for began[i] = w.work; w.work < began[i]+work && !done(w); {
			w.step()
		}
	})
	most := work / 10 // a round costs something even when no worker has anything to do
	for i, w := range walkers {
		most = max(most, w.work-began[i])
	}
	t.work += most
}

// walk has every worker search the whole job, until a share of the budget is
// spent or each has gone patience steps without a gain.
func (t *team) walk(aim aim, share float64, patience int) {
	done := func(w *walker) bool { return w.steps-w.improvedAt > patience || aim == cheaper && t.proven(&w.best) }
	for _, w := range t.walkers {
		w.begin(&t.best, aim)
	}
	for t.spent() < share && slices.ContainsFunc(t.walkers, func(w *walker) bool { return !done(w) }) {
		t.round(t.walkers, roundWork, done)
		for _, w := range t.walkers {
			t.offer(&w.best)
		}
		for _, w := range t.walkers {
			if t.best.saves(w.best.tally) {
				w.begin(&t.best, aim)
			}
		}
	}
}

// shorten enlarges the remnant of the emptiest sheet.
func (t *team) shorten() {
	if len(t.best.sheets) == 0 {
		return
	}
	k := slices.Index(t.best.sheets, fullestFirst(t.best.sheets)[len(t.best.sheets)-1])
	w := t.walkers[0]
	t.assign(w, []int{k}, nil, false)
	w.begin(&w.solution, shorter)
	patience := 100 * min(30, len(t.best.sheets[k].leaves))
	done := func(w *walker) bool { return w.steps-w.improvedAt > patience }
	for t.spent() < 1 && !done(w) {
		t.round(t.walkers[:1], roundWork, done)
	}
	t.best.sheets[k] = w.best.sheets[0]
}
