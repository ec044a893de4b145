package report

import (
	"math"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// Board is one drawing: sheets side by side, with captions.
type Board struct {
	Sheets   []scene.Sheet
	Captions []Caption
	Bounds   geom.Box
}

// Caption is a line of text above a sheet.
type Caption struct {
	Text string
	// At is the left end, half way up the capitals.
	At geom.Point
	// Size is the type's em, in the job's units.
	Size float64
}

// Alone returns a board that is exactly one sheet, its corner at the origin.
func Alone(sheet scene.Sheet) Board {
	sheet = sheet.Moved(sheet.Bounds.Min.Scale(-1))
	return Board{Sheets: []scene.Sheet{sheet}, Bounds: sheet.Bounds}
}

// Grid says how to arrange sheets.
type Grid struct {
	// Type is the captions' size in the job's units; the gaps follow from it.
	Type float64
	// Aspect is the wanted ratio of the whole board's length to its width.
	Aspect float64
	// Brief captions only name the sheets.
	Brief bool
}

// Arrange lays patterns out in rows that read from the top left.
func (r *Report) Arrange(patterns []Pattern, grid Grid) Board {
	sheets := make([]scene.Sheet, len(patterns))
	for i, pattern := range patterns {
		sheets[i] = pattern.Sheet
	}
	gap := geom.Point{X: 2 * grid.Type, Y: 3 * grid.Type}
	board := arrangeSheets(sheets, gap, grid.Aspect)
	for i, pattern := range patterns {
		box, parts := board.Sheets[i].Bounds, []string{pattern.Title()}
		if r.Stacked && !grid.Brief {
			parts = append(parts, "open stacks after: "+pattern.OpenStacks())
		}
		if !grid.Brief {
			parts = append(parts, r.Facts(pattern)...)
		}
		text, size := fitCaption(parts, box.Length()+gap.X/2, grid.Type)
		board.Captions = append(board.Captions, Caption{text, geom.Point{X: box.Min.X, Y: box.Max.Y + 0.9*grid.Type}, size})
		board.Bounds = board.Bounds.With(geom.Point{X: box.Min.X, Y: box.Max.Y + 1.6*grid.Type})
	}
	return board
}

// fitCaption shrinks a caption a little, then drops its last parts, until it fits.
func fitCaption(parts []string, room, size float64) (string, float64) {
	const leastShare = 0.75
	for n := len(parts); ; n-- {
		text := strings.Join(parts[:n], Dot)
		if fitted := min(size, room/typeset.Set(text, false).Width); fitted >= leastShare*size {
			return text, fitted
		} else if n == 1 {
			return typeset.Shorten(text, false, room/(leastShare*size)), leastShare * size
		}
	}
}

func arrangeSheets(sheets []scene.Sheet, gap geom.Point, aspect float64) Board {
	boxes := make([]geom.Box, len(sheets))
	for i, sheet := range sheets {
		boxes[i] = sheet.Bounds
	}
	board := Board{Bounds: geom.EmptyBox()}
	for i, shift := range shelve(boxes, gap, aspect) {
		board.Sheets = append(board.Sheets, sheets[i].Moved(shift))
		board.Bounds = board.Bounds.Union(board.Sheets[i].Bounds)
	}
	return board
}

// shelve returns the shifts that put boxes in rows, top down, with the last
// row standing on y = 0.
func shelve(boxes []geom.Box, gap geom.Point, aspect float64) []geom.Point {
	area, longest := 0.0, 0.0
	for _, box := range boxes {
		area += (box.Length() + gap.X) * (box.Width() + gap.Y)
		longest = max(longest, box.Length()+gap.X)
	}
	limit := max(1, math.Round(math.Sqrt(area*aspect)/longest)) * longest
	shifts := make([]geom.Point, len(boxes))
	var x, top, rowHeight float64
	for i, box := range boxes {
		if x > 0 && x+box.Length() > limit*(1+1e-9) {
			x, top, rowHeight = 0, top-rowHeight-gap.Y, 0
		}
		shifts[i] = geom.Point{X: x - box.Min.X, Y: top - box.Max.Y}
		x, rowHeight = x+box.Length()+gap.X, max(rowHeight, box.Width())
	}
	for i := range shifts {
		shifts[i].Y -= top - rowHeight
	}
	return shifts
}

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
	for _, stock := range r.Job.Sheets {
		sheet := r.Scene.Sheet(model.Layout{Sheet: stock.ID})
		for n := 1; n == 1 || stock.Quantity != nil && n <= *stock.Quantity; n++ {
			sheets = append(sheets, sheet)
		}
	}
	gap := roundUp(Extent(sheets...) / 10)
	return arrangeSheets(sheets, geom.Point{X: gap, Y: gap}, looseAspect)
}

// Extent is the side of a square as large as the largest sheet. Type and pens
// are sized by it, so a drawing looks alike in any unit.
func Extent(sheets ...scene.Sheet) float64 {
	extent := 0.0
	for _, sheet := range sheets {
		extent = max(extent, math.Sqrt(sheet.Bounds.Length()*sheet.Bounds.Width()))
	}
	return extent
}

// Extent is that of the plan's sheets.
func (r *Report) Extent() float64 {
	extent := 0.0
	for _, pattern := range r.Patterns {
		extent = max(extent, Extent(pattern.Sheet))
	}
	return extent
}

// roundUp keeps one significant digit, so that offsets in a drawing are round numbers.
func roundUp(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	return math.Ceil(x/unit) * unit
}

// Drawing arranges patterns for a DXF or SVG file.
func (r *Report) Drawing(patterns []Pattern) Board {
	if len(patterns) == 1 && len(patterns[0].Sheets) == 1 {
		return Alone(patterns[0].Sheet)
	}
	return r.Arrange(patterns, Grid{Type: roundUp(r.Extent() / 40), Aspect: 1})
}

// Draw draws the sheets and their captions.
func (b Board) Draw(on scene.Surface, look scene.Look) {
	scene.Draw(on, look, b.Sheets...)
	for _, caption := range b.Captions {
		on.Text(scene.Text{Text: caption.Text, At: caption.At, Size: caption.Size / on.Dot(), Colour: look.Palette.Text})
	}
}
