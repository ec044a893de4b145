package outline

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
)

// flat is the widest angle, in radians, that still counts as convex.
const flat = math.Pi + 1e-12

// Convex cuts the region into few convex polygons, anticlockwise, that cover it
// without overlap. Should rounding defeat that, it returns the convex hull.
func (r Region) Convex() []geom.Polygon {
	m := newMesh(r)
	if m.cutReflexCorners() {
		m.dropNeedlessCuts()
		parts, area := m.faces(), 0.0
		for _, part := range parts {
			area += part.Area()
		}
		if math.Abs(area-r.Area()) <= 1e-9*r.size()*r.size() {
			return parts
		}
	}
	return []geom.Polygon{Hull(r.Outer)}
}

// mesh is the region's edges and the cuts made so far.
type mesh struct {
	points []geom.Point
	// spokes lists each point's neighbours anticlockwise through the material,
	// from the next point of its ring to the previous one.
	spokes [][]int
	walls  []segment
	cuts   [][2]int
	gap    float64
}

func newMesh(r Region) *mesh {
	m := &mesh{walls: r.edges(), gap: rounding * r.size()}
	for _, ring := range r.rings() {
		base, n := len(m.points), len(ring)
		for i, p := range ring {
			m.points = append(m.points, p)
			m.spokes = append(m.spokes, []int{base + (i+1)%n, base + (i+n-1)%n})
		}
	}
	return m
}

// sweep is the anticlockwise angle at v from point a to point b.
func (m *mesh) sweep(v, a, b int) float64 {
	p, q := m.points[a].Sub(m.points[v]), m.points[b].Sub(m.points[v])
	angle := math.Atan2(p.Cross(q), p.Dot(q))
	if angle < 0 {
		angle += 2 * math.Pi
	}
	return angle
}

// reflex returns the spokes on either side of v's reflex angle, if it has one.
func (m *mesh) reflex(v int) (from, to int, found bool) {
	for k, b := range m.spokes[v][1:] {
		if a := m.spokes[v][k]; m.sweep(v, a, b) > flat {
			return a, b, true
		}
	}
	return 0, 0, false
}

func (m *mesh) cutReflexCorners() bool {
	for v := range m.points {
		for from, to, found := m.reflex(v); found; from, to, found = m.reflex(v) {
			w := m.bestCut(v, from, to)
			if w < 0 {
				return false
			}
			m.addSpoke(v, w)
			m.addSpoke(w, v)
			m.cuts = append(m.cuts, [2]int{v, w})
			m.walls = append(m.walls, segment{m.points[v], m.points[w]})
		}
	}
	return true
}

// bestCut prefers short cuts, and those that end a reflex angle at each end.
func (m *mesh) bestCut(v, from, to int) int {
	type choice struct {
		end  int
		cost float64
	}
	var choices []choice
	whole := m.sweep(v, from, to)
	for w, p := range m.points {
		angle := m.sweep(v, from, w)
		if w == v || w == from || w == to || angle <= 0 || angle >= whole {
			continue
		}
		cost := p.Sub(m.points[v]).Length()
		if angle > flat || whole-angle > flat {
			cost *= 8
		}
		if a, b, found := m.reflex(w); found && m.sweep(w, a, v) <= flat && m.sweep(w, v, b) <= flat {
			cost /= 3
		}
		choices = append(choices, choice{w, cost})
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.cost, b.cost) })
	for _, c := range choices {
		cut := segment{m.points[v], m.points[c.end]}
		if !slices.ContainsFunc(m.walls, func(wall segment) bool { return cut.obstructs(wall, m.gap) }) {
			return c.end
		}
	}
	return -1
}

func (m *mesh) addSpoke(v, w int) {
	spokes, k := m.spokes[v], 1
	for k < len(spokes)-1 && m.sweep(v, spokes[0], spokes[k]) < m.sweep(v, spokes[0], w) {
		k++
	}
	m.spokes[v] = slices.Insert(spokes, k, w)
}

func (m *mesh) dropNeedlessCuts() {
	for _, cut := range m.cuts {
		v, w := cut[0], cut[1]
		i, j := slices.Index(m.spokes[v], w), slices.Index(m.spokes[w], v)
		if m.sweep(v, m.spokes[v][i-1], m.spokes[v][i+1]) <= flat && m.sweep(w, m.spokes[w][j-1], m.spokes[w][j+1]) <= flat {
			m.spokes[v], m.spokes[w] = slices.Delete(m.spokes[v], i, i+1), slices.Delete(m.spokes[w], j, j+1)
		}
	}
}

// faces walks round each cell, turning as far left as it can.
func (m *mesh) faces() []geom.Polygon {
	var faces []geom.Polygon
	walked := map[[2]int]bool{}
	for start, spokes := range m.spokes {
		for _, first := range spokes[:len(spokes)-1] {
			var face geom.Polygon
			for v, w := start, first; !walked[[2]int{v, w}]; {
				walked[[2]int{v, w}] = true
				face = append(face, m.points[v])
				v, w = w, m.spokes[w][max(0, slices.Index(m.spokes[w], v)-1)]
			}
			if face = Hull(face); len(face) >= 3 {
				faces = append(faces, tidy(face, m.gap))
			}
		}
	}
	return faces
}
