// Package bounds gives sheet counts that no packing of rectangles can go below:
// the five bounds that Furian and Vössner (2013) collect, summed by material.
package bounds

import (
	"math"
	"slices"
)

// The bounds' names, in the order in which they are returned.
const (
	Continuous = "continuous"
	Carlier    = "Carlier et al."
	DellAmico  = "Dell'Amico et al."
	Boschetti  = "Boschetti and Mingozzi"
	Clautiaux  = "Clautiaux et al."
)

// Bound is a sheet count that no complete plan can go below.
type Bound struct {
	Name   string
	Sheets int
}

// rectangle is to be cut Count times, with its sides along the sheet's.
type rectangle struct {
	Length, Width float64
	Count         int
	// Turns allows it to lie with Length and Width exchanged.
	Turns bool
}

// Best is the highest of the bounds, or zero if there are none.
func Best(bounds []Bound) int {
	best := 0
	for _, bound := range bounds {
		best = max(best, bound.Sheets)
	}
	return best
}

// bounds works with an effort that falls as the whole job's sizes grow in number.
func (in instance) bounds(jobSizes int) []Bound {
	tries := parameterCount(jobSizes)
	return []Bound{
		{Continuous, in.continuous()},
		{Carlier, in.carlier(tries)},
		{DellAmico, in.dellAmico()},
		{Boschetti, in.boschetti(tries)},
		{Clautiaux, in.clautiaux(tries)},
	}
}

// parameterCount is how many values of k each family of functions is tried
// with. Any choice gives a valid bound; the work grows with its square.
func parameterCount(sizes int) int {
	const work, fewest, most = 30_000, 1, 32
	return min(most, max(fewest, int(math.Sqrt(work/float64(sizes+1)))))
}

// instance is a relaxation in whole numbers: whatever packs the true sizes
// packs these, so the published proofs hold for it without rounding errors.
type instance struct {
	length, width int
	items         []item
}

// item turns only if it fits both ways and is no square.
type item struct {
	length, width, count int
	turns                bool
}

const (
	gridSteps = 1 << 30
	// overlap is how far valid pieces may reach into each other or the margin,
	// as a share of the sheet's longer side: the check's tolerance at both ends.
	overlap = 2e-7
)

func onGrid(length, width float64, sizes []rectangle, sheetSide float64) instance {
	if !(length > 0 && width > 0) {
		return instance{length: 1, width: 1}
	}
	scale := gridSteps / max(length, width)
	in := instance{length: int(math.Ceil(length * scale)), width: int(math.Ceil(width * scale)), items: make([]item, 0, len(sizes))}
	shrunk := func(side float64) int { return max(0, int(min(2*gridSteps-1, (side-overlap*sheetSide)*scale))) }
	for _, size := range sizes {
		l, w := shrunk(size.Length), shrunk(size.Width)
		upright, turned := l <= in.length && w <= in.width, size.Turns && w <= in.length && l <= in.width
		if !upright {
			l, w = w, l
		}
		if (upright || turned) && size.Count > 0 && l > 0 && w > 0 {
			in.items = append(in.items, item{l, w, size.Count, upright && turned && l != w})
		}
	}
	return in
}

func (in instance) anyTurns() bool {
	return slices.ContainsFunc(in.items, func(it item) bool { return it.turns })
}

func (in instance) continuous() int {
	area := 0.0
	for _, it := range in.items {
		area += float64(it.length) * float64(it.width) * float64(it.count)
	}
	return sheetsFor(area / (float64(in.length) * float64(in.width)))
}

// sheetsFor rounds up, but not for the rounding error of a sum.
func sheetsFor(share float64) int { return int(math.Ceil(share * (1 - 1e-10))) }
