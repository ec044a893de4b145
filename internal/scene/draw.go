package scene

import (
	"cmp"
	"image/color"

	"nestwright/engine/geom"
	"nestwright/internal/typeset"
)

// Look says how to draw a sheet. Only Palette is needed.
type Look struct {
	Palette *Palette
	// LabelSize is the largest type for labels, in dots. Zero means 14.
	LabelSize float64
	// Legible is the smallest type worth drawing, in dots. Zero means 7.
	Legible          float64
	NoLabels, NoCuts bool
	// Fill, if set, chooses each piece's colour.
	Fill func(*Piece) color.NRGBA
	// Alias, if set, gives a short text for a piece whose label would not be legible.
	Alias func(*Piece) string
	// Dimension, if set, words the lengths written along the pieces' edges.
	Dimension func(float64) string
}

// Draw draws the sheet and what lies on it.
func (s Sheet) Draw(on Surface, look Look) { Draw(on, look, s) }

// Draw draws the piece alone, with its marks and label.
func (p Piece) Draw(on Surface, look Look) { Draw(on, look, Sheet{Pieces: []Piece{p}}) }

// Draw draws sheets, layer by layer.
func Draw(on Surface, look Look, sheets ...Sheet) {
	look.LabelSize, look.Legible = cmp.Or(look.LabelSize, 14), cmp.Or(look.Legible, 7)
	d := drawing{on: on, Look: look, dot: on.Dot(), taken: make([]crowd, len(sheets))}
	for _, pass := range [...]struct {
		layer Layer
		draw  func(*Sheet, *crowd)
	}{
		{LayerSheet, d.stock}, {LayerOuter, d.pieces}, {LayerMark, d.marks},
		{LayerLabel, d.labels}, {LayerSaw, d.cuts}, {LayerNotes, d.notes},
	} {
		on.Layer(pass.layer)
		for i := range sheets {
			pass.draw(&sheets[i], &d.taken[i])
		}
	}
}

// drawing is one call of Draw.
type drawing struct {
	Look
	on    Surface
	dot   float64
	taken []crowd
}

// crowd holds the boxes of the texts on a sheet, so that the next avoids them.
type crowd []geom.Box

// claim takes the box if it is free.
func (c *crowd) claim(box geom.Box) bool {
	for i := len(*c) - 1; i >= 0; i-- {
		if (*c)[i].Meets(box) {
			return false
		}
	}
	*c = append(*c, box)
	return true
}

// breadth is a box's shorter side in dots.
func (d *drawing) breadth(box geom.Box) float64 { return min(box.Length(), box.Width()) / d.dot }

func (d *drawing) stock(s *Sheet, _ *crowd) {
	if len(s.Shape.Outline) == 0 {
		return
	}
	edge := Pen{Colour: d.Palette.SheetEdge, Width: 1}
	d.on.Shape(geom.Shape{Outline: s.Shape.Outline}, d.Palette.Sheet, edge)
	for _, defect := range s.Shape.Holes {
		d.on.Shape(geom.Shape{Outline: defect}, d.Palette.Defect, edge)
	}
}

func (d *drawing) pieces(s *Sheet, _ *crowd) {
	// Edges thin out on small pieces, or they would hide the fill.
	const fullEdgeFrom = 16
	for i := range s.Pieces {
		piece := &s.Pieces[i]
		fill := d.Palette.Fill(piece.Colour)
		if d.Fill != nil {
			fill = d.Fill(piece)
		} else if piece.Placement.Broken {
			fill = d.Palette.Broken
		}
		width := min(1, max(0.3, d.breadth(piece.Bounds)/fullEdgeFrom))
		d.on.Shape(piece.Shape, fill, Pen{Colour: d.Palette.Outline, Width: width})
	}
}

func (d *drawing) marks(s *Sheet, _ *crowd) {
	for i := range s.Pieces {
		for _, mark := range s.Pieces[i].Marks {
			d.on.Line(mark.Path, mark.Closed, Pen{Colour: d.Palette.Mark, Width: 0.6})
		}
	}
}

func (d *drawing) labels(s *Sheet, taken *crowd) {
	if d.NoLabels {
		return
	}
	for i := range s.Pieces {
		piece := &s.Pieces[i]
		if d.breadth(piece.Bounds) < d.Legible {
			continue
		}
		label, aliased := piece.Label, false
		size, angle := label.Fit(d.LabelSize * d.dot)
		if size < d.Legible*d.dot && d.Alias != nil {
			label.Text, aliased = d.Alias(piece), true
			size, angle = label.Fit(d.Legible * 1.25 * d.dot)
		} else if size < d.Legible*d.dot {
			label, size, angle = d.shortened(label, size)
		}
		if size >= d.Legible*d.dot || aliased && size >= 0.7*d.Legible*d.dot {
			text := Text{Text: label.Text, At: label.At, Align: Centre, Size: size / d.dot, Angle: angle, Colour: d.Palette.Label}
			d.on.Text(text)
			if len(s.Cuts) > 0 || d.Dimension != nil {
				*taken = append(*taken, text.corners(d.dot).Bounds().Grow(d.dot))
			}
		}
	}
}

// shortened drops the middle of a label that fits only at an illegible size,
// provided that enough is left to recognise it.
func (d *drawing) shortened(label Label, fits float64) (short Label, size, angle float64) {
	const leastEms, ampleSize = 7, 1.3
	ems := typeset.Set(label.Text, false).Width * fits / (ampleSize * d.Legible * d.dot)
	if ems < leastEms {
		return label, 0, 0
	}
	label.Text = typeset.Shorten(label.Text, false, ems)
	size, angle = label.Fit(d.LabelSize * d.dot)
	return label, size, angle
}
