package svg

import (
	"fmt"
	"math"
	"strings"

	"nestwright/engine/geom"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// tracer follows path data.
type tracer struct {
	cursor
	pen *drawing.Pen
	// fills says that an open subpath shows as a closed one.
	fills bool
	// control is the last curve's last control point, and kind its command.
	at, start, control geom.Point
	kind               byte
}

func tracePath(pen *drawing.Pen, data string, fills bool) error {
	t := &tracer{cursor: cursor{rest: data}, pen: pen, fills: fills}
	pen.Move(t.at)
	var command byte
	for t.skip(); t.rest != "" && pen.Charge(0); t.skip() {
		before := t.rest
		if !t.atNumber() {
			command, t.rest = t.rest[0], t.rest[1:]
		} else if command == 'Z' || command == 'z' {
			command = 0
		}
		if t.step(command); t.failed {
			return fmt.Errorf("its path data cannot be read at %q", source.Excerpt(before))
		}
		switch command { // further points after a move are lines
		case 'M':
			command = 'L'
		case 'm':
			command = 'l'
		}
	}
	pen.End(fills)
	return nil
}

func (t *tracer) step(command byte) {
	var origin geom.Point
	if command >= 'a' {
		origin, command = t.at, command-'a'+'A'
	}
	next := func() geom.Point { return origin.Add(t.point()) }
	mirrored := func(after string) geom.Point {
		if strings.IndexByte(after, t.kind) >= 0 {
			return t.at.Scale(2).Sub(t.control)
		}
		return t.at
	}
	to := t.at
	switch command {
	case 'M', 'Z':
		if t.pen.End(command == 'Z' || t.fills); command == 'M' {
			t.start = next()
		}
		to = t.start
		t.pen.Move(to)
	case 'L':
		to = next()
		t.pen.Line(to)
	case 'H':
		to.X = origin.X + t.number()
		t.pen.Line(to)
	case 'V':
		to.Y = origin.Y + t.number()
		t.pen.Line(to)
	case 'C', 'S':
		first := mirrored("CS")
		if command == 'C' {
			first = next()
		}
		t.control, to = next(), next()
		t.pen.Bezier(first, t.control, to)
	case 'Q', 'T':
		if t.control = mirrored("QT"); command == 'Q' {
			t.control = next()
		}
		to = next()
		t.pen.Bezier(t.at.Add(t.control.Scale(2)).Scale(1.0/3), to.Add(t.control.Scale(2)).Scale(1.0/3), to)
	case 'A':
		radii, degrees, large, increasing := t.point(), t.number(), t.flag(), t.flag()
		to = next()
		traceArc(t.pen, t.at, to, radii, degrees, large, increasing)
	default:
		t.failed = true
	}
	t.at, t.kind = to, command
}

// traceArc finds the arc's centre in the space where its ellipse is a unit circle.
func traceArc(pen *drawing.Pen, from, to, radii geom.Point, degrees float64, large, increasing bool) {
	rx, ry := math.Abs(radii.X), math.Abs(radii.Y)
	half := drawing.Scaling(1/rx, 1/ry).Times(drawing.Rotation(-degrees)).Apply(to.Sub(from).Scale(0.5))
	length := half.Length()
	if rx == 0 || ry == 0 || length < 1e-9 {
		pen.Line(to)
		return
	}
	// Radii too small to reach grow until they do. A radius a hair too large
	// would visibly flatten a half circle.
	if length > 1-1e-7 {
		rx, ry, half, length = rx*length, ry*length, half.Scale(1/length), 1
	}
	sweep := 2 * math.Asin(length)
	if large {
		sweep = 2*math.Pi - sweep
	}
	if !increasing {
		sweep = -sweep
	}
	centre := geom.Point{X: -half.Y, Y: half.X}.Scale(math.Cos(sweep/2) / math.Sin(sweep/2))
	shape := drawing.Translation(from.Add(to).Scale(0.5)).Times(drawing.Rotation(degrees)).
		Times(drawing.Scaling(rx, ry)).Times(drawing.Translation(centre))
	pen.Ellipse(shape, math.Atan2(-half.Y-centre.Y, -half.X-centre.X), sweep)
}
