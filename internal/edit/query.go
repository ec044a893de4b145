package edit

import (
	"cmp"
	"reflect"
	"slices"

	"nestwright/engine/model"
)

// ShareParts makes an edited job use the old one's pieces and stock where they
// are unchanged, which saves memory and lets SameParts answer at once.
func ShareParts(edited, old *model.Job) {
	if reflect.DeepEqual(edited.Pieces, old.Pieces) {
		edited.Pieces = old.Pieces
	}
	if reflect.DeepEqual(edited.Sheets, old.Sheets) {
		edited.Sheets = old.Sheets
	}
}

// SameParts reports whether two jobs share their pieces and their stock.
func SameParts(a, b *model.Job) bool { return shared(a.Pieces, b.Pieces) && shared(a.Sheets, b.Sheets) }

func shared[E any](a, b []E) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// WithPlan returns the job with another plan. The two share all else.
func WithPlan(job *model.Job, plan *model.Plan) *model.Job {
	with := *job
	with.Plan = plan
	return &with
}

// HasElevation reports whether any piece remembers where it was drawn.
func HasElevation(job *model.Job) bool {
	return slices.ContainsFunc(job.Pieces, func(p model.Piece) bool { return len(p.Elevation) > 0 })
}

// Unplaced lists the copies that are on no sheet, with the plan's reasons where it has any.
func Unplaced(job *model.Job) []model.Unplaced {
	copies, reasons := map[string]int{}, map[string]string{}
	if job.Plan != nil {
		copies = job.Plan.Copies()
		for _, left := range job.Plan.Unplaced {
			reasons[left.Piece] = left.Reason
		}
	}
	var unplaced []model.Unplaced
	for _, piece := range job.Pieces {
		if left := piece.Quantity - copies[piece.ID]; left > 0 {
			unplaced = append(unplaced, model.Unplaced{Piece: piece.ID, Quantity: left, Reason: cmp.Or(reasons[piece.ID], "not placed yet")})
		}
	}
	return unplaced
}
