package jigsaw

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/hashing"
)

// Search is one best-first search for a filling. It can be paused and resumed.
type Search struct {
	*Set
	// Work counts the effort spent, in rough nanoseconds.
	Work int64

	rng   *rand.Rand
	left  []int
	nodes []node
	queue queue
	seen  map[uint64]bool
	// edges and options hold all nodes' regions and choices end to end.
	edges   region
	options []choice

	corners        []corner
	lookups        []lookup
	choices, found []choice
	polygon        geom.Polygon
}

// node is a partial filling and the choices at its tightest corner, likeliest first.
type node struct {
	parent, via int32
	region      span
	// untried is what is left of its choices. Their evidence has become the
	// cost of the filling that each leads to.
	untried span
	corner  geom.Point
	used    uint64
}

type span struct{ from, to int32 }

// NewSearch returns a search that breaks ties by rng.
func (s *Set) NewSearch(rng *rand.Rand) *Search {
	return &Search{Set: s, rng: rng, seen: map[uint64]bool{}}
}

// Start begins on an empty box, with so many copies of each kind.
func (s *Search) Start(box geom.Box, copies []int) {
	s.left, s.nodes, s.queue, s.options = append(s.left[:0], copies...), s.nodes[:0], s.queue[:0], s.options[:0]
	clear(s.seen)
	s.edges = append(s.edges[:0], regionOf(box)...)
	s.expand(node{parent: -1, region: span{0, 4}}, 0)
}

// Nodes counts the partial fillings looked at since Start.
func (s *Search) Nodes() int { return len(s.nodes) }

// Exhausted reports whether every choice has been tried.
func (s *Search) Exhausted() bool { return len(s.queue) == 0 }

// Step tries the likeliest open choice, and returns the filling if that completes one.
func (s *Search) Step() []Laid {
	parent := s.queue.pop().node
	n := &s.nodes[parent]
	child := node{parent: parent, via: n.untried.from}
	c := s.options[child.via]
	if n.untried.from++; n.untried.from < n.untried.to {
		s.queue.push(entry{s.options[n.untried.from].evidence, parent})
	}
	s.edges = slices.Grow(s.edges, 2*mostEdges)
	r := append(s.edges[len(s.edges):], s.edges[n.region.from:n.region.to]...)
	r = r.without(s.lay(s.tiles[c.peg.tile].Rim, c, n.corner), s.tolerance)
	s.Work += int64(500 + 30*len(r) + 2*len(r)*len(r))
	if len(r) == 0 {
		return s.filling(child)
	}
	child.used = n.used + hashing.Mix(uint64(c.peg.kind))
	key := child.used ^ r.key(s.tolerance)
	if s.seen[key] || len(r) > mostEdges {
		return nil
	}
	s.seen[key] = true
	child.region = span{int32(len(s.edges)), int32(len(s.edges) + len(r))}
	s.edges = append(s.edges, r...)
	s.take(child, 1)
	s.expand(child, c.evidence)
	s.take(child, -1)
	return nil
}

func (s *Search) take(n node, copies int) {
	for ; n.parent >= 0; n = s.nodes[n.parent] {
		s.left[s.options[n.via].peg.kind] -= copies
		s.Work += 10
	}
}

// expand queues a node's choices. Each costs the log of its unlikelihood, less
// a refund that makes depth worth having.
func (s *Search) expand(n node, cost float64) {
	n.corner = s.tightest(s.edges[n.region.from:n.region.to])
	if len(s.choices) == 0 {
		s.edges = s.edges[:n.region.from]
		return
	}
	sum := unseen
	for i := range s.choices {
		c := &s.choices[i]
		c.evidence += noise*s.rng.Float64() + areaBias*math.Log(10*c.peg.arms[0].length*c.peg.arms[1].length)
		sum += math.Exp(c.evidence)
	}
	for i := range s.choices {
		s.choices[i].evidence = cost + math.Log(sum) - s.choices[i].evidence - refund
	}
	slices.SortFunc(s.choices, func(a, b choice) int { return cmp.Compare(a.evidence, b.evidence) })
	if n.parent >= 0 {
		s.choices = s.choices[:min(len(s.choices), mostChoices)]
	}
	n.untried = span{int32(len(s.options)), int32(len(s.options) + len(s.choices))}
	s.options, s.nodes = append(s.options, s.choices...), append(s.nodes, n)
	s.queue.push(entry{s.choices[0].evidence, int32(len(s.nodes) - 1)})
	s.Work += int64(100 * len(s.choices))
}

func (s *Search) filling(n node) (laid []Laid) {
	for ; n.parent >= 0; n = s.nodes[n.parent] {
		c := s.options[n.via]
		laid = append(laid, Laid{int(c.peg.tile), c.angle, s.lay(geom.Polygon{{}}, c, s.nodes[n.parent].corner)[0]})
	}
	return laid
}
