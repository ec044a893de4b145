package scene

import (
	"image/color"

	"nestwright/engine/geom"
	"nestwright/internal/typeset"
)

// Surface is what a scene is drawn on. Places are in the job's units, with y
// upward. Pens and type are measured in dots, each about a screen pixel, so
// that they keep their size at any scale.
type Surface interface {
	// Dot is the length of one dot in the job's units.
	Dot() float64
	// Layer names what is drawn next.
	Layer(Layer)
	// Shape fills a shape and draws its edges. A zero colour draws nothing.
	Shape(shape geom.Shape, fill color.NRGBA, edge Pen)
	// Line draws a chain of lines and arcs.
	Line(path []geom.Vertex, closed bool, pen Pen)
	Text(Text)
}

// Layer names a kind of content in a drawing file.
type Layer string

// The layers.
const (
	LayerSheet Layer = "SHEET"
	LayerOuter Layer = "CUT_OUTER"
	LayerInner Layer = "CUT_INNER"
	LayerMark  Layer = "MARK"
	LayerLabel Layer = "LABEL"
	LayerSaw   Layer = "SAW"
	LayerNotes Layer = "NOTES"
)

// Pen says how to draw a line.
type Pen struct {
	Colour color.NRGBA
	// Width is in dots.
	Width  float64
	Dashed bool
}

// The lengths of a dashed line's strokes and gaps, in dots.
const (
	Dash = 5.0
	Gap  = 3.0
)

// Align is the share of a text's length that lies before its anchor.
type Align float64

// The usual alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Text is one line of text.
type Text struct {
	Text string
	// At is half way up the capitals, at the place that Align names.
	At    geom.Point
	Align Align
	// Size is the type's em in dots.
	Size float64
	// Angle is anticlockwise, in degrees.
	Angle  float64
	Bold   bool
	Colour color.NRGBA
}

// Baseline returns the start of the text's baseline, and one em along it.
func (t Text) Baseline(dot float64) (start, em geom.Point) {
	em = unit(t.Angle).Scale(t.Size * dot)
	back := geom.Point{X: -typeset.Set(t.Text, t.Bold).Width * float64(t.Align), Y: -typeset.CapHeight / 2}
	return t.At.Add(turned(back, em)), em
}

// Contours calls draw with each contour of the text's glyphs, to be filled by
// the non-zero rule. The contour is only valid during the call.
func (t Text) Contours(dot float64, draw func(geom.Polygon)) {
	start, em := t.Baseline(dot)
	placed := make(geom.Polygon, 0, 96)
	for _, glyph := range typeset.Set(t.Text, t.Bold).Glyphs {
		for _, contour := range glyph.Contours {
			placed = placed[:0]
			for _, p := range contour {
				placed = append(placed, start.Add(turned(p.Add(glyph.At), em)))
			}
			draw(placed)
		}
	}
}

// corners returns the corners of the box that the text's capitals fill.
func (t Text) corners(dot float64) geom.Polygon {
	start, em := t.Baseline(dot)
	long, high := em.Scale(typeset.Set(t.Text, t.Bold).Width), turned(geom.Point{Y: typeset.CapHeight}, em)
	return geom.Polygon{start, start.Add(long), start.Add(long).Add(high), start.Add(high)}
}

// turned takes p from a frame whose x axis is the given vector.
func turned(p, axis geom.Point) geom.Point {
	return geom.Point{X: p.X*axis.X - p.Y*axis.Y, Y: p.X*axis.Y + p.Y*axis.X}
}

// Segment returns the path of one straight line.
func Segment(from, to geom.Point) []geom.Vertex { return []geom.Vertex{{Point: from}, {Point: to}} }

// BoxShape returns the rectangle that fills a box.
func BoxShape(box geom.Box) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(box.Length(), box.Width()).Placed(geom.Pose{X: box.Min.X, Y: box.Min.Y})}
}

// FlattenPath returns the points along a chain of lines and arcs. A closed
// chain ends with its first point again.
func FlattenPath(path []geom.Vertex, closed bool, tolerance float64) []geom.Point {
	if len(path) == 0 {
		return nil
	}
	if closed {
		return append(geom.Ring(path).Flatten(tolerance), path[0].Point)
	}
	last := len(path) - 1
	return append(geom.Ring(path[:last:last]), geom.Vertex{Point: path[last].Point}).Flatten(tolerance)
}
