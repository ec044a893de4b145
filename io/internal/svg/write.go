package svg

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// Write writes a board at its true size: one user unit is one of the job's,
// which unit names. Each of the scene's layers is a group, and an Inkscape layer.
func Write(to io.Writer, board report.Board, title, unit string) error {
	const dotsAcrossASheet = 1500
	page := board.Bounds
	if len(board.Captions) > 0 {
		page = page.Grow(board.Captions[0].Size)
	}
	m := &markupWriter{page: page, dot: report.Extent(board.Sheets...) / dotsAcrossASheet}
	if board.Sheets[0].Stock == nil {
		m.dot /= max(1, math.Sqrt(float64(len(board.Sheets[0].Pieces))/16))
	}
	length, width := exactly(page.Length()), exactly(page.Width())
	fmt.Fprintf(&m.Buffer, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="%s" height="%s" viewBox="0 0 %s %s" fill-rule="evenodd" stroke-linejoin="round" font-family="'DejaVu Sans Condensed', 'Arial Narrow', Arial, sans-serif" style="background:#fff">
<title>%s</title>
`, length+unit, width+unit, length, width, asCharacterData(title))
	// A drawing can be enlarged, so no label is too small to write.
	board.Draw(m, scene.Look{Palette: &scene.Light, LabelSize: 40, Legible: 1e-3})
	m.Layer("")
	m.WriteString("</svg>\n")
	_, err := m.WriteTo(to)
	return err
}

// markupWriter is the scene.Surface of an SVG file.
type markupWriter struct {
	bytes.Buffer
	page geom.Box
	dot  float64
	// open is the layer whose group is open, and next the one being drawn. A
	// layer with nothing on it gets no group.
	open, next scene.Layer
}

func (m *markupWriter) Dot() float64 { return m.dot }

func (m *markupWriter) Layer(layer scene.Layer) {
	if m.open != "" {
		m.WriteString("</g>\n")
	}
	m.open, m.next = "", layer
}

func (m *markupWriter) begin(element string) {
	if m.open != m.next {
		m.open = m.next
		fmt.Fprintf(&m.Buffer, `<g id="%s" inkscape:groupmode="layer" inkscape:label="%[1]s">`+"\n", m.open)
	}
	m.WriteString("<" + element)
}

func (m *markupWriter) Shape(shape geom.Shape, fill color.NRGBA, edge scene.Pen) {
	m.begin(`path d="`)
	for _, hole := range shape.Holes {
		m.path(hole, true)
	}
	m.path(shape.Outline, true)
	m.finishPath(fill, edge)
}

func (m *markupWriter) Line(path []geom.Vertex, closed bool, pen scene.Pen) {
	m.begin(`path d="`)
	m.path(path, closed)
	m.finishPath(color.NRGBA{}, pen)
}

func (m *markupWriter) finishPath(fill color.NRGBA, pen scene.Pen) {
	fmt.Fprintf(&m.Buffer, `" fill="%s"`, asPaint(fill))
	if pen.Colour.A > 0 {
		fmt.Fprintf(&m.Buffer, ` stroke="%s" stroke-width="%s"`, asPaint(pen.Colour), roughly(pen.Width*m.dot))
	}
	if pen.Dashed {
		fmt.Fprintf(&m.Buffer, ` stroke-dasharray="%s %s"`, roughly(2*scene.Dash*m.dot), roughly(2*scene.Gap*m.dot))
	}
	m.WriteString("/>\n")
}

func (m *markupWriter) path(path []geom.Vertex, closed bool) {
	for i, from := range path {
		if i == 0 {
			m.WriteString("M" + m.pair(from.Point))
		}
		to, last := path[(i+1)%len(path)].Point, i == len(path)-1
		if arc, curved := from.ArcTo(to); curved && (closed || !last) {
			// Near a half circle a rounded radius moves the centre far, so
			// arcs go in steps of at most a third of a turn. y is flipped,
			// which makes the flag for anticlockwise 0.
			steps, clockwise := math.Ceil(math.Abs(arc.Sweep)/(2*math.Pi/3)), 0
			if arc.Sweep < 0 {
				clockwise = 1
			}
			for step := 1.0; step <= steps; step++ {
				end := to
				if step < steps {
					end = arc.At(step / steps)
				}
				fmt.Fprintf(&m.Buffer, "A%s %[1]s 0 0 %d %s", exactly(arc.Radius), clockwise, m.pair(end))
			}
		} else if !last {
			m.WriteString("L" + m.pair(to))
		}
		if last && closed {
			m.WriteString("Z")
		}
	}
}

// Text leaves the alignment to the viewer, whose font may differ from ours.
func (m *markupWriter) Text(text scene.Text) {
	anchor := map[scene.Align]string{scene.Left: "start", scene.Centre: "middle", scene.Right: "end"}[text.Align]
	text.Align = scene.Left
	start, _ := text.Baseline(m.dot)
	m.begin("text")
	fmt.Fprintf(&m.Buffer, ` x="%s" y="%s" font-size="%s" text-anchor="%s" fill="%s"`,
		exactly(start.X-m.page.Min.X), exactly(m.page.Max.Y-start.Y), roughly(text.Size*m.dot), anchor, asPaint(text.Colour))
	if text.Angle != 0 {
		fmt.Fprintf(&m.Buffer, ` transform="rotate(%s %s)"`, exactly(-text.Angle), m.pair(start))
	}
	if text.Bold {
		m.WriteString(` font-weight="bold"`)
	}
	m.WriteString(">" + asCharacterData(text.Text) + "</text>\n")
}

func (m *markupWriter) pair(p geom.Point) string {
	return exactly(p.X-m.page.Min.X) + " " + exactly(m.page.Max.Y-p.Y)
}

func exactly(x float64) string { return report.Number(x, 7) }

// roughly keeps three significant digits of a positive number.
func roughly(x float64) string {
	return report.Number(x, min(12, max(0, 2-int(math.Floor(math.Log10(x))))))
}

func asCharacterData(text string) string { return html.EscapeString(typeset.Clean(text)) }

func asPaint(colour color.NRGBA) string {
	if colour.A == 0 {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", colour.R, colour.G, colour.B)
}
