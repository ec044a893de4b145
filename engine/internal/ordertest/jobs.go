package ordertest

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

// Tiny returns a job of 7 or 8 copies with whole sizes, which FewestSheets can
// solve. It has equal positions, pieces in no stack, and materials or none.
func Tiny(seed uint64) *model.Job {
	random := rand.New(rand.NewPCG(seed, 1))
	length, width, materials := 3+random.IntN(5), 3+random.IntN(3), 1+random.IntN(3)
	job := &model.Job{Units: model.Millimetres, Sheets: []model.Sheet{{ID: "plate", Shape: searchtest.Rectangle(float64(length), float64(width))}}}
	job.Rules.Order = model.Order{MaxOpen: random.IntN(3), Window: random.IntN(3)}
	job.Rules.MaxTypesPerSheet = []int{0, 0, 0, 2}[random.IntN(4)]
	for copies := 0; copies < 7; {
		piece := model.Piece{
			ID: fmt.Sprint("p", copies), Shape: searchtest.Rectangle(float64(1+random.IntN(length)), float64(1+random.IntN(width))),
			Material: []string{"", "white", "grey"}[random.IntN(materials)], Quantity: 1 + random.IntN(4)/3,
			Rotations: []float64{0, 90}[:1+random.IntN(2)], LeftEdge: random.IntN(5) == 0,
		}
		if copies == 0 || random.IntN(8) > 0 {
			piece.Stack, piece.Position = 2*(1+random.IntN(3)), 1+random.IntN(4)
		}
		job.Pieces, copies = append(job.Pieces, piece), copies+piece.Quantity
	}
	return job
}

// Precast returns stacks of equal height in three materials. Sides are up to
// the given share of the sheet's, and no whole numbers.
func Precast(seed uint64, stacks, height int, largest float64) *model.Job {
	random := rand.New(rand.NewPCG(seed, 2))
	job := &model.Job{Units: model.Millimetres, Sheets: []model.Sheet{{ID: "table", Shape: searchtest.Rectangle(8000, 3000)}}}
	job.Rules.Order = model.Order{MaxOpen: 3, Window: 4}
	side := func(whole float64) float64 { return whole * largest * (0.2 + 0.8*random.Float64()) }
	for i := range stacks * height {
		job.Pieces = append(job.Pieces, model.Piece{
			ID: fmt.Sprintf("%d.%d", 1+i/height, 1+i%height), Shape: searchtest.Rectangle(side(8000), side(3000)), Quantity: 1,
			Material: []string{"C30", "C30", "C40", "C50"}[random.IntN(4)], Rotations: []float64{0, 90},
			Stack: 1 + i/height, Position: 1 + i%height, LeftEdge: random.IntN(8) == 0,
		})
	}
	return job
}

// Awkward returns a job with spacing, margin, shapes away from the origin,
// every kind of rotation list, many copies, and a sheet for each material.
func Awkward(seed uint64) *model.Job {
	random := rand.New(rand.NewPCG(seed, 3))
	job := Precast(seed, 2+random.IntN(4), 1+random.IntN(5), 0.15+0.7*random.Float64())
	job.Rules = model.Rules{Spacing: 40 * random.Float64(), Margin: 30 * random.Float64(), MaxTypesPerSheet: random.IntN(5),
		Order: model.Order{MaxOpen: random.IntN(4), Window: random.IntN(4)}}
	away := func(shape geom.Shape) geom.Shape {
		return shape.Placed(geom.Pose{X: float64(random.IntN(2e4) - 1e4), Y: float64(random.IntN(2e4) - 1e4)})
	}
	table := job.Sheets[0].Shape
	job.Sheets = nil
	for _, material := range []string{"C30", "C40", "C50"} {
		job.Sheets = append(job.Sheets, model.Sheet{ID: material, Material: material, Shape: away(table)})
	}
	for i := range job.Pieces {
		piece := &job.Pieces[i]
		piece.Shape, piece.Quantity = away(piece.Shape), 1+random.IntN(3)
		piece.Rotations = [][]float64{nil, {180}, {0, 270}, {-90, 0, 90, 180}}[random.IntN(4)]
		switch random.IntN(8) {
		case 0:
			piece.Stack, piece.Position = 0, 0
		case 1:
			piece.Position = 1
		case 2:
			piece.Material = ""
		}
	}
	return job
}

// Nest runs a method, and fails the test unless its plan is valid. It returns
// the plan, with Unplaced filled in, and the run.
func Nest(ctx context.Context, t testing.TB, nest func(*search.Run) (*model.Plan, error), config search.Config) (*model.Plan, *search.Run) {
	t.Helper()
	run := search.NewRun(ctx, config)
	return searchtest.Nest(t, nest, run), run
}

// AfterLocking returns the run that follows the first sheets of a plan.
func AfterLocking(job *model.Job, plan *model.Plan, sheets int) search.Config {
	locked, rest := &model.Plan{Sheets: plan.Sheets[:sheets:sheets]}, job.Clone()
	copies := locked.Copies()
	rest.Pieces = nil
	for _, piece := range job.Pieces {
		if piece.Quantity -= copies[piece.ID]; piece.Quantity > 0 {
			rest.Pieces = append(rest.Pieces, piece)
		}
	}
	return search.Config{Job: rest, Whole: job, Locked: locked.Sheets}
}
