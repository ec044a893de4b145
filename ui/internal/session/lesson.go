package session

import (
	"time"

	"nestwright/app"
	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
)

// stepsKept is how far back a lesson can be stepped.
const stepsKept = 500

// Lesson runs the chosen algorithm one decision at a time. It leaves the
// document alone.
type Lesson struct {
	// Steps are the latest decisions, after Dropped earlier ones. At indexes
	// the one shown; it is len(Steps) when the result is.
	Steps       []model.Step
	Dropped, At int
	Playing     bool
	// Speed is in steps a second.
	Speed  float64
	Result *engine.Result

	s   *Session
	run *app.Run
	// waiting says that the engine stands at the last step.
	waiting, finishing bool
	latest             *model.Plan
	// beat tells the timer that is due from those that were overtaken.
	beat int
}

// Running reports whether the algorithm has begun and not ended.
func (l *Lesson) Running() bool { return l.run != nil }

// Finishing reports whether the algorithm is running to its end without steps.
func (l *Lesson) Finishing() bool { return l.finishing }

// Step returns the decision shown, or nil.
func (l *Lesson) Step() *model.Step {
	if l.At < len(l.Steps) {
		return &l.Steps[l.At]
	}
	return nil
}

// Plan returns the plan that goes with what is shown. It may be nil.
func (l *Lesson) Plan() *model.Plan {
	if step := l.Step(); step != nil {
		return step.Plan
	}
	return l.latest
}

// Job returns the job with that plan.
func (l *Lesson) Job() *model.Job { return edit.WithPlan(l.s.Job(), l.Plan()) }

// Ended reports whether nothing comes after what is shown.
func (l *Lesson) Ended() bool { return l.Result != nil && l.At == len(l.Steps) }

// Reset abandons the lesson.
func (l *Lesson) Reset() {
	if l.run != nil {
		l.run.Stop()
	}
	*l = Lesson{s: l.s, Speed: l.Speed, beat: l.beat + 1}
	l.s.Notify(LessonChanged)
}

// Play goes on by itself, at the lesson's speed.
func (l *Lesson) Play() {
	if l.Ended() {
		l.Reset()
	}
	l.Playing = true
	l.advance()
}

// Pause stays on the step shown.
func (l *Lesson) Pause() {
	l.Playing = false
	l.show(l.At)
}

// Next pauses on the next step.
func (l *Lesson) Next() {
	l.Playing = false
	l.advance()
}

// GoTo pauses on a step that has been taken.
func (l *Lesson) GoTo(step int) {
	l.Playing = false
	l.show(max(0, step))
}

// Finish lets the algorithm run to its end.
func (l *Lesson) Finish() {
	if l.Playing = false; l.run == nil && l.Result == nil {
		l.start()
	}
	if l.run != nil {
		l.finishing, l.waiting = true, false
		l.run.Finish()
	}
	l.show(len(l.Steps))
}

func (l *Lesson) advance() {
	switch {
	case l.At+1 < len(l.Steps) || l.Result != nil:
		l.show(min(l.At+1, len(l.Steps)))
		return
	case l.run == nil:
		l.start()
	case l.waiting:
		l.waiting = false
		l.run.Advance()
	}
	l.s.Notify(LessonChanged)
}

func (l *Lesson) show(at int) {
	l.At, l.beat = at, l.beat+1
	if l.Playing = l.Playing && !l.Ended(); l.Playing {
		beat := l.beat
		time.AfterFunc(time.Duration(float64(time.Second)/l.Speed), func() {
			l.s.Post(func() {
				if l.beat == beat {
					l.advance()
				}
			})
		})
	}
	l.s.Notify(LessonChanged)
}

func (l *Lesson) start() {
	if !l.s.ready() {
		l.Playing = false
		return
	}
	settings := l.s.Settings
	settings.Threads, settings.Continue = 1, false // one line of thought to follow
	var run *app.Run
	run = app.Start(l.s.Job(), settings, app.Watcher{
		Post: l.s.Post,
		Step: func(step model.Step) {
			if l.run == run && !l.finishing {
				l.took(step)
			}
		},
		Progress: func(progress engine.Progress) {
			if l.run == run && l.Step() == nil {
				l.latest = progress.Plan
				l.s.Notify(LessonChanged)
			}
		},
		Done: func(result *engine.Result, err error) {
			if l.run == run {
				l.ended(result, err)
			}
		},
	})
	l.run = run
}

func (l *Lesson) took(step model.Step) {
	if step.Plan == nil {
		step.Plan = l.latest
	}
	if len(l.Steps) == stepsKept {
		l.Steps, l.Dropped = l.Steps[1:], l.Dropped+1
	}
	l.Steps, l.latest, l.waiting = append(l.Steps, step), step.Plan, true
	l.show(len(l.Steps) - 1)
}

func (l *Lesson) ended(result *engine.Result, err error) {
	if err != nil {
		l.Reset()
		l.s.Fail(i18n.T("The job could not be nested"), err)
		return
	}
	l.run, l.finishing, l.Result, l.latest = nil, false, result, result.Plan
	l.show(len(l.Steps))
}
