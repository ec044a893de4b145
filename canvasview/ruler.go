package canvasview

import (
	"nestwright/canvasview/internal/pane"
	"nestwright/canvasview/internal/snap"
	"nestwright/engine/geom"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// ruler is a measurement on one sheet, made by a drag or by two clicks.
type ruler struct {
	cell     int
	from, to geom.Point
	// open says that the second end still follows the pointer.
	shown, open bool
}

// anchor returns the place on a cell's sheet for an end of the ruler: a corner
// or an edge if one is near.
func (s *Sheets) anchor(cell int, at geom.Point) geom.Point {
	sheet, place, reach := s.sheet(cell), s.view(cell).Point(at), snapReach/s.board.Scale()
	tolerance := snap.Tolerance(sheet.Bounds)
	bodies := []snap.Body{snap.Around(sheet.Shape, tolerance)}
	for _, piece := range sheet.Pieces {
		if pane.Holds(piece.Bounds.Grow(reach), place) {
			bodies = append(bodies, snap.Solid(piece.Shape, tolerance))
		}
	}
	return snap.Point(bodies, place, reach)
}

func (s *Sheets) pressRuler(at geom.Point) pane.Gesture {
	if s.ruler.open {
		s.hoverRuler(at)
		s.ruler.open = false
		return pane.Gesture{}
	}
	cell := s.board.Nearest(at)
	from := s.anchor(cell, at)
	s.ruler = ruler{cell: cell, from: from, to: from, shown: true, open: true}
	return pane.Gesture{Move: s.hoverRuler, Drop: func() { s.ruler.open = false }}
}

func (s *Sheets) hoverRuler(at geom.Point) {
	if s.ruler.open && pane.Holds(geom.Box{Max: s.size}, at) {
		s.ruler.to = s.anchor(s.ruler.cell, at)
		s.pane.Touch()
	}
	if !s.ruler.shown {
		s.events.Hint(i18n.T("Drag between two places to measure. The ends snap to corners and edges."))
		return
	}
	span, units := s.ruler.to.Sub(s.ruler.from), s.state.Job.Units
	s.events.Hint(i18n.T("Distance %s  ·  along x %s  ·  along y %s", s.rulerLength(),
		i18n.Length(max(span.X, -span.X), units), i18n.Length(max(span.Y, -span.Y), units)))
}

func (s *Sheets) rulerLength() string {
	units := s.state.Job.Units
	return i18n.Length(s.ruler.to.Sub(s.ruler.from).Length(), units) + " " + string(units)
}

func (s *Sheets) paintRuler(pad *pane.Pad) {
	if !s.ruler.shown || s.ruler.cell >= len(s.cells) {
		return
	}
	view := s.view(s.ruler.cell)
	from, to := view.Pixel(s.ruler.from), view.Pixel(s.ruler.to)
	pad.Segment(from, to, scene.Pen{Colour: pad.Background, Width: 4})
	pad.Segment(from, to, scene.Pen{Colour: pad.Palette.Text, Width: 1.6})
	for _, end := range []geom.Point{from, to} {
		pad.Disc(end, 3.5, pad.Palette.Text, scene.Pen{Colour: pad.Background, Width: 1.2})
	}
	pad.Tag(s.rulerLength(), from.Add(to).Scale(0.5).Sub(geom.Point{Y: 20}))
}
