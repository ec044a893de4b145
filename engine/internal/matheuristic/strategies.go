package matheuristic

import (
	"slices"

	"nestwright/engine/internal/matheuristic/assign"
	"nestwright/engine/model"
)

// simple is SCH: no assignment, only the pieces by falling area.
func simple(b *builder) {
	b.traceAssignment(nil, model.Say("No assignment: these pieces are offered to the sheet, largest first: %s", names(b.waiting)))
	if b.run.Choice("close") == "first-miss" {
		b.placeAll(slices.Clone(b.waiting))
		return
	}
	b.fillLargestFirst()
}

// binPackingGreedy is BPGD.
func binPackingGreedy(b *builder) {
	b.mendGreedily(b.packNextBin(func(sizes []float64, effort *assign.Effort) [][]int {
		return assign.FewestBins(sizes, b.capacity, effort)
	}))
}

// twoPhases is TPS: the fewest bins, and then large pieces in the early ones.
func twoPhases(b *builder) {
	b.mendGreedily(b.packNextBin(func(sizes []float64, effort *assign.Effort) [][]int {
		first := assign.Effort{Limit: effort.Limit / 2, Stop: effort.Stop}
		bins := assign.FewestBins(sizes, b.capacity, &first)
		b.settle(&first)
		effort.Limit -= first.Used
		return assign.LargeFirst(sizes, b.capacity, bins, effort)
	}))
}

func (b *builder) mendGreedily(failed *kind) {
	if failed != nil {
		b.traceAssignment(failed, model.Say("%s did not fit, so the other pieces are offered, largest first: %s", failed.piece.ID, names(b.candidates())))
		b.fillLargestFirst()
	}
}

// firstFit is FF. It mends by first fit decreasing, with the open sheet as the first bin.
func firstFit(b *builder) {
	failed := b.packNextBin(func(sizes []float64, effort *assign.Effort) [][]int {
		return assign.RandomFirstFit(sizes, b.capacity, b.random, effort)
	})
	for failed != nil && !b.halted() {
		candidates := b.candidates()
		assigned := pick(candidates, assign.FirstBin(sizesOf(candidates), b.room()))
		b.traceAssignment(failed, model.Say("%s did not fit, so first fit decreasing now gives the sheet: %s", failed.piece.ID, names(assigned)))
		failed = b.placeAll(assigned)
	}
}

// partialBinPacking is PBP: a knapsack for one sheet, solved again after each failure.
func partialBinPacking(b *builder) {
	knapsack := func() []*kind {
		candidates, effort := b.candidates(), b.pace.effort(b.pace.tries)
		defer b.settle(effort)
		return pick(candidates, assign.Knapsack(sizesOf(candidates), b.room(), effort))
	}
	assigned := knapsack()
	b.traceAssignment(nil, model.Say("The knapsack of squared areas gives the sheet: %s", names(assigned)))
	for failed := b.placeAll(assigned); failed != nil && !b.halted(); failed = b.placeAll(assigned) {
		assigned = knapsack()
		b.traceAssignment(failed, model.Say("%s did not fit, so the knapsack is solved again for the area left: %s", failed.piece.ID, names(assigned)))
	}
}

// packNextBin packs the fullest bin of an assignment of all waiting pieces. A
// failure, which it returns, voids the assignment of the other bins too.
func (b *builder) packNextBin(solve func(sizes []float64, effort *assign.Effort) [][]int) (failed *kind) {
	if len(b.bins) == 0 {
		sizes, effort := sizesOf(b.waiting), b.pace.effort(b.sheetsLeft)
		bins := solve(sizes, effort)
		b.settle(effort)
		assign.FullestFirst(sizes, bins)
		for _, items := range bins {
			b.bins = append(b.bins, pick(b.waiting, items))
		}
	}
	assigned := b.bins[0]
	b.traceAssignment(nil, model.Say("By area, the fullest bin of the assignment holds: %s", names(assigned)))
	b.bins = b.bins[1:]
	if failed = b.placeAll(assigned); failed != nil {
		b.bins = nil
	}
	return failed
}
