package model

import (
	"math"

	"nestwright/engine/geom"
)

// Figures measure a plan.
type Figures struct {
	// Sheets is the number of sheets used, N.
	Sheets int
	// Placed and Unplaced count copies.
	Placed, Unplaced int
	UnplacedArea     float64
	Cost             float64
	// U is piece area over used sheet area.
	U float64
	// F is the mean of each sheet's utilisation squared.
	F float64
	// K is N less the share of the emptiest sheet that one straight cut saves.
	K float64
	// Utilisation is each sheet's piece area over its own area.
	Utilisation []float64
}

// Measure returns the figures of a plan, which may be partial or nil. IDs that
// the job lacks count for nothing.
func Measure(job *Job, plan *Plan) Figures {
	if plan == nil {
		plan = &Plan{}
	}
	f := Figures{Sheets: len(plan.Sheets), Utilisation: make([]float64, len(plan.Sheets))}
	areas, copies := make(map[string]float64, len(job.Pieces)), plan.Copies()
	for _, piece := range job.Pieces {
		area, missing := piece.Shape.Area(), max(0, piece.Quantity-copies[piece.ID])
		areas[piece.ID] = area
		f.Placed += copies[piece.ID]
		f.Unplaced += missing
		f.UnplacedArea += float64(missing) * area
	}
	sheets, emptiest := job.SheetIndex(), -1
	var pieceArea, sheetArea float64
	for i, layout := range plan.Sheets {
		k, known := sheets[layout.Sheet]
		if !known {
			continue
		}
		filled, area := 0.0, job.Sheets[k].Shape.Area()
		for _, at := range layout.Placements {
			filled += areas[at.Piece]
		}
		pieceArea, sheetArea = pieceArea+filled, sheetArea+area
		f.Cost += job.Sheets[k].Price()
		f.Utilisation[i] = filled / area
		f.F += f.Utilisation[i] * f.Utilisation[i] / float64(f.Sheets)
		if emptiest < 0 || f.Utilisation[i] < f.Utilisation[emptiest] {
			emptiest = i
		}
	}
	if emptiest >= 0 {
		last := plan.Sheets[emptiest]
		f.U = pieceArea / sheetArea
		f.K = float64(f.Sheets-1) + usedShare(job, job.Sheets[sheets[last.Sheet]], last)
	}
	return f
}

// usedShare is the share of a sheet that remains after the best straight cut.
func usedShare(job *Job, sheet Sheet, layout Layout) float64 {
	pieces, used, whole := job.PieceIndex(), geom.EmptyBox(), sheet.Shape.Bounds()
	for _, at := range layout.Placements {
		if i, known := pieces[at.Piece]; known {
			used = used.Union(job.Pieces[i].Shape.Outline.Placed(at.Pose).Bounds())
		}
	}
	return max(0, min((used.Max.X-whole.Min.X)/whole.Length(), (used.Max.Y-whole.Min.Y)/whole.Width()))
}

// Better reports whether f belongs to a better plan than g: less unplaced
// area, then lower cost, then higher F, then a larger remnant.
func (f Figures) Better(g Figures) bool {
	// Sums taken in another order differ by rounding; that is no improvement.
	const rounding = 1e-9
	for _, pair := range [][2]float64{
		{f.UnplacedArea, g.UnplacedArea},
		{f.Cost, g.Cost},
		{-f.F, -g.F},
		{f.K - float64(f.Sheets), g.K - float64(g.Sheets)},
	} {
		if math.Abs(pair[0]-pair[1]) > rounding*max(math.Abs(pair[0]), math.Abs(pair[1])) {
			return pair[0] < pair[1]
		}
	}
	return false
}
