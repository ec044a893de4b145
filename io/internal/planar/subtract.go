package planar

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// Area is a region less its holes.
type Area struct {
	Outline *Region
	Holes   []*Region
}

// Shape returns the area's rings.
func (a Area) Shape() geom.Shape {
	shape := geom.Shape{Outline: a.Outline.Ring}
	for _, hole := range a.Holes {
		shape.Holes = append(shape.Holes, hole.Ring)
	}
	return shape
}

// Strokes returns the region's edges as those of the given path.
func (r *Region) Strokes(path int, loose bool) []Stroke {
	strokes := make([]Stroke, len(r.Edges))
	for i, edge := range r.Edges {
		strokes[i] = Stroke{edge, path, loose}
	}
	return strokes
}

// IndexRegions indexes regions by their boxes.
func IndexRegions(regions []*Region, budget *source.Budget) *Index {
	return NewIndex(len(regions), func(i int) geom.Box { return regions[i].Box }, budget)
}

// HolesAreClear reports whether no two of the area's rings come within tolerance.
func (a Area) HolesAreClear(tolerance float64, budget *source.Budget) bool {
	index := IndexRegions(a.Holes, budget)
	for i, hole := range a.Holes {
		if a.Outline.Touches(hole, tolerance) {
			return false
		}
		for j := range index.Meeting(hole.Box.Grow(tolerance)) {
			if j > i && hole.Touches(a.Holes[j], tolerance) {
				return false
			}
		}
	}
	return true
}

// Resolve returns the material of an area whose holes may overlap each other
// or the outline: such holes merge, notch the outline, or part it.
func (a Area) Resolve(tolerance float64, budget *source.Budget) []Area {
	strokes := a.Outline.Strokes(0, false)
	for _, hole := range a.Holes {
		strokes = append(strokes, hole.Strokes(0, false)...)
	}
	net, holes := Build(strokes, Gap{5 * tolerance, 5 * tolerance}, budget), IndexRegions(a.Holes, budget)
	solid := func(p geom.Point) bool {
		for i := range holes.Near(p, 0) {
			if a.Holes[i].Contains(p) {
				return false
			}
		}
		return a.Outline.Contains(p)
	}
	beside := func(c Cycle, d float64) geom.Point {
		return slices.MaxFunc(c.Edges, func(a, b Segment) int { return cmp.Compare(a.Length, b.Length) }).Beside(d)
	}
	var areas []Area
	for _, face := range net.Faces {
		if face.Thickness() > 4*tolerance && solid(beside(face, 2*tolerance)) {
			areas = append(areas, Area{Outline: face.Region})
		}
	}
	slices.SortStableFunc(areas, func(a, b Area) int { return cmp.Compare(a.Outline.Area, b.Outline.Area) })
	for _, rim := range net.Rims {
		if outside := beside(rim, -2*tolerance); solid(outside) && budget.Spend(len(areas)/8) {
			around := func(a Area) bool { return a.Outline.Contains(outside) && a.Outline.Holds(rim.Region, 2*tolerance) }
			if i := slices.IndexFunc(areas, around); i >= 0 {
				areas[i].Holes = append(areas[i].Holes, rim.Region)
			}
		}
	}
	slices.Reverse(areas)
	return areas
}
