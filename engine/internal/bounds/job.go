package bounds

import (
	"math"

	"nestwright/engine/model"
)

// Rectangles returns the five bounds for a job, or nil unless every piece is a
// rectangle (or counts as one, under a guillotine rule) held to quarter turns.
// Pieces that fit no sheet are left out. Several kinds of sheet count as the
// least rectangle that holds any of them.
func Rectangles(job *model.Job) []Bound {
	gap := leastGap(job.Rules)
	all, named := make([]rectangle, 0, len(job.Pieces)), map[string][]rectangle{}
	for i := range job.Pieces {
		piece := &job.Pieces[i]
		size, ok := sizeOf(piece, job.Rules.Guillotine != nil)
		if !ok {
			return nil
		}
		size.Length, size.Width = size.Length+gap, size.Width+gap
		all = append(all, size)
		if piece.Material != "" {
			named[piece.Material] = append(named[piece.Material], size)
		}
	}
	if len(all) == 0 || len(job.Sheets) == 0 {
		return nil
	}
	sum, counted := onSheetsOf(job, "", nil).bounds(0), 0
	for material, sizes := range named {
		counted += len(sizes)
		for i, bound := range onSheetsOf(job, material, sizes).bounds(len(all)) {
			sum[i].Sheets += bound.Sheets
		}
	}
	// A piece without a material may join any sheet, so it adds to no sum.
	if counted < len(all) {
		for i, bound := range onSheetsOf(job, "", all).bounds(len(all)) {
			sum[i].Sheets = max(sum[i].Sheets, bound.Sheets)
		}
	}
	return sum
}

// leastGap is the distance along x or y that parts any two rectangles. It is a
// saw's whole kerf, but in free cutting two corners may face each other across
// a diagonal of the spacing.
func leastGap(rules model.Rules) float64 {
	if rules.Guillotine != nil {
		return rules.Spacing
	}
	return rules.Spacing / math.Sqrt2
}

func sizeOf(piece *model.Piece, boxed bool) (rectangle, bool) {
	if len(piece.Rotations) == 0 || !boxed && !piece.Shape.IsRectangle() {
		return rectangle{}, false
	}
	var upright, turned bool
	for _, angle := range piece.Rotations {
		switch math.Abs(math.Mod(angle, 180)) {
		case 0:
			upright = true
		case 90:
			turned = true
		default:
			return rectangle{}, false
		}
	}
	box := piece.Shape.Bounds()
	size := rectangle{box.Length(), box.Width(), piece.Quantity, upright && turned}
	if !upright {
		size.Length, size.Width = size.Width, size.Length
	}
	return size, true
}

func onSheetsOf(job *model.Job, material string, sizes []rectangle) instance {
	var length, width float64
	for _, sheet := range job.Sheets {
		if box := sheet.Shape.Bounds(); model.MaterialsAgree(material, sheet.Material) {
			length, width = max(length, box.Length()), max(width, box.Width())
		}
	}
	change := leastGap(job.Rules) - 2*job.Rules.Margin
	return onGrid(length+change, width+change, sizes, max(length, width))
}
