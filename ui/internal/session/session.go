// Package session is the state of one window: its document, what is chosen in
// it, and the work under way. Panels change it and listen to it. It is used
// from the window's goroutine; others cross to it through Post.
package session

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"

	"nestwright/app"
	"nestwright/canvasview"
	"nestwright/engine"
	"nestwright/engine/check"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
)

// Mode is a page of the window.
type Mode int

// The modes. Welcome is that of a window without a job.
const (
	Welcome Mode = iota
	Plan
	Review
	Teach
	Compare
)

// Change is a set of the things that listeners can wait for.
type Change uint

// The things that change.
const (
	OpenChanged      Change = 1 << iota // another document
	JobChanged                          // an edit
	SelectionChanged                    // pieces, the current sheet or the tool
	ViewChanged                         // the mode or a preference
	BusyChanged                         // work began or ended
	ProgressChanged                     // a new picture of a run, or new bounds
	ClockChanged                        // a run's time went on
	SettingsChanged                     // the algorithm or its settings
	StatusChanged
	LessonChanged
	ContestChanged
	Everything = ^Change(0)
)

// Session is the state of one window.
type Session struct {
	Window fyne.Window
	// Post queues a function for the window's goroutine.
	Post     func(func())
	Prefs    Preferences
	Autosave *app.Autosave
	Document *app.Document
	Mode     Mode
	// View is the current page's view of sheets, if it has one.
	View *canvasview.Sheets
	// Search is the current page's box for finding a label, if it has one.
	Search fyne.Focusable

	Selection
	Tool   canvasview.Tool
	Faults []check.Fault
	// Status is the last thing done, and Hint what is under the pointer.
	Status, Hint string

	Settings engine.Settings
	Nesting
	Lesson  Lesson
	Contest Contest

	store     fyne.Preferences
	listeners []listener
	// judged is the job that Faults, Figures and Bounds were last found for.
	judged *model.Job
}

type listener struct {
	// only is the mode in which it listens, or nil for all.
	only   *Mode
	to     Change
	notify func(Change)
}

// New returns a session without a job, which keeps its drafts in a folder.
func New(window fyne.Window, store fyne.Preferences, post func(func()), drafts string) *Session {
	s := &Session{Window: window, Post: post, store: store, Prefs: loadPreferences(store), Document: app.NewDocument(&model.Job{}, "")}
	s.Lesson, s.Contest = Lesson{s: s, Speed: 2}, Contest{s: s}
	s.Settings.Time = s.Prefs.Time
	s.Autosave = app.StartAutosave(drafts, func(err error) {
		post(func() { s.Fail(i18n.T("Unsaved work cannot be protected"), err) })
	})
	return s
}

// Listen calls notify after any of some changes.
func (s *Session) Listen(to Change, notify func(Change)) {
	s.listeners = append(s.listeners, listener{nil, to, notify})
}

// ListenIn is Listen for a page: it is quiet in other modes, and told that
// everything has changed when its own begins.
func (s *Session) ListenIn(mode Mode, to Change, notify func(Change)) {
	s.listeners = append(s.listeners, listener{&mode, to, notify})
}

// Forget drops every listener, before the window is built anew.
func (s *Session) Forget() { s.listeners, s.View = nil, nil }

// Notify tells the listeners of a change.
func (s *Session) Notify(change Change) {
	// The list may grow meanwhile, as a page is built on first sight.
	for i := 0; i < len(s.listeners); i++ {
		if l := s.listeners[i]; l.to&change != 0 && (l.only == nil || *l.only == s.Mode) {
			l.notify(change)
		}
	}
}

// Job returns the document's job, which must not be changed.
func (s *Session) Job() *model.Job { return s.Document.Job() }

// Units names the job's unit.
func (s *Session) Units() string { return string(s.Job().Units) }

// Sheets returns the sheets of the job's plan.
func (s *Session) Sheets() []model.Layout {
	if plan := s.Job().Plan; plan != nil {
		return plan.Sheets
	}
	return nil
}

// SetMode turns to another page.
func (s *Session) SetMode(mode Mode) {
	s.Lesson.Pause()
	s.Mode, s.Tool, s.Hint = mode, canvasview.Select, ""
	if mode == Review {
		s.Sheet = max(0, s.Sheet)
	}
	s.Notify(Everything &^ OpenChanged)
}

// Open replaces the document. No work may be under way.
func (s *Session) Open(document *app.Document, mode Mode) {
	s.Document, s.Selection, s.Nesting = document, Selection{Sheet: edit.Tray}, Nesting{}
	s.Settings.Algorithm, s.Settings.Options, s.Settings.Continue = "", nil, false
	s.Mode, s.Tool, s.Status, s.Hint, s.judged = mode, canvasview.Select, "", "", nil
	s.judge()
	s.Notify(Everything)
}

// Edit changes the job in one step that can be undone.
func (s *Session) Edit(name string, change func(*model.Job) error) error {
	return s.Apply(app.Edit{Name: name, Change: change})
}

// Apply is Edit with all of an edit's options.
func (s *Session) Apply(step app.Edit) error {
	if s.Busy() {
		return errors.New(i18n.T("Stop the nesting first."))
	}
	before := s.Job().Plan
	if err := s.Document.Apply(step); err != nil {
		return err
	}
	s.edited(before)
	return nil
}

// Undo takes back the last edit.
func (s *Session) Undo() {
	name, _ := s.Document.History()
	s.travel(s.Document.Undo, i18n.T("Undone: %s", i18n.Text(name)))
}

// Redo makes the last undone edit again.
func (s *Session) Redo() {
	_, name := s.Document.History()
	s.travel(s.Document.Redo, i18n.T("Redone: %s", i18n.Text(name)))
}

func (s *Session) travel(move func(), status string) {
	before := s.Job().Plan
	move()
	s.edited(before)
	s.Say(status)
}

func (s *Session) edited(before *model.Plan) {
	s.follow(before, s.Job())
	s.judge()
	s.Notify(JobChanged | SelectionChanged | ProgressChanged)
}

// Protect hands the unsaved work, a run's plan so far included, to the autosave.
func (s *Session) Protect() {
	if s.Document.Unsaved() || s.Live != nil {
		s.Autosave.Keep(s.Shown(), s.Document.Path())
	} else {
		s.Autosave.Keep(nil, "")
	}
}

// Say puts a line in the status bar.
func (s *Session) Say(status string) {
	s.Status, s.Hint = status, ""
	s.Notify(StatusChanged)
}

// SetHint says what is under the pointer.
func (s *Session) SetHint(hint string) {
	if hint != s.Hint {
		s.Hint = hint
		s.Notify(StatusChanged)
	}
}

// Try puts a refusal in the status bar, where it does not break a flow of edits.
func (s *Session) Try(err error) {
	if err != nil {
		s.Say(i18n.Text(err.Error()))
	}
}

// Fail shows an error in a dialog.
func (s *Session) Fail(title string, err error) {
	kit.Tell(s.Window.Canvas(), title, Explain(err))
}

// Background does slow work on another goroutine, then passes its error, or
// its panic, to done on the window's.
func (s *Session) Background(work func() error, done func(error)) {
	go func() {
		var err error
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("internal error: %v", cause)
			}
			s.Post(func() { done(err) })
		}()
		err = work()
	}()
}

// Close ends all work. A draft stays behind only if unsaved work is still protected.
func (s *Session) Close() error {
	s.Stop()
	s.Lesson.Reset()
	s.Contest.Reset()
	return s.Autosave.Close()
}
