package matheuristic

import (
	"cmp"
	"slices"

	"nestwright/engine/model"
)

// improve repeats a local search's moves until none helps. With scaled limits
// it starts cheaply, and searches again with more nodes for as long as some
// model was cut short.
func (s *solver) improve(move func(*solver) bool) {
	s.outcomes, s.blank = map[insertionKey]outcome{}, &layout{}
	scaled := s.pace.nodes == 0
	if scaled {
		s.pace.nodes = searchNodes
	}
	for !s.pace.over() {
		open := s.openModels
		for s.sortSheets(); move(s); s.sortSheets() {
			s.run.Show(func() *model.Plan { return s.planOf(s.sheets) })
		}
		if s.pace.over() {
			break
		}
		s.optima++
		if !scaled || s.openModels == open || s.pace.nodes >= mostNodes {
			break
		}
		s.pace.nodes *= 4
	}
	if s.optima == 0 && !s.run.Cancelled() {
		s.run.Note(model.Say("The limit came before the local search had reached a local optimum."))
	}
}

// sortSheets puts the fullest sheet first.
func (s *solver) sortSheets() {
	slices.SortStableFunc(s.sheets, func(a, b *layout) int { return cmp.Compare(b.area, a.area) })
}

// betweenPairs is one move of LS1: it fills one sheet from an emptier one,
// taking the emptiest pairs first.
func betweenPairs(s *solver) bool {
	for giver := len(s.sheets) - 1; giver > 0; giver-- {
		pieces := s.sheets[giver].kinds()
		for taker := giver - 1; taker >= 0; taker-- {
			for _, out := range smallestFirst(s.sheets[taker]) {
				if s.pace.over() {
					return false
				}
				before := slices.Clone(s.sheets)
				if left, ok := s.exchange(taker, out, pieces); ok && s.rebuild(giver, left) {
					s.traceGain(before)
					return true
				}
				s.sheets = before
			}
		}
	}
	return false
}

// intoAllFuller is one move of LS2: it fills every fuller sheet from one
// sheet, and only then packs what is left of that. If that fails, it sweeps
// them again for as long as they gain.
func intoAllFuller(s *solver) bool {
	for giver := len(s.sheets) - 1; giver > 0 && !s.pace.over(); giver-- {
		before, pieces := slices.Clone(s.sheets), s.sheets[giver].kinds()
		for improved := true; improved; {
			swept := slices.Clone(s.sheets)
			for taker := giver - 1; taker >= 0; taker-- {
				if s.sheets[taker].area < fullSheet*s.area {
					pieces = s.exchangeEach(taker, pieces)
				}
			}
			if improved = !slices.Equal(swept, s.sheets); improved && s.rebuild(giver, pieces) {
				s.traceGain(before)
				return true
			}
		}
		s.sheets = before
	}
	return false
}

// exchangeEach takes each piece off a sheet in turn, and returns the pieces left over.
func (s *solver) exchangeEach(taker int, pieces []*kind) []*kind {
	for turn := 0; turn < len(s.sheets[taker].forms) && len(pieces) > 0 && !s.pace.over(); turn++ {
		if left, ok := s.exchange(taker, smallestFirst(s.sheets[taker])[turn], pieces); ok {
			pieces = left
		}
	}
	return pieces
}

func smallestFirst(l *layout) []int {
	order := make([]int, len(l.forms))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return l.forms[b].kind.index - l.forms[a].kind.index })
	return order
}

// exchange takes one piece off a sheet, then offers the sheet the given pieces
// and that one. If the sheet ends up fuller, it is kept, and exchange returns
// the pieces that stayed out, largest first.
func (s *solver) exchange(taker, out int, pieces []*kind) (left []*kind, ok bool) {
	whole := s.sheets[taker]
	start, removed := whole.without(out), whole.forms[out].kind
	s.focus = taker
	s.traceRemoval(start, removed, pieces)
	target, offered := whole.area*(1+1e-9), removed.area
	for _, k := range pieces {
		offered += k.area
	}
	trial := start
	for _, k := range append(slices.Clip(pieces), removed) {
		if trial.area+offered <= target {
			return nil, false
		}
		offered -= k.area
		// A copy of a piece that has just missed would miss too.
		if len(left) == 0 || left[len(left)-1] != k {
			if grown := s.insert(trial, k); grown != nil {
				trial = grown
				continue
			}
		}
		left = append(left, k)
	}
	if trial.area <= target {
		return nil, false
	}
	s.sheets[taker] = trial
	sortKinds(left)
	return left, true
}

// rebuild packs the pieces on a fresh sheet in the giver's place, if all fit.
func (s *solver) rebuild(giver int, pieces []*kind) bool {
	fresh := s.blank
	s.focus = giver
	for _, k := range pieces {
		if fresh = s.insert(fresh, k); fresh == nil {
			return false
		}
	}
	if s.sheets[giver] = fresh; len(pieces) == 0 {
		s.sheets = slices.Delete(s.sheets, giver, giver+1)
	}
	return true
}
