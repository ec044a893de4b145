package planar

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// Net is what a set of strokes encloses.
type Net struct {
	// Faces are the smallest closed rings. One may lie inside another that it
	// shares no edge with.
	Faces []Cycle
	// Rims run round each group of faces that share edges.
	Rims []Cycle
	// Groups gives the group whose edges a path that is not loose belongs to.
	Groups map[int]int
	// Mended lists the gaps that were closed.
	Mended    []Break
	LooseEnds []Break
}

// Cycle is a ring that does not touch itself.
type Cycle struct {
	*Region
	Group int
	// Path is the first path that gave it an edge.
	Path int
	// SomeLoose and AllLoose tell how many of its edges only loose strokes gave.
	SomeLoose, AllLoose bool
}

// Break runs from the end of a path to what it should meet. To equals From
// when nothing is near.
type Break struct {
	From, To geom.Point
	Path     int
}

// Build closes small gaps, drops doubled strokes, cuts the rest where they
// cross, and traces the faces. The result is incomplete if the budget runs out.
func Build(strokes []Stroke, gap Gap, budget *source.Budget) *Net {
	return (&graph{gap: gap, budget: budget}).build(strokes)
}

func (g *graph) build(strokes []Stroke) *Net {
	// Bending an edge through a node beside it can make a new crossing.
	const passes = 3
	g.cells, g.net = make(map[[2]int64][]int, len(strokes)), &Net{Groups: map[int]int{}}
	g.weld(strokes)
	g.mend()
	for range passes {
		if !g.split() {
			break
		}
	}
	g.listLooseEnds()
	if !g.budget.Spent() {
		g.collect(g.trace())
	}
	return g.net
}

// successors gives for each half-edge the next one round the face on its left.
func (g *graph) successors() []int {
	next, headings := make([]int, 2*len(g.edges)), make([]float64, 2*len(g.edges))
	for _, halves := range g.incidence() {
		if len(halves) > 2 {
			// Tangent edges leave in one direction, so compare them a little way out.
			radius := math.Inf(1)
			for _, half := range halves {
				radius = min(radius, distance(g.edges[half/2].From, g.edges[half/2].To)/2)
			}
			for _, half := range halves {
				headings[half] = g.heading(half, radius)
			}
			slices.SortFunc(halves, func(a, b int) int { return cmp.Compare(headings[a], headings[b]) })
		}
		for i, half := range halves {
			next[half^1] = halves[(i+len(halves)-1)%len(halves)]
		}
	}
	return next
}

// heading is the direction from a half-edge's tail to its point at that distance.
func (g *graph) heading(half int, radius float64) float64 {
	chord := g.nodes[g.tail(half^1)].Sub(g.nodes[g.tail(half)].Point)
	angle := math.Atan2(chord.Y, chord.X)
	if bulge := g.bulge(half); bulge != 0 {
		angle += math.Copysign(math.Asin(min(1, radius/(2*g.edges[half/2].arc.Radius))), bulge) - 2*math.Atan(bulge)
	}
	return math.Mod(angle+4*math.Pi, 2*math.Pi)
}

// trace walks round every face, and parts the walk wherever it comes back to a
// node. That sheds dangling lines and the bridges between rings.
func (g *graph) trace() (cycles [][]int) {
	next := g.successors()
	walked, depth := make([]bool, len(next)), make([]int, len(g.nodes))
	var walk []int
	for first := range next {
		for half := first; !walked[half]; half = next[half] {
			walked[half], walk = true, append(walk, half)
			depth[g.tail(half)] = len(walk)
			from := depth[g.tail(half^1)] - 1
			if from < 0 {
				continue
			}
			cycle := walk[from:]
			for _, h := range cycle {
				depth[g.tail(h)] = 0
			}
			if len(cycle) != 2 || cycle[0] != cycle[1]^1 {
				cycles = append(cycles, slices.Clone(cycle))
			}
			walk = walk[:from]
		}
	}
	return cycles
}

