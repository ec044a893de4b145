package canvasview

import (
	"image"
	"image/color"

	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/scene"
)

// sign is how one kind of thing in an algorithm's step is drawn.
type sign struct {
	fill color.NRGBA
	pen  scene.Pen
}

// The kinds, in the order of StepSign.
const (
	signNoFit = iota
	signFree
	signCandidate
	signChosen
	signMoved
)

func signs(c pane.Colours) []sign {
	return []sign{
		signNoFit:     {pane.Faded(c.Fault, 0.1), scene.Pen{Colour: pane.Faded(c.Fault, 0.7), Width: 1}},
		signFree:      {pane.Faded(c.Good, 0.1), scene.Pen{Colour: c.Good, Width: 1.5, Dashed: true}},
		signCandidate: {noFill, scene.Pen{Colour: pane.Faded(c.Cut, 0.5), Width: 1}},
		signChosen:    {pane.Faded(c.Accent, 0.3), scene.Pen{Colour: c.Accent, Width: 3}},
		signMoved:     {noFill, scene.Pen{Colour: c.Text, Width: 1.2, Dashed: true}},
	}
}

// StepSign returns a function that paints a sample for a legend. The kinds,
// from 0, are the no-fit region, the free room, a candidate, the choice and a
// piece's former place.
func StepSign(kind int) func(width, height int) image.Image {
	return func(width, height int) image.Image {
		picture, colours := image.NewRGBA(image.Rect(0, 0, width, height)), pane.Theme()
		painter, style := scene.NewPainter(picture), signs(colours)[kind]
		painter.Clear(colours.Panel)
		painter.Shape(scene.BoxShape(pane.Box(0, -float64(height), float64(width), float64(height)).Grow(-2.5)), style.fill, style.pen)
		return picture
	}
}

// paintStep draws what an algorithm saw over the sheet concerned.
func (s *Sheets) paintStep(pad *pane.Pad) {
	const mostOutlines = 30
	step := s.state.Step
	if step == nil {
		return
	}
	cell, shown := s.cellOf[step.Sheet]
	if !shown {
		return
	}
	view, styles := s.view(cell), signs(pad.Colours)
	pad.Through(view)
	draw := func(shape geom.Shape, kind int) { pad.Shape(shape, styles[kind].fill, styles[kind].pen) }
	outline := func(id string, at geom.Pose, kind int) {
		if piece := edit.Piece(s.state.Job, id); piece != nil {
			draw(piece.Shape.Placed(at), kind)
		}
	}
	for _, region := range step.NoFit {
		draw(geom.Shape{Outline: region.Ring()}, signNoFit)
	}
	for _, region := range step.Free {
		draw(geom.Shape{Outline: region.Ring()}, signFree)
	}
	for _, was := range step.Moved {
		outline(was.Piece, was.Pose, signMoved)
	}
	for i, pose := range step.Candidates {
		if i%(1+len(step.Candidates)/mostOutlines) == 0 {
			outline(step.Piece, pose, signCandidate)
		}
		pad.Disc(view.Pixel(geom.Point{X: pose.X, Y: pose.Y}), 3, pad.Cut, scene.Pen{})
	}
	if pose := step.Chosen; pose != nil {
		outline(step.Piece, *pose, signChosen)
		pad.Disc(view.Pixel(geom.Point{X: pose.X, Y: pose.Y}), 5, pad.Accent, scene.Pen{Colour: pad.Background, Width: 1.5})
	}
}
