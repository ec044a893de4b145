package stackbeam

import (
	"slices"

	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackgraph"
)

// sweep is one beam search. Each layer holds the best states that so many
// sheets can reach.
type sweep struct {
	*nester
	// from is the first state, and to the last; nil means all items.
	from, to stackgraph.State
	width    int
	// until is the share of the budget by which it should end, and expected the
	// layers that it will take. The beam narrows if it is running late.
	until    float64
	expected int
	// forF keeps every state, not only those that no other covers, since the
	// highest F may need a sheet that leaves room unused.
	forF bool

	// exhaustive says that no path was missed, and hurried that the beam narrowed.
	exhaustive, hurried bool
	expanded            int
}

// search returns the sheets from the first state to the last. If the run ends
// first, it finishes a whole plan greedily, and returns nil for a part.
func (s *sweep) search() []stackgraph.Sheet {
	goal := s.goalPrice()
	for _, w := range s.workers {
		w.Within, w.sampled, w.Fitter.Doubted, w.skip = s.to, false, false, 0
	}
	layer, began := []*node{{done: s.from}}, s.spent()
	s.exhaustive = true
	for depth := 1; layer[0].price < goal; depth++ {
		s.expand(layer)
		spent := s.spent()
		if spent >= 1 {
			return s.giveUp(layer[0])
		}
		s.expanded += len(layer)
		width := s.width
		// Too few expansions, or too little time, say nothing of the pace.
		if left := max(1, s.expected-depth); s.expanded > 16 && spent > began+0.01 {
			affordable := (s.until - spent) / (spent - began) * float64(s.expanded) / float64(left)
			width = max(1, min(width, int(affordable)))
			s.hurried = s.hurried || width < s.width
		}
		next := s.choose(width)
		if len(next) == 0 {
			return s.giveUp(layer[0])
		}
		layer = next
	}
	for _, w := range s.workers {
		s.exhaustive = s.exhaustive && !w.sampled && !w.Fitter.Doubted
	}
	return s.workers[0].path(layer[0])
}

func (s *sweep) goalPrice() (goal int64) {
	for item, price := range s.prices.whole {
		if !s.from.Has(item) && (s.to == nil || s.to.Has(item)) {
			goal += price
		}
	}
	return goal
}

func (s *sweep) giveUp(best *node) []stackgraph.Sheet {
	s.exhaustive = false
	if s.to != nil || s.run.Cancelled() {
		return nil
	}
	return s.Finish(s.run, s.workers[0].path(best))
}

// crew is how many workers share a task of the given size.
func (s *sweep) crew(size, leastEach int) int { return max(1, min(len(s.workers), size/leastEach)) }

func (s *sweep) inParallel(crew int, work func(index int, w *worker)) {
	if crew == 1 {
		work(0, s.workers[0])
		return
	}
	search.Parallel(crew, func(index int) { work(index, s.workers[index]) })
}

func (s *sweep) expand(layer []*node) {
	leastEach := 16
	if s.workers[0].sampled {
		leastEach = 1
	}
	for _, w := range s.workers {
		w.candidates, w.items = w.candidates[:0], w.items[:0]
	}
	crew := s.crew(len(layer), leastEach)
	s.inParallel(crew, func(index int, w *worker) {
		for k := index; k < len(layer) && !s.run.Stopped(); k += crew {
			w.expand(layer[k], !s.forF, listingWork+listingGrowth*s.width)
		}
	})
}

// choose builds the next layer from the candidates, best first. Only states
// with the same open stacks are compared, so workers take different sets of them.
func (s *sweep) choose(width int) []*node {
	floor, count := s.priceFloor(shortlist*width + 16)
	crew := s.crew(count, 256)
	s.inParallel(crew, func(index int, w *worker) {
		w.sieve.reset()
		for _, source := range s.workers {
			for k := range source.candidates {
				if c := &source.candidates[k]; c.price >= floor && c.open%uint64(crew) == uint64(index) {
					w.sieve.waiting = append(w.sieve.waiting, c)
				}
			}
		}
		w.extraWork += w.sieve.sift(width+1, !s.forF, s.run.Stopped)
	})
	var next []*node
	for _, w := range s.workers[:crew] {
		next = append(next, w.sieve.kept...)
	}
	if crew > 1 {
		slices.SortFunc(next, func(a, b *node) int { return a.compare(&b.standing) })
	}
	s.exhaustive = s.exhaustive && floor == 0 && len(next) <= width && !s.run.Stopped()
	return next[:min(width, len(next))]
}

// priceFloor is a price that about so many candidates reach, or zero if there
// are no more than that. It also counts them all.
func (s *sweep) priceFloor(wanted int) (floor int64, count int) {
	const sampleSize = 512
	for _, w := range s.workers {
		count += len(w.candidates)
	}
	if count <= wanted {
		return 0, count
	}
	stride := max(1, min(count/sampleSize, wanted/32))
	sample := make([]int64, 0, count/stride+len(s.workers))
	for _, w := range s.workers {
		for k := 0; k < len(w.candidates); k += stride {
			sample = append(sample, w.candidates[k].price)
		}
	}
	slices.Sort(sample)
	return sample[max(0, len(sample)-1-wanted/stride)], count
}
