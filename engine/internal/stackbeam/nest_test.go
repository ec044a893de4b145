package stackbeam

import (
	"context"
	"reflect"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/ordered"
	"nestwright/engine/internal/ordertest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

// endless would outlast any test, so a run that returns has stopped by itself.
const endless = 1 << 40

func TestTinyJobsEndEarlyAtTheOptimum(t *testing.T) {
	for seed := range uint64(300) {
		job := ordertest.Tiny(seed)
		plan, run := ordertest.Nest(t.Context(), t, Nest, search.Config{Job: job, Iterations: endless, Seed: seed})
		_, proven := run.Findings()
		if want := ordertest.FewestSheets(job); len(plan.Sheets) != want || proven != want {
			t.Errorf("seed %d: %d sheets and %d proven, want %d", seed, len(plan.Sheets), proven, want)
		}
	}
}

func TestNoPlanOfThePapersMethodsIsBetter(t *testing.T) {
	for seed, largest := range []float64{0.9, 0.8, 0.6, 0.4} {
		job := ordertest.Precast(uint64(seed), 5, 7, largest)
		config := search.Config{Job: job, Iterations: 100, Threads: 2, Options: []search.Option{{Key: "t", Value: "15"}, {Key: "nmax", Value: "800"}}}
		plan, _ := ordertest.Nest(t.Context(), t, Nest, config)
		config.Iterations = 20
		for _, a := range ordered.Algorithms() {
			rival, _ := ordertest.Nest(t.Context(), t, a.Nest, config)
			if theirs, ours := model.Measure(job, rival), model.Measure(job, plan); theirs.Better(ours) {
				t.Errorf("seed %d: %s has %d sheets and F %g, against %d and %g", seed, a.Name, theirs.Sheets, theirs.F, ours.Sheets, ours.F)
			}
		}
	}
}

func TestEveryRuleIsKeptAndRunsRepeat(t *testing.T) {
	for seed := range uint64(25) {
		job := ordertest.Awkward(seed)
		config := search.Config{Job: job, Iterations: 2, Seed: seed, Threads: 3}
		plan, run := ordertest.Nest(t.Context(), t, Nest, config)
		again, _ := ordertest.Nest(t.Context(), t, Nest, config)
		if _, proven := run.Findings(); !Suits(job) || len(plan.Unplaced) > 0 || proven > 0 || !reflect.DeepEqual(plan, again) {
			t.Fatalf("seed %d: suits %v, unplaced %v, %d proven despite the spacing, or a second run differs", seed, Suits(job), plan.Unplaced, proven)
		}
		config = ordertest.AfterLocking(job, plan, len(plan.Sheets)/2)
		config.Iterations, config.Seed = 3, seed
		if rest, _ := ordertest.Nest(t.Context(), t, Nest, config); len(rest.Unplaced) > 0 {
			t.Fatalf("seed %d: unplaced %v after locked sheets", seed, rest.Unplaced)
		}
	}
}

func TestMoreWorkSavesSheetsAndAGivenPlanIsKept(t *testing.T) {
	job := ordertest.Precast(1, 15, 10, 0.8)
	quick, _ := ordertest.Nest(t.Context(), t, Nest, search.Config{Job: job, Iterations: 1})
	config := search.Config{Job: job, Iterations: 40, Threads: 2}
	good, _ := ordertest.Nest(t.Context(), t, Nest, config)
	if again, _ := ordertest.Nest(t.Context(), t, Nest, config); len(good.Sheets) >= len(quick.Sheets) || !reflect.DeepEqual(good, again) {
		t.Errorf("%d sheets after more work and %d before, or a second run differs", len(good.Sheets), len(quick.Sheets))
	}
	job.Plan = good
	if kept, _ := ordertest.Nest(t.Context(), t, Nest, search.Config{Job: job, Iterations: 1}); !reflect.DeepEqual(kept, good) {
		t.Errorf("a plan of %d sheets became one of %d", len(good.Sheets), len(kept.Sheets))
	}
}

func TestACancelKeepsWhatWasShown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shown *model.Plan
	plan, _ := ordertest.Nest(ctx, t, Nest, search.Config{Job: ordertest.Precast(1, 100, 10, 0.5), Iterations: endless,
		OnPlan: func(p *model.Plan) { shown = p; cancel() }})
	if len(shown.Sheets) == 0 || !reflect.DeepEqual(plan.Sheets, shown.Sheets) {
		t.Errorf("%d sheets were shown and %d returned", len(shown.Sheets), len(plan.Sheets))
	}
}

func TestSuits(t *testing.T) {
	for name, change := range map[string]func(*model.Job){
		"no stacks":  func(j *model.Job) { j.Pieces[0].Stack = 0 },
		"a saw":      func(j *model.Job) { j.Rules.Guillotine = &model.Guillotine{} },
		"a disc":     func(j *model.Job) { j.Pieces[0].Shape.Outline = geom.Circle(geom.Point{}, 5) },
		"a slant":    func(j *model.Job) { j.Pieces[0].Rotations = []float64{0, 45} },
		"a diagonal": func(j *model.Job) { j.Pieces[0].Shape, j.Pieces[0].Rotations = searchtest.Rectangle(8100, 10), nil },
		"a defect":   func(j *model.Job) { j.Sheets[0].Shape.Holes = []geom.Ring{geom.Circle(geom.Point{X: 50, Y: 50}, 5)} },
		"two sizes":  func(j *model.Job) { j.Sheets = append(j.Sheets, model.Sheet{Shape: searchtest.Rectangle(10, 10)}) },
		"a pin": func(j *model.Job) {
			j.Plan = &model.Plan{Sheets: []model.Layout{{Placements: []model.Placement{{Pinned: true}}}}}
		},
	} {
		job := ordertest.Precast(1, 1, 1, 0.5)
		before := Suits(job)
		if change(job); !before || Suits(job) {
			t.Errorf("%s: Suits is %v before and %v after", name, before, Suits(job))
		}
	}
}

func BenchmarkFirstPlan10000(b *testing.B) {
	job := ordertest.Precast(1, 1000, 10, 0.5)
	for b.Loop() {
		// With no time at all, a run makes only its first plan.
		if _, err := Nest(search.NewRun(b.Context(), search.Config{Job: job})); err != nil {
			b.Fatal(err)
		}
	}
}
