// Package placingtest makes jobs and runs for tests of the constructive methods.
package placingtest

import (
	"context"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

// Polygon is the shape with these corners, given as x, y, x, y and so on.
func Polygon(coordinates ...float64) geom.Shape {
	var ring geom.Ring
	for xy := range slices.Chunk(coordinates, 2) {
		ring = append(ring, geom.Vertex{Point: geom.Point{X: xy[0], Y: xy[1]}})
	}
	return geom.Shape{Outline: ring}
}

// Piece is one copy that may not turn.
func Piece(id string, shape geom.Shape) model.Piece {
	return model.Piece{ID: id, Shape: shape, Quantity: 1, Rotations: []float64{0}}
}

// Job puts pieces on unlimited sheets of one shape.
func Job(sheet geom.Shape, pieces ...model.Piece) *model.Job {
	return &model.Job{Units: model.Millimetres, Sheets: []model.Sheet{{ID: "sheet", Shape: sheet}}, Pieces: pieces}
}

// RandomJobs returns awkward jobs that ask only for rules that are kept.
func RandomJobs(count int, keeps []search.Rule) []*model.Job {
	var jobs []*model.Job
	for seed := uint64(0); len(jobs) < count; seed++ {
		job := testjobs.Random(seed)
		job.Pieces = slices.DeleteFunc(job.Pieces, func(p model.Piece) bool { return p.Quantity == 0 })
		if !slices.ContainsFunc(search.AllRules(), func(r search.Rule) bool { return r.AskedBy(job) && !slices.Contains(keeps, r) }) {
			jobs = append(jobs, job)
		}
	}
	return jobs
}

// Run starts a run that only work limits.
func Run(job *model.Job, iterations int, options ...search.Option) *search.Run {
	return search.NewRun(context.Background(), search.Config{Job: job, Iterations: iterations, Seed: 1, Options: options})
}

// Nest runs the named algorithm, with defaults for the settings that the run
// lacks, and fails the test if the plan is not valid.
func Nest(t testing.TB, family []search.Algorithm, name string, run *search.Run) *model.Plan {
	t.Helper()
	algorithm := searchtest.Named(family, name)
	run.Options = searchtest.WithDefaults(run.Options, algorithm)
	return searchtest.Nest(t, algorithm.Nest, run)
}

// Contents lists each sheet's pieces in order, with the sheets apart by bars.
func Contents(plan *model.Plan) string {
	text := ""
	for i, layout := range plan.Sheets {
		if i > 0 {
			text += "|"
		}
		for _, at := range layout.Placements {
			text += at.Piece
		}
	}
	return text
}
