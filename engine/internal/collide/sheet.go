package collide

import (
	"math/rand/v2"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// Item is a body in a pose.
type Item struct {
	Body  *Body
	At    geom.Point
	Angle float64
	// Tag is the caller's name for it.
	Tag    int32
	Pinned bool
}

// Bounds is the box of what must stay in the room.
func (it Item) Bounds() geom.Box { return it.Body.Extent(it.Angle).Move(it.At) }

// Room is where items may lie.
type Room struct {
	Box geom.Box
	// Obstacle is what items must stay off, about the origin. It may be nil.
	Obstacle *Body
	// Tolerance is the depth of overlap that counts as touching.
	Tolerance float64
}

// piece is an item in the form that the kernels need.
type piece struct {
	stance
	at     geom.Point
	tag    int32
	pinned bool
	// unsure says that it has moved since the contact solver last cleared it.
	unsure bool
}

// Sheet is a room, its items, and the scratch space to move them. One
// goroutine may use it at a time.
type Sheet struct {
	// Work counts the effort spent, in rough nanoseconds.
	Work int64
	// Stop, if set, is asked often whether to give up.
	Stop func() bool

	rng    *rand.Rand
	room   Room
	pieces []piece
	// boxes holds each piece's parts in the room, side by side for fast scans.
	boxes []geom.Box
	parts int

	field field
	trial stance
	pairs pairTable
	relaxer
	order []int
	best  []Item
	rows  []float32
}

// NewSheet returns an empty sheet that draws on rng.
func NewSheet(rng *rand.Rand) *Sheet { return &Sheet{rng: rng} }

// Load replaces the room and the items, which must be clear of each other.
func (s *Sheet) Load(room Room, items []Item) {
	s.room, s.pieces, s.boxes, s.parts = room, s.pieces[:0], s.boxes[:0], 0
	s.pairs.reset(0)
	if room.Obstacle != nil {
		s.Put(Item{Body: room.Obstacle, Pinned: true})
	}
	for _, item := range items {
		s.Put(item)
		s.pieces[len(s.pieces)-1].unsure = false
	}
}

// Put adds an item where it says, perhaps overlapping others.
func (s *Sheet) Put(item Item) {
	i := len(s.pieces)
	// Reslicing keeps the storage of whatever piece was there before.
	s.pieces, s.boxes = slices.Grow(s.pieces, 1)[:i+1], append(s.boxes, geom.Box{})
	s.pieces[i].tag, s.pieces[i].pinned = item.Tag, item.Pinned
	s.parts += len(item.Body.parts)
	s.place(i, item.Body, item.Angle, item.At)
}

func (s *Sheet) removeLast() {
	last := len(s.pieces) - 1
	s.parts -= len(s.pieces[last].parts)
	s.pieces, s.boxes = s.pieces[:last], s.boxes[:last]
}

func (s *Sheet) place(i int, body *Body, angle float64, at geom.Point) {
	p := &s.pieces[i]
	s.Work += p.set(body, angle) + 10
	p.at, p.unsure, s.boxes[i] = at, !p.pinned, p.box.Move(at)
}

// Items returns a copy of the items, in the order they were added.
func (s *Sheet) Items() []Item {
	items := s.snapshot(make([]Item, 0, len(s.pieces)))
	if s.room.Obstacle != nil {
		return items[1:]
	}
	return items
}

func (s *Sheet) snapshot(into []Item) []Item {
	into = into[:0]
	for i := range s.pieces {
		p := &s.pieces[i]
		into = append(into, Item{p.body, p.at, p.angle, p.tag, p.pinned})
	}
	return into
}

// restore goes back to a snapshot. What it moves becomes unsure.
func (s *Sheet) restore(items []Item) {
	for i, item := range items {
		if p := &s.pieces[i]; p.at != item.At || p.angle != item.Angle || p.body != item.Body {
			s.place(i, item.Body, item.Angle, item.At)
		}
	}
}

// Confine moves each loose item the least way into the room, turning those
// that fit no other way. It reports false if one does not fit at all.
func (s *Sheet) Confine() bool {
	for i := range s.pieces {
		p := &s.pieces[i]
		if p.pinned {
			continue
		}
		if span, fits := s.span(&p.stance); !fits {
			if !s.reseat(i, nil) {
				return false
			}
		} else if at := boxes.Clamp(p.at, span); at != p.at {
			s.place(i, p.body, p.angle, at)
		}
	}
	return true
}

// span is the inner-fit rectangle: where a stance's middle may go.
func (s *Sheet) span(st *stance) (span geom.Box, fits bool) {
	return s.room.span(st.hull, st.body.LeftEdge)
}

func (r Room) span(hull geom.Box, leftEdge bool) (span geom.Box, fits bool) {
	span = geom.Box{Min: r.Box.Min.Sub(hull.Min), Max: r.Box.Max.Sub(hull.Max)}
	fits = span.Length() >= -r.Tolerance && span.Width() >= -r.Tolerance
	if leftEdge || span.Length() < 0 {
		span.Max.X = span.Min.X
	}
	span.Max.Y = max(span.Max.Y, span.Min.Y)
	return span, fits
}

// Fits reports whether a body at a turn fits the room's box.
func (r Room) Fits(body *Body, angle float64) bool {
	_, fits := r.span(body.Extent(angle), false)
	return fits
}

func (s *Sheet) stopped() bool { return s.Stop != nil && s.Stop() }
