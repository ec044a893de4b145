// Package remnant finds the rectangles that are worth keeping from a cut sheet.
package remnant

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
)

// Size is the least size of a remnant, which may lie either way round.
type Size struct{ Length, Width float64 }

func (s Size) fitsIn(box geom.Box) bool {
	const slack = 1 + 1e-9 // a remnant of exactly the least size counts
	long, short := max(box.Length(), box.Width()), min(box.Length(), box.Width())
	return short > 0 && long*slack >= max(s.Length, s.Width) && short*slack >= min(s.Length, s.Width)
}

// leastShare of its sheet is the least area of a remnant. Without it the search
// drowns in crumbs when the least size is far too small for the job's unit.
const leastShare = 1e-3

// Find returns rectangles of sound, unused material, largest first. They keep
// the spacing from the pieces and from each other, and no saw cut crosses them.
func Find(sheet scene.Sheet, rules model.Rules, least Size) []geom.Box {
	if sheet.Stock == nil {
		return nil
	}
	free := space{least: least, leastArea: leastShare * area(sheet.Bounds), boxes: []geom.Box{sheet.Bounds}}
	free.fence(sheet.Shape, 0)
	stock := scene.Flatten(sheet.Shape)
	free.discard(func(middle geom.Point) bool { return !stock.Contains(middle) })
	for _, cut := range sheet.Cuts {
		free.remove(geom.EmptyBox().With(cut.From).With(cut.To).Grow(rules.Spacing / 2))
	}
	for _, piece := range sheet.Pieces {
		if rules.Guillotine != nil || piece.Shape.IsRectangle() {
			free.remove(piece.Bounds.Grow(rules.Spacing))
		} else {
			free.fence(piece.Shape, rules.Spacing)
			free.discard(piece.Contains)
		}
	}
	var found []geom.Box
	for len(free.boxes) > 0 {
		largest := slices.MaxFunc(free.boxes, func(a, b geom.Box) int { return cmp.Compare(area(a), area(b)) })
		found = append(found, largest)
		free.remove(largest.Grow(rules.Spacing))
	}
	return found
}

// space holds the maximal empty rectangles that are large enough.
type space struct {
	least     Size
	leastArea float64
	boxes     []geom.Box
}

func area(box geom.Box) float64 { return box.Length() * box.Width() }

// discard drops the rectangles on the wrong side of a fence. Each is wholly on
// one side, so its middle says which.
func (s *space) discard(wrong func(middle geom.Point) bool) {
	s.boxes = slices.DeleteFunc(s.boxes, func(box geom.Box) bool { return wrong(box.Centre()) })
}

// fence removes a band along each contour. A slanted edge becomes a staircase.
func (s *space) fence(shape geom.Shape, clearance float64) {
	const stairs = 48 // across the whole shape
	box := shape.Bounds()
	step := max(box.Length(), box.Width()) / stairs
	tolerance := step / 16
	for _, ring := range append([]geom.Ring{shape.Outline}, shape.Holes...) {
		for i, from := range ring {
			grow := clearance
			if from.Bulge != 0 {
				grow += tolerance
			}
			points := scene.FlattenPath([]geom.Vertex{from, ring[(i+1)%len(ring)]}, false, tolerance)
			for k := 1; k < len(points); k++ {
				a, edge := points[k-1], points[k].Sub(points[k-1])
				n := max(1, math.Ceil(min(math.Abs(edge.X), math.Abs(edge.Y))/step))
				for stair := 0.0; stair < n; stair++ {
					s.remove(geom.EmptyBox().With(a.Add(edge.Scale(stair / n))).With(a.Add(edge.Scale((stair + 1) / n))).Grow(grow))
				}
			}
		}
	}
}

// remove splits each rectangle that the obstacle enters into the four beside it.
func (s *space) remove(obstacle geom.Box) {
	var parts []geom.Box
	s.boxes = slices.DeleteFunc(s.boxes, func(box geom.Box) bool {
		if obstacle.Min.X >= box.Max.X || obstacle.Max.X <= box.Min.X || obstacle.Min.Y >= box.Max.Y || obstacle.Max.Y <= box.Min.Y {
			return false
		}
		sides := [4]geom.Box{box, box, box, box}
		sides[0].Max.X, sides[1].Min.X = obstacle.Min.X, obstacle.Max.X
		sides[2].Max.Y, sides[3].Min.Y = obstacle.Min.Y, obstacle.Max.Y
		for _, side := range sides {
			if s.least.fitsIn(side) && area(side) >= s.leastArea {
				parts = append(parts, side)
			}
		}
		return true
	})
	for i, part := range parts {
		holds := func(other geom.Box) bool { return other.Union(part) == other }
		if !slices.ContainsFunc(s.boxes, holds) && !slices.ContainsFunc(parts[i+1:], holds) {
			s.boxes = append(s.boxes, part)
		}
	}
}
