package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
)

// Link is an icon and a line of text in one colour, which can be clicked.
type Link struct {
	widget.BaseWidget
	text   *Text
	icon   Icon
	tapped func()
}

// NewLink returns an empty link.
func NewLink(tapped func()) *Link {
	l := &Link{text: NewText("").Strong().Clipped(1), icon: IconDone, tapped: tapped}
	l.ExtendBaseWidget(l)
	return l
}

// Set changes what the link shows.
func (l *Link) Set(icon Icon, text string, colour fyne.ThemeColorName) {
	restyled := icon != l.icon || colour != l.text.Colour
	if l.text.SetIn(text, colour); restyled {
		l.icon = icon
		l.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (l *Link) Tapped(*fyne.PointEvent) { l.tapped() }

// CreateRenderer implements fyne.Widget.
func (l *Link) CreateRenderer() fyne.WidgetRenderer {
	image := &canvas.Image{FillMode: canvas.ImageFillContain}
	image.SetMinSize(fyne.NewSquareSize(17))
	return Repainting(Across(2, image, Gap(6), l.text), func() { image.Resource = l.icon.In(l.text.Colour) })
}