func (g *graph) collect(cycles [][]int) {
	groups := g.group(cycles)
	for i, halves := range cycles {
		cycle := Cycle{Group: groups[i], Path: math.MaxInt, AllLoose: true}
		for _, half := range halves {
			e := &g.edges[half/2]
			cycle.Path = min(cycle.Path, e.Path)
			cycle.SomeLoose, cycle.AllLoose = cycle.SomeLoose || e.Loose, cycle.AllLoose && e.Loose
			if !e.Loose {
				g.net.Groups[e.Path] = cycle.Group
			}
		}
		ring := g.ring(halves)
		if len(ring) < 2 {
			continue
		}
		cycle.Region = g.untangled(NewRegion(ring, g.budget))
		switch {
		case !(cycle.Thickness() > g.gap.Fine()):
		case ring.Area() > 0:
			g.net.Faces = append(g.net.Faces, cycle)
		default:
			g.net.Rims = append(g.net.Rims, cycle)
		}
	}
}

// untangled cuts off the hair-thin twist that is left where two arcs run into a
// corner almost side by side, and cross within the tolerance.
func (g *graph) untangled(region *Region) *Region {
	if g.exact {
		return region
	}
	hair := g.gap.Fine() / 100
	if _, tangled := region.Tangle(hair); !tangled {
		return region
	}
	faces := (&graph{gap: Gap{hair, hair}, budget: g.budget, exact: true}).build(region.Strokes(0, false)).Faces
	if len(faces) == 0 {
		return region
	}
	return slices.MaxFunc(faces, func(a, b Cycle) int { return cmp.Compare(a.Area, b.Area) }).Region
}

// group numbers the cycles so that those which share an edge have one number.
func (g *graph) group(cycles [][]int) []int {
	owner := make([]int, 2*len(g.edges))
	for i, halves := range cycles {
		for _, half := range halves {
			owner[half] = i + 1
		}
	}
	groups := make([]int, len(cycles))
	for first := range cycles {
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			if i := queue[0]; i >= 0 && groups[i] == 0 {
				groups[i] = first + 1
				for _, half := range cycles[i] {
					queue = append(queue, owner[half^1]-1)
				}
			}
		}
	}
	return groups
}

// ring drops the nodes at which a cycle only goes on along a line or an arc.
func (g *graph) ring(halves []int) geom.Ring {
	n := len(halves)
	corner := func(i int) bool { return !g.continues(halves[(i+n-1)%n], halves[i%n]) }
	start := 0
	for start < n && !corner(start) {
		start++
	}
	var ring geom.Ring
	sweep := 0.0
	for i := start; i < start+n; i++ {
		half := halves[i%n]
		turn := 4 * math.Atan(g.bulge(half))
		if i == start || corner(i) || math.Abs(sweep+turn) > 1.5*math.Pi {
			ring, sweep = append(ring, geom.Vertex{Point: g.nodes[g.tail(half)].Point, Bulge: g.bulge(half)}), turn
		} else if sweep += turn; sweep != 0 {
			ring[len(ring)-1].Bulge = math.Tan(sweep / 4)
		}
	}
	return ring
}

func (g *graph) continues(first, second int) bool {
	const straight = 1e-9
	a, b := &g.edges[first/2], &g.edges[second/2]
	if a.stroke == b.stroke && first%2 == second%2 {
		return true
	}
	if a.Bulge != 0 || b.Bulge != 0 {
		return g.bulge(first)*g.bulge(second) > 0 && distance(a.arc.Centre, b.arc.Centre) <= straight*a.arc.Radius
	}
	from, at, to := g.nodes[g.tail(first)].Point, g.nodes[g.tail(second)].Point, g.nodes[g.tail(second^1)].Point
	return distance(at, at.NearestOn(from, to)) <= straight*min(a.Length, b.Length)
}
