package jostle

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"

	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// searcher is one independent run of a method. Each thread has its own.
type searcher struct {
	*placing.Catalogue
	run    *search.Run
	random *rand.Rand
	placer *placer
	board  *board
	worker int
	// layouts counts the plans built, which is the unit of a work limit.
	layouts int
	best    *solution
}

// board is what the threads share: the best plan that has been shown.
type board struct {
	workers int
	mu      sync.Mutex
	shown   *solution
}

func nest(run *search.Run, method func(*searcher)) *model.Plan {
	c := placing.Prepare(run)
	if len(c.Kinds) == 0 {
		return &model.Plan{}
	}
	shared := &board{workers: run.Threads}
	if run.Tracing() { // steps must tell one story
		shared.workers = 1
	}
	results := make([]*solution, shared.workers)
	search.Parallel(shared.workers, func(worker int) {
		s := newSearcher(run, c, shared, worker)
		method(s)
		results[worker] = s.best
	})
	return slices.MinFunc(results, compareSolutions).plan()
}

func newSearcher(run *search.Run, c *placing.Catalogue, shared *board, worker int) *searcher {
	return &searcher{Catalogue: c, run: run, random: run.Rand(worker), board: shared, worker: worker,
		placer: newPlacer(run, c, rememberedTries/shared.workers)}
}

// done is never true before there is a plan to return.
func (s *searcher) done() bool {
	return s.best != nil && s.run.Spent(s.layouts*s.board.workers) >= 1
}

// offer keeps a solution that is the best so far.
func (s *searcher) offer(found *solution) {
	if !found.beats(s.best) {
		return
	}
	s.best = found
	s.tell(model.StepImprove, found, func() model.Message {
		return model.Say("This is the best plan so far: %s sheets, %s used.", strconv.Itoa(len(found.bins)), placing.Percent(found.utilisation()))
	})
	s.board.mu.Lock()
	defer s.board.mu.Unlock()
	if found.beats(s.board.shown) {
		s.board.shown = found
		s.run.Show(found.plan)
	}
}

// showGrowing shows the first thread's first plan as it fills, until any is whole.
func (s *searcher) showGrowing(partial *solution) {
	if s.best != nil || s.worker > 0 {
		return
	}
	s.board.mu.Lock()
	defer s.board.mu.Unlock()
	if s.board.shown == nil {
		s.run.Show(func() *model.Plan { return placing.Plan(partial.sheets()) })
	}
}

// tell reports a step that concerns a whole solution.
func (s *searcher) tell(kind model.StepKind, about *solution, why func() model.Message) {
	if s.run.Tracing() {
		s.run.Step(model.Step{Kind: kind, Why: why(), Plan: placing.Plan(about.sheets()), Sheet: -1})
	}
}

// randomGenes shuffles the copies, and as many sheets of each stock as could be needed.
func (s *searcher) randomGenes() genes {
	g := genes{pieces: s.Copies()}
	for _, stock := range s.Stock {
		count := len(g.pieces)
		if stock.Quantity != nil {
			count = min(count, *stock.Quantity)
		}
		g.row = append(g.row, slices.Repeat([]*placing.Stock{stock}, count)...)
	}
	s.random.Shuffle(len(g.pieces), func(i, j int) { g.pieces[i], g.pieces[j] = g.pieces[j], g.pieces[i] })
	s.random.Shuffle(len(g.row), func(i, j int) { g.row[i], g.row[j] = g.row[j], g.row[i] })
	return g
}

// restart is the paper's baseline: the constructive method on random orders.
func (s *searcher) restart() {
	for !s.done() {
		if built := s.build(s.randomGenes()); built != nil {
			s.repack(built)
		}
	}
}
