// Package placingtest makes jobs and runs for tests of the constructive methods.
package placingtest

import (
	"context"
	"slices"
	"testing"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

// Box is a rectangular shape.
func Box(length, width float64) geom.Shape { return geom.Shape{Outline: geom.Rectangle(length, width)} }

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
	algorithm := family[slices.IndexFunc(family, func(a search.Algorithm) bool { return a.Name == name })]
	for _, setting := range algorithm.Settings {
		run.Options = append(run.Options, search.Option{Key: setting.Key, Value: setting.Default})
	}
	plan, err := algorithm.Nest(run)
	if err != nil {
		t.Fatal(err)
	}
	Check(t, run.Job, plan)
	return plan
}

// Check lists the copies that a plan lacks, and fails the test if it is not valid.
func Check(t testing.TB, job *model.Job, plan *model.Plan) {
	t.Helper()
	copies := plan.Copies()
	for _, piece := range job.Pieces {
		if missing := piece.Quantity - copies[piece.ID]; missing > 0 {
			plan.Unplaced = append(plan.Unplaced, model.Unplaced{Piece: piece.ID, Quantity: missing, Reason: "left out"})
		}
	}
	if faults := check.Plan(job, plan); len(faults) > 0 {
		t.Fatalf("job %q: %v", job.Name, faults[0])
	}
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
