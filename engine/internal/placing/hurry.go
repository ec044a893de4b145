package placing

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// RecentSheets is how many of the newest sheets a method that is Behind looks at.
const RecentSheets = 4

// Behind reports whether a first plan, of which the given share is done, must
// cut corners to be whole in time, and tells the user so. A run under a work
// limit is never behind.
func Behind(run *search.Run, done float64) bool {
	const headStart, finish = 0.4, 0.9 // shares of the time
	if run.Spent(0) < headStart+(finish-headStart)*done {
		return false
	}
	if !run.Cancelled() {
		run.Note(model.Say("Time was short, so fewer sheets and pieces were tried than the method asks."))
	}
	return true
}

// Finish puts the copies that a run had no time for on new sheets, in rows of
// bounding boxes. A cancelled run is left as it is.
func (c *Catalogue) Finish(run *search.Run, sheets []*Sheet, copies []*Kind) []*Sheet {
	if len(copies) == 0 || run.Cancelled() {
		return sheets
	}
	run.Note(model.Say("Time ran out, so the last pieces were laid in plain rows."))
	copies = slices.SortedStableFunc(slices.Values(copies), func(a, b *Kind) int {
		return cmp.Or(cmp.Compare(a.Material, b.Material), cmp.Compare(flattest(b).Bounds.Width(), flattest(a).Bounds.Width()))
	})
	used := c.Used(sheets)
	var current rows
	for _, kind := range copies {
		if current.sheet != nil && c.Admits(current.sheet, kind) && current.add(c, flattest(kind)) {
			continue
		}
		stock := c.Cheapest(kind, used)
		if stock == nil {
			continue
		}
		used[stock.Index]++
		start := stock.Usable.Grow(c.Rules.Spacing / 2).Min
		current = rows{sheet: &Sheet{Stock: stock}, next: start, top: start.Y}
		sheets = append(sheets, current.sheet)
		if !current.add(c, flattest(kind)) {
			current.put(kind.Alone(stock))
		}
	}
	return sheets
}

func flattest(kind *Kind) *Form {
	return slices.MinFunc(kind.Forms, func(a, b *Form) int { return Compare(a.Bounds.Width(), b.Bounds.Width()) })
}

// rows fills a sheet from the left and from the bottom. next is where the
// following grown box may start, and top is the highest point so far.
type rows struct {
	sheet *Sheet
	next  geom.Point
	top   float64
}

func (r *rows) add(c *Catalogue, form *Form) bool {
	inner, ok := c.Inner(r.sheet, form)
	if !ok {
		return false
	}
	at := r.next.Sub(form.Shape.Box.Min)
	if len(r.sheet.Pieces) == 0 {
		at = inner.Min
	}
	at.Y = max(at.Y, inner.Min.Y)
	blocked, stride := r.sheet.Stock.Blocked, longerSide(r.sheet.Stock.Usable)/100
	for at.Y <= inner.Max.Y+c.Tolerance {
		for at.X = max(at.X, inner.Min.X); at.X <= inner.Max.X+c.Tolerance; at.X += stride {
			if blocked == nil || !c.NoFit(blocked, form).Contains(at) {
				r.put(Placed{form, at})
				return true
			}
		}
		above := r.top - form.Shape.Box.Min.Y
		if above <= at.Y {
			above = at.Y + stride
		}
		at = geom.Point{X: inner.Min.X, Y: above}
	}
	return false
}

func (r *rows) put(p Placed) {
	box := p.Shape.Box.Move(p.At)
	r.sheet.Add(p)
	r.next, r.top = geom.Point{X: box.Max.X, Y: box.Min.Y}, max(r.top, box.Max.Y)
}
