package page

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"nestwright/assets"
	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

func (b *builder) welcome() fyne.CanvasObject {
	logo := canvas.NewImageFromResource(fyne.NewStaticResource("nestwright.svg", assets.Icon()))
	logo.SetMinSize(fyne.NewSquareSize(64))
	name := kit.Column(0, kit.NewText("Nestwright").Strong().Sized(theme.SizeNameHeadingText),
		kit.Caption(i18n.T("Lay pieces out on sheets, with little waste.")).Sized(theme.SizeNameText))

	open := widget.NewButton(b.c.Open.Label, b.c.Open.Do)
	open.Importance = widget.HighImportance
	buttons := container.NewGridWithRows(3, open, widget.NewButton(b.c.Import.Label, b.c.Import.Do), widget.NewButton(b.c.New.Label, b.c.New.Do))
	recent := kit.NewList(kit.ListStyle{Details: 1}, func() int { return len(b.s.Prefs.Recent) },
		func(i int) kit.Item {
			return kit.Item{Title: filepath.Base(b.s.Prefs.Recent[i]), Detail: filepath.Dir(b.s.Prefs.Recent[i])}
		},
		func(i int) { b.d.Read([]string{b.s.Prefs.Recent[i]}, false) })
	recentTitle := kit.Inset(0, 8, kit.Heading(i18n.T("Recent")))
	b.on(session.ViewChanged, func() {
		kit.ShowIf(recentTitle, len(b.s.Prefs.Recent) > 0)
		recent.Refresh()
	})
	drop := kit.Caption(i18n.T("Or drop DXF, SVG, CSV or Excel files on this window.")).Wrapped(200)
	start := kit.Down(4, kit.Inset(0, 8, kit.Heading(i18n.T("Start"))), kit.Fixed(0, 112, buttons), kit.Inset(0, 8, drop), recentTitle, recent)
	examples := kit.Down(1, kit.Inset(7, 8, kit.Heading(i18n.T("Examples"))), b.examples(assets.Examples(), 1, session.Plan))
	columns := kit.Across(2, kit.Fixed(250, 0, start), kit.Gap(40), examples)
	return container.NewCenter(kit.Fixed(860, 450, kit.Down(2, kit.Row(16, logo, name), kit.Gap(28), columns)))
}

// examples lists built-in jobs, which open in a mode.
func (b *builder) examples(all []assets.Example, details int, mode session.Mode) *widget.List {
	return kit.NewList(kit.ListStyle{Pictures: details == 1, Details: details}, func() int { return len(all) },
		func(i int) kit.Item {
			pieces := all[i].Job.Pieces
			fancy := slices.MaxFunc(pieces, func(a, b model.Piece) int { return corners(a) - corners(b) })
			return kit.Item{Title: i18n.Text(all[i].Title), Detail: i18n.Text(all[i].Summary), Note: all[i].Algorithm,
				Picture: canvasview.Thumbnail(fancy.Shape, i)}
		},
		func(i int) { b.d.Example(all[i], mode) })
}

func corners(piece model.Piece) int { return len(piece.Shape.Outline) + 4*len(piece.Shape.Holes) }
