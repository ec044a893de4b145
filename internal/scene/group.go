package scene

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"nestwright/engine/model"
)

// Group is a set of identical sheets, to be shown once with a count.
type Group struct {
	// Sheets indexes the plan's Sheets, in rising order.
	Sheets []int
	// Open lists the stacks that are open after each of these sheets.
	Open []int
}

// Groups gathers the identical sheets of a plan, in the order of the first of
// each. Where pieces have stacks the cutting order matters, so only neighbours
// that leave the same stacks open are gathered.
func Groups(job *model.Job, plan *model.Plan) []Group {
	if plan == nil {
		return nil
	}
	ordered := HasStacks(job)
	var open [][]int
	if ordered {
		open = model.OpenStacks(job, plan)
	}
	var groups []Group
	latest := map[string]int{}
	for i, layout := range plan.Sheets {
		key := fingerprint(layout)
		at, seen := latest[key]
		if seen && (!ordered || at == len(groups)-1 && slices.Equal(groups[at].Open, open[i])) {
			groups[at].Sheets = append(groups[at].Sheets, i)
			continue
		}
		group := Group{Sheets: []int{i}}
		if ordered {
			group.Open = open[i]
		}
		latest[key], groups = len(groups), append(groups, group)
	}
	return groups
}

// HasStacks reports whether any piece belongs to a stack.
func HasStacks(job *model.Job) bool {
	return slices.ContainsFunc(job.Pieces, func(p model.Piece) bool { return p.Stack > 0 })
}

// fingerprint is equal for layouts that are cut, locked and pinned alike, in
// whatever order they list their pieces.
func fingerprint(layout model.Layout) string {
	// Rounding hides only the noise of arithmetic; adding zero turns −0 into 0.
	round := func(x float64) float64 { return math.Round(x*1e7) + 0 }
	lines := make([]string, 0, len(layout.Placements)+len(layout.Cuts)+1)
	for _, at := range layout.Placements {
		turn := at.Rotation - 360*math.Floor(at.Rotation/360)
		lines = append(lines, fmt.Sprintf("%q %b %b %b %t %t %t", at.Piece, round(at.X), round(at.Y), round(turn), at.Mirror, at.Broken, at.Pinned))
	}
	slices.Sort(lines)
	for _, cut := range layout.Cuts {
		lines = append(lines, fmt.Sprintf("%b %b %b %b", round(cut.From.X), round(cut.From.Y), round(cut.To.X), round(cut.To.Y)))
	}
	return strings.Join(append(lines, fmt.Sprintf("%q %t %t", layout.Sheet, layout.Done, layout.Locked)), "\n")
}
