// Package dialogs holds the exchanges that take more than one click: opening,
// importing, saving, exporting, recovering, and the forms for new things.
package dialogs

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"nestwright/app"
	"nestwright/assets"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// Dialogs opens dialogs over a session's window.
type Dialogs struct {
	s       *session.Session
	chooser Chooser
	// choosing says that a file dialog is open. The system's does not block the window.
	choosing bool
}

// New returns the dialogs of a session.
func New(s *session.Session, chooser Chooser) *Dialogs { return &Dialogs{s: s, chooser: chooser} }

func (d *Dialogs) canvas() fyne.Canvas { return d.s.Window.Canvas() }

// Name is what the document is called: its file's name, or else its job's.
func (d *Dialogs) Name() string {
	if path := d.s.Document.Path(); path != "" {
		return filepath.Base(path)
	}
	if name := d.s.Job().Name; name != "" {
		return name
	}
	return i18n.T("Untitled")
}

// leaving goes on to something that drops the document, once no work can be lost by it.
func (d *Dialogs) leaving(then func()) {
	d.s.WhenIdle(func() {
		if !d.s.Document.Unsaved() {
			then()
			return
		}
		kit.Ask(d.canvas(), i18n.T("Save your changes?"), kit.Paragraph(i18n.T("%s has changes that are not saved.", d.Name())),
			kit.Cancel(), kit.Answer{Label: i18n.T("Don't save"), Then: then}, kit.Main(i18n.T("Save"), func() { d.Save(then) }))
	})
}

// New starts a job that has the preset's stock and no pieces.
func (d *Dialogs) New() {
	d.leaving(func() {
		job := &model.Job{Units: d.s.Prefs.Units}
		d.s.Prefs.Preset.Use(job)
		d.s.Open(app.NewDocument(job, ""), session.Plan)
	})
}

// Example opens a built-in job, with the algorithm that it is meant for.
func (d *Dialogs) Example(example assets.Example, mode session.Mode) {
	d.leaving(func() {
		job := example.Job.Clone()
		job.Name = i18n.Text(example.Title)
		if job.Units != d.s.Prefs.Units {
			edit.ConvertUnits(job, d.s.Prefs.Units)
		}
		d.s.Open(app.NewDocument(job, ""), mode)
		d.s.SetAlgorithm(example.Algorithm)
	})
}

// Close goes back to the welcome page.
func (d *Dialogs) Close() {
	d.leaving(func() { d.s.Open(app.NewDocument(&model.Job{}, ""), session.Welcome) })
}

// Quit closes the window.
func (d *Dialogs) Quit() {
	if d.canvas().Overlays().Top() != nil && d.s.Document.Unsaved() {
		return // the open dialog is answered first
	}
	d.canvas().Unfocus()
	d.leaving(func() {
		d.s.Prefer(func(p *session.Preferences) { p.Size = d.canvas().Size() })
		d.s.Autosave.Keep(nil, "")
		d.s.Window.Close()
	})
}

// Save writes the job to its file, asking for one if it has none. then, which
// may be nil, runs only if it is saved.
func (d *Dialogs) Save(then func()) {
	if path := d.s.Document.Path(); path != "" {
		d.saveTo(path, then)
	} else {
		d.SaveAs(then)
	}
}

// SaveAs is Save to a file that the user names.
func (d *Dialogs) SaveAs(then func()) {
	request := Request{Kind: SaveFile, Title: i18n.T("Save the job"), Name: d.stem() + ".nest",
		Filter: i18n.T("Nestwright jobs"), Endings: []string{".nest", ".json"}}
	d.chooseTarget(request, func(path string) { d.saveTo(path, then) })
}

func (d *Dialogs) saveTo(path string, then func()) {
	if err := d.s.Document.Save(path); err != nil {
		d.s.Fail(i18n.T("The job was not saved"), err)
		return
	}
	d.s.Protect()
	d.s.Remember(path)
	if d.s.Say(i18n.T("Saved %s", path)); then != nil {
		then()
	}
}

// Recover offers the newest draft that a crash left behind.
func (d *Dialogs) Recover(draft app.Draft) {
	document, err := draft.Open()
	discard := kit.Answer{Label: i18n.T("Discard it"), Importance: widget.DangerImportance, Then: func() { d.s.Try(draft.Discard()) }}
	later := kit.Answer{Label: i18n.T("Not now")}
	if err != nil {
		kit.Ask(d.canvas(), i18n.T("Unsaved work could not be recovered"), kit.Paragraph(session.Explain(err)), later, discard)
		return
	}
	name := document.Job().Name
	if draft.Origin != "" || name == "" {
		name = cmp.Or(draft.Origin, i18n.T("Untitled"))
	}
	text := i18n.T("Nestwright ended before %s was saved. A copy from %s was kept.", name, draft.Saved.Format("2006-01-02 15:04"))
	kit.Ask(d.canvas(), i18n.T("Recover unsaved work?"), kit.Paragraph(text), later, discard, kit.Main(i18n.T("Recover"), func() {
		d.leaving(func() {
			d.s.Open(document, session.Plan)
			// The old draft goes only when the new one is on the disk.
			if d.s.Autosave.Flush() == nil {
				d.s.Try(draft.Discard())
			}
		})
	}))
}

// About says what the program is.
func (d *Dialogs) About() {
	kit.Tell(d.canvas(), "Nestwright "+fyne.CurrentApp().Metadata().Version,
		i18n.T("A nesting workbench: it lays pieces out on sheets with little waste, and lets you adjust, check and export the plan.")+
			"\n\n"+i18n.T("Free software under the MIT licence."))
}
