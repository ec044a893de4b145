package assign

import (
	"slices"
	"sort"
)

// Knapsack returns the items within room that have the greatest sum of squared
// sizes: the paper's (9) to (11), whose constant divisor changes nothing.
func Knapsack(sizes []float64, room float64, effort *Effort) []int {
	k := knapsack{sizes: sizes, effort: effort, before: make([]float64, len(sizes)+1), squares: make([]float64, len(sizes)+1)}
	for i, size := range sizes {
		k.before[i+1], k.squares[i+1] = k.before[i]+size, k.squares[i]+size*size
	}
	k.best = FirstBin(sizes, room)
	for _, item := range k.best {
		k.most += sizes[item] * sizes[item]
	}
	effort.Used += len(sizes) / 4
	k.fill(0, room, 0)
	return k.best
}

type knapsack struct {
	sizes []float64
	// before and squares sum the sizes, and their squares, ahead of each item.
	before, squares []float64
	taken, best     []int
	most            float64
	effort          *Effort
}

// gain is the least relative rise in an objective that is not rounding.
const gain = 1 + 1e-12

func (k *knapsack) fill(from int, room, value float64) {
	if value > k.most*gain {
		k.best, k.most = slices.Clone(k.taken), value
	}
	from += sort.Search(len(k.sizes)-from, func(i int) bool { return k.sizes[from+i] <= room })
	for item := from; item < len(k.sizes); item++ {
		size := k.sizes[item]
		if item > from && size == k.sizes[item-1] {
			continue
		}
		if value+k.bound(item, room) <= k.most*gain || !k.effort.spend(8) {
			return
		}
		k.taken = append(k.taken, item)
		k.fill(item+1, room-size, value+size*size)
		k.taken = k.taken[:len(k.taken)-1]
	}
}

// bound fills the room with the items from the given one on, shrinking the
// last to fit. Squares favour uneven shares, so no choice does better.
func (k *knapsack) bound(from int, room float64) float64 {
	end := k.before[from] + room
	whole := from + sort.Search(len(k.sizes)-from, func(i int) bool { return k.before[from+i+1] > end })
	value := k.squares[whole] - k.squares[from]
	if rest := end - k.before[whole]; whole < len(k.sizes) {
		value += rest * rest
	}
	return value
}
