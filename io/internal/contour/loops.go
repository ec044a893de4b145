package contour

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// loop is a ring that may become an outline or a hole.
type loop struct {
	*planar.Region
	// path is the one that drew it, or the first of several.
	path  int
	layer *Layer
	// traced says that it is a face among loose lines, not a closed path.
	traced bool
	// crossedOut says that its diagonals are drawn, as on a window.
	crossedOut bool
	dropped    bool

	parent   *loop
	children []*loop
	texts    []drawing.Text
	frame    Choice
}

func (p *pass) newLoop(region *planar.Region, path int, traced bool) *loop {
	return &loop{Region: region, path: path, layer: p.layers.of(p.Paths[path].Style), traced: traced}
}

// ring returns a path without repeated vertices, if it ends where it began.
func (p *pass) ring(path drawing.Path) (geom.Ring, bool) {
	same := func(a, b geom.Vertex) bool { return a.Sub(b.Point).Length() <= 2*p.gap.Fine() }
	if !path.Closed && !same(path.Vertices[0], path.Vertices[len(path.Vertices)-1]) {
		return nil, false
	}
	ring := make(geom.Ring, 0, len(path.Vertices))
	for _, v := range path.Vertices {
		if last := len(ring) - 1; last >= 0 && same(ring[last], v) {
			ring[last].Bulge = v.Bulge
		} else {
			ring = append(ring, v)
		}
	}
	for len(ring) > 1 && same(ring[0], ring[len(ring)-1]) {
		ring = ring[:len(ring)-1]
	}
	return ring, len(ring) > 1
}

func (p *pass) looseStrokes(path int) []planar.Stroke {
	var strokes []planar.Stroke
	for _, s := range planar.Segments(p.Paths[path].Vertices, p.Paths[path].Closed) {
		strokes = append(strokes, planar.Stroke{Segment: s, Path: path, Loose: true})
	}
	return strokes
}

// findLoops takes closed paths exactly as drawn, and traces the faces among
// the other lines and the closed paths that they touch.
func (p *pass) findLoops(paths []int) {
	var strokes []planar.Stroke
	for _, i := range paths {
		if ring, closed := p.ring(p.Paths[i]); closed {
			region := planar.NewRegion(ring, p.budget)
			at, tangled := region.Tangle(p.gap.Fine())
			if !tangled {
				p.loops = append(p.loops, p.newLoop(region, i, false))
				continue
			}
			if p.tangled[i] = len(ring) > 2; p.tangled[i] {
				p.note(i, at, model.Say("the outline crosses or touches itself here, and was parted into simple ones"))
			}
		}
		p.open, strokes = append(p.open, i), append(strokes, p.looseStrokes(i)...)
	}
	if len(strokes) == 0 {
		return
	}
	touched := p.touchedBy(strokes)
	for _, l := range touched {
		strokes = append(strokes, l.Strokes(l.path, false)...)
	}
	net := planar.Build(strokes, p.gap, p.budget)
	p.looseEnds = net.LooseEnds
	for _, mend := range net.Mended {
		p.result.Breaks = append(p.result.Breaks, Break{mend.From, mend.To, true})
		p.note(mend.Path, mend.From, model.Say("a gap of %s was closed", source.Number(mend.To.Sub(mend.From).Length())))
	}
	p.takeFaces(net, touched)
}

func (p *pass) touchedBy(strokes []planar.Stroke) []*loop {
	index, touched := p.indexLoops(), make([]bool, len(p.loops))
	var loops []*loop
	for _, s := range strokes {
		for i := range index.Meeting(s.Bounds().Grow(p.gap.Widest)) {
			if !touched[i] && p.loops[i].Meets(s.Segment, p.gap.Widest) {
				touched[i], loops = true, append(loops, p.loops[i])
			}
		}
	}
	return loops
}

func (p *pass) indexLoops() *planar.Index {
	return planar.NewIndex(len(p.loops), func(i int) geom.Box { return p.loops[i].Box }, p.budget)
}

// whole is an outline that lines may divide: a closed path, or the rim of a
// group of faces.
type whole struct {
	*loop
	group int
}

// takeFaces keeps either each whole or the faces that it is divided into.
func (p *pass) takeFaces(net *planar.Net, touched []*loop) {
	var wholes []whole
	for _, l := range touched {
		wholes = append(wholes, whole{l, net.Groups[l.path]})
	}
	for _, rim := range net.Rims {
		if rim.AllLoose {
			wholes = append(wholes, whole{p.newLoop(rim.Region, rim.Path, true), rim.Group})
		}
	}
	slices.SortStableFunc(wholes, func(a, b whole) int { return cmp.Compare(a.Area, b.Area) })
	index := planar.NewIndex(len(net.Faces), func(i int) geom.Box { return net.Faces[i].Box }, p.budget)
	absorbed := make([]bool, len(net.Faces))
	for _, w := range wholes {
		var cells []int
		labelled := 0
		for i := range index.Meeting(w.Box) {
			if face := net.Faces[i]; face.Group == w.group && face.Area <= 1.01*w.Area && w.Contains(face.Inner) {
				if p.holdsLabel(face.Region) {
					labelled++
				}
				if face.SomeLoose && !absorbed[i] && !p.isSliver(face.Region) {
					cells = append(cells, i)
				}
			}
		}
		w.crossedOut = len(w.Ring) == 4 && len(cells) == 4 && !slices.ContainsFunc(cells, func(i int) bool { return len(net.Faces[i].Ring) != 3 })
		if w.dropped = p.divides(w.loop, len(cells), labelled); w.dropped {
			continue
		}
		for _, i := range cells {
			absorbed[i] = true
		}
		if w.traced {
			p.loops = append(p.loops, w.loop)
		}
	}
	for i, face := range net.Faces {
		if face.SomeLoose && !absorbed[i] && !p.isSliver(face.Region) {
			p.loops = append(p.loops, p.newLoop(face.Region, face.Path, true))
		}
	}
	p.loops = slices.DeleteFunc(p.loops, func(l *loop) bool { return l.dropped })
}

// isSliver reports whether a face is only the space between a line and its double.
func (p *pass) isSliver(face *planar.Region) bool {
	return face.Thickness() < math.Min(p.gap.Widest, p.gap.Usual)*0.8 && face.Perimeter > 20*face.Thickness()
}

// divides judges whether the lines across a whole are joints, not marks.
func (p *pass) divides(w *loop, cells, labelled int) bool {
	// The folds of a box make nine cells.
	const mostFolded = 9
	switch {
	case cells == 0:
		return w.traced
	case cells == 1:
		// What a line cuts off a wall may hold closed panels, and so be no cell.
		return w.traced && labelled > 1
	case p.inOpening(w):
		return true
	case p.options.Divide != "":
		return p.options.Divide == Yes
	case labelled > 1 || cells > mostFolded:
		return true
	case labelled == 1 || w.crossedOut || w.IsCircle() || w.layer.outer || w.layer.inner:
		return false
	}
	return w.traced || cells > 2
}
