package facade

import (
	"math"
	"slices"

	sf "github.com/peterstace/simplefeatures/geom"

	"nestwright/engine/geom"
)

// clipped returns the part of a panel within a convex, anticlockwise wall.
func clipped(panel, wall geom.Polygon) geom.Polygon {
	for i, a := range wall {
		along := wall[(i+1)%len(wall)].Sub(a)
		var kept geom.Polygon
		for k, p := range panel {
			q := panel[(k+1)%len(panel)]
			here, there := along.Cross(p.Sub(a)), along.Cross(q.Sub(a))
			if here >= 0 {
				kept = append(kept, p)
			}
			if here*there < 0 {
				kept = append(kept, p.Add(q.Sub(p).Scale(here/(here-there))))
			}
		}
		panel = kept
	}
	return panel
}

// without returns what the openings leave of a panel, from left to right. No
// opening is low enough to lie within one panel.
func without(panel geom.Polygon, openings []geom.Box) (shapes []geom.Shape) {
	var corners []float64
	for _, p := range append(panel, panel[0]) {
		corners = append(corners, p.X, p.Y)
	}
	rest := sf.NewPolygon([]sf.LineString{sf.NewLineString(sf.NewSequence(corners, sf.DimXY))}).AsGeometry()
	for _, o := range openings {
		if !o.Grow(-1).Meets(panel.Bounds()) {
			continue
		}
		var err error
		if rest, err = sf.Difference(rest, sf.NewEnvelope(sf.XY(o.Min), sf.XY(o.Max)).AsGeometry()); err != nil {
			panic(err) // both shapes are convex and of our own making
		}
	}
	for _, part := range rest.Dump() {
		if polygon, ok := part.AsPolygon(); ok && !polygon.IsEmpty() {
			shapes = append(shapes, geom.Shape{Outline: outlineOf(polygon.ForceCCW())})
		}
	}
	slices.SortFunc(shapes, func(a, b geom.Shape) int { return int(a.Bounds().Min.X - b.Bounds().Min.X) })
	return shapes
}

// outlineOf starts at the lowest corner, wherever the library began.
func outlineOf(polygon sf.Polygon) geom.Ring {
	points, first := polygon.ExteriorRing().Coordinates(), 0
	outline := make(geom.Polygon, points.Length()-1)
	for i := range outline {
		outline[i] = geom.Point(points.GetXY(i))
		if p, q := outline[i], outline[first]; p.Y < q.Y || p.Y == q.Y && p.X < q.X {
			first = i
		}
	}
	return slices.Concat(outline[first:], outline[:first]).Ring()
}

// round keeps hundredths of a millimetre, as a drawing would.
func round(x float64) float64 { return math.Round(x*100) / 100 }

func rounded(shape geom.Shape) geom.Shape {
	outline := make(geom.Ring, len(shape.Outline))
	for i, v := range shape.Outline {
		outline[i].Point = geom.Point{X: round(v.X), Y: round(v.Y)}
	}
	return geom.Shape{Outline: slices.Compact(outline)}
}
