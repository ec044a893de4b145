// Package geom holds the plane shapes of a nesting job: rings of lines and
// arcs, shapes with holes, and the poses that place them. y points upward.
package geom

import "math"

// Point is a place or a vector in the plane.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns p multiplied by k.
func (p Point) Scale(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product of p and q.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive when q points to the left of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length returns p's distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.Dot(p)) }

// NearestOn returns the point of the segment ab that is closest to p.
func (p Point) NearestOn(a, b Point) Point {
	along := b.Sub(a)
	squared := along.Dot(along)
	if squared == 0 {
		return a
	}
	return a.Add(along.Scale(min(1, max(0, p.Sub(a).Dot(along)/squared))))
}
