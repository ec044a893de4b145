package jostle

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/internal/placing"
	pt "nestwright/engine/internal/placing/placingtest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func repacking(strategy string) search.Option { return search.Option{Key: "repack", Value: strategy} }

// withSquares replaces the job's stock by squares named S, M and L.
func withSquares(job *model.Job, small, medium, large float64) *model.Job {
	job.Sheets = []model.Sheet{{ID: "S", Shape: searchtest.Rectangle(small, small)}, {ID: "M", Shape: searchtest.Rectangle(medium, medium)}, {ID: "L", Shape: searchtest.Rectangle(large, large)}}
	return job
}

func mixedJob() *model.Job {
	job := withSquares(pt.Job(searchtest.Rectangle(1, 1), pt.Piece("A", pt.Polygon(0, 0, 6, 0, 6, 2, 2, 2, 2, 5, 0, 5)),
		pt.Piece("B", pt.Polygon(0, 0, 7, 1, 3, 5)), pt.Piece("C", searchtest.Rectangle(4, 3))), 7, 10, 13)
	for i := range job.Pieces {
		job.Pieces[i].Quantity, job.Pieces[i].Rotations = 4, []float64{0, 90, 180, 270}
	}
	return job
}

func stockOf(plan *model.Plan) string {
	var names []string
	for _, layout := range plan.Sheets {
		names = append(names, layout.Sheet)
	}
	return strings.Join(names, "")
}

func ids(kinds []*placing.Kind) string {
	text := ""
	for _, kind := range kinds {
		text += kind.ID
	}
	return text
}

func TestJostlingReversesTheOrderAndTheEnd(t *testing.T) {
	s := searcherFor(pt.Job(searchtest.Rectangle(10, 1), pt.Piece("A", searchtest.Rectangle(6, 1)), pt.Piece("B", searchtest.Rectangle(7, 1)), pt.Piece("C", searchtest.Rectangle(3, 1))))
	back := s.pass(s.build(s.inOrder(0, 0)))
	if first := back.bins[0].Pieces[0]; ids(back.pieces) != "BCA" || first.Box().Max.X != 10 {
		t.Errorf("the pass back takes %s and starts at %v, want BCA from the right end", ids(back.pieces), first.Box())
	}
	if got := ids(back.jostled().pieces); got != "ACB" {
		t.Errorf("the next pass takes %s, want ACB", got)
	}
}

func TestUnevenWasteWinsATie(t *testing.T) {
	s := searcherFor(pt.Job(searchtest.Rectangle(10, 1), pt.Piece("A", searchtest.Rectangle(6, 1)), pt.Piece("B", searchtest.Rectangle(7, 1)), pt.Piece("C", searchtest.Rectangle(3, 1))))
	even := s.build(s.inOrder(0, 0))
	if uneven := s.pass(even); even.cost != uneven.cost || !uneven.beats(even) || even.beats(uneven) {
		t.Errorf("%s does not beat %s", pt.Contents(uneven.plan()), pt.Contents(even.plan()))
	}
}

func TestRepackingStrategies(t *testing.T) {
	job := withSquares(pt.Job(searchtest.Rectangle(1, 1), pt.Piece("A", searchtest.Rectangle(8, 8)), pt.Piece("B", searchtest.Rectangle(6, 6))), 6, 8, 10)
	for strategy, want := range map[string]string{repackNone: "LL", repackEmptiest: "LS", repackAll: "MS"} {
		s := searcherFor(job, repacking(strategy))
		s.repack(s.build(s.inOrder(2, 2)))
		if got := stockOf(s.best.plan()); got != want {
			t.Errorf("repack=%s uses %s, want %s", strategy, got, want)
		}
	}
}

func TestKicksChangeOneThing(t *testing.T) {
	s := searcherFor(mixedJob())
	built := s.build(s.randomGenes())
	for range 20 {
		kicked, changed := s.sheetKick(built), 0
		for place, stock := range kicked.row {
			if stock != built.row[place] && slices.ContainsFunc(built.bins, func(b slot) bool { return b.place == place }) {
				changed++
			}
		}
		if changed != 1 || !slices.Equal(kicked.pieces, built.pieces) {
			t.Fatalf("a bin kick changed %d sheets in use, or the pieces", changed)
		}
		if got := s.pieceKick(built); ids(placing.LargestFirst(got.pieces)) != ids(placing.LargestFirst(built.pieces)) {
			t.Fatalf("a piece kick made %s of %s", ids(got.pieces), ids(built.pieces))
		}
	}
}

func TestCrossovers(t *testing.T) {
	s := searcherFor(mixedJob())
	a, b, c := s.Kinds[0], s.Kinds[1], s.Kinds[2]
	if got := ids(s.crossPieces([]*placing.Kind{a, b, a, c, b}, []*placing.Kind{c, b, b, a, a}, 2)); got != "ABCBA" {
		t.Errorf("pieces cross to %s, want ABCBA", got)
	}
	small, large := slices.Repeat(s.Stock[:1], 30), slices.Repeat(s.Stock[2:], 30)
	first, second := s.crossRows(small, large)
	if slices.Equal(first, small) || slices.Equal(first, large) || !slices.EqualFunc(first, second, func(x, y *placing.Stock) bool { return x != y }) {
		t.Error("the rows are not mixed by one mask and its opposite")
	}
}

