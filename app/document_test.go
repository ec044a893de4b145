package app

import (
	"errors"
	"path/filepath"
	"testing"

	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func rename(name, merge string) Edit {
	return Edit{Name: name, Merge: merge, Change: func(job *model.Job) error { job.Name = name; return nil }}
}

func TestUndoRedoAndSaving(t *testing.T) {
	first := testjobs.Facade(3, 1)
	d := NewDocument(first, "")
	for _, step := range []Edit{rename("a", ""), rename("b", "typing"), rename("c", "typing")} {
		must(t, d.Apply(step))
	}
	must(t, d.Save(filepath.Join(t.TempDir(), "job")))
	if d.Unsaved() || filepath.Ext(d.Path()) != ".nest" {
		t.Fatalf("after saving to %s, Unsaved is %v", d.Path(), d.Unsaved())
	}
	d.Undo()
	if undo, redo := d.History(); undo != "a" || redo != "c" || d.Job().Name != "a" || !d.Unsaved() {
		t.Errorf("the merged edits were not undone at once: %q, %q", undo, redo)
	}
	if d.Redo(); d.Unsaved() {
		t.Error("back at the saved state, there is unsaved work")
	}
	for range 3 {
		d.Undo()
	}
	if d.Job() != first {
		t.Error("undoing everything did not return the first job")
	}
	must(t, d.Apply(rename("d", "")))
	if _, redo := d.History(); redo != "" {
		t.Errorf("%q can be redone after a new edit", redo)
	}
}

func TestARefusedEditChangesNothing(t *testing.T) {
	job := testjobs.Facade(3, 1)
	d := NewDocument(job, "")
	for _, change := range []func(*model.Job) error{
		func(job *model.Job) error { job.Pieces[0].Quantity = 7; return errors.New("no") },
		func(job *model.Job) error { job.Pieces[0].ID = job.Pieces[1].ID; return nil },
		func(job *model.Job) error { job.Rules.Spacing = -1; return nil },
	} {
		if d.Apply(Edit{Name: "bad", Change: change}) == nil || d.Job() != job || job.Validate() != nil || job.Pieces[0].Quantity != 1 {
			t.Error("a bad edit got through")
		}
	}
}
