package stackbeam

import "nestwright/engine/internal/stackgraph"

const (
	// memory is about the most bytes that a beam takes.
	memory = 300e6
	// shortlist is how many candidates are examined for each place in the beam.
	shortlist = 4
	// rivals is how many better states are searched for one that covers a candidate.
	rivals = 256
	// polishWidth is the beam of the polish, and polishWork the most that it may
	// do once the sheet count is known to be the least.
	polishWidth = 4000
	polishWork  = 1500 * stackgraph.WorkPerIteration
)

var (
	// The shares of the budget at which the stages end.
	learnUntil = 0.2
	widenUntil = 0.92
	// The beam grows slowly while prices are learnt, then fast.
	earlyGrowth = 1.15
	lateGrowth  = 3.0
	// learning is how far one sweep moves the prices.
	learning = 0.15
	// perItem is the first price of an item beyond its area, as a share of the mean area.
	perItem = 0.3
	// listingWork is the most work spent on listing every sheet that leaves a
	// state. Beyond it, samples sheets are filled greedily, each with repacks.
	listingWork = 100_000
	samples     = 8
	repacks     = 4
	// effort is the most nodes of the exact search for one set.
	effort = 3000
)
