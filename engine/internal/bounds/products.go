package bounds

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

// carlier is the bound of Carlier, Clautiaux and Moukrim (2007). Theirs is for
// fixed rectangles; one that may turn counts here as its lighter way round.
func (in instance) carlier(tries int) int {
	return in.bestProduct(func(s side) []dualFunction { return s.carlierFunctions(tries) })
}

// boschetti is the better of the two bounds of Boschetti and Mingozzi (2003).
// The first cuts each rectangle that may turn down to a square, which need not.
func (in instance) boschetti(tries int) int {
	squares := instance{in.length, in.width, slices.Clone(in.items)}
	for i, it := range squares.items {
		if it.turns {
			short := min(it.length, it.width)
			squares.items[i] = item{length: short, width: short, count: it.count}
		}
	}
	return max(squares.carlier(tries), in.bestProduct(func(s side) (functions []dualFunction) {
		for _, k := range s.units(tries) {
			functions = append(functions, s.wholeUnits(k))
		}
		return functions
	}))
}

// bestProduct tries every pair of a function on the length and one on the width.
func (in instance) bestProduct(family func(side) []dualFunction) int {
	// Each item's extents along x and y: first as it is, then turned if it may.
	n, ways := len(in.items), 1
	if in.anyTurns() {
		ways = 2
	}
	xs, ys := make([]run, ways*n), make([]run, ways*n)
	for i, it := range in.items {
		xs[i], ys[i] = run{it.length, it.count}, run{it.width, it.count}
		if it.turns {
			xs[n+i], ys[n+i] = ys[i], xs[i]
		} else if ways == 2 {
			xs[n+i], ys[n+i] = xs[i], ys[i]
		}
	}
	alongY, best := shares(family(newSide(in.width, ys)), ys, false), 0.0
	for _, x := range shares(family(newSide(in.length, xs)), xs, true) {
		for _, y := range alongY {
			if ways == 1 {
				best = max(best, floats.Dot(x, y))
			} else {
				best = max(best, lighterSum(x, y))
			}
		}
	}
	return sheetsFor(best)
}

// lighterSum adds the lesser of each item's two products, half a row apart.
func lighterSum(x, y []float64) (sum float64) {
	n := len(x) / 2
	turnedX, turnedY := x[n:], y[n:]
	for i := range n {
		sum += min(x[i]*y[i], turnedX[i]*turnedY[i])
	}
	return sum
}

// clautiaux is the bound of Clautiaux, Jouglet and El Hayek (2007). A filler
// makes each sheet square. A plan of z sheets and its mirror image in the
// diagonal then hold every rectangle both ways round, and z fillers each way,
// on 2z squares with no turning. Solving that for z takes the place of the
// authors' loop over the number of fillers.
func (in instance) clautiaux(tries int) int {
	n, square := len(in.items), max(in.length, in.width)
	sizes, filler := make([]run, 2*n+1), run{size: square - min(in.length, in.width)}
	for i, it := range in.items {
		sizes[i], sizes[n+i] = run{it.length, it.count}, run{it.width, it.count}
		filler.count += it.count
	}
	sizes[2*n] = filler
	table, counts := shares(newSide(square, sizes).carlierFunctions(tries), sizes, false), make([]float64, n)
	for i, it := range in.items {
		counts[i] = float64(it.count)
	}
	best, turned := 0.0, make([]float64, 2*n)
	for f, x := range table {
		floats.MulTo(turned[:n], x[n:2*n], counts)
		floats.MulTo(turned[n:], x[:n], counts)
		for _, y := range table[:f+1] {
			// A nearly full filler would magnify the rounding error.
			if room := 2 - x[2*n] - y[2*n]; room > 1e-4 {
				best = max(best, floats.Dot(turned, y[:2*n])/room)
			}
		}
	}
	return sheetsFor(best)
}
