package ordered

import (
	"slices"

	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackgraph"
)

// outcome is the answer of the single-sheet test.
type outcome int

const (
	fits outcome = iota
	doesNotFit
	holdsInfeasibleSet
)

// allocate is the paper's ALLOC: it lays a set of items on one sheet. Sets of
// up to three, and all sets in the exact search, are settled by enumeration.
func (s *solver) allocate(items []int) (stackgraph.Sheet, outcome) {
	const alwaysExact, exactNodes, mostRemembered = 3, 2_000_000, 1 << 20
	key := s.Key(items)
	if sheet, known := s.laid[key]; known {
		return sheet, fits
	}
	sorted := slices.Sorted(slices.Values(items))
	pooled, work := s.pool.hasSubsetOf(sorted)
	if s.work += work; pooled {
		return stackgraph.Sheet{}, holdsInfeasibleSet
	}
	sheet := stackgraph.Sheet{Items: slices.Clone(items), Spots: make([]onesheet.Spot, len(items))}
	s.SortForPacking(sheet.Items)
	boxes, verdict := s.Boxes(nil, sheet.Items), onesheet.No
	if s.exact || len(items) <= alwaysExact {
		verdict = s.walker.Fitter.Pack(s.Sheet, boxes, sheet.Spots, exactNodes)
		s.walker.Fitter.Doubted = s.walker.Fitter.Doubted || verdict == onesheet.Unknown
	} else if !onesheet.Refuted(s.Sheet, boxes) && s.searchStrip(boxes, sheet.Spots) {
		verdict = onesheet.Yes
	}
	if verdict != onesheet.Yes {
		s.pool.add(sorted)
		return stackgraph.Sheet{}, doesNotFit
	}
	if len(s.laid) < mostRemembered {
		s.laid[key] = sheet
	}
	return sheet, fits
}
