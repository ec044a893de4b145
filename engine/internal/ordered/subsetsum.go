package ordered

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

// subsetSum is SSS (section 6.2): each sheet takes the largest area that fits.
func (s *solver) subsetSum() (sheets []stackgraph.Sheet) {
	soFar := func() []stackgraph.Sheet { return sheets }
	for done := s.Nothing(); ; {
		sheet, found := s.fullestSheet(done, func(items []int, result outcome) { s.tellRefusal(soFar, items, result) })
		if !found {
			return sheets
		}
		done.Add(sheet.Items)
		if s.run.Tracing() {
			s.tellLayout(sheets, sheet)
		}
		sheets = append(sheets, sheet)
		s.tell(model.StepAssign, soFar, model.Say("No set that the stacks allow fills more of the sheet than this one: %s.", percent(s.Fill(sheet.Items))))
		s.Show(s.run, sheets)
	}
}

// subsetSumBetween cuts the items that lead from one state to another. It
// returns nil if the run ends first.
func (s *solver) subsetSumBetween(from, to stackgraph.State) (sheets []stackgraph.Sheet) {
	s.walker.Within = to
	defer func() { s.walker.Within = nil }()
	for done := slices.Clone(from); !done.Covers(to); {
		sheet, found := s.fullestSheet(done, func([]int, outcome) {})
		if !found {
			return nil
		}
		done.Add(sheet.Items)
		sheets = append(sheets, sheet)
	}
	return sheets
}

// fullestSheet tests the sets that may follow a state, the largest first.
func (s *solver) fullestSheet(done stackgraph.State, refused func([]int, outcome)) (stackgraph.Sheet, bool) {
	type weighed struct {
		items []int
		share float64
	}
	var sets []weighed
	for _, items := range s.edges(done) {
		sets = append(sets, weighed{items, s.share(items)})
	}
	slices.SortStableFunc(sets, func(a, b weighed) int { return cmp.Compare(b.share, a.share) })
	s.work += 8 * len(sets)
	for _, set := range sets {
		if s.stopped() {
			break
		}
		sheet, result := s.allocate(set.items)
		if result == fits {
			return sheet, true
		}
		refused(set.items, result)
	}
	return stackgraph.Sheet{}, false
}
