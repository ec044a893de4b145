package testjobs

import (
	"fmt"
	"math"
	"math/rand/v2"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// dice draws the parts of a random job. Lengths are drawn for a sheet about
// 100 long, and scaled last.
type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) between(low, high float64) float64 { return low + d.Float64()*(high-low) }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// Random returns a small, awkward job: slivers, repeated and collinear
// vertices, exact fits, arcs, holes, pieces too large, sheets from 0.01 to
// 100,000 long, coordinates far from the origin, and any mix of rules. Each
// rule is rare enough that every algorithm accepts a good share of the jobs.
func Random(seed uint64) *model.Job {
	d := dice{rand.New(rand.NewPCG(seed, 1))}
	job := &model.Job{Name: fmt.Sprintf("random %d", seed), Units: model.Millimetres, Rules: d.rules()}
	rectangles := d.oneIn(3) || job.Rules.Guillotine != nil && d.oneIn(2)
	for i := range pick(d, 1, 1, 1, 1, 2, 3) {
		job.Sheets = append(job.Sheets, d.sheet(fmt.Sprintf("sheet%d", i+1)))
	}
	usable := job.Sheets[0].Shape.Bounds().Grow(-job.Rules.Margin)
	for i := range 1 + d.IntN(7) {
		piece := model.Piece{ID: fmt.Sprintf("p%d", i+1), Quantity: pick(d, 1, 1, 1, 1, 2, 2, 3, 5, 0), Mirror: d.oneIn(6)}
		piece.Rotations = pick(d, nil, nil, []float64{0}, []float64{0, 90}, []float64{0, 180},
			[]float64{0, 90, 180, 270}, []float64{0, 90, 180, 270}, []float64{-30, 45.5, 450})
		piece.Shape = d.shape(usable, job.Rules.Spacing, rectangles)
		job.Pieces = append(job.Pieces, piece)
	}
	d.pieceRules(job, rectangles)
	d.rescale(job)
	return job
}

func (d dice) rules() model.Rules {
	rules := model.Rules{Spacing: pick(d, 0, 0, 0.5, 3), Margin: pick(d, 0, 0, 0.3, 4),
		Overproduction: d.oneIn(8), KeepHolesEmpty: d.oneIn(8)}
	if d.oneIn(10) {
		rules.MaxTypesPerSheet = 1 + d.IntN(3)
	}
	if d.oneIn(4) {
		rules.Guillotine = &model.Guillotine{Stages: pick(d, 0, 2, 2, 3, 3), Trimming: d.oneIn(2), HeadCut: d.oneIn(4),
			FirstCut: pick(d, model.Horizontal, model.Vertical, model.AnyDirection)}
	}
	return rules
}

func (d dice) sheet(id string) model.Sheet {
	length, width := pick(d, 100, d.between(60, 100)), pick(d, 100, 50, 25, d.between(25, 100))
	sheet := model.Sheet{ID: id, Shape: geom.Shape{Outline: geom.Rectangle(length, width)}}
	switch d.IntN(24) {
	case 0:
		sheet.Shape.Outline = ell(length, width, 0.6)
	case 1:
		sheet.Shape.Outline[1].Bulge = pick(d, -0.2, 0.5)
	case 2:
		sheet.Shape.Holes = []geom.Ring{geom.Circle(geom.Point{X: length / 3, Y: width / 2}, width/8)}
	}
	if d.oneIn(8) {
		sheet.Quantity = new(d.IntN(4))
	}
	if d.oneIn(4) {
		sheet.Cost = new(pick(d, 0, 1, d.between(10, 500)))
	}
	return sheet
}

func (d dice) pieceRules(job *model.Job, rectangles bool) {
	stacks, materials, leftEdges := d.oneIn(10) || rectangles && d.oneIn(3), d.oneIn(8), d.oneIn(10)
	if stacks {
		job.Rules.Order = model.Order{MaxOpen: d.IntN(3), Window: d.IntN(3)}
	}
	for i := range job.Pieces {
		piece := &job.Pieces[i]
		if stacks && !d.oneIn(10) {
			piece.Stack, piece.Position = pick(d, 1, 2, 3, 7), 1+d.IntN(4)
		}
		if materials {
			piece.Material = pick(d, "", "white", "grey")
		}
		piece.LeftEdge = leftEdges && d.oneIn(3)
	}
	for i := range job.Sheets {
		if materials {
			job.Sheets[i].Material = pick(d, "", "", "white", "grey")
		}
	}
}

func (d dice) rescale(job *model.Job) {
	scale := pick(d, 1, 1, 10, 1e-4, 1e3, math.Pow(10, d.between(-4, 3)))
	far := pick(d, 0, 0, 0, 300, 1e6)
	adjust := func(shape *geom.Shape) {
		*shape = shape.Placed(geom.Pose{X: d.between(-far, far), Y: d.between(-far, far)}).Scaled(scale)
	}
	for i := range job.Sheets {
		adjust(&job.Sheets[i].Shape)
	}
	for i := range job.Pieces {
		adjust(&job.Pieces[i].Shape)
	}
	job.Rules.Spacing *= scale
	job.Rules.Margin *= scale
}
