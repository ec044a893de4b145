package dialogs

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"nestwright/app"
	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// preview is an import that the user can steer before it reaches the job. Each
// change of an option reads the files again.
type preview struct {
	d       *Dialogs
	paths   []string
	options nestio.ReadOptions
	adding  bool

	// found is the last import that could be made, and err what the last read said.
	found *nestio.Import
	err   error
	reads int

	dialog   *kit.Dialog
	drawing  *canvasview.Drawing
	summary  *kit.Text
	form     *kit.Form
	layers   map[string]bool
	warnings *widget.List
	warned   *kit.Text
	footer   *fyne.Container
}

// read reads in the background, and goes on unless a later read has begun.
func (p *preview) read(then func()) {
	p.reads++
	mine, options := p.reads, p.options
	options.Layers, options.Skip = maps.Clone(options.Layers), slices.Clone(options.Skip)
	var found *nestio.Import
	p.d.s.Background(func() (err error) {
		found, err = nestio.Read(p.paths, options)
		return err
	}, func(err error) {
		if mine != p.reads {
			return
		}
		if p.found, p.err = found, err; found == nil {
			p.found = &nestio.Import{Job: &model.Job{}}
		}
		then()
	})
}

// mayHelp reports whether the error names an option that could settle it.
func (p *preview) mayHelp() bool {
	advises := func(option string) bool { return strings.Contains(p.err.Error(), option) }
	return slices.ContainsFunc([]string{"choose the decimal mark", "name the encoding", "choose the unit"}, advises)
}

func (p *preview) reread() {
	p.dialog.Buttons[1].Disable()
	p.read(p.show)
}

func (p *preview) open() {
	p.drawing = canvasview.NewDrawing(func(piece string, _ edit.Ref) { p.toggle(piece) })
	p.summary, p.warned = kit.NewText("").Strong().Wrapped(300), kit.Heading("")
	p.warnings = kit.NewList(kit.ListStyle{Details: 1}, func() int { return len(p.found.Warnings) }, p.warning, func(i int) {
		warning := p.found.Warnings[i]
		kit.Tell(p.d.canvas(), i18n.T("Warning"), i18n.Text(warning.Where())+"\n\n"+session.Remark(warning.Message))
	})
	p.buildForm()
	hint := kit.Caption(i18n.T("Click a piece to leave it out or take it back. Red marks are open gaps; rings are gaps that were closed.")).Wrapped(300)
	p.footer = kit.Column(2, p.warned, kit.Fixed(0, 122, p.warnings))
	left := kit.Down(2, p.summary, kit.Gap(6), p.drawing.Object(), kit.Inset(0, 6, hint), p.footer)
	right := kit.Fixed(340, 0, container.NewVScroll(kit.Inset(12, 0, p.form.Container)))
	title := i18n.T("Import %s", filepath.Base(p.paths[0]))
	if len(p.paths) > 1 {
		title = i18n.T("Import %d files", len(p.paths))
	}
	p.dialog = kit.Ask(p.d.canvas(), title, kit.Across(0, left, right), kit.Cancel(), p.answer())
	p.dialog.Enlarge()
	p.show()
}

func (p *preview) answer() kit.Answer {
	answer := kit.Main(i18n.T("Import"), p.accept)
	// Leaving a field for this button may have begun another read.
	answer.If = func() bool { return !p.form.Mistaken() && !p.dialog.Buttons[1].Disabled() }
	return answer
}

func (p *preview) warning(i int) kit.Item {
	warning := p.found.Warnings[i]
	warning.File = filepath.Base(warning.File)
	return kit.Item{Title: session.Remark(warning.Message), Detail: i18n.Text(warning.Where())}
}

func (p *preview) toggle(piece string) {
	if i := slices.Index(p.options.Skip, piece); i >= 0 {
		p.options.Skip = slices.Delete(p.options.Skip, i, i+1)
	} else {
		p.options.Skip = append(p.options.Skip, piece)
	}
	p.reread()
}

func (p *preview) show() {
	if p.err != nil {
		p.summary.SetIn(session.Explain(p.err), kit.Bad)
	} else {
		p.summary.SetIn(summarise(p.found.Job), kit.Plain)
	}
	p.warned.Set(strings.ToUpper(i18n.N(len(p.found.Warnings), "%d warning", "%d warnings")))
	p.warnings.Refresh()
	kit.ShowIf(p.footer, len(p.found.Warnings) > 0)
	p.addLayers()
	p.form.Load()
	p.drawing.Show(picture(p.found))
	kit.EnableIf(p.dialog.Buttons[1], p.err == nil)
	p.dialog.Refresh()
}

func (p *preview) accept() {
	s, job := p.d.s, p.found.Job
	done := i18n.T("Imported: %s", summarise(job))
	if p.adding {
		s.WhenIdle(func() {
			s.Say(done)
			s.Try(s.Edit(i18n.T("Import"), func(into *model.Job) error { edit.Merge(into, job); return nil }))
		})
		return
	}
	p.d.leaving(func() {
		if len(job.Sheets) == 0 {
			s.Prefs.Preset.Use(job)
		}
		document := app.NewDocument(job, "")
		document.MarkUnsaved()
		s.Open(document, session.Plan)
		s.Say(done)
	})
}
