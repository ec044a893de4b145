package matheuristic

import (
	"strconv"

	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// solver is the state of one run.
type solver struct {
	*stock
	run  *search.Run
	pace pace
	// angles is how many a free piece tries.
	angles int
	sheets []*layout
	// focus is the sheet being worked on, which may be the one after the last.
	focus int
	pool  []*packing.Model
	// outcomes and blank serve the local searches, which meet the same insertion often.
	outcomes map[insertionKey]outcome
	blank    *layout

	models, openModels, optima int
}

func newSolver(run *search.Run) *solver {
	s := &solver{stock: newStock(run.Job, run.Cancelled), run: run, angles: 3}
	s.pace = pace{run: run, share: buildShare,
		nodes: int(run.Number("limit")), thetaNodes: int(run.Number("theta")), steps: int(run.Number("assign_limit"))}
	if run.Choice("angles") == "gr1" {
		s.angles = 1
	}
	return s
}

func (s *solver) close() {
	for _, m := range s.pool {
		m.Close()
	}
}

func nest(run *search.Run, fill strategy) *model.Plan {
	if len(run.Job.Sheets) == 0 {
		return &model.Plan{}
	}
	s := newSolver(run)
	defer s.close()
	move := map[string]func(*solver) bool{"ls1": betweenPairs, "ls2": intoAllFuller}[run.Choice("improve")]
	if move != nil {
		s.pace.share = buildShareToSearch
	}
	s.build(fill)
	if move != nil {
		s.improve(move)
	}
	if s.openModels > 0 {
		run.Note(model.Say("%s of %s packing models were stopped at their limit before a proof.", strconv.Itoa(s.openModels), strconv.Itoa(s.models)))
	}
	return s.planOf(s.sheets)
}
