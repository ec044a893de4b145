package drawing

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// maxSamples bounds the work of fitting all of a drawing's curves.
const maxSamples = 10_000_000

// Pen adds paths to a drawing through a matrix. Circular arcs stay exact;
// other curves become a few arcs and lines.
type Pen struct {
	drawing *Drawing
	matrix  Matrix
	style   Style
	at      geom.Point
	path    []geom.Vertex
}

// Pen returns a pen. Each of its paths begins with Move and ends with End.
func (d *Drawing) Pen(m Matrix, style Style) *Pen { return &Pen{drawing: d, matrix: m, style: style} }

// Move begins a path.
func (p *Pen) Move(to geom.Point) {
	p.path = nil
	p.Line(to)
}

// Line draws straight to a point.
func (p *Pen) Line(to geom.Point) {
	p.at = to
	p.add(p.matrix.Apply(to), 0)
}

// Arc draws to a point along the arc with the given bulge.
func (p *Pen) Arc(to geom.Point, bulge float64) {
	arc, curved := geom.Vertex{Point: p.at, Bulge: bulge}.ArcTo(to)
	switch {
	case !curved:
		p.Line(to)
	case p.matrix.keepsCircles():
		p.at = to
		p.add(p.matrix.Apply(to), bulge*math.Copysign(1, p.matrix.X.Cross(p.matrix.Y)))
	default:
		p.Curve(ellipseSteps(arc.Sweep), arc.At)
	}
}

// Ellipse draws part of the unit circle's image under shape, from the angle
// start, where the pen must be.
func (p *Pen) Ellipse(shape Matrix, start, sweep float64) {
	unit := geom.Arc{Radius: 1, Start: start, Sweep: sweep}
	whole := p.matrix.Times(shape)
	if !whole.keepsCircles() {
		p.Curve(ellipseSteps(sweep), func(t float64) geom.Point { return shape.Apply(unit.At(t)) })
		return
	}
	parts := 1.0
	if math.Abs(sweep) > 1.5*math.Pi { // the bulge of a nearly whole circle is ill-conditioned
		parts = 2
	}
	bulge := math.Tan(sweep/parts/4) * math.Copysign(1, whole.X.Cross(whole.Y))
	if math.Abs(math.Abs(bulge)-1) < 1e-12 {
		bulge = math.Copysign(1, bulge)
	}
	for k := 1.0; k <= parts; k++ {
		p.at = shape.Apply(unit.At(k / parts))
		p.add(p.matrix.Apply(p.at), bulge)
	}
}

// Oval draws the whole image of the unit circle under shape as one closed path.
func (p *Pen) Oval(shape Matrix) {
	p.Move(shape.Apply(geom.Point{X: 1}))
	p.Ellipse(shape, 0, 2*math.Pi)
	p.End(true)
}

func ellipseSteps(sweep float64) int {
	if !(math.Abs(sweep) < 7) {
		return 2
	}
	return 2 * (8 + int(math.Abs(sweep)*32))
}

// Curve follows at(t) for t from 0, where the pen must be, to 1. It looks at
// an even number of equal steps; a corner must fall on an even one.
func (p *Pen) Curve(steps int, at func(t float64) geom.Point) {
	if !p.Charge(steps) {
		return
	}
	samples := make([]geom.Point, steps+1)
	for i := range samples {
		p.at = at(float64(i) / float64(steps))
		if samples[i] = p.matrix.Apply(p.at); !inRange(samples[i]) {
			p.drawing.Fail(p.style.Origin, errRange)
			return
		}
	}
	fitArcs(samples, p.drawing.tolerance, p.add)
}

// Charge counts work spent on curves, and reports whether drawing may go on.
func (p *Pen) Charge(samples int) bool {
	if p.drawing.samples += samples; p.drawing.samples > maxSamples {
		p.drawing.Fail(p.style.Origin, source.TooMany("points along curves", maxSamples))
	}
	return p.drawing.err == nil
}

// Bezier draws a cubic Bézier curve.
func (p *Pen) Bezier(first, second, to geom.Point) {
	from := p.at
	p.Curve(32, func(t float64) geom.Point {
		s := 1 - t
		return from.Scale(s * s * s).Add(first.Scale(3 * s * s * t)).Add(second.Scale(3 * s * t * t)).Add(to.Scale(t * t * t))
	})
}

// Polyline draws a whole path.
func (p *Pen) Polyline(vertices []geom.Vertex, closed bool) {
	if len(vertices) == 0 {
		return
	}
	p.Move(vertices[0].Point)
	for i, v := range vertices {
		if i+1 < len(vertices) || closed {
			p.Arc(vertices[(i+1)%len(vertices)].Point, v.Bulge)
		}
	}
	p.End(closed)
}

// End adds the path to the drawing. A closed path returns to its start.
func (p *Pen) End(closed bool) {
	path := p.path
	p.path = nil
	if last := len(path) - 1; closed && last > 1 {
		// An arc's computed end misses the start by rounding.
		if path[last].Sub(path[0].Point).Length() <= 1e-9*path[last].Sub(path[last-1].Point).Length() {
			path = path[:last]
		}
	}
	if len(path) > 1 {
		p.drawing.Paths = append(p.drawing.Paths, Path{path, closed, p.style})
	}
}

func (p *Pen) add(to geom.Point, bulge float64) {
	// A larger bulge is a circle a million times its chord.
	const maxBulge = 1e6
	d := p.drawing
	d.vertices++
	switch {
	case d.err != nil:
	case !inRange(to) || !(math.Abs(bulge) < maxBulge):
		d.Fail(p.style.Origin, errRange)
	case d.vertices > source.MaxVertices:
		d.Fail(p.style.Origin, source.TooMany("vertices", source.MaxVertices))
	default:
		if len(p.path) > 0 {
			p.path[len(p.path)-1].Bulge = bulge
		}
		p.path = append(p.path, geom.Vertex{Point: to})
	}
}
