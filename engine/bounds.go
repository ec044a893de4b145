package engine

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/bounds"
	"nestwright/engine/model"
)

// Bound is a sheet count that no complete plan can go below, and its method.
type Bound struct {
	Name   string
	Sheets int
}

// LowerBounds returns the bounds that apply to a valid job.
func LowerBounds(job *model.Job) []Bound {
	list := []Bound{{"area", areaBound(job)}}
	for _, bound := range bounds.Rectangles(job) {
		list = append(list, Bound{bound.Name, bound.Sheets})
	}
	return list
}

func strongest(list []Bound) int {
	return slices.MaxFunc(list, func(a, b Bound) int { return cmp.Compare(a.Sheets, b.Sheets) }).Sheets
}

// areaBound counts sheets by area, for all pieces and material by material.
// Pieces and sheets both take half the spacing round them.
func areaBound(job *model.Job) int {
	var all []float64
	byMaterial := map[string][]float64{}
	for _, piece := range job.Pieces {
		area := leastGrownArea(piece.Shape, job.Rules.Spacing/2)
		for range piece.Quantity {
			all = append(all, area)
			if piece.Material != "" {
				byMaterial[piece.Material] = append(byMaterial[piece.Material], area)
			}
		}
	}
	apart := 0
	for material, areas := range byMaterial {
		apart += sheetsToHold(job, material, areas)
	}
	return max(apart, sheetsToHold(job, "", all))
}

// sheetsToHold is the more of what the areas sum to, and of how many are over
// half the roomiest sheet.
func sheetsToHold(job *model.Job, material string, areas []float64) int {
	// Plans may overlap by the checker's tolerance, so areas count a hair less.
	const lenience = 1 - 1e-6
	room := 0.0
	for _, sheet := range job.Sheets {
		if model.MaterialsAgree(material, sheet.Material) && sheet.InStock(1) {
			reach := job.Rules.Spacing/2 - job.Rules.Margin
			box := sheet.Shape.Bounds().Grow(reach)
			area := max(0, box.Length()) * max(0, box.Width())
			if reach <= 0 {
				area = min(area, sheet.Shape.Area())
			}
			room = max(room, area)
		}
	}
	sum, large := 0.0, 0
	for _, area := range areas {
		// A piece that fits nowhere is left out of every plan.
		if area *= lenience; area <= room {
			sum += area
			if area > room/2 {
				large++
			}
		}
	}
	if sum == 0 {
		return 0
	}
	return max(large, int(math.Ceil(sum/room)))
}

// leastGrownArea bounds from below the area within reach of a shape. The
// perimeter term is Steiner's for a convex polygon, and a disc's for the others.
func leastGrownArea(shape geom.Shape, reach float64) float64 {
	area, ring := shape.Area(), shape.Outline
	perimeter, left, right := 0.0, false, false
	for i, v := range ring {
		next, after := ring[(i+1)%len(ring)], ring[(i+2)%len(ring)]
		perimeter += next.Sub(v.Point).Length()
		bend := next.Sub(v.Point).Cross(after.Sub(next.Point))
		odd := v.Bulge != 0 || next.Point == v.Point
		left, right = left || bend > 0 || odd, right || bend < 0 || odd
	}
	if left && right || len(shape.Holes) > 0 {
		perimeter = 2 * math.Sqrt(math.Pi*area)
	}
	return area + perimeter*reach + math.Pi*reach*reach
}
