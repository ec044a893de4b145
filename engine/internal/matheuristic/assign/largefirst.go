package assign

import (
	"math"
	"slices"
)

// LargeFirst reassigns the items among as many bins so that large ones come
// early: the program (12) to (15), as a maximum. An item is worth its squared
// size times the number of bins after its own.
func LargeFirst(sizes []float64, capacity float64, bins [][]int, effort *Effort) [][]int {
	s := spread{sizes: sizes, effort: effort, binOf: make([]int, len(sizes)), best: make([]int, len(sizes))}
	s.room = slices.Repeat([]float64{capacity}, len(bins))
	sortBins(bins, func(item int) float64 { return sizes[item] * sizes[item] })
	for bin, items := range bins {
		for _, item := range items {
			s.best[item] = bin
			s.most += s.worth(item, bin) * sizes[item]
		}
	}
	s.place(0, 0)
	return collect(s.best)
}

type spread struct {
	sizes, room []float64
	binOf, best []int
	most        float64
	effort      *Effort
}

// worth is the value of each unit of an item's size in a bin.
func (s *spread) worth(item, bin int) float64 { return s.sizes[item] * float64(len(s.room)-1-bin) }

func (s *spread) place(item int, value float64) {
	if !s.effort.spend(len(s.sizes)-item+len(s.room)) || value+s.bound(item) <= s.most*gain {
		return
	}
	if item == len(s.sizes) {
		s.most = value
		copy(s.best, s.binOf)
		return
	}
	size, first := s.sizes[item], 0
	if item > 0 && size == s.sizes[item-1] {
		first = s.binOf[item-1]
	}
	for bin := first; bin < len(s.room) && !s.effort.Cut; bin++ {
		if room := s.room[bin]; size <= room {
			s.binOf[item], s.room[bin] = bin, room-size
			s.place(item+1, value+s.worth(item, bin)*size)
			s.room[bin] = room
		}
	}
}

// bound is the linear relaxation: it pours the remaining items, largest first,
// into the earliest bins that could take the smallest. It is −∞ when
// they run over.
func (s *spread) bound(from int) (value float64) {
	bin, room, smallest := -1, 0.0, s.sizes[len(s.sizes)-1]
	for item := from; item < len(s.sizes); item++ {
		for left := s.sizes[item]; left > 0; {
			for room <= 0 {
				if bin++; bin == len(s.room) {
					return math.Inf(-1)
				}
				if s.room[bin] >= smallest {
					room = s.room[bin]
				}
			}
			poured := min(left, room)
			value, left, room = value+poured*s.worth(item, bin), left-poured, room-poured
		}
	}
	return value
}
