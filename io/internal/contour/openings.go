package contour

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// regionSet finds regions by place.
type regionSet struct {
	regions []*planar.Region
	index   *planar.Index
}

// openingRegions returns the areas that the paths enclose by themselves. On a
// layer that is only named like an opening, one that stands apart from all the
// cut paths is a piece: a pane to be cut.
func (p *pass) openingRegions(paths, cut []int) regionSet {
	if len(paths) == 0 {
		cut = nil
	}
	boxes := make([]geom.Box, len(cut))
	for i, path := range cut {
		boxes[i] = p.Paths[path].Bounds()
	}
	index := planar.NewIndex(len(boxes), func(i int) geom.Box { return boxes[i] }, p.budget)
	var regions []*planar.Region
	add := func(region *planar.Region, path int) {
		among := p.layers.of(p.Paths[path].Style).chosen
		for i := range index.Meeting(region.Box.Grow(region.Thickness() / 5)) {
			if inner := region.Box.Grow(-p.gap.Usual); inner.Union(boxes[i]) != inner {
				among = true
				break
			}
		}
		if among {
			regions = append(regions, region)
		}
	}
	var loose []planar.Stroke
	for _, i := range paths {
		if ring, closed := p.ring(p.Paths[i]); closed {
			add(planar.NewRegion(ring, p.budget), i)
		} else {
			loose = append(loose, p.looseStrokes(i)...)
		}
	}
	for _, rim := range planar.Build(loose, p.gap, p.budget).Rims {
		add(rim.Region, rim.Path)
	}
	return regionSet{regions, planar.IndexRegions(regions, p.budget)}
}

func (p *pass) inOpening(l *loop) bool {
	for i := range p.openings.index.Near(l.Inner, 0) {
		if p.openings.regions[i].Holds(l.Region, p.gap.Widest) {
			return true
		}
	}
	return false
}

// withoutOpenings cuts away the windows that were drawn across a panel's edge.
func (p *pass) withoutOpenings(l *loop, parts []planar.Area) []planar.Area {
	var across []*planar.Region
	for i := range p.openings.index.Meeting(l.Box.Grow(-p.gap.Usual)) {
		if opening := p.openings.regions[i]; !l.Holds(opening, p.gap.Usual) && opening.Touches(l.Region, p.gap.Fine()) {
			across = append(across, opening)
		}
	}
	if len(across) == 0 {
		return parts
	}
	var rest []planar.Area
	lost := 0.0
	for _, part := range parts {
		lost += part.Shape().Area()
		part.Holes = slices.Concat(part.Holes, across)
		for _, left := range part.Resolve(p.gap.Fine(), p.budget) {
			if left.Outline.Thickness() > p.gap.Usual {
				rest, lost = append(rest, left), lost-left.Shape().Area()
			}
		}
	}
	if lost <= p.gap.Rounding()*l.Perimeter {
		return parts
	}
	p.note(l.path, l.Inner, model.Say("an opening crosses this panel, and was cut out of it"))
	return rest
}

// judgePanels looks among an elevation's panels for joints and windows.
func (p *pass) judgePanels() {
	if p.stock || p.nested {
		return
	}
	var panels []*shape
	var thicknesses []float64
	labelled := 0
	for _, s := range p.shapes {
		if s.kind == Piece && p.hasNeighbour(s.loop) {
			panels, labelled = append(panels, s), labelled+count(s.label != "")
			thicknesses = append(thicknesses, s.Outline.Thickness())
		}
	}
	if len(panels) < 3 {
		return
	}
	// Where joints are drawn as double lines, most faces are joints.
	slices.Sort(thicknesses)
	widestJoint := min(25/p.options.Unit.MM, thicknesses[len(thicknesses)*9/10]/15)
	panels = slices.DeleteFunc(panels, func(s *shape) bool {
		if s.label == "" && s.loop.traced && s.Outline.Thickness() < widestJoint {
			s.kind = Joint
			p.note(s.loop.path, s.Outline.Inner, model.Say("left out as a joint: a strip %s wide between panels", source.Number(s.Outline.Thickness())))
		}
		return s.kind == Joint
	})
	for _, s := range p.shapes {
		switch {
		case s.kind != Piece:
		case s.loop.namesOpening() && slices.Contains(panels, s):
			s.kind = SureOpening
		case s.label == "" && (s.loop.crossedOut || 2*labelled > len(panels)):
			s.kind = LikelyOpening
		}
	}
}
