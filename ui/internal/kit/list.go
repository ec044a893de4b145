package kit

import (
	"cmp"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Item is what one row of a List shows.
type Item struct {
	Title, Detail string
	// Note stands at the right, in the Tone if there is one.
	Note   string
	Tone   fyne.ThemeColorName
	Chosen bool
	// Picture is shown in a list that has room for pictures.
	Picture func(width, height int) image.Image
}

// ListStyle fixes the shape of a list's rows.
type ListStyle struct {
	Pictures bool
	// Details is the number of lines under the title.
	Details int
}

// NewList returns a list that builds only the rows in view. It keeps no
// selection of its own: tapped is told of every tap, and items say if they are chosen.
func NewList(style ListStyle, count func() int, item func(int) Item, tapped func(int)) *widget.List {
	list := widget.NewList(count,
		func() fyne.CanvasObject { return newListRow(style) },
		func(i int, row fyne.CanvasObject) {
			if i < count() {
				row.(*listRow).show(item(i))
			}
		})
	list.HideSeparators = true
	list.OnSelected = func(i int) {
		list.UnselectAll()
		release(list) // the keys go back to the canvas
		tapped(i)
	}
	return list
}

type listRow struct {
	widget.BaseWidget
	content             fyne.CanvasObject
	back                *Fill
	title, detail, note *Text
	picture             *canvas.Raster
}

func newListRow(style ListStyle) *listRow {
	r := &listRow{back: NewFill("", 4), title: NewText("").Clipped(1), detail: Caption("").Clipped(style.Details), note: Caption("")}
	r.detail.Hidden = style.Details == 0
	var body fyne.CanvasObject = Column(0, Across(0, r.title, r.note), r.detail)
	if style.Pictures {
		r.picture = canvas.NewRaster(func(width, height int) image.Image { return image.NewRGBA(image.Rect(0, 0, width, height)) })
		body = Across(2, Fixed(46, 0, r.picture), Gap(8), body)
	}
	r.content = container.NewStack(r.back, Inset(7, 2, body))
	r.ExtendBaseWidget(r)
	return r
}

func (r *listRow) show(item Item) {
	r.title.Text, r.detail.Text, r.note.Text = item.Title, item.Detail, item.Note
	r.back.colour, r.note.Colour = "", cmp.Or(item.Tone, Muted)
	if item.Chosen {
		r.back.colour = theme.ColorNameSelection
	}
	if r.picture != nil {
		r.picture.Generator = item.Picture
	}
	r.Refresh()
}

func (r *listRow) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }
