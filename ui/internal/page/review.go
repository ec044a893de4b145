package page

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"nestwright/canvasview"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// review is the operator's page: one sheet at a time, and nothing can be moved.
func (b *builder) review() fyne.CanvasObject {
	s, c := b.s, b.c
	b.sheets(func(state *canvasview.State) { state.Mode, state.Only = canvasview.Review, max(0, s.Sheet)+1 }, c.Broken, c.Cut)
	heading, detail := kit.NewText("").Strong().Sized(theme.SizeNameSubHeadingText), kit.Caption("").Clipped(1)
	b.on(session.SelectionChanged, func() {
		if s.Layout() == nil {
			heading.Set(i18n.T("Not nested yet"))
			detail.Set("")
			return
		}
		heading.Set(i18n.T("Sheet %d of %d", s.Sheet+1, len(s.Sheets())))
		detail.Set(b.describeSheet(*s.Layout()))
	})
	tools := toolStrip(2, kit.Row(4, c.Previous.Button(), c.Next.Button(), heading), kit.Gap(12), detail,
		kit.Row(2, c.Select.Button(), c.Measure.Button(), divider(), c.Broken.Labelled(), c.Cut.Labelled(), divider(), c.Elevation.Button(), b.zoomTools()))
	centre := kit.Down(2, tools, kit.Line(), b.withElevation(b.View.Object()))

	changes := session.JobChanged | session.SelectionChanged
	tabs := kit.NewTabs(
		kit.Tab{Title: i18n.T("Sheets"), Content: b.sheetList()},
		kit.Tab{Title: i18n.T("Pieces"), Content: b.findings(1, changes, b.piecesHere)},
		kit.Tab{Title: i18n.T("Cuts"), Content: b.findings(1, changes, b.cutsHere)})
	b.on(session.JobChanged, func() {
		if kit.ShowIf(tabs.Buttons[2], s.Job().Rules.Guillotine != nil); !tabs.Buttons[2].Visible() && tabs.Chosen == 2 {
			tabs.Choose(0)
		}
	})
	faults := kit.Fixed(0, 170, b.findings(2, session.JobChanged, func() []finding { return append(b.faults(), b.leftOut()...) }))
	b.on(session.JobChanged, func() { kit.ShowIf(faults, len(s.Faults) > 0 || s.Figures.Sheets > 0 && s.Figures.Unplaced > 0) })
	first := func() {
		if len(s.Faults) > 0 {
			s.FindFault(s.Faults[0])
		}
	}
	side := kit.Down(0, b.searchable(tabs.Container), kit.Line(), kit.Inset(kit.Margin, 8, b.verdict(first)), faults)
	return kit.Across(2, kit.Fixed(leftWidth, 0, side), kit.Line(), centre)
}

func (b *builder) describeSheet(layout model.Layout) string {
	stock := edit.Stock(b.s.Job(), layout.Sheet)
	if stock == nil {
		return layout.Sheet
	}
	box := stock.Shape.Bounds()
	return stock.ID + "  ·  " + i18n.Size(box.Length(), box.Width(), b.s.Job().Units)
}

// searchable puts a search by label over a panel. Its matches take the panel's place.
func (b *builder) searchable(panel fyne.CanvasObject) fyne.CanvasObject {
	s, search := b.s, b.searchBox()
	found := func() []finding {
		var rows []finding
		for sheet := 0; sheet < len(s.Sheets()) && search.Text != ""; sheet++ {
			for i, at := range s.Sheets()[sheet].Placements {
				if ref := (edit.Ref{Sheet: sheet, Index: i}); matches(at.Piece, search.Text) {
					item := kit.Item{Title: at.Piece, Note: i18n.T("Sheet %d", sheet+1), Chosen: slices.Contains(s.Selected, ref)}
					row := finding{item, func() { s.Find(ref) }}
					if rows = append(rows, row); strings.EqualFold(at.Piece, search.Text) && !strings.EqualFold(rows[0].Title, search.Text) {
						rows[0], rows[len(rows)-1] = row, rows[0]
					}
				}
			}
		}
		return rows
	}
	results := b.findings(0, session.JobChanged|session.SelectionChanged, found)
	results.Hide()
	search.OnChanged = func(query string) {
		kit.ShowIf(results, query != "")
		kit.ShowIf(panel, query == "")
		s.Notify(session.SelectionChanged)
	}
	search.OnSubmitted = func(query string) {
		if rows := found(); len(rows) == 0 {
			s.Say(i18n.T("No sheet has a piece labelled %s.", query))
		} else if !s.Busy() {
			rows[0].find()
			search.SetText("")
			s.Window.Canvas().Unfocus()
		}
	}
	return kit.Down(1, kit.Inset(8, 6, search), container.NewStack(panel, results))
}

