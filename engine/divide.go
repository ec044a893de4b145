package engine

import (
	"fmt"
	"slices"
	"strconv"

	"nestwright/engine/check"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// division parts a job into the sheets that stay as they are and the rest.
type division struct {
	job  *model.Job
	kept []model.Layout
	// places holds each kept sheet's index in the job's plan.
	places []int
	// rest is the job less the kept sheets and their pieces. Its plan is what
	// the algorithm starts from.
	rest  *model.Job
	notes []model.Message
}

func isPinned(at model.Placement) bool { return at.Pinned }

func divide(job *model.Job, goOn bool) (*division, error) {
	d := &division{job: job}
	plan := job.Plan.Clone()
	if plan == nil {
		plan = &model.Plan{}
	}
	plan.Sheets = slices.DeleteFunc(plan.Sheets, func(l model.Layout) bool { return len(l.Placements) == 0 })
	frozen := d.frozenForOrder(plan)
	var pinned, sound []model.Layout
	for i, layout := range plan.Sheets {
		fixed := layout
		if layout.Locked || layout.Done || i < frozen {
			d.kept, d.places = append(d.kept, layout), append(d.places, i)
		} else {
			fixed.Placements = slices.DeleteFunc(slices.Clone(layout.Placements), func(at model.Placement) bool { return !at.Pinned })
			if len(fixed.Placements) > 0 {
				pinned = append(pinned, fixed)
			}
			if goOn && len(check.Layout(job, layout)) == 0 {
				sound = append(sound, layout)
			} else if len(fixed.Placements) > 0 {
				sound = append(sound, fixed)
			}
		}
		if len(fixed.Placements) == 0 {
			continue
		}
		if faults := check.Layout(job, fixed); len(faults) > 0 {
			return nil, fmt.Errorf("sheet %d is locked or has pinned pieces, and is not valid: %v", i+1, faults[0].Message)
		}
	}
	if err := d.faultWith(pinned); err != nil {
		return nil, fmt.Errorf("the locked sheets and pinned pieces cannot be kept: %w", err)
	}
	if goOn && d.faultWith(sound) != nil {
		sound = pinned
		d.notes = append(d.notes, model.Say("The existing plan breaks the job's rules, so nesting began afresh."))
	}
	d.rest = remainder(job, &model.Plan{Sheets: d.kept})
	if len(sound) > 0 {
		d.rest.Plan = &model.Plan{Sheets: sound}
	}
	return d, nil
}

// frozenForOrder counts the leading sheets that stack order ties to a later
// locked or pinned one.
func (d *division) frozenForOrder(plan *model.Plan) int {
	if !search.Stacks.AskedBy(d.job) {
		return 0
	}
	frozen := 0
	for i, layout := range plan.Sheets {
		if layout.Locked || layout.Done || slices.ContainsFunc(layout.Placements, isPinned) {
			frozen = i + 1
		}
	}
	if slices.ContainsFunc(plan.Sheets[:frozen], func(l model.Layout) bool { return !l.Locked && !l.Done }) {
		d.notes = append(d.notes, model.Say("To keep the stacks in order, the sheets up to number %s stay as they are.", strconv.Itoa(frozen)))
	}
	return frozen
}

// faultWith checks the kept sheets and some more as a partial plan.
func (d *division) faultWith(more []model.Layout) error {
	plan := d.join(&model.Plan{Sheets: more})
	if len(plan.Sheets) == 0 {
		return nil
	}
	plan.Unplaced = missing(d.job, plan)
	if faults := check.Plan(d.job, plan); len(faults) > 0 {
		return fmt.Errorf("%v", faults[0])
	}
	return nil
}

// remainder is the job less the stock and pieces that a plan uses.
func remainder(job *model.Job, used *model.Plan) *model.Job {
	rest := &model.Job{Name: job.Name, Units: job.Units, Rules: job.Rules}
	copies, taken := used.Copies(), sheetsTaken(used)
	for _, piece := range job.Pieces {
		if piece.Quantity -= copies[piece.ID]; piece.Quantity > 0 {
			rest.Pieces = append(rest.Pieces, piece)
		}
	}
	for _, sheet := range job.Sheets {
		if sheet.Quantity != nil {
			sheet.Quantity = new(*sheet.Quantity - taken[sheet.ID])
		}
		if sheet.InStock(1) {
			rest.Sheets = append(rest.Sheets, sheet)
		}
	}
	return rest
}

func sheetsTaken(plan *model.Plan) map[string]int {
	taken := map[string]int{}
	for _, layout := range plan.Sheets {
		taken[layout.Sheet]++
	}
	return taken
}

// join returns a new plan of the kept sheets, at their old numbers where
// possible, and those of the rest's plan.
func (d *division) join(rest *model.Plan) *model.Plan {
	plan := &model.Plan{}
	if rest != nil {
		plan.Sheets = slices.DeleteFunc(rest.Clone().Sheets, func(l model.Layout) bool { return len(l.Placements) == 0 })
	}
	for i, layout := range (&model.Plan{Sheets: d.kept}).Clone().Sheets {
		plan.Sheets = slices.Insert(plan.Sheets, min(d.places[i], len(plan.Sheets)), layout)
	}
	return plan
}
