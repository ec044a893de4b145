package outline

import (
	"math"

	"nestwright/engine/geom"
)

// Extent returns the box of a polygon turned by angle radians.
func Extent(polygon geom.Polygon, angle float64) geom.Box {
	sin, cos := math.Sincos(angle)
	box := geom.EmptyBox()
	for _, p := range polygon {
		box = box.With(geom.Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos})
	}
	return box
}

// LoosestAngle returns the turn, in radians, that leaves a convex hull the most
// room in a rectangle, and by how much it then sticks out (negative if it fits).
func LoosestAngle(hull geom.Polygon, length, width float64) (angle, excess float64) {
	excess = math.Inf(1)
	try := func(a float64) {
		box := Extent(hull, a)
		if e := max(box.Length()-length, box.Width()-width); e < excess {
			angle, excess = a, e
		}
	}
	for i, p := range hull {
		edge := hull[(i+1)%len(hull)].Sub(p)
		try(-math.Atan2(edge.Y, edge.X))
		try(math.Pi/2 - math.Atan2(edge.Y, edge.X))
	}
	// A long thin piece may fit only near the diagonal, with no edge along a side.
	const samples = 360
	for k := range samples {
		try(math.Pi * float64(k) / samples)
	}
	for step := math.Pi / samples; step > 1e-12; step /= 2 {
		centre := angle
		try(centre - step)
		try(centre + step)
	}
	return angle, excess
}
