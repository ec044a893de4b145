package geom

// Polygon is a closed chain of straight edges. Its first point is not repeated.
type Polygon []Point

// Area is positive when the polygon runs anticlockwise.
func (p Polygon) Area() float64 {
	sum := 0.0
	// Measuring from the first point keeps precision far from the origin.
	for i := 2; i < len(p); i++ {
		sum += p[i-1].Sub(p[0]).Cross(p[i].Sub(p[0]))
	}
	return sum / 2
}

// Bounds returns the least box that holds the polygon.
func (p Polygon) Bounds() Box {
	box := EmptyBox()
	for _, q := range p {
		box = box.With(q)
	}
	return box
}

// Contains reports whether q is inside. A point on an edge may go either way.
func (p Polygon) Contains(q Point) bool {
	inside := false
	for i, j := 0, len(p)-1; i < len(p); i, j = i+1, i {
		a, b := p[j], p[i]
		if (a.Y > q.Y) != (b.Y > q.Y) && q.X < a.X+(q.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

// Placed returns a copy in the given pose. Mirroring reverses its direction.
func (p Polygon) Placed(at Pose) Polygon {
	move, out := at.mapping(), make(Polygon, len(p))
	for i, q := range p {
		out[i] = move(q)
	}
	return out
}

// Ring returns the polygon as a ring without arcs.
func (p Polygon) Ring() Ring {
	ring := make(Ring, len(p))
	for i, q := range p {
		ring[i].Point = q
	}
	return ring
}
