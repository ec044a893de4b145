package collide

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// Frontier remembers, for each turn of one body, how many tiles of a sheet are
// known to be full. It holds while pieces are only added.
type Frontier []int

// Drop adds a body without overlap at the listed turn and the place that reach
// least far to the right. It reports whether it found one.
func (s *Sheet) Drop(body *Body, tag int32, frontier *Frontier) bool {
	var best pose
	bestScore, turn := math.Inf(1), 0
	for _, b := range [2]*Body{body, body.Twin} {
		for k := 0; b != nil && k < len(b.Angles); k, turn = k+1, turn+1 {
			if turn == len(*frontier) {
				*frontier = append(*frontier, 0)
			}
			s.Work += s.trial.set(b, b.Angles[k])
			// The middle counts too, so that a piece's bulk goes to the left.
			ahead := s.trial.hull.Max.X / 2
			at, found := s.leftmost(&(*frontier)[turn], bestScore-ahead)
			if score := at.X + ahead + lowBias*(at.Y-s.room.Box.Min.Y); found && score < bestScore {
				best, bestScore = pose{body: b, angle: b.Angles[k], at: at}, score
			}
		}
	}
	if best.body == nil {
		return false
	}
	s.Put(Item{Body: best.body, Angle: best.angle, Tag: tag})
	last := len(s.pieces) - 1
	s.settleAt(last, best)
	if s.Relax() {
		return true
	}
	s.unrelax()
	for _, i := range s.awake {
		s.pieces[i].unsure = false
	}
	s.removeLast()
	return false
}

// leftmost scans tiles of positions, column by column, for the first with room
// for the trial stance. It gives up at x = limit.
func (s *Sheet) leftmost(tile *int, limit float64) (geom.Point, bool) {
	span, fits := s.span(&s.trial)
	if !fits {
		return geom.Point{}, false
	}
	radius := s.trial.body.radius
	length := max(2*radius, span.Length()/1000)
	tall := 1 + int(min(1000, span.Width()/(12*radius)))
	width := span.Width() / float64(tall)
	for ; ; *tile++ {
		corner := span.Min.Add(geom.Point{X: float64(*tile/tall) * length, Y: float64(*tile%tall) * width})
		if corner.X > min(span.Max.X, limit) {
			return geom.Point{}, false
		}
		s.survey(len(s.pieces), geom.Box{Min: corner, Max: boxes.Clamp(corner.Add(geom.Point{X: length, Y: width}), span)})
		if found, ok := s.scanRows(float32(radius)); ok {
			return s.field.point(found), true
		}
	}
}

// scanRows tries even rows, then those that rest on a neighbour, then closes in.
func (s *Sheet) scanRows(radius float32) (best spot, found bool) {
	const restingRows, halvings = 32, 5
	half, bias := s.field.view.halfWidth, float32(lowBias)
	best.cost = math.MaxFloat32
	try := func(y float32) {
		if y < -half || y > half {
			return
		}
		if x, ok := s.firstFree(y, best.cost-bias*y); ok {
			best, found = spot{x: x, y: y, cost: x + bias*y}, true
		}
	}
	even := 1 + int(min(48, 8*half/radius))
	gap := 2 * half / float32(even)
	for k := range even {
		try(float32(k)*gap - half)
	}
	try(half)
	s.rows = s.rows[:0]
	for k := range s.field.nofits {
		if top := -s.field.nofits[k].box[3]; top < half && (len(s.field.nofits) <= restingRows || found && max(top-best.y, best.y-top) < gap) {
			s.rows = append(s.rows, top)
		}
	}
	slices.Sort(s.rows)
	for _, y := range slices.Compact(s.rows) {
		try(y)
	}
	for k := 0; found && k < halvings; k++ {
		centre := best.y
		gap /= 2
		try(centre - gap)
		try(centre + gap)
	}
	return best, found
}

// firstFree runs along a row, leaping each no-fit polygon that it is inside.
func (s *Sheet) firstFree(y, limit float32) (x float32, found bool) {
	x, limit = -s.field.view.halfLength, min(limit, s.field.view.halfLength+overlook)
	for moved := true; moved; {
		moved = false
		s.Work += int64(10 + 3*len(s.field.nofits))
		for k := range s.field.nofits {
			f := &s.field.nofits[k]
			if y <= f.box[1] || y >= -f.box[3] || x <= f.box[0] || x >= -f.box[2] || f.depth(x, y) == 0 {
				continue
			}
			exit := -f.box[2]
			for i := range f.count {
				if f.nx[i] > 1e-6 {
					exit = min(exit, (f.c[i]+overlook-f.ny[i]*y)/f.nx[i])
				}
			}
			if x, moved = max(exit, x+overlook/2), true; x >= limit {
				return 0, false
			}
		}
	}
	return x, x < limit
}
