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
	// pieceOf and itemOf map a piece's ID to its place in the job and to its item.
	pieceOf   map[string]int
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

// unlimitedLevels stands in for unlimited stages; deeper trees gain nothing.
const unlimitedLevels = 10

// newProblem prepares a job. whole, if not nil, also has the locked sheets' pieces.
func newProblem(job, whole *model.Job) *problem {
	p := &problem{
		job: job, rule: *job.Rules.Guillotine, kerf: job.Rules.Spacing, maxTypes: job.Rules.MaxTypesPerSheet,
		pieceOf: job.PieceIndex(), itemOf: map[string]int32{}, materials: map[string]int32{"": 0},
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
