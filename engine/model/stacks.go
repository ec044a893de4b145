package model

import (
	"maps"
	"slices"
)

// OpenStacks lists, for each sheet of a plan, the numbers of the stacks that
// are open after it, in rising order. A stack is open from its first sheet
// until the one before its last; copies that are on no sheet do not count.
func OpenStacks(job *Job, plan *Plan) [][]int {
	if plan == nil {
		return nil
	}
	pieces, first, last := job.PieceIndex(), map[int]int{}, map[int]int{}
	for k, layout := range plan.Sheets {
		for _, at := range layout.Placements {
			i, known := pieces[at.Piece]
			if !known || job.Pieces[i].Stack <= 0 {
				continue
			}
			stack := job.Pieces[i].Stack
			if _, begun := first[stack]; !begun {
				first[stack] = k
			}
			last[stack] = k
		}
	}
	open := make([][]int, len(plan.Sheets))
	for _, stack := range slices.Sorted(maps.Keys(first)) {
		for k := first[stack]; k < last[stack]; k++ {
			open[k] = append(open[k], stack)
		}
	}
	return open
}
