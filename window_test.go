//go:build linux

package main

import (
	"os"
	"path/filepath"
	"testing"

	"nestwright/app"
	"nestwright/engine/check"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
	nestio "nestwright/io"
)

// asProgram makes the test binary behave as the program, which spares a second
// slow link and puts the real window under the race detector with the tests.
const asProgram = "NESTWRIGHT_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func readJob(t *testing.T, path string) *model.Job {
	t.Helper()
	read, err := nestio.Read([]string{path}, nestio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return read.Job
}

func TestPlannerInTheRealWindow(t *testing.T) {
	d := newDesktop(t)
	jobFile, drawing := filepath.Join(d.home, "wall.nest"), filepath.Join(d.home, "plan.dxf")
	if _, err := nestio.Write(jobFile, testjobs.Facade(90, 1), nestio.WriteOptions{}); err != nil {
		t.Fatal(err)
	}
	save := func() *model.Job {
		d.waitForTitle("*wall.nest - Nestwright")
		d.key("ctrl+s")
		d.waitForTitle("wall.nest - Nestwright")
		return readJob(t, jobFile)
	}
	d.launch()

	d.key("ctrl+o")
	d.answerFileDialog("Open File", jobFile)
	d.waitForTitle("wall.nest - Nestwright")

	d.click(d.waitForColour(rightPanel, nestBlue))
	d.waitForTitle("wall.nest (Nesting…) - Nestwright")
	d.waitForColour(firstSheets, pieceColour) // the sheets fill while the engine runs
	d.click(d.waitForColour(rightPanel, red))
	nested := save()
	placed := model.Measure(nested, nested.Plan).Placed
	if faults := check.Plan(nested, nested.Plan); placed == 0 || len(faults) > 0 {
		t.Fatalf("Stop kept %d pieces, with the faults %v", placed, faults)
	}

	d.waitForColour(rightPanel, nestBlue) // so the sheets on the screen are the final ones
	piece := d.waitForColour(firstSheets, pieceColour)
	d.drag(piece, piece.Add(aside))
	d.waitForColour(firstSheets, red)
	if dragged := save(); len(check.Plan(dragged, dragged.Plan)) == 0 {
		t.Fatal("a piece dragged over the edge of its sheet is not at fault in the saved file")
	}

	d.key("ctrl+z")
	d.waitForTitle("*wall.nest - Nestwright")
	d.key("ctrl+e", "Return")
	d.answerFileDialog("Save File", drawing)
	d.waitFor("the exported drawing", func() bool { _, err := os.Stat(drawing); return err == nil })
	exported := 0
	for _, piece := range readJob(t, drawing).Pieces {
		exported += piece.Quantity
	}
	if exported != placed {
		t.Fatalf("the drawing holds %d pieces, want %d", exported, placed)
	}

	// The undoing of the drag is not saved. It must outlive the program.
	drafts := filepath.Join(d.home, ".config", "nestwright", "drafts")
	d.waitFor("a draft without the drag", func() bool {
		files, _ := filepath.Glob(filepath.Join(drafts, "*.nest"))
		for _, file := range files {
			if read, err := nestio.Read([]string{file}, nestio.ReadOptions{}); err == nil && len(check.Plan(read.Job, read.Job.Plan)) == 0 {
				return true
			}
		}
		return false
	})
	d.kill()
	d.launch()
	d.key("Return")
	if recovered := save(); len(check.Plan(recovered, recovered.Plan)) > 0 {
		t.Fatal("the recovered job lacks the last edit")
	}
	d.quit()
	if left := app.Drafts(drafts); len(left) > 0 {
		t.Errorf("a clean exit left the drafts %v", left)
	}
}
