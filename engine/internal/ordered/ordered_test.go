package ordered

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/internal/ordertest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

const ample = 1_000_000

func named(name string) search.Algorithm { return searchtest.Named(Algorithms(), name) }

func nest(t testing.TB, a search.Algorithm, config search.Config) (*model.Plan, *search.Run) {
	t.Helper()
	config.Options = searchtest.WithDefaults(config.Options, a)
	return ordertest.Nest(t.Context(), t, a.Nest, config)
}

func TestAStarProvesWhatBruteForceFinds(t *testing.T) {
	for seed := range uint64(300) {
		job := ordertest.Tiny(seed)
		plan, run := nest(t, named("order-astar"), search.Config{Job: job, Iterations: ample, Seed: seed})
		notes, proven := run.Findings()
		if want := ordertest.FewestSheets(job); len(plan.Sheets) != want || proven != want || len(notes) > 0 {
			t.Errorf("seed %d: %d sheets, %d proven, notes %v; want %d", seed, len(plan.Sheets), proven, notes, want)
		}
	}
}

func TestAStarClaimsNoProofBeyondWhatItTried(t *testing.T) {
	job := ordertest.Precast(1, 4, 6, 0.8)
	whole, _ := nest(t, named("order-astar"), search.Config{Job: job, Iterations: ample})
	_, hurried := nest(t, named("order-astar"), search.Config{Job: ordertest.Precast(1, 12, 10, 0.8), Iterations: 1})
	if notes, _ := hurried.Findings(); len(notes) == 0 {
		t.Error("a search that was cut short should say so")
	}
	job.Pieces[0].Rotations = nil
	free, run := nest(t, named("order-astar"), search.Config{Job: job, Iterations: ample})
	if notes, proven := run.Findings(); proven != 0 || len(notes) != 1 || len(free.Sheets) != len(whole.Sheets) {
		t.Errorf("with a freely turning piece: %d proven, notes %v", proven, notes)
	}
}

func TestRAStarSpansFromSubsetSumToAStar(t *testing.T) {
	saved := 0
	for seed := range uint64(8) {
		config := search.Config{Job: ordertest.Precast(seed, 5, 6, 0.8), Iterations: ample, Seed: seed}
		exact, _ := nest(t, named("order-astar"), config)
		greedy, _ := nest(t, named("order-sss"), config)
		wide, _ := nest(t, named("order-rastar"), config)
		config.Options = []search.Option{{Key: "t", Value: "1"}}
		narrow, _ := nest(t, named("order-rastar"), config)
		if len(wide.Sheets) != len(exact.Sheets) || !reflect.DeepEqual(narrow, greedy) {
			t.Errorf("seed %d: RA* takes %d sheets and A* %d; with t=1 it takes %d and SSS %d",
				seed, len(wide.Sheets), len(exact.Sheets), len(narrow.Sheets), len(greedy.Sheets))
		}
		saved += len(greedy.Sheets) - len(wide.Sheets)
	}
	if saved == 0 {
		t.Error("RA* never beat SSS")
	}
}

func TestTheBandKeepsFewerLabelsAtShallowerDepths(t *testing.T) {
	b := band{depths: 4, most: 6}
	for k := range 50 {
		b.add(&label{depth: 1 + k%5, promise: float64(k)})
	}
	b.trim()
	var kept []int
	for _, list := range b.lists[1:] {
		kept = append(kept, len(list))
	}
	if want := []int{0, 2, 3, 6, 10}; !slices.Equal(kept, want) || b.next().promise != 1 {
		t.Errorf("the lists hold %v, want the best %v", kept, want)
	}
}

func TestThePoolKnowsSupersets(t *testing.T) {
	p := make(pool, 200)
	p.add([]int{3, 70})
	for want, items := range map[bool][]int{true: {1, 3, 9, 70}, false: {3, 6, 134}} {
		if got, _ := p.hasSubsetOf(items); got != want {
			t.Errorf("%v: %v", items, got)
		}
	}
}

func TestLocalSearchesImproveOnTheirStart(t *testing.T) {
	job := ordertest.Precast(3, 6, 6, 0.8)
	start, _ := ordertest.Nest(t.Context(), t, nestWith(func(s *solver) []stackgraph.Sheet {
		nester := s.newBestFit()
		nester.cost(s.dueOrder())
		return nester.best
	}), search.Config{Job: job, Iterations: ample})
	for _, name := range []string{"order-sa", "order-ga", "order-tabu"} {
		if plan, _ := nest(t, named(name), search.Config{Job: job, Iterations: 15}); len(plan.Sheets) >= len(start.Sheets) {
			t.Errorf("%s takes %d sheets, and its start %d", name, len(plan.Sheets), len(start.Sheets))
		}
	}
}

