// Package djd builds the heuristics of López-Camacho, Ochoa, Terashima-Marín
// and Burke (2013). A selection rule says which piece goes on which sheet, and
// a placement rule says where.
package djd

import (
	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

const source = "López-Camacho, Ochoa, Terashima-Marín and Burke (2013), An effective heuristic for the two-dimensional irregular bin packing problem"

var (
	placeSetting = search.Setting{
		Key:     "place",
		Summary: "Where a piece goes: slid in from the top right (bl), lowest (ca), least enclosing rectangle (caa) or longest contact (cad)",
		Default: string(mostContact),
		Choices: []string{string(bottomLeft), string(lowest), string(leastRectangle), string(mostContact)},
	}
	fillSetting = search.Setting{
		Key:     "fill",
		Summary: "The share of a sheet that the largest pieces fill before groups are tried",
		Default: "1/3",
		Choices: []string{"1/4", "1/3", "1/2", "2/3"},
	}
	fillShares = map[string]float64{"1/4": 1.0 / 4, "1/3": 1.0 / 3, "1/2": 1.0 / 2, "2/3": 2.0 / 3}
)

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm {
	return []search.Algorithm{
		entry("djd", "Starts a sheet with the largest pieces, then seeks one to three that fill the rest", djangFinch, fillSetting),
		entry("first-fit", "Puts each piece, in the job's order, on the first sheet that takes it", fit(asListed, firstOpened)),
		entry("first-fit-decreasing", "Puts each piece, largest first, on the first sheet that takes it", fit(placing.LargestFirst, firstOpened)),
		entry("first-fit-increasing", "Puts each piece, smallest first, on the first sheet that takes it", fit(smallestFirst, firstOpened)),
		entry("filler", "Fills one sheet at a time, largest piece first, until nothing more fits", filler),
		entry("best-fit", "Puts each piece, in the job's order, on the fullest sheet that takes it", fit(asListed, fullest)),
		entry("best-fit-decreasing", "Puts each piece, largest first, on the fullest sheet that takes it", fit(placing.LargestFirst, fullest)),
		entry("worst-fit", "Puts each piece, in the job's order, on the emptiest sheet that takes it", fit(asListed, emptiest)),
	}
}

// selection places pieces until none is left or the run stops, and returns the
// copies that it had no time for.
type selection func(*packer) []*placing.Kind

func entry(name, summary string, choose selection, settings ...search.Setting) search.Algorithm {
	return search.Algorithm{
		Name: name, Summary: summary, Source: source, Keeps: placing.Keeps(),
		Settings: append([]search.Setting{placeSetting}, settings...),
		Nest: func(run *search.Run) (*model.Plan, error) {
			p := newPacker(run)
			late := choose(p)
			return placing.Plan(p.Finish(run, p.sheets, late)), nil
		},
	}
}
