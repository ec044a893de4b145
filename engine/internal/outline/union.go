package outline

import (
	"slices"

	sf "github.com/peterstace/simplefeatures/geom"

	"nestwright/engine/geom"
)

// unite grows a region as the union of its grown convex parts.
func unite(region Region, by float64) (Region, bool) {
	var parts []sf.Geometry
	for _, part := range region.Convex() {
		var coordinates []float64
		grown := growConvex(part, by)
		for _, p := range append(grown, grown[0]) {
			coordinates = append(coordinates, p.X, p.Y)
		}
		ring := sf.NewLineString(sf.NewSequence(coordinates, sf.DimXY))
		parts = append(parts, sf.NewPolygon([]sf.LineString{ring}).AsGeometry())
	}
	union, err := sf.UnionMany(parts)
	polygon, single := union.AsPolygon()
	if err != nil || !single || polygon.IsEmpty() {
		return Region{}, false
	}
	var rings []geom.Polygon
	for i, line := range polygon.DumpRings() {
		points := line.Coordinates()
		ring := make(geom.Polygon, points.Length()-1)
		for k := range ring {
			ring[k] = geom.Point(points.GetXY(k))
		}
		if (ring.Area() > 0) != (i == 0) {
			slices.Reverse(ring)
		}
		if i == 0 || -ring.Area() > by*by {
			rings = append(rings, tidy(ring, rounding*region.size()))
		}
	}
	// The union leaves a small step wherever two parts met.
	return simplify(Region{Outer: rings[0], Holes: rings[1:]}, by/2), true
}
