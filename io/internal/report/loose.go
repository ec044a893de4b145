package report

import (
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
)

// looseAspect suits a screen or a page on its side.
const looseAspect = 1.4

// Loose lays the job's pieces side by side, unturned: every copy, or else
// each piece once with its quantity in its label.
func (r *Report) Loose(everyCopy bool) Board {
	var layout model.Layout
	var boxes []geom.Box
	breadth := 0.0
	for _, piece := range r.Job.Pieces {
		box, copies := piece.Shape.Bounds(), 1
		if everyCopy {
			copies = piece.Quantity
		}
		for range copies {
			layout.Placements, boxes = append(layout.Placements, model.Placement{Piece: piece.ID}), append(boxes, box)
			breadth += min(box.Length(), box.Width())
		}
	}
	gap := roundUp(breadth / float64(len(boxes)) / 10)
	for i, shift := range shelve(boxes, geom.Point{X: gap, Y: gap}, looseAspect) {
		layout.Placements[i].X, layout.Placements[i].Y = shift.X, shift.Y
	}
	sheet := r.Scene.Sheet(layout)
	for i, piece := range sheet.Pieces {
		if !everyCopy && piece.Source.Quantity != 1 {
			sheet.Pieces[i].Label.Text += " ×" + Number(float64(piece.Source.Quantity), 0)
		}
	}
	return Board{Sheets: []scene.Sheet{sheet}, Bounds: sheet.Bounds}
}

// Stock lays the job's stock side by side: each sheet in stock, or one of an unlimited kind.
func (r *Report) Stock() Board {
	var sheets []scene.Sheet
	var boxes []geom.Box
	for _, stock := range r.Job.Sheets {
		sheet := r.Scene.Sheet(model.Layout{Sheet: stock.ID})
		for n := 1; n == 1 || stock.Quantity != nil && n <= *stock.Quantity; n++ {
			sheets, boxes = append(sheets, sheet), append(boxes, sheet.Bounds)
		}
	}
	gap := roundUp(Extent(sheets...) / 10)
	board := Board{Bounds: geom.EmptyBox()}
	for i, shift := range shelve(boxes, geom.Point{X: gap, Y: gap}, looseAspect) {
		board.Sheets, board.Bounds = append(board.Sheets, sheets[i].Moved(shift)), board.Bounds.Union(boxes[i].Move(shift))
	}
	return board
}
