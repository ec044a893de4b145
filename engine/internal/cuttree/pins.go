package cuttree

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

func hasPins(layout model.Layout) bool {
	return slices.ContainsFunc(layout.Placements, func(at model.Placement) bool { return at.Pinned })
}

// addPinnedKinds makes a kind of each sheet with pins, in the plan's order, and
// takes the pinned copies off their items.
func (p *problem) addPinnedKinds() {
	if p.job.Plan == nil {
		return
	}
	sheets := p.job.SheetIndex()
	for _, layout := range p.job.Plan.Sheets {
		if !hasPins(layout) {
			continue
		}
		k := *p.kinds[sheets[layout.Sheet]]
		for _, at := range layout.Placements {
			if index, known := p.itemOf[at.Piece]; known && at.Pinned {
				k.pins, k.pinned = append(k.pins, at), append(k.pinned, index)
				it := &p.items[index]
				if m := &it.members[slices.IndexFunc(it.members, func(m member) bool { return m.id == at.Piece })]; m.count > 0 {
					m.count--
					it.count--
				}
			}
		}
		k.frames = p.framesRoundPins(&k)
		p.kinds = append(p.kinds, &k)
	}
}

func (p *problem) divider(k *kind) saw.Divider {
	return saw.Divider{Rule: p.rule, Kerf: p.kerf, Tolerance: saw.Tolerance(k.bounds)}
}

// framesRoundPins offers what is left over by each way to cut the pins out.
// Pins that leave no room for a kerf get their sheet to themselves.
func (p *problem) framesRoundPins(k *kind) []*frame {
	var frames []*frame
	for _, way := range p.divider(k).Ways(saw.Boxes(p.job, p.pieceOf, k.pins)) {
		for _, stretch := range []bool{false, true} {
			f := &frame{}
			p.addLeftovers(f, k, way, k.usable, stretch)
			frames = append(frames, f)
		}
	}
	if frames == nil {
		return []*frame{{}}
	}
	return frames
}

// addLeftovers adds the gaps between a part's strips, and those inside them.
// With stretch, the first stage's strips take in the gap that follows them, so
// that larger pieces can lie beside the pins.
func (p *problem) addLeftovers(f *frame, k *kind, part saw.Part, board geom.Box, stretch bool) {
	strips := part.Parts
	if strips == nil {
		spare := board.Length() - part.Box.Length() + board.Width() - part.Box.Width()
		if spare <= 4*saw.Tolerance(k.bounds) {
			return
		}
		strips = []saw.Part{{Box: part.Box, Stage: part.Stage + 1, Axis: part.Axis.Other()}}
	}
	if p.rule.Stages > 0 && part.Stage > p.rule.Stages {
		return
	}
	reached, end := part.Axis.Span(board)
	for i, strip := range strips {
		from, to := part.Axis.Span(strip.Box)
		if part.Stage == 0 {
			from = reached
		}
		if part.Stage == 0 || stretch && part.Stage == 1 && !p.flush(2) {
			to = end
			if i+1 < len(strips) {
				next, _ := part.Axis.Span(strips[i+1].Box)
				to = next - p.kerf
			}
		}
		p.addGap(f, k, part.Axis.With(board, reached, from-p.kerf), part)
		p.addLeftovers(f, k, strip, part.Axis.With(board, from, to), stretch)
		reached = to + p.kerf
	}
	p.addGap(f, k, part.Axis.With(board, reached, end), part)
}

// addGap adds the largest clear rectangle of a gap among a part's strips.
func (p *problem) addGap(f *frame, k *kind, gap geom.Box, part saw.Part) {
	if gap.Length() <= 0 || gap.Width() <= 0 {
		return
	}
	if k.clearing != nil {
		var largest geom.Box
		across := part.Axis.Other()
		for _, b := range k.clearing.bands(gap, across) {
			from, to := across.Span(b[0])
			if p.flush(int16(part.Stage)) && across.With(gap, from, to) != gap {
				continue
			}
			if worth(b[0]) > worth(largest) {
				largest = b[0]
			}
		}
		if gap = largest; worth(gap) == 0 {
			return
		}
	}
	p.addRegion(f, k, gap, part.Stage, part.Axis)
}
