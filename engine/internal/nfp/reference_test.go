package nfp

import (
	"math"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
)

const tolerance = 1e-9

func pt(x, y float64) geom.Point { return geom.Point{X: x, Y: y} }

func rectangle(x0, y0, x1, y1 float64) geom.Polygon {
	return geom.Polygon{pt(x0, y0), pt(x1, y0), pt(x1, y1), pt(x0, y1)}
}

func placed(parts []geom.Polygon, at geom.Pose) []geom.Polygon {
	out := make([]geom.Polygon, len(parts))
	for i, part := range parts {
		out[i] = part.Placed(at)
	}
	return out
}

// sharedArea is the slow reference. It clips each part by each other part, and
// knows nothing of Minkowski sums.
func sharedArea(fixed, moving []geom.Polygon, at geom.Point) float64 {
	sum := 0.0
	for _, knife := range fixed {
		inward := math.Copysign(1, knife.Area())
		for _, rest := range placed(moving, geom.Pose{X: at.X, Y: at.Y}) {
			for i, a := range knife {
				along := knife[(i+1)%len(knife)].Sub(a).Scale(inward)
				var kept geom.Polygon
				for j, p := range rest {
					q := rest[(j+1)%len(rest)]
					sideP, sideQ := along.Cross(p.Sub(a)), along.Cross(q.Sub(a))
					if sideP >= 0 {
						kept = append(kept, p)
					}
					if sideP*sideQ < 0 {
						kept = append(kept, p.Add(q.Sub(p).Scale(sideP/(sideP-sideQ))))
					}
				}
				rest = kept
			}
			sum += math.Abs(rest.Area())
		}
	}
	return sum
}

// overlaps suits shapes and positions on a grid, whose overlaps are never slight.
func overlaps(fixed, moving []geom.Polygon, at geom.Point) bool {
	return sharedArea(fixed, moving, at) > 1e-7
}

// tiles draws squares and half squares of a grid. They form holes, slots and
// exact fits far more often than shapes in general position do.
func tiles(t *rapid.T, label string, size int) []geom.Polygon {
	var parts []geom.Polygon
	for cell, kind := range rapid.SliceOfN(rapid.IntRange(0, 9), size*size, size*size).Draw(t, label) {
		x, y := float64(cell%size), float64(cell/size)
		square := rectangle(x, y, x+1, y+1)
		switch {
		case kind < 4:
			parts = append(parts, geom.Polygon{square[kind], square[(kind+1)%4], square[(kind+2)%4]})
		case kind < 7 || cell == 0:
			parts = append(parts, square)
		}
	}
	return parts
}

// star draws a concave polygon in general position, as a fan of triangles.
func star(t *rapid.T, label string) []geom.Polygon {
	radii := rapid.SliceOfN(rapid.Float64Range(0.3, 3), 3, 7).Draw(t, label)
	tip := func(i int) geom.Point {
		return geom.Pose{Rotation: 360 * float64(i) / float64(len(radii))}.Apply(pt(radii[i%len(radii)], 0))
	}
	var parts []geom.Polygon
	for i := range radii {
		parts = append(parts, geom.Polygon{{}, tip(i), tip(i + 1)})
	}
	return placed(parts, anyTurn(t))
}

func anyTurn(t *rapid.T) geom.Pose {
	return geom.Pose{Rotation: rapid.Float64Range(0, 360).Draw(t, "turn"), Mirror: rapid.Bool().Draw(t, "mirror")}
}

func onAny(segments []Segment, p geom.Point) bool {
	for _, s := range segments {
		if s.passes(p, 1e-6) {
			return true
		}
	}
	return false
}

// grid lists the half-integer points of a square.
func grid(from, to float64) []geom.Point {
	var points []geom.Point
	for x := from; x <= to; x += 0.5 {
		for y := from; y <= to; y += 0.5 {
			points = append(points, pt(x, y))
		}
	}
	return points
}
