package dxf

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
)

func normal(e *record) r3.Vec {
	n := r3.Vec{X: e.number(210, 0), Y: e.number(220, 0), Z: e.number(230, 1)}
	if length := r3.Norm(n); !(length > 0) || math.IsInf(length, 0) {
		return r3.Vec{Z: 1}
	}
	return r3.Unit(n)
}

func seenFromAbove(v r3.Vec) geom.Point { return geom.Point{X: v.X, Y: v.Y} }

// plane maps an entity's own coordinates to the world's by DXF's arbitrary
// axis rule. A normal that points down mirrors x.
func plane(e *record) drawing.Matrix {
	z, pole := normal(e), r3.Vec{Z: 1}
	if math.Abs(z.X) < 1.0/64 && math.Abs(z.Y) < 1.0/64 {
		pole = r3.Vec{Y: 1}
	}
	x := r3.Unit(r3.Cross(pole, z))
	return drawing.Matrix{X: seenFromAbove(x), Y: seenFromAbove(r3.Cross(z, x)), Shift: seenFromAbove(z).Scale(e.number(38, e.number(30, 0)))}
}

// noteTilt warns of an entity whose view from above is not its true size.
func (r *reader) noteTilt(e *record, at geom.Point) {
	// A slope of one in a hundred shortens a line by 0.005%.
	const slope = 0.01
	tilted := seenFromAbove(normal(e)).Length() > slope
	if e.Kind == "LINE" || e.Kind == "SPLINE" || e.Kind == "POLYLINE" && e.integer(70)&polyline3D != 0 {
		heights, points := append(e.numbers(30), e.numbers(31)...), append(e.points(10), e.points(11)...)
		if len(e.parts) > 0 {
			heights, points = nil, nil
		}
		for _, vertex := range e.parts {
			heights, points = append(heights, vertex.number(30, 0)), append(points, vertex.point(10))
		}
		box := geom.Polygon(points).Bounds()
		tilted = len(heights) > 0 && slices.Max(heights)-slices.Min(heights) > slope*(box.Length()+box.Width())+1e-9
	}
	if tilted {
		r.out.Notes.AddAt(e.Origin, at, model.Say("it does not lie flat in the XY plane, and was read as seen from above"))
	}
}

// The flags of a POLYLINE, and of a VERTEX that only steers a fitted spline.
const (
	polylineClosed = 1
	polyline3D     = 8
	polylineMesh   = 16 | 64
	vertexOfFrame  = 16
)

func (r *reader) shape(e *record, m drawing.Matrix, style drawing.Style) {
	before := len(r.out.Paths)
	world, own := r.out.Pen(m, style), r.out.Pen(m.Times(plane(e)), style)
	switch flags := e.integer(70); {
	case e.Kind == "LINE" || e.Kind == "3DLINE":
		world.Polyline([]geom.Vertex{{Point: e.point(10)}, {Point: e.point(11)}}, false)
	case e.Kind == "CIRCLE":
		own.Oval(circle(e))
	case e.Kind == "ARC":
		sweep(own, circle(e), e.number(50, 0)*math.Pi/180, e.number(51, 360)*math.Pi/180)
	case e.Kind == "ELLIPSE":
		major := r3.Vec{X: e.number(11, 0), Y: e.number(21, 0), Z: e.number(31, 0)}
		minor := r3.Scale(e.number(40, 1), r3.Cross(normal(e), major))
		sweep(world, drawing.Matrix{X: seenFromAbove(major), Y: seenFromAbove(minor), Shift: e.point(10)}, e.number(41, 0), e.number(42, 2*math.Pi))
	case e.Kind == "LWPOLYLINE":
		own.Polyline(lightVertices(e), flags&polylineClosed != 0)
	case e.Kind == "POLYLINE" && flags&polyline3D != 0:
		world.Polyline(heavyVertices(e), flags&polylineClosed != 0)
	case e.Kind == "POLYLINE" && flags&polylineMesh == 0:
		own.Polyline(heavyVertices(e), flags&polylineClosed != 0)
	case e.Kind == "SPLINE":
		drawSpline(world, e)
	case e.Kind == "REGION" || e.Kind == "3DFACE" || e.Kind == "3DSOLID" || e.Kind == "POLYLINE":
		r.out.Notes.Add(e.Origin, model.Say("left out: surfaces and solids are not read; explode it into lines and arcs"))
		return
	default:
		r.out.Skip(e.Origin)
		return
	}
	if len(r.out.Paths) > before {
		r.noteTilt(e, r.out.Paths[before].Vertices[0].Point)
	} else {
		r.out.Notes.AddAt(e.Origin, m.Apply(e.point(10)), model.Say("left out: its numbers describe no line"))
	}
}

func circle(e *record) drawing.Matrix {
	radius := math.Abs(e.number(40, 0))
	return drawing.Translation(e.point(10)).Times(drawing.Scaling(radius, radius))
}

// sweep draws anticlockwise from one angle to another.
func sweep(pen *drawing.Pen, shape drawing.Matrix, start, end float64) {
	// Files write 2π to as few as six digits.
	const whole, rounding = 2 * math.Pi, 1e-5
	turn := math.Mod(math.Mod(end-start, whole)+whole, whole)
	switch {
	case math.Abs(end-start) > math.Pi && min(turn, whole-turn) < rounding:
		pen.Oval(shape)
	case turn > 0:
		pen.Move(shape.Apply(geom.Arc{Radius: 1, Start: start}.At(0)))
		pen.Ellipse(shape, start, turn)
		pen.End(false)
	}
}

func lightVertices(e *record) []geom.Vertex {
	var vertices []geom.Vertex
	for _, t := range e.tags {
		switch last := len(vertices) - 1; {
		case t.code == 10:
			vertices = append(vertices, geom.Vertex{Point: geom.Point{X: t.number}})
		case t.code == 20 && last >= 0:
			vertices[last].Y = t.number
		case t.code == 42 && last >= 0:
			vertices[last].Bulge = t.number
		}
	}
	return vertices
}

func heavyVertices(e *record) []geom.Vertex {
	var vertices []geom.Vertex
	for _, vertex := range e.parts {
		if vertex.integer(70)&vertexOfFrame == 0 {
			vertices = append(vertices, geom.Vertex{Point: vertex.point(10), Bulge: vertex.number(42, 0)})
		}
	}
	return vertices
}
