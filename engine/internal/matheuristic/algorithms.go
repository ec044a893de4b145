// Package matheuristic builds the methods of Martinez-Sykora et al. (2017): a
// one-dimensional model gives pieces to a sheet, a mixed-integer program packs
// them one at a time, and the assignment is mended when one does not fit.
package matheuristic

import (
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

const source = "Martinez-Sykora, Alvarez-Valdes, Bennell, Ruiz and Tamarit (2017), European Journal of Operational Research 258(2)"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm {
	closing := search.Setting{Key: "close", Default: "full", Choices: []string{"full", "first-miss"},
		Summary: "close a sheet when no piece fits, or at the first that does not"}
	steps := search.Setting{Key: "assign_limit", Default: "0", Most: 2e9, Whole: true,
		Summary: "steps for each assignment; 0 scales it to the time"}
	return []search.Algorithm{
		entry("sch", "Packs the pieces largest first by integer programming, with no assignment", simple, closing),
		entry("bpgd", "Assigns by one-dimensional bin packing, packs by integer programming, and mends greedily", binPackingGreedy, steps),
		entry("ff", "Assigns by the best of 5,000 random first fits, and packs by integer programming", firstFit, steps),
		entry("pbp", "Assigns one sheet at a time by a knapsack of squared areas, and packs by integer programming", partialBinPacking, steps),
		entry("tps", "Assigns to the fewest bins with large pieces first, and packs by integer programming", twoPhases, steps),
	}
}

func entry(name, summary string, fill strategy, own search.Setting) search.Algorithm {
	return search.Algorithm{
		Name: name, Summary: summary, Source: source,
		Settings: []search.Setting{
			{Key: "improve", Default: "none", Choices: []string{"none", "ls1", "ls2"},
				Summary: "the local search after the first plan"},
			{Key: "angles", Default: "gr3", Choices: []string{"gr1", "gr3"},
				Summary: "try the best one or three edge-matching angles of a free piece"},
			{Key: "limit", Default: "0", Most: 1e8, Whole: true,
				Summary: "nodes for each packing model; 0 scales it to the time"},
			{Key: "theta", Default: "0", Most: 1e8, Whole: true,
				Summary: "nodes past which a sheet's pieces keep their relative positions; 0 is 40% of the limit"},
			own,
		},
		Keeps: []search.Rule{search.FreeCutting, search.MaxTypes, search.LeftEdge, search.Materials, search.LimitedStock, search.EmptyHoles},
		Nest:  func(run *search.Run) (*model.Plan, error) { return nest(run, fill), nil },
	}
}
