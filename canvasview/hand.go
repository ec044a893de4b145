package canvasview

import (
	"image/color"
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"nestwright/canvasview/internal/pane"
	"nestwright/canvasview/internal/snap"
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// A piece is drawn to a contact from so many dots, and a turn to an axis from so many degrees.
const (
	snapReach = 9
	turnReach = 4
)

// hand is pieces on their way somewhere, and what would be wrong if they were dropped now.
type hand struct {
	moves  []edit.Move
	view   scene.View
	faults []check.Fault
	trial  snap.Trial
	tag    string
}

func (s *Sheets) snapping() bool {
	return s.state.Snap != (pane.Held()&fyne.KeyModifierShortcutDefault != 0)
}

// holding makes a gesture of a function that puts the pieces where the pointer is.
func (s *Sheets) holding(taken []edit.Move, follow func(h *hand, to geom.Point)) pane.Gesture {
	var h hand
	return pane.Gesture{
		Move: func(to geom.Point) {
			if s.lifted == nil {
				s.lifted = map[edit.Ref]bool{}
				for _, move := range taken {
					s.lifted[move.From] = true
				}
				s.pane.Repaint()
			}
			h = hand{moves: slices.Clone(taken)}
			follow(&h, to)
			if h.moves[0].Sheet != edit.Tray {
				h.faults = h.trial.Faults(geom.Point{})
			}
		},
		Draw: func(pad *pane.Pad) { s.paintHand(pad, &h) },
		Drop: func() {
			s.lifted = nil
			s.pane.Repaint()
			if first := h.moves[0]; first.Sheet != edit.Tray || first.From.Sheet != edit.Tray {
				s.events.Moved(h.moves)
			}
		},
	}
}

// put sets the moves down on a cell's sheet, snapped if asked.
func (s *Sheets) put(h *hand, cell int, snapped bool) {
	for i := range h.moves {
		h.moves[i].Sheet = s.cells[cell].sheets[0]
	}
	sheet, reach := s.sheet(cell), snapReach/s.board.Scale()
	staying := slices.DeleteFunc(slices.Clone(sheet.Pieces), func(piece scene.Piece) bool {
		return slices.ContainsFunc(h.moves, func(move edit.Move) bool { return move.From == s.ref(cell, &piece) })
	})
	moving := func() []scene.Piece {
		pieces := make([]scene.Piece, len(h.moves))
		for i, move := range h.moves {
			pieces[i], _ = s.scene.Piece(move.Placement())
		}
		return pieces
	}
	h.view, h.trial = s.view(cell), snap.NewTrial(s.state.Job.Rules, sheet.Stock, moving(), staying, reach)
	if !snapped {
		return
	}
	if offset, found := h.trial.Snap(); found {
		for i := range h.moves {
			h.moves[i].Pose = edit.Shifted(h.moves[i].Pose, offset)
		}
		h.trial = snap.NewTrial(s.state.Job.Rules, sheet.Stock, moving(), staying, reach)
	}
}

// carry drags pieces by a place on them, to any sheet or to the tray.
func (s *Sheets) carry(taken []edit.Move, grip geom.Point) pane.Gesture {
	return s.holding(taken, func(h *hand, to geom.Point) {
		if s.inTray(to) || len(s.cells) == 0 {
			for i := range h.moves {
				h.moves[i].Sheet = edit.Tray
			}
			scale := s.board.Scale()
			h.view = scene.View{Scale: scale, TopLeft: grip.Add(geom.Point{X: -to.X / scale, Y: to.Y / scale})}
			return
		}
		cell, place := s.under(to)
		for i := range h.moves {
			h.moves[i].Pose = edit.Shifted(h.moves[i].Pose, place.Sub(grip))
		}
		s.put(h, cell, s.snapping())
		if s.cells[cell].layout.Locked {
			h.tag = i18n.T("Sheet %d is locked.", h.moves[0].Sheet+1)
		}
	})
}

// turn rotates the selection about its centre, as the handle is dragged.
func (s *Sheets) turn(from geom.Point) pane.Gesture {
	_, centre, _ := s.handle()
	sheet := s.state.Selected[0].Sheet
	first, cell, _ := s.piece(s.state.Selected[0])
	start := s.view(cell).Point(from).Sub(centre)
	return s.holding(s.inHand(s.state.Selected, sheet), func(h *hand, to geom.Point) {
		now := s.view(cell).Point(to).Sub(centre)
		degrees := math.Atan2(start.Cross(now), start.Dot(now)) * 180 / math.Pi
		if s.snapping() {
			degrees = snappedTurn(first, degrees)
		}
		for i := range h.moves {
			h.moves[i].Pose = edit.Turned(h.moves[i].Pose, centre, degrees)
		}
		s.put(h, cell, false)
		h.tag = i18n.Number(h.moves[0].Pose.Rotation, 1) + "°"
	})
}

// snappedTurn goes to the piece's nearest allowed angle, or if any is allowed,
// to one nearby that squares a side with the sheet.
func snappedTurn(piece scene.Piece, degrees float64) float64 {
	if len(piece.Source.Rotations) == 0 {
		return snap.Solid(piece.Shape, piece.Bounds.Length()).Turn(degrees, turnReach)
	}
	least := math.Inf(1)
	for _, allowed := range piece.Source.Rotations {
		if off := math.Remainder(allowed-piece.Placement.Rotation-degrees, 360); math.Abs(off) < math.Abs(least) {
			least = off
		}
	}
	return degrees + least
}

func (s *Sheets) paintHand(pad *pane.Pad, h *hand) {
	pad.Through(h.view)
	if h.moves[0].Sheet == edit.Tray {
		pad.Rect(s.trayBox().Grow(-1), pane.Faded(pad.Accent, 0.12), scene.Pen{Colour: pad.Accent, Width: 1.5})
	}
	blamed, look := map[int]bool{}, s.look(pad)
	look.Fill = func(*scene.Piece) color.NRGBA { return faultFill }
	for _, fault := range h.faults {
		for _, i := range fault.Placements {
			if i >= len(h.moves) && !blamed[i] {
				pad.Shape(h.trial.Pieces[i].Shape, pad.Sheet, scene.Pen{})
				h.trial.Pieces[i].Draw(&pad.Painter, look)
			}
			blamed[i] = true
		}
	}
	box := geom.EmptyBox()
	for i, move := range h.moves {
		piece, _ := s.scene.Piece(move.Placement())
		fill, edge := pane.Faded(pad.Fill(piece.Colour), 0.85), pad.Selection
		if blamed[i] {
			fill, edge = faultFill, pad.Fault
		}
		look.Fill = func(*scene.Piece) color.NRGBA { return fill }
		piece.Draw(&pad.Painter, look)
		pad.Shape(piece.Shape, noFill, scene.Pen{Colour: edge, Width: 2})
		box = box.Union(piece.Bounds)
	}
	for _, fault := range h.faults {
		if fault.At != nil {
			pad.Alarm(h.view.Pixel(*fault.At))
		}
	}
	if h.tag != "" {
		pad.Tag(h.tag, h.view.Pixel(geom.Point{X: box.Centre().X, Y: box.Max.Y}).Sub(geom.Point{Y: 18}))
	}
}
