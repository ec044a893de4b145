package dialogs

import (
	"errors"
	"path/filepath"
	"strings"

	"nestwright/app"
	"nestwright/engine"
	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

func readable(title string) Request {
	return Request{Kind: OpenFile, Title: title, Filter: i18n.T("Jobs, drawings and lists"), Endings: append(nestio.ReadEndings(), ".dwg")}
}

// Open asks for a job, a drawing or a list, to take the document's place.
func (d *Dialogs) Open() {
	d.choose(readable(i18n.T("Open")), func(path string) { d.Read([]string{path}, false) })
}

// Import asks for a file to add to the job.
func (d *Dialogs) Import() {
	d.choose(readable(i18n.T("Import")), func(path string) { d.Read([]string{path}, true) })
}

// ImportFolder asks for a folder of files to add to the job.
func (d *Dialogs) ImportFolder() {
	d.choose(Request{Kind: OpenFolder, Title: i18n.T("Import a folder")}, func(path string) { d.Read([]string{path}, true) })
}

// Dropped takes files that were dropped on the window: a job is opened, and
// anything else is imported.
func (d *Dialogs) Dropped(paths []string) {
	if len(paths) > 0 && d.canvas().Overlays().Top() == nil {
		d.Read(paths, len(paths) > 1 || !strings.EqualFold(filepath.Ext(paths[0]), ".nest"))
	}
}

// Read opens a job file, or previews what other files hold. adding proposes to
// add that to the open job.
func (d *Dialogs) Read(paths []string, adding bool) {
	for i, path := range paths {
		if whole, err := filepath.Abs(path); err == nil {
			paths[i] = whole
		}
	}
	p := &preview{d: d, paths: paths, adding: adding && d.canAdd()}
	if p.adding {
		p.options.JobUnits = d.s.Job().Units
	} else if ending := strings.ToLower(filepath.Ext(paths[0])); ending != ".nest" && ending != ".json" {
		p.options.JobUnits = d.s.Prefs.Units
	}
	d.s.Say(i18n.T("Reading %s…", filepath.Base(paths[0])))
	p.read(func() {
		switch d.s.Say(""); {
		case p.err != nil && !errors.Is(p.err, nestio.ErrNothingFound) && !p.mayHelp():
			d.s.Fail(i18n.T("The file could not be read"), p.err)
		case p.err == nil && !p.adding && len(p.found.Files) == 1 && p.found.Files[0].IsJob:
			d.openJob(p.found)
		default:
			p.open()
		}
	})
}

func (d *Dialogs) canAdd() bool { return d.s.Mode != session.Welcome && d.s.Mode != session.Review }

func (d *Dialogs) openJob(found *nestio.Import) {
	const mostTold = 30
	d.leaving(func() {
		path := found.Files[0].Path
		if job := found.Job; job.Plan != nil && job.Rules.Guillotine != nil { // the file need not list the cuts
			annotated := job.Plan.Clone()
			engine.Annotate(job, annotated)
			job.Plan.Sheets = annotated.Sheets
		}
		d.s.Open(app.NewDocument(found.Job, path), session.Plan)
		d.s.Remember(path)
		var lines []string
		for _, warning := range found.Warnings[:min(mostTold, len(found.Warnings))] {
			lines = append(lines, session.Remark(warning.Message))
		}
		if len(lines) > 0 {
			kit.Tell(d.canvas(), i18n.T("Opened with warnings"), strings.Join(lines, "\n"))
		}
	})
}
