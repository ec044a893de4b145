package auto

import (
	"math"
	"slices"
)

// change is a layout with some items out and some copies in, perhaps on other stock.
type change struct {
	load
	base *layout
	// out indexes the base's items, and in lists kinds.
	out []int
	in  []int32
}

// begin resets the change to its base, keeping its storage.
func (c *change) begin(base *layout) { *c = change{base.load, base, c.out[:0], c.in[:0]} }

func (c *change) count() int { return len(c.base.items) - len(c.out) + len(c.in) }

func (p *problem) takeOut(c *change, item int) {
	c.out = append(c.out, item)
	c.remove(&p.kinds[c.base.items[item].Tag])
}

func (p *problem) putIn(c *change, kind int32) {
	c.in = append(c.in, kind)
	c.add(&p.kinds[kind])
}

// pickOut takes out up to n loose items that lie near each other.
func (w *worker) pickOut(c *change, n int) {
	items := c.base.items
	for n = min(n, len(items)); n > 0; n-- {
		pick, least := -1, math.Inf(1)
		for range 1 + len(c.out)*len(items)/3 {
			i, distance := w.rng.IntN(len(items)), 0.0
			if len(c.out) > 0 {
				distance = items[i].At.Sub(items[c.out[0]].At).Length()
			}
			if distance < least && !items[i].Pinned && !slices.Contains(c.out, i) {
				pick, least = i, distance
			}
			w.spend(8)
		}
		if pick >= 0 {
			w.takeOut(c, pick)
		}
	}
}

func (c *change) copiesOf(kind int32) (n int) {
	for i := range c.base.items {
		if c.base.items[i].Tag == kind && !slices.Contains(c.out, i) {
			n++
		}
	}
	for _, other := range c.in {
		if other == kind {
			n++
		}
	}
	return n
}
