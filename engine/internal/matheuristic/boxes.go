package matheuristic

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/model"
)

// fillWithBoxes is the last resort of a run that is well past its time: it
// packs the waiting pieces' bounding boxes beside what the open sheet holds.
func (b *builder) fillWithBoxes() {
	gap := b.run.Job.Rules.Spacing * b.scale
	spacing := geom.Point{X: gap, Y: gap}
	var used geom.Point
	for i, f := range b.open.forms {
		far := b.open.at[i].Add(f.Size).Add(spacing)
		used = geom.Point{X: max(used.X, far.X), Y: max(used.Y, far.Y)}
	}
	free := split(nil, geom.Box{Max: b.Size.Add(spacing)}, used)
	var missed *kind
	b.waiting = slices.DeleteFunc(b.waiting, func(k *kind) bool {
		if k == missed || k.size > b.room() {
			return false
		}
		for i, box := range free {
			for _, f := range k.listed {
				size := f.Size.Add(spacing)
				if size.X > box.Length()+packing.Tolerance || size.Y > box.Width()+packing.Tolerance ||
					f.AtLeftEdge && box.Min.X > 0 || !b.admits(b.open, k) {
					continue
				}
				b.open = b.open.with(f, append(slices.Clip(b.open.at), box.Min))
				free = split(slices.Delete(free, i, i+1), box, size)
				b.run.Note(model.Say("Time ran out: the last pieces were packed by their bounding boxes."))
				return true
			}
		}
		missed = k
		return false
	})
}

// split appends what a block in the corner leaves of a box: above it, and to its right.
func split(free []geom.Box, box geom.Box, block geom.Point) []geom.Box {
	far := box.Min.Add(block)
	return append(free,
		geom.Box{Min: geom.Point{X: box.Min.X, Y: far.Y}, Max: geom.Point{X: far.X, Y: box.Max.Y}},
		geom.Box{Min: geom.Point{X: far.X, Y: box.Min.Y}, Max: box.Max})
}
