package engine_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"
	"time"

	"nestwright/engine"
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func TestUnplacedPiecesSayWhyWhileTheRestIsNested(t *testing.T) {
	job := krion(model.Piece{Shape: rectangle(3670, 700)}, model.Piece{Shape: rectangle(900, 760)},
		model.Piece{Shape: rectangle(10, 10), Material: "oak"}, model.Piece{Shape: rectangle(3000, 700), Quantity: 3})
	job.Sheets[0].Material, job.Sheets[0].Quantity = "krion", new(2)
	want := []model.Unplaced{
		{Piece: "p1", Quantity: 1, Reason: "3670 mm long; 3656 mm usable after the margin"},
		{Piece: "p2", Quantity: 1, Reason: "760 mm wide; 740 mm usable after the margin"},
		{Piece: "p3", Quantity: 1, Reason: "no sheet is of its material, oak"},
		{Piece: "p4", Quantity: 1, Reason: "the stock that it fits has run out"},
	}
	if result := solve(t, job, 5); !slices.Equal(result.Plan.Unplaced, want) || result.Figures.Placed != 2 || result.Proven {
		t.Errorf("got %+v", result.Plan.Unplaced)
	}
}

func TestWrongSettingsAreNamed(t *testing.T) {
	for _, settings := range []engine.Settings{
		{Algorithm: "magic"}, {Time: -time.Second},
		{Options: []engine.Option{{Key: "fill", Value: "1/3"}}},
		{Algorithm: "djd", Options: []engine.Option{{Key: "fill", Value: "9"}}},
		{Algorithm: "order-rastar", Options: []engine.Option{{Key: "t", Value: "soon"}}},
	} {
		if _, wrong := errors.AsType[*engine.SettingsError](settings.Check()); !wrong {
			t.Errorf("%+v was accepted", settings)
		}
	}
}

func TestLockedSheetsAndPinsStayWhileTheRestImproves(t *testing.T) {
	job := testjobs.Facade(60, 3)
	first := solve(t, job, 1)
	job.Plan = first.Plan
	job.Plan.Sheets[2].Locked, job.Plan.Sheets[4].Placements[0].Pinned = true, true
	result, err := engine.Solve(context.Background(), job, engine.Settings{Iterations: 60, Threads: 1, Continue: true}, engine.Observer{})
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(result.Plan.Sheets[2], job.Plan.Sheets[2]) {
		t.Error("the locked sheet changed, or lost its number")
	}
	if !slices.ContainsFunc(result.Plan.Sheets, func(l model.Layout) bool { return slices.Contains(l.Placements, job.Plan.Sheets[4].Placements[0]) }) {
		t.Error("the pinned piece moved")
	}
	if !result.Figures.Better(first.Figures) {
		t.Errorf("no gain on %+v", first.Figures)
	}
}

// cancelWhenComplete runs auto without a time limit to speak of, cancels it a
// while after its first complete plan, and times the stop.
func cancelWhenComplete(t testing.TB, job *model.Job, after time.Duration) (*engine.Result, time.Duration) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	cancelled, armed := make(chan time.Time, 1), false
	result, err := engine.Solve(ctx, job, engine.Settings{Time: time.Minute}, engine.Observer{Progress: func(p engine.Progress) {
		if p.Figures.Unplaced == 0 && !armed {
			armed = true
			time.AfterFunc(after, func() {
				cancelled <- time.Now()
				cancel()
			})
		}
	}})
	if err != nil || !armed {
		t.Fatalf("no complete plan was shown (%v)", err)
	}
	return result, time.Since(<-cancelled)
}

func TestCancellingKeepsThePlanSoFar(t *testing.T) {
	if result, _ := cancelWhenComplete(t, testjobs.Facade(60, 1), 0); !result.Cancelled || result.Figures.Unplaced > 0 {
		t.Errorf("got %+v", result.Figures)
	}
}

func BenchmarkCancel(b *testing.B) {
	for name, job := range map[string]*model.Job{"facade500": testjobs.Facade(500, 1), "facade5000": testjobs.Facade(5000, 1), "copies10000": manyCopies()} {
		b.Run(name, func(b *testing.B) {
			var worst time.Duration
			for k := 0; b.Loop(); k++ {
				_, took := cancelWhenComplete(b, job, time.Duration(k%8)*250*time.Millisecond)
				worst = max(worst, took)
			}
			b.ReportMetric(float64(worst.Milliseconds()), "worst-ms")
		})
	}
}

func TestSettleAndCompactAHandMadeLayout(t *testing.T) {
	job := krion(model.Piece{Shape: rectangle(1000, 700), Quantity: 2}, model.Piece{Shape: rectangle(500, 300)})
	given := model.Layout{Sheet: "sheet", Placements: []model.Placement{
		{Piece: "p1", Pose: geom.Pose{X: 600, Y: 20}},
		{Piece: "p2", Pose: geom.Pose{X: 2900, Y: 200}},
		{Piece: "p1", Pose: geom.Pose{X: 1580, Y: 20}, Pinned: true},
	}}
	settled, ok := engine.Settle(context.Background(), job, given)
	if !ok || len(check.Layout(job, settled)) > 0 || settled.Placements[2] != given.Placements[2] {
		t.Fatalf("settled %v: %+v", ok, settled)
	}
	if x := settled.Placements[0].X; x < 560 || x > 574.001 {
		t.Errorf("the first piece went to x = %g; 574 was enough", x)
	}
	compact, ok := engine.Compact(context.Background(), job, given)
	if f := model.Measure(job, &model.Plan{Sheets: []model.Layout{compact}}); !ok || f.K > 2580.001/3666 {
		t.Errorf("compacted %v to a share of %g; nothing need pass the pinned piece", ok, f.K)
	}
	given.Placements = slices.Repeat(given.Placements[:1], 4)
	if same, ok := engine.Settle(context.Background(), job, given); ok || !reflect.DeepEqual(same, given) {
		t.Error("four pieces that cannot fit were settled")
	}
}
