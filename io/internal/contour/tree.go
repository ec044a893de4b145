package contour

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// nest gives each loop the smallest one round it as its parent, drops doubles,
// and returns the outermost loops. It leaves the loops sorted by falling area.
func (p *pass) nest() (roots []*loop) {
	// A hole comes before the piece that fills it exactly.
	size := func(l *loop) float64 {
		if l.layer.inner {
			return l.Area * (1 + 1e-6)
		}
		return l.Area
	}
	slices.SortStableFunc(p.loops, func(a, b *loop) int { return cmp.Compare(size(b), size(a)) })
	p.loopIndex = p.indexLoops()
	for i, l := range p.loops {
		parent := p.smallestAround(l.Inner, func(k int) bool { return k < i && p.loops[k].Holds(l.Region, p.gap.Usual) })
		switch {
		case parent == nil, l.layer.outer && !parent.layer.inner && !p.doubles(l, parent):
			roots = append(roots, l)
		case p.doubles(l, parent) && (!l.layer.outer || !parent.layer.inner):
			l.dropped = true
			if l.layer == parent.layer {
				p.note(l.path, l.Ring[0].Point, model.Say("left out: it doubles another outline"))
			}
		default:
			l.parent, parent.children = parent, append(parent.children, l)
		}
	}
	return roots
}

func (p *pass) doubles(l, other *loop) bool {
	slack := min(p.gap.Rounding(), l.Thickness()/50)
	return other.Area-l.Area <= slack*l.Perimeter && !other.AnyProbe(func(at geom.Point) bool { return !l.Borders(at, 2*slack) })
}

// smallestAround returns the smallest loop whose box holds the point and which
// passes the test, or nil.
func (p *pass) smallestAround(at geom.Point, test func(i int) bool) *loop {
	for _, i := range slices.Backward(slices.Sorted(p.loopIndex.Near(at, 0))) {
		if !p.loops[i].dropped && test(i) {
			return p.loops[i]
		}
	}
	return nil
}

func (p *pass) loopAt(at geom.Point) *loop {
	return p.smallestAround(at, func(i int) bool { return p.loops[i].Contains(at) })
}
