package report

import (
	"fmt"
	"math"
	"strings"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// Board is one drawing: sheets side by side, with captions.
type Board struct {
	Sheets   []scene.Sheet
	Captions []Caption
	Bounds   geom.Box
}

// Caption is a line of text beside a sheet.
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
	// ListCuts writes each sheet's saw cuts under it.
	ListCuts bool
}

// Arrange lays patterns out in rows that read from the top left.
func (r *Report) Arrange(patterns []Pattern, grid Grid) Board {
	cells, lists := make([]geom.Box, len(patterns)), make([][]Caption, len(patterns))
	for i, pattern := range patterns {
		cells[i] = pattern.Bounds
		if grid.ListCuts {
			lists[i] = r.cutCaptions(pattern, 0.7*grid.Type)
		}
		for _, line := range lists[i] {
			cells[i] = cells[i].With(geom.Point{X: line.At.X + line.Size*typeset.Set(line.Text, false).Width, Y: line.At.Y - line.Size})
		}
	}
	board, gap := Board{Bounds: geom.EmptyBox()}, geom.Point{X: 2 * grid.Type, Y: 3 * grid.Type}
	for i, shift := range shelve(cells, gap, grid.Aspect) {
		pattern := patterns[i]
		board.Sheets = append(board.Sheets, pattern.Moved(shift))
		box, parts := cells[i].Move(shift), []string{pattern.Title()}
		if r.Stacked && !grid.Brief {
			parts = append(parts, "left open: "+pattern.OpenStacks())
		}
		if !grid.Brief {
			parts = append(parts, r.Facts(pattern)...)
		}
		text, size := fitCaption(parts, box.Length()+gap.X/2, grid.Type)
		board.Captions = append(board.Captions, Caption{text, geom.Point{X: box.Min.X, Y: box.Max.Y + 0.9*grid.Type}, size})
		board.Bounds = board.Bounds.Union(box).With(geom.Point{X: box.Min.X, Y: box.Max.Y + 1.6*grid.Type})
		for _, line := range lists[i] {
			board.Captions = append(board.Captions, Caption{line.Text, line.At.Add(shift), line.Size})
		}
	}
	return board
}

// cutCaptions lists a pattern's cuts in columns under its sheet.
func (r *Report) cutCaptions(p Pattern, size float64) []Caption {
	const columnGap, lineHeight = 1.5, 1.4
	var lines []Caption
	pitch := 0.0
	for i, cut := range p.SawCuts() {
		text := fmt.Sprintf("%d: %s, stage %s", i+1, r.Place(cut), cut.StageName())
		lines, pitch = append(lines, Caption{Text: text, Size: size}), max(pitch, size*(typeset.Set(text, false).Width+columnGap))
	}
	for i := range lines {
		columns := max(1, int((p.Bounds.Length()+size*columnGap)/pitch))
		rows := (len(lines) + columns - 1) / columns
		lines[i].At = p.Bounds.Min.Add(geom.Point{X: float64(i/rows) * pitch, Y: -size * lineHeight * (1.2 + float64(i%rows))})
	}
	return lines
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

// Drawing arranges patterns for a DXF or SVG file. One sheet with no cuts to
// list stands alone, so that a machine finds its corner at the origin.
func (r *Report) Drawing(patterns []Pattern, listCuts bool) Board {
	if len(patterns) == 1 && len(patterns[0].Sheets) == 1 && !listCuts {
		return Alone(patterns[0].Sheet)
	}
	return r.Arrange(patterns, Grid{Type: roundUp(r.Extent() / 40), Aspect: 1, ListCuts: listCuts})
}

// Draw draws the sheets and their captions.
func (b Board) Draw(on scene.Surface, look scene.Look) {
	scene.Draw(on, look, b.Sheets...)
	for _, caption := range b.Captions {
		on.Text(scene.Text{Text: caption.Text, At: caption.At, Size: caption.Size / on.Dot(), Colour: look.Palette.Text})
	}
}
