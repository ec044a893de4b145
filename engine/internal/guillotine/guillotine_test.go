package guillotine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

// boardJob has a 10 × 10 board and a piece for each length, width and quantity.
func boardJob(stages int, trimming bool, pieces ...[3]int) *model.Job {
	job := &model.Job{
		Sheets: []model.Sheet{{ID: "board", Shape: geom.Shape{Outline: geom.Rectangle(10, 10)}}},
		Rules:  model.Rules{Guillotine: &model.Guillotine{Stages: stages, Trimming: trimming, FirstCut: model.Horizontal}},
	}
	for i, p := range pieces {
		shape := geom.Shape{Outline: geom.Rectangle(float64(p[0]), float64(p[1]))}
		job.Pieces = append(job.Pieces, model.Piece{ID: fmt.Sprint("p", i), Shape: shape, Quantity: p[2], Rotations: []float64{0}})
	}
	return job
}

func randomJob(seed uint64, types, copies int) *model.Job {
	rng, pieces := rand.New(rand.NewPCG(seed, 0)), make([][3]int, types)
	for i := range pieces {
		pieces[i] = [3]int{1 + rng.IntN(8), 1 + rng.IntN(8), copies}
	}
	return boardJob(3, true, pieces...)
}

func nest(t testing.TB, name string, config search.Config) *model.Plan {
	t.Helper()
	config.Iterations = 5000
	return searchtest.Nest(t, searchtest.Named(Algorithms(), "guillotine-"+name).Nest, search.NewRun(t.Context(), config))
}

