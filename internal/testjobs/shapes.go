package testjobs

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

func (d dice) shape(usable geom.Box, spacing float64, rectangle bool) geom.Shape {
	length, width := d.side(usable.Length(), spacing), d.side(usable.Width(), spacing)
	shape := geom.Shape{Outline: geom.Rectangle(length, width)}
	if rectangle {
		return shape
	}
	centre, least := geom.Point{X: length / 2, Y: width / 2}, min(length, width)
	switch d.IntN(9) {
	case 0:
		shape.Outline = geom.Polygon{{}, {X: length}, {X: pick(d, 0, length/3), Y: width}}.Ring()
	case 1:
		shape.Outline = ell(length, width, pick(d, 0.5, 0.2))
	case 2, 3:
		shape.Outline = d.star(centre)
	case 4:
		shape.Outline = geom.Circle(centre, least/2)
	case 5:
		shape.Outline[0].Bulge = pick(d, -0.5, 0.4, 1e-4) * least / length
	case 6:
		shape.Holes = []geom.Ring{geom.Circle(centre, 0.4*least)}
	case 7:
		shape.Holes = []geom.Ring{geom.Rectangle(0.8*length, 0.8*width).Placed(geom.Pose{X: length / 10, Y: width / 10})}
	}
	shape.Outline = d.roughened(shape.Outline)
	if d.oneIn(6) {
		shape = shape.Placed(geom.Pose{Rotation: d.between(0, 360)})
	}
	return shape
}

// side is mostly ordinary; else an exact fit alone or in a row, a sliver, or just too long.
func (d dice) side(usable, spacing float64) float64 {
	switch n := float64(1 + d.IntN(3)); d.IntN(24) {
	case 0, 1, 2, 3, 4:
		return (usable - (n-1)*spacing) / n
	case 5:
		return usable * pick(d, 1e-2, 1e-4)
	case 6:
		return usable * pick(d, 1+1e-5, 1.5)
	}
	return usable * d.between(0.1, 0.7)
}

// ell is a rectangle less its far corner; leg is the share of each side that is left.
func ell(length, width, leg float64) geom.Ring {
	return geom.Polygon{{}, {X: length}, {X: length, Y: leg * width},
		{X: leg * length, Y: leg * width}, {X: leg * length, Y: width}, {Y: width}}.Ring()
}

// star is a polygon, often concave, whose every corner is seen from the centre.
func (d dice) star(centre geom.Point) geom.Ring {
	ring := make(geom.Ring, 4+d.IntN(7))
	for i := range ring {
		sin, cos := math.Sincos((float64(i) + d.between(0, 0.8)) * 2 * math.Pi / float64(len(ring)))
		reach := d.between(0.35, 1)
		ring[i].Point = geom.Point{X: centre.X * (1 + reach*cos), Y: centre.Y * (1 + reach*sin)}
	}
	return ring
}

// roughened returns the same contour as a careless drawing would have it.
func (d dice) roughened(ring geom.Ring) geom.Ring {
	if i := d.IntN(len(ring)); d.oneIn(4) {
		ring = slices.Insert(ring, i, geom.Vertex{Point: ring[i].Point})
	}
	if i := d.IntN(len(ring)); d.oneIn(4) && ring[i].Bulge == 0 {
		ring = slices.Insert(ring, i+1, geom.Vertex{Point: ring[i].Add(ring[(i+1)%len(ring)].Point).Scale(0.5)})
	}
	if d.oneIn(2) {
		ring = ring.Reversed()
	}
	return ring
}
