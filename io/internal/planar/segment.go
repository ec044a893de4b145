// Package planar finds the faces that a tangle of lines and arcs encloses. Arcs
// are never flattened.
package planar

import (
	"math"

	"nestwright/engine/geom"
)

// Segment is a line or a circular arc.
type Segment struct {
	From, To geom.Point
	Bulge    float64
	Length   float64
	arc      geom.Arc
}

// NewSegment returns the edge from one point to another with a bulge.
func NewSegment(from, to geom.Point, bulge float64) Segment {
	// Flatter arcs have centres too far away for their crossings to be precise.
	const flat = 1e-7
	if arc, curved := (geom.Vertex{Point: from, Bulge: bulge}).ArcTo(to); curved && math.Abs(bulge) > flat {
		return Segment{from, to, bulge, math.Abs(arc.Sweep) * arc.Radius, arc}
	}
	return Segment{From: from, To: to, Length: distance(from, to)}
}

// Segments returns the edges of a path.
func Segments(path []geom.Vertex, closed bool) []Segment {
	segments := make([]Segment, 0, len(path))
	for i, v := range path {
		if closed || i+1 < len(path) {
			segments = append(segments, NewSegment(v.Point, path[(i+1)%len(path)].Point, v.Bulge))
		}
	}
	return segments
}

func distance(p, q geom.Point) float64 { return p.Sub(q).Length() }

func left(v geom.Point) geom.Point { return geom.Point{X: -v.Y, Y: v.X} }

// At returns the point at the share t of the way.
func (s Segment) At(t float64) geom.Point {
	switch {
	case t == 0:
		return s.From
	case t == 1:
		return s.To
	case s.Bulge != 0:
		return s.arc.At(t)
	}
	return s.From.Add(s.To.Sub(s.From).Scale(t))
}

// Beside returns the point at distance d to the left of the segment's middle.
func (s Segment) Beside(d float64) geom.Point {
	return s.At(0.5).Add(left(s.To.Sub(s.From)).Scale(d / distance(s.From, s.To)))
}

// BulgeBetween is the bulge of the part between two shares of the way.
func (s Segment) BulgeBetween(t0, t1 float64) float64 {
	if t0 == 0 && t1 == 1 {
		return s.Bulge
	}
	return math.Tan(s.arc.Sweep * (t1 - t0) / 4)
}

// Bounds returns the least box that holds the segment.
func (s Segment) Bounds() geom.Box {
	if s.Bulge == 0 {
		return geom.Box{Min: s.From, Max: s.From}.With(s.To)
	}
	return geom.Ring{{Point: s.From, Bulge: s.Bulge}, {Point: s.To}}.Bounds()
}

// share is how far along the segment's line or circle p lies; it is outside
// 0 to 1 beyond the ends.
func (s Segment) share(p geom.Point) float64 {
	if s.Bulge == 0 {
		along := s.To.Sub(s.From)
		return p.Sub(s.From).Dot(along) / max(along.Dot(along), math.SmallestNonzeroFloat64)
	}
	toMiddle, toP := left(s.To.Sub(s.From)).Scale(-s.Bulge), p.Sub(s.arc.Centre)
	return 0.5 + math.Atan2(toMiddle.Cross(toP), toMiddle.Dot(toP))/s.arc.Sweep
}

// Nearest returns the share of the way at which the segment comes closest to
// p, and that distance.
func (s Segment) Nearest(p geom.Point) (t, away float64) {
	t = min(1, max(0, s.share(p)))
	return t, distance(p, s.At(t))
}

// Crossings returns the points that lie on both segments, unless they run
// along each other.
func (s Segment) Crossings(other Segment) []geom.Point {
	points, n := s.carriersCross(other)
	var on []geom.Point
	for _, p := range points[:n] {
		if t, u := s.share(p), other.share(p); t >= 0 && t <= 1 && u >= 0 && u <= 1 {
			on = append(on, p)
		}
	}
	return on
}

