package shell

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"nestwright/internal/edit"
)

func TestOperatorReviewsMarksAndExports(t *testing.T) {
	u := newUser(t)
	job := wall()
	job.Plan.Sheets[1].Placements[1].X = 900
	u.open(job)
	u.drag(u.at(0, 2000, 200))
	u.key(fyne.KeyRight)
	u.menu("Review")
	u.sees("Sheet 1 of 2")

	before := u.s.Job()
	u.drag(u.at(0, 500, 200), u.at(0, 900, 400))
	u.key(fyne.KeyR, fyne.KeyDelete, fyne.KeyUp, fyne.KeyS, fyne.KeyC)
	u.menu("Undo")
	u.expect(u.s.Job() == before, "nothing to move in a review")

	u.key(fyne.KeyM)
	u.drag(u.at(0, 1000, 400), u.at(0, 1510, 410))
	u.sees("Distance 501 mm")
	u.key(fyne.KeyEscape, fyne.KeyEscape)

	u.pick("C overlaps D")
	u.sees("Sheet 2 of 2")
	u.expect(len(u.s.Selected) == 2, "the fault's pieces to be chosen")
	u.paint()

	u.enter(visible[*widget.Entry](u)[0], "b")
	u.expect(u.s.Sheet == 0 && u.s.Piece == "B", "the search to find B")
	u.press("Mark as cut")
	u.expect(u.s.Layout().Done && u.s.Layout().Locked, "a cut sheet to be locked")
	u.press("Mark as broken")
	u.expect(u.s.Chosen().Broken && u.s.Figures.Unplaced == 1, "a broken panel to be wanted again")

	drawing := filepath.Join(u.folder, "plan.dxf")
	u.press("Export")
	u.sees("Sheet 2: C overlaps D")
	u.press("Cancel")
	u.expect(u.canvas().Overlays().Top() == nil, "no export without a confirmation")
	u.press("Export")
	u.press("Export anyway")
	u.picks <- drawing
	u.press("Export…")
	u.until("the export", func() bool { return u.s.Status == "Exported "+drawing })
	_, err := os.Stat(drawing)
	u.must(err)

	u.menu("Plan")
	u.press("Nest")
	u.settle()
	u.expect(len(edit.CopiesOf(u.s.Job().Plan, "B")) == 2 && u.s.Sheets()[0].Done && len(u.s.Faults) == 0, "the replacement nested beside the cut sheet")
}
