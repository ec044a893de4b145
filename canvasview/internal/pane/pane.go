// Package pane is a widget that is painted in two layers and turns the pointer
// into gestures. Places are in dots from its upper left corner, with y downward.
package pane

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"nestwright/engine/geom"
)

// dragFrom is how far the pointer must go before a click becomes a drag.
const dragFrom = 3

// Client gives a pane its content and behaviour. Hover and Menu may be nil.
type Client struct {
	// Still paints what is kept between frames, and Overlay what is not.
	Still, Overlay func(*Pad)
	Resized        func(size geom.Point)
	// Press starts a gesture of the first button. extend says that Shift is down.
	Press func(at geom.Point, extend bool) Gesture
	Pan   func(by geom.Point)
	// Wheel is told the notches turned and the keys held.
	Wheel func(at, notches geom.Point, held fyne.KeyModifier)
	Hover func(at geom.Point) desktop.Cursor
	Menu  func(at geom.Point, onCanvas fyne.Position)
}

// Gesture follows the pointer from a press to its release. Any function may be nil.
type Gesture struct {
	Move func(to geom.Point)
	Draw func(*Pad)
	// Click or Drop ends it, as the pointer has moved or not.
	Click, Drop func()
}

// Pane is the widget.
type Pane struct {
	widget.BaseWidget
	client       Client
	raster       *canvas.Raster
	still, frame Pad
	stale        bool

	gesture       *Gesture
	pressed, last geom.Point
	dragged       bool
	cursor        desktop.Cursor
}

// New returns a pane.
func New(client Client) *Pane {
	p := &Pane{client: client, stale: true, cursor: desktop.DefaultCursor}
	p.raster = canvas.NewRaster(p.paint)
	p.raster.ScaleMode = canvas.ImageScalePixels
	p.raster.SetMinSize(fyne.NewSize(120, 60))
	p.ExtendBaseWidget(p)
	return p
}

func (p *Pane) paint(width, height int) image.Image {
	size := point(fyne.NewPos(p.Size().Components()))
	if resized := p.still.prepare(width, height, size); resized || p.stale {
		p.stale = false
		p.client.Still(&p.still)
	}
	p.frame.prepare(width, height, size)
	copy(p.frame.whole.Pix, p.still.whole.Pix)
	p.client.Overlay(&p.frame)
	if p.gesture != nil && p.dragged && p.gesture.Draw != nil {
		p.gesture.Draw(&p.frame)
	}
	return p.frame.whole
}

// Repaint asks for both layers again.
func (p *Pane) Repaint() {
	p.stale = true
	p.raster.Refresh()
}

// Touch asks for the overlay again.
func (p *Pane) Touch() { p.raster.Refresh() }

// Dragging reports whether a drag is under way.
func (p *Pane) Dragging() bool { return p.gesture != nil && p.dragged }

// Cancel abandons the gesture under way.
func (p *Pane) Cancel() { p.gesture = nil }

// Panning returns the gesture that moves the view from a press.
func (p *Pane) Panning(from geom.Point) Gesture {
	return Gesture{Move: func(to geom.Point) {
		p.client.Pan(to.Sub(from))
		from = to
	}}
}

// CreateRenderer implements fyne.Widget.
func (p *Pane) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.raster) }

// Refresh implements fyne.Widget. Fyne calls it when the theme changes.
func (p *Pane) Refresh() { p.Repaint() }

// Resize implements fyne.Widget.
func (p *Pane) Resize(size fyne.Size) {
	if size != p.Size() {
		p.BaseWidget.Resize(size)
		p.client.Resized(point(fyne.NewPos(size.Components())))
		p.Repaint()
	}
}

func point(at fyne.Position) geom.Point { return geom.Point{X: float64(at.X), Y: float64(at.Y)} }

// Held returns the modifier keys that are down.
func Held() fyne.KeyModifier {
	if driver, isDesktop := fyne.CurrentApp().Driver().(desktop.Driver); isDesktop {
		return driver.CurrentKeyModifiers()
	}
	return 0
}
