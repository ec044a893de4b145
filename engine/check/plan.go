package check

import (
	"strconv"

	"nestwright/engine/model"
)

// Plan returns the faults of a plan, sheet by sheet and then of the whole, or
// nil when it is valid. Copies listed in Unplaced are no fault. A nil plan
// places nothing.
func Plan(job *model.Job, plan *model.Plan) []Fault {
	if plan == nil {
		plan = &model.Plan{}
	}
	c := newChecker(job)
	used := map[string]int{}
	for i, layout := range plan.Sheets {
		c.sheet = i
		if len(layout.Placements) == 0 {
			c.report(Fault{Kind: EmptySheet, Message: model.Say("the sheet is empty")})
		}
		c.layout(layout)
		used[layout.Sheet]++
		if k, known := c.sheetIndex[layout.Sheet]; known && !job.Sheets[k].InStock(used[layout.Sheet]) {
			c.report(Fault{Kind: OutOfStock, Message: model.Say("this is sheet %s of %s, and the stock has %s",
				strconv.Itoa(used[layout.Sheet]), layout.Sheet, strconv.Itoa(*job.Sheets[k].Quantity))})
		}
	}
	c.stacks(plan)
	c.quantities(plan)
	return c.faults
}

// Layout returns the faults of one sheet. It leaves out what depends on the
// rest of the plan: quantities, stock, stack order, and being empty.
func Layout(job *model.Job, layout model.Layout) []Fault {
	c := newChecker(job)
	c.layout(layout)
	return c.faults
}

// checker gathers the faults of one call.
type checker struct {
	job                    *model.Job
	pieceIndex, sheetIndex map[string]int
	stock                  []*stock
	// sheet is the place in the plan that faults are reported for.
	sheet  int
	faults []Fault
}

func newChecker(job *model.Job) *checker {
	return &checker{job: job, pieceIndex: job.PieceIndex(), sheetIndex: job.SheetIndex(),
		stock: make([]*stock, len(job.Sheets)), sheet: -1}
}

func (c *checker) report(fault Fault) {
	fault.Sheet = c.sheet
	c.faults = append(c.faults, fault)
}

func (c *checker) quantities(plan *model.Plan) {
	c.sheet = -1
	placed, excused := plan.Copies(), map[string]int{}
	for _, left := range plan.Unplaced {
		excused[left.Piece] += min(model.MaxCopies, max(0, left.Quantity))
		if _, known := c.pieceIndex[left.Piece]; !known {
			c.report(unknownPiece(left.Piece))
		}
	}
	for _, piece := range c.job.Pieces {
		n, kind := placed[piece.ID], Missing
		if n > piece.Quantity && !c.job.Rules.Overproduction {
			kind = Surplus
		} else if n+excused[piece.ID] >= piece.Quantity {
			continue
		}
		c.report(Fault{Kind: kind, Pieces: []string{piece.ID},
			Message: model.Say("%s: %s placed, %s wanted", piece.ID, strconv.Itoa(n), strconv.Itoa(piece.Quantity))})
	}
}

func unknownPiece(id string, placements ...int) Fault {
	return Fault{Kind: UnknownPiece, Pieces: []string{id}, Placements: placements,
		Message: model.Say("the job has no piece %s", id)}
}
