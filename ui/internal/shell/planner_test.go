package shell

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/testjobs"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

func near(a, b float64) bool { return math.Abs(a-b) < 1e-6 }

func TestPlannerBuildsNestsSavesAndExportsAJob(t *testing.T) {
	u := newUser(t)
	u.press("New job")
	u.waitsFor("Not nested yet")
	u.press("Nest")
	u.sees("There are no pieces yet")
	u.press("OK")

	u.press("Add a shape")
	u.fill("Shape", "L shape")
	u.fill("Notch length", "5000")
	u.press("Add")
	u.sees("The notch must be smaller than the piece.")
	u.fill("Notch length", "400")
	u.press("Add")
	u.fill("Quantity", "2,5")
	u.sees("Type a whole number.")
	u.fill("Quantity", "5")
	u.expect(!u.field("Quantity").Mistake.Visible() && u.s.Job().Pieces[0].Quantity == 5, "five copies and no mistake")

	u.press("Stock")
	u.fill("Price", "410")
	u.fill("Rotation", "Half turns")
	u.fill("Spacing", "-1")
	u.sees("It must be at least 0.")
	u.fill("Spacing", "8")
	u.press("Nest")
	u.settle()
	u.expect(u.s.Figures.Placed == 5 && u.s.Figures.Sheets == 2 && len(u.s.Faults) == 0, "a valid plan on two plates")
	u.sees("820")
	u.paint()
	nested := u.s.Job()
	u.press("Undo")
	u.expect(u.s.Job().Plan == nil, "the run to be undone")
	u.press("Redo")
	u.expect(u.s.Job() == nested, "the run to be redone")

	u.press("Rules")
	u.fill("Unit", "Inches")
	u.expect(near(u.s.Job().Rules.Spacing, 8/25.4) && len(u.s.Faults) == 0, "the same plan in inches")

	u.menu("Close job")
	u.sees("Save your changes?")
	u.picks <- filepath.Join(u.folder, "shapes")
	u.press("Save")
	u.until("the job to close", func() bool { return u.s.Mode == session.Welcome })
	u.pick("shapes.nest")
	u.until("the recent file to open", func() bool { return u.s.Figures.Placed == 5 })

	for format, file := range map[string]string{"DXF drawing": "p.dxf", "SVG drawing": "p.svg", "PNG picture": "p.png", "PDF report": "p.pdf",
		"PDF sticker labels": "l.pdf", "Cut list (CSV)": "p.csv", "Cut list (Excel)": "p.xlsx", "Remnants as stock": "r.nest"} {
		path := filepath.Join(u.folder, file)
		u.press("Export")
		u.fill("Format", format)
		u.picks <- strings.TrimSuffix(path, filepath.Ext(path))
		u.press("Export…")
		u.until(format, func() bool { return u.s.Status == "Exported "+path })
		info, err := os.Stat(path)
		u.expect(err == nil && info.Size() > 0, "the file "+file)
	}
}

func TestPlannerArrangesByHand(t *testing.T) {
	u := newUser(t)
	u.open(wall())

	u.drag(u.at(0, 2000, 200), u.at(0, 1530, 220))
	_, b := u.where("B")
	u.expect(near(b.Min.X, 1011) && near(b.Min.Y, 5), "B at exactly the spacing from A, and on the margin")

	u.key(fyne.KeyLeft, fyne.KeyLeft)
	_, b = u.where("B")
	u.expect(near(b.Min.X, 1009) && len(u.s.Faults) == 1, "B nudged too close to A, and left there")
	u.press("Settle overlaps")
	u.settle()
	u.expect(len(u.s.Faults) == 0, "the fault to be settled")
	u.menu("Undo")
	u.menu("Undo")
	_, b = u.where("B")
	u.expect(near(b.Min.X, 1011), "both nudges undone at once")

	u.drag(u.at(0, 1500, 200), u.at(1, 700, 350))
	ref, _ := u.where("B")
	u.expect(ref.Sheet == 1 && len(u.s.Faults) > 0, "B left on top of C")
	u.sees("1 fault")
	u.drag(u.at(1, 700, 400), u.at(2, 1500, 400))
	u.expect(len(u.s.Sheets()) == 3 && len(u.s.Faults) == 0, "B on a new sheet")

	size := u.s.View.Object().Size()
	u.drag(u.at(2, 1500, 400), fyne.NewPos(300, size.Height-8))
	u.expect(len(u.s.Sheets()) == 2 && u.s.Figures.Unplaced == 1, "B in the tray, and its sheet gone")
	u.drag(fyne.NewPos(50, size.Height-40), u.at(0, 2500, 370))
	ref, b = u.where("B")
	u.expect(ref.Sheet == 0 && len(u.s.Faults) == 0, "B back from the tray")

	knob := u.at(0, b.Centre().X, b.Max.Y).SubtractXY(0, 18)
	u.drag(knob, u.at(0, b.Min.X, b.Centre().Y+10))
	u.expect(u.s.Chosen().Rotation == 90, "the handle to snap to a quarter turn")
	for _, entry := range visible[*kit.Entry](u) {
		if entry.PlaceHolder == "Angle" {
			u.enter(&entry.Entry, "12,5")
		}
	}
	u.expect(u.s.Chosen().Rotation == 12.5, "the typed angle")

	u.key(fyne.KeyE)
	shortSide := u.s.Chosen().Apply(geom.Point{X: 30, Y: 200})
	u.drag(u.at(0, shortSide.X, shortSide.Y))
	u.drag(u.at(0, 980, 205))
	_, b = u.where("B")
	u.expect(near(b.Min.X, 1011) && near(b.Length(), 1000) && len(u.s.Faults) == 0, "B's short side laid along A's")

	u.drag(u.at(1, 3500, 700), u.at(1, 100, 50))
	u.expect(len(u.s.Selected) == 2, "a marquee to choose C and D")
	u.dragOn(u.s.View.Object(), fyne.KeyModifierShift, u.at(1, 500, 200))
	u.expect(len(u.s.Selected) == 1 && u.s.Piece == "D", "Shift to take C out of the selection")
	u.press("Compact sheet")
	u.settle()
	u.expect(u.s.Figures.K < 1.6 && len(u.s.Faults) == 0, "the compacted sheet to leave a larger remnant")
}

