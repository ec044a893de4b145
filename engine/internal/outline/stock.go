package outline

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/model"
)

// Stock describes the room on a sheet. True outlines must stay inside usable,
// and outlines grown by half the spacing must stay off the convex polygons of
// blocked. Where the margin is under half the spacing, pieces keep the latter
// from defects and slanted edges.
func Stock(sheet geom.Shape, rules model.Rules, slack float64) (usable geom.Box, blocked []geom.Polygon) {
	box := sheet.Bounds()
	usable = box.Grow(-rules.Margin)
	by := max(0, rules.Margin-rules.Spacing/2)
	for _, hole := range sheet.Holes {
		blocked = append(blocked, Grow(geom.Shape{Outline: hole}, by, slack).Convex()...)
	}
	if (geom.Shape{Outline: sheet.Outline}).IsRectangle() {
		return usable, blocked
	}
	size := max(box.Length(), box.Width())
	// The frame is thin because flattening is only as fine as the size allows.
	frame := geom.Shape{Outline: boxes.Corners(box.Grow(size / 10)).Ring(), Holes: []geom.Ring{sheet.Outline}}
	sides := Region{Outer: boxes.Corners(box)}.edges()
	for _, part := range Grow(frame, 0, slack).Convex() {
		for _, side := range sides {
			part = clip(part, side)
		}
		if part = Hull(part); len(part) >= 3 && part.Area() > rounding*size*size {
			blocked = append(blocked, growConvex(tidy(part, rounding*size), by))
		}
	}
	return usable, blocked
}
