// Package engine nests jobs. Solve runs one of the Algorithms on a
// [model.Job] and returns a plan that has passed package check.
package engine

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"time"

	"nestwright/engine/check"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// maxThreads keeps a mistyped count from exhausting memory.
const maxThreads = 256

// Solve nests the job, which it does not change. Pieces that cannot be placed
// are listed in the plan with the reason. Cancelling ctx ends the search and
// returns the best plan so far, not an error. A panic in an algorithm comes
// back as an error.
func Solve(ctx context.Context, job *model.Job, settings Settings, observer Observer) (*Result, error) {
	began := time.Now()
	algorithm, options, err := settings.resolve()
	if err != nil {
		return nil, err
	}
	if err := admit(job, algorithm); err != nil {
		return nil, err
	}
	work, err := divide(job, settings.Continue)
	if err != nil {
		return nil, err
	}
	bound := strongest(LowerBounds(job))
	// Checking the plan takes about as long as checking the job did.
	limit := cmp.Or(settings.Time, DefaultTime)
	config := search.Config{
		Job: work.rest, Locked: work.kept, Whole: job,
		Time:       max(limit/2, limit-2*time.Since(began)),
		Iterations: settings.Iterations, Seed: settings.Seed, Options: options,
		Threads: min(maxThreads, cmp.Or(settings.Threads, runtime.GOMAXPROCS(0))),
	}
	work.watch(&config, observer, bound, began)
	run := search.NewRun(ctx, config)
	if len(work.kept) == 0 {
		run.Prove(bound)
	}
	found, err := nest(algorithm, run)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", algorithm.Name, err)
	}

	result := &Result{Plan: work.join(found), LowerBound: bound, Cancelled: ctx.Err() != nil}
	result.Figures = model.Measure(job, result.Plan)
	if start := work.join(work.rest.Plan); settings.Continue && !result.Figures.Better(model.Measure(job, start)) {
		result.Plan, result.Figures = start, model.Measure(job, start)
	}
	annotate(job, result.Plan, cmp.Or(stopReason(result.Cancelled), noPlaceFound))
	if faults := check.Plan(job, result.Plan); len(faults) > 0 {
		return nil, fmt.Errorf("%s made an invalid plan, which was withheld: %v", algorithm.Name, faults[0])
	}
	notes, proved := run.Findings()
	if len(work.kept) == 0 && !search.Pins.AskedBy(work.rest) {
		result.LowerBound = max(bound, proved)
	}
	result.Notes = append(work.notes, notes...)
	result.Proven = result.Figures.Unplaced == 0 && result.Figures.Sheets <= result.LowerBound
	result.Elapsed = time.Since(began)
	return result, nil
}

func admit(job *model.Job, algorithm Algorithm) error {
	if err := job.Nestable(); err != nil {
		return err
	}
	return algorithm.Accepts(job)
}

func nest(algorithm Algorithm, run *search.Run) (plan *model.Plan, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())
		}
	}()
	if len(run.Job.Pieces) == 0 || len(run.Job.Sheets) == 0 {
		return run.Job.Plan, nil
	}
	return algorithm.entry.Nest(run)
}

// watch shows the observer whole plans, kept sheets included.
func (d *division) watch(config *search.Config, observer Observer, bound int, began time.Time) {
	if observer.Progress != nil {
		config.OnPlan = func(plan *model.Plan) {
			plan = d.join(plan)
			observer.Progress(Progress{plan, model.Measure(d.job, plan), bound, time.Since(began)})
		}
	}
	if observer.Step != nil {
		config.OnStep = func(step model.Step) {
			if step.Plan != nil && len(d.kept) > 0 {
				step.Plan.Sheets = append(step.Plan.Sheets, (&model.Plan{Sheets: d.kept}).Clone().Sheets...)
			}
			observer.Step(step)
		}
	}
}
