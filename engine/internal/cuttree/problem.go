package cuttree

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// problem is a job as the search sees it. Every size includes one kerf, the
// room on a sheet too, so that boxes may simply touch. It is read-only.
type problem struct {
	job    *model.Job
	rule   model.Guillotine
	kerf   float64
	items  []item
	shapes []shape
	// kinds has the job's sheets, then one kind for each sheet with pins.
	kinds []*kind
	// itemOf maps a piece's ID to its item.
	itemOf    map[string]int32
	materials map[string]int32
	// lastLevel is the deepest stage that may divide a part.
	lastLevel int16
	// exact says that the last stage cannot be followed by a trim.
	exact bool
	// slack is how much two sizes may differ and still count as equal.
	slack float64
	// smallest is the least size of any shape on each axis.
	smallest [2]float64
	// unit is the area of the largest sheet, the scale of all scores.
	unit float64
	// dearest is the highest price, the scale of all costs; cheapest is the lowest on that scale.
	dearest, cheapest float64
	stacks            int
	maxTypes          int
	// labelled says that some item has a material, a left edge or a type limit.
	labelled bool
}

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

// unlimitedLevels stands in for unlimited stages; deeper trees gain nothing.
const unlimitedLevels = 10

// newProblem prepares a job. whole, if not nil, also has the locked sheets' pieces.
func newProblem(job, whole *model.Job) *problem {
	p := &problem{
		job: job, rule: *job.Rules.Guillotine, kerf: job.Rules.Spacing, maxTypes: job.Rules.MaxTypesPerSheet,
		itemOf: map[string]int32{}, materials: map[string]int32{"": 0},
		slack: math.Inf(1), smallest: [2]float64{math.Inf(1), math.Inf(1)},
	}
	p.lastLevel, p.exact = int16(p.rule.Stages), !p.rule.Trimming
	if p.rule.Stages == 0 {
		p.lastLevel, p.exact = unlimitedLevels, false
	}
	for i := range job.Sheets {
		k := p.newKind(i)
		p.kinds = append(p.kinds, k)
		p.unit, p.dearest = max(p.unit, k.area), max(p.dearest, k.price)
		p.slack = min(p.slack, saw.Tolerance(k.bounds)/100)
	}
	if p.dearest == 0 {
		p.dearest = 1
	}
	p.cheapest = slices.MinFunc(p.kinds, func(a, b *kind) int { return cmp.Compare(a.price, b.price) }).price / p.dearest
	p.addItems(stackRanks(cmp.Or(whole, job)))
	for _, k := range p.kinds {
		k.frames = p.framesOf(k)
	}
	p.addPinnedKinds()
	p.labelled = p.labelled || len(p.materials) > 1 || p.maxTypes > 0
	return p
}

func (p *problem) material(name string) int32 {
	if _, known := p.materials[name]; !known {
		p.materials[name] = int32(len(p.materials))
	}
	return p.materials[name]
}

func agree(a, b int32) bool { return a == 0 || b == 0 || a == b }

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

// stackRanks numbers the job's stacks from 0 in due order.
func stackRanks(job *model.Job) map[int]int {
	var numbers []int
	for _, piece := range job.Pieces {
		if piece.Stack > 0 && piece.Quantity > 0 {
			numbers = append(numbers, piece.Stack)
		}
	}
	slices.Sort(numbers)
	ranks := map[int]int{}
	for rank, number := range slices.Compact(numbers) {
		ranks[number] = rank
	}
	return ranks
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
