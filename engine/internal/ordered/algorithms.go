// Package ordered builds the methods of Furian and Vössner (2013) for
// rectangles that leave the sheets in ordered stacks.
package ordered

import (
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackgraph"
)

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm {
	return []search.Algorithm{
		entry("order-astar", "Finds the fewest sheets for a small job of ordered stacks, and proves it.", (*solver).exactSearch),
		entry("order-rastar", "Searches stack progress like A*, but keeps only the most promising states.", (*solver).relaxedSearch,
			search.Setting{Key: "t", Summary: "how many depths stay open to the search", Default: "15", Least: 1, Most: 1000, Whole: true},
			search.Setting{Key: "nmax", Summary: "the most states kept at one depth", Default: "800", Least: 1, Most: 1e6, Whole: true}),
		entry("order-sss", "Gives each sheet in turn the largest area that the stacks allow.", (*solver).subsetSum),
		entry("order-sa", "Anneals the sequence in which stacked pieces go to their best-fitting sheet.", (*solver).anneal),
		entry("order-ga", "Breeds sequences in which stacked pieces go to their best-fitting sheet.", (*solver).breed),
		entry("order-tabu", "Tries to empty the weakest sheet while keeping the stacks in order.", (*solver).tabuSearch),
	}
}

func entry(name, summary string, method func(*solver) []stackgraph.Sheet, settings ...search.Setting) search.Algorithm {
	return search.Algorithm{
		Name: name, Summary: summary, Source: "Furian and Vössner 2013", Settings: settings,
		Keeps: []search.Rule{search.FreeCutting, search.Stacks, search.LeftEdge, search.Materials,
			search.MaxTypes, search.MixedStock, search.LimitedStock, search.EmptyHoles},
		Refuse: stackgraph.OneSize,
		Nest:   nestWith(method),
	}
}
