package page

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"nestwright/engine/model"
	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

const noFigure = "–"

// tiles is a grid of figures, each under its name.
type tiles struct {
	*fyne.Container
	values []*kit.Text
}

func newTiles(columns int, scale fyne.ThemeSizeName, names ...string) tiles {
	t := tiles{Container: container.NewGridWithColumns(columns)}
	for _, name := range names {
		value := kit.NewText(noFigure).Strong().Sized(scale).Clipped(1)
		t.values = append(t.values, value)
		t.Add(kit.Column(-2, kit.Caption(name).Clipped(1), value))
	}
	return t
}

func (t tiles) show(values ...string) {
	for i, value := range values {
		t.values[i].Set(value)
	}
}

// measures words a plan's sheet count, yield, cost, F and K.
func measures(job *model.Job, f model.Figures) (sheets, yield, cost, meanSquare, k string) {
	if f.Sheets == 0 {
		return noFigure, noFigure, noFigure, noFigure, noFigure
	}
	return strconv.Itoa(f.Sheets), i18n.Percent(f.U), costOf(job, f.Cost), i18n.Fixed(f.F, 3), i18n.Fixed(f.K, 2)
}

// costOf words a cost, which is an area in a job without prices.
func costOf(job *model.Job, cost float64) string {
	priced := slices.ContainsFunc(job.Sheets, func(sheet model.Sheet) bool { return sheet.Cost != nil })
	unit := ""
	switch {
	case !priced && job.Units == model.Inches:
		cost, unit = cost/144, " ft²"
	case !priced:
		cost, unit = cost/1e6, " m²"
	}
	if cost >= 1000 {
		return i18n.Number(cost, 0) + unit
	} else if cost >= 100 && unit != "" {
		return i18n.Number(cost, 1) + unit
	}
	return i18n.Number(cost, 2) + unit
}

func (b *builder) figures() fyne.CanvasObject {
	s := b.s
	grid := newTiles(3, theme.SizeNameSubHeadingText, i18n.T("Sheets"), i18n.T("Lower bound"), i18n.T("Yield"), i18n.T("Cost"), "F", "K")
	b.on(session.ProgressChanged, func() {
		sheets, yield, cost, f, k := measures(s.Job(), s.Figures)
		bound := noFigure
		if s.LowerBound() > 0 {
			bound = strconv.Itoa(s.LowerBound())
		}
		grid.show(sheets, bound, yield, cost, f, k)
	})
	return grid.Container
}

// verdict says in one line whether the plan can be cut. details shows more.
func (b *builder) verdict(details func()) fyne.CanvasObject {
	s, line := b.s, kit.NewLink(details)
	b.on(session.ProgressChanged|session.BusyChanged, func() {
		switch f := s.Figures; {
		case s.Live != nil:
			line.Set(kit.IconPlay, i18n.T("%d of %d placed", f.Placed, f.Placed+f.Unplaced), kit.Muted)
		case len(s.Faults) > 0:
			line.Set(kit.IconWarning, session.CountFaults(len(s.Faults)), kit.Bad)
		case f.Sheets == 0:
			line.Set(kit.IconTray, i18n.T("Not nested yet"), kit.Muted)
		case f.Unplaced > 0:
			line.Set(kit.IconWarning, i18n.N(f.Unplaced, "%d piece is on no sheet", "%d pieces are on no sheet"), kit.Caution)
		case f.Sheets <= s.LowerBound():
			line.Set(kit.IconDone, i18n.T("No faults, and the fewest sheets"), kit.Good)
		default:
			line.Set(kit.IconDone, i18n.T("No faults"), kit.Good)
		}
	})
	return line
}
