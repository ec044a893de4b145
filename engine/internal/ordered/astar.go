package ordered

import (
	"container/heap"
	"math"

	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

// exactSearch is A* with the exact single-sheet test (section 3.2).
func (s *solver) exactSearch() []stackgraph.Sheet {
	s.exact = true
	search := labelSearch{solver: s, waiting: &queue{withdrawn: map[*label]bool{}}, estimate: s.continuousBound}
	sheets, reached := search.search()
	sure := s.Faithful && !s.sampled && !s.walker.Fitter.Doubted
	if sure {
		// The estimate never falls along an edge, so no path beats the last promise.
		s.run.Prove(int(search.last.promise))
	}
	switch {
	case !reached:
		s.run.Note(model.Say("The job is too large for an exact search within the limit."))
	case !sure:
		s.run.Note(model.Say("The sheet count is not proven: not every layout that the job allows was tried."))
	}
	return sheets
}

// continuousBound is the bound (17), summed by material as in (16).
func (s *solver) continuousBound(_ *label, done stackgraph.State) func([]int) float64 {
	left, after := make([]float64, s.Materials+1), make([]float64, s.Materials+1)
	for i := range s.Items {
		if !done.Has(i) {
			left[s.Items[i].Material] += s.Items[i].Share
		}
	}
	s.work += len(s.Items) / 8
	sheetsFor := func(share float64) float64 { return max(0, math.Ceil(share*(1-1e-6)-1e-9)) }
	return func(items []int) float64 {
		copy(after, left)
		for _, item := range items {
			after[s.Items[item].Material] -= s.Items[item].Share
		}
		apart, together := 0.0, after[0]
		for _, share := range after[1:] {
			apart, together = apart+sheetsFor(share), together+share
		}
		return max(apart, sheetsFor(together))
	}
}

// queue is a frontier that keeps every label.
type queue struct {
	labels    labelHeap
	withdrawn map[*label]bool
}

func (q *queue) add(l *label)      { heap.Push(&q.labels, l) }
func (q *queue) withdraw(l *label) { q.withdrawn[l] = true }
func (q *queue) trim() []*label    { return nil }

func (q *queue) next() *label {
	for len(q.labels) > 0 {
		l := heap.Pop(&q.labels).(*label)
		if !q.withdrawn[l] {
			return l
		}
		delete(q.withdrawn, l)
	}
	return nil
}

type labelHeap []*label

func (h labelHeap) Len() int           { return len(h) }
func (h labelHeap) Less(i, j int) bool { return h[i].compare(h[j]) < 0 }
func (h labelHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *labelHeap) Push(l any)        { *h = append(*h, l.(*label)) }

func (h *labelHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
