package cuttree

import (
	"slices"

	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// plan gives the sheets coordinates and their items the pieces' names.
func (p *problem) plan(sheets []*sheet) *model.Plan {
	if p.stacks == 0 { // any order will do, so like follows like and the remnant comes last
		sheets = fullestFirst(sheets)
	}
	plan, v := &model.Plan{}, newSurveyor(p)
	names := make([]naming, len(p.items))
	for _, s := range sheets {
		layout := model.Layout{Sheet: p.job.Sheets[s.kind.index].ID, Placements: slices.Clone(s.kind.pins)}
		v.locate(s, func(shape int32, corner [2]float64) {
			index := p.shapes[shape].item
			it := &p.items[index]
			m := names[index].next(it)
			layout.Placements = append(layout.Placements, m.postures[shape-it.from].At(m.id, corner[0], corner[1]))
		})
		if len(layout.Placements) > 0 {
			plan.Sheets = append(plan.Sheets, layout)
		}
	}
	return plan
}

// naming deals an item's copies out to its members. Extra copies go to the last.
type naming struct{ member, dealt int }

func (n *naming) next(it *item) *member {
	for n.dealt >= it.members[n.member].count && n.member+1 < len(it.members) {
		n.member, n.dealt = n.member+1, 0
	}
	n.dealt++
	return &it.members[n.member]
}

// locate visits each leaf with its lower left corner. Parts are pushed toward
// the origin, and one that needs the left edge goes first in its row.
func (v *surveyor) locate(s *sheet, visit func(shape int32, corner [2]float64)) {
	next := 0
	for r, region := range s.frame.regions {
		next = v.grow(s, r, next)
		corners, taken := make([][2]float64, len(v.nodes)), make([]float64, len(v.nodes))
		leads := func(n node) bool { return n.lefts > 0 && v.nodes[n.parent].axis == saw.X }
		for _, n := range v.nodes[1:] {
			if leads(n) {
				taken[n.parent] = n.size[saw.X]
			}
		}
		corners[0] = region.origin
		for i := 1; i < len(v.nodes); i++ {
			n := v.nodes[i]
			corners[i] = corners[n.parent]
			if along := v.nodes[n.parent].axis; !leads(n) {
				corners[i][along] += taken[n.parent]
				taken[n.parent] += n.size[along]
			}
			if n.children == 0 {
				visit(s.leaves[n.end-1].shape, corners[i])
			}
		}
	}
}
