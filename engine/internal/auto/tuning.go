package auto

// Lengths here are shares of the sheet's longer side unless said otherwise.
// docs/figures.md says which jobs the values were chosen on.

// Outlines.
const (
	// touching is a fifth of the checker's tolerance.
	touching   = 2e-8
	sheetSlack = 5e-4
	// These two are shares of the root of a piece's area.
	hullSlack, outlineSlack = 2e-3, 0.015
	// An outline of up to plainVertices is kept as it is, and any other is
	// simplified to mostVertices.
	plainVertices, mostVertices = 16, 80
	// restingEdges is how many of a free piece's edges the first plan lays along the sheet.
	restingEdges = 3
)

// Work, in rough nanoseconds, and memory.
const (
	workPerIteration = 1e6
	// roundWork is the time between two meetings of the workers.
	roundWork = 40e6
	workTry   = 1000
	// The memory starts afresh past either of these, at about 150 MB.
	rememberedItems, rememberedSets = 2e6, 2e6
)

// The first plan.
const (
	stocksTried = 12
	// With more kinds than everyKindTried, a miss skips to missShrink of its size.
	everyKindTried, missShrink = 64, 0.9
	// A sheet this full has no room to gain.
	fullSheet    = 0.995
	fewestExtras = 100
)

// passes are the shares of the remaining budget that each pass of improvement takes.
var passes = [...]float64{0.02, 0.08, 1}

// Shares of the budget or of a pass.
const (
	extrasShare                  = 0.1
	stockTrials, stockTrialShare = 8, 0.01
	// The remnant gets more, the more pieces a sheet holds.
	leastRemnantShare, remnantShareEach, mostRemnantShare = 0.005, 0.002, 0.15
	warmUpShare, pricingShare                             = 0.04, 0.85
	mergeShare                                            = 0.15
	// A choice among kinds of stock is what the master does best.
	recombineShare, mixedRecombineShare = 0.03, 0.12
	// A middling number of sheets with few pieces each gains from both methods.
	fewestHalfPriced, halfPricedShare = 7, 0.4
	polishShare                       = 0.03
)

// Mating edges.
const (
	mateTolerance = 3e-5
	// Pieces may fall short of whole sheets by mostPlay all round, and
	// playTolerance of that widens the tolerance.
	mostPlay, playTolerance = 5e-4, 0.5
	// A hunt takes at most longMating of the budget. Without good reason to
	// expect a find, it ends briefMating or briefMatingRounds after the last.
	longMating, briefMating, briefMatingRounds = 0.5, 0.03, 10
	firstMateNodes, mostMateNodes              = 3000, 100000
)

// Which changes are tried, and for how long.
const (
	// Changes whose like succeed less often than fairChance are tried less
	// often, down to leastChance.
	fairChance, leastChance = 0.03, 0.003
	// Each fillStride beyond the fullest sheet so far makes a try e times rarer.
	fillStride = 0.01
	// A separation has patience rounds and patienceEach for each piece, and
	// retryEffort of that again for each earlier failure.
	patience, patienceEach, retryEffort = 3, 0.3, 0.5
	// It ends once its chance is under giveUpShare of the usual one, except in
	// stubbornShare of the tries.
	giveUpShare, stubbornShare = 0.4, 0.02
	// mergeReach is the fullest last sheet that one long separation may absorb.
	mergeReach = 0.15
)

// Annealing.
const (
	// fillReward is the share of its price that a full sheet saves in energy.
	fillReward = 0.5
	// The giving sheet is the emptiest of up to weakDraws.
	weakDraws = 4
	// Heat starts at usualHeat with usualTries for each piece, and ends at cooling times its start.
	usualHeat, usualTries, heatGrowth, mostHeat = 0.1, 500, 0.35, 0.15
	cooling, polishWarmth                       = 0.22, 0.25
	// A piece counts as at most this share of a sheet in setting the heat.
	coarsestPiece = 0.07
	// While it is hot, a piece counts as its size to worthPower, so that the
	// awkward ones go in first.
	worthPower = 1.3
	// With fewer sheets than this for each, every worker gets all of them.
	sheetsPerWorker = 12
)

// Pricing. Costs are shares of the dearest sheet's.
const (
	fewestRecombined, fewestPriced, pricedItems = 5, 25, 8
	clpRows, gonumRows                          = 600, 60
	// mostColumns is for each row.
	mostColumns = 8
	// coverRound is a round's work for each row squared.
	coverRound = 400
	// rootShare of a cover passes before any sheet is fixed.
	rootShare     = 0.5
	pricingReward = 0.1
	excusePrice   = 10
	smoothing     = 0.4
	// A walk makes shopWalk proposals, each worth about shopStep more less
	// shopSlack, up to shopGreed over the cost.
	shopWalk                       = 100
	shopStep, shopSlack, shopGreed = 0.02, 0.008, 0.1
)

// The remnant. Squeezes are shares of the length taken.
const (
	firstSqueeze, exploreSqueeze, leastSqueeze = 0.2, 0.003, 1e-5
	exploreShare                               = 0.8
	squeezePatience, squeezeStrikes            = 100, 3
	// The squeeze ends after so many failures in a row for each pair of pieces.
	hopelessSqueezes = 50
)
