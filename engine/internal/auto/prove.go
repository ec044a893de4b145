package auto

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
)

// prover is a worker's means to turn changes into layouts.
type prover struct {
	shared, own *memory
	odds        odds
	// fullest is the greatest share of a sheet that it has seen filled.
	fullest float64
	tries   int
	outlook outlook
	kept    []collide.Item
	hints   []geom.Point
}

// odds counts tries and successes by how full the sheet would be and how much
// comes in, so that little time goes to changes that hardly ever work.
type odds [oddsFills][oddsSizes]tally

const oddsFills, oddsSizes = 64, 8

func (w *worker) oddsOf(c *change) *tally {
	capacity, incoming := w.stocks[c.stock].capacity, 0.0
	for _, kind := range c.in {
		incoming += w.kinds[kind].size
	}
	fill := min(oddsFills-1, int(c.bulk/capacity*oddsFills))
	size := min(oddsSizes-1, int(math.Sqrt(incoming/capacity)*1.5*oddsSizes))
	return &w.odds[max(0, fill)][size]
}

// weigh returns the change's layout if one is known. Otherwise it says whether
// the change deserves a try.
func (w *worker) weigh(c *change) (known *layout, worthTrying bool) {
	if c.bulk > w.stocks[c.stock].capacity || c.count() > collide.MaxItems {
		return nil, false
	}
	for _, kind := range c.in {
		if !w.kinds[kind].fits[c.stock] {
			return nil, false
		}
	}
	if w.isFarFetched(c) {
		return nil, false
	}
	w.spend(100)
	v := w.recall(c.key)
	if v.layout != nil {
		return v.layout, true
	}
	chance := w.oddsOf(c).chance()
	if len(c.in) == 0 && c.stock == c.base.stock {
		return nil, true
	}
	return nil, w.rng.Float64()*float64((1+v.failures)*(1+v.failures)) < max(leastChance, min(1, chance/fairChance))
}

// isFarFetched turns down most changes that would be much fuller than any sheet so far.
func (w *worker) isFarFetched(c *change) bool {
	w.fullest = max(w.fullest, c.base.bulk/w.stocks[c.base.stock].capacity)
	beyond := c.bulk/w.stocks[c.stock].capacity - w.fullest
	return beyond > 0 && c.count() > 2 && w.rng.Float64() > math.Exp(-beyond/fillStride)
}

func (w *worker) recall(key uint64) verdict {
	shared := w.shared.verdicts[key]
	if shared.layout != nil {
		return shared
	}
	own := w.own.verdicts[key]
	own.failures += shared.failures
	return own
}

// prove looks for a layout of the change, and remembers the outcome.
func (w *worker) prove(c *change) *layout {
	if !w.keepRest(c) {
		return nil
	}
	w.tries++
	l := w.arrange(c, int(w.recall(c.key).failures))
	if w.oddsOf(c).count(l != nil, outlookMemory); l == nil {
		w.own.fail(c.key, 1)
		return nil
	}
	w.own.keep(l)
	return l
}

// keepRest lists the items that stay and the places of those that leave. It
// reports whether the rules allow the change.
func (w *worker) keepRest(c *change) bool {
	w.kept, w.hints = w.kept[:0], w.hints[:0]
	for i, item := range c.base.items {
		switch {
		case slices.Contains(c.out, i):
			w.hints = append(w.hints, item.At)
		case c.stock != c.base.stock && (item.Pinned || !w.kinds[item.Tag].fits[c.stock]):
			return false
		default:
			w.kept = append(w.kept, item)
		}
	}
	w.spend(20 * len(w.kept))
	return w.mayShare(w.kept, c.in...)
}

func (w *worker) arrange(c *change, failures int) *layout {
	room := w.stocks[c.stock].room
	if c.stock == c.base.stock {
		if len(c.in) == 0 {
			return w.newLayout(c.stock, slices.Clone(w.kept))
		}
		w.sheet.Load(room, w.kept)
	} else if !w.transfer(w.kept, w.stocks[c.base.stock].room.Box, room) {
		return nil
	}
	slices.SortFunc(c.in, w.largerFirst)
	for _, kind := range c.in {
		if !w.sheet.Insert(w.kinds[kind].body, kind, w.hints) {
			return nil
		}
	}
	effort := collide.Effort{Patience: int(patience + patienceEach*float64(c.count())), Strikes: 1, Promising: w.outlook.promising}
	effort.Patience += int(float64(effort.Patience) * retryEffort * float64(min(failures, 20)))
	w.spend(workTry)
	w.outlook.begin(w.rng.Float64() < stubbornShare)
	_, clear := w.sheet.Separate(effort)
	if w.outlook.end(clear); !clear {
		return nil
	}
	return w.newLayout(c.stock, w.sheet.Items())
}

// transfer loads items into another room, each at the same share of its sides.
func (w *worker) transfer(items []collide.Item, from geom.Box, room collide.Room) bool {
	w.sheet.Load(room, nil)
	for _, item := range items {
		at := item.At.Sub(from.Min)
		item.At = room.Box.Min.Add(geom.Point{X: at.X * room.Box.Length() / from.Length(), Y: at.Y * room.Box.Width() / from.Width()})
		w.sheet.Put(item)
	}
	return w.sheet.Confine()
}
