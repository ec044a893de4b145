package pane

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2/theme"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// Pad is one layer of a pane. Its Painter draws in the plane last given to
// Through; its own methods draw in the pane's dots and leave that plane alone.
type Pad struct {
	scene.Painter
	Colours
	// Size is in dots.
	Size  geom.Point
	whole *image.RGBA
}

// Colours are the scene's, and those of the window round it.
type Colours struct {
	scene.Palette
	Panel, Rule, Muted, Accent, Good color.NRGBA
}

// Theme returns the colours that go with the window's theme.
func Theme() Colours {
	c := Colours{Palette: scene.Light}
	named := func(c color.Color) color.NRGBA { return color.NRGBAModel.Convert(c).(color.NRGBA) }
	c.Panel, c.Rule = named(theme.Color(theme.ColorNameBackground)), named(theme.Color(theme.ColorNameSeparator))
	c.Muted, c.Accent = named(theme.Color(theme.ColorNamePlaceHolder)), named(theme.Color(theme.ColorNamePrimary))
	c.Good = named(theme.Color(theme.ColorNameSuccess))
	if c.Panel.G < 128 {
		c.Palette = scene.Dark
	}
	return c
}

// prepare readies the pad for a frame, and reports whether its size is new.
func (p *Pad) prepare(width, height int, size geom.Point) bool {
	bounds := image.Rect(0, 0, width, height)
	resized := p.whole == nil || p.whole.Rect != bounds
	if resized {
		p.whole = image.NewRGBA(bounds)
	}
	p.Image, p.Size, p.Colours, p.Density = p.whole, size, Theme(), float64(max(1, width))/max(1, size.X)
	return resized
}

// Through makes the Painter draw a plane as a view, measured in dots, shows it.
func (p *Pad) Through(view scene.View) {
	p.View = scene.View{Scale: view.Scale * p.Density, TopLeft: view.TopLeft}
}

// Clip limits drawing to a box.
func (p *Pad) Clip(box geom.Box) {
	pixel := func(dots float64) int { return int(math.Round(min(1e6, max(0, dots*p.Density)))) }
	area := image.Rect(pixel(box.Min.X), pixel(box.Min.Y), pixel(box.Max.X), pixel(box.Max.Y))
	p.Image = p.whole.SubImage(area).(*image.RGBA)
}

// Unclip lets all of the pad be drawn on.
func (p *Pad) Unclip() { p.Image = p.whole }

// inDots draws with the pane's dots as the plane, whose y is then negated.
func (p *Pad) inDots(draw func()) {
	view := p.View
	p.View = scene.View{Scale: p.Density}
	draw()
	p.View = view
}

func up(at geom.Point) geom.Point { return geom.Point{X: at.X, Y: -at.Y} }

// Box returns the box with the given upper left corner and size.
func Box(x, y, width, height float64) geom.Box {
	return geom.Box{Min: geom.Point{X: x, Y: y}, Max: geom.Point{X: x + width, Y: y + height}}
}

// Holds reports whether a point is in a box.
func Holds(box geom.Box, at geom.Point) bool { return box.Meets(geom.Box{Min: at, Max: at}) }

// Rect draws a box.
func (p *Pad) Rect(box geom.Box, fill color.NRGBA, edge scene.Pen) {
	p.inDots(func() { p.Shape(scene.BoxShape(geom.EmptyBox().With(up(box.Min)).With(up(box.Max))), fill, edge) })
}

// Disc draws a circle.
func (p *Pad) Disc(centre geom.Point, radius float64, fill color.NRGBA, edge scene.Pen) {
	p.inDots(func() { p.Shape(geom.Shape{Outline: geom.Circle(up(centre), radius)}, fill, edge) })
}

// Segment draws a straight line.
func (p *Pad) Segment(from, to geom.Point, pen scene.Pen) {
	p.inDots(func() { p.Line(scene.Segment(up(from), up(to)), false, pen) })
}

// Write draws text, and returns its width.
func (p *Pad) Write(text scene.Text) float64 {
	text.At = up(text.At)
	p.inDots(func() { p.Text(text) })
	return Width(text)
}

// Width is the length of a text in dots.
func Width(text scene.Text) float64 { return typeset.Set(text.Text, text.Bold).Width * text.Size }

// Tag writes a short text on a plate, centred near a place but within the pad.
func (p *Pad) Tag(words string, at geom.Point) {
	text := scene.Text{Text: words, Align: scene.Centre, Size: 13, Bold: true, Colour: p.Background}
	half := Width(text)/2 + 7
	text.At = geom.Point{X: min(max(at.X, half), p.Size.X-half), Y: min(max(at.Y, 11), p.Size.Y-11)}
	p.Rect(Box(text.At.X-half, text.At.Y-11, 2*half, 22), p.Palette.Text, scene.Pen{})
	p.Write(text)
}

// Alarm marks a place with a sign that does not rely on its colour.
func (p *Pad) Alarm(at geom.Point) {
	white := color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	p.Disc(at, 8, p.Fault, scene.Pen{Colour: white, Width: 1.5})
	p.Write(scene.Text{Text: "!", At: at, Align: scene.Centre, Size: 12, Bold: true, Colour: white})
}

// Faded returns a colour with the given opacity.
func Faded(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(255 * opacity)
	return c
}
