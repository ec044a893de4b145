package contour

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

func (p *pass) gatherTexts() {
	for _, text := range p.Texts {
		// In a drawing of stock alone, any text may name a sheet.
		role := p.layers.of(text.Style).Role
		if role != Ignore && (role == Sheet) == p.stock || role != Ignore && p.stock && !p.layers.has(Cut) {
			p.texts = append(p.texts, text)
		}
	}
	p.textIndex = planar.NewIndex(len(p.texts), func(i int) geom.Box { return geom.Box{Min: p.texts[i].At, Max: p.texts[i].At} }, p.budget)
}

func isLabel(text drawing.Text) bool { return !drawing.IsSize(text.Value) }

func (p *pass) holdsLabel(region *planar.Region) bool {
	for i := range p.textIndex.Meeting(region.Box) {
		if region.Contains(p.texts[i].At) && isLabel(p.texts[i]) {
			return true
		}
	}
	return false
}

// placeTexts gives each text to the smallest loop round its anchor or, where
// it starts outside that loop, round its middle.
func (p *pass) placeTexts() {
	for _, text := range p.texts {
		home := p.loopAt(text.At)
		if home == nil {
			home = p.loopAt(text.Middle)
		}
		if home != nil {
			home.texts = append(home.texts, text)
		} else if !p.stock && !p.nested && len(p.loops) > 0 {
			p.Notes.AddAt(text.Origin, text.At, model.Say("the text %s lies in no piece and was left out", source.Excerpt(text.Value)))
		}
	}
}

func (l *loop) labelled() bool { return slices.ContainsFunc(l.texts, isLabel) }

// label picks a name before a size, then text on a label layer, then the largest.
func (p *pass) label(texts []drawing.Text, path int) string {
	if len(texts) == 0 {
		return ""
	}
	merit := func(text drawing.Text) int {
		merit := 0
		if isLabel(text) {
			merit += 2
		}
		if p.layers.of(text.Style).Role == Label {
			merit++
		}
		return merit
	}
	best := slices.MaxFunc(texts, func(a, b drawing.Text) int {
		return cmp.Or(cmp.Compare(merit(a), merit(b)), cmp.Compare(a.Height, b.Height))
	})
	if i := slices.IndexFunc(texts, func(text drawing.Text) bool { return text.Value != best.Value && isLabel(text) }); i >= 0 {
		p.note(path, texts[i].At, model.Say("it holds several texts; %s is its label, and not %s", source.Excerpt(best.Value), source.Excerpt(texts[i].Value)))
	}
	return best.Value
}
