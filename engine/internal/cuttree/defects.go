package cuttree

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
)

// banding lays out an irregular sheet in first-stage bands. A band gives either
// one clear box with all its stages, or, when split, all its boxes, at the
// price of the stage that parts them.
//
//	+-----------------+
//	|        1        |
//	+-----+-----+-----+
//	|  2  | ### |  2  |   the level at which each region starts
//	+-----+-----+-----+
//	|        1        |
//	+-----------------+
type banding struct {
	*problem
	kind  *kind
	axis  saw.Axis
	bands []band
	split bool
}

// framesRoundDefects builds a frame round each of the largest clear boxes, and
// round others as long as some piece has no frame to lie in.
func (p *problem) framesRoundDefects(k *kind) []*frame {
	const largestSeeds = 4
	var frames []*frame
	for _, axis := range saw.FirstAxes(p.rule) {
		b := banding{problem: p, kind: k, axis: axis, bands: k.clearing.bands(k.usable, axis)}
		var seeds []band
		for _, boxes := range b.bands {
			for i, box := range boxes {
				seeds = append(seeds, slices.Concat(band{box}, boxes[:i], boxes[i+1:]))
			}
		}
		slices.SortStableFunc(seeds, func(x, y band) int { return cmp.Compare(worth(y[0]), worth(x[0])) })
		var homeless []*item
		for i := range p.items {
			homeless = append(homeless, &p.items[i])
		}
		var used []geom.Box
		for _, seed := range seeds {
			if slices.ContainsFunc(used, func(box geom.Box) bool { return box.Union(seed[0]) == box }) {
				continue
			}
			alone := &frame{}
			p.addRegion(alone, k, seed[0], 1, axis)
			before := len(homeless)
			homeless = slices.DeleteFunc(homeless, func(it *item) bool { return p.holds(alone, it) })
			if len(used) < largestSeeds || len(homeless) < before {
				used, frames = append(used, seed[0]), append(frames, b.framesRound(seed)...)
			}
		}
	}
	slices.SortStableFunc(frames, func(f, g *frame) int { return cmp.Compare(g.promise(), f.promise()) })
	return frames
}

func (f *frame) promise() (sum float64) {
	for _, r := range f.regions {
		sum += worth(geom.Box{Max: geom.Point{X: r.size[0], Y: r.size[1]}})
	}
	return sum
}

func (b banding) framesRound(seed band) []*frame {
	var frames []*frame
	from, to := b.axis.Span(b.kind.usable)
	for _, b.split = range []bool{false, true} {
		// Boxes side by side could not hold the equal heights that an exact second stage needs.
		if !b.split || !b.flush(2) {
			f := &frame{}
			b.add(f, seed, from, to)
			frames = append(frames, f)
		}
	}
	return frames
}

// add puts a band in the frame, then the best others that fit between from and to.
func (b banding) add(f *frame, boxes band, from, to float64) {
	low, high := b.axis.Span(boxes[0])
	low, high = max(low, from), min(high, to)
	if !b.split || len(boxes) == 1 {
		b.addRegion(f, b.kind, b.axis.With(boxes[0], low, high), 1, b.axis)
	} else {
		along := b.axis.Other()
		for _, box := range boxes {
			start, end := along.Span(box)
			for _, other := range boxes { // a defect may be narrower than the kerf
				if _, before := along.Span(other); before <= start {
					box = along.With(box, max(start, before+b.kerf), end)
					start, _ = along.Span(box)
				}
			}
			b.addRegion(f, b.kind, b.axis.With(box, low, high), 2, along)
		}
	}
	b.addBest(f, from, low-b.kerf)
	b.addBest(f, high+b.kerf, to)
}

func (b banding) addBest(f *frame, from, to float64) {
	if to-from+b.kerf < b.smallest[b.axis]-b.slack {
		return
	}
	var best band
	most := 0.0
	for _, boxes := range b.bands {
		low, high := b.axis.Span(boxes[0])
		if value := worth(b.axis.With(boxes[0], max(low, from), min(high, to))); value > most {
			best, most = boxes, value
		}
	}
	if best != nil {
		b.add(f, best, from, to)
	}
}
