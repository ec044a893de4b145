package pdf

import (
	"math"

	"nestwright/io/internal/report"
)

// block is the arrangement of a pattern's drawing and lists, measured from the
// top of its heading.
type block struct {
	drawing   frame
	scaleName string
	// keys holds the letters of the pieces that are too small for their labels.
	keys   map[string]string
	strips []strip
	// rest is what has to go on another page.
	rest []*list
}

// arrange picks the largest round scale, with the lists beside the drawing or
// under it. It takes a slightly smaller one if that keeps the lists on the page.
func (b *book) arrange(p report.Pattern, top float64) block {
	const listWidth, listLines, linesUnder, leastShare = 66, 9, 5, 0.7
	room := frame{b.body.x + dimensionRoom, top, b.body.w - dimensionRoom, b.body.h - top}
	beside := fitScale(p.Bounds, frame{w: room.w - listWidth - columnGap, h: room.h})
	largest, name := b.roundScale(max(beside, fitScale(p.Bounds, frame{w: room.w, h: room.h - listLines*rowHeight})))
	var first block
	for scale := largest; scale >= leastShare*largest; scale, name = b.roundScale(0.99 * scale) {
		try := block{drawing: frame{room.x, room.y, p.Bounds.Length() * scale, p.Bounds.Width() * scale}, scaleName: name}
		pieces, keys := b.tickList(p, dot/scale)
		lists, x := []*list{pieces, b.cutList(p)}, try.drawing.right()+columnGap
		try.keys = keys
		if scale <= beside {
			try.strips, try.rest = balance(lists, frame{x, top - 2, room.right() - x, room.h + 2}, math.MaxInt)
		}
		if scale > beside || try.rest != nil {
			if strips, rest := balance(lists, room.below(try.drawing.bottom()+2), linesUnder); scale > beside || rest == nil {
				try.strips, try.rest = strips, rest
			}
		}
		if try.rest == nil {
			return try
		}
		if scale == largest {
			first = try
		}
	}
	return first
}

// roundScale returns the largest round scale that is at most the given
// millimetres for each unit, and its name.
func (b *book) roundScale(most float64) (scale float64, name string) {
	reduction := b.Millimetres() / most
	decade := math.Pow(10, math.Floor(math.Log10(reduction)))
	for _, step := range []float64{1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10} {
		if step*decade >= reduction {
			reduction = step * decade
			break
		}
	}
	if reduction < 1 {
		enlargement := math.Floor(1 / reduction)
		return b.Millimetres() * enlargement, report.Number(enlargement, 0) + ":1"
	}
	return b.Millimetres() / reduction, "1:" + report.Number(reduction, 2)
}
