// Package guillotine builds the sequence-based heuristics of Alvelos et al.
// (2009) for two and three stages. A solution is an order of the copies, which
// a greedy packer turns into sheets; the searches change only the order.
package guillotine

import (
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

const source = "Alvelos, Chan, Vilaça, Gomes, Silva and Valério de Carvalho (2009), Sequence based heuristics for two-dimensional bin packing problems"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm {
	return []search.Algorithm{
		entry("guillotine-greedy", "Sorts the pieces, then puts each on the stack, shelf or sheet that it fits best"),
		entry("guillotine-sait", "Improves the greedy order by swapping neighbouring piece types", swapTypes),
		entry("guillotine-sas", "Improves the greedy order by swapping neighbouring runs of pieces", swapRuns),
		entry("guillotine-rs", "Improves the greedy order by reversing runs of pieces", reverseRuns),
		entry("guillotine-vnd", "Takes the three improvements in turn until none of them helps", swapTypes, swapRuns, reverseRuns),
	}
}

func entry(name, summary string, neighbourhoods ...neighbourhood) search.Algorithm {
	return search.Algorithm{
		Name: name, Summary: summary, Source: source,
		Keeps: []search.Rule{search.Guillotine, search.MaxTypes, search.Materials, search.LimitedStock, search.EmptyHoles},
		Settings: []search.Setting{
			criterionSetting("sort", "What the pieces are sorted by, largest first"),
			criterionSetting("stack", "What a piece leaves least of when it goes on a stack (three stages only)"),
			criterionSetting("shelf", "What a piece leaves least of when it goes on a shelf"),
			criterionSetting("bin", "What a piece leaves least of when it starts a shelf"),
		},
		Nest: func(run *search.Run) (*model.Plan, error) {
			if run.Job.Rules.Guillotine.Stages == 0 {
				run.Note(model.Say("This method cuts in three stages at most; auto can use more"))
			}
			d := startDescent(run)
			d.descend(neighbourhoods)
			return d.finish(), nil
		},
	}
}

// criterion is a measure of a rectangle. Width runs along a shelf, and height across it.
type criterion string

const (
	byWidth  criterion = "width"
	byHeight criterion = "height"
	byArea   criterion = "area"
	// tryAll stands for each of the others in turn.
	tryAll = "best"
)

func criterionSetting(key, summary string) search.Setting {
	return search.Setting{
		Key: key, Summary: summary + "; best tries all three", Default: tryAll,
		Choices: []string{tryAll, string(byWidth), string(byHeight), string(byArea)},
	}
}

// criteria returns the values to try for a setting.
func criteria(run *search.Run, key string) []criterion {
	if choice := run.Choice(key); choice != tryAll && choice != "" {
		return []criterion{criterion(choice)}
	}
	return []criterion{byHeight, byWidth, byArea}
}
