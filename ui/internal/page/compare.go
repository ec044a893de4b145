package page

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"nestwright/canvasview"
	"nestwright/engine"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

// compare is the page on which several algorithms nest the job, side by side.
func (b *builder) compare() fyne.CanvasObject {
	contest := &b.s.Contest
	form, ticked := b.contestForm()
	button := widget.NewButton("", func() {
		if b.s.Window.Canvas().Unfocus(); contest.Running() {
			contest.Stop()
		} else {
			contest.Start(ticked())
		}
	})
	grid := container.NewGridWithColumns(1)
	hint := container.NewCenter(kit.Caption(i18n.T("Tick some algorithms and press Compare. Each gets the same time.")).Sized(theme.SizeNameText))
	var entries []*session.Entry
	var cards []card
	b.on(session.ContestChanged, func() {
		label, importance := i18n.T("Compare"), widget.HighImportance
		if contest.Running() {
			label, importance = i18n.T("Stop"), widget.DangerImportance
		}
		if button.Text != label {
			button.Text, button.Importance = label, importance
			button.Refresh()
		}
		if !slices.Equal(entries, contest.Entries) {
			entries, cards, grid.Objects = slices.Clone(contest.Entries), nil, nil
			for _, entry := range entries {
				cards = append(cards, b.newCard(entry))
				grid.Objects = append(grid.Objects, cards[len(cards)-1].content)
			}
			const widest = 3
			rows := max(1, (len(cards)+widest-1)/widest)
			grid.Layout = layout.NewGridLayoutWithColumns(max(1, (len(cards)+rows-1)/rows))
			grid.Refresh()
		}
		for _, card := range cards {
			card.update()
		}
		kit.ShowIf(hint, len(cards) == 0)
	})
	left := kit.Down(1, kit.Inset(kit.Margin, 8, kit.Fixed(0, 38, button)), scrolling(b.edits(form, session.SettingsChanged)))
	return kit.Across(2, kit.Fixed(leftWidth, 0, left), kit.Line(), container.NewStack(scrolling(kit.Inset(6, 6, grid)), hint))
}

// contestForm ticks the algorithms to compare, among those that can nest the job.
func (b *builder) contestForm() (form *kit.Form, ticked func() []string) {
	s, all, chosen := b.s, engine.Algorithms(), map[string]bool{}
	var refused refusals
	able := func(a engine.Algorithm) bool { return refused.of(a.Name, s.Job()) == "" }
	ticked = func() (names []string) {
		for _, a := range all {
			if chosen[a.Name] && able(a) {
				names = append(names, a.Name)
			}
		}
		return names
	}
	// Until the user has picked some: the chosen one, and the first of other sources.
	b.on(session.JobChanged, func() {
		const usual = 3
		if len(ticked()) > 1 {
			return
		}
		chosen[s.Algorithm().Name] = true
		sources := []string{s.Algorithm().Source}
		for _, a := range all {
			if able(a) && len(ticked()) < usual && !slices.Contains(sources, a.Source) {
				chosen[a.Name], sources = true, append(sources, a.Source)
			}
		}
	})
	form = kit.NewForm(labelWidth)
	b.timeField(form)
	form.Section(i18n.T("Algorithms"))
	for _, a := range all {
		form.Check(a.Name, func() bool { return chosen[a.Name] }, func(on bool) error {
			chosen[a.Name] = on
			return nil
		}).When(func() bool { return able(a) })
	}
	form.Section(i18n.T("Cannot nest this job")).When(func() bool { return len(refused.reasons) > 0 })
	for _, a := range all {
		form.Note(kit.Muted, func() string { return refused.once(a.Name, all, s.Job()) })
	}
	return form, ticked
}

// card shows one algorithm's plan and figures.
type card struct {
	content fyne.CanvasObject
	update  func()
}

func (b *builder) newCard(entry *session.Entry) card {
	s, view := b.s, canvasview.NewSheets(canvasview.Events{})
	view.Fit(true)
	state := kit.Caption("").Clipped(2)
	figures := newTiles(3, theme.SizeNameText, i18n.T("Sheets"), i18n.T("Yield"), i18n.T("Cost"), "F", "K", i18n.T("Time"))
	adopt := widget.NewButton(i18n.T("Adopt"), func() { b.adopt(entry.Result) })
	name := kit.NewText(entry.Algorithm).Strong().Sized(theme.SizeNameSubHeadingText).Clipped(1)
	head := kit.Column(4, kit.Across(0, name, adopt), state, figures.Container)
	var shown *model.Plan
	view.Show(canvasview.State{Job: edit.WithPlan(s.Job(), nil)})
	return card{kit.Inset(3, 3, kit.Card(kit.Down(2, head, kit.Gap(8), kit.Fixed(0, 150, view.Object())))), func() {
		seconds, importance := noFigure, widget.MediumImportance
		switch {
		case entry.Err != nil:
			state.SetIn(session.Explain(entry.Err), kit.Bad)
		case entry.Running:
			state.SetIn(i18n.T("Nesting…"), kit.Accent)
		case entry.Result == nil:
			state.SetIn(i18n.T("Waiting"), kit.Muted)
		case s.Contest.Leads(entry):
			importance = widget.HighImportance
			state.SetIn(i18n.T("Best.")+" "+session.Outcome(entry.Result), kit.Good)
		default:
			state.SetIn(session.Outcome(entry.Result), kit.Muted)
		}
		if entry.Result != nil {
			seconds = session.Seconds(entry.Result.Elapsed) + " s"
		}
		sheets, yield, cost, f, k := measures(s.Job(), entry.Figures)
		figures.show(sheets, yield, cost, f, k, seconds)
		if kit.EnableIf(adopt, entry.Result != nil); importance != adopt.Importance {
			adopt.Importance = importance
			adopt.Refresh()
		}
		if entry.Plan != shown {
			shown = entry.Plan
			view.Show(canvasview.State{Job: edit.WithPlan(s.Job(), shown)})
		}
	}}
}
