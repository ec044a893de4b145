package collide

// How overlap is weighed.
const (
	// overlook is the depth that float32 cannot tell from touching.
	overlook = 4e-7
	// An overlap costs each part's area to sizePower, times its depth; under
	// kneeShare of the piece's radius, times the depth's root instead.
	sizePower = 0.35
	kneeShare = 0.4
	// Each round, an overlapping pair's weight grows by gainLeast to gainMost,
	// the worst pair most, and the others' weights decay.
	gainLeast, gainMost = 1.3, 2.5
	decay               = 0.95
)

// How a piece looks for a better pose.
const (
	// A move takes farWindows looks at other turns and places, an insertion
	// insertLooks, each of farBatches probes.
	farWindows, insertLooks, farBatches = 3, 4, 2
	// These shares of the looks stay within hintReach radii of where the piece
	// was, or of the gap that it is to fill.
	moveHinted, insertHinted, hintReach = 0.4, 0.7, 0.5
	// fieldSize is about the most no-fit polygons worth probing at once.
	fieldSize = 120
	// Every candidate descends coarseSteps, and the best one fineSteps more.
	coarseSteps, fineSteps = 3, 6
	// Of free turns, sheetShare lay an edge along the sheet and mateShare along
	// another piece. Edges are drawn by their length to sideBias.
	sheetShare, mateShare, sideBias = 0.7, 0.25, 1.5
	// cachedStances is the longest list of turns that is prepared ahead.
	cachedStances = 8
	// lowBias is what height costs against reach when a piece is dropped in.
	lowBias = 0.1
)

// When the contact solver is called, and how it steps.
const (
	// It runs when the overlap is within relaxWhen times the least so far, and
	// no piece is in deeper than relaxDepth of its radius.
	relaxWhen, relaxDepth = 2, 0.1
	// A step that leaves more than relaxGain of the energy counts as slow.
	relaxGain    = 0.7
	firstDamping = 0.02
)

// MaxItems is the most items that Separate takes, since it keeps a weight for each pair.
const MaxItems = 1200

// Work is counted in rough nanoseconds of a fast core, so that limits on it
// are repeatable and still share time fairly.
const (
	workStance  = 40
	workCollect = 12
	workNofit   = 8
	workProbe   = 25
	workContact = 90
)
