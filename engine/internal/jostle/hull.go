package jostle

import "nestwright/engine/geom"

// hull is a convex polygon, anticlockwise from its leftmost, lowest point. The
// maximum-utilisation rule measures one for every candidate position, so two
// are joined in linear time and without allocating.
type hull []geom.Point

func (h hull) area() float64 { return geom.Polygon(h).Area() }

func before(p, q geom.Point) bool { return p.X < q.X || p.X == q.X && p.Y < q.Y }

// appendSorted appends the points of a convex polygon from left to right.
func appendSorted(out []geom.Point, convex []geom.Point) []geom.Point {
	for _, p := range convex {
		out = append(out, p)
		for i := len(out) - 1; i > 0 && before(p, out[i-1]); i-- {
			out[i], out[i-1] = out[i-1], p
		}
	}
	return out
}

// joiner finds the hull of a layout and a piece as the piece moves.
type joiner struct {
	// Both are sorted from left to right.
	layout, piece []geom.Point
	merged, chain []geom.Point
}

// join returns the hull with the piece translated by at. It holds until the next call.
func (j *joiner) join(at geom.Point) hull {
	merged, rest := j.merged[:0], j.layout
	for _, p := range j.piece {
		for p = p.Add(at); len(rest) > 0 && before(rest[0], p); rest = rest[1:] {
			merged = append(merged, rest[0])
		}
		merged = append(merged, p)
	}
	merged = append(merged, rest...)

	chain := j.chain[:0]
	for _, p := range merged {
		chain = turnLeft(chain, 0, p)
	}
	lower := len(chain) - 1
	for i := len(merged) - 2; i >= 0; i-- {
		chain = turnLeft(chain, lower, merged[i])
	}
	j.merged, j.chain = merged, chain
	return chain[:len(chain)-1]
}

// turnLeft appends p, after dropping the points past floor that it would make a dent of.
func turnLeft(chain []geom.Point, floor int, p geom.Point) []geom.Point {
	n := len(chain)
	for n >= floor+2 && chain[n-1].Sub(chain[n-2]).Cross(p.Sub(chain[n-2])) <= 0 {
		n--
	}
	return append(chain[:n], p)
}
