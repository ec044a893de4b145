// Package searchtest runs algorithms for their tests, and checks every plan.
package searchtest

import (
	"cmp"
	"slices"
	"testing"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Rectangle returns a rectangular shape at the origin.
func Rectangle(length, width float64) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(length, width)}
}

// Named picks an algorithm from a family.
func Named(family []search.Algorithm, name string) search.Algorithm {
	return family[slices.IndexFunc(family, func(a search.Algorithm) bool { return a.Name == name })]
}

// WithDefaults appends the algorithm's defaults, over which the given options prevail.
func WithDefaults(options []search.Option, algorithm search.Algorithm) []search.Option {
	for _, setting := range algorithm.Settings {
		options = append(options, search.Option{Key: setting.Key, Value: setting.Default})
	}
	return options
}

// Nest returns a method's plan for a run, once it has passed Check.
func Nest(t testing.TB, method func(*search.Run) (*model.Plan, error), run *search.Run) *model.Plan {
	t.Helper()
	plan, err := method(run)
	if err != nil {
		t.Fatal(err)
	}
	Check(t, run.Config, plan)
	return plan
}

// Check lists in the plan the copies that it lacks, and fails the test unless
// it is valid after the locked sheets.
func Check(t testing.TB, config search.Config, plan *model.Plan) {
	t.Helper()
	job, whole := cmp.Or(config.Whole, config.Job), &model.Plan{Sheets: slices.Concat(config.Locked, plan.Sheets)}
	copies := whole.Copies()
	for _, piece := range job.Pieces {
		if missing := piece.Quantity - copies[piece.ID]; missing > 0 {
			whole.Unplaced = append(whole.Unplaced, model.Unplaced{Piece: piece.ID, Quantity: missing})
		}
	}
	if faults := check.Plan(job, whole); len(faults) > 0 {
		t.Fatalf("job %q with seed %d: %v", job.Name, config.Seed, faults)
	}
	plan.Unplaced = whole.Unplaced
}
