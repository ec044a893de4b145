package pdf

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// chordError is how far, in millimetres, a printed arc may stray.
const chordError = 0.005

// plot is the scene.Surface of a part of the page. Its view's pixels are the
// page's millimetres.
type plot struct {
	doc  *document
	view scene.View
}

// plotAt returns the plot that puts a box's top left corner at (x, y).
func (d *document) plotAt(box geom.Box, x, y, scale float64) plot {
	return plot{d, scene.View{Scale: scale, TopLeft: geom.Point{X: box.Min.X - x/scale, Y: box.Max.Y + y/scale}}}
}

// fitScale is the most millimetres for each unit at which a box fits a frame.
func fitScale(box geom.Box, f frame) float64 { return min(f.w/box.Length(), f.h/box.Width()) }

// plotIn returns the largest plot of a box in the middle of a frame.
func (d *document) plotIn(box geom.Box, f frame) plot {
	scale := fitScale(box, f)
	return d.plotAt(box, f.x+(f.w-box.Length()*scale)/2, f.y+(f.h-box.Width()*scale)/2, scale)
}

func (p plot) Dot() float64      { return dot / p.view.Scale }
func (p plot) Layer(scene.Layer) {}

func (p plot) Shape(shape geom.Shape, fill color.NRGBA, edge scene.Pen) {
	painting := [2][2]string{{"n", "S"}, {"f*", "B*"}}[min(1, fill.A)][min(1, edge.Colour.A)]
	ops := operators(nil).colour(fill, "rg").pen(edge)
	for _, ring := range append([]geom.Ring{shape.Outline}, shape.Holes...) {
		ops = p.path(ops, ring.Flatten(chordError/p.view.Scale)).add("h")
	}
	p.emit(ops.add(painting))
}

func (p plot) Line(path []geom.Vertex, closed bool, pen scene.Pen) {
	if len(path) > 1 {
		p.emit(p.path(operators(nil).pen(pen), scene.FlattenPath(path, closed, chordError/p.view.Scale)).add("S"))
	}
}

// Text sets plain text in the embedded font. Other text is drawn as its shaped
// outlines, over an invisible stand-in that lets it be found and copied.
func (p plot) Text(text scene.Text) {
	if text.Text == "" {
		return
	}
	line, clean := typeset.Set(text.Text, text.Bold), typeset.Clean(text.Text)
	start, em := text.Baseline(p.Dot())
	origin, along := p.points(start), em.Scale(p.view.Scale*pointsPerMM)
	p.doc.chooseFont(text.Bold)
	ops := operators(nil).add("q").colour(text.Colour, "rg")
	if line.Plain {
		p.emit(ops.add("cm", along.X, along.Y, -along.Y, along.X, origin.X, origin.Y))
		p.doc.file.Text(0, p.doc.page.h, clean)
		p.emit(operators("Q"))
		return
	}
	text.Contours(p.Dot(), func(contour geom.Polygon) { ops = p.path(ops, contour).add("h") })
	const standIn = "x"
	stretched := along.Scale(max(0.1, line.Width) / typeset.Set(standIn, text.Bold).Width)
	ops = ops.add("f").add("cm", stretched.X, stretched.Y, -along.Y, along.X, origin.X, origin.Y)
	ops = append(ops, "3 Tr /Span <</ActualText <FEFF"...) // mode 3 is invisible
	for _, unit := range utf16.Encode([]rune(clean)) {
		ops = fmt.Appendf(ops, "%04X", unit)
	}
	p.emit(ops.add("> >> BDC"))
	p.doc.file.Text(0, p.doc.page.h, standIn)
	p.emit(operators("EMC Q"))
}

// chooseFont selects a font of size 1, which each text scales.
func (d *document) chooseFont(bold bool) {
	if d.font.chosen && d.font.bold == bold {
		return
	}
	weight := ""
	if bold {
		weight = "B"
	}
	d.file.SetFont(family, weight, 1)
	d.font.chosen, d.font.bold = true, bold
}

// basicPlane replaces the characters past U+FFFF, which fpdf cannot encode.
func basicPlane(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xFFFF {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// points converts a place to the file's own coordinates.
func (p plot) points(at geom.Point) geom.Point {
	on := p.view.Pixel(at)
	return geom.Point{X: on.X, Y: p.doc.page.h - on.Y}.Scale(pointsPerMM)
}

func (p plot) path(ops operators, points []geom.Point) operators {
	verb := "m"
	for _, point := range points {
		on := p.points(point)
		ops, verb = ops.add(verb, on.X, on.Y), "l"
	}
	return ops
}

func (p plot) emit(ops operators) { p.doc.file.RawWriteStr(string(ops)) }

// operators is a piece of a page's content stream.
type operators []byte

func (o operators) add(operator string, operands ...float64) operators {
	for _, operand := range operands {
		o = append(strconv.AppendFloat(o, operand, 'f', 3, 64), ' ')
	}
	return append(append(o, operator...), ' ')
}

func (o operators) colour(c color.NRGBA, operator string) operators {
	if c.A == 0 {
		return o
	}
	return o.add(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

func (o operators) pen(pen scene.Pen) operators {
	const size = dot * pointsPerMM
	if pen.Colour.A == 0 {
		return o
	}
	o = o.colour(pen.Colour, "RG").add("w", pen.Width*size).add("[")
	if pen.Dashed {
		o = o.add("", scene.Dash*size, scene.Gap*size)
	}
	return o.add("] 0 d")
}
