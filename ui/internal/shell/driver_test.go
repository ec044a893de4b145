package shell

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/dialogs"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// user works a window through Fyne's test driver. The test's goroutine is the window's.
type user struct {
	*Shell
	t      testing.TB
	s      *session.Session
	folder string
	posted chan func()
	// picks are the answers that the system's file dialog will give.
	picks chan string
}

func newUser(t testing.TB) *user {
	u := &user{t: t, folder: t.TempDir(), posted: make(chan func(), 4096), picks: make(chan string, 4)}
	program := test.NewTempApp(t)
	program.Preferences().SetString("window", `{"Language": "en", "Size": {"Width": 1366, "Height": 740}}`)
	u.Shell = New(Host{App: program, Post: func(f func()) { u.posted <- f }, Drafts: filepath.Join(u.folder, "drafts"),
		Chooser: func(dialogs.Request) (string, error) {
			select {
			case path := <-u.picks:
				return path, nil
			default:
				return "", errors.New("no file dialog")
			}
		}})
	u.s = u.Session
	u.s.Settings.Iterations, u.s.Settings.Threads = 3, 1
	t.Cleanup(func() { u.must(errors.Join(u.s.Close(), i18n.Use(i18n.English))) })
	return u
}

func (u *user) must(err error) {
	u.t.Helper()
	if err != nil {
		u.t.Fatal(err)
	}
}

func (u *user) expect(holds bool, what string) {
	u.t.Helper()
	if !holds {
		u.t.Fatalf("expected %s; status %q; faults %v; on screen:\n%s", what, u.s.Status, u.s.Faults, u.screen())
	}
}

// until runs what other goroutines post, until a condition holds.
func (u *user) until(what string, holds func() bool) {
	u.t.Helper()
	for giveUp := time.After(time.Minute); len(u.posted) > 0 || !holds(); {
		select {
		case f := <-u.posted:
			f()
		case <-giveUp:
			u.expect(false, what)
		}
	}
}

func (u *user) settle() { u.t.Helper(); u.until("the work to end", func() bool { return !u.s.Busy() }) }

func (u *user) canvas() fyne.Canvas { return u.s.Window.Canvas() }

