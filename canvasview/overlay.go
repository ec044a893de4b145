package canvasview

import (
	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/scene"
)

// The handle that turns the selection stands on a stem above it. Sizes are dots.
const (
	handleStem   = 18
	handleRadius = 5.5
)

func (s *Sheets) paintOverlay(pad *pane.Pad) {
	for i := int(s.trayScroll / slotWidth); i < len(s.tray) && s.slot(i).Min.X < s.size.X; i++ {
		if s.tray[i].Piece == s.state.Piece {
			pad.Rect(s.slot(i), noFill, scene.Pen{Colour: pad.Accent, Width: 1.5})
		}
	}
	pad.Clip(geom.Box{Max: s.board.Room})
	defer pad.Unclip()
	first, end := s.board.Visible()
	outline := func(ref edit.Ref, draw func(*pane.Pad, geom.Shape)) {
		if cell := s.cellOf[ref.Sheet]; cell >= first && cell < end && !s.lifted[ref] {
			if piece, _, shown := s.piece(ref); shown {
				pad.Through(s.view(cell))
				draw(pad, piece.Shape)
			}
		}
	}
	if s.hover != nil && !s.pane.Dragging() {
		outline(*s.hover, func(pad *pane.Pad, shape geom.Shape) {
			pad.Shape(shape, pane.Faded(scene.Light.Background, 0.2), scene.Pen{Colour: pad.Selection, Width: 1})
		})
	}
	for _, ref := range s.state.Selected {
		if s.faulty[ref] { // a tint would hide the red
			outline(ref, func(pad *pane.Pad, shape geom.Shape) { pad.Shape(shape, noFill, chosenPen(pad)) })
		} else {
			outline(ref, paintChosen)
		}
	}
	if knob, _, shown := s.handle(); shown && !s.pane.Dragging() {
		pad.Segment(knob, knob.Add(geom.Point{Y: handleStem}), scene.Pen{Colour: pad.Selection, Width: 1.5})
		pad.Disc(knob, handleRadius, pad.Background, scene.Pen{Colour: pad.Selection, Width: 2})
	}
	s.paintRuler(pad)
	s.paintEdges(pad)
}

func paintChosen(pad *pane.Pad, shape geom.Shape) {
	pad.Shape(shape, pane.Faded(pad.Selection, 0.14), chosenPen(pad))
}

func chosenPen(pad *pane.Pad) scene.Pen { return scene.Pen{Colour: pad.Selection, Width: 2.5} }

// handle returns where the turning handle is in the pane, and the place on the
// sheet that it turns about. Only a selection on one open sheet has one.
func (s *Sheets) handle() (knob, centre geom.Point, shown bool) {
	const mostTurned = 200
	selected := s.state.Selected
	if s.state.Mode != Arrange || s.state.Tool != Select || len(selected) == 0 || len(selected) > mostTurned {
		return knob, centre, false
	}
	box := geom.EmptyBox()
	for _, ref := range selected {
		piece, cell, shown := s.piece(ref)
		if !shown || ref.Sheet != selected[0].Sheet || s.cells[cell].layout.Locked {
			return knob, centre, false
		}
		box = box.Union(piece.Bounds)
	}
	top := s.view(s.cellOf[selected[0].Sheet]).Pixel(geom.Point{X: box.Centre().X, Y: box.Max.Y})
	return top.Sub(geom.Point{Y: handleStem}), box.Centre(), true
}

func (s *Sheets) onHandle(at geom.Point) bool {
	knob, _, shown := s.handle()
	return shown && knob.Sub(at).Length() <= handleRadius+3
}
