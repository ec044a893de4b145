package edit

import (
	"errors"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
)

// Stock returns the job's kind of sheet of that name, or nil.
func Stock(job *model.Job, id string) *model.Sheet {
	if i := slices.IndexFunc(job.Sheets, func(s model.Sheet) bool { return s.ID == id }); i >= 0 {
		return &job.Sheets[i]
	}
	return nil
}

// RenameStock changes the name of a kind of sheet, in the plan too.
func RenameStock(job *model.Job, from, to string) error {
	if err := checkName(to, to != from && Stock(job, to) != nil); err != nil {
		return err
	}
	Stock(job, from).ID = to
	for i := 0; job.Plan != nil && i < len(job.Plan.Sheets); i++ {
		if job.Plan.Sheets[i].Sheet == from {
			job.Plan.Sheets[i].Sheet = to
		}
	}
	return nil
}

// RemoveStock takes a kind of sheet out of the job. What lay on it goes to the tray.
func RemoveStock(job *model.Job, id string) error {
	job.Sheets = slices.DeleteFunc(job.Sheets, func(s model.Sheet) bool { return s.ID == id })
	if job.Plan == nil {
		return nil
	}
	if i := slices.IndexFunc(job.Plan.Sheets, func(l model.Layout) bool { return l.Sheet == id && l.Locked }); i >= 0 {
		return errors.New(i18n.T("Sheet %d is locked.", i+1))
	}
	job.Plan.Sheets = slices.DeleteFunc(job.Plan.Sheets, func(l model.Layout) bool { return l.Sheet == id })
	return nil
}

// ClearPlan sends to the tray every copy that is neither pinned nor on a locked sheet.
func ClearPlan(job *model.Job) {
	if plan := job.Plan; plan != nil {
		remove(plan, func(ref Ref) bool { return !plan.Sheets[ref.Sheet].Locked && !ref.In(plan).Pinned }, nil)
	}
}

// Preset is a sheet and the rules that go with it, in millimetres.
type Preset struct {
	Name            string
	Length, Width   float64
	Spacing, Margin float64
	// Price is zero when sheets are to be costed by their area.
	Price float64
}

// Krion is the preset that the program comes with.
func Krion() Preset {
	return Preset{Name: "Krion", Length: 3666, Width: 750, Spacing: 6, Margin: 5}
}

// AddTo adds the preset's sheet to a job's stock, and returns its name there.
func (p Preset) AddTo(job *model.Job) string {
	k := Scale(model.Millimetres, job.Units)
	sheet := model.Sheet{ID: FreeName(p.Name, job.SheetIndex()), Shape: geom.Shape{Outline: geom.Rectangle(p.Length*k, p.Width*k)}}
	if p.Price > 0 {
		sheet.Cost = &p.Price
	}
	job.Sheets = append(job.Sheets, sheet)
	return sheet.ID
}

// Use gives a job the preset's spacing and margin as well as its sheet.
func (p Preset) Use(job *model.Job) string {
	k := Scale(model.Millimetres, job.Units)
	job.Rules.Spacing, job.Rules.Margin = p.Spacing*k, p.Margin*k
	return p.AddTo(job)
}
