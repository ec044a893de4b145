package cuttree

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// planted cuts whole sheets up in three stages, so that a plan without waste exists.
func planted(rng *rand.Rand, sheets int) *model.Job {
	split := func(length int) []int {
		cut := length/4 + rng.IntN(length/2)
		return []int{cut, length - cut}
	}
	job := sawJob(3, false)
	for range sheets {
		for _, shelf := range split(60) {
			for i, column := range split(100) {
				heights := []int{shelf}
				if i == 0 {
					heights = split(shelf)
				}
				for _, height := range heights {
					job.Pieces = append(job.Pieces, piece(fmt.Sprint("p", len(job.Pieces)), float64(column), float64(height), 1))
				}
			}
		}
	}
	return job
}

func TestSearchFindsAndProvesAPlantedPlan(t *testing.T) {
	plan, run := nest(t, search.Config{Job: planted(rand.New(rand.NewPCG(1, 1)), 3), Iterations: 1250})
	if _, bound := run.Findings(); len(plan.Sheets) != 3 || bound != 3 {
		t.Errorf("got %d sheets and a bound of %d, want 3 and 3", len(plan.Sheets), bound)
	}
}

func TestSameSeedGivesTheSamePlan(t *testing.T) {
	for _, size := range [][2]int{{40, 1}, {300, 1}, {6, 80}} {
		config := search.Config{Job: order(rand.New(rand.NewPCG(2, 2)), size[0], size[1]), Iterations: 15, Threads: 3, Seed: 7}
		first, _ := nest(t, config)
		config.OnPlan = func(*model.Plan) {}
		if second, _ := nest(t, config); !reflect.DeepEqual(first, second) {
			t.Errorf("%d types of %d copies: the plans differ", size[0], size[1])
		}
	}
}

func TestTheFirstPlanOfALongListIsTight(t *testing.T) {
	rng, job := rand.New(rand.NewPCG(8, 8)), sawJob(3, true)
	for i := range 2000 {
		job.Pieces = append(job.Pieces, piece(fmt.Sprint(i), 4+30*rng.Float64(), 2+16*rng.Float64(), 1))
		job.Pieces[i].Rotations = []float64{0, 90}
	}
	if f := figures(t, job, 1); f.U < 0.93 {
		t.Errorf("U is %.3f, where shelves sorted by height reach 0.93", f.U)
	}
}

func TestCancelEndsAnEndlessRun(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	job := order(rand.New(rand.NewPCG(3, 3)), 300, 1)
	plan, _ := Nest(search.NewRun(ctx, search.Config{Job: job, Time: time.Hour, Threads: 2, OnPlan: func(shown *model.Plan) {
		if model.Measure(job, shown).Unplaced == 0 {
			cancel()
		}
	}}))
	if f := model.Measure(job, plan); f.Unplaced > 0 {
		t.Errorf("%d unplaced after a whole plan was shown", f.Unplaced)
	}
}

func TestAPlanIsRebuiltAsTheSameTrees(t *testing.T) {
	for seed := range *seeds {
		rng := rand.New(rand.NewPCG(seed, 4))
		job := order(rng, 30, 1)
		job.Rules = model.Rules{Guillotine: anyRule(rng), Spacing: 1, Margin: 2}
		job.Plan, _ = nest(t, search.Config{Job: job, Iterations: 2})
		run := search.NewRun(context.Background(), search.Config{Job: job, Iterations: 1})
		b := newTeam(run).newBuilder()
		b.fromPlan(b.copies())
		if want := model.Measure(job, job.Plan); b.count != want.Sheets || math.Abs(b.squares/float64(b.count)-want.F) > 1e-9 {
			t.Fatalf("seed %d: got %+v, want %+v", seed, b.tally, want)
		}
	}
}

func TestTheEmptiestSheetKeepsALargeRemnant(t *testing.T) {
	if f := figures(t, sawJob(3, true, piece("a", 30, 20, 3)), 5); math.Abs(f.K-0.3) > 1e-9 {
		t.Errorf("K is %v, want 0.3: one column at the left", f.K)
	}
}

