package geom

import "math"

// Vertex is a corner of a ring. Bulge describes the edge that leaves it: zero
// for a line, else the tangent of a quarter of the arc's sweep, positive
// anticlockwise, as in DXF.
type Vertex struct {
	Point
	Bulge float64
}

// ArcTo returns the arc from v to end, and false when that edge is straight.
func (v Vertex) ArcTo(end Point) (Arc, bool) {
	if math.Abs(v.Bulge) < straightBulge || end == v.Point {
		return Arc{}, false
	}
	chord := end.Sub(v.Point)
	toCentre := chord.Scale(0.5).Add(Point{-chord.Y, chord.X}.Scale((1/v.Bulge - v.Bulge) / 4))
	return Arc{
		Centre: v.Add(toCentre),
		Radius: toCentre.Length(),
		Start:  math.Atan2(-toCentre.Y, -toCentre.X),
		Sweep:  4 * math.Atan(v.Bulge),
	}, true
}

// Ring is a closed contour in either direction. Its first vertex is not repeated.
type Ring []Vertex

// Rectangle returns the ring from (0, 0) to (length, width).
func Rectangle(length, width float64) Ring {
	return Polygon{{0, 0}, {length, 0}, {length, width}, {0, width}}.Ring()
}

// Circle returns a circle as two half arcs.
func Circle(centre Point, radius float64) Ring {
	return Ring{{centre.Add(Point{radius, 0}), 1}, {centre.Sub(Point{radius, 0}), 1}}
}

func (r Ring) arc(i int) (Arc, bool) { return r[i].ArcTo(r[(i+1)%len(r)].Point) }

// Area is exact for arcs, and positive when the ring runs anticlockwise.
func (r Ring) Area() float64 {
	sum := 0.0
	for i, v := range r {
		sum += v.Sub(r[0].Point).Cross(r[(i+1)%len(r)].Sub(r[0].Point)) / 2
		if arc, ok := r.arc(i); ok {
			sum += arc.segmentArea()
		}
	}
	return sum
}

// Bounds returns the least box that holds the ring, arcs included.
func (r Ring) Bounds() Box {
	box := EmptyBox()
	for i, v := range r {
		box = box.With(v.Point)
		arc, ok := r.arc(i)
		if !ok {
			continue
		}
		for quarter, toward := range [4]Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			if arc.Covers(float64(quarter) * math.Pi / 2) {
				box = box.With(arc.Centre.Add(toward.Scale(arc.Radius)))
			}
		}
	}
	return box
}

// Flatten replaces each arc by chords that stay within tolerance of it.
func (r Ring) Flatten(tolerance float64) Polygon {
	out := make(Polygon, 0, len(r))
	for i, v := range r {
		out = append(out, v.Point)
		if arc, ok := r.arc(i); ok {
			n := arc.chords(tolerance)
			for k := 1; k < n; k++ {
				out = append(out, arc.At(float64(k)/float64(n)))
			}
		}
	}
	return out
}

// Placed returns a copy in the given pose, with its arcs kept.
func (r Ring) Placed(at Pose) Ring {
	move, out := at.mapping(), make(Ring, len(r))
	for i, v := range r {
		out[i] = Vertex{move(v.Point), v.Bulge}
		if at.Mirror && v.Bulge != 0 {
			out[i].Bulge = -v.Bulge
		}
	}
	return out
}

// Scaled returns a copy with every coordinate multiplied by k.
func (r Ring) Scaled(k float64) Ring {
	out := make(Ring, len(r))
	for i, v := range r {
		out[i] = Vertex{v.Scale(k), v.Bulge}
	}
	return out
}

// Reversed returns the same contour in the other direction.
func (r Ring) Reversed() Ring {
	n, out := len(r), make(Ring, len(r))
	for i := range r {
		out[i] = Vertex{r[n-1-i].Point, 0 - r[(2*n-2-i)%n].Bulge}
	}
	return out
}
