package collide

import "math"

// Effort says when a separation gives up.
type Effort struct {
	// Patience is the rounds without a gain after which the search goes back
	// to its best state, and Strikes how often in a row it may do so in vain.
	Patience, Strikes int
	// Promising, if set, is asked before each round whether the least overlap
	// so far makes it worth going on.
	Promising func(round int, overlap float64) bool
}

// Separate moves pieces until none overlap, by the guided local search of
// Gardeyn, Vanden Berghe and Wauters (2025): each overlapping piece in turn
// takes its cheapest pose, and pairs that go on overlapping grow dearer.
// Between rounds, shallow overlaps go to the contact solver. When it fails,
// the sheet is left in its best state, whose overlap is returned.
func (s *Sheet) Separate(effort Effort) (overlap float64, clear bool) {
	if len(s.pieces) > MaxItems {
		return math.Inf(1), s.Relax()
	}
	s.pairs.reset(len(s.pieces))
	s.Work += int64(len(s.pairs.weight))
	s.measureUnsure()
	least, round := float32(math.MaxFloat32), 0
	for strikes := 0; strikes < effort.Strikes; strikes++ {
		before := least
		for idle := 0; idle < effort.Patience; idle++ {
			sum, most := s.pairs.total()
			if sum == 0 || sum < relaxWhen*least {
				if s.relax(relaxDepth) {
					return 0, true
				}
				s.measureUnsure()
				sum, most = s.pairs.total()
			}
			if sum < least {
				if sum < 0.98*least {
					idle = 0
				}
				least, s.best = sum, s.snapshot(s.best)
			}
			if round++; s.stopped() || effort.Promising != nil && !effort.Promising(round-1, float64(least)) {
				strikes = effort.Strikes
				break
			}
			s.pairs.reweigh(most)
			s.Work += int64(len(s.pairs.weight))
			s.moveOverlapping()
		}
		if sum, _ := s.pairs.total(); sum == 0 && s.Relax() {
			return 0, true
		}
		if least < 0.98*before && before < math.MaxFloat32 {
			strikes = -1
		}
		s.restore(s.best)
		if strikes+1 < effort.Strikes {
			s.measureUnsure()
		}
	}
	return float64(least), false
}

func (s *Sheet) moveOverlapping() {
	s.order = s.order[:0]
	for i, hits := range s.pairs.hits {
		if hits > 0 && !s.pieces[i].pinned {
			s.order = append(s.order, i)
		}
	}
	s.rng.Shuffle(len(s.order), func(a, b int) { s.order[a], s.order[b] = s.order[b], s.order[a] })
	for k, i := range s.order {
		if k%16 == 15 && s.stopped() {
			return
		}
		if s.pairs.hits[i] > 0 {
			s.move(i)
			s.measure(i)
		}
	}
}
