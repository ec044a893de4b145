package jostle

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
)

// holeRounding is the share by which a traced hole may fall short of the piece
// that fills it exactly, since corners that nearly touch are joined.
const holeRounding = 1e-4

// hole is a space that pieces enclose, or a cut-out in one.
type hole struct {
	ring geom.Polygon
	area float64
}

// holesAmong merges the pieces' outlines and returns the holes of the result,
// largest first. Pieces only touch, so merging needs no crossings: edges are
// split at the corners that lie on them, shared stretches cancel, and what is
// left is followed into loops. Those that run clockwise are holes.
func holesAmong(pieces []placing.Placed, near float64) []hole {
	m := merger{near: near}
	for _, p := range pieces {
		for _, ring := range p.Rings {
			m.addRing(ring, p.At)
		}
	}
	var holes []hole
	for _, loop := range m.splitEdges().loops() {
		if area := -loop.Area(); area > 0 {
			holes = append(holes, hole{loop, area})
		}
	}
	slices.SortStableFunc(holes, func(a, b hole) int { return cmp.Compare(b.area, a.area) })
	return holes
}

// merger is a plane graph. Each edge has material on its left.
type merger struct {
	near    float64
	corners []geom.Point
	edges   []edge
}

type edge struct{ from, to int }

func (m *merger) addRing(ring geom.Polygon, at geom.Point) {
	from := m.corner(ring[len(ring)-1].Add(at))
	for _, p := range ring {
		if to := m.corner(p.Add(at)); to != from {
			m.edges, from = append(m.edges, edge{from, to}), to
		}
	}
}

func (m *merger) corner(p geom.Point) int {
	for i, q := range m.corners {
		if math.Abs(p.X-q.X) <= m.near && math.Abs(p.Y-q.Y) <= m.near {
			return i
		}
	}
	m.corners = append(m.corners, p)
	return len(m.corners) - 1
}

// splitEdges cuts each edge at the corners on it, and drops pairs of opposite edges.
func (m *merger) splitEdges() *merger {
	split := make([]edge, 0, 2*len(m.edges))
	add := func(e edge) {
		if twin := slices.Index(split, edge{e.to, e.from}); twin >= 0 {
			split = slices.Delete(split, twin, twin+1)
		} else {
			split = append(split, e)
		}
	}
	var stops []int
	for _, e := range m.edges {
		start := m.corners[e.from]
		along := m.corners[e.to].Sub(start)
		ahead := func(corner int) float64 { return along.Dot(m.corners[corner].Sub(start)) }
		width := m.near * along.Length()
		stops = stops[:0]
		for i, p := range m.corners {
			if math.Abs(along.Cross(p.Sub(start))) <= width && ahead(i) > 0 && ahead(i) < ahead(e.to) {
				stops = append(stops, i)
			}
		}
		slices.SortFunc(stops, func(a, b int) int { return cmp.Compare(ahead(a), ahead(b)) })
		for _, stop := range stops {
			add(edge{e.from, stop})
			e.from = stop
		}
		add(e)
	}
	m.edges = split
	return m
}

// loops follows the edges. Where pieces meet at a point it takes the sharpest
// right turn, which keeps to one open space.
func (m *merger) loops() []geom.Polygon {
	slices.SortStableFunc(m.edges, func(a, b edge) int { return a.from - b.from })
	first := make([]int, len(m.corners))
	for i, e := range slices.Backward(m.edges) {
		first[e.from] = i
	}
	var loops []geom.Polygon
	walked := make([]bool, len(m.edges))
	for start := range m.edges {
		var loop geom.Polygon
		for i := start; !walked[i]; {
			walked[i] = true
			e := m.edges[i]
			loop, i = append(loop, m.corners[e.from]), first[e.to]
			for other := i + 1; other < len(m.edges) && m.edges[other].from == e.to; other++ {
				if m.turn(e, m.edges[other]) < m.turn(e, m.edges[i]) {
					i = other
				}
			}
		}
		if len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	return loops
}

func (m *merger) turn(in, out edge) float64 {
	return angleBetween(m.corners[in.to].Sub(m.corners[in.from]), m.corners[out.to].Sub(m.corners[out.from]))
}

// angleBetween is the anticlockwise turn from one direction to another, in degrees up to ±180.
func angleBetween(from, to geom.Point) float64 {
	return math.Atan2(from.Cross(to), from.Dot(to)) * 180 / math.Pi
}
