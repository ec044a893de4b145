package session

import (
	"errors"
	"slices"
	"time"

	"nestwright/app"
	"nestwright/engine"
	"nestwright/engine/check"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
)

// clockTick is how often a run's time is shown.
const clockTick = 250 * time.Millisecond

// Nesting is the work under way, and what is known of the plan shown.
type Nesting struct {
	// Live is the job with the running engine's plan, or nil.
	Live    *model.Job
	Figures model.Figures
	Bounds  []engine.Bound
	// Trace holds the complete plans of the last run, and Notes its remarks.
	Trace   []Sample
	Notes   []model.Message
	Elapsed time.Duration

	// proved is the bound that the last run ended with.
	proved int
	// traced is how many pieces the plans of Trace place.
	traced int
	stop   func()
	after  []func()
}

// Sample is one point of a run's progress.
type Sample struct {
	At      time.Duration
	K, Cost float64
}

// Busy reports whether the engine is working on the document.
func (n *Nesting) Busy() bool { return n.stop != nil }

// LowerBound is the strongest bound known on the number of sheets.
func (n *Nesting) LowerBound() int {
	bound := n.proved
	for _, b := range n.Bounds {
		bound = max(bound, b.Sheets)
	}
	return bound
}

// Stop ends the work under way, which keeps its best result.
func (n *Nesting) Stop() {
	if n.Busy() {
		n.stop()
	}
}

// WhenIdle stops any work, and goes on once its result is in.
func (n *Nesting) WhenIdle(then func()) {
	if !n.Busy() {
		then()
		return
	}
	n.after = append(n.after, then)
	n.stop()
}

// Shown returns the job with the plan to show.
func (s *Session) Shown() *model.Job {
	if s.Live != nil {
		return s.Live
	}
	return s.Job()
}

func (s *Session) begin(stop func(), status string) {
	s.stop, s.Status, s.Hint = stop, status, ""
	s.Notify(BusyChanged | StatusChanged | ProgressChanged)
}

// end closes the work. conclude may edit the document.
func (s *Session) end(conclude func()) {
	waiting := s.after
	s.stop, s.after, s.Live, s.Status = nil, nil, nil, ""
	conclude()
	s.Figures = model.Measure(s.Job(), s.Job().Plan)
	s.Protect()
	s.Notify(BusyChanged | StatusChanged | ProgressChanged)
	for _, then := range waiting {
		then()
	}
}

// Algorithm returns the one that is chosen.
func (s *Session) Algorithm() engine.Algorithm {
	list := engine.Algorithms()
	return list[max(0, slices.IndexFunc(list, func(a engine.Algorithm) bool { return a.Name == s.Settings.Algorithm }))]
}

// SetAlgorithm chooses an algorithm, with its usual settings.
func (s *Session) SetAlgorithm(name string) {
	s.Settings.Algorithm, s.Settings.Options = name, nil
	s.Notify(SettingsChanged)
}

// ready reports whether the job can be nested, and if not, tells the user why.
func (s *Session) ready() bool {
	err := s.Job().Nestable()
	switch {
	case errors.Is(err, model.ErrNoPieces):
		err = errors.New(i18n.T("There are no pieces yet. Import a drawing or a list, or add a shape."))
	case errors.Is(err, model.ErrNoStock):
		err = errors.New(i18n.T("There is no stock yet. Add a sheet under Stock."))
	}
	if err != nil {
		s.Fail(i18n.T("The job cannot be nested"), err)
	}
	return err == nil
}

