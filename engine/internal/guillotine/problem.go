package guillotine

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// size is a rectangle with one kerf added each way, so that boxes may touch.
type size struct{ width, height float64 }

func (s size) area() float64 { return s.width * s.height }

// problem is a job turned so that its shelves lie level. For a vertical first
// stage that exchanges every width and height.
type problem struct {
	job *model.Job
	// up is the job's axis along which shelves are piled.
	up     saw.Axis
	usable geom.Box
	bin    size
	types  []pieceType
	// stacks allows a third stage, and trimming a cut after the last.
	stacks, trimming, headCut bool
	// give is how far a piece may pass its room, and slack how far two equal sizes may differ.
	give, slack float64
}

// pieceType is one of the job's pieces, which has no sizes if it fits no way round.
type pieceType struct {
	*model.Piece
	postures []saw.Posture
	sizes    []size
	// least has the smallest width and the smallest height among sizes.
	least size
	area  float64
}

func newProblem(job *model.Job, up saw.Axis) *problem {
	rule, sheet, kerf := job.Rules.Guillotine, job.Sheets[0], job.Rules.Spacing
	tolerance := saw.Tolerance(sheet.Shape.Bounds())
	p := &problem{
		job: job, up: up, usable: sheet.Shape.Bounds().Grow(-job.Rules.Margin), give: tolerance / 4, slack: tolerance / 100,
		stacks: rule.Stages != 2, trimming: rule.Trimming || rule.Stages == 0, headCut: rule.HeadCut,
	}
	level := func(s [2]float64) size { return size{s[up.Other()] + kerf, s[up] + kerf} }
	p.bin = level([2]float64{p.usable.Length(), p.usable.Width()})
	for i := range job.Pieces {
		t := pieceType{Piece: &job.Pieces[i], area: job.Pieces[i].Shape.Area(), least: size{math.Inf(1), math.Inf(1)}}
		t.postures = saw.Postures(*t.Piece, func(s [2]float64) bool {
			return p.fits(level(s), p.bin) && model.MaterialsAgree(t.Material, sheet.Material)
		})
		for _, posture := range t.postures {
			s := level(posture.Size)
			t.sizes, t.least = append(t.sizes, s), size{min(t.least.width, s.width), min(t.least.height, s.height)}
		}
		p.types = append(p.types, t)
	}
	return p
}

func (p *problem) fits(s, room size) bool {
	return s.width <= room.width+p.give && s.height <= room.height+p.give
}

// sortedTypes lists the types that fit, largest first, with ties settled by the other side.
func (p *problem) sortedTypes(by criterion) []int {
	var types []int
	for i, t := range p.types {
		if t.sizes != nil {
			types = append(types, i)
		}
	}
	slices.SortStableFunc(types, func(i, j int) int {
		a, b := p.types[j].sizes[0], p.types[i].sizes[0]
		switch by {
		case byWidth:
			return cmp.Or(cmp.Compare(a.width, b.width), cmp.Compare(a.height, b.height))
		case byHeight:
			return cmp.Or(cmp.Compare(a.height, b.height), cmp.Compare(a.width, b.width))
		}
		return cmp.Or(cmp.Compare(a.area(), b.area()), cmp.Compare(a.height, b.height))
	})
	return types
}

// sequence lists every copy by its type, in the order of sortedTypes.
func (p *problem) sequence(by criterion) []int {
	var sequence []int
	for _, t := range p.sortedTypes(by) {
		sequence = append(sequence, slices.Repeat([]int{t}, p.types[t].Quantity)...)
	}
	return sequence
}

// onSheet returns the job's coordinates of a point that is x along a shelf and y up the pile.
func (p *problem) onSheet(x, y float64) geom.Point {
	if p.up == saw.X {
		x, y = y, x
	}
	return p.usable.Min.Add(geom.Point{X: x, Y: y})
}
