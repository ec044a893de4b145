package session

import (
	"nestwright/app"
	"nestwright/engine"
	"nestwright/engine/model"
)

// Contest runs several algorithms on the job, one after another so that each
// has the whole machine. It leaves the document alone.
type Contest struct {
	Entries []*Entry

	s   *Session
	run *app.Run
	// stopped keeps the entries that have not begun from beginning.
	stopped bool
}

// Entry is one algorithm's part in a contest.
type Entry struct {
	Algorithm string
	Running   bool
	// Plan and Figures follow the run, and end as the result's.
	Plan    *model.Plan
	Figures model.Figures
	Result  *engine.Result
	Err     error
}

// Running reports whether some algorithm is at work.
func (c *Contest) Running() bool { return c.run != nil }

// Start begins a new contest.
func (c *Contest) Start(algorithms []string) {
	if !c.s.ready() {
		return
	}
	c.Reset()
	for _, name := range algorithms {
		c.Entries = append(c.Entries, &Entry{Algorithm: name})
	}
	c.runEntry(0)
}

func (c *Contest) runEntry(i int) {
	defer c.s.Notify(ContestChanged)
	if c.run = nil; i == len(c.Entries) || c.stopped {
		c.Entries = c.Entries[:i]
		return
	}
	entry, settings := c.Entries[i], c.s.Settings
	if entry.Algorithm != c.s.Algorithm().Name {
		settings.Options = nil
	}
	settings.Algorithm, settings.Continue, entry.Running = entry.Algorithm, false, true
	var run *app.Run
	run = app.Start(c.s.Job(), settings, app.Watcher{
		Post: c.s.Post,
		Progress: func(progress engine.Progress) {
			entry.Plan, entry.Figures = progress.Plan, progress.Figures
			c.s.Notify(ContestChanged)
		},
		Done: func(result *engine.Result, err error) {
			*entry = Entry{Algorithm: entry.Algorithm, Result: result, Err: err}
			if err == nil {
				entry.Plan, entry.Figures = result.Plan, result.Figures
			}
			if c.run == run {
				c.runEntry(i + 1)
			}
		},
	})
	c.run = run
}

// Stop ends the contest, and keeps what the running algorithm has.
func (c *Contest) Stop() {
	if c.run != nil {
		c.stopped = true
		c.run.Stop()
	}
}

// Reset abandons the contest and its results.
func (c *Contest) Reset() {
	c.Stop()
	*c = Contest{s: c.s}
	c.s.Notify(ContestChanged)
}

// Leads reports whether an entry has a result that no other beats.
func (c *Contest) Leads(entry *Entry) bool {
	for _, other := range c.Entries {
		if other.Result != nil && other.Figures.Better(entry.Figures) {
			return false
		}
	}
	return entry.Result != nil
}
