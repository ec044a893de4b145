package auto

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
)

// axis is the direction in which a sheet is squeezed.
type axis bool

const alongX, alongY axis = false, true

func (a axis) of(p *geom.Point) *float64 {
	if a == alongY {
		return &p.Y
	}
	return &p.X
}

// reach is how far the items extend along the axis.
func (a axis) reach(items []collide.Item) float64 {
	reach := math.Inf(-1)
	for _, item := range items {
		box := item.Bounds()
		reach = max(reach, *a.of(&box.Max))
	}
	return reach
}

// squeezer shortens the part of a sheet that its items take: it moves the far
// side in, separates the items again, and repeats.
type squeezer struct {
	*worker
	axis  axis
	stock int
	items []collide.Item
	// step is the share by which the next try is shorter.
	step float64
	// stuck holds the least overlapping arrangements at a reach not yet made.
	stuck []stuckItems
	// failures counts the tries since the last success.
	failures int
}

type stuckItems struct {
	items   []collide.Item
	overlap float64
}

func (w *worker) newSqueezer(l *layout, a axis) *squeezer {
	return &squeezer{worker: w, axis: a, stock: l.stock, items: l.items, step: max(exploreSqueeze, min(firstSqueeze, 1/float64(len(l.items))))}
}

func (q *squeezer) taken() float64 { return q.share(q.stock, q.items, q.axis) }

// try makes one attempt. While exploring it insists on a length, shaking the
// layout after each failure; otherwise it asks for less each time.
func (q *squeezer) try(exploring bool) {
	room := q.stocks[q.stock].room
	least, reach := *q.axis.of(&room.Box.Min), q.axis.reach(q.items)
	target := reach - q.step*(reach-least)
	*q.axis.of(&room.Box.Max) = target
	q.sheet.Load(room, nil)
	if exploring && len(q.stuck) > 0 {
		q.loadShaken()
	} else {
		cut := least + q.rng.Float64()*(reach-least)
		for _, item := range q.items {
			if at := q.axis.of(&item.At); !item.Pinned && *at > cut {
				*at -= reach - target
			}
			q.sheet.Put(item)
		}
	}
	q.spend(2000)
	overlap, clear := math.Inf(1), false
	if q.sheet.Confine() {
		effort := collide.Effort{Patience: min(squeezePatience, 4*len(q.items)), Strikes: squeezeStrikes}
		if q.step > exploreSqueeze {
			effort = collide.Effort{Patience: 10, Strikes: 1}
		}
		overlap, clear = q.sheet.Separate(effort)
	}
	if items := q.sheet.Items(); clear && q.axis.reach(items) < reach {
		q.items, q.stuck, q.failures = items, nil, 0
		return
	}
	q.failures++
	switch {
	case q.step > exploreSqueeze:
		q.step = max(exploreSqueeze, q.step/2)
	case exploring && !math.IsInf(overlap, 1):
		q.stuck = append(q.stuck, stuckItems{q.sheet.Items(), overlap})
		slices.SortStableFunc(q.stuck, func(a, b stuckItems) int { return int(math.Copysign(1, a.overlap-b.overlap)) })
		q.stuck = q.stuck[:min(len(q.stuck), 8)]
	default:
		q.step = max(leastSqueeze, q.step*0.7)
	}
}

// loadShaken loads one of the better failures with two large items exchanged.
func (q *squeezer) loadShaken() {
	items := slices.Clone(q.stuck[int(float64(len(q.stuck))*math.Pow(q.rng.Float64(), 3))].items)
	large := func() *collide.Item {
		a, b := &items[q.rng.IntN(len(items))], &items[q.rng.IntN(len(items))]
		if q.kinds[a.Tag].size < q.kinds[b.Tag].size {
			return b
		}
		return a
	}
	for range 10 {
		if a, b := large(), large(); a.Tag != b.Tag && !a.Pinned && !b.Pinned {
			a.At, b.At = b.At, a.At
			break
		}
	}
	for _, item := range items {
		q.sheet.Put(item)
	}
}

// squeezeEmptiest works on the remnant until the given share of the budget is
// spent, or the remnant stops growing.
func (t *team) squeezeEmptiest(end float64) {
	at, begin := t.emptiest(t.best), t.spent()
	start := t.best[at]
	if len(start.items) > collide.MaxItems || start.bulk >= fullSheet*t.stocks[start.stock].capacity {
		return
	}
	squeezers := make([]*squeezer, len(t.workers))
	t.round(roundWork/4, func(i int, w *worker) { squeezers[i] = w.betterAxis(start) })
	for {
		leader := slices.MinFunc(squeezers, func(a, b *squeezer) int { return int(math.Copysign(1, a.taken()-b.taken())) })
		if &leader.items[0] != &t.best[at].items[0] {
			t.best[at] = t.newLayout(start.stock, leader.items)
			t.unseen = true
		}
		if t.spent() >= end || leader.failures > hopelessSqueezes*len(start.items)*len(start.items) {
			return
		}
		for _, q := range squeezers {
			if q.taken() > leader.taken() {
				q.axis, q.items, q.step, q.stuck, q.failures = leader.axis, leader.items, leader.step, nil, 0
			}
		}
		exploring := t.spent() < begin+exploreShare*(end-begin)
		t.round(roundWork, func(i int, w *worker) {
			for w.busy() {
				squeezers[i].try(exploring)
			}
		})
	}
}

// betterAxis squeezes briefly each way, and returns the way that did better.
func (w *worker) betterAxis(l *layout) *squeezer {
	x, y := w.newSqueezer(l, alongX), w.newSqueezer(l, alongY)
	for w.busy() && (x.step > exploreSqueeze || y.step > exploreSqueeze) {
		x.try(false)
		y.try(false)
	}
	x.step, y.step = max(x.step, exploreSqueeze), max(y.step, exploreSqueeze)
	if y.taken() < x.taken() {
		return y
	}
	return x
}
