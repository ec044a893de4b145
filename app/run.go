package app

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"nestwright/engine"
	"nestwright/engine/model"
)

const betweenPictures = 40 * time.Millisecond

// Watcher follows a run from the goroutine that owns the document.
type Watcher struct {
	// Post queues a function for that goroutine. The others are called through it.
	Post func(func())
	// Progress gets the newest picture; those that it was too slow for are dropped.
	Progress func(engine.Progress)
	// Step, if set, gets each decision. The run waits there until Advance.
	Step func(model.Step)
	// Done is called once, last.
	Done func(*engine.Result, error)
}

// Run is the engine at work on another goroutine.
type Run struct {
	cancel  context.CancelFunc
	advance chan struct{}
	skip    atomic.Bool
	// waited is the time spent standing at steps, which is not the algorithm's.
	waited atomic.Int64
	// done belongs to the watcher's goroutine.
	done bool
}

// Start nests a job, which must not change meanwhile. A panic in the engine
// ends the run with an error.
func Start(job *model.Job, settings engine.Settings, watcher Watcher) *Run {
	ctx, cancel := context.WithCancel(context.Background())
	run := &Run{cancel: cancel, advance: make(chan struct{}, 1)}
	observer := engine.Observer{Progress: run.newestOnly(watcher)}
	if watcher.Step != nil {
		observer.Step = func(step model.Step) { run.wait(ctx, watcher, step) }
	}
	go func() {
		var result *engine.Result
		var err error
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("the engine failed: %v", cause)
			}
			cancel()
			watcher.Post(func() {
				run.done = true
				watcher.Done(result, err)
			})
		}()
		if result, err = engine.Solve(ctx, job, settings, observer); err == nil {
			result.Elapsed -= time.Duration(run.waited.Load())
		}
	}()
	return run
}

// newestOnly keeps at most one picture waiting, and leaves the cores to the
// engine between two.
func (r *Run) newestOnly(watcher Watcher) func(engine.Progress) {
	if watcher.Progress == nil {
		return nil
	}
	var newest atomic.Pointer[engine.Progress]
	show := func() {
		if progress := newest.Swap(nil); !r.done {
			watcher.Progress(*progress)
		}
	}
	return func(progress engine.Progress) {
		if newest.Swap(&progress) == nil {
			time.AfterFunc(betweenPictures, func() { watcher.Post(show) })
		}
	}
}

func (r *Run) wait(ctx context.Context, watcher Watcher, step model.Step) {
	if r.skip.Load() || ctx.Err() != nil {
		return
	}
	began := time.Now()
	watcher.Post(func() { watcher.Step(step) })
	select {
	case <-r.advance:
	case <-ctx.Done():
	}
	r.waited.Add(int64(time.Since(began)))
}

// Advance lets the run go on to its next step.
func (r *Run) Advance() {
	select {
	case r.advance <- struct{}{}:
	default:
	}
}

// Finish lets the run go to its end without reporting more steps.
func (r *Run) Finish() {
	r.skip.Store(true)
	r.Advance()
}

// Stop ends the search. Done still gets the best plan so far.
func (r *Run) Stop() { r.cancel() }
