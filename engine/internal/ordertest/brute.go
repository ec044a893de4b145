// Package ordertest makes jobs of stacked rectangles for tests, and solves tiny
// ones by brute force that shares nothing with the searches.
package ordertest

import (
	"cmp"
	"slices"

	"nestwright/engine/model"
)

// Fits reports whether one copy of each piece fits on a grid of at most 64
// cells, by trying every cell. Sizes are whole and rotations are 0 or 90.
func Fits(length, width int, pieces []model.Piece) bool {
	area := 0.0
	for _, piece := range pieces {
		area += piece.Shape.Area()
	}
	largeFirst := slices.SortedFunc(slices.Values(pieces), func(a, b model.Piece) int { return cmp.Compare(b.Shape.Area(), a.Shape.Area()) })
	return area <= float64(length*width) && fitsBeside(0, length, width, largeFirst)
}

func fitsBeside(taken uint64, length, width int, pieces []model.Piece) bool {
	if len(pieces) == 0 {
		return true
	}
	box := pieces[0].Shape.Bounds()
	for _, angle := range pieces[0].Rotations {
		l, w := int(box.Length()), int(box.Width())
		if angle == 90 {
			l, w = w, l
		}
		var shape uint64
		for row := range w {
			shape |= (1<<l - 1) << (row * length)
		}
		for y := 0; y+w <= width; y++ {
			for x := 0; x+l <= length && (x == 0 || !pieces[0].LeftEdge); x++ {
				if cells := shape << (y*length + x); cells&taken == 0 && fitsBeside(taken|cells, length, width, pieces[1:]) {
					return true
				}
			}
		}
	}
	return false
}

// FewestSheets is the optimum of a job from Tiny, over every sequence of sets.
func FewestSheets(job *model.Job) int {
	var copies []model.Piece
	for _, piece := range job.Pieces {
		copies = append(copies, slices.Repeat([]model.Piece{piece}, piece.Quantity)...)
	}
	sheet := job.Sheets[0].Shape.Bounds()
	fits, fewest := make([]bool, 1<<len(copies)), make([]int, 1<<len(copies))
	fits[0] = true
	for set := 1; set < len(fits); set++ {
		in, out := split(copies, set)
		fits[set] = fits[set&(set-1)] && mayShare(in, job.Rules) && Fits(int(sheet.Length()), int(sheet.Width()), in)
		fewest[set] = len(copies) + 1
		if !mayPause(in, out, job.Rules.Order) {
			continue
		}
		for last := set; last > 0; last = (last - 1) & set {
			if fits[last] {
				fewest[set] = min(fewest[set], 1+fewest[set^last])
			}
		}
	}
	return fewest[len(fewest)-1]
}

func split(copies []model.Piece, set int) (in, out []model.Piece) {
	for i, piece := range copies {
		if set>>i&1 != 0 {
			in = append(in, piece)
		} else {
			out = append(out, piece)
		}
	}
	return in, out
}

func mayShare(pieces []model.Piece, rules model.Rules) bool {
	materials, types := map[string]bool{"": true}, map[string]bool{}
	for _, piece := range pieces {
		materials[piece.Material], types[piece.ID] = true, true
	}
	return len(materials) <= 2 && (rules.MaxTypesPerSheet == 0 || len(types) <= rules.MaxTypesPerSheet)
}

// mayPause reports whether a sheet may end with these pieces cut and those not.
func mayPause(cut, uncut []model.Piece, order model.Order) bool {
	var numbers []int
	open := map[int]bool{}
	for _, a := range slices.Concat(cut, uncut) {
		numbers = append(numbers, a.Stack)
	}
	numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
	for _, a := range cut {
		for _, b := range uncut {
			if a.Stack > 0 && a.Stack == b.Stack {
				if open[a.Stack] = true; a.Position > b.Position {
					return false
				}
			}
		}
	}
	for stack := range open {
		for _, b := range uncut {
			if order.Window > 0 && b.Stack > 0 && slices.Index(numbers, b.Stack) <= slices.Index(numbers, stack)-order.Window {
				return false
			}
		}
	}
	return order.MaxOpen == 0 || len(open) <= order.MaxOpen
}
