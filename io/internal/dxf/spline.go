package dxf

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/drawing"
)

// maxDegree is AutoCAD's own limit.
const maxDegree = 25

// nurbs is a spline by its control points.
type nurbs struct {
	degree         int
	points         []geom.Point
	weights, knots []float64
}

func drawSpline(pen *drawing.Pen, e *record) {
	const closedOrPeriodic = 1 | 2
	closed := e.integer(70)&1 != 0
	s := nurbs{e.integer(71), e.points(10), e.numbers(41), e.numbers(40)}
	if len(s.points) < 2 {
		drawThrough(pen, e.points(11), e.point(12), e.point(13), e.integer(70)&closedOrPeriodic != 0)
		return
	}
	if !s.complete(closed) {
		return
	}
	var spans []int
	for i := s.degree; i < len(s.points); i++ {
		if s.knots[i+1] > s.knots[i] {
			spans = append(spans, i)
		}
	}
	steps := stepsPerSpan(len(spans)) * len(spans)
	if len(spans) == 0 || !pen.Charge(steps*(s.degree*s.degree/16)) {
		return
	}
	at := func(t float64) geom.Point {
		i, share := spanAt(t, len(spans))
		return s.at(spans[i], share)
	}
	pen.Move(at(0))
	pen.Curve(steps, at)
	pen.End(closed)
}

func stepsPerSpan(spans int) int {
	if spans > 200 {
		return 8
	}
	return 32
}

func spanAt(t float64, spans int) (span int, share float64) {
	span = min(int(t*float64(spans)), spans-1)
	return span, t*float64(spans) - float64(span)
}

// complete supplies the weights and knots that some programs leave out, and
// reports whether the spline makes sense.
func (s *nurbs) complete(closed bool) bool {
	if s.degree == 0 {
		s.degree = 3
	}
	n := len(s.points)
	if s.degree = min(s.degree, n-1); s.degree < 1 || s.degree > maxDegree {
		return false
	}
	if len(s.weights) != n {
		s.weights = slices.Repeat([]float64{1}, n)
	}
	switch given := len(s.knots); {
	case given == n+s.degree+1:
	case given == n+s.degree-1: // without the outermost two, which have no effect
		s.knots = slices.Concat(s.knots[:1], s.knots, s.knots[given-1:])
	case given != 0:
		return false
	case closed && s.points[0] != s.points[n-1]:
		s.points, s.weights = append(s.points, s.points[:s.degree]...), append(s.weights, s.weights[:s.degree]...)
		for i := range n + 2*s.degree + 1 {
			s.knots = append(s.knots, float64(i))
		}
	default:
		for i := range n + s.degree + 1 {
			s.knots = append(s.knots, float64(min(max(i, s.degree), n)))
		}
	}
	return slices.IsSorted(s.knots) && slices.Min(s.weights) > 0
}

// at evaluates the spline by de Boor's rule, a share of the way through a knot span.
func (s *nurbs) at(span int, share float64) geom.Point {
	u, first := s.knots[span]+share*(s.knots[span+1]-s.knots[span]), span-s.degree
	var points [maxDegree + 1]geom.Point
	var weights [maxDegree + 1]float64
	for j := range s.degree + 1 {
		points[j], weights[j] = s.points[first+j].Scale(s.weights[first+j]), s.weights[first+j]
	}
	for level := 1; level <= s.degree; level++ {
		for j := s.degree; j >= level; j-- {
			low, high := s.knots[first+j], s.knots[span+1+j-level]
			a := (u - low) / (high - low)
			points[j], weights[j] = points[j-1].Scale(1-a).Add(points[j].Scale(a)), weights[j-1]*(1-a)+weights[j]*a
		}
	}
	return points[s.degree].Scale(1 / weights[s.degree])
}

// drawThrough draws the smooth cubic through fit points as CAD programs do:
// spaced by chord length, with free ends unless their tangents are given.
func drawThrough(pen *drawing.Pen, points []geom.Point, startTangent, endTangent geom.Point, closed bool) {
	points = slices.Compact(points)
	if len(points) < 2 {
		return
	}
	if closed && points[0] != points[len(points)-1] {
		points = append(points, points[0])
	}
	spans := len(points) - 1
	chords, directions := make([]float64, spans), make([]geom.Point, spans)
	for i := range spans {
		chords[i] = points[i+1].Sub(points[i]).Length()
		directions[i] = points[i+1].Sub(points[i]).Scale(1 / chords[i])
	}
	slopes := make([]geom.Point, spans+1)
	between := func(before, after int) geom.Point {
		a, b := chords[before], chords[after]
		return directions[before].Scale(3).Sub(slopes[before]).Scale(b).
			Add(directions[after].Scale(3).Sub(slopes[after+1]).Scale(a)).Scale(0.5 / (a + b))
	}
	atEnd := func(tangent, direction, neighbour geom.Point) geom.Point {
		if length := tangent.Length(); length > 0 {
			return tangent.Scale(1 / length)
		}
		return direction.Scale(1.5).Sub(neighbour.Scale(0.5))
	}
	// Each sweep of the equations for equal curvature at least halves the error.
	for range 40 {
		for i := 1; i < spans; i++ {
			slopes[i] = between(i-1, i)
		}
		if closed {
			slopes[0] = between(spans-1, 0)
			slopes[spans] = slopes[0]
		} else {
			slopes[0] = atEnd(startTangent, directions[0], slopes[1])
			slopes[spans] = atEnd(endTangent, directions[spans-1], slopes[spans-1])
		}
	}
	pen.Move(points[0])
	for i, chord := range chords {
		pen.Bezier(points[i].Add(slopes[i].Scale(chord/3)), points[i+1].Sub(slopes[i+1].Scale(chord/3)), points[i+1])
	}
	pen.End(closed)
}
