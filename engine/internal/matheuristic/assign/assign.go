// Package assign holds the one-dimensional models, which give pieces to bins
// by size alone. Sizes come largest first and none exceeds the capacity; an
// item is an index into them. Each integer program is solved by its own branch
// and bound, which starts from a good answer and so can stop at any limit.
package assign

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// Effort limits a search in steps, each about one look at an item.
type Effort struct {
	Limit, Used int
	// Stop, if set, is asked now and then whether to give up.
	Stop func() bool
	// Cut says that the limit, or Stop, ended the search early.
	Cut bool
}

func (e *Effort) spend(steps int) bool {
	const pollEvery = 1 << 16
	due := e.Stop != nil && e.Used/pollEvery != (e.Used+steps)/pollEvery
	e.Used += steps
	e.Cut = e.Cut || e.Used > e.Limit || due && e.Stop()
	return !e.Cut
}

// passes is how many random orders the paper's first fit tries.
const passes = 5000

// RandomFirstFit returns the best of many first-fit passes in random order:
// the fewest bins, then the least in the emptiest bin.
func RandomFirstFit(sizes []float64, capacity float64, random *rand.Rand, effort *Effort) [][]int {
	order, binOf := inOrder(len(sizes)), make([]int, len(sizes))
	var best []int
	var loads []float64
	fewest, lightest := len(sizes)+1, 0.0
	for range passes {
		random.Shuffle(len(order), func(a, b int) { order[a], order[b] = order[b], order[a] })
		loads = firstFit(sizes, order, capacity, binOf, loads[:0])
		if least := slices.Min(loads); len(loads) < fewest || len(loads) == fewest && least < lightest {
			best, fewest, lightest = append(best[:0], binOf...), len(loads), least
		}
		if !effort.spend(len(sizes) * (2 + len(loads)/16)) {
			break
		}
	}
	return collect(best)
}

// FirstBin returns what first fit decreasing puts in a first bin with this much room.
func FirstBin(sizes []float64, room float64) (items []int) {
	for item, size := range sizes {
		if size <= room {
			items, room = append(items, item), room-size
		}
	}
	return items
}

// FullestFirst sorts bins by their load.
func FullestFirst(sizes []float64, bins [][]int) {
	sortBins(bins, func(item int) float64 { return sizes[item] })
}

func sortBins(bins [][]int, worth func(item int) float64) {
	total := func(bin []int) (sum float64) {
		for _, item := range bin {
			sum += worth(item)
		}
		return sum
	}
	slices.SortStableFunc(bins, func(a, b []int) int { return cmp.Compare(total(b), total(a)) })
}

func firstFit(sizes []float64, order []int, capacity float64, binOf []int, loads []float64) []float64 {
	for _, item := range order {
		bin, most := 0, capacity-sizes[item]
		for bin < len(loads) && loads[bin] > most {
			bin++
		}
		if bin == len(loads) {
			loads = append(loads, 0)
		}
		binOf[item] = bin
		loads[bin] += sizes[item]
	}
	return loads
}

func inOrder(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}

// collect lists the items of each bin that has any, largest first.
func collect(binOf []int) [][]int {
	bins := make([][]int, slices.Max(binOf)+1)
	for item, bin := range binOf {
		bins[bin] = append(bins[bin], item)
	}
	return slices.DeleteFunc(bins, func(bin []int) bool { return len(bin) == 0 })
}
