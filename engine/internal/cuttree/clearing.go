package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
)

// clearing finds the rectangles of an irregular sheet that keep the margin from
// its outline and its defects. It errs on the safe side, by square corners.
type clearing struct {
	// rings are the flattened outline, then the holes.
	rings []geom.Polygon
	edges []edge
	// corners are the boxes, margin included, that a band may usefully begin or end at.
	corners []geom.Box
	// touch is an overlap too small to count.
	touch float64
}

// edge is a piece of a ring and the distance to keep from it.
type edge struct {
	a, b geom.Point
	keep float64
}

// band is the clear boxes of one strip across the sheet, the largest first.
type band []geom.Box

func newClearing(shape geom.Shape, margin float64) *clearing {
	c := &clearing{touch: saw.Tolerance(shape.Bounds()) / 100}
	sag := 1e3 * saw.Tolerance(shape.Bounds())
	for _, ring := range append([]geom.Ring{shape.Outline}, shape.Holes...) {
		c.rings = append(c.rings, ring.Flatten(sag))
		reach := margin
		for i, v := range ring {
			next := ring[(i+1)%len(ring)].Point
			points, keep := geom.Ring{v, {Point: next}}.Flatten(sag), margin
			if len(points) > 2 {
				keep, reach = margin+sag, margin+sag
			}
			for j := 1; j < len(points); j++ {
				c.edges = append(c.edges, edge{points[j-1], points[j], keep})
			}
		}
		c.corners = append(c.corners, ring.Bounds().Grow(reach))
	}
	for _, v := range shape.Outline {
		c.corners = append(c.corners, geom.Box{Min: v.Point, Max: v.Point}.Grow(margin))
	}
	return c
}

// bands lists the strips of a box between any two likely levels on the axis.
func (c *clearing) bands(within geom.Box, axis saw.Axis) []band {
	const steps, mostLevels = 8, 28
	from, to := axis.Span(within)
	levels := []float64{from, to}
	add := func(level float64) {
		known := slices.ContainsFunc(levels, func(l float64) bool { return math.Abs(l-level) <= c.touch })
		if from < level && level < to && !known {
			levels = append(levels, level)
		}
	}
	for _, corner := range c.corners {
		if len(levels) < mostLevels-steps {
			low, high := axis.Span(corner)
			add(low)
			add(high)
		}
	}
	for step := 1; step < steps; step++ {
		add(from + (to-from)*float64(step)/steps)
	}
	slices.Sort(levels)
	var bands []band
	for i, low := range levels {
		for _, high := range levels[i+1:] {
			b := c.clear(axis.With(within, low, high), axis)
			if len(b) == 0 {
				break // nor is any taller strip
			}
			bands = append(bands, b)
		}
	}
	return bands
}

// clear returns the full-height boxes of a strip that no edge comes near.
func (c *clearing) clear(strip geom.Box, axis saw.Axis) band {
	low, high := axis.Span(strip)
	start, end := axis.Other().Span(strip)
	blocked := [][2]float64{{end, end}}
	for _, e := range c.edges {
		if from, to, crosses := e.within(axis, low-e.keep+c.touch, high+e.keep-c.touch); crosses {
			blocked = append(blocked, [2]float64{from - e.keep, to + e.keep})
		}
	}
	slices.SortFunc(blocked, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	var boxes band
	for _, span := range blocked {
		if box := axis.Other().With(strip, start, min(span[0], end)); min(span[0], end) > start+c.touch && c.onSheet(box.Centre()) {
			boxes = append(boxes, box)
		}
		start = max(start, span[1])
	}
	slices.SortStableFunc(boxes, func(a, b geom.Box) int { return cmp.Compare(worth(b), worth(a)) })
	return boxes
}

// within returns the span, on the other axis, of the edge between two levels.
func (e edge) within(axis saw.Axis, low, high float64) (from, to float64, crosses bool) {
	a, b := e.a, e.b
	if axis == saw.X {
		a, b = geom.Point{X: a.Y, Y: a.X}, geom.Point{X: b.Y, Y: b.X}
	}
	if a.Y > b.Y {
		a, b = b, a
	}
	if b.Y < low || a.Y > high {
		return 0, 0, false
	}
	from, to = a.X, b.X
	if a.Y < low {
		from = a.X + (b.X-a.X)*(low-a.Y)/(b.Y-a.Y)
	}
	if b.Y > high {
		to = a.X + (b.X-a.X)*(high-a.Y)/(b.Y-a.Y)
	}
	return min(from, to), max(from, to), true
}

func (c *clearing) onSheet(p geom.Point) bool {
	return c.rings[0].Contains(p) && !slices.ContainsFunc(c.rings[1:], func(hole geom.Polygon) bool { return hole.Contains(p) })
}

// worth grows faster than area, since one large box takes more than two halves.
func worth(b geom.Box) float64 { return math.Pow(max(0, b.Length())*max(0, b.Width()), 1.25) }
