package djd

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"nestwright/engine/internal/placing"
	pt "nestwright/engine/internal/placing/placingtest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func place(rule placementRule) search.Option { return search.Option{Key: "place", Value: string(rule)} }

// bars is bin packing in one dimension, with bins of 100. The pieces are A, B, C and so on.
func bars(lengths ...float64) *model.Job {
	job := pt.Job(searchtest.Rectangle(100, 10))
	for i, length := range lengths {
		job.Pieces = append(job.Pieces, pt.Piece(string(rune('A'+i)), searchtest.Rectangle(length, 10)))
	}
	return job
}

func TestEachSelectionRule(t *testing.T) {
	job := bars(50, 70, 60, 28, 11, 45)
	for name, want := range map[string]string{
		"first-fit":            "ADE|B|C|F",
		"best-fit":             "AF|BD|CE",
		"worst-fit":            "AD|B|CE|F",
		"first-fit-increasing": "EDF|A|C|B",
		"first-fit-decreasing": "BD|CE|AF",
		"filler":               "BD|CE|AF",
	} {
		if got := pt.Contents(pt.Nest(t, Algorithms(), name, pt.Run(job, 1, place(lowest)))); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
	job = bars(70, 50, 45, 4)
	for name, want := range map[string]string{"first-fit-decreasing": "AD|BC", "best-fit-decreasing": "A|BCD"} {
		if got := pt.Contents(pt.Nest(t, Algorithms(), name, pt.Run(job, 1, place(lowest)))); got != want {
			t.Errorf("%s gives %s, want %s", name, got, want)
		}
	}
}

func TestDJDChoosesGroups(t *testing.T) {
	for _, c := range []struct {
		why, fill string
		lengths   []float64
		want      string
	}{
		{"an exact pair beats a single with waste", "1/3", []float64{50, 47, 30, 20}, "ACD|B"},
		{"an exact triple does too", "1/3", []float64{40, 39, 25, 19, 16}, "ACDE|B"},
		{"within one waste step the single comes first", "1/3", []float64{50, 46, 30, 19}, "AB|CD"},
		{"a lower step comes before that", "1/3", []float64{50, 44, 30, 19}, "ACD|B"},
		{"a larger starting fill leaves no choice", "2/3", []float64{50, 47, 30, 20}, "AB|CD"},
		{"the search starts again after each group", "1/4", []float64{30, 9, 8, 7, 6, 5}, "ABCDEF"},
	} {
		run := pt.Run(bars(c.lengths...), 1, place(lowest), search.Option{Key: "fill", Value: c.fill})
		if got := pt.Contents(pt.Nest(t, Algorithms(), "djd", run)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.why, got, c.want)
		}
	}
}

func TestDJDNeverRepeatsAFailedTry(t *testing.T) {
	job := pt.Job(searchtest.Rectangle(100, 100))
	for i := range 14 {
		size := float64(i)
		job.Pieces = append(job.Pieces, pt.Piece(string(rune('A'+i)), pt.Polygon(0, 0, 35+3*size, 4, 20, 75-2*size)))
	}
	run, failures := pt.Run(job, 1), map[string]int{}
	run.OnStep = func(step model.Step) {
		if step.Kind == model.StepReject && step.Piece != "" {
			failures[pt.Contents(step.Plan)+step.Piece]++
		}
	}
	pt.Nest(t, Algorithms(), "djd", run)
	if len(failures) < 10 {
		t.Fatalf("only %d tries failed, which tests nothing", len(failures))
	}
	for try, times := range failures {
		if times > 1 {
			t.Errorf("%s was tried %d times", try, times)
		}
	}
}

func TestEveryPairGivesValidPlansOnAwkwardJobs(t *testing.T) {
	family := Algorithms()
	for i, job := range pt.RandomJobs(3*len(family)*len(placeSetting.Choices), placing.Keeps()) {
		name, rule := family[i%len(family)].Name, placementRule(placeSetting.Choices[i/len(family)%len(placeSetting.Choices)])
		run := pt.Run(job, 1, place(rule))
		figures := model.Measure(job, pt.Nest(t, family, name, run))
		if want := len(placing.Prepare(run).Copies()); !search.LimitedStock.AskedBy(job) && figures.Placed != want {
			t.Errorf("%s with %s places %d of the %d copies of %q that fit", name, rule, figures.Placed, want, job.Name)
		}
	}
}

func TestStepsShowEachPlacementAndChangeNothing(t *testing.T) {
	job := testjobs.Facade(10, 1)
	for _, algorithm := range Algorithms() {
		run, placed := pt.Run(job, 1), 0
		run.OnStep = func(step model.Step) {
			if step.Why.Format == "" || step.Sheet >= len(step.Plan.Sheets) {
				t.Fatalf("%s: a step lacks its reason or its sheet: %+v", algorithm.Name, step)
			}
			if step.Kind != model.StepPlace {
				return
			}
			placed++
			alone := len(step.Plan.Sheets[step.Sheet].Placements) == 1
			if !slices.Contains(step.Candidates, *step.Chosen) || (len(step.NoFit) == 0) != alone || model.Measure(job, step.Plan).Placed != placed {
				t.Fatalf("%s: placement %d is told wrongly: %+v", algorithm.Name, placed, step)
			}
		}
		watched := pt.Nest(t, Algorithms(), algorithm.Name, run)
		if placed != 10 || !reflect.DeepEqual(watched, pt.Nest(t, Algorithms(), algorithm.Name, pt.Run(job, 1))) {
			t.Errorf("%s: %d placements were told, or watching changed the plan", algorithm.Name, placed)
		}
	}
}

func TestNoTimeStillGivesAWholePlanAndCancelStopsAtOnce(t *testing.T) {
	job := testjobs.Facade(20, 1)
	for _, algorithm := range Algorithms() {
		late := pt.Run(job, 0)
		plan := pt.Nest(t, Algorithms(), algorithm.Name, late)
		if notes, _ := late.Findings(); len(plan.Unplaced) > 0 || len(notes) == 0 {
			t.Errorf("%s with no time leaves out %v and notes %v", algorithm.Name, plan.Unplaced, notes)
		}
		ctx, cancel := context.WithCancel(t.Context())
		run := search.NewRun(ctx, search.Config{Job: job, Iterations: 1, OnPlan: func(*model.Plan) { cancel() }})
		if placed := model.Measure(job, pt.Nest(t, Algorithms(), algorithm.Name, run)).Placed; placed != 1 {
			t.Errorf("%s places %d pieces when cancelled at the first", algorithm.Name, placed)
		}
		cancel()
	}
}

func BenchmarkDJD(b *testing.B) {
	job := testjobs.Facade(50, 1)
	for b.Loop() {
		pt.Nest(b, Algorithms(), "djd", pt.Run(job, 1))
	}
}
