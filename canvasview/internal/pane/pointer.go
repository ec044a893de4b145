package pane

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// MouseDown implements desktop.Mouseable.
func (p *Pane) MouseDown(event *desktop.MouseEvent) {
	// A field must hand its text over before the click chooses something else.
	if on := fyne.CurrentApp().Driver().CanvasForObject(p); on != nil {
		on.Unfocus()
	}
	if p.Dragging() {
		return
	}
	var gesture Gesture
	at := point(event.Position)
	switch event.Button {
	case desktop.MouseButtonPrimary:
		gesture = p.client.Press(at, event.Modifier&fyne.KeyModifierShift != 0)
	case desktop.MouseButtonTertiary:
		gesture = p.Panning(at)
	}
	p.gesture, p.pressed, p.last, p.dragged = &gesture, at, at, false
}

// MouseUp implements desktop.Mouseable.
func (p *Pane) MouseUp(*desktop.MouseEvent) { p.DragEnd() }

// Dragged implements fyne.Draggable.
func (p *Pane) Dragged(event *fyne.DragEvent) {
	p.last = point(event.Position)
	p.dragged = p.dragged || p.last.Sub(p.pressed).Length() >= dragFrom
	p.follow()
}

func (p *Pane) follow() {
	if p.Dragging() && p.gesture.Move != nil {
		p.gesture.Move(p.last)
		p.Touch()
	}
}

// DragEnd implements fyne.Draggable.
func (p *Pane) DragEnd() {
	gesture := p.gesture
	if gesture == nil {
		return
	}
	p.gesture = nil
	end := gesture.Click
	if p.dragged {
		end = gesture.Drop
	}
	if end != nil {
		end()
	}
	p.Touch()
}

// TappedSecondary implements fyne.SecondaryTappable.
func (p *Pane) TappedSecondary(event *fyne.PointEvent) {
	if p.client.Menu != nil {
		p.client.Menu(point(event.Position), event.AbsolutePosition)
	}
}

// Scrolled implements fyne.Scrollable. It works in the middle of a drag too.
func (p *Pane) Scrolled(event *fyne.ScrollEvent) {
	notch := 25.0 // Fyne's distance for one notch
	if runtime.GOOS == "darwin" {
		notch = 10
	}
	p.client.Wheel(point(event.Position), point(fyne.NewPos(event.Scrolled.Components())).Scale(1/notch), Held())
	p.follow()
}

// MouseIn implements desktop.Hoverable.
func (p *Pane) MouseIn(event *desktop.MouseEvent) { p.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (p *Pane) MouseMoved(event *desktop.MouseEvent) {
	if p.client.Hover != nil && !p.Dragging() {
		p.cursor = p.client.Hover(point(event.Position))
	}
}

// MouseOut implements desktop.Hoverable.
func (p *Pane) MouseOut() {
	p.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(-1e6, -1e6)}})
}

// Cursor implements desktop.Cursorable.
func (p *Pane) Cursor() desktop.Cursor { return p.cursor }
