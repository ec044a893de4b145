package main

import (
	"fmt"
	"slices"
	"strconv"

	"nestwright/engine"
	"nestwright/engine/model"
)

// figures is a plan's measure as --json gives it.
type figures struct {
	N        int     `json:"N"`
	U        float64 `json:"U"`
	F        float64 `json:"F"`
	K        float64 `json:"K"`
	Cost     float64 `json:"cost"`
	Placed   int     `json:"placed"`
	Unplaced int     `json:"unplaced"`
}

func figuresOf(f model.Figures) figures {
	return figures{f.Sheets, f.U, f.F, f.K, f.Cost, f.Placed, f.Unplaced}
}

// describe leaves out the cost when it is only the sheets' area.
func (f figures) describe(job *model.Job) string {
	text := fmt.Sprintf("%s on %s: N=%d U=%.4f F=%.4f K=%.3f", counted(f.Placed, "piece"), counted(f.N, "sheet"), f.N, f.U, f.F, f.K)
	if slices.ContainsFunc(job.Sheets, func(s model.Sheet) bool { return s.Cost != nil }) {
		text += " cost=" + strconv.FormatFloat(f.Cost, 'f', 2, 64)
	}
	return text
}

// outcome is the result of one search.
type outcome struct {
	figures
	LowerBound  int     `json:"lower_bound"`
	Proven      bool    `json:"proven"`
	Interrupted bool    `json:"interrupted"`
	Seconds     float64 `json:"seconds"`
}

func outcomeOf(r *engine.Result) outcome {
	return outcome{figuresOf(r.Figures), r.LowerBound, r.Proven, r.Cancelled, r.Elapsed.Seconds()}
}

func (o outcome) describe(job *model.Job) string {
	bound := fmt.Sprintf("lower bound %d", o.LowerBound)
	if o.Proven {
		bound = "the sheet count is proven least"
	}
	return fmt.Sprintf("%s (%s, %.1f s)", o.figures.describe(job), bound, o.Seconds)
}

// listUnplaced returns errUnplaced if there is anything to list.
func listUnplaced(c *console, plan *model.Plan, copies int) error {
	const shown = 20
	if copies == 0 {
		return nil
	}
	for _, left := range plan.Unplaced[:min(shown, len(plan.Unplaced))] {
		c.warn(fmt.Sprintf("%d of %s unplaced: %s", left.Quantity, left.Piece, left.Reason))
	}
	if len(plan.Unplaced) > shown {
		c.warn(fmt.Sprintf("%s unplaced in all; the job file lists each", counted(copies, "piece")))
	}
	return errUnplaced
}