// carriersCross intersects the whole lines or circles of two segments.
func (s Segment) carriersCross(other Segment) (points [2]geom.Point, n int) {
	const parallel = 1e-10
	if s.Bulge != 0 && other.Bulge == 0 {
		s, other = other, s
	}
	along := s.To.Sub(s.From)
	var foot geom.Point
	switch {
	case other.Bulge == 0:
		across := other.To.Sub(other.From)
		turn := along.Cross(across)
		if math.Abs(turn) <= parallel*s.Length*other.Length {
			return points, 0
		}
		points[0] = s.From.Add(along.Scale(other.From.Sub(s.From).Cross(across) / turn))
		return points, 1
	case s.Bulge == 0:
		foot = s.From.Add(along.Scale(s.share(other.arc.Centre)))
	default:
		between, r, q := s.arc.Centre.Sub(other.arc.Centre), s.arc.Radius, other.arc.Radius
		if between.Length() <= parallel*r {
			return points, 0
		}
		foot = other.arc.Centre.Add(between.Scale(0.5 + (q-r)*(q+r)/(2*between.Dot(between))))
		along = left(between)
	}
	away := distance(foot, other.arc.Centre)
	if away > other.arc.Radius || along == (geom.Point{}) {
		return points, 0
	}
	half := along.Scale(math.Sqrt((other.arc.Radius-away)*(other.arc.Radius+away)) / along.Length())
	return [2]geom.Point{foot.Add(half), foot.Sub(half)}, 2
}

// Contacts returns the crossings, and the ends of either segment that are
// within tolerance of the other.
func (s Segment) Contacts(other Segment, tolerance float64) []geom.Point {
	points := s.Crossings(other)
	for _, pair := range [2][2]*Segment{{&s, &other}, {&other, &s}} {
		for _, end := range [2]geom.Point{pair[0].From, pair[0].To} {
			if _, away := pair[1].Nearest(end); away <= tolerance {
				points = append(points, end)
			}
		}
	}
	return points
}

// grazes reports whether an arc comes within tolerance of the other segment
// between the ends of both, without crossing it.
func (s Segment) grazes(other Segment, tolerance float64) bool {
	if s.Bulge == 0 {
		s, other = other, s
	}
	toward := left(other.To.Sub(other.From))
	if other.Bulge != 0 {
		toward = other.arc.Centre.Sub(s.arc.Centre)
	}
	if s.Bulge == 0 || toward == (geom.Point{}) {
		return false
	}
	for _, side := range [2]float64{1, -1} {
		t, _ := s.Nearest(s.arc.Centre.Add(toward.Scale(side * s.arc.Radius / toward.Length())))
		if _, away := other.Nearest(s.At(t)); away <= tolerance {
			return true
		}
	}
	return false
}

// levelCrossings appends the x of each place where the segment passes the
// height y. An end at that very height counts as below it.
func (s Segment) levelCrossings(y float64, xs []float64) []float64 {
	if s.Bulge == 0 {
		if (s.From.Y > y) != (s.To.Y > y) {
			xs = append(xs, s.From.X+(y-s.From.Y)/(s.To.Y-s.From.Y)*(s.To.X-s.From.X))
		}
		return xs
	}
	// The circle's top and bottom part the arc into runs that only rise or fall.
	up := geom.Point{Y: s.arc.Radius}
	top, bottom := s.share(s.arc.Centre.Add(up)), s.share(s.arc.Centre.Sub(up))
	last := 0.0
	for _, t := range [3]float64{min(top, bottom), max(top, bottom), 1} {
		if t <= last || t > 1 {
			continue
		}
		if (s.At(last).Y > y) != (s.At(t).Y > y) {
			rise := y - s.arc.Centre.Y
			half := math.Sqrt(max(0, (s.arc.Radius-rise)*(s.arc.Radius+rise)))
			xs = append(xs, s.arc.Centre.X+math.Copysign(half, s.At((last+t)/2).X-s.arc.Centre.X))
		}
		last = t
	}
	return xs
}
