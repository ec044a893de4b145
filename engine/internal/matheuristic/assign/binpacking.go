package assign

import "math"

// FewestBins solves the bin packing program (4) to (8). It starts from first
// fit decreasing and asks for one bin fewer until that proves impossible.
func FewestBins(sizes []float64, capacity float64, effort *Effort) [][]int {
	binOf := make([]int, len(sizes))
	firstFit(sizes, inOrder(len(sizes)), capacity, binOf, nil)
	best, total := collect(binOf), 0.0
	effort.Used += len(sizes) * (1 + len(best)/16)
	for _, size := range sizes {
		total += size
	}
	for least := leastBins(sizes, capacity); len(best) > least; best = collect(binOf) {
		c := completion{sizes: sizes, capacity: capacity, binOf: binOf, taken: make([]bool, len(sizes)), effort: effort}
		if !c.open(0, float64(len(best)-1)*capacity-total) {
			break
		}
	}
	return best
}

// leastBins is Martello and Toth's bound L2: items over half a bin each need
// their own, and small ones of at least some size must go in what those leave.
func leastBins(sizes []float64, capacity float64) int {
	large, room := 0, 0.0
	for large < len(sizes) && sizes[large] > capacity/2 {
		large++
	}
	least, roomy, small := large, large, 0.0
	for _, size := range sizes[large:] {
		for ; roomy > 0 && capacity-sizes[roomy-1] >= size; roomy-- {
			room += capacity - sizes[roomy-1]
		}
		small += size
		least = max(least, large+int(math.Ceil((small-room)/capacity-1e-9)))
	}
	return least
}

// completion fills one bin after another, each round the largest item left,
// and backs up when the bins have wasted more than the target count allows.
type completion struct {
	sizes    []float64
	capacity float64
	binOf    []int
	taken    []bool
	effort   *Effort
}

func (c *completion) open(bin int, waste float64) bool {
	for item, taken := range c.taken {
		if !taken {
			return c.take(item, bin, c.capacity, waste)
		}
	}
	return true
}

func (c *completion) take(item, bin int, room, waste float64) bool {
	c.taken[item], c.binOf[item] = true, bin
	if c.complete(item+1, bin, room-c.sizes[item], waste) {
		return true
	}
	c.taken[item] = false
	return false
}

func (c *completion) complete(from, bin int, room, waste float64) bool {
	if !c.effort.spend(1 + (len(c.sizes)-from)/2) {
		return false
	}
	tried := math.Inf(1)
	for item := from; item < len(c.sizes) && !c.effort.Cut; item++ {
		if size := c.sizes[item]; !c.taken[item] && size <= room && size != tried {
			if tried = size; c.take(item, bin, room, waste) {
				return true
			}
		}
	}
	// Closing a bin that could take another item never helps.
	return math.IsInf(tried, 1) && room <= waste && c.open(bin+1, waste-room)
}
