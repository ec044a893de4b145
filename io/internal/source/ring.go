package source

import (
	"slices"

	"nestwright/engine/geom"
)

// Ring makes a ring of listed points. It drops repeated ones, the closing one included.
func Ring(points geom.Polygon) geom.Ring {
	points = slices.Compact(points)
	if n := len(points); n > 1 && points[0] == points[n-1] {
		points = points[:n-1]
	}
	return points.Ring()
}
