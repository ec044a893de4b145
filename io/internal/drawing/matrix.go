package drawing

import (
	"math"

	"nestwright/engine/geom"
)

// Matrix is an affine map: the images of the two axes, then a shift.
type Matrix struct{ X, Y, Shift geom.Point }

// Identity returns the map that changes nothing.
func Identity() Matrix { return Scaling(1, 1) }

// Scaling stretches each axis.
func Scaling(x, y float64) Matrix { return Matrix{X: geom.Point{X: x}, Y: geom.Point{Y: y}} }

// Translation shifts by d.
func Translation(d geom.Point) Matrix { return Matrix{geom.Point{X: 1}, geom.Point{Y: 1}, d} }

// Rotation turns the x axis toward the y axis.
func Rotation(degrees float64) Matrix {
	x := geom.Pose{Rotation: degrees}.Apply(geom.Point{X: 1})
	return Matrix{X: x, Y: geom.Point{X: -x.Y, Y: x.X}}
}

// Apply returns the image of p.
func (m Matrix) Apply(p geom.Point) geom.Point { return m.vector(p).Add(m.Shift) }

func (m Matrix) vector(p geom.Point) geom.Point { return m.X.Scale(p.X).Add(m.Y.Scale(p.Y)) }

// Times returns the map that applies inner, then m.
func (m Matrix) Times(inner Matrix) Matrix {
	return Matrix{m.vector(inner.X), m.vector(inner.Y), m.Apply(inner.Shift)}
}

// keepsCircles allows for the six digits to which files round a rotation.
func (m Matrix) keepsCircles() bool {
	slack := 2e-6 * m.X.Dot(m.X)
	return math.Abs(m.X.Dot(m.X)-m.Y.Dot(m.Y)) <= slack && math.Abs(m.X.Dot(m.Y)) <= slack
}
