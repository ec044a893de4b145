package onesheet

import "math"

// Space is the free part of a sheet, as its maximal empty rectangles.
type Space struct {
	free, fresh []Room
	slack       float64
}

// Room is an empty rectangle.
type Room struct{ Left, Bottom, Right, Top float64 }

// Rule chooses among the rooms that hold a box.
type Rule int

// The rules.
const (
	Snuggest    Rule = iota // the least gap on either side
	Leftmost                // the right edge furthest left, then the lowest
	SmallestFit             // the room of least area
	Rules                   // counts the rules
)

// Reset empties the sheet.
func (s *Space) Reset(sheet Size) {
	s.free, s.slack = append(s.free[:0], Room{0, 0, sheet.Length, sheet.Width}), sheet.Slack()
}

// Rooms lists the empty rectangles, until the next change.
func (s *Space) Rooms() []Room { return s.free }

// Find returns the best spot for a box, and false if there is none.
func (s *Space) Find(box *Box, rule Rule) (spot Spot, found bool) {
	best, bestTie := math.Inf(1), 0.0
	for _, room := range s.free {
		if box.LeftEdge && room.Left > 0 {
			continue
		}
		for way, size := range box.Ways {
			gapX, gapY := room.Right-room.Left-size.Length, room.Top-room.Bottom-size.Width
			if gapX < -s.slack || gapY < -s.slack {
				continue
			}
			score, tie := min(gapX, gapY), max(gapX, gapY)
			switch rule {
			case Leftmost:
				score, tie = room.Left+size.Length, room.Bottom
			case SmallestFit:
				score, tie = (room.Right-room.Left)*(room.Top-room.Bottom), score
			}
			if score < best || score == best && tie < bestTie {
				best, bestTie, spot, found = score, tie, Spot{room.Left, room.Bottom, way}, true
			}
		}
	}
	return spot, found
}

// Put takes a box's place out of the free space.
func (s *Space) Put(box *Box, at Spot) {
	size := box.Ways[at.Way]
	taken, kept := Room{at.X, at.Y, at.X + size.Length, at.Y + size.Width}, s.free[:0]
	s.fresh = s.fresh[:0]
	for _, r := range s.free {
		if taken.Left >= r.Right-s.slack || taken.Right <= r.Left+s.slack || taken.Bottom >= r.Top-s.slack || taken.Top <= r.Bottom+s.slack {
			kept = append(kept, r)
			continue
		}
		s.offer(Room{r.Left, r.Bottom, taken.Left, r.Top})
		s.offer(Room{taken.Right, r.Bottom, r.Right, r.Top})
		s.offer(Room{r.Left, r.Bottom, r.Right, taken.Bottom})
		s.offer(Room{r.Left, taken.Top, r.Right, r.Top})
	}
	s.free = kept
	for _, room := range s.fresh {
		if !room.inAny(kept) {
			s.free = append(s.free, room)
		}
	}
}

// offer keeps fresh free of slivers and of rooms inside each other.
func (s *Space) offer(room Room) {
	if room.Right-room.Left <= s.slack || room.Top-room.Bottom <= s.slack || room.inAny(s.fresh) {
		return
	}
	kept := s.fresh[:0]
	for _, other := range s.fresh {
		if !other.in(room) {
			kept = append(kept, other)
		}
	}
	s.fresh = append(kept, room)
}

func (r Room) in(o Room) bool {
	return r.Left >= o.Left && r.Right <= o.Right && r.Bottom >= o.Bottom && r.Top <= o.Top
}

func (r Room) inAny(others []Room) bool {
	for _, o := range others {
		if r.in(o) {
			return true
		}
	}
	return false
}
