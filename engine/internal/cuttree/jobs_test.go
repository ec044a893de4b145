package cuttree

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func piece(id string, length, width float64, quantity int) model.Piece {
	return model.Piece{ID: id, Shape: searchtest.Rectangle(length, width), Quantity: quantity, Rotations: []float64{0}}
}

func sawJob(stages int, trimming bool, pieces ...model.Piece) *model.Job {
	return &model.Job{
		Units: model.Millimetres, Pieces: pieces, Sheets: []model.Sheet{{ID: "board", Shape: searchtest.Rectangle(100, 60)}},
		Rules: model.Rules{Guillotine: &model.Guillotine{Stages: stages, Trimming: trimming, FirstCut: model.Horizontal}},
	}
}

func anyRule(rng *rand.Rand) *model.Guillotine {
	return &model.Guillotine{
		Stages: []int{0, 2, 3}[rng.IntN(3)], Trimming: rng.IntN(2) == 0, HeadCut: rng.IntN(3) == 0,
		FirstCut: []model.Direction{model.Horizontal, model.Vertical, model.AnyDirection}[rng.IntN(3)],
	}
}

// order has types of rectangle, of few enough sizes that exact stages find partners.
func order(rng *rand.Rand, types, copies int) *model.Job {
	job := sawJob(3, true)
	for i := range types {
		job.Pieces = append(job.Pieces, piece(fmt.Sprint("p", i), float64(4+3*rng.IntN(16)), float64(4+4*rng.IntN(8)), copies))
	}
	return job
}

// strictOrder is an order under many rules at once, in which every piece can be placed.
func strictOrder(rng *rand.Rand, types int) *model.Job {
	job, oneIn := order(rng, types, 1+rng.IntN(2)), func(n int) bool { return rng.IntN(n) == 0 }
	job.Rules = model.Rules{Guillotine: anyRule(rng), Spacing: float64(rng.IntN(3)), Margin: float64(rng.IntN(3)), Overproduction: oneIn(6)}
	if oneIn(2) {
		flawed := searchtest.Rectangle(130, 70)
		flawed.Outline[2].X -= float64(20 * rng.IntN(2))
		flawed.Holes = []geom.Ring{geom.Circle(geom.Point{X: 20 + 50*rng.Float64(), Y: 30}, 0.2), geom.Circle(geom.Point{X: 90, Y: 10 + 50*rng.Float64()}, 4)}
		job.Sheets = append(job.Sheets, model.Sheet{ID: "flawed", Shape: flawed, Quantity: new(1 + rng.IntN(4)), Cost: new(1000.0)})
	}
	if oneIn(4) {
		job.Rules.MaxTypesPerSheet = 2 + rng.IntN(3)
	}
	stacks, materials := oneIn(2), oneIn(3)
	if stacks {
		job.Rules.Order = model.Order{MaxOpen: rng.IntN(4), Window: rng.IntN(4)}
	}
	for i := range job.Pieces {
		p := &job.Pieces[i]
		if p.LeftEdge = oneIn(8); oneIn(2) {
			p.Rotations = nil
		}
		if stacks && !oneIn(8) {
			p.Stack, p.Position = 1+rng.IntN(2+types/6), 1+rng.IntN(5)
		}
		if materials {
			p.Material = []string{"", "oak", "ash"}[rng.IntN(3)]
		}
	}
	return job
}

// nest runs a job under a work limit and fails the test unless the plan is valid.
func nest(t testing.TB, config search.Config) (*model.Plan, *search.Run) {
	t.Helper()
	run := search.NewRun(t.Context(), config)
	return searchtest.Nest(t, Nest, run), run
}

func figures(t testing.TB, job *model.Job, iterations int) model.Figures {
	t.Helper()
	plan, _ := nest(t, search.Config{Job: job, Iterations: iterations, Threads: 2})
	return model.Measure(job, plan)
}
