package canvasview

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// One notch of the wheel zooms by a factor, or scrolls by so many dots.
const (
	zoomPerNotch   = 1.2
	scrollPerNotch = 70
)

func (s *Sheets) wheel(at, notches geom.Point, held fyne.KeyModifier) {
	zooms := s.state.WheelZooms != (held&fyne.KeyModifierShortcutDefault != 0)
	switch {
	case s.inTray(at):
		s.scrollTray(-(notches.X + notches.Y) * slotWidth)
	case zooms || s.state.Only > 0:
		s.zoom(at, math.Pow(zoomPerNotch, notches.Y))
	case held&fyne.KeyModifierShift != 0:
		s.board.Pan(geom.Point{X: (notches.X + notches.Y) * scrollPerNotch})
	default:
		s.board.Pan(geom.Point{X: notches.X * scrollPerNotch})
		s.board.Scroll(notches.Y * scrollPerNotch)
	}
	s.pane.Repaint()
}

func (s *Sheets) press(at geom.Point, extend bool) pane.Gesture {
	switch {
	case s.inTray(at):
		return s.pressTray(at)
	case at.X > s.size.X-scrollBarWidth && s.board.Shown() < 1:
		return s.pressScrollBar(at)
	case s.state.Mode == Watch || len(s.cells) == 0:
		return s.pane.Panning(at)
	case s.state.Tool == Measure:
		return s.pressRuler(at)
	case s.state.Tool == LayEdge && s.state.Mode == Arrange:
		return pane.Gesture{Click: func() { s.pickEdge(at) }}
	case s.onHandle(at):
		return s.turn(at)
	}
	cell, piece := s.pieceAt(at)
	if piece != nil {
		return s.pressPiece(cell, s.ref(cell, piece), at, extend)
	}
	gesture := s.marquee(at, extend)
	if s.state.Mode == Review {
		gesture = s.pane.Panning(at)
	}
	gesture.Click = func() { s.events.Chose(nil, s.sheetAt(at)) }
	return gesture
}

// sheetAt returns the sheet of the plan whose cell or header is at a place, or edit.Tray.
func (s *Sheets) sheetAt(at geom.Point) int {
	cell := s.board.Nearest(at)
	box := s.board.Box(cell)
	if box.Min.Y -= s.board.Header(); s.cells[cell].fresh || !pane.Holds(box, at) {
		return edit.Tray
	}
	return s.cells[cell].sheets[0]
}

func (s *Sheets) pressPiece(cell int, ref edit.Ref, at geom.Point, extend bool) pane.Gesture {
	selected := slices.Clone(s.state.Selected)
	switch i := slices.Index(selected, ref); {
	case extend && i >= 0:
		s.events.Chose(slices.Delete(selected, i, i+1), ref.Sheet)
		return pane.Gesture{}
	case extend:
		selected = append(selected, ref)
	case i < 0:
		selected = []edit.Ref{ref}
	}
	s.events.Chose(selected, ref.Sheet)
	gesture := s.pane.Panning(at)
	if s.cells[cell].layout.Locked && s.state.Mode == Arrange {
		gesture.Move = func(geom.Point) { s.events.Hint(i18n.T("Sheet %d is locked.", ref.Sheet+1)) }
	} else if s.state.Mode == Arrange {
		gesture = s.carry(s.inHand(selected, ref.Sheet), s.view(cell).Point(at))
	}
	if !extend {
		gesture.Click = func() { s.events.Chose([]edit.Ref{ref}, ref.Sheet) }
	}
	return gesture
}

// inHand returns the chosen placements of one sheet as moves that go nowhere yet.
func (s *Sheets) inHand(selected []edit.Ref, sheet int) []edit.Move {
	var moves []edit.Move
	for _, ref := range selected {
		if piece, _, shown := s.piece(ref); shown && ref.Sheet == sheet {
			moves = append(moves, edit.Move{From: ref, Piece: piece.Source.ID, Sheet: sheet, Pose: piece.Placement.Pose})
		}
	}
	return moves
}

