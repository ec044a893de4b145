package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

func (sh *Shell) toolBar() fyne.CanvasObject {
	c := sh.commands
	files := kit.Row(2, c.Open.Labelled(), c.Import.Labelled(), c.Save.Labelled(), c.Export.Labelled(),
		kit.Inset(5, 4, kit.Line()), c.Undo.Button(), c.Redo.Button())
	modes := container.NewGridWithRows(1, c.Plan.Labelled(), c.Review.Labelled(), c.Teach.Labelled(), c.Compare.Labelled())
	return kit.Bar(kit.Inset(6, 4, kit.Across(1, files, kit.Gap(12), modes)))
}

// statusBar says what is under the pointer, or else the last thing done.
func (sh *Shell) statusBar() fyne.CanvasObject {
	s, line, chosen := sh.Session, kit.Caption("").Clipped(1), kit.Caption("")
	s.Listen(session.StatusChanged, func(session.Change) {
		if s.Hint != "" {
			line.SetIn(s.Hint, kit.Muted)
		} else {
			line.SetIn(s.Status, kit.Plain)
		}
	})
	s.Listen(session.SelectionChanged, func(session.Change) {
		text := ""
		if s.Layout() != nil {
			text = i18n.T("Sheet %d", s.Sheet+1)
		}
		if len(s.Selected) > 0 {
			text += "  ·  " + i18n.T("%d selected", len(s.Selected))
		}
		chosen.Set(text)
	})
	return kit.Bar(kit.Inset(kit.Margin, 4, kit.Across(0, line, chosen)))
}
