package search

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"nestwright/engine/model"
)

// Config is what a run starts from.
type Config struct {
	// Job is valid, read-only and without its locked sheets and their pieces.
	// Every Quantity is at least 1. Job.Plan is nil, or a valid plan, perhaps
	// partial, to go on from: its pinned placements must stay where they are.
	Job *model.Job
	// Locked are the sheets taken out of Job, which are cut before the plan's.
	// Whole is the job that they belong to. Only stack order needs them.
	Locked []model.Layout
	Whole  *model.Job
	// Time limits the run unless Iterations does. With Iterations set, the
	// result must not depend on the clock or on how goroutines are scheduled.
	Time       time.Duration
	Iterations int
	Seed       uint64
	Threads    int
	// Options holds a checked value for each of the algorithm's settings.
	Options []Option
	// OnPlan and OnStep may be nil.
	OnPlan func(*model.Plan)
	OnStep func(model.Step)
}

// Option is the value given to a Setting.
type Option struct{ Key, Value string }

// Run is one execution of an algorithm. Its methods are safe for concurrent use.
type Run struct {
	Config
	cancel <-chan struct{}
	began  time.Time
	paused atomic.Int64

	mu        sync.Mutex
	nextShow  time.Time
	notes     []model.Message
	minSheets int
}

// NewRun starts the clock.
func NewRun(ctx context.Context, config Config) *Run {
	config.Threads = max(1, config.Threads)
	return &Run{Config: config, cancel: ctx.Done(), began: time.Now()}
}

// Cancelled reports whether the caller wants the result now.
func (r *Run) Cancelled() bool {
	select {
	case <-r.cancel:
		return true
	default:
		return false
	}
}

// Elapsed is the time so far, less what the observer of steps has taken.
func (r *Run) Elapsed() time.Duration {
	return time.Since(r.began) - time.Duration(r.paused.Load())
}

// Stopped reports whether the run is cancelled or out of time.
func (r *Run) Stopped() bool { return r.Spent(0) >= 1 }

// Spent is the share of the budget that is gone after the given number of
// iterations, by work or by the clock. It is 1 or more when the search must end.
func (r *Run) Spent(iterations int) float64 {
	switch {
	case r.Cancelled():
		return 1
	case r.Iterations > 0:
		return float64(iterations) / float64(r.Iterations)
	}
	return float64(r.Elapsed()+1) / float64(r.Time+1)
}

// Rand returns the seed's random source for one stream, such as a worker.
func (r *Run) Rand(stream int) *rand.Rand {
	return rand.New(rand.NewPCG(r.Seed, uint64(stream)))
}

// Choice returns a setting's value.
func (r *Run) Choice(key string) string {
	for _, option := range r.Options {
		if option.Key == key {
			return option.Value
		}
	}
	return ""
}

// Number returns a numeric setting's value.
func (r *Run) Number(key string) float64 {
	value, _ := strconv.ParseFloat(r.Choice(key), 64) // checked before the run
	return value
}

// Show offers the work so far to whoever watches: a growing first plan, then
// each better one. snapshot is called only when a picture is due.
func (r *Run) Show(snapshot func() *model.Plan) {
	if r.OnPlan == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	began := time.Now()
	if began.Before(r.nextShow) {
		return
	}
	r.OnPlan(snapshot())
	// Large plans are shown less often, so watching costs a twentieth at most.
	r.nextShow = time.Now().Add(max(15*time.Millisecond, 20*time.Since(began)))
}

// Tracing reports whether anyone listens to steps. Build none otherwise.
func (r *Run) Tracing() bool { return r.OnStep != nil }

// Step reports a decision and waits for the observer, with the clock stopped.
func (r *Run) Step(step model.Step) {
	if r.OnStep == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	began := time.Now()
	r.OnStep(step)
	r.paused.Add(int64(time.Since(began)))
}

// Note tells the user something about the result, such as a corner cut. Only
// the first note of each format is kept.
func (r *Run) Note(note model.Message) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !slices.ContainsFunc(r.notes, func(m model.Message) bool { return m.Format == note.Format }) {
		r.notes = append(r.notes, note)
	}
}

// Prove records that no complete plan of Job has fewer sheets.
func (r *Run) Prove(sheets int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.minSheets = max(r.minSheets, sheets)
}

// Findings returns the notes and the best bound proved.
func (r *Run) Findings() (notes []model.Message, minSheets int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.notes), r.minSheets
}
