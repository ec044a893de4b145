package page

import (
	"errors"
	"slices"
	"strconv"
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

// matches reports whether a label holds what was typed in a search box.
func matches(label, query string) bool {
	return strings.Contains(strings.ToLower(label), strings.ToLower(strings.TrimSpace(query)))
}

func sizeOf(piece *model.Piece, units model.Units) string {
	box := piece.Shape.Bounds()
	return i18n.Size(box.Length(), box.Width(), units)
}

// colourOf numbers a piece's colour as the scene does.
func colourOf(job *model.Job, piece int) int {
	if stack := job.Pieces[piece].Stack; stack > 0 {
		return stack - 1
	}
	return piece
}

// pieces is the list of pieces, over a form for the chosen one.
func (b *builder) pieces() fyne.CanvasObject {
	s, search := b.s, b.searchBox()
	var job *model.Job
	var listed []int
	var copies map[string]int
	list := kit.NewList(kit.ListStyle{Pictures: true, Details: 1}, func() int { return len(listed) },
		func(i int) kit.Item { return b.pieceItem(job, listed[i], copies) },
		func(i int) {
			if id := job.Pieces[listed[i]].ID; s.Busy() {
				s.ChooseUnplaced(id)
			} else {
				s.FindPiece(id)
			}
		})
	relist := func() {
		job, listed, copies = s.Job(), nil, nil
		for i := range job.Pieces {
			if matches(job.Pieces[i].ID, search.Text) {
				listed = append(listed, i)
			}
		}
		if job.Plan != nil {
			copies = job.Plan.Copies()
		}
		list.Refresh()
	}
	search.OnChanged = func(string) { relist() }
	search.OnSubmitted = func(string) {
		if len(listed) > 0 && !s.Busy() {
			s.Window.Canvas().Unfocus()
			s.FindPiece(job.Pieces[listed[0]].ID)
		}
	}
	b.on(session.JobChanged, relist)

	form := b.pieceForm()
	inspector := kit.Column(0, kit.Line(), b.edits(form, 0))
	panel := kit.Down(1, kit.Inset(8, 6, kit.Across(0, search, kit.Gap(4), b.c.AddShape.Button(), b.removePiece().Button())), list, inspector)
	shown := ""
	b.on(session.SelectionChanged, func() {
		if kit.ShowIf(inspector, s.Piece != ""); s.Piece == shown {
			return
		}
		shown = s.Piece
		form.Reset()
		panel.Layout.Layout(panel.Objects, panel.Size())
		if i := slices.IndexFunc(listed, func(i int) bool { return job.Pieces[i].ID == shown }); i >= 0 {
			list.ScrollTo(i)
		} else {
			list.Refresh()
		}
	})
	return panel
}

func (b *builder) pieceItem(job *model.Job, index int, copies map[string]int) kit.Item {
	piece := &job.Pieces[index]
	item := kit.Item{Title: piece.ID, Detail: sizeOf(piece, job.Units) + "  ·  " + rotationBrief(piece.Rotations),
		Note: "× " + strconv.Itoa(piece.Quantity), Chosen: piece.ID == b.s.Piece, Picture: canvasview.Thumbnail(piece.Shape, colourOf(job, index))}
	if placed := copies[piece.ID]; copies != nil && placed != piece.Quantity {
		item.Note, item.Tone = i18n.T("%d of %d", placed, piece.Quantity), kit.Caution
	}
	return item
}

func (b *builder) removePiece() *command.Command {
	s := b.s
	return b.c.Add(command.Command{Label: i18n.T("Remove the piece"), Icon: kit.IconDelete,
		Enabled: func() bool { return s.Piece != "" && !s.Busy() },
		Run: func() {
			s.Try(s.Edit(i18n.T("Remove the piece"), func(job *model.Job) error { return edit.RemovePiece(job, s.Piece) }))
		}})
}

func (b *builder) pieceForm() *kit.Form {
	s, form := b.s, kit.NewForm(labelWidth)
	piece := func() *model.Piece {
		if chosen := edit.Piece(s.Job(), s.Piece); chosen != nil {
			return chosen
		}
		return &model.Piece{Shape: geom.Shape{Outline: geom.Rectangle(1, 1)}}
	}
	change := func(do func(job *model.Job, piece *model.Piece) error) error {
		return s.Edit(i18n.T("Edit a piece"), func(job *model.Job) error {
			if chosen := edit.Piece(job, s.Piece); chosen != nil {
				return do(job, chosen)
			}
			return errors.New(i18n.T("No piece is chosen."))
		})
	}
	set := func(do func(*model.Piece)) error {
		return change(func(_ *model.Job, piece *model.Piece) error { do(piece); return nil })
	}

	form.Text(i18n.T("Label"), func() string { return piece().ID }, func(label string) error {
		label, selected := strings.TrimSpace(label), s.Selected
		err := change(func(job *model.Job, piece *model.Piece) error { return edit.RenamePiece(job, piece.ID, label) })
		if err == nil && len(selected) > 0 {
			s.Choose(selected, s.Sheet)
		} else if err == nil {
			s.ChooseUnplaced(label)
		}
		return err
	})
	form.Whole(i18n.T("Quantity"), kit.Count, func() int { return piece().Quantity }, func(n int) error {
		return change(func(job *model.Job, piece *model.Piece) error { return edit.SetQuantity(job, piece.ID, n) })
	})
	b.sizeFields(form, func() geom.Shape { return piece().Shape }, func(shape geom.Shape) error {
		return set(func(p *model.Piece) { p.Shape = shape })
	})
	rotationFields(form, func() ([]float64, bool) { return piece().Rotations, true }, func(angles []float64) error {
		return set(func(p *model.Piece) { p.Rotations = angles })
	})

	more := false
	unfolded := func() bool { return more }
	form.Text(i18n.T("Material"), func() string { return piece().Material }, func(material string) error {
		return set(func(p *model.Piece) { p.Material = strings.TrimSpace(material) })
	}).Hint(i18n.T("Any")).When(unfolded)
	form.Whole(i18n.T("Stack"), kit.Limit, func() int { return piece().Stack }, func(n int) error {
		return set(func(p *model.Piece) { p.Stack, p.Position = n, min(n, 1)*max(1, p.Position) })
	}).Hint(i18n.T("None")).When(unfolded)
	form.Whole(i18n.T("Position"), kit.Count, func() int { return piece().Position }, func(n int) error {
		return set(func(p *model.Piece) { p.Position = n })
	}).When(func() bool { return more && piece().Stack > 0 })
	form.Check(i18n.T("May be flipped"), func() bool { return piece().Mirror }, func(on bool) error {
		return set(func(p *model.Piece) { p.Mirror = on })
	}).When(unfolded)
	form.Check(i18n.T("Must touch the left edge"), func() bool { return piece().LeftEdge }, func(on bool) error {
		return set(func(p *model.Piece) { p.LeftEdge = on })
	}).When(unfolded)
	unfold := kit.NewTool(kit.IconUnfold, i18n.T("Material, stack and flipping"), nil)
	unfold.OnTapped = func() {
		if more, unfold.Icon = !more, kit.IconUnfold; more {
			unfold.Icon = kit.IconFold
		}
		unfold.Refresh()
		form.Load()
	}
	form.Place(unfold)
	return form
}

// sizeFields edit a rectangle's sides. Other shapes keep the size that they were drawn with.
func (b *builder) sizeFields(form *kit.Form, get func() geom.Shape, set func(geom.Shape) error) {
	rectangular := func() bool { return geom.Shape{Outline: get().Outline}.IsRectangle() }
	form.Number(i18n.T("Length"), kit.Positive, func() float64 { return get().Bounds().Length() }, func(length float64) error {
		return set(edit.Resized(get(), length, get().Bounds().Width()))
	}).In(b.s.Units).When(rectangular)
	form.Number(i18n.T("Width"), kit.Positive, func() float64 { return get().Bounds().Width() }, func(width float64) error {
		return set(edit.Resized(get(), get().Bounds().Length(), width))
	}).In(b.s.Units).When(rectangular)
}
