package contour

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// ground tells what lies under a line: an outline, a piece, or nothing.
type ground struct {
	*pass
	edges     []planar.Segment
	edgeIndex *planar.Index
	// owners gives each loop's shapes, where it has any.
	owners map[*loop][]*shape
}

// placeLines makes marks of the lines that are no outline's edge, and warns of
// those that lie in no piece.
func (p *pass) placeLines(marks []int) {
	if len(marks)+len(p.open) == 0 {
		return
	}
	g := ground{pass: p, owners: map[*loop][]*shape{}}
	for _, l := range p.loops {
		g.edges = append(g.edges, l.Edges...)
	}
	g.edgeIndex = planar.IndexSegments(g.edges, p.budget)
	for _, s := range p.shapes {
		g.owners[s.loop] = append(g.owners[s.loop], s)
	}
	g.markLooseEnds()
	for _, path := range p.open {
		if !p.tangled[path] { // the slit of a keyhole outline is no mark
			g.place(path, true)
		}
	}
	for _, path := range marks {
		g.place(path, false)
	}
}

// shapeAt returns the shape whose outline is the smallest loop round the point, or nil.
func (g ground) shapeAt(at geom.Point) *shape {
	for _, s := range g.owners[g.loopAt(at)] {
		if s.kind != Frame && s.Outline.Contains(at) {
			return s
		}
	}
	return nil
}

func (g ground) onOutline(at geom.Point, slack float64) bool {
	for i := range g.edgeIndex.Near(at, slack) {
		if _, away := g.edges[i].Nearest(at); away <= slack {
			return true
		}
	}
	return false
}

// crossings returns the shares of the way at which outlines part a segment, with 0 and 1.
func (g ground) crossings(s planar.Segment) []float64 {
	shares := []float64{0, 1}
	for i := range g.edgeIndex.Meeting(s.Bounds().Grow(g.gap.Rounding())) {
		for _, at := range s.Contacts(g.edges[i], g.gap.Rounding()) {
			if t, _ := s.Nearest(at); min(t, 1-t)*s.Length > g.gap.Rounding() {
				shares = append(shares, t)
			}
		}
	}
	slices.Sort(shares)
	return slices.CompactFunc(shares, func(a, b float64) bool {
		return (a-b)*s.Length < g.gap.Fine() && (b-a)*s.Length < g.gap.Fine() && a != 1 && b != 1
	})
}

// place shares a path out among the pieces under it. toCut says that it is on
// a cut layer, where most lines are the edges of outlines.
func (g ground) place(index int, toCut bool) {
	path, slack := g.Paths[index], g.gap.Fine()
	if toCut {
		slack = g.gap.Widest
	}
	var under *shape
	var firstMark, firstStray *geom.Point
	runs, whole := 0, true
	for _, s := range planar.Segments(path.Vertices, path.Closed) {
		if s.Length == 0 {
			continue
		}
		shares := g.crossings(s)
		for i, to := range shares[1:] {
			from, last := shares[i], under
			middle := s.At((from + to) / 2)
			if g.onOutline(middle, slack) && (toCut || last == nil) {
				under, whole = nil, false
				continue
			}
			if under = g.shapeAt(middle); under == nil || !under.kind.IsMaterial() {
				if under == nil && firstStray == nil {
					firstStray = &middle
				}
				under, whole = nil, false
				continue
			}
			if under != last {
				runs, firstMark = runs+1, &middle
				under.marks = append(under.marks, model.Mark{Path: []geom.Vertex{{Point: s.At(from)}}})
			}
			mark := &under.marks[len(under.marks)-1]
			mark.Path[len(mark.Path)-1].Bulge = s.BulgeBetween(from, to)
			mark.Path = append(mark.Path, geom.Vertex{Point: s.At(to)})
		}
	}
	if path.Closed && whole && runs == 1 {
		mark := &under.marks[len(under.marks)-1]
		mark.Path, mark.Closed = mark.Path[:len(mark.Path)-1], true
	}
	if firstMark != nil && toCut {
		g.note(index, *firstMark, model.Say("this line closes no outline, and travels with its piece as a mark"))
	}
	if firstStray != nil {
		g.note(index, *firstStray, model.Say("this line lies outside every piece here, and that part was left out"))
	}
}

// markLooseEnds shows where outlines fail to close. An end within a piece that
// is near nothing else belongs to a mark.
func (g ground) markLooseEnds() {
	for _, end := range g.looseEnds {
		if end.From != end.To {
			g.note(end.Path, end.From, model.Say("the outline is open here: a gap of %s, and only those up to %s are closed",
				source.Number(end.To.Sub(end.From).Length()), source.Number(g.gap.Widest)))
		} else if g.shapeAt(end.From) == nil {
			g.note(end.Path, end.From, model.Say("the outline is open here: this end meets no other line"))
		} else {
			continue
		}
		g.result.Breaks = append(g.result.Breaks, Break{From: end.From, To: end.To})
	}
}
