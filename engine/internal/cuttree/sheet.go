package cuttree

import (
	"slices"

	"nestwright/engine/internal/saw"
)

// sheet is a cut tree for each region of a frame, written as its leaves in
// order. It has no coordinates: a part is as small as its pieces allow, and can
// grow into whatever its ancestors have to spare.
//
//	+-------+
//	|   D   |        A 2 B 3 C 1 D
//	+---+---+
//	|   | C |        between two leaves stands the level (the stage)
//	| A +---+        of the cut that parts them
//	|   | B |
//	+---+---+
type sheet struct {
	// free is the room less the boxes; widest is the most that any slot offers on each axis.
	free   float64
	widest [2]float64
	slots  []slot
	leaves []leaf
	kind   *kind
	frame  *frame
	// fill is the utilisation, and reach the share that a straight cut cannot save.
	fill, reach float64
	material    int32
	types       int
	// draft marks a sheet made in the current step, the only kind that may be
	// changed. shared marks one that a stored plan refers to, so never recycled.
	draft, shared bool
}

type leaf struct {
	shape  int32
	region int16
	// level parts it from the leaf before; a region's first leaf has firstLeaf.
	level int16
}

const firstLeaf = -1

// slot is the room for one more part at the end of a node.
type slot struct {
	// room is the largest size that fits, if the node and its ancestors grow.
	room [2]float64
	// thick and run are the node's present size across and along its axis.
	thick, run float64
	// snug is the room along the axis before the parent must thicken.
	snug float64
	// least is the thinnest piece allowed.
	least float64
	// at is where the new leaf goes.
	at            int32
	region, level int16
	axis          saw.Axis
	// left says that a piece here can be brought to the left margin line.
	left bool
}

// insert adds copies of a shape side by side. The sheet must then be surveyed.
func (s *sheet) insert(where *slot, shape int32, copies int) {
	at, n := int(where.at), len(s.leaves)
	s.leaves = slices.Grow(s.leaves, copies)[:n+copies]
	copy(s.leaves[at+copies:], s.leaves[at:n])
	for i := range copies {
		s.leaves[at+i] = leaf{shape, where.region, where.level}
	}
	if at == 0 || s.leaves[at-1].region != where.region {
		s.leaves[at].level = firstLeaf
	}
}

// part returns the leaves round leaf i that no cut below the level parts from it.
func (s *sheet) part(i int, level int16) (from, to int) {
	from, to = i, i+1
	for from > 0 && s.leaves[from].level >= level {
		from--
	}
	for to < len(s.leaves) && s.leaves[to].level >= level {
		to++
	}
	return from, to
}

// remove takes out a run of leaves. The sheet must then be surveyed.
func (s *sheet) remove(from, to int) {
	if to < len(s.leaves) {
		for _, gone := range s.leaves[from:to] {
			s.leaves[to].level = min(s.leaves[to].level, gone.level)
		}
	}
	s.leaves = append(s.leaves[:from], s.leaves[to:]...)
}

// around returns the deeper of the two cuts that bound a run of leaves.
func (s *sheet) around(from, to int) int16 {
	if to < len(s.leaves) {
		return max(s.leaves[from].level, s.leaves[to].level)
	}
	return s.leaves[from].level
}
