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
	if !t.keepsOrder(t.build(start, len(start), true)) {
		// The plan so far has overtaken a piece that it left out.
		t.best = nil
		t.build(nil, 0, true)
	}
	pinned := slices.DeleteFunc(start, func(l *layout) bool { return !l.hasPins() })
	t.mateEdges(pinned)
	t.tryOtherStock(pinned)
	end := 1.0
	if run.Job.Rules.Overproduction {
		end -= extrasShare
	}
	// Short passes come first, so that Stop keeps a good plan however long the limit.
	for _, share := range passes {
		t.improve(t.spent() + share*(end-t.remnantShare()-t.spent()))
	}
	t.finish(end)
	if run.Job.Rules.Overproduction {
		t.addExtras()
	}
	return t.plan(t.inCuttingOrder(t.best)), nil
}

// improve spends the budget, up to the given share, on the methods that suit the plan so far.
func (t *team) improve(end float64) {
	after := func(share float64) float64 { return t.spent() + share*(end-t.spent()) }
	if t.suitsPricing() {
		t.exchangeUntil(t.best, after(warmUpShare), polishWarmth)
		t.exchangeUntil(t.coverAll(after(pricingShare), pricingReward), end, polishWarmth)
		return
	}
	t.mergeLastTwo(after(mergeShare))
	recombine := 0.0
	switch {
	case t.order != nil || len(t.kinds) > mostRows():
	case len(t.best) >= fewestHalfPriced && t.best.items() <= pricedItems*len(t.best) && len(t.stocks) == 1:
		recombine = halfPricedShare
	case len(t.stocks) > 1:
		recombine = mixedRecombineShare
	case len(t.best) >= fewestRecombined:
		recombine = recombineShare
	}
	annealed, recombined := after(1-polishShare-recombine), after(1-polishShare)
	t.exchangeUntil(t.best, annealed, 1)
	if recombine > 0 {
		t.coverAll(recombined, pricingReward)
	}
	t.exchangeUntil(t.best, end, cooling)
}

// remnantShare is the part of the budget kept for the emptiest sheet.
func (t *team) remnantShare() float64 {
	return min(mostRemnantShare, leastRemnantShare+remnantShareEach*float64(t.best.items())/float64(1+len(t.best)))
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
