// Package placing is the common ground of the methods that put pieces down one
// at a time and never move them: pieces in their allowed turns, stock, sheets
// in the making, and the room left on them.
package placing

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

const (
	// touching is the share of a sheet's longer side by which pieces may
	// overlap: a tenth of what a valid plan allows.
	touching = 1e-8
	// Rounding is the share by which two sums of areas or prices may differ and be equal.
	Rounding = 1e-9
	// stockSlack is the share of its side by which a curved sheet is simplified.
	stockSlack = 1.0 / 500
)

// Keeps lists the rules that methods built on this package keep.
func Keeps() []search.Rule {
	return []search.Rule{search.FreeCutting, search.MaxTypes, search.Materials, search.MixedStock,
		search.LimitedStock, search.IrregularSheets, search.EmptyHoles}
}

// Catalogue is a job made ready for placing. It is safe for concurrent use.
type Catalogue struct {
	Rules model.Rules
	// Kinds are the pieces that fit some sheet, in the job's order.
	Kinds []*Kind
	Stock []*Stock
	// Tolerance is the distance within which outlines touch.
	Tolerance float64

	forms         int
	listed, tuned noFitCache
}

// Prepare builds the catalogue of a run's job. A cancelled run gets part of it.
func Prepare(run *search.Run) *Catalogue {
	job := run.Job
	c := &Catalogue{Rules: job.Rules, Tolerance: math.Inf(1)}
	for i := range job.Sheets {
		c.addStock(&job.Sheets[i])
	}
	smallest := math.Inf(1)
	for _, piece := range job.Pieces {
		smallest = min(smallest, piece.Shape.Area())
	}
	for i := 0; i < len(job.Pieces) && !run.Cancelled(); i++ {
		c.addKind(&job.Pieces[i], smallest)
	}
	c.sizeCaches()
	return c
}

func (c *Catalogue) enlist(form *Form) {
	form.id, form.listed = c.forms, true
	c.forms++
}

func longerSide(box geom.Box) float64 { return max(box.Length(), box.Width()) }

// Copies lists each kind as many times as it is wanted, in the job's order.
func (c *Catalogue) Copies() []*Kind {
	var copies []*Kind
	for _, kind := range c.Kinds {
		for range kind.Quantity {
			copies = append(copies, kind)
		}
	}
	return copies
}

// LargestFirst returns the kinds by decreasing area. Equals keep their order.
func LargestFirst(kinds []*Kind) []*Kind {
	return slices.SortedStableFunc(slices.Values(kinds), func(a, b *Kind) int { return cmp.Compare(b.Area, a.Area) })
}
