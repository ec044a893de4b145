package matheuristic

import (
	"math"
	"slices"

	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/internal/search"
)

// threadedNodes is the limit from which a model is worth a goroutine.
const threadedNodes = 16

type insertionKey struct {
	into *layout
	kind *kind
}

// outcome is a remembered insertion. A failure holds for limits up to its own.
type outcome struct {
	layout *layout
	limit  int
}

// insert returns the layout with one more piece, or nil if it found no way.
func (s *solver) insert(into *layout, k *kind) *layout {
	if s.run.Cancelled() {
		return nil
	}
	if !s.admits(into, k) {
		s.traceRefusal(into, k)
		return nil
	}
	key := insertionKey{into, k}
	known, ok := s.outcomes[key]
	if !ok || known.layout == nil && known.limit < s.pace.nodes {
		forms := s.formsFor(into, k)
		known = s.solveModels(into, forms, s.pace.limit(len(forms)))
		s.remember(key, known)
	}
	s.traceInsertion(into, k, known.layout)
	return known.layout
}

func (s *solver) remember(key insertionKey, result outcome) {
	if len(s.outcomes) >= remembered {
		clear(s.outcomes)
	}
	if s.outcomes != nil {
		s.outcomes[key] = result
	}
}

func (s *solver) formsFor(into *layout, k *kind) []*form {
	if k.free() {
		if forms := s.matchingForms(k, into.forms, s.angles); len(forms) > 0 {
			return forms
		}
	}
	return k.listed
}

// attempt is the model of one angle.
type attempt struct {
	*packing.Model
	form *form
	// open says that a limit, not a proof, ended the search.
	open bool
	// hard says that the model passed θ with all its binaries free.
	hard bool
}

// solveModels solves one model for each angle and keeps the best layout.
func (s *solver) solveModels(into *layout, forms []*form, limit int) outcome {
	attempts := s.pose(into, forms)
	s.each(attempts, limit, func(a *attempt) { a.Drop() })
	if limit > 0 && len(into.forms) > 0 {
		s.findIncumbents(attempts, limit)
		// Each wave of angles is bounded by the best layout known before it.
		for wave := range slices.Chunk(attempts, s.threads(limit)) {
			bound := math.Inf(1)
			if best := bestOf(attempts); best != nil {
				bound = best.Objective
			}
			s.each(wave, limit, func(a *attempt) { a.branch(into, bound, limit, s.pace.theta(limit)) })
		}
	}
	result, nodes := outcome{limit: math.MaxInt}, 0
	for _, a := range attempts {
		nodes += a.Nodes + 1 + len(into.forms)/8
		s.models++
		if a.open {
			s.openModels++
			result.limit = limit
		}
	}
	s.pace.record(limit*len(forms), nodes)
	s.traceAngles(into, forms, attempts)
	if best := bestOf(attempts); best != nil {
		result.layout = into.with(best.form, best.Best)
		if slices.ContainsFunc(attempts, func(a *attempt) bool { return a.hard }) {
			result.layout.fixedFrom = len(result.layout.forms)
		}
	}
	return result
}

// pose sets up a model for each angle at which the piece can share a sheet
// with every placed one.
func (s *solver) pose(into *layout, forms []*form) (attempts []*attempt) {
	placed := make([]*packing.Form, len(into.forms))
	for i, f := range into.forms {
		placed[i] = &f.Form
	}
	for _, f := range forms {
		if slices.ContainsFunc(placed, func(other *packing.Form) bool { return !s.Compatible(other, &f.Form) }) {
			continue
		}
		if len(attempts) == len(s.pool) {
			s.pool = append(s.pool, &packing.Model{Stop: s.run.Stopped})
		}
		m := s.pool[len(attempts)]
		m.Reset(s.Sheet, placed, into.at, &f.Form)
		attempts = append(attempts, &attempt{Model: m, form: f, open: len(placed) > 0})
	}
	return attempts
}

// findIncumbents runs the primal heuristics. A short limit spares those that
// are least likely to change the outcome.
func (s *solver) findIncumbents(attempts []*attempt, limit int) {
	best := bestOf(attempts)
	s.each(attempts, limit, func(a *attempt) {
		switch {
		case a.Best != nil && (a == best || limit >= 3):
			a.Settle()
		case best == nil || limit >= 8:
			a.Squeeze(1 + limit/2)
		}
	})
}

// branch solves the model with the placed pieces' relative positions fixed and
// then, unless an earlier model on this sheet passed θ, with them free.
func (a *attempt) branch(into *layout, bound float64, limit, theta int) {
	before, placed := a.Objective, len(into.forms)
	if placed > 1 {
		a.open = !a.Branch(bound, limit, true)
	}
	if placed == 1 || into.fixedFrom == 0 || placed < into.fixedFrom {
		a.open = !a.Branch(bound, limit, false)
		a.hard = a.open || a.Nodes > theta
	}
	if a.Objective < before {
		a.Settle()
	}
}

func bestOf(attempts []*attempt) (best *attempt) {
	for _, a := range attempts {
		if a.Best != nil && (best == nil || a.Beats(best.Model)) {
			best = a
		}
	}
	return best
}

func (s *solver) threads(limit int) int {
	if limit < threadedNodes {
		return 1
	}
	return s.run.Threads
}

func (s *solver) each(attempts []*attempt, limit int, work func(*attempt)) {
	workers := min(s.threads(limit), len(attempts))
	share := func(worker int) {
		for i := worker; i < len(attempts); i += workers {
			work(attempts[i])
		}
	}
	if workers == 1 {
		share(0)
	} else {
		search.Parallel(workers, share)
	}
}
