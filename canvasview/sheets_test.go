package canvasview

import (
	"image"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/testjobs"
)

// The canvas of a window that fills a screen of 1920 × 1080.
const across, down = 1366, 950

// shelved is a facade with its panels side by side on as many plates as that takes.
func shelved(panels int) *model.Job {
	job := testjobs.Facade(panels, 1)
	job.Plan = &model.Plan{}
	plate, x := job.Sheets[0].Shape.Bounds().Grow(-job.Rules.Margin), 1e9
	for _, piece := range job.Pieces {
		box := piece.Shape.Bounds()
		if x+box.Length() > plate.Max.X {
			job.Plan.Sheets, x = append(job.Plan.Sheets, model.Layout{Sheet: job.Sheets[0].ID}), plate.Min.X
		}
		on := &job.Plan.Sheets[len(job.Plan.Sheets)-1].Placements
		*on = append(*on, model.Placement{Piece: piece.ID, Pose: geom.Pose{X: x - box.Min.X, Y: plate.Min.Y - box.Min.Y}})
		x += box.Length() + job.Rules.Spacing
	}
	return job
}

func show(t testing.TB, job *model.Job) *Sheets {
	test.NewTempApp(t)
	s := NewSheets(Events{Chose: func([]edit.Ref, int) {}, Moved: func([]edit.Move) {}, Hint: func(string) {}})
	s.pane.Resize(fyne.NewSize(across, down))
	s.Show(State{Job: job, Mode: Arrange, Snap: true, Fold: true})
	return s
}

func frame(object fyne.CanvasObject) image.Image {
	return test.WidgetRenderer(object.(fyne.Widget)).Objects()[0].(*canvas.Raster).Generator(across, down)
}

// onPiece is a place on a sheet's first piece, clear of its label.
func (s *Sheets) onPiece(sheet int) fyne.Position {
	piece, _, _ := s.piece(edit.Ref{Sheet: sheet})
	return s.Locate(sheet, piece.Label.At).AddXY(0, 14)
}

func (s *Sheets) grab(at fyne.Position) {
	s.pane.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary})
}

func (s *Sheets) moveTo(at fyne.Position) {
	s.pane.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at}})
}

func TestAnOverlapIsRedWhileDraggingAndAfter(t *testing.T) {
	job := shelved(12)
	s := show(t, job)
	target := s.onPiece(1)
	red := func() bool {
		c := frame(s.pane).At(int(target.X), int(target.Y)).(color.RGBA)
		return c.R > 180 && c.G < 150 && c.B < 150
	}
	if red() {
		t.Fatal("a valid plan has red in it")
	}
	s.events.Moved = func(moves []edit.Move) {
		job = job.Clone()
		if _, err := edit.Apply(job, moves); err != nil {
			t.Fatal(err)
		}
		s.Show(State{Job: job, Mode: Arrange, Faults: check.Plan(job, job.Plan)})
	}
	s.grab(s.onPiece(0))
	if s.moveTo(target); !red() {
		t.Error("the overlap is not red during the drag")
	}
	if s.pane.DragEnd(); !red() {
		t.Error("the overlap is not red after the drop")
	}
}

func TestEscapeAbandonsADrag(t *testing.T) {
	s := show(t, shelved(12))
	s.events.Moved = func([]edit.Move) { t.Error("the piece moved") }
	s.grab(s.onPiece(0))
	if s.moveTo(s.onPiece(1)); !s.Escape() {
		t.Error("there was no drag to abandon")
	}
	s.pane.DragEnd()
}

func TestIdenticalSheetsAreShownOnce(t *testing.T) {
	job := shelved(12)
	distinct := len(job.Plan.Sheets)
	job.Plan.Sheets = append(job.Plan.Sheets, job.Plan.Sheets[0], job.Plan.Sheets[0])
	s := show(t, job)
	if len(s.cells) != distinct+1 || len(s.cells[0].sheets) != 3 || s.Locate(distinct, geom.Point{}) != s.Locate(0, geom.Point{}) {
		t.Errorf("%d sheets and a new one take %d cells", distinct, len(s.cells))
	}
}

func TestOnlySheetsInViewAreDrawn(t *testing.T) {
	s := show(t, shelved(600))
	if frame(s.pane); len(s.drawn) == 0 || len(s.drawn) > len(s.cells)/4 {
		t.Errorf("%d of %d sheets were prepared", len(s.drawn), len(s.cells))
	}
}

func BenchmarkDragFrame(b *testing.B) {
	s := show(b, shelved(5000))
	s.grab(s.onPiece(0))
	from, step := s.onPiece(4), float32(0)
	s.moveTo(from)
	frame(s.pane)
	for b.Loop() {
		step++
		s.moveTo(from.AddXY(float32(int(step)%200), float32(int(step)%7)))
		frame(s.pane)
	}
}

func BenchmarkFullRedraw(b *testing.B) {
	job := shelved(5000)
	for name, whole := range map[string]bool{"legible": false, "all sheets": true} {
		b.Run(name, func(b *testing.B) {
			s := show(b, job)
			s.Fit(whole)
			frame(s.pane)
			for b.Loop() {
				s.pane.Repaint()
				frame(s.pane)
			}
		})
	}
	b.Run("elevation", func(b *testing.B) {
		d := NewDrawing(nil)
		d.pane.Resize(fyne.NewSize(across, down))
		d.Show(Picture{Job: job})
		for b.Loop() {
			d.pane.Repaint()
			frame(d.pane)
		}
	})
}
