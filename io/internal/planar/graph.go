package planar

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// Gap holds a drawing's tolerances.
type Gap struct {
	// Widest is the widest break in an outline that is closed.
	Widest float64
	// Usual is what Widest would be by default. The finer tolerances follow
	// it, so that closing a wide gap does not blur the rest of the drawing.
	Usual float64
}

// Fine is the distance below which two points are always one.
func (g Gap) Fine() float64 { return g.Rounding() / 100 }

// Rounding is how far apart one corner of two long lines may have been written.
func (g Gap) Rounding() float64 { return min(g.Widest, g.Usual) / 5 }

// along is the tolerance on a segment: short ones keep their detail.
func (g Gap) along(length float64) float64 { return min(g.Rounding(), max(g.Fine(), length/50)) }

// Stroke is one segment of a drawing's path.
type Stroke struct {
	Segment
	// Path is the caller's number for the path.
	Path int
	// Loose says that the path is not an outline by itself.
	Loose bool
}

type node struct {
	geom.Point
	tolerance float64
}

// edge joins two nodes. Edges cut from one stroke share its number.
type edge struct {
	Stroke
	ends   [2]int
	stroke int
}

// cut asks for an edge to be parted at a node.
type cut struct {
	edge, node int
	t          float64
}

type graph struct {
	gap    Gap
	budget *source.Budget
	nodes  []node
	cells  map[[2]int64][]int
	edges  []edge
	net    *Net
	// exact says that the tolerances are already the finest.
	exact bool
}

func (g *graph) cell(p geom.Point) [2]int64 {
	size := 10 * g.gap.Rounding()
	// The offset keeps round coordinates off the cells' borders.
	return [2]int64{int64(math.Floor(p.X/size + 0.37)), int64(math.Floor(p.Y/size + 0.37))}
}

// nodeAt returns the node within tolerance of p, adding one if need be.
func (g *graph) nodeAt(p geom.Point, tolerance float64) int {
	reach := geom.Point{X: tolerance, Y: tolerance}
	low, high := g.cell(p.Sub(reach)), g.cell(p.Add(reach))
	best, least := -1, math.Inf(1)
	for x := low[0]; x <= high[0]; x++ {
		for y := low[1]; y <= high[1]; y++ {
			near := g.cells[[2]int64{x, y}]
			if !g.budget.Spend(len(near) / 8) {
				continue
			}
			for _, i := range near {
				if d := distance(p, g.nodes[i].Point); d < least && d <= min(tolerance, g.nodes[i].tolerance) {
					best, least = i, d
				}
			}
		}
	}
	if best >= 0 {
		return best
	}
	return g.addNode(p, tolerance)
}

func (g *graph) addNode(p geom.Point, tolerance float64) int {
	g.nodes = append(g.nodes, node{p, tolerance})
	g.cells[g.cell(p)] = append(g.cells[g.cell(p)], len(g.nodes)-1)
	return len(g.nodes) - 1
}

// weld makes edges of the strokes, sharing the nodes at which they meet.
func (g *graph) weld(strokes []Stroke) {
	for i, s := range strokes {
		tolerance := g.gap.along(s.Length)
		e := edge{s, [2]int{g.nodeAt(s.From, tolerance), g.nodeAt(s.To, tolerance)}, i}
		for k, p := range [2]geom.Point{s.From, s.To} {
			if s.Loose {
				g.noteMend(p, g.nodes[e.ends[k]].Point, s.Path)
			}
		}
		if math.Abs(s.Bulge) > 1.5 { // moving an end would swing such an arc far
			middle := g.nodeAt(s.At(0.5), tolerance)
			e.Bulge = s.BulgeBetween(0, 0.5)
			g.edges = append(g.edges, edge{e.Stroke, [2]int{e.ends[0], middle}, i})
			e.ends[0] = middle
		}
		g.edges = append(g.edges, e)
	}
	g.rebuild()
}

func (g *graph) noteMend(from, to geom.Point, path int) {
	if distance(from, to) > 10*g.gap.Fine() {
		g.net.Mended = append(g.net.Mended, Break{from, to, path})
	}
}

