package engine_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"
	"time"

	"nestwright/engine"
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

var (
	soakJobs = flag.Uint64("soak", 15, "how many random jobs TestSoak gives each algorithm")
	soakFrom = flag.Uint64("soak.from", 0, "the seed of TestSoak's first job")
)

// hangAfter is far beyond any honest run of these small jobs, on any machine.
const hangAfter = 2 * time.Minute

// TestSoak gives awkward jobs to every algorithm. To repeat one case:
//
//	go test ./engine -run 'TestSoak/^djd$' -soak 1 -soak.from SEED
func TestSoak(t *testing.T) {
	for _, algorithm := range engine.Algorithms() {
		t.Run(algorithm.Name, func(t *testing.T) {
			nested := 0
			for seed := *soakFrom; seed < *soakFrom+*soakJobs; seed++ {
				settings, job := soakSettings(algorithm, seed), testjobs.Random(seed)
				if err := soak(algorithm, job, settings); err != nil {
					t.Errorf("seed %d %v: %v", seed, settings.Options, err)
				} else if !reflect.DeepEqual(job, testjobs.Random(seed)) {
					t.Errorf("seed %d: the job was changed", seed)
				} else if algorithm.Accepts(job) == nil {
					nested++
				}
			}
			t.Logf("nested %d of %d jobs", nested, *soakJobs)
		})
	}
}

func soakSettings(algorithm engine.Algorithm, seed uint64) engine.Settings {
	random := rand.New(rand.NewPCG(seed, 2))
	settings := engine.Settings{Algorithm: algorithm.Name, Seed: seed, Iterations: 1 + random.IntN(4), Threads: 1 + random.IntN(2)}
	for _, s := range algorithm.Settings {
		if len(s.Choices) > 0 {
			settings.Options = append(settings.Options, engine.Option{Key: s.Key, Value: s.Choices[random.IntN(len(s.Choices))]})
		}
	}
	return settings
}

// soak nests a job, and by turns nests it again alike or round part of its plan.
func soak(algorithm engine.Algorithm, job *model.Job, settings engine.Settings) error {
	first, err := soundResult(algorithm, job, settings)
	if first == nil || len(first.Plan.Sheets) == 0 {
		return err
	}
	again := job.Clone()
	switch settings.Seed % 5 {
	case 0:
		if second, err := soundResult(algorithm, again, settings); err != nil || !reflect.DeepEqual(first.Plan, second.Plan) {
			return fmt.Errorf("a second run did not give the same plan (%v)", err)
		}
	case 1:
		again.Plan, settings.Continue = first.Plan, true
		settings.Seed++
		if second, err := soundResult(algorithm, again, settings); err != nil || first.Figures.Better(second.Figures) {
			return fmt.Errorf("continuing failed or made the plan worse (%v)", err)
		}
	case 2:
		again.Plan = first.Plan.Clone()
		again.Plan.Sheets[0].Locked = true
		return soakKept(algorithm, again, settings, again.Plan.Sheets[0].Placements)
	case 3:
		again.Plan = first.Plan.Clone()
		again.Plan.Sheets[0].Placements[0].Pinned = true
		return soakKept(algorithm, again, settings, again.Plan.Sheets[0].Placements[:1])
	}
	return nil
}

func soakKept(algorithm engine.Algorithm, job *model.Job, settings engine.Settings, kept []model.Placement) error {
	result, err := soundResult(algorithm, job, settings)
	if err != nil {
		return fmt.Errorf("round kept pieces: %w", err)
	}
	for _, at := range kept {
		if result != nil && !slices.ContainsFunc(result.Plan.Sheets, func(l model.Layout) bool { return slices.Contains(l.Placements, at) }) {
			return fmt.Errorf("%s was pinned or locked, and moved", at.Piece)
		}
	}
	return nil
}

// soundResult returns neither a result nor an error for a proper refusal.
func soundResult(algorithm engine.Algorithm, job *model.Job, settings engine.Settings) (*engine.Result, error) {
	goroutines := runtime.NumGoroutine()
	watchdog := time.AfterFunc(hangAfter, func() { panic(fmt.Sprintf("this run hangs: %+v", settings)) })
	result, err := engine.Solve(context.Background(), job, settings, engine.Observer{})
	watchdog.Stop()
	for began := time.Now(); runtime.NumGoroutine() > goroutines; time.Sleep(time.Millisecond) {
		if time.Since(began) > hangAfter/10 {
			return nil, fmt.Errorf("%d goroutines leaked", runtime.NumGoroutine()-goroutines)
		}
	}
	if refusal := algorithm.Accepts(job); refusal != nil {
		if err == nil || err.Error() != refusal.Error() {
			return nil, fmt.Errorf("got %v in place of the refusal %q", err, refusal)
		}
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if err := unsound(job, result); err != nil {
		return nil, err
	}
	return result, nil
}

func unsound(job *model.Job, result *engine.Result) error {
	if faults := check.Plan(job, result.Plan); faults != nil {
		return fmt.Errorf("invalid plan: %v", faults[0])
	}
	if f := result.Figures; f.Unplaced == 0 && f.Sheets < result.LowerBound {
		return fmt.Errorf("%d sheets beat the lower bound of %d", f.Sheets, result.LowerBound)
	}
	listed := 0
	for _, left := range result.Plan.Unplaced {
		listed += left.Quantity
		if left.Reason == "" || plainlyFits(job, job.Pieces[job.PieceIndex()[left.Piece]]) {
			return fmt.Errorf("%s is left out for no good reason: %q", left.Piece, left.Reason)
		}
	}
	if listed != result.Figures.Unplaced {
		return fmt.Errorf("%d pieces are unplaced and %d listed", result.Figures.Unplaced, listed)
	}
	return nil
}

// plainlyFits reports whether a piece could have had a fresh sheet to itself.
// A stack's piece may be held back by the one before it, so it is not judged.
func plainlyFits(job *model.Job, piece model.Piece) bool {
	angles := piece.Rotations
	if len(angles) == 0 {
		angles = []float64{0, 90}
	}
	for _, sheet := range job.Sheets {
		corner := sheet.Shape.Bounds().Grow(-job.Rules.Margin).Min
		for _, angle := range angles {
			move := corner.Sub(piece.Shape.Placed(geom.Pose{Rotation: angle}).Bounds().Min)
			alone := model.Layout{Sheet: sheet.ID, Placements: []model.Placement{
				{Piece: piece.ID, Pose: geom.Pose{X: move.X, Y: move.Y, Rotation: angle}}}}
			if piece.Stack == 0 && sheet.Quantity == nil && sheet.Shape.IsRectangle() && check.Layout(job, alone) == nil {
				return true
			}
		}
	}
	return false
}
