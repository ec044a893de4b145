package auto

import (
	"math/rand/v2"

	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// worker is one thread's state. Workers share only what is read-only between
// two meetings, and meet after set amounts of work, so a run repeats exactly.
type worker struct {
	*problem
	run   *search.Run
	rng   *rand.Rand
	sheet *collide.Sheet
	// until is the work at which the present round ends.
	until int64
	prover
}

func newWorker(p *problem, run *search.Run, index int) *worker {
	w := &worker{problem: p, run: run, rng: run.Rand(index)}
	w.sheet = collide.NewSheet(w.rng)
	w.sheet.Stop = w.stopped
	return w
}

// spend counts work done outside the sheet, in its units.
func (w *worker) spend(work int) { w.sheet.Work += int64(work) }

// spent is the share of the run's budget that is gone.
func (w *worker) spent() float64 { return w.run.Spent(int(w.sheet.Work / workPerIteration)) }

func (w *worker) stopped() bool { return w.spent() >= 1 }

// busy reports whether the round goes on.
func (w *worker) busy() bool { return w.sheet.Work < w.until && !w.stopped() }

// team is the workers and the best solution that they have found.
type team struct {
	*problem
	run     *search.Run
	workers []*worker
	best    solution
	record  score
	// unseen says that the observer has yet to see best.
	unseen bool
	memory *memory
}

func newTeam(p *problem, run *search.Run) *team {
	t := &team{problem: p, run: run, memory: newMemory()}
	for i := range run.Threads {
		w := newWorker(p, run, i)
		w.prover = prover{shared: t.memory, own: newMemory()}
		t.workers = append(t.workers, w)
	}
	return t
}

func (t *team) spent() float64 { return t.workers[0].spent() }

// round gives every worker the same amount of work, then pools what they learnt.
func (t *team) round(work int64, task func(index int, w *worker)) {
	search.Parallel(len(t.workers), func(i int) {
		w := t.workers[i]
		w.until = w.sheet.Work + work
		task(i, w)
	})
	latest := int64(0)
	for _, w := range t.workers {
		latest = max(latest, w.sheet.Work)
		t.memory.absorb(w.own)
	}
	for _, w := range t.workers {
		w.sheet.Work = latest
	}
	t.show()
}

// alone runs a task on the first worker.
func (t *team) alone(task func(w *worker)) {
	t.round(0, func(i int, w *worker) {
		if i == 0 {
			task(w)
		}
	})
}

// offer keeps a solution if it is the best so far.
func (t *team) offer(sheets solution) bool {
	s := t.score(sheets)
	if t.best != nil && !s.beats(t.record) {
		return false
	}
	t.adopt(sheets)
	return true
}

func (t *team) adopt(sheets solution) {
	t.best, t.record = append(solution{}, sheets...), t.score(sheets)
	t.unseen = true
	t.show()
}

// show offers the best solution to the observer, until one is due and taken.
func (t *team) show() {
	if t.unseen {
		t.run.Show(func() *model.Plan {
			t.unseen = false
			return t.plan(t.inCuttingOrder(t.best))
		})
	}
}
