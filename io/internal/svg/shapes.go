package svg

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

const defaultFontSize = 16

// length reads an attribute in user units; a percentage is of whole.
func (r *reader) length(e *element, name string, whole float64) float64 {
	text := e.get(name)
	if text == "" || text == "auto" {
		return 0
	}
	x, unit, ok := measure(text)
	switch {
	case ok && (unit == "" || unit == "px"):
		return x
	case ok && unit == "%":
		return x * whole / 100
	case ok && unit == "em":
		return x * defaultFontSize
	case ok && millimetresIn[unit] > 0:
		return x * millimetresIn[unit] * r.page.dpi / 25.4
	}
	r.out.Fail(e.Origin, fmt.Errorf("its %s, %q, is not a length", name, source.Excerpt(text)))
	return 0
}

func (r *reader) pair(e *element, x, y string, s scope) geom.Point {
	return geom.Point{X: r.length(e, x, s.size.X), Y: r.length(e, y, s.size.Y)}
}

func (r *reader) shape(e *element, s scope) {
	style, first := s.style(e), len(r.out.Paths)
	style.Dashed = s.dashed()
	if e.Kind == "rect" && s.matrix == r.page.matrix && !s.stroked() {
		size := r.pair(e, "width", "height", s)
		style.Backdrop = size.X >= 0.999*s.size.X && size.Y >= 0.999*s.size.Y && s.size != geom.Point{}
	}
	pen, fills := r.out.Pen(s.matrix, style), s.filled() && !s.stroked()
	var err error
	switch e.Kind {
	case "path":
		err = tracePath(pen, e.get("d"), fills)
	case "polygon", "polyline":
		if points := e.get("points"); points != "" {
			err = tracePath(pen, "M"+points, fills || e.Kind == "polygon")
		}
	case "line":
		pen.Polyline([]geom.Vertex{{Point: r.pair(e, "x1", "y1", s)}, {Point: r.pair(e, "x2", "y2", s)}}, false)
	case "rect":
		err = traceRectangle(pen, r.pair(e, "x", "y", s), r.pair(e, "width", "height", s), r.radii(e, s))
	default:
		radii := r.radii(e, s)
		if e.Kind == "circle" {
			radius := r.length(e, "r", s.size.Length()/math.Sqrt2)
			radii = geom.Point{X: radius, Y: radius}
		}
		if radii.X > 0 && radii.Y > 0 {
			pen.Oval(drawing.Translation(r.pair(e, "cx", "cy", s)).Times(drawing.Scaling(radii.X, radii.Y)))
		}
	}
	if err != nil {
		r.out.Fail(e.Origin, err)
	} else if len(r.out.Paths) == first {
		r.out.Notes.Add(e.Origin, model.Say("left out: its numbers describe no line"))
	}
	// Our exports fill a piece as one path: its holes, then its outline.
	for i := first; style.Layer == "CUT_OUTER" && i < len(r.out.Paths)-1; i++ {
		r.out.Paths[i].Layer = "CUT_INNER"
	}
	r.drawn = append(r.drawn, drawn{first, len(r.out.Paths), s.paint})
}

// radii lets either radius stand for a missing other.
func (r *reader) radii(e *element, s scope) geom.Point {
	radii := r.pair(e, "rx", "ry", s)
	if e.get("rx") == "" || e.get("ry") == "" {
		return geom.Point{X: radii.X + radii.Y, Y: radii.X + radii.Y}
	}
	return radii
}

func traceRectangle(pen *drawing.Pen, corner, size, radii geom.Point) error {
	if size.X < 0 || size.Y < 0 {
		return errors.New("its width or height is negative")
	}
	radii = geom.Point{X: min(radii.X, size.X/2), Y: min(radii.Y, size.Y/2)}
	if radii.X <= 0 || radii.Y <= 0 {
		pen.Polyline(geom.Rectangle(size.X, size.Y).Placed(geom.Pose{X: corner.X, Y: corner.Y}), true)
		return nil
	}
	low, high := corner.Add(radii), corner.Add(size).Sub(radii)
	pen.Move(geom.Point{X: corner.X + size.X, Y: low.Y})
	for quarter, centre := range [4]geom.Point{high, {X: low.X, Y: high.Y}, low, {X: high.X, Y: low.Y}} {
		oval := drawing.Translation(centre).Times(drawing.Scaling(radii.X, radii.Y)).Times(drawing.Rotation(90 * float64(quarter)))
		pen.Line(oval.Apply(geom.Point{X: 1}))
		pen.Ellipse(oval, 0, math.Pi/2)
	}
	pen.End(true)
	return nil
}

// text adds a text element with its spans, at the first position given.
func (r *reader) text(e *element, s scope) {
	var value strings.Builder
	var at geom.Point
	first := s.paint
	var gather func(e *element, p paint)
	gather = func(e *element, p paint) {
		x, y := numbersIn(e.get("x")), numbersIn(e.get("y"))
		if strings.TrimSpace(value.String()) == "" {
			at, first = geom.Point{X: append(x, at.X)[0], Y: append(y, at.Y)[0]}, p
		} else if len(y) > 0 && y[0] != at.Y || len(x) > 0 && e.get("dy") != "" {
			value.WriteByte('\n')
		}
		for _, child := range e.children {
			switch {
			case !r.spend(child.size) || value.Len() > 4096:
			case child.Kind == "":
				value.WriteString(strings.ReplaceAll(child.text, "\n", " "))
			case child.Kind == "tspan" || child.Kind == "textPath":
				gather(child, r.doc.styles.apply(child, p, r.spend))
			}
		}
	}
	gather(e, s.paint)
	size, _, _ := measure(first.fontSize)
	size = cmp.Or(size, defaultFontSize)
	if first.baseline != "central" && first.baseline != "middle" {
		at.Y -= 0.35 * size
	}
	r.out.AddText(value.String(), s.matrix, at, size, map[string]float64{"middle": 0.5, "end": 1}[first.anchor], s.style(e))
}
