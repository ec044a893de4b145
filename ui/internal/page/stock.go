package page

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"nestwright/canvasview"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/command"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// stock is the list of the kinds of sheet, over a form for the chosen one.
func (b *builder) stock() fyne.CanvasObject {
	s, chosen := b.s, 0
	form := b.stockForm(&chosen)
	inspector := kit.Column(0, kit.Line(), b.edits(form, 0))
	var choose func(int)
	list := kit.NewList(kit.ListStyle{Pictures: true, Details: 1}, func() int { return len(s.Job().Sheets) },
		func(i int) kit.Item { return b.stockItem(s.Job().Sheets[i], i == chosen) }, func(i int) { choose(i) })
	choose = func(i int) {
		if i = max(0, min(i, len(s.Job().Sheets)-1)); i != chosen {
			chosen = i
			form.Reset()
		}
		kit.ShowIf(inspector, len(s.Job().Sheets) > 0)
		list.Refresh()
	}
	b.on(session.JobChanged, func() { choose(chosen) })

	idle := func() bool { return !s.Busy() }
	add := b.c.Add(command.Command{Label: i18n.T("Add a sheet"), Icon: kit.IconAdd, Enabled: idle, Run: func() {
		s.Try(s.Edit(i18n.T("Add a sheet"), func(job *model.Job) error { s.Prefs.Preset.AddTo(job); return nil }))
		choose(len(s.Job().Sheets) - 1)
	}})
	remove := b.c.Add(command.Command{Label: i18n.T("Remove the stock"), Icon: kit.IconDelete,
		Enabled: func() bool { return idle() && len(s.Job().Sheets) > 0 },
		Run: func() {
			s.Try(s.Edit(i18n.T("Remove the stock"), func(job *model.Job) error { return edit.RemoveStock(job, job.Sheets[chosen].ID) }))
		}})
	preset := kit.NewTool("", i18n.T("Preset…"), b.c.Preferences.Do)
	return kit.Down(1, kit.Inset(8, 6, kit.Across(1, add.Labelled(), kit.Gap(0), preset, remove.Button())), list, inspector)
}

func (b *builder) stockItem(stock model.Sheet, chosen bool) kit.Item {
	used, box := 0, stock.Shape.Bounds()
	for _, layout := range b.s.Sheets() {
		if layout.Sheet == stock.ID {
			used++
		}
	}
	item := kit.Item{Title: stock.ID, Detail: i18n.Size(box.Length(), box.Width(), b.s.Job().Units), Note: i18n.T("%d used", used),
		Chosen: chosen, Picture: canvasview.Thumbnail(stock.Shape, -1)}
	if stock.Quantity != nil {
		item.Note = i18n.T("%d of %d", used, *stock.Quantity)
	}
	if !stock.InStock(used) {
		item.Tone = kit.Bad
	}
	if stock.Material != "" {
		item.Detail += "  ·  " + stock.Material
	}
	return item
}

func (b *builder) stockForm(chosen *int) *kit.Form {
	const unset = -1
	s, form := b.s, kit.NewForm(labelWidth)
	stock := func() model.Sheet {
		if all := s.Job().Sheets; *chosen < len(all) {
			return all[*chosen]
		}
		return model.Sheet{Shape: geom.Shape{Outline: geom.Rectangle(1, 1)}}
	}
	change := func(do func(job *model.Job, stock *model.Sheet) error) error {
		return s.Edit(i18n.T("Edit the stock"), func(job *model.Job) error {
			if *chosen >= len(job.Sheets) {
				return errors.New(i18n.T("There is no stock yet. Add a sheet under Stock."))
			}
			return do(job, &job.Sheets[*chosen])
		})
	}
	set := func(do func(*model.Sheet)) error {
		return change(func(_ *model.Job, stock *model.Sheet) error { do(stock); return nil })
	}

	form.Text(i18n.T("Name"), func() string { return stock().ID }, func(name string) error {
		return change(func(job *model.Job, stock *model.Sheet) error {
			return edit.RenameStock(job, stock.ID, strings.TrimSpace(name))
		})
	})
	b.sizeFields(form, func() geom.Shape { return stock().Shape }, func(shape geom.Shape) error {
		return set(func(stock *model.Sheet) { stock.Shape = shape })
	})
	form.Whole(i18n.T("In stock"), kit.Range{Most: 1e6, Whole: true, Optional: true, None: unset},
		func() int { return valueOr(stock().Quantity, unset) },
		func(n int) error { return set(func(stock *model.Sheet) { stock.Quantity = unless(n, unset) }) }).Hint(i18n.T("Unlimited"))
	form.Number(i18n.T("Price"), kit.Range{Most: 1e12, Optional: true, None: unset},
		func() float64 { return valueOr(stock().Cost, unset) },
		func(price float64) error { return set(func(stock *model.Sheet) { stock.Cost = unless(price, unset) }) }).Hint(i18n.T("By area"))
	form.Note(kit.Caution, func() string {
		priced := func(sheet model.Sheet) bool { return sheet.Cost != nil }
		if all := s.Job().Sheets; slices.ContainsFunc(all, priced) && !allPriced(s.Job()) {
			return i18n.T("Give every kind of sheet a price: one without is costed by its area.")
		}
		return ""
	})
	form.Text(i18n.T("Material"), func() string { return stock().Material }, func(material string) error {
		return set(func(stock *model.Sheet) { stock.Material = strings.TrimSpace(material) })
	}).Hint(i18n.T("Any"))
	return form
}

func allPriced(job *model.Job) bool {
	return !slices.ContainsFunc(job.Sheets, func(sheet model.Sheet) bool { return sheet.Cost == nil })
}

func valueOr[V any](optional *V, otherwise V) V {
	if optional == nil {
		return otherwise
	}
	return *optional
}

func unless[V comparable](value, unset V) *V {
	if value == unset {
		return nil
	}
	return &value
}
