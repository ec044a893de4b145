package ordered

import (
	"math"
	"slices"

	"nestwright/engine/internal/onesheet"
)

// The heuristic single-sheet test is a tabu search over the sequence in which
// boxes go onto a strip as wide as the sheet.
const (
	stripTrials = 240 // the most sequences tried for one set
	stripTenure = 4   // how many moves a move stays tabu
	stripReach  = 4   // how far apart two exchanged boxes may be
)

// strip is that test's working memory.
type strip struct {
	space    onesheet.Space
	sequence []turnedBox
}

// turnedBox is an index into the boxes and into that box's ways.
type turnedBox struct{ box, way int }

// anyWay lets the placing rule turn the box.
const anyWay = -1

// stripMove exchanges two places in the sequence, or turns a box if they are one.
type stripMove struct{ i, j int }

// searchStrip fills in spots if it finds a sequence that ends within the sheet.
func (s *solver) searchStrip(boxes []*onesheet.Box, spots []onesheet.Spot) bool {
	sequence := s.strip.sequence[:0]
	for i := range boxes {
		sequence = append(sequence, turnedBox{i, anyWay})
	}
	s.strip.sequence = sequence
	if s.overhang(boxes, spots) == 0 {
		return true
	}
	for i := range sequence {
		sequence[i].way = spots[i].Way
	}
	var tabu []stripMove
	for trials := 0; trials < stripTrials && !s.stopped(); {
		best, least := stripMove{}, math.Inf(1)
		for i := range sequence {
			for j := i; j < min(len(sequence), i+1+stripReach); j++ {
				a, b, move := sequence[i], sequence[j], stripMove{i, j}
				if slices.Contains(tabu, move) || i == j && len(boxes[a.box].Ways) == 1 {
					continue
				}
				move.apply(sequence, boxes)
				overhang := s.overhang(boxes, spots)
				if overhang == 0 {
					return true
				}
				if trials++; overhang < least {
					best, least = move, overhang
				}
				sequence[i], sequence[j] = a, b
			}
		}
		if math.IsInf(least, 1) {
			break
		}
		best.apply(sequence, boxes)
		tabu = append(tabu[max(0, len(tabu)+1-stripTenure):], best)
	}
	return false
}

func (m stripMove) apply(sequence []turnedBox, boxes []*onesheet.Box) {
	if at := &sequence[m.i]; m.i == m.j {
		at.way = (at.way + 1) % len(boxes[at.box].Ways)
	}
	sequence[m.i], sequence[m.j] = sequence[m.j], sequence[m.i]
}

// overhang places the sequence, each box as far left and then as low as it
// goes, and returns the area that lies past the sheet's end or found no place.
func (s *solver) overhang(boxes []*onesheet.Box, spots []onesheet.Spot) (area float64) {
	space := &s.strip.space
	space.Reset(onesheet.Size{Length: 2 * s.Sheet.Length, Width: s.Sheet.Width})
	for _, at := range s.strip.sequence {
		box := *boxes[at.box]
		if at.way != anyWay {
			box.Ways = box.Ways[at.way : at.way+1]
		}
		s.work += 2 + len(space.Rooms())
		spot, found := space.Find(&box, onesheet.Leftmost)
		if !found {
			area += box.Area
			continue
		}
		space.Put(&box, spot)
		if size := box.Ways[spot.Way]; spot.X+size.Length > s.Sheet.Length+s.Sheet.Slack() {
			area += min(size.Length, spot.X+size.Length-s.Sheet.Length) * size.Width
		}
		spot.Way += max(0, at.way)
		spots[at.box] = spot
	}
	return area
}
