package engine

import (
	"time"

	"nestwright/engine/model"
)

// DefaultTime limits a run that is given neither a time nor a work limit.
const DefaultTime = 10 * time.Second

// Settings choose an algorithm and limit its run. The zero value runs auto
// for DefaultTime on every core.
type Settings struct {
	Algorithm string
	// Options are the algorithm's own settings.
	Options []Option
	Time    time.Duration
	// Iterations is a work limit in place of the clock: the same seed, limit
	// and thread count give the same plan.
	Iterations int
	Seed       uint64
	Threads    int
	// Continue starts from the job's plan and never returns a worse one.
	// Locked sheets and pinned pieces are kept with or without it.
	Continue bool
}

// Option gives a value to one of an algorithm's settings.
type Option struct{ Key, Value string }

// Observer watches a run. Its functions may be nil. They are called one at a
// time from the engine's goroutines, and may keep what they are given.
type Observer struct {
	// Progress receives the first plan as it grows, then better ones.
	Progress func(Progress)
	// Step receives each decision of a paper's algorithm. The run, and its
	// clock, wait until it returns.
	Step func(model.Step)
}

// Progress is a picture of a run. Its plan may be partial and is not checked.
type Progress struct {
	Plan       *model.Plan
	Figures    model.Figures
	LowerBound int
	Elapsed    time.Duration
}

// Result is a checked plan and what is known about it.
type Result struct {
	Plan    *model.Plan
	Figures model.Figures
	// LowerBound is a sheet count that no complete plan can go below.
	LowerBound int
	// Proven says that the plan is complete and its sheet count is the least.
	Proven bool
	// Cancelled says that the context ended the run.
	Cancelled bool
	Elapsed   time.Duration
	// Notes are remarks for the user, such as a corner that had to be cut.
	Notes []model.Message
}