// rebuild fits the edges to their nodes, and drops empty and doubled ones.
func (g *graph) rebuild() {
	between := make(map[[2]int][]int, len(g.edges))
	kept := g.edges[:0]
	for _, e := range g.edges {
		if e.Segment = NewSegment(g.nodes[e.ends[0]].Point, g.nodes[e.ends[1]].Point, e.Bulge); e.From == e.To {
			continue
		}
		key := [2]int{min(e.ends[0], e.ends[1]), max(e.ends[0], e.ends[1])}
		if !g.budget.Spend(len(between[key])) {
			break
		}
		twin := slices.IndexFunc(between[key], func(i int) bool {
			return distance(kept[i].At(0.5), e.At(0.5)) <= g.gap.along(e.Length)
		})
		if twin < 0 {
			between[key] = append(between[key], len(kept))
			kept = append(kept, e)
		} else if first := &kept[between[key][twin]]; first.Loose && !e.Loose {
			*first = e
		}
	}
	g.edges = kept
}

// part applies cuts.
func (g *graph) part(cuts []cut) {
	slices.SortFunc(cuts, func(a, b cut) int {
		return cmp.Or(cmp.Compare(a.edge, b.edge), cmp.Compare(a.t, b.t), cmp.Compare(a.node, b.node))
	})
	parts := make([]edge, 0, len(g.edges)+len(cuts))
	for i, whole := range g.edges {
		rest, t := whole, 0.0
		for ; len(cuts) > 0 && cuts[0].edge == i; cuts = cuts[1:] {
			if c := cuts[0]; c.node != rest.ends[0] && c.node != rest.ends[1] {
				first := rest
				first.ends[1], first.Bulge = c.node, whole.BulgeBetween(t, c.t)
				parts = append(parts, first)
				rest.ends[0], rest.Bulge, t = c.node, whole.BulgeBetween(c.t, 1), c.t
			}
		}
		parts = append(parts, rest)
	}
	g.edges = parts
	g.rebuild()
}

func (g *graph) indexEdges() *Index {
	return NewIndex(len(g.edges), func(i int) geom.Box { return g.edges[i].Bounds() }, g.budget)
}

// split parts the edges where they cross or end on each other, and reports
// whether it found any such place.
func (g *graph) split() bool {
	// A cut costs memory and later work, not just a comparison.
	const cutCost = 40
	var cuts []cut
	index := g.indexEdges()
	for i := range g.edges {
		for j := range index.Meeting(g.edges[i].Bounds().Grow(g.gap.Rounding())) {
			if j > i {
				before := len(cuts)
				cuts = g.appendCuts(cuts, i, j)
				g.budget.Spend(cutCost * (len(cuts) - before))
			}
		}
	}
	if len(cuts) == 0 || g.budget.Spent() {
		return false
	}
	g.part(cuts)
	return true
}

func (g *graph) appendCuts(cuts []cut, i, j int) []cut {
	a, b := &g.edges[i], &g.edges[j]
	tolerance := g.gap.along(min(a.Length, b.Length))
	met := make([]geom.Point, 0, 4)
	for _, pair := range [2][2]int{{i, j}, {j, i}} {
		host := &g.edges[pair[1]]
		for _, n := range g.edges[pair[0]].ends {
			p := g.nodes[n].Point
			if n == host.ends[0] || n == host.ends[1] {
				met = append(met, p)
			} else if t, away := host.Nearest(p); away <= tolerance && t > 0 && t < 1 {
				met, cuts = append(met, p), append(cuts, cut{pair[1], n, t})
			}
		}
	}
	// Lines that meet cannot cross elsewhere; arcs that meet twice neither.
	if len(met) > 0 && a.Bulge == 0 && b.Bulge == 0 || slices.ContainsFunc(met, func(p geom.Point) bool { return p != met[0] }) {
		return cuts
	}
	for _, p := range a.Crossings(b.Segment) {
		if len(met) == 0 || distance(p, met[0]) > tolerance {
			n := g.nodeAt(p, tolerance)
			cuts = append(cuts, cut{i, n, a.share(p)}, cut{j, n, b.share(p)})
		}
	}
	return cuts
}

// incidence lists the half-edges that leave each node. Half-edge 2e runs along
// edge e, and 2e+1 against it.
func (g *graph) incidence() [][]int {
	leaving := make([][]int, len(g.nodes))
	for i, e := range g.edges {
		for side, n := range e.ends {
			leaving[n] = append(leaving[n], 2*i+side)
		}
	}
	return leaving
}

// tail is the node that a half-edge leaves; tail(half^1) is the one it reaches.
func (g *graph) tail(half int) int { return g.edges[half/2].ends[half%2] }

func (g *graph) bulge(half int) float64 {
	if half%2 == 1 {
		return 0 - g.edges[half/2].Bulge
	}
	return g.edges[half/2].Bulge
}
