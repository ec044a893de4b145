// Package page builds the window's pages: the welcome, and one for each mode.
package page

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/command"
	"nestwright/ui/internal/dialogs"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// The widths of the side panels, and of the labels in their forms.
const (
	leftWidth  = 262
	rightWidth = 290
	labelWidth = 104
)

// Page is what the window shows in one mode.
type Page struct {
	Content fyne.CanvasObject
	// View, Elevation and Search are nil on a page without them.
	View      *canvasview.Sheets
	Elevation *canvasview.Drawing
	Search    fyne.Focusable
}

// builder makes the panels of one page.
type builder struct {
	Page
	s    *session.Session
	c    *command.Set
	d    *dialogs.Dialogs
	mode session.Mode
}

// New builds the page of a mode. It fills itself in when the session next notifies it.
func New(mode session.Mode, s *session.Session, c *command.Set, d *dialogs.Dialogs) Page {
	b := &builder{s: s, c: c, d: d, mode: mode}
	build := map[session.Mode]func() fyne.CanvasObject{
		session.Welcome: b.welcome, session.Plan: b.planner, session.Review: b.review, session.Teach: b.teach, session.Compare: b.compare,
	}
	b.Content = build[mode]()
	return b.Page
}

// on keeps a panel up to date while its page is shown.
func (b *builder) on(changes session.Change, update func()) {
	b.s.ListenIn(b.mode, changes, func(session.Change) { update() })
}

// edits keeps a form of the job up to date, and locked while the engine works.
func (b *builder) edits(form *kit.Form, changes session.Change) fyne.CanvasObject {
	b.on(changes|session.JobChanged, form.Load)
	b.on(session.BusyChanged, func() { form.SetEnabled(!b.s.Busy()) })
	return kit.Inset(kit.Margin, 6, form.Container)
}

func scrolling(object fyne.CanvasObject) fyne.CanvasObject { return container.NewVScroll(object) }

func title(text string) fyne.CanvasObject { return kit.Inset(kit.Margin, 8, kit.Heading(text)) }

// toolStrip is the row of tools above a canvas. The object numbered grow takes the spare room.
func toolStrip(grow int, objects ...fyne.CanvasObject) fyne.CanvasObject {
	return kit.Inset(6, 4, kit.Across(grow, objects...))
}

func divider() fyne.CanvasObject { return kit.Inset(5, 4, kit.Line()) }

func (b *builder) zoomTools() fyne.CanvasObject {
	return kit.Row(0, b.c.ZoomOut.Button(), b.c.ZoomIn.Button(), b.c.Fit.Button())
}

// searchBox makes the page's box for finding a label. It is emptied for each new document.
func (b *builder) searchBox() *widget.Entry {
	search := widget.NewEntry()
	search.PlaceHolder, b.Search = i18n.T("Find a label"), search
	b.s.Listen(session.OpenChanged, func(session.Change) { search.SetText("") })
	return search
}

// sheets makes the page's view of the document's sheets. state completes what it shows.
func (b *builder) sheets(state func(*canvasview.State), menu ...*command.Command) {
	s := b.s
	b.View = canvasview.NewSheets(canvasview.Events{
		Chose: s.Choose, ChoseUnplaced: s.ChooseUnplaced, Hint: s.SetHint,
		Moved: func(moves []edit.Move) {
			s.Move(i18n.T("Move"), "", moves)
			s.SetTool(canvasview.Select)
		},
		Menu: func(at fyne.Position) {
			widget.ShowPopUpMenuAtPosition(command.Menu("", menu...), s.Window.Canvas(), at)
		},
	})
	b.on(session.JobChanged|session.SelectionChanged|session.ViewChanged|session.BusyChanged|session.ProgressChanged, func() {
		shown := canvasview.State{Job: s.Shown(), Selected: s.Selected, Piece: s.Piece, Tool: s.Tool,
			Snap: s.Prefs.Snap, Fold: s.Prefs.Fold && s.Live == nil, WheelZooms: s.Prefs.WheelZooms}
		if s.Live == nil {
			shown.Faults = s.Faults
		}
		if state(&shown); s.Busy() && (s.Live != nil || shown.Mode != canvasview.Arrange) {
			shown.Mode = canvasview.Watch
		}
		b.View.Show(shown)
	})
}

// withElevation puts the elevation over the sheets, in a job that has one.
// Choosing a panel in either finds it in the other.
func (b *builder) withElevation(sheets fyne.CanvasObject) fyne.CanvasObject {
	s := b.s
	b.Elevation = canvasview.NewDrawing(func(piece string, at edit.Ref) {
		if at.Sheet == edit.Tray || s.Busy() {
			s.ChooseUnplaced(piece)
		} else {
			s.Find(at)
		}
	})
	split := kit.Split(b.Elevation.Object(), sheets, 0.3)
	holder := container.NewStack()
	var shown *model.Job
	b.on(session.JobChanged|session.SelectionChanged|session.ViewChanged, func() {
		content := sheets
		if s.Prefs.Elevation && edit.HasElevation(s.Job()) {
			if content = split; shown != s.Job() {
				shown = s.Job()
				b.Elevation.Show(canvasview.Picture{Job: shown})
			}
			b.Elevation.Choose(s.Selected, s.Piece)
		}
		if len(holder.Objects) == 0 || holder.Objects[0] != content {
			holder.Objects = []fyne.CanvasObject{content}
			holder.Refresh()
		}
	})
	return holder
}