func TestNeighbourhoodsMatchThePapersTables(t *testing.T) {
	for name, c := range map[string]struct {
		neighbourhood
		want []string
	}{
		"SAIT": {swapTypes, []string{"22213312", "13322212", "12221332", "12223321"}},
		"SAS":  {swapRuns, []string{"22123312", "12332212", "12221233"}},
		"RS":   {reverseRuns, []string{"21223312", "12223312", "12223312", "12223321"}},
	} {
		var got []string
		for k := 0; ; k++ {
			sequence, digits := []int{1, 2, 2, 2, 3, 3, 1, 2}, ""
			if !c.change(sequence, 2, k) {
				break
			}
			for _, piece := range sequence {
				digits += fmt.Sprint(piece)
			}
			got = append(got, digits)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestStagesAndExtensionsChangeWhatFits(t *testing.T) {
	uneven, equalStack, unevenStack := [][3]int{{5, 10, 1}, {5, 9, 1}}, [][3]int{{5, 10, 1}, {5, 5, 2}}, [][3]int{{5, 10, 1}, {5, 5, 1}, {4, 5, 1}}
	with := func(job *model.Job, change func(*model.Job)) *model.Job { change(job); return job }
	for name, c := range map[string]struct {
		job            *model.Job
		sheets, copies int
	}{
		"two exact":      {boardJob(2, false, uneven...), 2, 2},
		"two trimmed":    {boardJob(2, true, uneven...), 1, 2},
		"no stack":       {boardJob(2, true, equalStack...), 2, 3},
		"three exact":    {boardJob(3, false, equalStack...), 1, 3},
		"uneven stack":   {boardJob(3, false, unevenStack...), 2, 3},
		"three trimmed":  {boardJob(3, true, unevenStack...), 1, 3},
		"head cut":       {with(boardJob(2, false, unevenStack...), func(j *model.Job) { j.Rules.Guillotine.HeadCut = true }), 1, 3},
		"vertical":       {with(boardJob(2, false, equalStack...), func(j *model.Job) { j.Rules.Guillotine.FirstCut = model.Vertical }), 1, 3},
		"rotation":       {with(boardJob(2, false, [3]int{10, 5, 1}, [3]int{5, 10, 1}), func(j *model.Job) { j.Pieces[1].Rotations = nil }), 1, 2},
		"one type":       {with(boardJob(2, true, uneven...), func(j *model.Job) { j.Rules.MaxTypesPerSheet = 1 }), 2, 2},
		"overproduction": {with(boardJob(2, true, [3]int{5, 5, 1}), func(j *model.Job) { j.Rules.Overproduction = true }), 1, 4},
		"kerf":           {with(boardJob(2, true, [3]int{4, 4, 4}), func(j *model.Job) { j.Rules.Spacing = 2 }), 1, 4},
		"kerf and trim":  {with(boardJob(2, true, [3]int{4, 4, 4}), func(j *model.Job) { j.Rules.Spacing, j.Rules.Margin = 2, 0.1 }), 4, 4},
	} {
		if f := model.Measure(c.job, nest(t, "greedy", search.Config{Job: c.job})); f.Sheets != c.sheets || f.Placed != c.copies {
			t.Errorf("%s: %d copies on %d sheets, want %d on %d", name, f.Placed, f.Sheets, c.copies, c.sheets)
		}
	}
}

func TestTheShelfCriterionChoosesTheShelf(t *testing.T) {
	// The last piece can go beside the first (3 × 6 free) or the second (4 × 3 free).
	job := boardJob(2, true, [3]int{7, 6, 1}, [3]int{6, 3, 1}, [3]int{2, 2, 1})
	for by, wantY := range map[string]float64{"width": 0, "height": 6, "area": 6} {
		plan := nest(t, "greedy", search.Config{Job: job, Options: []search.Option{{Key: "sort", Value: "height"}, {Key: "shelf", Value: by}}})
		if got := plan.Sheets[0].Placements[2].Y; got != wantY {
			t.Errorf("by %s: y is %v, want %v", by, got, wantY)
		}
	}
}

func TestMovingTheHeadCutSavesCuts(t *testing.T) {
	// The packer's head cut, after the first of three equal columns, would take
	// seven cuts. Moved past the last, one cut takes off the waste of both shelves.
	job := boardJob(2, false, [3]int{3, 5, 6})
	job.Rules.Guillotine.HeadCut = true
	cuts := saw.Sequence(job, nest(t, "greedy", search.Config{Job: job}).Sheets[0])
	if len(cuts) != 6 || cuts[0].Stage != 0 || cuts[0].From.X != 9 {
		t.Errorf("got %v, want six cuts, the first a head cut at 9", cuts)
	}
}

func TestSearchesNeverLoseAndSometimesWin(t *testing.T) {
	totals := map[string]int{}
	for seed := range uint64(10) {
		job := randomJob(seed, 60, 1)
		greedy := len(nest(t, "greedy", search.Config{Job: job}).Sheets)
		totals["greedy"] += greedy
		for _, name := range []string{"sait", "sas", "rs", "vnd"} {
			sheets := len(nest(t, name, search.Config{Job: job}).Sheets)
			if totals[name] += sheets; sheets > greedy {
				t.Errorf("seed %d: %s takes %d sheets, greedy %d", seed, name, sheets, greedy)
			}
		}
	}
	if totals["vnd"] >= totals["greedy"] {
		t.Errorf("the descent saved nothing: %v", totals)
	}
}

func TestAwkwardJobsGetValidPlans(t *testing.T) {
	vnd, taken := Algorithms()[4], 0
	for seed := range uint64(600) {
		job := testjobs.Random(seed)
		job.Pieces = slices.DeleteFunc(job.Pieces, func(p model.Piece) bool { return p.Quantity == 0 })
		if !slices.ContainsFunc(search.AllRules(), func(r search.Rule) bool { return r.AskedBy(job) && !slices.Contains(vnd.Keeps, r) }) {
			nest(t, "vnd", search.Config{Job: job})
			taken++
		}
	}
	if taken < 20 {
		t.Errorf("only %d jobs were accepted", taken)
	}
}

func TestEachCopyIsAStepWithItsCandidates(t *testing.T) {
	job, placed := randomJob(1, 12, 2), 0
	nest(t, "vnd", search.Config{Job: job, OnStep: func(step model.Step) {
		if step.Kind != model.StepPlace {
			return
		}
		placed++
		if !slices.Contains(step.Candidates, *step.Chosen) || len(step.Free) == 0 || model.Measure(job, step.Plan).Placed != placed {
			t.Errorf("step %d, %q, does not show its choice", placed, step.Why)
		}
	}})
	if placed != 24 {
		t.Errorf("%d copies were explained, want 24", placed)
	}
}

func BenchmarkPack(b *testing.B) {
	for _, size := range [][2]int{{100, 1}, {10, 1000}} {
		b.Run(fmt.Sprintf("%d types of %d", size[0], size[1]), func(b *testing.B) {
			p := &packer{problem: newProblem(randomJob(1, size[0], size[1]), saw.Y), fit: [tiers]criterion{byArea, byArea, byArea}}
			sequence := p.sequence(byHeight)
			for b.Loop() {
				p.pack(sequence, false, func() bool { return false })
			}
		})
	}
}
