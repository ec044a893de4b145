package ordered

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"nestwright/engine/internal/stackgraph"
)

// relaxedSearch is RA* (section 3.3): A* on a band of depths, with few labels
// kept at each and the heuristic single-sheet test.
func (s *solver) relaxedSearch() []stackgraph.Sheet {
	total, weight := 0.0, s.estimatorWeight()
	for i := range s.Items {
		total += s.Items[i].Share
	}
	search := labelSearch{
		solver:  s,
		waiting: &band{depths: int(s.run.Number("t")), most: int(s.run.Number("nmax"))},
		estimate: func(parent *label, _ stackgraph.State) func([]int) float64 {
			return func(items []int) float64 { return weight * (total - parent.share - s.share(items)) }
		},
	}
	sheets, _ := search.search()
	return sheets
}

// estimatorWeight is the factor of (32): the more evenly the pieces are spread
// over the materials, the more waste lies ahead. Under 1 it would promise less
// than the area needs.
func (s *solver) estimatorWeight() float64 {
	shares := make([]float64, s.Materials+1)
	for i := range s.Items {
		shares[s.Items[i].Material] += 1 / float64(len(s.Items))
	}
	if shares[0] == 0 {
		shares = shares[1:]
	}
	return max(1, 1.2-10*stat.PopVariance(shares, nil))
}

// band is a frontier with a list for each of the deepest few depths. The
// deepest list keeps all; one that is k above it keeps most/k, as in (11).
type band struct {
	depths, most int
	// lists has the labels of each depth, the most promising last.
	lists   [][]*label
	dropped []*label
	// shallowest is the first list that may hold any.
	shallowest int
}

func (b *band) find(l *label) (int, bool) {
	return slices.BinarySearchFunc(b.lists[l.depth], l, func(m, l *label) int { return l.compare(m) })
}

func (b *band) add(l *label) {
	for len(b.lists) <= l.depth {
		b.lists = append(b.lists, nil)
	}
	at, _ := b.find(l)
	b.lists[l.depth] = slices.Insert(b.lists[l.depth], at, l)
}

func (b *band) withdraw(l *label) {
	if at, found := b.find(l); found {
		b.lists[l.depth] = slices.Delete(b.lists[l.depth], at, at+1)
	}
}

func (b *band) next() (best *label) {
	for _, list := range b.lists[b.shallowest:] {
		if len(list) > 0 && (best == nil || list[len(list)-1].compare(best) < 0) {
			best = list[len(list)-1]
		}
	}
	if best != nil {
		b.withdraw(best)
	}
	return best
}

func (b *band) trim() []*label {
	b.dropped = b.dropped[:0]
	for depth, deepest := b.shallowest, len(b.lists)-1; depth < deepest; depth++ {
		list := b.lists[depth]
		if deepest-depth >= b.depths {
			b.dropped, b.lists[depth], b.shallowest = append(b.dropped, list...), nil, depth+1
		} else if excess := len(list) - b.most/(deepest-depth); excess > 0 {
			b.dropped, b.lists[depth] = append(b.dropped, list[:excess]...), list[excess:]
		}
	}
	return b.dropped
}
