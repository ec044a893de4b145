// Package contour measures shapes on their true lines and arcs. It serves the
// validation of jobs and plans. No search may use it: a mistake shared by the
// search and its check would go unseen.
package contour

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// leafEdges is the longest run of edges that is searched one by one.
const leafEdges = 8

// Region is a shape prepared for queries. Material lies to the left of each edge.
type Region struct {
	edges []edge
	// starts holds the index of each ring's first edge.
	starts []int
	// boxes is a binary tree over runs of edges, with its root at 1.
	boxes []geom.Box
}

// New prepares a shape whose numbers are finite.
func New(shape geom.Shape) *Region {
	r := &Region{edges: make([]edge, 0, len(shape.Outline))}
	r.add(shape.Outline, 1)
	for _, hole := range shape.Holes {
		r.add(hole, -1)
	}
	nodes := 2
	for run := len(r.edges); run > leafEdges; run = (run + 1) / 2 {
		nodes *= 2
	}
	r.boxes = make([]geom.Box, nodes)
	r.index(1, 0, len(r.edges))
	return r
}

func (r *Region) add(ring geom.Ring, direction float64) {
	if ring.Area()*direction < 0 {
		ring = ring.Reversed()
	}
	start := len(r.edges)
	if r.edges = appendRing(r.edges, ring); len(r.edges) > start {
		r.starts = append(r.starts, start)
	}
}

func (r *Region) index(node, low, high int) geom.Box {
	box := geom.EmptyBox()
	if half := (low + high) / 2; high-low > leafEdges {
		box = r.index(2*node, low, half).Union(r.index(2*node+1, half, high))
	} else {
		for i := low; i < high; i++ {
			box = box.Union(r.edges[i].box)
		}
	}
	r.boxes[node] = box
	return box
}

func (r *Region) bounds() geom.Box { return r.boxes[1] }

// visit calls each for the edges whose boxes meet the given one, until it
// returns false, and reports whether it never did.
func (r *Region) visit(box geom.Box, each func(*edge) bool) bool {
	return r.descend(1, 0, len(r.edges), box, each)
}

func (r *Region) descend(node, low, high int, box geom.Box, each func(*edge) bool) bool {
	if !r.boxes[node].Meets(box) {
		return true
	}
	if half := (low + high) / 2; high-low > leafEdges {
		return r.descend(2*node, low, half, box, each) && r.descend(2*node+1, half, high, box, each)
	}
	for i := low; i < high; i++ {
		if e := &r.edges[i]; e.box.Meets(box) && !each(e) {
			return false
		}
	}
	return true
}

func rayFrom(p geom.Point) geom.Box {
	return geom.Box{Min: p, Max: geom.Point{X: math.Inf(1), Y: p.Y}}
}

func (r *Region) winding(p geom.Point) (turns int) {
	r.visit(rayFrom(p), func(e *edge) bool {
		turns += e.winding(p)
		return true
	})
	return turns
}

// Contains reports whether p is in the material. A point on an edge may go either way.
func (r *Region) Contains(p geom.Point) bool { return r.winding(p) > 0 }

// clearOf reports whether every edge is more than the given distance from p.
func (r *Region) clearOf(p geom.Point, distance float64) bool {
	return r.visit(geom.Box{Min: p, Max: p}.Grow(distance), func(e *edge) bool {
		return e.nearest(p).Sub(p).Length() > distance
	})
}

// Inner returns a point of the material that is more than depth from every
// edge. It finds none in a shape that is about that thin.
func (r *Region) Inner(depth float64) (geom.Point, bool) {
	box := r.bounds()
	var crossings []float64
	// Uneven heights, so that the lines do not run along a drawing's edges.
	for _, share := range [...]float64{0.4871, 0.2639, 0.7457, 0.0713, 0.9341} {
		start := geom.Point{X: box.Min.X - box.Length(), Y: box.Min.Y + share*box.Width()}
		level := curve{point: start, along: geom.Point{X: 1}}
		crossings = crossings[:0]
		r.visit(rayFrom(start), func(e *edge) bool {
			var room [2]geom.Point
			for _, p := range level.appendCrossings(room[:0], e.curve(0)) {
				crossings = append(crossings, min(e.box.Max.X, max(e.box.Min.X, p.X)))
			}
			return true
		})
		slices.Sort(crossings)
		for i := 1; i < len(crossings); i++ {
			p := geom.Point{X: (crossings[i-1] + crossings[i]) / 2, Y: start.Y}
			if r.clearOf(p, depth) && r.Contains(p) {
				return p, true
			}
		}
	}
	return geom.Point{}, false
}