// Nest runs the chosen algorithm, and makes its plan the job's.
func (s *Session) Nest() {
	if s.Busy() || !s.ready() {
		return
	}
	job, began := s.Job(), time.Now()
	s.Live, s.Trace, s.Notes, s.Elapsed = job, nil, nil, 0
	s.Selection = Selection{Sheet: edit.Tray}
	over := false
	run := app.Start(job, s.Settings, app.Watcher{
		Post: s.Post,
		Progress: func(progress engine.Progress) {
			s.Live, s.Figures = edit.WithPlan(job, progress.Plan), progress.Figures
			s.record(progress.Elapsed, progress.Figures)
			s.Protect()
			s.Notify(ProgressChanged)
		},
		Done: func(result *engine.Result, err error) {
			over = true
			s.end(func() { s.conclude(result, err) })
		},
	})
	var tick func()
	tick = func() {
		if !over {
			s.Elapsed = time.Since(began)
			s.Notify(ClockChanged)
			time.AfterFunc(clockTick, func() { s.Post(tick) })
		}
	}
	s.begin(run.Stop, i18n.T("Nesting…"))
	s.Notify(SelectionChanged)
	tick()
}

// record adds a plan to the trace. A plan that places more begins it anew.
func (s *Session) record(at time.Duration, figures model.Figures) {
	if figures.Placed > s.traced {
		s.Trace = nil
	}
	s.traced, s.Trace = figures.Placed, append(s.Trace, Sample{at, figures.K, figures.Cost})
}

func (s *Session) conclude(result *engine.Result, err error) {
	if err != nil {
		s.Trace = nil
		s.Fail(i18n.T("The job could not be nested"), errors.New(Explain(err)+"\n\n"+i18n.T("The job and its plan are as they were.")))
		return
	}
	s.record(result.Elapsed, result.Figures)
	s.Elapsed = result.Elapsed
	s.Adopt(result)
}

// Adopt makes a result's plan the job's, as one edit.
func (s *Session) Adopt(result *engine.Result) {
	err := s.Apply(app.Edit{Name: i18n.T("Nest"), Annotated: true, Change: func(job *model.Job) error {
		job.Plan = result.Plan
		return nil
	}})
	if err != nil {
		s.Try(err)
		return
	}
	s.proved, s.Notes, s.Selected = result.LowerBound, result.Notes, nil
	s.Notify(ProgressChanged | SelectionChanged)
	s.Say(Outcome(result))
}

// Outcome sums a result up in a line.
func Outcome(result *engine.Result) string {
	figures := result.Figures
	line := i18n.T("%s on %s in %s s.", CountPieces(figures.Placed), CountSheets(figures.Sheets), Seconds(result.Elapsed))
	switch {
	case figures.Unplaced > 0:
		line += " " + i18n.N(figures.Unplaced, "%d piece was left out.", "%d pieces were left out.")
	case result.Proven:
		line += " " + i18n.T("No plan can use fewer sheets.")
	}
	return line
}

// judge brings all that follows from the job up to date.
func (s *Session) judge() {
	job, before := s.Job(), s.judged
	s.judged, s.Faults, s.Figures = job, nil, model.Measure(job, job.Plan)
	if job.Plan != nil {
		s.Faults = check.Plan(job, job.Plan)
	}
	s.Protect()
	if before == nil || !SameTask(before, job) {
		s.Lesson.Reset()
		s.Contest.Reset()
	}
	if before != nil && sameProblem(before, job) {
		return
	}
	if s.Bounds, s.proved = nil, 0; job.Nestable() != nil {
		return
	}
	var bounds []engine.Bound
	s.Background(func() error { bounds = engine.LowerBounds(job); return nil }, func(error) {
		if sameProblem(job, s.Job()) {
			s.Bounds = bounds
			s.Notify(ProgressChanged)
		}
	})
}

func sameProblem(a, b *model.Job) bool { return edit.SameParts(a, b) && a.Rules == b.Rules }

// SameTask reports whether a plan made for one job also suits the other.
func SameTask(a, b *model.Job) bool {
	return sameProblem(a, b) && slices.EqualFunc(kept(a), kept(b), func(x, y model.Layout) bool {
		return x.Done == y.Done && x.Locked == y.Locked && slices.Equal(x.Placements, y.Placements)
	})
}

// kept returns the parts of a plan that nesting leaves alone.
func kept(job *model.Job) []model.Layout {
	cleared := edit.WithPlan(job, job.Plan.Clone())
	if edit.ClearPlan(cleared); cleared.Plan == nil {
		return nil
	}
	return cleared.Plan.Sheets
}
