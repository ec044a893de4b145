package djd

import (
	"cmp"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/placing"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

type placementRule string

// The paper's four rules, by its names for them.
const (
	bottomLeft     placementRule = "bl"
	lowest         placementRule = "ca"
	leastRectangle placementRule = "caa"
	mostContact    placementRule = "cad"
)

// recentPieces is how many pieces give starts to a placer that is hurried.
const recentPieces = 8

// placer finds a piece its place on a sheet by one rule.
type placer struct {
	*placing.Catalogue
	run  *search.Run
	rule placementRule
	// hurried takes starts from the newest pieces only.
	hurried bool

	// What the last call of find saw. weighed is filled only for an observer.
	sheet     *placing.Sheet
	taken     geom.Box
	best      placing.Placed
	bestScore float64
	weighed   []placing.Placed

	room   nfp.Room
	slider slider
	starts []geom.Point
}

func (p *placer) forms(sheet *placing.Sheet, kind *placing.Kind) []*placing.Form {
	switch {
	case !kind.Fits(sheet.Stock):
		return nil
	case p.rule == bottomLeft: // it compares nothing, so it cannot choose a turn
		return []*placing.Form{kind.Alone(sheet.Stock).Form}
	}
	return kind.Forms
}

func (p *placer) hasRoom(sheet *placing.Sheet, kind *placing.Kind) bool {
	return slices.ContainsFunc(p.forms(sheet, kind), func(form *placing.Form) bool { return p.Room(&p.room, sheet, form) })
}

func (p *placer) find(sheet *placing.Sheet, kind *placing.Kind) (placing.Placed, bool) {
	p.sheet, p.best, p.weighed = sheet, placing.Placed{}, p.weighed[:0]
	p.taken = geom.Box{Min: sheet.Stock.Usable.Min, Max: sheet.Stock.Usable.Min}
	for _, piece := range sheet.Pieces {
		p.taken = p.taken.Union(piece.Box())
	}
	for _, form := range p.forms(sheet, kind) {
		// Most tries fail, and one look at the room shows it sooner than every slide.
		if p.rule != bottomLeft && !p.Room(&p.room, sheet, form) {
			continue
		}
		p.slider.reset(p.Catalogue, sheet, form)
		for i, start := range p.startsOf(form) {
			if i%16 == 15 && p.run.Stopped() {
				return p.best, p.best.Form != nil
			}
			end := p.slider.slide(start)
			if p.rule == mostContact && end != start {
				p.weigh(placing.Placed{Form: form, At: start})
			}
			p.weigh(placing.Placed{Form: form, At: end})
		}
	}
	return p.best, p.best.Form != nil
}

// startsOf lists the positions that the form slides from: the sheet's corners,
// and five for the bounding box of each piece on it.
//
//	2    3────4
//	     │    │
//	     └────5
//	          1
func (p *placer) startsOf(form *placing.Form) []geom.Point {
	inner, own := p.slider.inner, form.Shape.Box
	if p.rule == bottomLeft {
		above := p.sheet.Stock.Usable.Max.Y + p.Rules.Spacing/2 - own.Min.Y
		return append(p.starts[:0], geom.Point{X: inner.Max.X, Y: above})
	}
	starts := append(p.starts[:0], boxes.Corners(inner)...)
	around := func(box geom.Box) {
		low, high := box.Min.Sub(own.Min), box.Max.Sub(own.Min)
		for _, at := range [5]geom.Point{{X: high.X, Y: inner.Min.Y}, {X: inner.Min.X, Y: high.Y}, {X: low.X, Y: high.Y}, high, {X: high.X, Y: low.Y}} {
			if at = (geom.Point{X: max(at.X, inner.Min.X), Y: max(at.Y, inner.Min.Y)}); !slices.Contains(starts, at) {
				starts = append(starts, at)
			}
		}
	}
	if blocked := p.sheet.Stock.Blocked; blocked != nil {
		for i := range blocked.Shape.Parts {
			around(blocked.Shape.Parts[i].Box)
		}
	}
	pieces := p.sheet.Pieces
	if p.hurried {
		pieces = pieces[max(0, len(pieces)-recentPieces):]
	}
	for _, piece := range pieces {
		around(piece.Shape.Box.Move(piece.At))
	}
	p.starts = starts
	return starts
}

// weigh keeps a valid place if the rule prefers it. The lower, then the one
// further left, wins a tie.
func (p *placer) weigh(place placing.Placed) {
	if !p.slider.free(place.At) {
		return
	}
	if p.run.Tracing() {
		p.weighed = append(p.weighed, place)
	}
	score := p.score(place)
	if p.best.Form == nil || cmp.Or(p.CompareLengths(score, p.bestScore), p.LowerLeft(place.Box().Min, p.best.Box().Min)) < 0 {
		p.best, p.bestScore = place, score
	}
}

// score is a length, and lower is better.
func (p *placer) score(place placing.Placed) float64 {
	switch p.rule {
	case leastRectangle:
		box := p.taken.With(place.Box().Max)
		return box.Length() * box.Width() / p.sheet.Stock.Usable.Length()
	case mostContact:
		return -contact(p.sheet, place, p.Near())
	}
	return 0
}

// reason explains the choice that find has just made.
func (p *placer) reason(place placing.Placed) model.Message {
	id := place.Kind.ID
	switch p.rule {
	case lowest:
		return model.Say("%s takes the lowest of the places weighed, and the leftmost among equals.", id)
	case leastRectangle:
		return model.Say("%s goes where the rectangle round all the pieces is smallest: %s of the sheet.",
			id, placing.Percent(p.bestScore/p.sheet.Stock.Usable.Width()))
	case mostContact:
		return model.Say("%s goes where its contact with neighbours and edges is longest: %s.",
			id, strconv.FormatFloat(0-p.bestScore, 'f', 1, 64)+" "+string(p.run.Job.Units))
	}
	return model.Say("%s comes in at the top right and slides down and left until it is stuck.", id)
}
