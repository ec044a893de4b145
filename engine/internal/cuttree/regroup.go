package cuttree

import (
	"math"

	"nestwright/engine/internal/saw"
)

// The same layout can be written as different trees, which offer different
// slots. Sinking makes room beside a group of pieces, and hoisting beside each.
//
//	+---+---+    sink     +---+---+
//	| B |   |   ----->    | B |   |
//	+---+---+             +---+   |
//	| A |   |   <-----    | A |   |
//	+---+---+    hoist    +---+---+
//	  A 1 B                 A 3 B

// regroup gives a ruined sheet a chance of another tree, or, if it is bare, of
// another frame. Then it surveys it.
func (w *walker) regroup(s *sheet) {
	if len(s.leaves) == 0 {
		s.frame = s.kind.frames[w.intn(len(s.kind.frames))]
	} else {
		if w.chance() < hoistChance {
			s.hoist(w.intn(len(s.leaves)))
		}
		if w.chance() < sinkChance {
			w.sink(s, w.intn(len(s.leaves)))
		}
	}
	w.survey(s)
}

// hoist moves the part that leaf i's cut divides two stages up, if it is the only
// thing in the part above it.
func (s *sheet) hoist(i int) {
	level := s.leaves[i].level
	if level-2 < max(1, s.frame.regions[s.leaves[i].region].level) {
		return
	}
	from, to := s.part(i, level)
	if s.around(from, to) <= level-2 {
		for k := from + 1; k < to; k++ {
			s.leaves[k].level -= 2
		}
	}
}

// sink gathers leaf i and the sibling leaves that are no thicker into one part, two stages down.
func (w *walker) sink(s *sheet, i int) {
	level, root := s.around(i, i+1), &s.frame.regions[s.leaves[i].region]
	if level < max(1, root.level) || level+2 > w.lastLevel {
		return
	}
	across := root.axis ^ saw.Axis(level-root.level)&1 ^ 1
	thickest, thinnest := w.shapes[s.leaves[i].shape].size[across], math.Inf(-1)
	if w.flush(level + 2) {
		thinnest = thickest - w.slack
	}
	from, to := s.part(i, level)
	outer, kept := s.leaves[from].level, from
	s.leaves[from].level = level
	w.sunk = w.sunk[:0]
	for k := from; k < to; k++ {
		l := s.leaves[k]
		alone := l.level == level && (k+1 == to || s.leaves[k+1].level == level)
		if thick := w.shapes[l.shape].size[across]; alone && thinnest <= thick && thick <= thickest {
			l.level = level + 2
			w.sunk = append(w.sunk, l)
		} else {
			s.leaves[kept] = l
			kept++
		}
	}
	copy(s.leaves[kept:], w.sunk)
	s.leaves[kept].level = level
	s.leaves[from].level = outer
}
