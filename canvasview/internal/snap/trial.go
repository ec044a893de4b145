package snap

import (
	"slices"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/scene"
)

// Trial is some moving pieces on a sheet, with only the neighbours that they
// could meet, so that judging them costs the same in any job.
type Trial struct {
	// Pieces has the moving pieces first. Faults index it.
	Pieces []scene.Piece
	moving int
	reach  float64
	job    model.Job
}

// NewTrial prepares to judge moves of about reach or less. stock may be nil.
func NewTrial(rules model.Rules, stock *model.Sheet, moving, staying []scene.Piece, reach float64) Trial {
	t := Trial{Pieces: moving, moving: len(moving), reach: reach}
	t.job.Rules = model.Rules{Spacing: rules.Spacing, Margin: rules.Margin, KeepHolesEmpty: rules.KeepHolesEmpty}
	if stock != nil {
		t.job.Sheets = []model.Sheet{*stock}
	}
	for _, other := range staying {
		near := other.Bounds.Grow(rules.Spacing + 2*reach)
		if slices.ContainsFunc(moving, func(piece scene.Piece) bool { return piece.Bounds.Meets(near) }) {
			t.Pieces = append(t.Pieces, other)
		}
	}
	listed := map[string]bool{}
	for _, piece := range t.Pieces {
		if !listed[piece.Source.ID] {
			listed[piece.Source.ID], t.job.Pieces = true, append(t.job.Pieces, *piece.Source)
		}
	}
	return t
}

// Faults returns those that the moving pieces would have after an offset.
func (t Trial) Faults(offset geom.Point) []check.Fault {
	if len(t.job.Sheets) == 0 {
		return nil
	}
	layout := model.Layout{Sheet: t.job.Sheets[0].ID}
	for i, piece := range t.Pieces {
		if i < t.moving {
			piece.Placement.Pose = edit.Shifted(piece.Placement.Pose, offset)
		}
		layout.Placements = append(layout.Placements, piece.Placement)
	}
	return slices.DeleteFunc(check.Layout(&t.job, layout), func(fault check.Fault) bool {
		return !slices.ContainsFunc(fault.Placements, func(i int) bool { return i < t.moving })
	})
}

// Snap returns the best offset that makes contact and leaves the pieces clear.
func (t Trial) Snap() (offset geom.Point, found bool) {
	const mostTries = 12
	if len(t.job.Sheets) == 0 {
		return offset, false
	}
	sheet := t.job.Sheets[0].Shape
	tolerance := Tolerance(sheet.Bounds())
	var moving []Body
	obstacles := []Obstacle{{Around(sheet, tolerance), t.job.Rules.Margin}}
	for i, piece := range t.Pieces {
		if body := Solid(piece.Shape, tolerance); i < t.moving {
			moving = append(moving, body)
		} else {
			obstacles = append(obstacles, Obstacle{body, t.job.Rules.Spacing})
		}
	}
	offsets := Offsets(moving, obstacles, t.reach)
	for _, offset := range offsets[:min(mostTries, len(offsets))] {
		if !slices.ContainsFunc(t.Faults(offset), crowds) {
			return offset, true
		}
	}
	return offset, false
}

// Tolerance is how closely arcs are followed on a sheet: 0.02 mm on a Krion plate.
func Tolerance(sheet geom.Box) float64 { return 5e-6 * max(sheet.Length(), sheet.Width()) }

// crowds reports whether a fault is one that a small move could cause or cure.
func crowds(fault check.Fault) bool {
	return slices.Contains([]check.Kind{check.OffSheet, check.OnDefect, check.Margin, check.Overlap, check.Spacing}, fault.Kind)
}
