package app

import (
	"math"
	"testing"
	"testing/synctest"

	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func TestARunWaitsAtEachStepAndCanBeStoppedThere(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		posted, steps := make(chan func(), 100), 0
		var result *engine.Result
		run := Start(testjobs.Facade(6, 1), engine.Settings{Algorithm: "first-fit", Iterations: math.MaxInt32, Threads: 1}, Watcher{
			Post: func(f func()) { posted <- f },
			Step: func(model.Step) { steps++ },
			Done: func(r *engine.Result, err error) { must(t, err); result = r },
		})
		for want := 1; want <= 3; want++ {
			for synctest.Wait(); len(posted) > 0; {
				(<-posted)()
			}
			if steps != want {
				t.Fatalf("%d steps were taken, want %d", steps, want)
			}
			if want < 3 {
				run.Advance()
			}
		}
		for run.Stop(); result == nil; {
			(<-posted)()
		}
		if !result.Cancelled || steps != 3 {
			t.Errorf("after %d steps, Cancelled is %v", steps, result.Cancelled)
		}
	})
}

func TestAPanicInTheEngineEndsAsAnError(t *testing.T) {
	posted, failed := make(chan func()), false
	Start(nil, engine.Settings{}, Watcher{Post: func(f func()) { posted <- f }, Done: func(_ *engine.Result, err error) { failed = err != nil }})
	if (<-posted)(); !failed {
		t.Error("no error")
	}
}
