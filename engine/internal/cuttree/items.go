package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/saw"
)

// item stands for the pieces that the search need not tell apart.
type item struct {
	members []member
	// count is the copies to place, less the pinned ones.
	count int
	// area is the true area of one copy, and boxArea that of its least shape.
	area, boxArea float64
	// shapes[from:to] are its ways to lie.
	from, to int32
	material int32
	// stack is the rank of its stack from 0, or −1.
	stack, position int
	left            bool
}

// member is one of an item's pieces, with a posture for each of the item's shapes.
type member struct {
	id       string
	count    int
	postures []saw.Posture
}

type shape struct {
	size [2]float64
	area float64
	item int32
}

// likeness is what two pieces must share to be one item.
type likeness struct {
	sizes           [2][2]float64
	area            float64
	material        int32
	stack, position int
	left            bool
}

func (p *problem) addItems(ranks map[int]int) {
	p.stacks = len(ranks)
	alike := map[likeness]int32{}
	for _, piece := range p.job.Pieces {
		like := likeness{area: piece.Shape.Area(), material: p.material(piece.Material), stack: -1, left: piece.LeftEdge}
		if piece.Stack > 0 {
			like.stack, like.position = ranks[piece.Stack], piece.Position
		}
		postures := saw.Postures(piece, func(size [2]float64) bool {
			return slices.ContainsFunc(p.kinds, func(k *kind) bool { return agree(k.material, like.material) && k.spans(size) })
		})
		slices.SortStableFunc(postures, func(a, b saw.Posture) int { return cmp.Compare(b.Size[saw.X], a.Size[saw.X]) })
		for i, posture := range postures[:min(2, len(postures))] {
			like.sizes[i] = posture.Size
		}
		index, known := alike[like]
		if !known || len(postures) > 2 || p.maxTypes > 0 {
			index = p.addItem(like, postures)
		}
		if len(postures) <= 2 {
			alike[like] = index
		}
		it := &p.items[index]
		it.members, it.count = append(it.members, member{piece.ID, piece.Quantity, postures}), it.count+piece.Quantity
		p.itemOf[piece.ID] = index
	}
}

func (p *problem) addItem(like likeness, postures []saw.Posture) int32 {
	index := int32(len(p.items))
	it := item{area: like.area, boxArea: math.Inf(1), material: like.material, stack: like.stack, position: like.position, left: like.left, from: int32(len(p.shapes))}
	for _, posture := range postures {
		size := [2]float64{posture.Size[0] + p.kerf, posture.Size[1] + p.kerf}
		p.shapes = append(p.shapes, shape{size, size[0] * size[1], index})
		it.boxArea = min(it.boxArea, size[0]*size[1])
		p.smallest = [2]float64{min(p.smallest[0], size[0]), min(p.smallest[1], size[1])}
	}
	it.to = int32(len(p.shapes))
	p.items, p.labelled = append(p.items, it), p.labelled || it.left
	return index
}

// copies lists every copy to place that some sheet can take, by its item.
func (p *problem) copies() []int32 {
	var copies []int32
	for i := range p.items {
		it := &p.items[i]
		if slices.ContainsFunc(p.kinds, func(k *kind) bool { return k.inStock > 0 && p.takes(k, it) }) {
			for range it.count {
				copies = append(copies, int32(i))
			}
		}
	}
	return copies
}
