package stackbeam

import "nestwright/engine/internal/stackgraph"

const (
	// The shares of the budget at which the beam starts to grow fast, and at
	// which the polish takes over.
	learnUntil, widenUntil = 0.2, 0.92
	// The beam grows slowly while prices are learnt.
	earlyGrowth, lateGrowth = 1.15, 3.0
	// widestBeam keeps the sorting of one layer too short to delay a stop.
	widestBeam = 50_000
	// memory is about the most bytes that a beam takes.
	memory = 300e6

	// learning is how far one sweep moves the prices.
	learning = 0.2
	// perItem is an item's first price beyond its area, as a share of the mean area.
	perItem = 0.5

	// The most work spent on listing every sheet that leaves a state, and how
	// much each place in the beam adds to that.
	listingWork, listingGrowth = 15_000, 30
	// Beyond it, so many sheets are filled greedily, each with so many repacks.
	samples, repacks = 8, 6

	// shortlist is how many candidates are examined for each place in the beam.
	shortlist = 4
	// rivals is how many better states are searched for one that covers a candidate.
	rivals = 256

	// polishWidth is the beam of the polish, and polishWork the most that it may
	// do once the sheet count is known to be the least.
	polishWidth = 4000
	polishWork  = 1000 * stackgraph.WorkPerIteration
)
