package page

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"nestwright/canvasview"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

func (b *builder) planner() fyne.CanvasObject {
	c := b.c
	b.sheets(func(state *canvasview.State) { state.Mode = canvasview.Arrange },
		c.TurnLeft, c.TurnRight, c.Flip, c.Pin, c.ToTray, c.Broken, nil, c.Settle, c.Compact, c.Lock, c.Cut)
	tools := toolStrip(1,
		kit.Row(0, c.Select.Button(), c.LayEdge.Button(), c.Measure.Button(), c.Snap.Button(), divider(),
			c.TurnLeft.Button(), c.TurnRight.Button(), b.angle(), c.Pin.Button(), c.ToTray.Button(), divider(),
			c.Settle.Button(), c.Compact.Button(), c.Lock.Button()),
		kit.Gap(8), kit.Row(0, c.Elevation.Button(), c.Overview.Button(), divider(), b.zoomTools()))
	centre := kit.Down(2, tools, kit.Line(), b.withElevation(b.View.Object()))

	left := kit.NewTabs(kit.Tab{Title: i18n.T("Pieces"), Content: b.pieces()}, kit.Tab{Title: i18n.T("Stock"), Content: b.stock()})
	b.on(session.SelectionChanged, func() {
		if b.s.Piece != "" {
			left.Choose(0)
		}
	})
	settings := kit.NewTabs(
		kit.Tab{Title: i18n.T("Nesting"), Content: scrolling(b.nesting())},
		kit.Tab{Title: i18n.T("Rules"), Content: scrolling(b.rules())},
		kit.Tab{Title: i18n.T("Checks"), Content: b.checks()})
	head := kit.Column(8, b.nestButton(), b.figures(), b.chart(), b.verdict(func() { settings.Choose(2) }))
	right := kit.Down(2, kit.Inset(kit.Margin, 8, head), kit.Line(), settings.Container)
	return kit.Across(2, kit.Fixed(leftWidth, 0, left.Container), kit.Line(), centre, kit.Line(), kit.Fixed(rightWidth, 0, right))
}

// nestButton starts a run, and stops it.
func (b *builder) nestButton() fyne.CanvasObject {
	button := widget.NewButton("", func() {
		if b.s.Busy() {
			b.c.Stop.Do()
		} else {
			b.c.Nest.Do()
		}
	})
	b.on(session.BusyChanged, func() {
		button.Text, button.Importance = b.c.Nest.Label, widget.HighImportance
		if b.s.Busy() {
			button.Text, button.Importance = b.c.Stop.Label, widget.DangerImportance
		}
		button.Refresh()
	})
	return kit.Fixed(0, 38, button)
}

// angle is the box in which the chosen piece's angle is typed.
func (b *builder) angle() fyne.CanvasObject {
	s := b.s
	entry := kit.NewEntry(func() string {
		if at := s.Chosen(); at != nil {
			return i18n.Number(at.Rotation, 3)
		}
		return ""
	}, func(text string) error {
		degrees, err := kit.Range{Least: -360, Most: 360}.Read(text)
		if at := s.Chosen(); err == nil && at != nil {
			s.Turn(degrees - at.Rotation)
		}
		return err
	}, s.Try).Short()
	entry.PlaceHolder = i18n.T("Angle")
	b.on(session.SelectionChanged|session.BusyChanged, func() {
		entry.Reset()
		kit.EnableIf(entry, b.c.Holding())
	})
	degree := kit.Caption("°")
	degree.Align = fyne.TextAlignTrailing
	return kit.Inset(4, 0, kit.Fixed(74, 0, container.NewStack(entry, kit.Inset(6, 0, degree))))
}
