// Package nfp finds where one shape can go among others, by no-fit and
// inner-fit polygons.
//
// Shapes are given as convex parts. Two shapes overlap exactly when the insides
// of two of their parts do, so a no-fit polygon is a union of open convex
// pieces, one for each pair of parts. The pieces are never merged: a seam
// between two of them is a slot that the shape slides along, and a point that
// none covers is an exact fit. Merging would lose both.
//
// A position is the translation applied to the moving shape. Each tolerance is
// the depth to which two parts may overlap and still count as touching.
package nfp

import (
	"slices"

	"nestwright/engine/geom"
)

// noise is the share of a part's size below which an edge is a rounding error,
// and its direction means nothing.
const noise = 1e-11

// Shape is a set of convex parts made ready for no-fit polygons. It never changes.
type Shape struct {
	Parts []Convex
	Box   geom.Box
}

// NewShape takes convex polygons in either direction. They may overlap each
// other. Those without area are left out.
func NewShape(parts []geom.Polygon) *Shape {
	s := &Shape{Parts: make([]Convex, 0, len(parts)), Box: geom.EmptyBox()}
	for _, polygon := range parts {
		if part, ok := newPart(polygon); ok {
			s.Parts = append(s.Parts, part)
			s.Box = s.Box.Union(part.Box)
		}
	}
	return s
}

func newPart(polygon geom.Polygon) (Convex, bool) {
	box, area := polygon.Bounds(), polygon.Area()
	size := max(box.Length(), box.Width())
	if len(polygon) < 3 || max(area, -area) <= noise*size*size {
		return Convex{}, false
	}
	points := make(geom.Polygon, 0, len(polygon))
	for i, p := range polygon {
		if p.Sub(polygon[(i+1)%len(polygon)]).Length() > noise*size {
			points = append(points, p)
		}
	}
	if area < 0 {
		slices.Reverse(points)
	}
	sides := make([]Side, len(points))
	for i, p := range points {
		along := points[(i+1)%len(points)].Sub(p)
		normal := geom.Point{X: along.Y, Y: -along.X}.Scale(1 / along.Length())
		sides[i] = Side{normal, normal.Dot(p)}
	}
	return Convex{Points: points, Sides: sides, Box: box}, true
}