func (b *builder) sheetList() fyne.CanvasObject {
	s := b.s
	var open [][]int
	faulty := map[int]int{}
	list := kit.NewList(kit.ListStyle{Details: 1}, func() int { return len(s.Sheets()) }, func(i int) kit.Item {
		layout := s.Sheets()[i]
		item := kit.Item{Title: i18n.T("Sheet %d", i+1), Detail: session.CountPieces(len(layout.Placements)), Chosen: i == s.Sheet}
		if i < len(open) {
			item.Detail += "  ·  " + canvasview.OpenStacks(open[i])
		} else if i < len(s.Figures.Utilisation) {
			item.Detail += "  ·  " + i18n.Percent(s.Figures.Utilisation[i])
		}
		if faulty[i] > 0 {
			item.Note, item.Tone = session.CountFaults(faulty[i]), kit.Bad
		} else if layout.Done {
			item.Note, item.Tone = i18n.T("Cut"), kit.Good
		}
		return item
	}, s.GoTo)
	b.on(session.JobChanged, func() {
		if open = nil; scene.HasStacks(s.Job()) && s.Job().Plan != nil {
			open = model.OpenStacks(s.Job(), s.Job().Plan)
		}
		clear(faulty)
		for _, fault := range s.Faults {
			faulty[fault.Sheet]++
		}
	})
	b.on(session.SelectionChanged, func() {
		if list.Refresh(); list.Size().Height > 0 {
			list.ScrollTo(s.Sheet)
		}
	})
	return list
}

func (b *builder) piecesHere() []finding {
	s := b.s
	if s.Layout() == nil {
		return nil
	}
	var rows []finding
	for i, at := range s.Layout().Placements {
		ref := edit.Ref{Sheet: s.Sheet, Index: i}
		item := kit.Item{Title: at.Piece, Chosen: slices.Contains(s.Selected, ref)}
		if piece := edit.Piece(s.Job(), at.Piece); piece != nil {
			if item.Detail = sizeOf(piece, s.Job().Units); piece.Stack > 0 {
				item.Note = i18n.T("Stack %d", piece.Stack)
			}
		}
		if at.Broken {
			item.Note, item.Tone = i18n.T("Broken"), kit.Bad
		}
		rows = append(rows, finding{item, func() { s.Find(ref) }})
	}
	return rows
}

func (b *builder) cutsHere() []finding {
	s := b.s
	if s.Layout() == nil {
		return nil
	}
	var rows []finding
	for i, cut := range s.Layout().Cuts {
		units := s.Job().Units
		where, kind := "y = "+i18n.Length(cut.From.Y, units), i18n.T("Stage %d", cut.Stage)
		if math.Abs(cut.To.Y-cut.From.Y) > math.Abs(cut.To.X-cut.From.X) {
			where = "x = " + i18n.Length(cut.From.X, units)
		}
		if cut.Stage == 0 {
			kind = i18n.T("Head cut")
		}
		item := kit.Item{Title: strconv.Itoa(i+1) + ".  " + where, Note: kind,
			Detail: i18n.T("%s %s long", i18n.Length(cut.To.Sub(cut.From).Length(), units), units)}
		if cut.Trim {
			item.Detail += "  ·  " + i18n.T("Trim")
		}
		rows = append(rows, finding{Item: item})
	}
	return rows
}