func TestEveryMethodKeepsEveryRuleAndRepeatsItself(t *testing.T) {
	for _, a := range Algorithms() {
		t.Run(a.Name, func(t *testing.T) {
			for seed := range uint64(20) {
				job := ordertest.Awkward(seed)
				config := search.Config{Job: job, Iterations: 2, Seed: seed}
				plan, _ := nest(t, a, config)
				if again, _ := nest(t, a, config); len(plan.Unplaced) > 0 || !reflect.DeepEqual(plan, again) {
					t.Fatalf("seed %d: unplaced %v, or a second run differs", seed, plan.Unplaced)
				}
				config = ordertest.AfterLocking(job, plan, len(plan.Sheets)/2)
				config.Iterations, config.Seed = 1, seed
				if rest, _ := nest(t, a, config); len(rest.Unplaced) > 0 {
					t.Fatalf("seed %d: unplaced %v after locked sheets", seed, rest.Unplaced)
				}
			}
		})
	}
}

func TestEveryMethodLeavesOutOnlyWhatItMust(t *testing.T) {
	job := ordertest.Precast(1, 3, 4, 0.6)
	job.Pieces[1].Shape = searchtest.Rectangle(9000, 10)
	job.Pieces[2].Shape, job.Pieces[2].Rotations = geom.Shape{Outline: geom.Circle(geom.Point{}, 700)}, []float64{30}
	short := job.Clone()
	short.Sheets[0].Quantity = new(2)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, a := range Algorithms() {
		if plan, _ := nest(t, a, search.Config{Job: job, Iterations: 2}); len(plan.Unplaced) != 1 {
			t.Errorf("%s leaves out %v", a.Name, plan.Unplaced)
		}
		if plan, _ := nest(t, a, search.Config{Job: short, Iterations: 2}); len(plan.Sheets) != 2 {
			t.Errorf("%s uses %d of 2 sheets", a.Name, len(plan.Sheets))
		}
		large := search.Config{Job: ordertest.Precast(1, 100, 10, 0.5), Iterations: ample}
		if plan, _ := ordertest.Nest(cancelled, t, a.Nest, large); len(plan.Sheets) > 0 {
			t.Errorf("%s goes on after a cancel", a.Name)
		}
	}
}

func TestEveryMethodExplainsItsSteps(t *testing.T) {
	job := ordertest.Precast(2, 3, 4, 0.7)
	for _, a := range Algorithms() {
		steps := 0
		config := search.Config{Job: job, Iterations: 2}
		quiet, _ := nest(t, a, config)
		config.OnStep = func(step model.Step) {
			if steps++; strings.Count(step.Why.Format, "%s") != len(step.Why.Args) || step.Sheet >= len(step.Plan.Sheets) {
				t.Errorf("%s: bad step %+v", a.Name, step)
			}
			if step.Kind == model.StepPlace && (len(check.Layout(job, step.Plan.Sheets[step.Sheet])) > 0 || len(step.Free) == 0 || step.Chosen == nil) {
				t.Errorf("%s: bad placement in %q", a.Name, step.Why)
			}
		}
		if traced, _ := nest(t, a, config); steps < len(traced.Sheets) || !reflect.DeepEqual(quiet, traced) {
			t.Errorf("%s: %d steps, or watching changed the plan", a.Name, steps)
		}
	}
}

func TestSheetsOfTwoSizesAreRefused(t *testing.T) {
	job := ordertest.Precast(1, 1, 1, 0.5)
	job.Sheets = append(job.Sheets, model.Sheet{ID: "half", Shape: searchtest.Rectangle(4000, 3000)})
	if err := named("order-sss").Refuse(job); err == nil || !strings.Contains(err.Error(), `"half"`) {
		t.Errorf("the refusal is %v", err)
	}
}

func BenchmarkRAStar250(b *testing.B) {
	job := ordertest.Precast(1, 25, 10, 0.8)
	for b.Loop() {
		nest(b, named("order-rastar"), search.Config{Job: job, Iterations: ample})
	}
}
