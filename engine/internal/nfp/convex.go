package nfp

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// parallel is the sine below which two edges have one direction.
const parallel = 1e-13

// Side is the half-plane Normal·p < Offset. Normal points outward and has length 1.
type Side struct {
	Normal geom.Point
	Offset float64
}

func (s Side) depth(p geom.Point) float64 { return s.Offset - s.Normal.Dot(p) }

// Convex is the inside of a convex polygon, without its boundary.
type Convex struct {
	// Points run anticlockwise. Sides[i] leaves Points[i].
	Points geom.Polygon
	Sides  []Side
	Box    geom.Box
}

// holds reports whether p is more than depth inside.
func (c *Convex) holds(p geom.Point, depth float64) bool {
	for _, side := range c.Sides {
		if side.depth(p) <= depth {
			return false
		}
	}
	return true
}

// extreme finds the lowest point, leftmost among equals, of the polygon scaled by sign.
func extreme(points geom.Polygon, sign float64) int {
	best := 0
	for i, p := range points {
		if rise := sign * (p.Y - points[best].Y); rise < 0 || rise == 0 && sign*(p.X-points[best].X) < 0 {
			best = i
		}
	}
	return best
}

// difference returns the Minkowski sum of fixed and −moving, by merging their
// edges in order of direction. It appends to the empty slices it is given.
func difference(fixed, moving *Convex, points geom.Polygon, sides []Side) Convex {
	i, j := extreme(fixed.Points, 1), extreme(moving.Points, -1)
	n, m := len(fixed.Points), len(moving.Points)
	for fixedLeft, movingLeft := n, m; fixedLeft+movingLeft > 0; {
		corner := fixed.Points[i].Sub(moving.Points[j])
		normal, other := fixed.Sides[i].Normal, moving.Sides[j].Normal.Scale(-1)
		turn := normal.Cross(other)
		both := fixedLeft > 0 && movingLeft > 0 && math.Abs(turn) < parallel && normal.Dot(other) > 0
		takeFixed := both || movingLeft == 0 || fixedLeft > 0 && turn > 0
		if takeFixed {
			fixedLeft--
			if i++; i == n {
				i = 0
			}
		}
		if both || !takeFixed {
			normal = other
			movingLeft--
			if j++; j == m {
				j = 0
			}
		}
		points, sides = append(points, corner), append(sides, Side{normal, normal.Dot(corner)})
	}
	box := boxes.Offsets(moving.Box, fixed.Box)
	return Convex{Points: points, Sides: sides, Box: box}
}

// crossing reports whether the segment from a to b goes deeper than tolerance.
// If so, it is inside between the shares enter and leave of its length. Those
// are measured at depth zero, so that positions made from them touch exactly.
// enter is negative when a itself is too deep, and leave is over 1 when b is.
func (c *Convex) crossing(a, b geom.Point, tolerance float64) (enter, leave float64, crosses bool) {
	enter, leave = -1, 2
	deepFrom, deepTo := 0.0, 1.0
	for _, side := range c.Sides {
		atA, atB := side.depth(a), side.depth(b)
		switch {
		case atA > tolerance && atB > tolerance:
		case atA <= tolerance && atB <= tolerance:
			return 0, 0, false
		case atA <= tolerance:
			per := 1 / (atB - atA)
			if t := (tolerance - atA) * per; t > deepFrom {
				deepFrom = t
			}
			if t := -atA * per; t > enter || enter < 0 {
				enter = max(0, t)
			}
		default:
			per := 1 / (atA - atB)
			if t := (atA - tolerance) * per; t < deepTo {
				deepTo = t
			}
			if t := atA * per; t < leave || leave > 1 {
				leave = min(1, t)
			}
		}
	}
	return enter, leave, deepFrom < deepTo
}