// visible lists the objects of a type that the user can reach: those of the top dialog, if there is one.
func visible[T fyne.CanvasObject](u *user) []T {
	var found []T
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		if wanted, is := object.(T); is {
			found = append(found, wanted)
		}
		var children []fyne.CanvasObject
		switch parent := object.(type) {
		case *fyne.Container:
			// The real driver lays out again what has been shown or hidden.
			if children = parent.Objects; parent.Layout != nil {
				parent.Layout.Layout(children, parent.Size())
			}
		case fyne.Widget:
			children = test.WidgetRenderer(parent).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	if top := u.canvas().Overlays().Top(); top != nil {
		walk(top)
	} else {
		walk(u.canvas().Content())
	}
	return found
}

// screen is all of the text in view.
func (u *user) screen() string {
	var words []string
	for _, text := range visible[*canvas.Text](u) {
		words = append(words, text.Text)
	}
	return strings.Join(words, " ")
}

func (u *user) sees(text string) {
	u.t.Helper()
	u.expect(strings.Contains(u.screen(), text), "to see "+text)
}

func (u *user) waitsFor(text string) {
	u.t.Helper()
	u.until("to see "+text, func() bool { return strings.Contains(u.screen(), text) })
}

// paint draws every picture in view, as the real driver would.
func (u *user) paint() {
	for _, raster := range visible[*canvas.Raster](u) {
		raster.Generator(int(raster.Size().Width), int(raster.Size().Height))
	}
}

// press taps the first button with that label or tip.
func (u *user) press(label string) {
	u.t.Helper()
	for _, object := range visible[fyne.Widget](u) {
		button, isButton := object.(*widget.Button)
		tool, isTool := object.(*kit.Tool)
		if isButton && button.Text == label && !button.Disabled() || isTool && (tool.Label == label || strings.HasPrefix(tool.Tip+"  ", label+"  ")) {
			test.Tap(object.(fyne.Tappable))
			return
		}
	}
	u.expect(false, "a button "+label)
}

// pick taps the first row of a list that has the text.
func (u *user) pick(text string) {
	u.t.Helper()
	driver := fyne.CurrentApp().Driver()
	for _, list := range visible[*widget.List](u) {
		for _, label := range visible[*kit.Text](u) {
			at := driver.AbsolutePositionForObject(label)
			if within := at.Subtract(driver.AbsolutePositionForObject(list)); label.Text == text &&
				within.X >= 0 && within.Y >= 0 && within.X < list.Size().Width && within.Y < list.Size().Height {
				test.TapCanvas(u.canvas(), at.AddXY(2, 2))
				u.expect(u.canvas().Focused() == nil || u.canvas().Overlays().Top() != nil, "the keys to go back to the canvas")
				u.until("the page", func() bool { return true })
				return
			}
		}
	}
	u.expect(false, "a row "+text)
}

func (u *user) field(label string) *kit.Field {
	u.t.Helper()
	fields := visible[*kit.Field](u)
	i := slices.IndexFunc(fields, func(f *kit.Field) bool { return f.Label == label })
	u.expect(i >= 0, "a field "+label)
	return fields[i]
}

// fill types into a field, picks one of its options, or ticks it.
func (u *user) fill(label, value string) {
	u.t.Helper()
	switch control := u.field(label).Control.(type) {
	case *kit.Entry:
		u.enter(&control.Entry, value)
	case *widget.Select:
		u.expect(slices.Contains(control.Options, value), "the option "+value)
		control.SetSelected(value)
	case *widget.Check:
		control.SetChecked(value == "on")
	}
}

func (u *user) enter(entry *widget.Entry, text string) {
	entry.SetText(text)
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
}

// menu picks the menu item that begins with a label.
func (u *user) menu(label string) {
	u.t.Helper()
	for _, menu := range u.s.Window.MainMenu().Items {
		for _, item := range menu.Items {
			if strings.HasPrefix(item.Label, label) {
				item.Action()
				u.until("the page", func() bool { return true })
				return
			}
		}
	}
	u.expect(false, "a menu item "+label)
}

func (u *user) key(names ...fyne.KeyName) {
	for _, name := range names {
		u.canvas().OnTypedKey()(&fyne.KeyEvent{Name: name})
	}
}

// pointer is what a canvas takes from the mouse.
type pointer interface {
	desktop.Mouseable
	fyne.Draggable
}

// dragOn presses, moves and releases. Without a move it is a click.
func (u *user) dragOn(object fyne.CanvasObject, held fyne.KeyModifier, path ...fyne.Position) {
	on, event := object.(pointer), &desktop.MouseEvent{Button: desktop.MouseButtonPrimary, Modifier: held}
	event.Position = path[0]
	on.MouseDown(event)
	for _, event.Position = range path[1:] {
		on.Dragged(&fyne.DragEvent{PointEvent: event.PointEvent})
		u.paint()
	}
	on.MouseUp(event)
}

func (u *user) drag(path ...fyne.Position) { u.dragOn(u.s.View.Object(), 0, path...) }

// at returns where a place on a sheet is on the canvas.
func (u *user) at(sheet int, x, y float64) fyne.Position {
	return u.s.View.Locate(sheet, geom.Point{X: x, Y: y})
}

// where returns a piece's first placement and its box.
func (u *user) where(piece string) (edit.Ref, geom.Box) {
	u.t.Helper()
	job := u.s.Job()
	copies := edit.CopiesOf(job.Plan, piece)
	u.expect(len(copies) > 0, piece+" on a sheet")
	return copies[0], edit.Piece(job, piece).Shape.Placed(copies[0].In(job.Plan).Pose).Bounds()
}

// open saves a job and opens it through the file dialog.
func (u *user) open(job *model.Job) string {
	path := filepath.Join(u.folder, "job.nest")
	_, err := nestio.Write(path, job, nestio.WriteOptions{})
	u.must(err)
	u.picks <- path
	u.menu("Open…")
	u.until("the job to open", func() bool { return u.s.Document.Path() == path })
	u.paint()
	return path
}

// wall is four panels laid out on two plates, with room to spare.
func wall() *model.Job {
	job := &model.Job{Name: "Wall", Units: model.Millimetres, Plan: &model.Plan{}}
	stock := edit.Krion().Use(job)
	for i, label := range []string{"A", "B", "C", "D"} {
		job.Pieces = append(job.Pieces, model.Piece{ID: label, Quantity: 1, Shape: geom.Shape{Outline: geom.Rectangle(1000, 400)},
			Elevation: []geom.Pose{{X: 1000 * float64(i)}}})
		if i%2 == 0 {
			job.Plan.Sheets = append(job.Plan.Sheets, model.Layout{Sheet: stock})
		}
		on := &job.Plan.Sheets[i/2].Placements
		*on = append(*on, model.Placement{Piece: label, Pose: geom.Pose{X: 5 + 1500*float64(i%2), Y: 5}})
	}
	return job
}
