package contour

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// shape is an area and what it was taken for.
type shape struct {
	planar.Area
	loop  *loop
	kind  Kind
	label string
	marks []model.Mark
}

func (p *pass) leaveOut(l *loop, kind Kind) {
	p.shapes = append(p.shapes, &shape{Area: planar.Area{Outline: l.Region}, loop: l, kind: kind})
}

// namesOpening reports whether the loop's text calls it a window.
func (l *loop) namesOpening() bool {
	return len(l.texts) > 0 && openingWords.In(source.Words(l.texts[0].Value))
}

// classify sorts loops that lie in no material: each is an opening, a frame
// round more such loops, or a piece with its children as holes.
func (p *pass) classify(loops []*loop) {
	titles := map[*loop]bool{}
	for _, l := range loops {
		if p.isFrame(l) {
			for _, cell := range p.titleBlock(l) {
				titles[cell] = true
			}
		}
	}
	isTitle := func(l *loop) bool {
		if titles[l] {
			p.leaveOut(l, Frame)
			p.note(l.path, l.Inner, model.Say("left out as part of the title block"))
		}
		return titles[l]
	}
	for _, l := range loops {
		switch {
		case isTitle(l):
		case p.inOpening(l):
			p.leaveOut(l, SureOpening)
		case p.isFrame(l):
			p.leaveOut(l, Frame)
			p.note(l.path, l.Ring[0].Point, model.Say("left out as a frame or a wall's outline: the shapes inside it are the pieces"))
			p.classify(slices.DeleteFunc(slices.Clone(l.children), isTitle))
		default:
			if p.mayBeFrame(l, len(loops) == 1) {
				p.note(l.path, l.Ring[0].Point, model.Say("read as one piece with holes; if the shapes inside it are the pieces, set the outermost outline to be a frame"))
			}
			p.addPiece(l)
		}
	}
}

func (p *pass) addPiece(l *loop) {
	area, texts, kind := planar.Area{Outline: l.Region}, l.texts, Piece
	if p.stock {
		kind = Stock
	}
	for _, hole := range l.children {
		area.Holes = append(area.Holes, hole.Region)
		if len(l.texts) == 0 && len(l.children) == 1 && !p.nested { // a label at the centre of a ring
			texts = hole.texts
		}
	}
	label := p.label(texts, l.path)
	for _, part := range p.withoutOpenings(l, p.resolve(l, area)) {
		p.shapes = append(p.shapes, &shape{Area: part, loop: l, kind: kind, label: label})
	}
	for _, hole := range l.children {
		if len(hole.children) == 1 && hole.IsCircle() && hole.children[0].IsCircle() && !p.nested {
			p.note(hole.children[0].path, hole.Inner, model.Say("a circle within a round hole was read as a piece; leave it out if it shows a counterbore"))
		}
		p.classify(hole.children)
	}
}

func (p *pass) resolve(l *loop, area planar.Area) []planar.Area {
	if len(area.Holes) == 0 || area.HolesAreClear(p.gap.Fine(), p.budget) {
		return []planar.Area{area}
	}
	parts := area.Resolve(p.gap.Fine(), p.budget)
	if len(parts) == 0 {
		p.note(l.path, l.Inner, model.Say("left out: its holes leave no material"))
	} else {
		p.note(l.path, l.Inner, model.Say("holes that meet each other or the outline were merged with them"))
	}
	return parts
}

// report lists the shapes: closed paths in the drawing's order, then traced
// faces row by row from the bottom left.
func (p *pass) report() {
	p.noteOverlaps()
	rank := func(s *shape) int {
		if s.loop.traced {
			return math.MaxInt
		}
		return s.loop.path
	}
	row := func(s *shape) float64 { return math.Round(s.Outline.Box.Min.Y / p.gap.Usual) }
	slices.SortStableFunc(p.shapes, func(a, b *shape) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(row(a), row(b)), cmp.Compare(a.Outline.Box.Min.X, b.Outline.Box.Min.X))
	})
	var openings []*shape
	for _, s := range p.shapes {
		p.result.Found = append(p.result.Found, Found{s.Shape(), s.kind, s.label, s.marks, p.Paths[s.loop.path].Origin, s.Outline.Inner})
		if s.kind == SureOpening {
			openings = append(openings, s)
		}
	}
	if len(openings) > 0 {
		p.note(openings[0].loop.path, openings[0].Outline.Inner, model.Say("openings make no pieces; %s left out", strconv.Itoa(len(openings))))
	}
}

func (p *pass) noteOverlaps() {
	index := p.indexShapes()
	for i, s := range p.shapes {
		for k := range index.Meeting(s.Outline.Box.Grow(-p.gap.Usual)) {
			other := p.shapes[k]
			if k <= i || !s.kind.IsMaterial() || !other.kind.IsMaterial() || s.loop.parent != other.loop.parent || s.loop.traced && other.loop.traced {
				continue
			}
			if p.reachesInto(s.Outline, other.Outline) || p.reachesInto(other.Outline, s.Outline) {
				p.note(other.loop.path, other.Outline.Inner, model.Say("it overlaps the outline of %s; both were kept", p.Paths[s.loop.path].Origin.String()))
				break
			}
		}
	}
}

func (p *pass) indexShapes() *planar.Index {
	return planar.NewIndex(len(p.shapes), func(i int) geom.Box { return p.shapes[i].Outline.Box }, p.budget)
}

func (p *pass) reachesInto(a, b *planar.Region) bool {
	deep := func(at geom.Point) bool { return b.Contains(at) && !b.Borders(at, p.gap.Usual) }
	return deep(a.Inner) || a.AnyProbe(deep)
}
