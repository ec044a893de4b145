// Package app is the open document: its edits and their undoing, its file, its
// recovery after a crash, and the engine's runs on it. It has no widgets.
package app

import (
	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	nestio "nestwright/io"
)

// undoDepth bounds the memory that the history of a large job takes.
const undoDepth = 200

// Document is a job, its history and its file. Use it from one goroutine. The
// jobs that it hands out never change, so any goroutine may read them.
type Document struct {
	path           string
	now            version
	undone, redone []version
	saved          *model.Job
	// merging is the key of the last edit, while the next may still join it.
	merging string
}

// version is a state of the job, and the name of the edit that led to it.
type version struct {
	job  *model.Job
	edit string
}

// Edit is one step that can be undone.
type Edit struct {
	Name string
	// Merge joins consecutive edits that have the same non-empty key into one step.
	Merge string
	// Annotated says that the plan comes from the engine, with its own reasons and cuts.
	Annotated bool
	// Change works on a copy of the job. If it fails, nothing has changed.
	Change func(job *model.Job) error
}

// NewDocument opens a job that is as it stands in the file at path, which is
// empty for a job without one.
func NewDocument(job *model.Job, path string) *Document {
	return &Document{path: path, now: version{job: job}, saved: job}
}

// Job returns the job as it is now. It must not be changed.
func (d *Document) Job() *model.Job { return d.now.job }

// Path is the document's file, or empty before the first save.
func (d *Document) Path() string { return d.path }

// Unsaved reports whether closing the document would lose work.
func (d *Document) Unsaved() bool { return d.saved != d.now.job }

// MarkUnsaved says that no file holds the job, as after an import.
func (d *Document) MarkUnsaved() { d.saved = nil }

// Apply makes an edit, unless it leaves the job invalid, and brings
// the plan's unplaced pieces and cuts up to date.
func (d *Document) Apply(step Edit) error {
	job := d.now.job.Clone()
	if err := step.Change(job); err != nil {
		return err
	}
	if edit.ShareParts(job, d.now.job); !edit.SameParts(job, d.now.job) || job.Rules != d.now.job.Rules {
		if err := job.Validate(); err != nil {
			return err
		}
	}
	if job.Plan != nil && !step.Annotated {
		engine.Annotate(job, job.Plan)
	}
	if step.Merge == "" || step.Merge != d.merging {
		d.undone = append(d.undone[max(0, len(d.undone)+1-undoDepth):], d.now)
	}
	d.now, d.redone, d.merging = version{job, step.Name}, nil, step.Merge
	return nil
}

// History names the edits that Undo and Redo would take; empty means none.
func (d *Document) History() (undo, redo string) {
	if len(d.undone) > 0 {
		undo = d.now.edit
	}
	if len(d.redone) > 0 {
		redo = d.redone[len(d.redone)-1].edit
	}
	return undo, redo
}

// Undo takes back the last edit, if there is one.
func (d *Document) Undo() { d.travel(&d.undone, &d.redone) }

// Redo makes the last undone edit again, if there is one.
func (d *Document) Redo() { d.travel(&d.redone, &d.undone) }

func (d *Document) travel(from, to *[]version) {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, d.now)
		d.now, *from, d.merging = (*from)[last], (*from)[:last], ""
	}
}

// Save writes the job file, whole or not at all, and makes it the document's.
func (d *Document) Save(path string) error {
	written, err := nestio.Write(path, d.now.job, nestio.WriteOptions{})
	if err != nil {
		return err
	}
	d.path, d.saved, d.merging = written[0], d.now.job, ""
	return nil
}
