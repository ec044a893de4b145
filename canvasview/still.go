package canvasview

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"nestwright/canvasview/internal/board"
	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

var noFill color.NRGBA

func (s *Sheets) paintStill(pad *pane.Pad) {
	pad.Clear(pad.Background)
	pad.Clip(geom.Box{Max: s.board.Room})
	first, end := s.board.Visible()
	// Stock goes first and faulty sheets last, so that a piece left beside its
	// sheet lies over the next.
	var sound, faulty []int
	for cell := first; cell < end; cell++ {
		if len(s.alarms[s.cells[cell].sheets[0]]) > 0 {
			faulty = append(faulty, cell)
		} else {
			sound = append(sound, cell)
		}
	}
	cells := append(sound, faulty...)
	for _, paint := range []func(*pane.Pad, int){s.paintStock, s.paintPieces, s.paintSigns} {
		for _, cell := range cells {
			pad.Through(s.view(cell))
			if pad.Shows(s.sheet(cell).Bounds.Grow(s.largest.X / 2)) {
				paint(pad, cell)
			}
		}
	}
	s.paintStep(pad)
	s.paintScrollBar(pad)
	pad.Unclip()
	s.paintTray(pad)
}

func (s *Sheets) look(pad *pane.Pad) scene.Look {
	look := scene.Look{Palette: &pad.Palette}
	if s.state.Only > 0 {
		look.LabelSize = 22
	}
	if s.state.Mode == Review {
		look.Dimension = func(length float64) string { return i18n.Length(length, s.state.Job.Units) }
	}
	return look
}

func (s *Sheets) paintStock(pad *pane.Pad, cell int) {
	sheet := *s.sheet(cell)
	if s.cells[cell].fresh && s.state.Mode == Arrange {
		pad.Shape(sheet.Shape, pane.Faded(pad.Sheet, 0.35), scene.Pen{Colour: pad.SheetEdge, Width: 1, Dashed: true})
		text := scene.Text{Text: i18n.T("Drop a piece here for a new sheet"), At: sheet.Bounds.Centre(), Align: scene.Centre, Size: 12, Colour: pad.Muted}
		if len(s.cells) == 1 && len(s.tray) > 0 {
			text.Text = i18n.T("Press Nest, or drag pieces here from the tray")
		} else if len(s.cells) == 1 {
			text.Text = i18n.T("Import pieces, or add a shape with +")
		}
		if pane.Width(text)*pad.Dot() < sheet.Bounds.Length() {
			pad.Text(text)
		}
		return
	}
	sheet.Pieces, sheet.Cuts = nil, nil
	sheet.Draw(&pad.Painter, s.look(pad))
}

func (s *Sheets) paintPieces(pad *pane.Pad, cell int) {
	sheet, look, done := *s.sheet(cell), s.look(pad), s.cells[cell].layout.Done
	sheet.Shape = geom.Shape{}
	if len(s.lifted) > 0 {
		sheet.Pieces = slices.DeleteFunc(slices.Clone(sheet.Pieces), func(piece scene.Piece) bool {
			lifted := s.lifted[s.ref(cell, &piece)]
			if lifted {
				pad.Shape(piece.Shape, noFill, scene.Pen{Colour: pad.SheetEdge, Width: 1, Dashed: true})
			}
			return lifted
		})
	}
	look.Fill = func(piece *scene.Piece) color.NRGBA {
		switch {
		case s.faulty[s.ref(cell, piece)] && len(s.lifted) == 0:
			return faultFill
		case piece.Placement.Broken:
			return pad.Broken
		case done && s.state.Mode != Review:
			return pane.Faded(pad.Fill(piece.Colour), 0.5)
		}
		return pad.Fill(piece.Colour)
	}
	sheet.Draw(&pad.Painter, look)
}

// faultFill is pale enough for a label, and lets what is under it show through.
var faultFill = color.NRGBA{R: 255, G: 105, B: 90, A: 200}

