// Package canvasview draws a plan's sheets and a facade's elevation, and lets
// the pointer pan, zoom, choose and drag. It changes no job: it reports moves.
package canvasview

import (
	"fyne.io/fyne/v2"

	"nestwright/canvasview/internal/board"
	"nestwright/canvasview/internal/pane"
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
)

// Mode says what a view of sheets lets the user do.
type Mode int

// The modes.
const (
	Watch   Mode = iota // pan and zoom
	Review              // also choose and measure, with the pieces' sizes shown
	Arrange             // also move, with a tray and a new sheet to move to
)

// Tool says what the first button does.
type Tool int

// The tools.
const (
	Select Tool = iota
	Measure
	LayEdge
)

// State is all that a view of sheets shows.
type State struct {
	// Job holds the plan. It must not change while it is shown.
	Job      *model.Job
	Faults   []check.Fault
	Selected []edit.Ref
	// Piece is the label of the piece to point out in the tray.
	Piece string
	Mode  Mode
	Tool  Tool
	// Only, counted from 1, shows that sheet alone.
	Only int
	// Tray shows the unplaced pieces in a mode that cannot move them.
	Tray bool
	// Fold shows identical sheets once, with a count.
	Fold, Snap, WheelZooms bool
	// Step is drawn over the sheet that it concerns.
	Step *model.Step
}

func (s State) hasTray() bool { return s.Tray || s.Mode == Arrange }

// Events are what a view of sheets reports. In Watch mode none is needed.
type Events struct {
	// Chose gives the new selection, and the sheet clicked or edit.Tray.
	Chose func(refs []edit.Ref, sheet int)
	// ChoseUnplaced gives the label of a piece clicked in the tray.
	ChoseUnplaced func(piece string)
	Moved         func([]edit.Move)
	// Hint gives a line on what is under the pointer, or nothing.
	Hint func(string)
	Menu func(at fyne.Position)
}

// Sheets shows a plan's sheets in rows, and draws only those in view.
type Sheets struct {
	pane   *pane.Pane
	events Events
	state  State
	content
	board board.Board
	size  geom.Point
	// fitted holds until the user zooms; whole says which kind of fit it was.
	fitted, whole bool

	trayScroll float64
	// lifted are the placements in the user's hand, which the still layer leaves out.
	lifted map[edit.Ref]bool
	hover  *edit.Ref
	ruler  ruler
	laying laying
}

// NewSheets returns an empty view.
func NewSheets(events Events) *Sheets {
	s := &Sheets{events: events, fitted: true}
	s.pane = pane.New(pane.Client{
		Still: s.paintStill, Overlay: s.paintOverlay, Resized: s.resized,
		Press: s.press, Pan: s.pan, Wheel: s.wheel, Hover: s.hovered, Menu: s.menu,
	})
	s.Show(State{Job: &model.Job{}})
	return s
}

// Object returns the widget to put in a window.
func (s *Sheets) Object() fyne.CanvasObject { return s.pane }

// Show replaces what the view shows.
func (s *Sheets) Show(state State) {
	old := s.state
	s.state = state
	if state.Tool != old.Tool || state.Only != old.Only || state.Job != old.Job {
		s.ruler, s.laying = ruler{}, laying{}
	}
	if state.Job == old.Job && state.Mode == old.Mode && state.Only == old.Only &&
		state.Fold == old.Fold && state.Step == old.Step && len(state.Faults) == len(old.Faults) {
		s.pane.Touch()
		return
	}
	if old.Mode != Watch { // a pan goes on while a run's pictures come in
		s.pane.Cancel()
	}
	s.lifted, s.hover = nil, nil
	before := len(s.cells)
	s.content = gather(state, s.scene)
	resized := s.largest != s.board.Cell || state.Only != old.Only
	s.board.Cell, s.board.Count = s.largest, len(s.cells)
	s.board.Room = s.room()
	// An edit must not move the sheets from under the pointer.
	byHand := state.Mode != Watch && state.Mode == old.Mode && state.Fold == old.Fold && max(len(s.cells)-before, before-len(s.cells)) <= 2
	if s.fitted = s.fitted || resized; resized || s.fitted && !byHand {
		s.refit()
	}
	s.pan(geom.Point{})
}

func (s *Sheets) room() geom.Point {
	return geom.Point{X: max(1, s.size.X), Y: max(1, s.size.Y-s.trayHeight())}
}

func (s *Sheets) refit() {
	const aroundStep = 0.74 // no-fit regions reach beyond the sheet
	if s.board.Fit(s.expected, s.whole); s.state.Step != nil && s.state.Only > 0 {
		s.board.Zoom(geom.Point{X: 0.7 * s.board.Room.X, Y: 0.25 * s.board.Room.Y}, aroundStep)
	}
}

func (s *Sheets) resized(size geom.Point) {
	s.size = size
	if s.board.Room = s.room(); s.fitted {
		s.refit()
	}
}

// Fit shows the first sheets at a size that can be read, or with whole set, all of them.
func (s *Sheets) Fit(whole bool) {
	s.fitted, s.whole = true, whole
	s.board.ScrollTo(0)
	s.refit()
	s.pane.Repaint()
}

// Zoom scales the view about its middle.
func (s *Sheets) Zoom(factor float64) { s.zoom(s.board.Room.Scale(0.5), factor) }

func (s *Sheets) zoom(at geom.Point, factor float64) {
	s.fitted = false
	s.board.Zoom(at, factor)
	s.pane.Repaint()
}

func (s *Sheets) pan(by geom.Point) {
	s.board.Pan(by)
	s.pane.Repaint()
}

// Reveal brings a place on a sheet into view, or with none, the sheet.
func (s *Sheets) Reveal(sheet int, at *geom.Point) {
	cell, shown := s.cellOf[sheet]
	if !shown {
		return
	}
	box := s.board.Box(cell)
	if at != nil {
		place := s.view(cell).Pixel(*at)
		box = geom.Box{Min: place, Max: place}.Grow(min(60, box.Width()/2))
	}
	s.board.Reveal(box)
	s.pane.Repaint()
}

// Locate returns where in the widget a place on a sheet is shown.
func (s *Sheets) Locate(sheet int, at geom.Point) fyne.Position {
	place := s.view(s.cellOf[sheet]).Pixel(at)
	return fyne.NewPos(float32(place.X), float32(place.Y))
}

// Escape abandons a drag, a measurement or a chosen edge, and reports whether there was one.
func (s *Sheets) Escape() bool {
	busy := s.pane.Dragging() || s.ruler.shown || s.laying.chosen != nil
	s.pane.Cancel()
	s.lifted, s.ruler, s.laying = nil, ruler{}, laying{}
	s.pane.Repaint()
	return busy
}