func TestSelectionKeepsTheEliteAndDropsTwins(t *testing.T) {
	s := searcherFor(mixedJob())
	var pool []*solution
	for range 3 * populationSize {
		pool = append(pool, s.build(s.randomGenes()))
	}
	twin := *s.best
	pool = append(pool, &twin, &twin)
	chosen := s.survivors(pool)
	if len(chosen) != populationSize || compareCosts(chosen[0], s.best) != 0 {
		t.Fatalf("%d survive, led by a cost of %g, want %d and %g", len(chosen), chosen[0].cost, populationSize, s.best.cost)
	}
	rows := map[string]bool{}
	for _, survivor := range chosen {
		rows[stockOf(survivor.plan())] = true
	}
	if len(rows) != populationSize {
		t.Errorf("only %d survivors differ in their sheets", len(rows))
	}
}

func TestPricesAndQuantitiesDecide(t *testing.T) {
	tile := pt.Piece("tile", searchtest.Rectangle(5, 5))
	tile.Quantity = 6
	job := withSquares(pt.Job(searchtest.Rectangle(1, 1), tile), 5, 10, 15)
	job.Sheets[0].Cost, job.Sheets[1].Cost, job.Sheets[2].Cost = new(4.0), new(3.0), new(20.0)
	job.Sheets[1].Quantity = new(1)
	for _, algorithm := range Algorithms() {
		plan := pt.Nest(t, Algorithms(), algorithm.Name, pt.Run(job, 400))
		if figures := model.Measure(job, plan); figures.Cost != 11 || figures.Unplaced > 0 {
			t.Errorf("%s uses %s, want the one cheap M and two S", algorithm.Name, stockOf(plan))
		}
	}
}

func TestSearchesImproveRepeatablyOnSeveralThreads(t *testing.T) {
	job := mixedJob()
	for _, algorithm := range Algorithms() {
		nest := func(iterations int) *model.Plan {
			run := pt.Run(job, iterations, repacking(repackNone))
			run.Threads = 2
			return pt.Nest(t, Algorithms(), algorithm.Name, run)
		}
		plan := nest(300)
		if !reflect.DeepEqual(plan, nest(300)) {
			t.Errorf("%s gives two plans for one seed", algorithm.Name)
		}
		if first, last := model.Measure(job, nest(1)).U, model.Measure(job, plan).U; last <= first {
			t.Errorf("%s goes from U = %g to %g", algorithm.Name, first, last)
		}
	}
}

func TestAwkwardJobsGiveValidPlans(t *testing.T) {
	for i, job := range pt.RandomJobs(36, placing.Keeps()) {
		name := Algorithms()[i%3].Name
		run := pt.Run(job, []int{4, populationSize + 2, 2}[i%3])
		placed := model.Measure(job, pt.Nest(t, Algorithms(), name, run)).Placed
		if want := len(placing.Prepare(run).Copies()); !search.LimitedStock.AskedBy(job) && placed != want {
			t.Errorf("%s places %d of the %d copies of %q that fit", name, placed, want, job.Name)
		}
	}
}

func TestStepsTellEveryStageAndChangeNothing(t *testing.T) {
	job := mixedJob()
	job.Pieces[1].Rotations = nil
	run, told := pt.Run(job, 90), ""
	run.OnStep = func(step model.Step) {
		if !strings.Contains(told, step.Why.Format) {
			told += step.Why.Format
		}
		if step.Kind == model.StepPlace && !slices.Contains(step.Candidates, *step.Chosen) {
			t.Fatalf("the choice is not among the candidates: %+v", step)
		}
	}
	if watched := pt.Nest(t, Algorithms(), "jostle", run); !reflect.DeepEqual(watched, pt.Nest(t, Algorithms(), "jostle", pt.Run(job, 90))) {
		t.Error("watching changed the plan")
	}
	for _, stage := range []string{"convex hull", "is turned", "no place", "from the right", "from the left", "Piece kick", "Bin kick", "best plan so far"} {
		if !strings.Contains(told, stage) {
			t.Errorf("no step says %q", stage)
		}
	}
}

func TestNoTimeStillGivesAWholePlanAndCancelStopsAtOnce(t *testing.T) {
	job := mixedJob()
	for _, algorithm := range Algorithms() {
		if plan := pt.Nest(t, Algorithms(), algorithm.Name, pt.Run(job, 0)); len(plan.Unplaced) > 0 {
			t.Errorf("%s with no time leaves out %v", algorithm.Name, plan.Unplaced)
		}
		ctx, cancel := context.WithCancel(t.Context())
		run := search.NewRun(ctx, search.Config{Job: job, Iterations: 1000, OnPlan: func(*model.Plan) { cancel() }})
		if placed := model.Measure(job, pt.Nest(t, Algorithms(), algorithm.Name, run)).Placed; placed != 1 {
			t.Errorf("%s places %d pieces when cancelled at the first", algorithm.Name, placed)
		}
		cancel()
	}
}

func BenchmarkFirstHundredLayouts(b *testing.B) {
	job := mixedJob()
	for b.Loop() {
		pt.Nest(b, Algorithms(), "jostle", pt.Run(job, 100))
	}
}