func (s *Sheets) paintSigns(pad *pane.Pad, cell int) {
	const mostAlarms = 40
	if s.board.Header() < 0.6*board.FullHeader {
		return
	}
	s.paintHeader(pad, cell)
	view, sheet := s.view(cell), s.cells[cell].sheets[0]
	for _, piece := range s.sheet(cell).Pieces {
		if piece.Placement.Pinned && !s.lifted[s.ref(cell, &piece)] {
			head := view.Pixel(piece.Label.At).Add(geom.Point{X: 3, Y: -19})
			pad.Segment(head, head.Add(geom.Point{X: -4, Y: 10}), scene.Pen{Colour: pad.Label, Width: 1.6})
			pad.Disc(head, 4, pad.Label, scene.Pen{Colour: scene.Light.Background, Width: 1})
		}
	}
	for _, alarm := range s.alarms[sheet][:min(mostAlarms, len(s.alarms[sheet]))] {
		if !slices.ContainsFunc(alarm.placements, func(i int) bool { return s.lifted[edit.Ref{Sheet: sheet, Index: i}] }) {
			pad.Alarm(view.Pixel(alarm.at))
		}
	}
}

// paintHeader writes a sheet's number, what else there is room for, and its yield.
func (s *Sheets) paintHeader(pad *pane.Pad, index int) {
	cell, sheet, box := s.cells[index], s.sheet(index), s.board.Box(index)
	if cell.fresh {
		return
	}
	at, right := box.Min.Sub(geom.Point{Y: 9}), box.Min.X+sheet.Bounds.Length()*s.board.Scale()
	write := func(words string, colour color.NRGBA, bold bool) {
		if text := (scene.Text{Text: words, At: at, Size: 12, Bold: bold, Colour: colour}); at.X+pane.Width(text) < right {
			at.X += pad.Write(text) + 9
		}
	}
	write(strconv.Itoa(cell.sheets[0]+1), pad.Palette.Text, true)
	if len(cell.sheets) > 1 {
		write("× "+strconv.Itoa(len(cell.sheets)), pad.Accent, true)
	}
	if yield := (scene.Text{Text: i18n.Percent(yieldOf(sheet)), Align: scene.Right, Size: 12, Colour: pad.Muted}); at.X+pane.Width(yield) < right {
		yield.At = geom.Point{X: right, Y: at.Y}
		right -= pad.Write(yield) + 9
	}
	switch {
	case cell.layout.Done:
		write("✓ "+i18n.T("Cut"), pad.Good, true)
	case cell.layout.Locked:
		write(i18n.T("Locked"), pad.Accent, true)
	}
	if s.open != nil {
		write(OpenStacks(s.open[cell.sheets[len(cell.sheets)-1]]), pad.Muted, false)
	}
	write(cell.layout.Sheet, pad.Muted, false)
}

// OpenStacks words the stacks that are open after a sheet.
func OpenStacks(stacks []int) string {
	if len(stacks) == 0 {
		return i18n.T("No stack open")
	}
	numbers := make([]string, len(stacks))
	for i, stack := range stacks {
		numbers[i] = strconv.Itoa(stack)
	}
	if len(stacks) == 1 {
		return i18n.T("Stack %d open", stacks[0])
	}
	return i18n.T("Stacks %s open", strings.Join(numbers, ", "))
}

func yieldOf(sheet *scene.Sheet) float64 {
	if sheet.Stock == nil {
		return 0
	}
	area := 0.0
	for _, piece := range sheet.Pieces {
		area += piece.Shape.Area()
	}
	return area / sheet.Shape.Area()
}

const scrollBarWidth = 12

func (s *Sheets) thumb() geom.Box {
	room := s.board.Room
	height := max(30, room.Y*s.board.Shown())
	return pane.Box(room.X-scrollBarWidth, (room.Y-height)*s.board.Scrolled(), scrollBarWidth, height)
}

func (s *Sheets) paintScrollBar(pad *pane.Pad) {
	if s.board.Shown() < 1 {
		pad.Rect(s.thumb().Grow(-3), pane.Faded(pad.Muted, 0.55), scene.Pen{})
	}
}
