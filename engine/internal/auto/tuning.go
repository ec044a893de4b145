package auto

import "nestwright/engine/internal/collide"

var knob = collide.Knob

var (
	outlineSlack = knob("SLACK", 0.015)
	mostVertices = int(knob("MOSTV", 80))
	restingEdges = int(knob("REST", 3))

	retryPower    = knob("RETRYP", 2)
	retryEffort   = knob("RETRYE", 0.5)
	giveUpShare   = knob("GIVEUP", 0.4)
	stubbornShare = knob("STUB", 0.02)
	fillStride    = knob("STRIDE", 0.01)
	leastChance   = knob("LEASTC", 0.003)
	fairChance    = knob("FAIRC", 0.03)
	patience      = knob("PAT", 3)
	patienceEach  = knob("PATE", 0.3)

	fillReward      = knob("FILLR", 0.5)
	usePower        = knob("USEP", 2)
	weakDraws       = int(knob("WEAK", 4))
	usualHeat       = knob("UHEAT", 0.12)
	usualTries      = 500.0
	mostHeat        = knob("MHEAT", 0.2)
	heatGrowth      = 0.35
	cooling         = knob("COOL", 0.08)
	polishWarmth    = knob("WARM", 0.25)
	startHeat       = knob("HEAT0", 0.03)
	endHeat         = knob("HEAT1", 0.004)
	sheetsPerWorker = int(knob("SPW", 6))

	mateTolerance  = knob("MTOL", 3e-5)
	playTolerance  = knob("PTOL", 0.5)
	mostPlay       = knob("MPLAY", 5e-4)
	briefMating    = knob("MBRIEF", 0.03)
	longMating     = knob("MLONG", 0.5)
	wholeSheets    = knob("MWHOLE", 0.002)
	firstMateNodes = int(knob("MNODES", 3000))
	mostMateNodes  = int(knob("MMOST", 100000))

	excusePrice      = knob("EXCUSE", 10)
	smoothing        = knob("SMOOTH", 0.4)
	shopWalk         = int(knob("WALK", 100))
	shopGreed        = knob("GREED", 0.1)
	shopStep         = knob("SSTEP", 0.02)
	shopSlack        = knob("SSLACK", 0.008)
	coverRound       = knob("CROUND", 400)
	mostColumns      = int(knob("MCOLS", 8))
	rootShare        = knob("ROOT", 0.5)
	passes           = []float64{0.02, 0.08, 1}
	extrasShare      = 0.1
	fewestExtras     = 100
	warmUpShare      = knob("WARMUP", 0.04)
	pricingShare     = knob("PSHARE", 0.85)
	pricingReward    = knob("PREW", 0.1)
	mergeShare       = knob("MERGE", 0.15)
	recombineShare   = knob("RECOMB", 0.03)
	fewestRecombined = 5
	fewestPriced     = int(knob("FEWP", 25))
	mostRemnantShare = knob("MREM", 0.15)
	remnantShareEach = 0.002
	clpRows          = int(knob("ROWS", 600))
	coverReward      = knob("CREW", 0.1)
	coverShare       = knob("CSHARE", 0.8)
	firstExchange    = knob("FIRSTX", 0.1)
	coverCycles      = knob("CYCLES", 1)

	exploreSqueeze  = knob("EXPSQ", 0.003)
	exploreShare    = knob("EXPSH", 0.8)
	squeezePatience = int(knob("SQPAT", 100))
	squeezeStrikes  = int(knob("SQSTR", 3))
)

const (
	touching      = 2e-8
	sheetSlack    = 5e-4
	hullSlack     = 2e-3
	plainVertices = 16

	workPerIteration = 1e6
	roundWork        = 40e6
	rememberedItems  = 2e6
	rememberedSets   = 2e6

	mergeReach        = 0.15
	workTry           = 1000
	gonumRows         = 60
	pricedItems       = 8
	briefMatingRounds = 10
	stocksTried       = 12
	everyKindTried    = 64
	missShrink        = 0.9
	fullSheet         = 0.995

	firstSqueeze     = 0.2
	leastSqueeze     = 1e-5
	hopelessSqueezes = 50
)
