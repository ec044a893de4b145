package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Tool is a flat button with an icon, a label or both. It takes no focus, so
// the keys stay with the canvas.
type Tool struct {
	widget.BaseWidget
	Icon     Icon
	Label    string
	OnTapped func()
	// Tip shows in Tips while the pointer is over the button.
	Tip  string
	Tips *Tips

	hovered, disabled, active bool
}

// NewTool returns a button.
func NewTool(icon Icon, label string, tapped func()) *Tool {
	t := &Tool{Icon: icon, Label: label, OnTapped: tapped}
	t.ExtendBaseWidget(t)
	return t
}

// SetState says whether the button can be used, and whether it is switched on.
func (t *Tool) SetState(enabled, active bool) {
	if t.disabled == enabled || t.active != active {
		t.disabled, t.active = !enabled, active
		t.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (t *Tool) Tapped(*fyne.PointEvent) {
	t.Tips.hide()
	if !t.disabled {
		t.OnTapped()
	}
}

// MouseIn implements desktop.Hoverable.
func (t *Tool) MouseIn(*desktop.MouseEvent) {
	t.hovered = true
	t.Refresh()
	t.Tips.show(t.Tip, t)
}

// MouseMoved implements desktop.Hoverable.
func (t *Tool) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *Tool) MouseOut() {
	t.hovered = false
	t.Refresh()
	t.Tips.hide()
}

// CreateRenderer implements fyne.Widget.
func (t *Tool) CreateRenderer() fyne.WidgetRenderer {
	back, label, icon := NewFill("", 4), NewText(t.Label), &canvas.Image{FillMode: canvas.ImageFillContain}
	icon.SetMinSize(fyne.NewSquareSize(18))
	icon.Hidden, label.Hidden = t.Icon == "", t.Label == ""
	sides := float32(5)
	if t.Label != "" {
		sides = 8
	}
	face := Inset(sides, 5, container.NewCenter(Row(6, icon, label)))
	return Repainting(container.NewStack(back, face), func() {
		ink, ground := Plain, fyne.ThemeColorName("")
		switch {
		case t.disabled:
			ink = theme.ColorNameDisabled
		case t.active:
			ink, ground = Accent, theme.ColorNameSelection
		case t.hovered:
			ground = theme.ColorNameHover
		}
		back.colour, label.Text, label.Colour = ground, t.Label, ink
		if t.Icon != "" {
			icon.Resource = t.Icon.In(ink)
		}
	})
}

// Tips is a layer over the window in which buttons explain themselves. Unlike
// a pop-up it lets the pointer through.
type Tips struct {
	Layer  *fyne.Container
	text   *Text
	bubble *fyne.Container
}

// NewTips returns an empty layer.
func NewTips() *Tips {
	t := &Tips{text: Caption("")}
	t.text.Colour = theme.ColorNameBackground
	t.bubble = container.NewStack(NewFill(Plain, 4), Inset(8, 4, t.text))
	t.bubble.Hide()
	t.Layer = container.NewWithoutLayout(t.bubble)
	return t
}

func (t *Tips) show(tip string, over fyne.CanvasObject) {
	if t == nil || tip == "" {
		return
	}
	const gap = 4
	t.text.Set(tip)
	driver, size, room := fyne.CurrentApp().Driver(), t.bubble.MinSize(), t.Layer.Size()
	at := driver.AbsolutePositionForObject(over).Subtract(driver.AbsolutePositionForObject(t.Layer))
	y := at.Y + over.Size().Height + gap
	if y+size.Height > room.Height {
		y = at.Y - size.Height - gap
	}
	t.bubble.Resize(size)
	t.bubble.Move(fyne.NewPos(min(at.X, room.Width-size.Width-gap), y))
	ShowIf(t.bubble, true)
}

func (t *Tips) hide() {
	if t != nil && t.bubble.Visible() {
		t.bubble.Hide()
		t.Layer.Refresh()
	}
}

// Tab is one page of Tabs.
type Tab struct {
	Title   string
	Content fyne.CanvasObject
}

// Tabs shows one of several pages under a row of their titles.
type Tabs struct {
	*fyne.Container
	Buttons []*Tool
	Chosen  int
	pages   []fyne.CanvasObject
}

// NewTabs returns tabs that show the first page.
func NewTabs(tabs ...Tab) *Tabs {
	t, titles := &Tabs{}, container.NewGridWithRows(1)
	for i, tab := range tabs {
		button := NewTool("", tab.Title, func() { t.Choose(i) })
		t.Buttons, t.pages = append(t.Buttons, button), append(t.pages, tab.Content)
		titles.Add(button)
	}
	t.Container = Down(2, Inset(6, 4, titles), Line(), container.NewStack(t.pages...))
	t.Choose(0)
	return t
}

// Choose shows a page.
func (t *Tabs) Choose(page int) {
	t.Chosen = page
	for i := range t.pages {
		t.Buttons[i].SetState(true, i == page)
		ShowIf(t.pages[i], i == page)
	}
}
