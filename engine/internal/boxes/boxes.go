// Package boxes holds the arithmetic on boxes of positions that the searches share.
package boxes

import "nestwright/engine/geom"

// Corners returns a box as an anticlockwise polygon.
func Corners(box geom.Box) geom.Polygon {
	return geom.Polygon{box.Min, {X: box.Max.X, Y: box.Min.Y}, box.Max, {X: box.Min.X, Y: box.Max.Y}}
}

// Intersect returns the common part of two boxes, inside out if there is none.
func Intersect(a, b geom.Box) geom.Box {
	return geom.Box{
		Min: geom.Point{X: max(a.Min.X, b.Min.X), Y: max(a.Min.Y, b.Min.Y)},
		Max: geom.Point{X: min(a.Max.X, b.Max.X), Y: min(a.Max.Y, b.Max.Y)},
	}
}

// Offsets is the box of b − a for a and b in the given boxes.
func Offsets(a, b geom.Box) geom.Box { return geom.Box{Min: b.Min.Sub(a.Max), Max: b.Max.Sub(a.Min)} }

// Clamp returns the point of the box that is nearest to p.
func Clamp(p geom.Point, box geom.Box) geom.Point {
	return geom.Point{X: min(max(p.X, box.Min.X), box.Max.X), Y: min(max(p.Y, box.Min.Y), box.Max.Y)}
}
