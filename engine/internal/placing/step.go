package placing

import (
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/model"
)

// Attempt is one try at putting a piece on a sheet.
type Attempt struct {
	// Sheets is the work so far. Sheets[On] is as it was before the try.
	Sheets []*Sheet
	On     int
	Kind   *Kind
	// Weighed holds the places that were compared. Chosen has no form if the try failed.
	Weighed []Placed
	Chosen  Placed
}

// Step describes an attempt to the observer, with the no-fit and inner-fit
// polygons of the chosen form. Only the plan of a StepPlace has the piece in it.
func (c *Catalogue) Step(kind model.StepKind, why model.Message, a Attempt) model.Step {
	step := model.Step{Kind: kind, Why: why, Plan: Plan(a.Sheets), Sheet: a.On, Piece: a.Kind.ID}
	sheet, form := a.Sheets[a.On], a.Kind.Forms[0]
	if a.Chosen.Form != nil {
		pose := a.Chosen.Pose()
		form, step.Chosen = a.Chosen.Form, &pose
	}
	if kind == model.StepPlace {
		layout := &step.Plan.Sheets[a.On]
		layout.Placements = append(layout.Placements, a.Chosen.placement())
	}
	for p := range sheet.Obstacles {
		step.NoFit = append(step.NoFit, c.NoFit(p.Form, form).Polygons(p.At)...)
	}
	if box, ok := c.Inner(sheet, form); ok {
		step.Free = []geom.Polygon{boxes.Corners(box)}
	}
	listed := map[geom.Pose]bool{}
	for _, p := range a.Weighed {
		if pose := p.Pose(); !listed[pose] {
			listed[pose], step.Candidates = true, append(step.Candidates, pose)
		}
	}
	return step
}

// Percent writes a share for a message.
func Percent(share float64) string { return strconv.FormatFloat(100*max(0, share), 'f', 1, 64) + "%" }
