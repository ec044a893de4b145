package cuttree

// Work is counted in nodes and slots visited, in place of the clock.
const (
	// workPerIteration makes one of a run's iterations about a millisecond of each worker.
	workPerIteration = 100_000
	// roundWork is how long workers go on alone. They meet only between rounds,
	// so the result does not depend on their scheduling.
	roundWork = 10 * workPerIteration
	// savingShare of the budget goes to saving sheets, and the rest to F.
	savingShare = 0.92
)

// A job of more than wholeJob copies is searched in parts.
const (
	wholeJob = 250
	// A part has about partCopies copies on at least partSheets sheets, and at
	// most partPool unplaced ones. It is searched for partWork.
	partCopies, partSheets, partPool = 80, 4, 20
	partWork                         = 3 * workPerIteration
	// savingChance is how often a part tries to do without a sheet; gathering
	// the waste mostly empties one sooner.
	savingChance = 0.1
	// fullSheetOdds is the weight of a full sheet in the draw for a part, which
	// otherwise goes by the square of the waste.
	fullSheetOdds = 0.0003
)

// The values below were fitted together, by simultaneous perturbation, on the
// rectangle classes of Berkey and Wang and of Martello and Vigo. All are shares
// of a sheet or plain ratios, so they hold for any unit.

// Ruin.
const (
	fewestParts, mostParts = 4, 9
	// mostRemoved keeps a step short on sheets of very many pieces.
	mostRemoved = 120
	// nextSheetChance moves on to another sheet after each part. Of two sheets,
	// the others prefer the one with more pieces and the one with more room.
	nextSheetChance, crowdedChance, roomyChance = 0.52, 0.49, 0.83
	// widenChance takes the enclosing part instead, with largePartChance on top
	// when that has more than largePart pieces.
	widenChance, largePartChance, largePart = 0.19, 0.57, 8
	hoistChance, sinkChance                 = 0.67, 0.57
)

// Recreate.
const (
	// bySideChance orders the pieces by a side instead of by weight.
	bySideChance, orderNoise = 0.15, 1.06
	// blinkChance overlooks a slot; openChance starts a sheet without need.
	blinkChance, openChance = 0.115, 0.02
	// A slot's loss counts the room on its sheet and in itself, for a best fit;
	sheetRoomLoss, slotRoomLoss = 0.12, 0.039
	// the area that a thicker piece adds over the others, and takes from the parent;
	thickenLoss, spendLoss = 2.65, 0.68
	// and the gap over a thinner piece, when one or more stages can still use it.
	lateGapLoss, earlyGapLoss = 0.31, 0.43
)

// Acceptance.
const (
	// The heats are how much worse a step may be, on average, under each aim.
	savingHeat, fillingHeat = 0.0013, 0.0002
	// fillReward is the worth of gathered waste while saving a sheet. A step is
	// given up once it has left out fillLeeway more than it could be accepted with.
	fillReward, fillLeeway = 0.069, 0.0062
	// An item's weight starts as its share of a sheet to weightPower. It rises
	// with each step that leaves it out, and fades back every 256 steps.
	weightPower, weightRise, weightFade = 1.22, 0.0036, 0.13
)