// marquee chooses the pieces whose middles it surrounds.
func (s *Sheets) marquee(from geom.Point, extend bool) pane.Gesture {
	var box geom.Box
	return pane.Gesture{
		Move: func(to geom.Point) { box = geom.EmptyBox().With(from).With(to) },
		Draw: func(pad *pane.Pad) {
			pad.Rect(box, pane.Faded(pad.Accent, 0.12), scene.Pen{Colour: pad.Accent, Width: 1})
		},
		Drop: func() {
			var refs []edit.Ref
			if extend {
				refs = slices.Clone(s.state.Selected)
			}
			sheet, before := edit.Tray, len(refs)
			for cell, end := s.board.Visible(); cell < end; cell++ {
				for _, piece := range s.sheet(cell).Pieces {
					ref := s.ref(cell, &piece)
					if pane.Holds(box, s.view(cell).Pixel(piece.Label.At)) && !slices.Contains(refs[:before], ref) {
						refs, sheet = append(refs, ref), ref.Sheet
					}
				}
			}
			s.events.Chose(refs, sheet)
		},
	}
}

func (s *Sheets) pressScrollBar(at geom.Point) pane.Gesture {
	thumb := s.thumb()
	grip := at.Y - thumb.Min.Y
	if !pane.Holds(thumb, at) {
		grip = thumb.Width() / 2
	}
	move := func(to geom.Point) {
		s.board.ScrollTo((to.Y - grip) / max(1, s.board.Room.Y-thumb.Width()))
		s.pane.Repaint()
	}
	move(at)
	return pane.Gesture{Move: move}
}

func (s *Sheets) menu(at geom.Point, onCanvas fyne.Position) {
	if s.state.Mode == Watch || len(s.cells) == 0 || s.inTray(at) {
		return
	}
	if cell, piece := s.pieceAt(at); piece == nil {
		s.events.Chose(nil, s.sheetAt(at))
	} else if ref := s.ref(cell, piece); !slices.Contains(s.state.Selected, ref) {
		s.events.Chose([]edit.Ref{ref}, ref.Sheet)
	}
	s.events.Menu(onCanvas)
}

func (s *Sheets) hovered(at geom.Point) desktop.Cursor {
	if s.state.Mode == Watch {
		return desktop.DefaultCursor
	}
	if left := s.slotAt(at); left != nil {
		s.events.Hint(left.Piece + ": " + i18n.Text(left.Reason))
		return desktop.PointerCursor
	}
	switch {
	case len(s.cells) == 0:
		return desktop.DefaultCursor
	case s.state.Tool == Measure:
		s.hoverRuler(at)
		return desktop.CrosshairCursor
	case s.state.Tool == LayEdge:
		s.hoverEdge(at)
		return desktop.CrosshairCursor
	case s.onHandle(at):
		s.events.Hint(i18n.T("Drag to turn. Hold Ctrl to turn without snapping."))
		return desktop.PointerCursor
	}
	var hover *edit.Ref
	hint := ""
	if cell, piece := s.pieceAt(at); piece != nil {
		hover, hint = new(s.ref(cell, piece)), s.describe(piece)
	}
	if (hover == nil) != (s.hover == nil) || hover != nil && *hover != *s.hover {
		s.hover = hover
		s.pane.Touch()
	}
	s.events.Hint(hint)
	return desktop.DefaultCursor
}

func (s *Sheets) describe(piece *scene.Piece) string {
	size, units, at := piece.Source.Shape.Bounds(), s.state.Job.Units, piece.Bounds.Min
	return i18n.T("%s  ·  %s  ·  x %s  y %s  ·  %s°", piece.Source.ID, i18n.Size(size.Length(), size.Width(), units),
		i18n.Length(at.X, units), i18n.Length(at.Y, units), i18n.Number(piece.Placement.Rotation, 2))
}
