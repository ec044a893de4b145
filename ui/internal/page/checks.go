package page

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"nestwright/engine/check"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// finding is a row of a list of checks, and where a click on it goes.
type finding struct {
	kit.Item
	find func()
}

// findings lists what gather returns, again after each of some changes.
func (b *builder) findings(details int, changes session.Change, gather func() []finding) fyne.CanvasObject {
	var rows []finding
	list := kit.NewList(kit.ListStyle{Details: details}, func() int { return len(rows) }, func(i int) kit.Item { return rows[i].Item },
		func(i int) {
			if rows[i].find != nil && !b.s.Busy() {
				rows[i].find()
			}
		})
	b.on(changes, func() {
		if b.s.Live == nil {
			rows = gather()
			list.Refresh()
		}
	})
	return list
}

func (b *builder) faults() []finding {
	var rows []finding
	for _, fault := range b.s.Faults {
		rows = append(rows, finding{
			kit.Item{Title: session.Where(fault), Detail: i18n.Say(fault.Message), Note: b.place(fault), Tone: kit.Bad},
			func() { b.s.FindFault(fault) }})
	}
	return rows
}

func (b *builder) place(fault check.Fault) string {
	if fault.At == nil {
		return ""
	}
	units := b.s.Job().Units
	return "x " + i18n.Length(fault.At.X, units) + "  y " + i18n.Length(fault.At.Y, units)
}

// leftOut lists the pieces that a plan has not placed, with the reasons.
func (b *builder) leftOut() []finding {
	if len(b.s.Sheets()) == 0 && len(b.s.Trace) == 0 {
		return nil
	}
	var rows []finding
	for _, left := range edit.Unplaced(b.s.Job()) {
		rows = append(rows, finding{
			kit.Item{Title: left.Piece, Detail: session.Sentence(i18n.Text(left.Reason)), Note: i18n.T("%d unplaced", left.Quantity), Tone: kit.Caution},
			func() { b.s.ChooseUnplaced(left.Piece) }})
	}
	return rows
}

// checks lists the lower bounds, then faults, the run's remarks and what is unplaced.
func (b *builder) checks() fyne.CanvasObject {
	s, summary := b.s, kit.Column(1)
	var shown []string
	b.on(session.ProgressChanged, func() {
		var words []string
		strongest := 0
		for _, bound := range s.Bounds {
			words, strongest = append(words, session.Sentence(i18n.Text(bound.Name)), strconv.Itoa(bound.Sheets)), max(strongest, bound.Sheets)
		}
		if s.LowerBound() > strongest {
			words = append(words, i18n.T("Proved by the search"), strconv.Itoa(s.LowerBound()))
		}
		for _, note := range s.Notes {
			words = append(words, session.Remark(note), "")
		}
		if slices.Equal(words, shown) {
			return
		}
		shown, summary.Objects = words, []fyne.CanvasObject{kit.Heading(i18n.T("Lower bounds on sheets"))}
		for pair := range slices.Chunk(words, 2) {
			text := kit.NewText(pair[0]).Wrapped(200)
			if pair[1] == "" {
				text = kit.Caption(pair[0]).Wrapped(200)
			}
			summary.Add(kit.Across(0, text, kit.NewText(pair[1]).Strong()))
		}
		summary.Refresh()
	})
	list := b.findings(2, session.JobChanged|session.BusyChanged, func() []finding { return append(b.faults(), b.leftOut()...) })
	return kit.Down(2, kit.Inset(kit.Margin, 8, summary), kit.Line(), list)
}
