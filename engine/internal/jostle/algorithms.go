// Package jostle builds the methods of Abeysooriya, Bennell and Martinez-Sykora
// for stock of several sizes. Each searches over an order of pieces and an
// order of sheets, which one constructive method turns into a plan.
package jostle

import (
	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

const source = "Abeysooriya, Bennell and Martinez-Sykora, Efficient local search heuristics for packing irregular shapes in two-dimensional heterogeneous bins"

// The paper's tuning.
const (
	cyclesBeforePieceKick = 4 // Kp
	pieceKicksPerSheetSet = 3 // Kb
	populationSize        = 16
	eliteSize             = 2
	mutationRate          = 0.025
	offspringCycles       = 12
)

var repackSetting = search.Setting{
	Key:     "repack",
	Summary: "Move the pieces of the emptiest sheet (s1) or of every sheet (s2) to the cheapest sheet that holds them",
	Default: repackAll,
	Choices: []string{repackNone, repackEmptiest, repackAll},
}

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm {
	return []search.Algorithm{
		entry("jostle", "Shakes the pieces from end to end of a row of sheets, and swaps sheet sizes when stuck", (*searcher).iteratedJostle),
		entry("jostle-ga", "Breeds orders of pieces and sheets, and jostles the best offspring", (*searcher).evolve),
		entry("jostle-random", "Builds plans from random orders of pieces and sheets, and keeps the best", (*searcher).restart),
	}
}

func entry(name, summary string, method func(*searcher)) search.Algorithm {
	return search.Algorithm{
		Name: name, Summary: summary, Source: source, Keeps: placing.Keeps(), Settings: []search.Setting{repackSetting},
		Nest: func(run *search.Run) (*model.Plan, error) { return nest(run, method), nil },
	}
}
