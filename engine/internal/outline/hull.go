package outline

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
)

// Hull returns the anticlockwise convex hull, without collinear points.
func Hull(points []geom.Point) geom.Polygon {
	sorted := slices.Clone(points)
	slices.SortFunc(sorted, func(p, q geom.Point) int { return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y)) })
	if sorted = slices.Compact(sorted); len(sorted) < 3 {
		return sorted
	}
	var hull geom.Polygon
	for range 2 {
		base := len(hull)
		for _, p := range sorted {
			for len(hull) >= base+2 && turn(hull[len(hull)-2], hull[len(hull)-1], p) <= 0 {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(sorted)
	}
	return hull
}

// ShapeHull returns a convex polygon that holds the shape and leaves its arcs
// by no more than tolerance.
func ShapeHull(shape geom.Shape, tolerance float64) geom.Polygon {
	return Hull(flatten(geom.Shape{Outline: shape.Outline}, tolerance).Outer)
}

// clip keeps the part of a convex polygon to the left of the edge.
func clip(polygon geom.Polygon, edge segment) geom.Polygon {
	var out geom.Polygon
	for i, p := range polygon {
		q := polygon[(i+1)%len(polygon)]
		sideP, sideQ := turn(edge.a, edge.b, p), turn(edge.a, edge.b, q)
		if sideP >= 0 {
			out = append(out, p)
		}
		if sideP*sideQ < 0 {
			out = append(out, p.Add(q.Sub(p).Scale(sideP/(sideP-sideQ))))
		}
	}
	return out
}
