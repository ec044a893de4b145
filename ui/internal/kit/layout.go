package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Margin is the room between a panel's edge and what it holds.
const Margin = 10

// Column stacks objects with a gap between them.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Row lines objects up with a gap between them.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(gap), objects...)
}

// Inset leaves room at an object's sides, and above and below it.
func Inset(sides, ends float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(ends, ends, sides, sides), object)
}

// Fixed gives an object a width, a height, or both; zero leaves it its own.
func Fixed(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(fixed{width, height}, object)
}

type fixed struct{ width, height float32 }

func (f fixed) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (f fixed) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := objects[0].MinSize()
	if f.width > 0 {
		size.Width = f.width
	}
	if f.height > 0 {
		size.Height = f.height
	}
	return size
}

// Down stacks objects with no gap; the one numbered grow takes the spare height.
func Down(grow int, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(stretch{grow: grow, down: true}, objects...)
}

// Across lines objects up with no gap; the one numbered grow takes the spare width.
func Across(grow int, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(stretch{grow: grow}, objects...)
}

type stretch struct {
	grow int
	down bool
}

// orient swaps width and height in a column, so that one code serves both ways.
func (s stretch) orient(a, b float32) (along, across float32) {
	if s.down {
		return b, a
	}
	return a, b
}

func (s stretch) MinSize(objects []fyne.CanvasObject) fyne.Size {
	var length, breadth float32
	for _, object := range objects {
		if object.Visible() {
			along, across := s.orient(object.MinSize().Components())
			length, breadth = length+along, max(breadth, across)
		}
	}
	return fyne.NewSize(s.orient(length, breadth))
}

func (s stretch) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	length, breadth := s.orient(size.Components())
	needed, _ := s.orient(s.MinSize(objects).Components())
	var at float32
	for i, object := range objects {
		if !object.Visible() {
			continue
		}
		along, _ := s.orient(object.MinSize().Components())
		if i == s.grow {
			along = max(0, along+length-needed)
		}
		object.Move(fyne.NewPos(s.orient(at, 0)))
		object.Resize(fyne.NewSize(s.orient(along, breadth)))
		at += along
	}
}

// Gap returns empty room.
func Gap(size float32) fyne.CanvasObject { return Fixed(size, size, layout.NewSpacer()) }

// Line returns a thin rule.
func Line() fyne.CanvasObject { return widget.NewSeparator() }

// ShowIf shows or hides an object.
func ShowIf(object fyne.CanvasObject, shown bool) {
	switch {
	case shown && !object.Visible():
		object.Show()
		object.Refresh()
	case !shown && object.Visible():
		object.Hide()
	}
}

// EnableIf enables or disables a widget.
func EnableIf(control fyne.Disableable, enabled bool) {
	switch {
	case enabled && control.Disabled():
		control.Enable()
	case !enabled && !control.Disabled():
		control.Disable()
	}
}

// Fill is a rectangle in a colour of the theme, or clear without one.
type Fill struct {
	widget.BaseWidget
	colour fyne.ThemeColorName
	shape  canvas.Rectangle
	hollow bool
}

// NewFill returns a rectangle whose corners have the given radius.
func NewFill(colour fyne.ThemeColorName, radius float32) *Fill {
	f := &Fill{colour: colour}
	f.shape.CornerRadius = radius
	f.ExtendBaseWidget(f)
	return f
}

// newBorder returns the edge that text boxes have, for controls that lack it.
func newBorder() fyne.CanvasObject {
	border := NewFill(theme.ColorNameInputBorder, theme.Size(theme.SizeNameInputRadius))
	border.hollow = true
	return Inset(0.5, 0.5, border)
}

// CreateRenderer implements fyne.Widget.
func (f *Fill) CreateRenderer() fyne.WidgetRenderer {
	return Repainting(&f.shape, func() {
		if f.shape.Hidden = f.colour == ""; f.hollow {
			f.shape.StrokeColor, f.shape.StrokeWidth = theme.Color(f.colour), 1
		} else if !f.shape.Hidden {
			f.shape.FillColor = theme.Color(f.colour)
		}
	})
}

// Bar puts an object on the background of a tool bar.
func Bar(object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(NewFill(theme.ColorNameHeaderBackground, 0), object)
}

// Card puts an object on a rounded background.
func Card(object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(NewFill(theme.ColorNameHeaderBackground, 6), Inset(Margin, 8, object))
}

// Repainting returns a renderer that calls update before it shows the content,
// which is how a widget follows a change of theme.
func Repainting(content fyne.CanvasObject, update func()) fyne.WidgetRenderer {
	update()
	return repainting{widget.NewSimpleRenderer(content), update}
}

type repainting struct {
	fyne.WidgetRenderer
	update func()
}

func (r repainting) Refresh() {
	r.update()
	r.WidgetRenderer.Refresh()
}
