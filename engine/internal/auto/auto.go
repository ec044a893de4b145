// Package auto is Nestwright's own nester. docs/auto.md describes its stages.
package auto

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/cuttree"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackbeam"
	"nestwright/engine/model"
)

// Algorithms lists auto.
func Algorithms() []search.Algorithm {
	return []search.Algorithm{{
		Name:    "auto",
		Summary: "Picks its methods by the job, and improves the plan until time is up.",
		Source:  "Nestwright",
		Keeps:   search.AllRules(),
		Nest:    nest,
	}}
}

func nest(run *search.Run) (*model.Plan, error) {
	if run.Job.Rules.Guillotine != nil {
		return cuttree.Nest(run)
	}
	if stackbeam.Suits(run.Job) {
		return stackbeam.Nest(run)
	}
	p := newProblem(run)
	if p == nil {
		return run.Job.Plan, nil
	}
	t := newTeam(p, run)
	start := t.startingSheets()
	t.build(start, len(start), true)
	t.mateEdges(start)
	t.improve(1 - t.remnantShare())
	t.squeezeEmptiest()
	return t.plan(t.inCuttingOrder(t.best)), nil
}

// build completes a partial solution, of which the first open sheets may take
// more, and offers it.
func (t *team) build(start solution, open int, watched bool) (built solution) {
	t.round(0, func(i int, w *worker) {
		if i == 0 {
			b := builder{worker: w, left: t.leftBy(start), hurry: t.run.Stopped}
			if watched {
				b.watch = func(snapshot func() solution) { t.run.Show(func() *model.Plan { return t.plan(snapshot()) }) }
			}
			built = slices.Concat(b.complete(start[:open]), start[open:])
		}
	})
	t.offer(built)
	return built
}

func (t *team) improve(end float64) {
	begin := t.spent()
	if knob("ELIM", 0) > 0 {
		t.exchangeUntil(t.best, begin+0.2*(end-begin), 1)
		t.eliminate(end)
		return
	}
	if coverShare == 0 {
		t.exchangeUntil(t.best, end, 1)
		return
	}
	t.exchangeUntil(t.best, begin+firstExchange*(end-begin), 1)
	for n := coverCycles; n > 0 && !t.unbeatable() && t.spent() < end; n-- {
		slice := (end - t.spent()) / n
		stop := t.spent() + slice
		sheets := t.cover(t.best, nil, t.spent()+coverShare*slice, coverReward)
		sheets = t.build(sheets, 0, false)
		if debug {
			println("cover", len(sheets), t.score(sheets).fill, len(t.best), t.record.fill)
		}
		t.exchangeUntil(sheets, stop, polishWarmth)
	}
}

// remnantShare is the part of the budget kept for the emptiest sheet.
func (t *team) remnantShare() float64 {
	items := 0
	for _, l := range t.best {
		items += len(l.items)
	}
	return min(0.15, 0.005+0.003*float64(items)/float64(1+len(t.best)))
}

func (t *team) show(sheets solution) {
	t.run.Show(func() *model.Plan { return t.plan(t.inCuttingOrder(sheets)) })
}

// inCuttingOrder puts the sheets with pins first and the others from full to
// empty, unless stacks decide the order.
func (p *problem) inCuttingOrder(sheets solution) solution {
	if p.order != nil {
		return sheets
	}
	rank := func(l *layout) float64 {
		if l.hasPins() {
			return 2
		}
		return p.use(l.load)
	}
	return slices.SortedStableFunc(slices.Values(sheets), func(a, b *layout) int {
		return cmp.Or(cmp.Compare(rank(b), rank(a)), cmp.Compare(a.key, b.key))
	})
}
