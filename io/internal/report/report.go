// Package report gathers and words what the exports say about a job, so that
// drawings, lists and the PDF agree.
package report

import (
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/io/internal/remnant"
)

// Report is a job made ready for export.
type Report struct {
	Job     *model.Job
	Scene   *scene.Scene
	Figures model.Figures
	// Patterns has one entry for each set of identical sheets. It is empty
	// when the job is not nested.
	Patterns []Pattern
	// Stacked says that pieces belong to stacks.
	Stacked bool
	Faults  []check.Fault
	// LeastRemnant is the smallest offcut worth keeping.
	LeastRemnant remnant.Size
}

// Pattern is a layout and the sheets that are cut to it.
type Pattern struct {
	scene.Group
	scene.Sheet
	Done bool
	// Yield is the pieces' share of the sheet's area.
	Yield float64
}

// New returns the report of a job.
func New(job *model.Job) *Report {
	r := &Report{Job: job, Scene: scene.New(job), Figures: model.Measure(job, job.Plan), Stacked: scene.HasStacks(job)}
	for _, group := range scene.Groups(job, withoutLocks(job.Plan)) {
		layout := job.Plan.Sheets[group.Sheets[0]]
		r.Patterns = append(r.Patterns, Pattern{group, r.Scene.Sheet(layout), layout.Done, r.Figures.Utilisation[group.Sheets[0]]})
	}
	return r
}

// withoutLocks clears what only the planner sees: a locked sheet is cut like any other.
func withoutLocks(plan *model.Plan) *model.Plan {
	if plan = plan.Clone(); plan == nil {
		return nil
	}
	for i := range plan.Sheets {
		plan.Sheets[i].Locked = false
		for k := range plan.Sheets[i].Placements {
			plan.Sheets[i].Placements[k].Pinned = false
		}
	}
	return plan
}

// Nested reports whether the job has a plan with a sheet in it.
func (r *Report) Nested() bool { return len(r.Patterns) > 0 }

// EverySheet returns one pattern for each physical sheet, in cutting order.
func (r *Report) EverySheet() []Pattern {
	sheets := make([]Pattern, r.Figures.Sheets)
	for _, pattern := range r.Patterns {
		for _, i := range pattern.Sheets {
			sheets[i] = pattern
			sheets[i].Sheets = []int{i}
		}
	}
	return sheets
}

// Remnants returns the offcuts worth keeping from one sheet of the pattern.
func (r *Report) Remnants(p Pattern) []geom.Box {
	return remnant.Find(p.Sheet, r.Job.Rules, r.LeastRemnant)
}

// Unplaced lists the copies that are on no sheet of the plan.
func (r *Report) Unplaced() []model.Unplaced {
	if r.Job.Plan == nil {
		return nil
	}
	reasons, copies := map[string]string{}, r.Job.Plan.Copies()
	for _, left := range r.Job.Plan.Unplaced {
		reasons[left.Piece] = left.Reason
	}
	var unplaced []model.Unplaced
	for _, piece := range r.Job.Pieces {
		if missing := piece.Quantity - copies[piece.ID]; missing > 0 {
			unplaced = append(unplaced, model.Unplaced{Piece: piece.ID, Quantity: missing, Reason: reasons[piece.ID]})
		}
	}
	return unplaced
}

// Usage is how much of one kind of stock a plan takes.
type Usage struct {
	Stock *model.Sheet
	// Material tells apart the uses of stock that names none.
	Material    string
	Sheets      int
	Area, Yield float64
}

// Usage lists the stock that the plan takes, in order of first use.
func (r *Report) Usage() []Usage {
	var used []Usage
	index := map[[2]string]int{}
	for _, pattern := range r.Patterns {
		key := [2]string{pattern.Stock.ID, pattern.Material()}
		if _, seen := index[key]; !seen {
			index[key], used = len(used), append(used, Usage{Stock: pattern.Stock, Material: key[1]})
		}
		use, count := &used[index[key]], float64(len(pattern.Sheets))
		use.Yield = (use.Yield*float64(use.Sheets) + pattern.Yield*count) / (float64(use.Sheets) + count)
		use.Sheets += len(pattern.Sheets)
		use.Area += pattern.Shape.Area() * count
	}
	return used
}

// Cut is one pass of the saw, measured from the sheet's lower left corner.
type Cut struct {
	model.Cut
	// Axis is "x" for a cut on a line of constant x, and else "y".
	Axis string
	// Position is that constant, at the middle of the kerf. Start and End are
	// the cut's ends on the other axis.
	Position, Start, End float64
}

// SawCuts returns the pattern's cuts in the saw's order.
func (p Pattern) SawCuts() []Cut {
	cuts := make([]Cut, len(p.Cuts))
	for i, cut := range p.Cuts {
		span := geom.EmptyBox().With(cut.From).With(cut.To).Move(p.Bounds.Min.Scale(-1))
		cuts[i] = Cut{cut, "y", span.Min.Y, span.Min.X, span.Max.X}
		if span.Width() > span.Length() {
			cuts[i] = Cut{cut, "x", span.Min.X, span.Min.Y, span.Max.Y}
		}
	}
	return cuts
}
