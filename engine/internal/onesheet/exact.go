package onesheet

import "nestwright/engine/internal/hashing"

// mostExact is the most boxes that the exact search takes.
const mostExact = 64

// Exact decides by enumeration. Any layout can be built box by box, each at an
// inner corner of the staircase over those before it (Martello and Vigo 1998):
//
//	*---+
//	|   *-----+      * a corner
//	|   |     |
//	+---+-----*---
//
// It branches on the box, its way round and the corner. The zero value is
// ready to use, by one goroutine.
type Exact struct {
	// Stop, if set, is asked now and then whether to give up.
	Stop func() bool
	// Nodes counts the work of all searches so far.
	Nodes int

	sheet     Size
	slack     float64
	boxes     []*Box
	spots     []Spot
	corners   []corner
	lastNode  int
	abandoned bool
	// failed remembers the dead ends of the current search, which is numbered.
	failed [1 << 12]struct{ key, search uint64 }
	search uint64
}

type corner struct{ x, y float64 }

// Pack fills in spots if the boxes fit. It answers Unknown after the given
// number of nodes. It is quickest with large boxes first and copies together.
func (e *Exact) Pack(sheet Size, boxes []*Box, spots []Spot, nodes int) Verdict {
	if Refuted(sheet, boxes) {
		return No
	}
	if len(boxes) > mostExact {
		return Unknown
	}
	e.slack = sheet.Slack()
	e.sheet = Size{sheet.Length + e.slack, sheet.Width + e.slack}
	e.boxes, e.spots, e.lastNode, e.abandoned = boxes, spots, e.Nodes+nodes, false
	e.corners, e.search = append(e.corners[:0], corner{}), e.search+1
	switch {
	case e.complete(0, 0):
		return Yes
	case e.abandoned:
		return Unknown
	}
	return No
}

// complete places the boxes not in placed on the staircase corners[from:].
func (e *Exact) complete(placed uint64, from int) bool {
	if placed == 1<<len(e.boxes)-1 {
		return true
	}
	if e.Nodes++; e.Nodes > e.lastNode || e.Nodes%1024 == 0 && e.Stop != nil && e.Stop() {
		e.abandoned = true
		return false
	}
	key, promising := e.tighten(placed, from)
	memo := &e.failed[key>>52]
	if !promising || memo.key == key && memo.search == e.search {
		return false
	}
	to := len(e.corners)
	for i, box := range e.boxes {
		if placed>>i&1 != 0 || i > 0 && e.boxes[i-1] == box && placed>>(i-1)&1 == 0 {
			continue
		}
		for c := from; c < to; c++ {
			for way, size := range box.Ways {
				at := e.corners[c]
				if !e.holds(at, box, size) {
					continue
				}
				e.spots[i] = Spot{at.x, at.y, way}
				e.cover(from, to, corner{at.x + size.Length, at.y + size.Width})
				if done := e.complete(placed|1<<i, to); done || e.abandoned {
					return done
				}
				e.corners = e.corners[:to]
			}
		}
	}
	memo.key, memo.search = key, e.search
	return false
}

func (e *Exact) holds(at corner, box *Box, size Size) bool {
	return at.x+size.Length <= e.sheet.Length && at.y+size.Width <= e.sheet.Width && (at.x == 0 || !box.LeftEdge)
}

// tighten drops the corners that take no box. It reports whether each box has
// a corner and the area above them suffices, and a hash of the situation.
func (e *Exact) tighten(placed uint64, from int) (key uint64, promising bool) {
	kept, housed := e.corners[:from], placed
	free, ceiling := 0.0, e.sheet.Width
	key = hashing.Mix(placed)
	for _, at := range e.corners[from:] {
		var takes uint64
		for i, box := range e.boxes {
			if placed>>i&1 != 0 {
				continue
			}
			for _, size := range box.Ways {
				if e.holds(at, box, size) {
					takes |= 1 << i
				}
			}
		}
		if takes != 0 {
			kept, housed = append(kept, at), housed|takes
			free, ceiling = free+(e.sheet.Length-at.x)*(ceiling-at.y), at.y
			key = hashing.Pair(key, at.x, at.y)
		}
	}
	e.corners = kept
	for i, box := range e.boxes {
		if placed>>i&1 == 0 {
			free -= box.Area
		}
	}
	return key, housed == 1<<len(e.boxes)-1 && free >= -e.slack*e.slack
}

// cover appends the staircase corners[from:to] as it is under a new top right corner.
func (e *Exact) cover(from, to int, top corner) {
	first, last := from, to-1
	for e.corners[first].y > top.y {
		first++
	}
	for e.corners[last].x > top.x {
		last--
	}
	e.corners = append(e.corners, e.corners[from:first]...)
	e.corners = append(e.corners, corner{e.corners[first].x, top.y}, corner{top.x, e.corners[last].y})
	e.corners = append(e.corners, e.corners[last+1:to]...)
}
