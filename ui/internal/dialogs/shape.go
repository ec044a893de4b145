package dialogs

import (
	"math"
	"strings"

	"fyne.io/fyne/v2/canvas"

	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
)

// AddShape adds a piece that is made from its sizes.
func (d *Dialogs) AddShape() {
	job, templates, form := d.s.Job(), edit.Templates(), kit.NewForm(150)
	piece, chosen := model.Piece{ID: edit.FreeName("P", job.PieceIndex()), Quantity: 1}, 0
	if len(job.Pieces) > 0 {
		piece.Rotations = job.Pieces[len(job.Pieces)-1].Rotations
	}
	sizes, names := make([][]float64, len(templates)), make([]string, len(templates))
	picture := canvas.NewRaster(nil)
	var impossible error
	remake := func() {
		piece.Shape, impossible = templates[chosen].Make(sizes[chosen])
		picture.Generator = canvasview.Thumbnail(piece.Shape, len(job.Pieces))
		picture.Refresh()
		form.Load()
	}
	for i, template := range templates {
		names[i] = template.Name
	}
	get, set := kit.Into(&chosen, remake)
	form.Choice(i18n.T("Shape"), names, get, set)
	form.Text(i18n.T("Label"), func() string { return piece.ID }, func(label string) error {
		piece.ID = strings.TrimSpace(label)
		return edit.AddPiece(job.Clone(), piece)
	})
	getCount, setCount := kit.Into(&piece.Quantity, nil)
	form.Whole(i18n.T("Quantity"), kit.Count, getCount, setCount)
	for i, template := range templates {
		sizes[i] = make([]float64, len(template.Sizes))
		for k, size := range template.Sizes {
			sizes[i][k] = math.Round(size.Usual * edit.Scale(model.Millimetres, job.Units))
			get, set := kit.Into(&sizes[i][k], remake)
			form.Number(size.Name, kit.Positive, get, set).In(d.s.Units).When(func() bool { return chosen == i })
		}
	}
	form.Note(kit.Bad, func() string {
		if impossible != nil {
			return impossible.Error()
		}
		return ""
	})
	form.Place(kit.Inset(0, 6, kit.Fixed(0, 110, picture)))
	remake()
	add := kit.Main(i18n.T("Add"), func() {
		if err := d.s.Edit(i18n.T("Add a shape"), func(job *model.Job) error { return edit.AddPiece(job, piece) }); err != nil {
			d.s.Fail(i18n.T("Add a shape"), err)
			return
		}
		d.s.ChooseUnplaced(piece.ID)
	})
	add.If = func() bool { return impossible == nil && !form.Mistaken() }
	kit.Ask(d.canvas(), i18n.T("Add a shape"), kit.Fixed(kit.DialogWidth, 0, form.Container), kit.Cancel(), add)
}
