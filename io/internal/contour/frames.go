package contour

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// isFrame judges whether the loops inside l are pieces rather than its holes.
func (p *pass) isFrame(l *loop) bool {
	if l.frame == "" {
		if l.frame = No; p.looksLikeFrame(l) {
			l.frame = Yes
		}
	}
	return l.frame == Yes
}

func (p *pass) looksLikeFrame(l *loop) bool {
	switch {
	case len(l.children) == 0 || p.stock || l.layer.outer || p.options.Frames == No:
		return false
	case p.options.Frames == Yes && l.parent == nil, p.Paths[l.path].Backdrop:
		return true
	}
	// Of the children: how many have a label, a neighbour, holes of their own,
	// or a layer that does not speak of holes.
	var inside, labelled, tiled, compound, named int
	var filled float64
	for _, child := range l.children {
		if p.inOpening(child) {
			continue
		}
		isTitleBlock := len(l.children) > 1 && child.labelled() && !child.namesOpening() && l.Touches(child.Region, p.gap.Usual)
		if isTitleBlock || p.isFrame(child) {
			return true
		}
		inside, filled = inside+1, filled+child.Area
		labelled += count(child.labelled() && !child.namesOpening())
		tiled += count(p.hasNeighbour(child))
		compound += count(len(child.children) > 0 && !child.IsCircle())
		named += count(child.layer != l.layer && !child.layer.framing && !child.layer.drilling && !child.IsCircle())
	}
	most := func(n int) bool { return n > 0 && 2*n >= inside }
	share := filled / l.Area
	switch {
	case labelled >= 2 && (most(labelled) || !l.labelled()): // holes have no labels
	case most(tiled) && (tiled >= 9 || tiled >= 2 && share > 0.1): // nor do they lie edge to edge
	case inside >= 2 && share > 0.9: // nor leave next to nothing
	case l.layer.framing && most(named) && !l.labelled() && (share > 0.3 || l.isPaper()):
	case (l.layer.framing || l.isPaper()) && labelled+compound > count(l.labelled() && inside == 1):
	default:
		return false
	}
	return true
}

// mayBeFrame reports whether a loop that was taken for a piece could as well be
// a frame: a plain, unlabelled, outermost outline round shapes that nothing
// shows to be holes. Among other pieces, one such shape is just a cut-out.
func (p *pass) mayBeFrame(l *loop, alone bool) bool {
	const drilledShare = 0.01
	if p.options.Frames != "" || p.stock || l.parent != nil || l.layer.outer || l.labelled() || !l.isPlain() {
		return false
	}
	doubtful := 0
	for _, child := range l.children {
		drilled := child.layer.drilling || child.IsCircle() && child.Area < drilledShare*l.Area
		doubtful += count(!drilled && !child.layer.inner && !p.inOpening(child))
	}
	return doubtful >= 2 || doubtful == 1 && alone && !l.children[0].IsCircle()
}

// isPlain reports whether the loop has a few sides, all straight.
func (l *loop) isPlain() bool {
	return len(l.Ring) <= 8 && !slices.ContainsFunc(l.Ring, func(v geom.Vertex) bool { return v.Bulge != 0 })
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

// isPaper reports whether the loop has the proportions of a drawing sheet's
// border, with or without a corner lost to the title block.
func (l *loop) isPaper() bool {
	long, short := max(l.Box.Length(), l.Box.Width()), min(l.Box.Length(), l.Box.Width())
	return l.isPlain() && l.Area > 0.75*long*short && math.Abs(long/short-1.43) < 0.045
}

// hasNeighbour reports whether a loop of the same parent lies along one of l's
// edges, at no more than a joint's width. Holes have more material between them.
func (p *pass) hasNeighbour(l *loop) bool {
	const jointShare, mostEdges = 0.08, 12
	reach := jointShare * l.Thickness()
	tried := 0
	for _, edge := range l.Edges {
		if edge.Length < l.Perimeter/20 || l.IsCircle() {
			continue
		}
		beyond, within := edge.Beside(-reach), edge.Beside(reach)
		for i := range p.loopIndex.Near(beyond, 0) {
			if other := p.loops[i]; other != l && other.parent == l.parent && !other.dropped && other.Contains(beyond) && !other.Contains(within) {
				return true
			}
		}
		if tried++; tried == mostEdges {
			break
		}
	}
	return false
}

// titleBlock returns the small cells that hang together with a frame's border.
func (p *pass) titleBlock(frame *loop) []*loop {
	const largestShare = 0.2
	cells, area := []*loop{frame}, 0.0
	seen, room := map[*loop]bool{frame: true}, frame.Box.Grow(p.gap.Usual)
	inside := 0
	for k := 0; k < len(cells); k++ {
		for i := range p.loopIndex.Meeting(cells[k].Box.Grow(p.gap.Usual)) {
			l := p.loops[i]
			related := l.parent == frame || l.parent == frame.parent && room.Union(l.Box) == room
			if seen[l] || l.dropped || !related || !l.Touches(cells[k].Region, p.gap.Usual) {
				continue
			}
			seen[l], cells, inside = true, append(cells, l), inside+count(l.parent == frame)
			if area += l.Area; area > largestShare*frame.Area {
				return nil
			}
		}
	}
	// A wall's panels touch its outline too, but they fill it.
	filled := 0.0
	for _, child := range frame.children {
		filled += child.Area
	}
	if inside == len(frame.children) || filled > 0.75*frame.Area || !slices.ContainsFunc(cells[1:], (*loop).labelled) {
		return nil
	}
	return cells[1:]
}