// fewestSheets solves a tiny two-stage job by trying every assignment to shelves and sheets.
func fewestSheets(job *model.Job) int {
	type shelf struct{ height, used float64 }
	best := len(job.Pieces)
	var stack func(shelves []shelf, sheets []float64)
	stack = func(shelves []shelf, sheets []float64) {
		if len(sheets) >= best {
			return
		}
		if len(shelves) == 0 {
			best = len(sheets)
			return
		}
		for k := range sheets {
			if sheets[k] += shelves[0].height; sheets[k] <= 60 {
				stack(shelves[1:], sheets)
			}
			sheets[k] -= shelves[0].height
		}
		stack(shelves[1:], append(sheets, shelves[0].height))
	}
	var fill func(pieces []model.Piece, shelves []shelf)
	fill = func(pieces []model.Piece, shelves []shelf) {
		if len(pieces) == 0 {
			stack(shelves, nil)
			return
		}
		size := pieces[0].Shape.Bounds().Max
		for k, old := range shelves {
			if old.used+size.X <= 100 && (job.Rules.Guillotine.Trimming || old.height == size.Y) {
				shelves[k] = shelf{max(old.height, size.Y), old.used + size.X}
				fill(pieces[1:], shelves)
				shelves[k] = old
			}
		}
		fill(pieces[1:], append(shelves, shelf{size.Y, size.X}))
	}
	fill(job.Pieces, nil)
	return best
}

func TestTwoStageBoundNeverPassesTheOptimum(t *testing.T) {
	for seed := range 4 * *seeds {
		rng := rand.New(rand.NewPCG(seed, 5))
		job := sawJob(2, seed%2 == 0)
		for i := range 7 {
			job.Pieces = append(job.Pieces, piece(fmt.Sprint(i), float64(5+5*rng.IntN(16)), float64(10+5*rng.IntN(8)), 1))
		}
		plan, run := nest(t, search.Config{Job: job, Iterations: 3})
		_, bound := run.Findings()
		if optimum := fewestSheets(job); bound > optimum || len(plan.Sheets) != optimum {
			t.Fatalf("seed %d: bound %d, optimum %d, plan %d", seed, bound, optimum, len(plan.Sheets))
		}
	}
}

func BenchmarkStep(b *testing.B) {
	t := newTeam(search.NewRun(context.Background(), search.Config{Job: order(rand.New(rand.NewPCG(1, 1)), 100, 1), Iterations: 1}))
	t.start(t.copies())
	w := newWalker(t.problem, t.run.Rand(1), t.around)
	w.begin(&t.best, cheaper)
	b.ReportAllocs()
	for b.Loop() {
		w.step()
	}
}

func BenchmarkFirstPlan(b *testing.B) {
	for _, size := range [][2]int{{10, 1000}, {10000, 1}} {
		b.Run(fmt.Sprintf("%d types of %d", size[0], size[1]), func(b *testing.B) {
			job := order(rand.New(rand.NewPCG(1, 1)), size[0], size[1])
			for b.Loop() {
				t := newTeam(search.NewRun(context.Background(), search.Config{Job: job, Iterations: 1}))
				t.start(t.copies())
				t.plan(t.best.sheets)
			}
		})
	}
}

func TestLargeDemandsRepeatPatternsDownToTheBound(t *testing.T) {
	job := order(rand.New(rand.NewPCG(6, 6)), 10, 1000)
	job.Rules.Guillotine.Stages, job.Rules.Spacing = 2, 1
	first := figures(t, job, 1).Sheets
	plan, run := nest(t, search.Config{Job: job, Iterations: 100, Threads: 2})
	_, bound := run.Findings()
	if n := len(plan.Sheets); n >= first || n < bound || n > bound+1 || model.Measure(job, plan).Placed != 10000 {
		t.Errorf("got %d sheets, after %d at first and with a bound of %d", n, first, bound)
	}
}