func TestNestingAgainKeepsPinsAndLockedSheets(t *testing.T) {
	u := newUser(t)
	u.open(wall())
	u.dragOn(u.pages[session.Plan].Elevation.Object(), 0, u.pages[session.Plan].Elevation.Locate(geom.Point{X: 3500, Y: 200}))
	u.expect(u.s.Piece == "D" && u.s.Sheet == 1, "the panel clicked in the elevation to be found in the plan")
	u.key(fyne.KeyP)
	pinned := *u.s.Chosen()
	u.drag(u.at(0, 3000, 600))
	u.key(fyne.KeyL)
	locked := u.s.Sheets()[0]
	u.drag(u.at(0, 500, 200), u.at(1, 3000, 300))
	u.expect(reflect.DeepEqual(u.s.Sheets()[0], locked), "a locked sheet to refuse a drag")

	u.fill("Algorithm", "guillotine-vnd  ×")
	u.sees("guillotine-vnd plans for a saw")
	u.fill("Algorithm", "auto")
	u.press("Nest")
	u.settle()
	ref, _ := u.where("D")
	u.expect(*ref.In(u.s.Job().Plan) == pinned && reflect.DeepEqual(u.s.Sheets()[0], locked), "the pin and the locked sheet to be kept")
}

func TestTheWindowAnswersWhileTheEngineRuns(t *testing.T) {
	u := newUser(t)
	u.open(testjobs.Facade(30, 1))
	u.s.Settings.Iterations = math.MaxInt32
	u.press("Nest")
	u.until("a picture of the run", func() bool { return u.s.Figures.Placed > 0 })
	u.paint()
	before := u.at(0, 1000, 0).X - u.at(0, 0, 0).X
	u.press("Zoom in")
	u.expect(u.s.Busy() && u.at(0, 1000, 0).X-u.at(0, 0, 0).X > before, "the view to zoom during the run")
	u.expect(u.s.Edit("Test", func(*model.Job) error { return nil }) != nil, "edits to wait for the run")
	shown := u.s.Figures
	u.press("Stop")
	u.settle()
	u.expect(u.s.Figures.Placed >= shown.Placed && len(u.s.Faults) == 0, "Stop to keep the best plan")
}

func TestSawAndStackRules(t *testing.T) {
	u := newUser(t)
	job := wall()
	job.Plan = nil
	edit.SetRotations(job, []float64{0})
	u.open(job)
	u.pick("A")
	u.press("Material, stack and flipping")
	u.fill("Stack", "2")
	u.fill("Quantity", "6")
	u.press("Rules")
	u.fill("Machine", "Panel saw")
	u.fill("Stages", "2")
	u.fill("Most open stacks", "1")
	rules := u.s.Job().Rules
	u.expect(rules.Guillotine.Stages == 2 && rules.Order.MaxOpen == 1, "the rules as typed")
	u.press("Nest")
	u.settle()
	u.press("Checks")
	u.waitsFor("Area 2")
	u.paint()
	u.menu("Review")
	u.sees("Stack 2 open")
	u.press("Cuts")
	u.sees("Stage 1")
	u.paint()
}

// BenchmarkEdit is all that follows a nudge: the copy for undo, the check, and every panel.
func BenchmarkEdit(b *testing.B) {
	u, job := newUser(b), testjobs.Facade(5000, 1)
	job.Plan = &model.Plan{}
	for _, piece := range job.Pieces {
		corner := piece.Shape.Bounds().Min
		at := model.Placement{Piece: piece.ID, Pose: geom.Pose{X: 5 - corner.X, Y: 5 - corner.Y}}
		job.Plan.Sheets = append(job.Plan.Sheets, model.Layout{Sheet: job.Sheets[0].ID, Placements: []model.Placement{at}})
	}
	u.open(job)
	u.s.Find(edit.Ref{})
	for b.Loop() {
		u.key(fyne.KeyRight)
	}
}
