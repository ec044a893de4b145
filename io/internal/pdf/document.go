// Package pdf writes the operator's report and the sticker labels.
package pdf

import (
	"cmp"
	"image/color"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"nestwright/assets/fonts"
	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// Lengths on a page are millimetres from its top left corner.
const (
	// dot is the scene's dot on paper.
	dot         = 0.25
	pointsPerMM = 72 / 25.4
	family      = "text"
)

var (
	ink   = scene.Paper.Text
	grey  = color.NRGBA{R: 0x5C, G: 0x62, B: 0x69, A: 0xFF}
	pale  = color.NRGBA{R: 0xC8, G: 0xCC, B: 0xD0, A: 0xFF}
	wash  = color.NRGBA{R: 0xEE, G: 0xF1, B: 0xF4, A: 0xFF}
	alarm = scene.Paper.Fault
	none  color.NRGBA
)

// frame is a rectangle on the page.
type frame struct{ x, y, w, h float64 }

func (f frame) right() float64  { return f.x + f.w }
func (f frame) bottom() float64 { return f.y + f.h }

// inset moves every side inward.
func (f frame) inset(by float64) frame { return frame{f.x + by, f.y + by, f.w - 2*by, f.h - 2*by} }

// below is the part of the frame under y.
func (f frame) below(y float64) frame { return frame{f.x, y, f.w, f.bottom() - y} }

// style is a way to set text. Its size is the em.
type style struct {
	size   float64
	bold   bool
	colour color.NRGBA
	align  scene.Align
}

func (s style) width(text string) float64 { return typeset.Set(text, s.bold).Width * s.size }

func (s style) aligned(align scene.Align) style {
	s.align = align
	return s
}

// document is a PDF being written.
type document struct {
	*report.Report
	file *fpdf.Fpdf
	page frame
	// font is the style of font that the page has selected, if chosen is true.
	font struct{ bold, chosen bool }
}

func newDocument(r *report.Report, width, height float64) *document {
	file := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: width, Ht: height}})
	file.AddUTF8FontFromBytes(family, "", fonts.Regular())
	file.AddUTF8FontFromBytes(family, "B", fonts.Bold())
	file.SetFont(family, "", 1)
	file.SetLineJoinStyle("round")
	file.SetCreator("Nestwright", false)
	d := &document{Report: r, file: file, page: frame{0, 0, width, height}}
	file.SetTitle(basicPlane(d.name()), true)
	// The same plan gives the same bytes, on any day.
	file.SetCatalogSort(true)
	file.SetCreationDate(time.Unix(0, 0).UTC())
	file.SetModificationDate(time.Unix(0, 0).UTC())
	return d
}

func (d *document) name() string { return cmp.Or(typeset.Clean(d.Job.Name), "Cutting plan") }

func (d *document) addPage() {
	d.file.AddPage()
	d.font.chosen = false
}

// paper is the surface on which the point (x, −y) is the page's (x, y).
func (d *document) paper() plot { return plot{d, scene.View{Scale: 1}} }

// text writes one line, with y half way up its capitals.
func (d *document) text(x, y float64, s style, text string) {
	d.paper().Text(scene.Text{Text: text, At: geom.Point{X: x, Y: -y}, Align: s.align, Size: s.size / dot, Bold: s.bold, Colour: cmp.Or(s.colour, ink)})
}

// textWithin is text that first shrinks and then loses its middle to fit a width.
func (d *document) textWithin(x, y, width float64, s style, text string) {
	const smallest = 1.9
	if natural := s.width(text); natural > width {
		s.size = max(smallest, s.size*width/natural)
		text = typeset.Shorten(text, s.bold, width/s.size+1e-6)
	}
	d.text(x, y, s, text)
}

func (d *document) line(x0, y0, x1, y1 float64, pen scene.Pen) {
	d.paper().Line(scene.Segment(geom.Point{X: x0, Y: -y0}, geom.Point{X: x1, Y: -y1}), false, pen)
}

func (d *document) box(f frame, fill color.NRGBA, edge scene.Pen) {
	d.paper().Shape(scene.BoxShape(geom.Box{Min: geom.Point{X: f.x, Y: -f.bottom()}, Max: geom.Point{X: f.right(), Y: -f.y}}), fill, edge)
}

// only returns the text when it applies, and else nothing.
func only(when bool, text string) string {
	if when {
		return text
	}
	return ""
}

// joined puts two facts on one line. Either may be empty.
func joined(first, second string) string {
	return first + only(first != "" && second != "", report.Dot) + second
}
