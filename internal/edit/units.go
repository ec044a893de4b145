package edit

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

const millimetresPerInch = 25.4

// Scale is what a length in one unit is multiplied by to give it in another.
func Scale(from, to model.Units) float64 {
	switch {
	case from == model.Inches && to != model.Inches:
		return millimetresPerInch
	case from != model.Inches && to == model.Inches:
		return 1 / millimetresPerInch
	}
	return 1
}

// ConvertUnits writes every length in another unit. Nothing changes its real size.
func ConvertUnits(job *model.Job, to model.Units) {
	k := Scale(job.Units, to)
	job.Units = to
	job.Rules.Spacing, job.Rules.Margin = job.Rules.Spacing*k, job.Rules.Margin*k
	for i := range job.Sheets {
		job.Sheets[i].Shape = job.Sheets[i].Shape.Scaled(k)
	}
	for i := range job.Pieces {
		scalePiece(&job.Pieces[i], k)
	}
	if job.Plan == nil {
		return
	}
	for _, layout := range job.Plan.Sheets {
		for i := range layout.Placements {
			scalePose(&layout.Placements[i].Pose, k)
		}
		for i, cut := range layout.Cuts {
			layout.Cuts[i].From, layout.Cuts[i].To = cut.From.Scale(k), cut.To.Scale(k)
		}
	}
}

func scalePiece(piece *model.Piece, k float64) {
	piece.Shape = piece.Shape.Scaled(k)
	piece.Marks, piece.Elevation = slices.Clone(piece.Marks), slices.Clone(piece.Elevation)
	for i := range piece.Marks {
		piece.Marks[i].Path = geom.Ring(piece.Marks[i].Path).Scaled(k)
	}
	for i := range piece.Elevation {
		scalePose(&piece.Elevation[i], k)
	}
}

func scalePose(at *geom.Pose, k float64) { at.X, at.Y = at.X*k, at.Y*k }
