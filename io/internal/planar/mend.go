package planar

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
)

// ends answers questions about the graph's loose ends.
type ends struct {
	*graph
	index   *Index
	leaving [][]int
}

func (g *graph) looseEnds() ends { return ends{g, g.indexEdges(), g.incidence()} }

func (e ends) edgeAt(end int) *edge { return &e.edges[e.leaving[end][0]/2] }

// trail returns the edges that lead up to a loose end within the given length.
// They are near it without being something that it could join.
func (e ends) trail(end int, length float64) []int {
	var trail []int
	for half := e.leaving[end][0]; e.budget.Spend(1 + len(trail)/8); {
		trail = append(trail, half/2)
		length -= e.edges[half/2].Length
		onward := e.leaving[e.tail(half^1)]
		if length < 0 || len(onward) != 2 {
			break
		}
		half = onward[0] + onward[1] - (half ^ 1)
	}
	return trail
}

// partners returns the other loose ends within reach, nearest first.
func (e ends) partners(end int, reach float64, own []int) []int {
	var found []int
	at := e.nodes[end].Point
	for i := range e.index.Near(at, reach) {
		for _, n := range e.edges[i].ends {
			if n != end && len(e.leaving[n]) == 1 && distance(at, e.nodes[n].Point) <= reach && !slices.Contains(own, i) {
				found = append(found, n)
			}
		}
	}
	slices.SortFunc(found, func(a, b int) int {
		return cmp.Compare(distance(at, e.nodes[a].Point), distance(at, e.nodes[b].Point))
	})
	return found
}

// host returns the nearest edge within reach of p that is not among own, or −1.
func (e ends) host(p geom.Point, reach float64, own []int) (host int, away float64) {
	host, away = -1, reach
	for i := range e.index.Near(p, reach) {
		e.budget.Spend(len(own) / 8)
		if _, d := e.edges[i].Nearest(p); d <= away && !slices.Contains(own, i) {
			host, away = i, d
		}
	}
	return host, away
}

// meeting is where an end's edge, made longer or shorter, meets the other
// segment's line or circle. Failing a place nearby, it is the fallback.
func (e ends) meeting(end int, other Segment, fallback geom.Point) geom.Point {
	points, n := e.edgeAt(end).carriersCross(other)
	for _, p := range points[:n] {
		if distance(p, e.nodes[end].Point) <= 2*e.gap.Widest {
			return p
		}
	}
	return fallback
}

// mend joins each loose end to the ends, the corner or the edge within the gap.
//
//	----  ----      ----  |        ---- |
//	                      |             |
//	end to end      to a corner    to an edge
func (g *graph) mend() {
	e, gap := g.looseEnds(), g.gap.Widest
	moved := map[int]int{}
	var cuts []cut
	for end := range e.leaving {
		if _, done := moved[end]; done || len(e.leaving[end]) != 1 {
			continue
		}
		own, cluster := e.trail(end, 3*gap), []int{end}
		for _, partner := range e.partners(end, gap, own) {
			if _, done := moved[partner]; !done {
				cluster, own = append(cluster, partner), append(own, e.trail(partner, 3*gap)...)
			}
		}
		var target int
		if host, away := e.host(g.nodes[end].Point, gap, own); host >= 0 {
			if away <= g.gap.Fine() && len(cluster) == 1 {
				continue
			}
			target, cuts = e.landOn(host, end, cuts)
		} else if len(cluster) > 1 {
			other := e.edgeAt(cluster[1])
			target = g.addNode(e.meeting(end, other.Segment, g.nodes[cluster[1]].Point), g.gap.Fine())
		} else {
			continue
		}
		if next, done := moved[target]; done {
			target = next
		}
		moved[target] = target
		for i, n := range cluster {
			moved[n] = target
			if i > 0 {
				g.noteMend(g.nodes[end].Point, g.nodes[n].Point, e.edgeAt(n).Path)
			} else if len(cluster) == 1 {
				g.noteMend(g.nodes[end].Point, g.nodes[target].Point, e.edgeAt(n).Path)
			}
		}
	}
	if len(moved) == 0 {
		return
	}
	for i := range g.edges {
		for side, n := range g.edges[i].ends {
			if target, ok := moved[n]; ok {
				g.edges[i].ends[side] = target
			}
		}
	}
	g.part(cuts)
}

// landOn returns the node of the host edge that a loose end should join.
func (e ends) landOn(host, end int, cuts []cut) (int, []cut) {
	h, at := e.edges[host], e.nodes[end].Point
	t, _ := h.Nearest(at)
	if corner := h.ends[int(math.Round(t))]; distance(at, e.nodes[corner].Point) <= e.gap.Widest {
		return corner, cuts
	}
	t, _ = h.Nearest(e.meeting(end, h.Segment, at))
	n := e.nodeAt(h.At(t), e.gap.Fine())
	return n, append(cuts, cut{host, n, t})
}

// listLooseEnds records the ends that stay loose, each with what it nearly joins.
func (g *graph) listLooseEnds() {
	// A break this many times the gap still looks like a slip of the hand.
	const nearMiss = 20
	e, reach := g.looseEnds(), max(nearMiss*g.gap.Usual, 2*g.gap.Widest)
	paired := map[int]bool{}
	for end, halves := range e.leaving {
		if len(halves) != 1 || paired[end] {
			continue
		}
		at, own := g.nodes[end].Point, e.trail(end, 2*reach)
		loose := Break{at, at, e.edgeAt(end).Path}
		if host, _ := e.host(at, reach, own); host >= 0 && len(own) > 0 {
			t, _ := g.edges[host].Nearest(at)
			loose.To = g.edges[host].At(t)
			if e.length(own) <= reach && sharesNode(g.edges[own[len(own)-1]], g.edges[host]) {
				continue // a line drawn a little past the one that it crosses
			}
			if partners := e.partners(end, reach, own); len(partners) > 0 {
				loose.To, paired[partners[0]] = g.nodes[partners[0]].Point, true
			}
		}
		g.net.LooseEnds = append(g.net.LooseEnds, loose)
	}
}

func (e ends) length(trail []int) (length float64) {
	for _, i := range trail {
		length += e.edges[i].Length
	}
	return length
}

func sharesNode(a, b edge) bool {
	return slices.Contains(a.ends[:], b.ends[0]) || slices.Contains(a.ends[:], b.ends[1])
}
