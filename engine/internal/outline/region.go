// Package outline turns true shapes into the polygons that searches work on:
// flattened and simplified outward, grown by half the spacing, and cut into
// convex parts. Every step only adds material, so a layout that is free of
// overlap here is valid on the true shapes.
package outline

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// Region is a polygon with holes. Material lies to the left of every edge:
// Outer runs anticlockwise and Holes clockwise.
type Region struct {
	Outer geom.Polygon
	Holes []geom.Polygon
}

// Area is the area of the material.
func (r Region) Area() float64 {
	area := 0.0
	for _, ring := range r.rings() {
		area += ring.Area()
	}
	return area
}

func (r Region) rings() []geom.Polygon { return append([]geom.Polygon{r.Outer}, r.Holes...) }

func (r Region) size() float64 {
	box := r.Outer.Bounds()
	return max(box.Length(), box.Width())
}

// Detail says how much of a shape a search can do without.
type Detail struct {
	// Slack is about how far a simplified edge may stray outward.
	Slack float64
	// Holes of less area than Room are filled, and so are such pockets if
	// their opening is narrower than Mouth.
	Mouth, Room float64
}

// Grow returns a region that holds every point within by of the shape, and
// strays about slack further. A slack of zero keeps every corner.
func Grow(shape geom.Shape, by, slack float64) Region {
	return Coarsen(shape, by, Detail{Slack: slack})
}

// Coarsen is Grow that also fills the holes and pockets no piece can use.
func Coarsen(shape geom.Shape, by float64, detail Detail) Region {
	region := flatten(shape, detail.Slack/2)
	region.Holes = slices.DeleteFunc(region.Holes, func(hole geom.Polygon) bool {
		box := hole.Bounds()
		return -hole.Area() < detail.Room || min(box.Length(), box.Width()) <= 2*by
	})
	region = simplify(region, detail.Slack)
	region = fillPockets(region, 2*by, math.Inf(1), true)
	region = simplify(fillPockets(region, detail.Mouth, detail.Room, false), detail.Slack/2)
	if by > 0 {
		region = offset(region, by)
	}
	return region
}
