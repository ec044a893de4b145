package cuttree

import (
	"flag"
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

var seeds = flag.Uint64("seeds", 30, "how many random jobs each test takes")

func TestAwkwardJobsGetValidPlans(t *testing.T) {
	for seed := range 3 * *seeds {
		job := testjobs.Random(seed)
		job.Rules.Guillotine = anyRule(rand.New(rand.NewPCG(seed, 0)))
		job.Pieces = slices.DeleteFunc(job.Pieces, func(p model.Piece) bool { return p.Quantity == 0 })
		plan, run := nest(t, search.Config{Job: job, Iterations: 2, Seed: seed})
		if _, bound := run.Findings(); model.Measure(job, plan).Unplaced == 0 && bound > len(plan.Sheets) {
			t.Fatalf("%s: %d sheets beat the bound of %d", job.Name, len(plan.Sheets), bound)
		}
		for _, layout := range plan.Sheets {
			if len(layout.Placements) > 1 && saw.Sequence(job, layout) == nil {
				t.Fatalf("%s: a sheet has no cut sequence", job.Name)
			}
		}
	}
}

func strictJob(seed uint64) (*model.Job, *rand.Rand) {
	rng, types := rand.New(rand.NewPCG(seed, 0)), 25
	if seed%10 == 0 { // large enough to be searched in parts
		types = wholeJob + 10
	}
	job := strictOrder(rng, types)
	job.Name = fmt.Sprint("seed ", seed)
	return job, rng
}

func TestEveryRuleHoldsAndEveryPieceIsPlaced(t *testing.T) {
	for seed := range *seeds {
		job, _ := strictJob(seed)
		if f := figures(t, job, 4); f.Unplaced > 0 {
			t.Fatalf("%s: %d unplaced", job.Name, f.Unplaced)
		}
	}
}

func TestPinsStayAndAPlanNeverGetsWorse(t *testing.T) {
	for seed := range *seeds {
		job, rng := strictJob(seed)
		job.Plan, _ = nest(t, search.Config{Job: job, Iterations: 1})
		var pins []model.Placement
		for k := range job.Plan.Sheets {
			layout := &job.Plan.Sheets[k]
			for i := range layout.Placements {
				if layout.Placements[i].Pinned = rng.IntN(12) == 0; layout.Placements[i].Pinned {
					pins = append(pins, layout.Placements[i])
				}
			}
			if seed%4 < 2 { // only the pins are left to go on from
				layout.Placements = slices.DeleteFunc(layout.Placements, func(at model.Placement) bool { return !at.Pinned })
			}
		}
		job.Plan.Sheets = slices.DeleteFunc(job.Plan.Sheets, func(l model.Layout) bool { return len(l.Placements) == 0 })
		plan, _ := nest(t, search.Config{Job: job, Iterations: 3, Threads: 2, Seed: 1})
		for _, pin := range pins {
			if !slices.ContainsFunc(plan.Sheets, func(l model.Layout) bool { return slices.Contains(l.Placements, pin) }) {
				t.Fatalf("%s: %v moved", job.Name, pin)
			}
		}
		// Pins on both sides of a position can leave its piece no sheet.
		if f := model.Measure(job, plan); model.Measure(job, job.Plan).Better(f) || f.Unplaced > 0 && !search.Stacks.AskedBy(job) {
			t.Fatalf("%s: got %+v", job.Name, f)
		}
	}
}

func TestStacksGoOnFromLockedSheets(t *testing.T) {
	for seed := range *seeds {
		whole, rng := strictJob(seed)
		whole.Sheets, whole.Rules.Overproduction = whole.Sheets[:1], false
		first, _ := nest(t, search.Config{Job: whole, Iterations: 2})
		locked := &model.Plan{Sheets: first.Sheets[:len(first.Sheets)/2]}
		if seed%2 == 1 { // late additions, which the locked sheets may have shut out
			for i := range whole.Pieces {
				whole.Pieces[i].Quantity += rng.IntN(2)
			}
		}
		job, cut := whole.Clone(), locked.Copies()
		for i := range job.Pieces {
			job.Pieces[i].Quantity -= cut[job.Pieces[i].ID]
		}
		job.Pieces = slices.DeleteFunc(job.Pieces, func(p model.Piece) bool { return p.Quantity == 0 })
		plan, _ := nest(t, search.Config{Job: job, Whole: whole, Locked: locked.Sheets, Iterations: 2, Threads: 2})
		if f := model.Measure(job, plan); f.Unplaced > 0 && seed%2 == 0 {
			t.Fatalf("%s: %d unplaced", job.Name, f.Unplaced)
		}
	}
}

func TestPiecesFillTheRoomRoundAPin(t *testing.T) {
	job := sawJob(2, false, piece("a", 20, 20, 15))
	job.Plan = &model.Plan{Sheets: []model.Layout{{Sheet: "board", Placements: []model.Placement{{Piece: "a", Pose: geom.Pose{X: 40, Y: 20}, Pinned: true}}}}}
	if f := figures(t, job, 3); f.Sheets != 1 || f.Placed != 15 {
		t.Errorf("got %+v, want one full sheet", f)
	}
}

func TestPiecesFillTheRoomRoundADefect(t *testing.T) {
	job := sawJob(3, true, piece("a", 20, 20, 14))
	job.Sheets[0].Shape.Holes = []geom.Ring{geom.Rectangle(20, 20).Placed(geom.Pose{X: 40, Y: 20})}
	if f := figures(t, job, 3); f.Sheets != 1 || f.Placed != 14 {
		t.Errorf("got %+v, want one full sheet", f)
	}
}

func TestOnlyAHeadCutFitsBothColumns(t *testing.T) {
	job := sawJob(2, false, piece("a", 25, 30, 4), piece("b", 25, 20, 6))
	without := figures(t, job, 3).Sheets
	job.Rules.Guillotine.HeadCut = true
	if with := figures(t, job, 3).Sheets; with != 1 || without != 2 {
		t.Errorf("got %d sheets with a head cut and %d without, want 1 and 2", with, without)
	}
}

func TestPricesChooseTheStock(t *testing.T) {
	job := sawJob(3, true, piece("a", 50, 30, 9))
	job.Sheets[0].Cost = new(10.0)
	job.Sheets = append(job.Sheets, model.Sheet{ID: "offcut", Shape: searchtest.Rectangle(50, 30), Cost: new(3.0)})
	if f := figures(t, job, 5); f.Cost != 23 {
		t.Errorf("cost %v, want two boards and an offcut for 23", f.Cost)
	}
}

func TestShortStockTakesTheMostArea(t *testing.T) {
	job := sawJob(3, true, piece("large", 70, 60, 1), piece("half", 50, 60, 2))
	job.Sheets[0].Quantity = new(1)
	if f := figures(t, job, 5); f.U != 1 || f.Unplaced != 1 {
		t.Errorf("got %+v, want both halves on the one sheet", f)
	}
}

func TestOverproductionFillsSpareRoom(t *testing.T) {
	job := sawJob(2, true, piece("a", 50, 30, 5))
	job.Rules.Overproduction = true
	if f := figures(t, job, 2); f.Sheets != 2 || f.Placed != 8 {
		t.Errorf("got %+v, want two full sheets", f)
	}
}

func TestFreePiecesAreTurnedToTheirLeastBoxOrToFit(t *testing.T) {
	slanted := model.Piece{ID: "slanted", Shape: searchtest.Rectangle(50, 30).Placed(geom.Pose{Rotation: 33}), Quantity: 4}
	long := model.Piece{ID: "long", Shape: searchtest.Rectangle(108, 2), Quantity: 1}
	if f := figures(t, sawJob(3, true, slanted, long), 3); f.Sheets != 2 || f.Unplaced > 0 {
		t.Errorf("got %+v, want a full sheet and one with the long piece across it", f)
	}
}

func TestRepeatedPatternsKeepEveryRule(t *testing.T) {
	for seed := range *seeds / 3 {
		rng := rand.New(rand.NewPCG(seed, 7))
		job := strictOrder(rng, 5)
		for i := range job.Pieces {
			job.Pieces[i].Quantity, job.Pieces[i].Stack, job.Pieces[i].Position = 20+rng.IntN(80), 0, 0
		}
		if seed%5 == 0 {
			job.Sheets[0].Quantity = new(20)
		}
		plan, run := nest(t, search.Config{Job: job, Iterations: 15, Threads: 2})
		_, bound := run.Findings()
		if f := model.Measure(job, plan); seed%5 != 0 && (f.Unplaced > 0 || f.Sheets < bound) {
			t.Fatalf("seed %d: %d sheets, a bound of %d, %d unplaced", seed, f.Sheets, bound, f.Unplaced)
		}
	}
}
