package ordered

import (
	"math/rand/v2"
	"slices"

	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

// solver is what the six methods share in one run.
type solver struct {
	*stackgraph.Problem
	run    *search.Run
	walker *stackgraph.Walker
	random *rand.Rand
	// laid holds the sets known to fit, by key, and pool those found not to.
	laid map[uint64]stackgraph.Sheet
	pool pool
	// exact selects the exact single-sheet test.
	exact bool
	strip strip
	// sampled says that some state had too many edges to list.
	sampled bool
	// work is the effort spent outside the walker, in its units.
	work int
}

// nestWith runs a method, which returns whole sheets in order and may stop
// short of the last.
func nestWith(method func(*solver) []stackgraph.Sheet) func(*search.Run) (*model.Plan, error) {
	return func(run *search.Run) (*model.Plan, error) {
		s := &solver{Problem: stackgraph.New(run), run: run, random: run.Rand(0), laid: map[uint64]stackgraph.Sheet{}}
		if len(s.Items) == 0 {
			return &model.Plan{}, nil
		}
		if slices.ContainsFunc(run.Job.Pieces, func(p model.Piece) bool { return !p.Shape.IsRectangle() }) {
			run.Note(model.Say("This method packs each piece as its bounding box."))
		}
		s.walker, s.pool = s.NewWalker(s.stopped), make(pool, len(s.Items))
		sheets := method(s)
		if left := len(s.Items) - len(s.After(sheets).Since(s.Nothing())); left > 0 && !run.Cancelled() {
			run.Note(model.Say("The search reached its limit, so the last %s pieces were placed greedily.", count(left)))
			sheets = s.Finish(run, sheets)
		}
		return s.Plan(sheets), nil
	}
}

func (s *solver) spent() float64 {
	return s.run.Spent((s.work + s.walker.Work()) / stackgraph.WorkPerIteration)
}

func (s *solver) stopped() bool { return s.spent() >= 1 }

// edges lists the sets that may make the sheet after a state, by area alone.
// Where they are too many, as with small pieces, it samples full sheets instead.
func (s *solver) edges(from stackgraph.State) (sets [][]int) {
	const samples, repacks = 16, 4
	mostWork := 40_000
	if s.exact {
		mostWork = 2_000_000
	}
	var items []int
	s.walker.MoveTo(from)
	if s.walker.List(stackgraph.Edges{MostWork: mostWork, Visit: func(set []int) {
		items = append(items, set...)
		sets = append(sets, slices.Clip(items[len(items)-len(set):]))
	}}) {
		return sets
	}
	sets, s.sampled = nil, true
	for k := 0; k < samples && !s.stopped(); k++ {
		s.run.Note(model.Say("Too many sets of pieces fit a sheet to list them all, so a sample was weighed."))
		if sheet := s.walker.FillSheet(stackgraph.Taste{Random: s.random, Repacks: repacks}); len(sheet.Items) > 0 {
			s.walker.Drop(sheet.Items...)
			s.laid[s.Key(sheet.Items)], sets = sheet, append(sets, sheet.Items)
		}
	}
	return sets
}
