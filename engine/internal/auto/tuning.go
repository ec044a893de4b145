package auto

import "nestwright/engine/internal/collide"

var knob = collide.Knob

var (
	outlineSlack = knob("SLACK", 0.01)
	mostVertices = int(knob("MOSTV", 80))
	restingEdges = int(knob("REST", 3))

	retryPower   = knob("RETRYP", 2)
	retryEffort  = knob("RETRYE", 0.5)
	leastChance  = knob("LEASTC", 0.01)
	fairChance   = knob("FAIRC", 0.2)
	patience     = knob("PAT", 3)
	patienceEach = knob("PATE", 0.3)

	fillReward      = knob("FILLR", 0.5)
	usePower        = knob("USEP", 2)
	weakDraws       = int(knob("WEAK", 6))
	startHeat       = knob("HEAT0", 0.01)
	endHeat         = knob("HEAT1", 0.002)
	sheetsPerWorker = int(knob("SPW", 6))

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

	stocksTried    = 12
	everyKindTried = 64
	missShrink     = 0.9
	fullSheet      = 0.998

	firstSqueeze     = 0.2
	leastSqueeze     = 1e-5
	hopelessSqueezes = 50
)
