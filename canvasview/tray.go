package canvasview

import (
	"math"
	"strconv"

	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// The tray is a strip of the unplaced pieces under the sheets. Sizes are dots.
const (
	trayTitle  = 28
	slotWidth  = 84
	slotHeight = 64
	trayInset  = 10
)

func (s *Sheets) trayHeight() float64 {
	switch {
	case !s.state.hasTray():
		return 0
	case len(s.tray) == 0:
		return trayTitle
	}
	return trayTitle + slotHeight
}

func (s *Sheets) trayBox() geom.Box { return pane.Box(0, s.board.Room.Y, s.size.X, s.trayHeight()) }

func (s *Sheets) inTray(at geom.Point) bool { return s.state.hasTray() && at.Y > s.board.Room.Y }

func (s *Sheets) slot(i int) geom.Box {
	return pane.Box(trayInset+float64(i)*slotWidth-s.trayScroll, s.board.Room.Y+trayTitle-3, slotWidth-4, slotHeight)
}

// slotAt returns the entry of the tray at a place, or nil.
func (s *Sheets) slotAt(at geom.Point) *model.Unplaced {
	if i := int((at.X - trayInset + s.trayScroll) / slotWidth); i >= 0 && i < len(s.tray) && pane.Holds(s.slot(i), at) {
		return &s.tray[i]
	}
	return nil
}

func (s *Sheets) scrollTray(by float64) {
	s.trayScroll = max(0, min(s.trayScroll+by, float64(len(s.tray))*slotWidth+2*trayInset-s.size.X))
}

func (s *Sheets) paintTray(pad *pane.Pad) {
	if !s.state.hasTray() {
		return
	}
	s.scrollTray(0)
	box, copies := s.trayBox(), 0
	pad.Rect(box, pad.Panel, scene.Pen{})
	pad.Rect(pane.Box(0, box.Min.Y, box.Length(), 1), pad.Rule, scene.Pen{})
	for _, left := range s.tray {
		copies += left.Quantity
	}
	note := i18n.T("Drop a piece here to take it off its sheet")
	if copies > 0 || s.state.Mode != Arrange {
		note = i18n.N(copies, "%d piece is on no sheet", "%d pieces are on no sheet")
	}
	at := box.Min.Add(geom.Point{X: trayInset + 2, Y: trayTitle / 2})
	at.X += pad.Write(scene.Text{Text: i18n.T("Tray"), At: at, Size: 12, Bold: true, Colour: pad.Palette.Text}) + 10
	pad.Write(scene.Text{Text: note, At: at, Size: 12, Colour: pad.Muted})
	for i := int(s.trayScroll / slotWidth); i < len(s.tray) && s.slot(i).Min.X < s.size.X; i++ {
		s.paintSlot(pad, s.slot(i), s.tray[i])
	}
}

func (s *Sheets) paintSlot(pad *pane.Pad, slot geom.Box, left model.Unplaced) {
	piece, _ := s.scene.Piece(model.Placement{Piece: left.Piece})
	pad.Clip(slot)
	defer pad.Unclip()
	pad.Through(fitView(piece.Bounds, pane.Box(slot.Min.X+6, slot.Min.Y+4, slot.Length()-12, slot.Width()-25)))
	piece.Draw(&pad.Painter, scene.Look{Palette: &pad.Palette, NoLabels: true})
	label := left.Piece
	if left.Quantity > 1 {
		label += " × " + strconv.Itoa(left.Quantity)
	}
	pad.Write(scene.Text{Text: label, At: geom.Point{X: slot.Centre().X, Y: slot.Max.Y - 11}, Align: scene.Centre, Size: 11, Colour: pad.Palette.Text})
}

// pressTray lifts a copy by its middle, at an angle that suits the next sheet.
func (s *Sheets) pressTray(at geom.Point) pane.Gesture {
	left := s.slotAt(at)
	if left == nil || s.state.Mode != Arrange {
		return pane.Gesture{Move: func(to geom.Point) {
			s.scrollTray(at.X - to.X)
			at = to
			s.pane.Repaint()
		}}
	}
	s.events.ChoseUnplaced(left.Piece)
	source := edit.Piece(s.state.Job, left.Piece)
	angles, pose, least := source.Rotations, geom.Pose{}, math.Inf(1)
	if len(angles) == 0 {
		angles = []float64{0, 90}
	}
	for _, angle := range angles {
		box := source.Shape.Outline.Placed(geom.Pose{Rotation: angle}).Bounds()
		if excess := max(0, box.Length()-s.largest.X, box.Width()-s.largest.Y); excess < least {
			pose, least = geom.Pose{Rotation: angle}, excess
		}
	}
	piece, _ := s.scene.Piece(model.Placement{Piece: left.Piece, Pose: pose})
	return s.carry([]edit.Move{{From: edit.Ref{Sheet: edit.Tray}, Piece: left.Piece, Pose: pose}}, piece.Label.At)
}
