package cuttree

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// kind is a type of sheet, or one sheet with pinned pieces.
type kind struct {
	// index is its place in the job's sheets.
	index          int
	price, area    float64
	bounds, usable geom.Box
	material       int32
	inStock        int
	// clearing is nil for a rectangle without defects.
	clearing *clearing
	// frames are the ways to lay the sheet out, the most promising first.
	frames []*frame
	pins   []model.Placement
	// pinned has the item of each pin.
	pinned []int32
}

// frame is a sheet after the cuts that the search does not choose: those round
// defects and pins. A plain sheet's frame is one region.
type frame struct {
	regions []region
	room    float64
}

// region is a clear rectangle that holds one tree.
type region struct {
	origin, size [2]float64
	// level is the stage that first divides it, into parts along axis.
	level int16
	axis  saw.Axis
	// left says that it touches the left margin line.
	left bool
}

func (p *problem) newKind(index int) *kind {
	sheet := p.job.Sheets[index]
	k := &kind{
		index: index, price: sheet.Price(), area: sheet.Shape.Area(), bounds: sheet.Shape.Bounds(),
		material: p.material(sheet.Material), inStock: math.MaxInt32,
	}
	k.usable = k.bounds.Grow(-p.job.Rules.Margin)
	if sheet.Quantity != nil {
		k.inStock = min(*sheet.Quantity, math.MaxInt32)
	}
	if !sheet.Shape.IsRectangle() {
		k.clearing = newClearing(sheet.Shape, p.job.Rules.Margin)
	}
	return k
}

// give is how far pieces may pass the usable edge, well inside the tolerance,
// so that sizes rounded in a file still fit exactly.
func (k *kind) give() float64 { return saw.Tolerance(k.bounds) / 4 }

// spans reports whether a box, without kerf, fits between the margins.
func (k *kind) spans(size [2]float64) bool {
	return size[saw.X] <= k.usable.Length()+k.give() && size[saw.Y] <= k.usable.Width()+k.give()
}

func (p *problem) framesOf(k *kind) []*frame {
	if k.clearing != nil {
		return p.framesRoundDefects(k)
	}
	var frames []*frame
	for _, axis := range saw.FirstAxes(p.rule) {
		f := &frame{}
		if p.rule.HeadCut && p.rule.Stages > 0 {
			p.addRegion(f, k, k.usable, 0, axis.Other())
		} else {
			p.addRegion(f, k, k.usable, 1, axis)
		}
		frames = append(frames, f)
	}
	return frames
}

// addRegion adds a box to a frame, unless no shape could use it.
func (p *problem) addRegion(f *frame, k *kind, box geom.Box, stage int, axis saw.Axis) {
	r := region{
		origin: [2]float64{box.Min.X, box.Min.Y},
		size:   [2]float64{box.Length() + p.kerf + k.give(), box.Width() + p.kerf + k.give()},
		level:  1, axis: axis, left: box.Min.X <= k.usable.Min.X+k.give(),
	}
	if p.rule.Stages > 0 {
		r.level = int16(stage)
	}
	if p.flush(r.level) { // pieces must match the box exactly
		r.size[axis.Other()] -= k.give()
	}
	if r.size[0]+p.slack >= p.smallest[0] && r.size[1]+p.slack >= p.smallest[1] && len(f.regions) < math.MaxInt16 {
		f.regions, f.room = append(f.regions, r), f.room+(r.size[0]+p.slack)*(r.size[1]+p.slack)
	}
}

// flush reports whether the parts of a level must all be equally thick.
func (p *problem) flush(level int16) bool { return p.exact && level == p.lastLevel }

// takes reports whether an empty sheet of the kind can hold the item.
func (p *problem) takes(k *kind, it *item) bool {
	return agree(k.material, it.material) && slices.ContainsFunc(k.frames, func(f *frame) bool { return p.holds(f, it) })
}

func (p *problem) holds(f *frame, it *item) bool {
	for _, r := range f.regions {
		for _, s := range p.shapes[it.from:it.to] {
			along, across := r.axis, r.axis.Other()
			fits := s.size[across] <= r.size[across]
			if p.flush(r.level) {
				fits = math.Abs(s.size[across]-r.size[across]) <= p.slack
			}
			if fits && s.size[along] <= r.size[along] && (r.left || !it.left) {
				return true
			}
		}
	}
	return false
}
