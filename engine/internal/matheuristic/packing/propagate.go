package packing

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// propagate narrows each piece's range by the cutoff and the choices on the
// path, and reports whether all still have room. It closes many nodes for a
// small part of what their linear programs would cost.
func (t *tree) propagate(ranges []geom.Box) bool {
	const passes = 3
	for range passes {
		for k := len(t.path) - 1; k >= 0; k-- {
			c := t.path[k]
			a, b := &ranges[c.i], &ranges[c.j]
			allowed, ok := c.within(boxes.Offsets(*a, *b))
			if !ok {
				return false
			}
			*b = boxes.Intersect(*b, geom.Box{Min: a.Min.Add(allowed.Min), Max: a.Max.Add(allowed.Max)})
			*a = boxes.Intersect(*a, boxes.Offsets(allowed, *b))
		}
		if !t.applyCutoff(ranges) {
			return false
		}
	}
	return true
}

func (c *choice) within(window geom.Box) (allowed geom.Box, some bool) {
	for _, slice := range c.slices {
		if box, ok := slice.Within(window); ok && some {
			allowed = allowed.Union(box)
		} else if ok {
			allowed, some = box, true
		}
	}
	return allowed.Grow(Tolerance / 10), some
}

// applyCutoff caps the length in use by what the least width leaves of the
// cutoff, and the other way round.
func (t *tree) applyCutoff(ranges []geom.Box) bool {
	var least geom.Point
	for i, form := range t.forms {
		least = farther(least, ranges[i].Min.Add(form.Size))
	}
	spare := t.cutoff() - t.sheet.Cost(least)
	if spare < 0 {
		return false
	}
	most := least.Add(geom.Point{X: spare / t.sheet.weight.X, Y: spare / t.sheet.weight.Y})
	for i, form := range t.forms {
		ranges[i] = boxes.Intersect(ranges[i], geom.Box{Max: most.Sub(form.Size)})
	}
	return true
}
