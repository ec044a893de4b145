package edit

import (
	"reflect"
	"slices"

	"nestwright/engine/model"
)

// recutEnding follows a label to name its replacement.
const recutEnding = "-R"

// HasBroken reports whether a sheet holds a spoilt copy. Such a sheet must stay
// locked: nested again, the copy would be cut as well as its replacement.
func HasBroken(layout *model.Layout) bool {
	return slices.ContainsFunc(layout.Placements, func(at model.Placement) bool { return at.Broken })
}

// SetBroken marks a copy as spoilt, locks its sheet and asks for one more, or
// takes the mark and the replacement back.
func SetBroken(job *model.Job, ref Ref, broken bool) error {
	at := ref.In(job.Plan)
	piece := Piece(job, at.Piece)
	if piece == nil || at.Broken == broken {
		return nil
	}
	if at.Broken = broken; !broken {
		return cancelReplacement(job, piece)
	}
	job.Plan.Sheets[ref.Sheet].Locked = true
	orderReplacement(job, piece)
	return nil
}

// ReplacementLabel names the piece that is cut in place of a broken copy. For a
// piece in a stack that is a twin in none, since the stack's later positions
// may be cut already and no sheet could then take it.
func ReplacementLabel(job *model.Job, id string) string {
	piece := Piece(job, id)
	if piece == nil || piece.Stack == 0 {
		return id
	}
	for label := id + recutEnding; ; label += recutEnding {
		twin := Piece(job, label)
		if twin == nil || twin.Stack == 0 && twin.Material == piece.Material && reflect.DeepEqual(twin.Shape, piece.Shape) {
			return label
		}
	}
}

func orderReplacement(job *model.Job, piece *model.Piece) {
	id, label := piece.ID, ReplacementLabel(job, piece.ID)
	if Piece(job, label) == nil {
		twin := *piece
		twin.ID, twin.Quantity, twin.Stack, twin.Position, twin.Elevation = label, 0, 0, 0, nil
		job.Pieces = append(job.Pieces, twin)
	}
	replacement := Piece(job, label)
	if replacement.Quantity++; label != id {
		handOverPlace(Piece(job, id), replacement)
	}
}

func cancelReplacement(job *model.Job, piece *model.Piece) error {
	replacement := Piece(job, ReplacementLabel(job, piece.ID))
	switch replacement {
	case nil: // the planner has removed or renamed it
		return nil
	case piece:
		return SetQuantity(job, piece.ID, max(1, piece.Quantity-1))
	}
	if handOverPlace(replacement, piece); replacement.Quantity == 1 {
		return RemovePiece(job, replacement.ID)
	}
	return SetQuantity(job, replacement.ID, replacement.Quantity-1)
}

// handOverPlace moves one piece's last place in the elevation to another.
func handOverPlace(from, to *model.Piece) {
	if last := len(from.Elevation) - 1; last >= 0 {
		to.Elevation = slices.Concat(to.Elevation, from.Elevation[last:])
		from.Elevation = from.Elevation[:last]
	}
}
