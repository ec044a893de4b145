package matheuristic

import "time"

// The values that trade time against quality.
const (
	// exactCorners is the most corners of an outline that is used as it is, so
	// that its exact fits survive. Others are simplified toward coarseCorners.
	exactCorners  = 20
	coarseCorners = 32
	// matchedEdges is how many of a piece's longest edges suggest angles.
	matchedEdges = 12
	// targetEdges is how many of a sheet's longest placed edges they are laid along.
	targetEdges = 120

	// mostNodes caps a scaled limit. The paper's θ is 20 s of a 50 s limit.
	mostNodes  = 20_000
	thetaShare = 0.4
	// mostSteps caps one assignment model; stepsPerNode of its steps take about
	// as long as a node of the packing model.
	mostSteps    = 200_000_000
	stepsPerNode = 10_000
	// nodesPerIteration converts a work limit.
	nodesPerIteration = 20

	// The share of the budget that the first plan aims at, alone and before a local search.
	buildShare         = 0.85
	buildShareToSearch = 0.2
	// searchNodes is a local search's first limit for each model.
	searchNodes = 4
	// fullSheet is the utilisation from which LS2 leaves a sheet alone.
	fullSheet = 0.99
	// hurriedShrink is how much smaller than a piece that failed the next must
	// be to get a try, when there is no time to try all.
	hurriedShrink = 0.85

	// grace is how long true shapes are still placed after the time limit.
	grace = 300 * time.Millisecond

	// remembered caps the insertions, and the angles, that are kept for reuse.
	remembered = 40_000
)
