package model

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/internal/contour"
)

// shapeFlaw lets rings touch and have repeated or collinear vertices, as
// drawings do, but not cross.
func shapeFlaw(shape geom.Shape) *InvalidError {
	if flaw := vertexLimitFlaw("outline", vertexCount(shape), MaxShapeVertices); flaw != nil {
		return flaw
	}
	if flaw := ringFlaw("outline", shape.Outline); flaw != nil || len(shape.Holes) == 0 {
		return flaw
	}
	for i, hole := range shape.Holes {
		if flaw := ringFlaw(fmt.Sprintf("holes[%d]", i), hole); flaw != nil {
			return flaw
		}
	}
	box := shape.Bounds()
	if at, found := contour.New(shape).Tangle(roundingIn(box)); found {
		return &InvalidError{Field: "holes", Why: Say("a hole lies outside the outline or over another hole"), At: &at}
	}
	if isNoArea(shape.Area(), box) {
		return invalid("holes", Say("the holes leave no material"))
	}
	return nil
}

func ringFlaw(field string, ring geom.Ring) *InvalidError {
	switch {
	case len(ring) == 0:
		return invalid(field, Say("is missing"))
	case !pathInRange(ring):
		return rangeFlaw(field)
	}
	box := ring.Bounds()
	if !inRange(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y) {
		return rangeFlaw(field)
	}
	if at, found := contour.New(geom.Shape{Outline: ring}).Tangle(roundingIn(box)); found {
		return &InvalidError{Field: field, Why: Say("crosses itself"), At: &at}
	}
	if isNoArea(math.Abs(ring.Area()), box) {
		return invalid(field, Say("encloses no area"))
	}
	return nil
}

// roundingIn is the distance that means nothing in a shape: a plan's tolerance
// on a sheet of the shape's size, or more so far out that digits run short.
func roundingIn(box geom.Box) float64 {
	return max(1e-7*max(box.Length(), box.Width()), 1e-14*box.Centre().Length())
}

func isNoArea(area float64, box geom.Box) bool {
	side := max(box.Length(), box.Width())
	return area <= 1e-12*side*side || side < 1/MaxCoordinate
}

func pathInRange(path []geom.Vertex) bool {
	return !slices.ContainsFunc(path, func(v geom.Vertex) bool { return !inRange(v.X, v.Y, v.Bulge) })
}

func vertexCount(shape geom.Shape) int {
	n := len(shape.Outline)
	for _, hole := range shape.Holes {
		n += len(hole)
	}
	return n
}

func vertexLimitFlaw(field string, vertices, limit int) *InvalidError {
	if vertices > limit {
		return invalid(field, Say("has %s vertices; the limit is %s", strconv.Itoa(vertices), strconv.Itoa(limit)))
	}
	return nil
}
