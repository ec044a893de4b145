package command

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"nestwright/canvasview"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

var arrows = map[fyne.KeyName]geom.Point{fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: 1}, fyne.KeyDown: {Y: -1}}

// TypedKey acts on a key that no field has taken.
func (c *Set) TypedKey(event *fyne.KeyEvent) {
	if top := c.s.Window.Canvas().Overlays().Top(); top != nil {
		kit.TypeOn(top, event)
		return
	}
	pressed := Keys{KeyName: event.Name}
	if driver, isDesktop := fyne.CurrentApp().Driver().(desktop.Driver); isDesktop {
		pressed.Modifier = driver.CurrentKeyModifiers() & fyne.KeyModifierShift
	}
	step, isArrow := arrows[event.Name]
	switch {
	case event.Name == fyne.KeyEscape:
		c.escape()
	case isArrow && c.Holding():
		if pressed.Modifier != 0 {
			step = step.Scale(10)
		}
		c.s.Nudge(step)
	case isArrow && c.s.Mode == session.Review && step.X-step.Y > 0:
		c.Next.Do()
	case isArrow && c.s.Mode == session.Review:
		c.Previous.Do()
	default:
		for _, command := range c.all {
			if command.Keys == pressed {
				command.Do()
			}
		}
	}
}

// AddAliases binds the second keys that some commands are known by.
func (c *Set) AddAliases() {
	for keys, command := range map[Keys]*Command{ctrlShift(fyne.KeyZ): c.Redo, ctrl(fyne.KeyPlus): c.ZoomIn, ctrlShift(fyne.KeyEqual): c.ZoomIn} {
		c.s.Window.Canvas().AddShortcut(&keys, func(fyne.Shortcut) { command.Do() })
	}
}

// escape backs out of one thing: a run, a drag, a tool, then the selection.
func (c *Set) escape() {
	switch s := c.s; {
	case s.Busy():
		s.Stop()
	case s.View == nil || s.View.Escape():
	case s.Tool != canvasview.Select:
		s.SetTool(canvasview.Select)
	default:
		s.Choose(nil, edit.Tray)
	}
}

func (c *Set) showKeys() {
	rows := [][2]string{
		{i18n.T("Wheel"), i18n.T("Scroll")},
		{i18n.T("Ctrl+wheel"), i18n.T("Zoom at the pointer")},
		{i18n.T("Middle button"), i18n.T("Pan")},
		{i18n.T("Shift+click"), i18n.T("Select several")},
		{i18n.T("Ctrl+drag"), i18n.T("Move without snapping")},
		{i18n.T("Arrows"), i18n.T("Nudge; ten times with Shift")},
		{"Esc", i18n.T("Stop, cancel or deselect")},
	}
	for _, command := range c.all {
		rows = append(rows, [2]string{Spell(command.Keys), command.Name()})
	}
	table := container.NewGridWithRows((len(rows) + 2) / 3)
	for _, row := range rows {
		table.Add(kit.Row(0, kit.Fixed(110, 0, kit.Caption(row[0])), kit.NewText(row[1]), kit.Gap(14)))
	}
	kit.Ask(c.s.Window.Canvas(), c.Keys.Label, table, kit.Main(i18n.T("OK"), nil))
}
