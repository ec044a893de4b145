package assets

import (
	"fmt"
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// polygon takes x and y by turns.
func polygon(xy ...float64) geom.Shape {
	ring := make(geom.Ring, len(xy)/2)
	for i := range ring {
		ring[i].Point = geom.Point{X: xy[2*i], Y: xy[2*i+1]}
	}
	return geom.Shape{Outline: ring}
}

func rectangle(length, width float64) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(length, width)}
}

func circle(x, y, radius float64) geom.Ring { return geom.Circle(geom.Point{X: x, Y: y}, radius) }

func flange(radius, bore float64, bolts int) geom.Shape {
	shape := geom.Shape{Outline: circle(0, 0, radius), Holes: []geom.Ring{circle(0, 0, bore)}}
	for i := range bolts {
		shape.Holes = append(shape.Holes, circle((radius+bore)/2, 0, 9).Placed(geom.Pose{Rotation: float64(360 * i / bolts)}))
	}
	return shape
}

func flanges() *model.Job {
	quarter := math.Tan(math.Pi / 8)
	bracket := polygon(0, 0, 320, 0, 320, 70, 70, 320, 0, 320)
	bracket.Outline[2].Bulge, bracket.Holes = -quarter, []geom.Ring{circle(35, 35, 12), circle(280, 35, 12), circle(35, 280, 12)}
	link := polygon(0, 0, 180, 0, 180, 60, 0, 60)
	link.Outline[1].Bulge, link.Outline[3].Bulge, link.Holes = 1, 1, []geom.Ring{circle(0, 30, 12), circle(180, 30, 12)}
	frame := rectangle(560, 400)
	frame.Holes = []geom.Ring{geom.Rectangle(460, 300).Placed(geom.Pose{X: 50, Y: 50})}
	return &model.Job{
		Sheets: []model.Sheet{{ID: "Steel", Shape: rectangle(2000, 1000)}},
		Pieces: []model.Piece{
			{ID: "Large flange", Quantity: 6, Shape: flange(240, 180, 8)},
			{ID: "Flange", Quantity: 8, Shape: flange(140, 90, 6)},
			{ID: "Washer", Quantity: 12, Shape: flange(70, 30, 0)},
			{ID: "Bracket", Quantity: 10, Shape: bracket, Mirror: true},
			{ID: "Link", Quantity: 14, Shape: link},
			{ID: "Frame", Quantity: 3, Shape: frame},
		},
		Rules: model.Rules{Spacing: 5, Margin: 10},
	}
}

func puzzle() *model.Job {
	job := &model.Job{Sheets: []model.Sheet{{ID: "Square", Shape: rectangle(1000, 1000)}}}
	for square, parts := range [][]geom.Shape{
		{polygon(0, 0, 1000, 0, 1000, 300, 0, 600), polygon(0, 600, 500, 450, 500, 1000, 0, 1000), polygon(500, 450, 1000, 300, 1000, 1000, 500, 1000)},
		{polygon(0, 0, 1000, 0, 1000, 400, 400, 400, 400, 1000, 0, 1000), polygon(400, 400, 1000, 400, 400, 1000), polygon(1000, 400, 1000, 1000, 400, 1000)},
		{rectangle(1000, 250), polygon(0, 0, 700, 0, 450, 750, 0, 750), polygon(700, 0, 1000, 0, 1000, 750, 450, 750)},
		{rectangle(350, 1000), rectangle(650, 300), polygon(0, 0, 650, 0, 650, 200, 0, 500), polygon(0, 500, 650, 200, 650, 700, 0, 700)},
	} {
		for i, shape := range parts {
			job.Pieces = append(job.Pieces, model.Piece{ID: fmt.Sprintf("%c%d", 'A'+square, i+1), Shape: shape,
				Quantity: 1, Rotations: []float64{0, 90, 180, 270}})
		}
	}
	return job
}

func offcuts() *model.Job {
	turns := []float64{0, 90, 180, 270}
	return &model.Job{
		Sheets: []model.Sheet{
			{ID: "Full", Shape: rectangle(1200, 800), Cost: new(48.0)},
			{ID: "Half", Shape: rectangle(800, 600), Cost: new(25.0), Quantity: new(2)},
			{ID: "Offcut", Shape: rectangle(600, 450), Cost: new(11.0), Quantity: new(2)},
		},
		Pieces: []model.Piece{
			{ID: "Angle", Quantity: 5, Rotations: turns, Shape: polygon(0, 0, 420, 0, 420, 140, 140, 140, 140, 380, 0, 380)},
			{ID: "Tee", Quantity: 4, Rotations: turns, Shape: polygon(0, 0, 450, 0, 450, 130, 290, 130, 290, 330, 160, 330, 160, 130, 0, 130)},
			{ID: "Arrow", Quantity: 4, Rotations: turns, Shape: polygon(0, 0, 260, 0, 400, 150, 260, 300, 0, 300, 140, 150)},
			{ID: "Gusset", Quantity: 6, Rotations: turns, Shape: polygon(0, 0, 340, 0, 0, 260)},
			{ID: "Pad", Quantity: 5, Rotations: turns, Shape: rectangle(220, 160)},
		},
		Rules: model.Rules{Spacing: 4},
	}
}

func kitchen() *model.Job {
	grain, either := []float64{0}, []float64{0, 90}
	return &model.Job{
		Sheets: []model.Sheet{{ID: "Board", Shape: rectangle(2800, 2070), Cost: new(64.0)}},
		Pieces: []model.Piece{
			{ID: "Tall side", Quantity: 4, Rotations: grain, Shape: rectangle(2100, 580)},
			{ID: "Base side", Quantity: 10, Rotations: grain, Shape: rectangle(720, 560)},
			{ID: "Wall side", Quantity: 8, Rotations: grain, Shape: rectangle(720, 320)},
			{ID: "Door", Quantity: 7, Rotations: grain, Shape: rectangle(716, 596)},
			{ID: "Floor", Quantity: 7, Rotations: either, Shape: rectangle(564, 560)},
			{ID: "Shelf", Quantity: 10, Rotations: either, Shape: rectangle(562, 300)},
			{ID: "Rail", Quantity: 10, Rotations: either, Shape: rectangle(564, 100)},
		},
		Rules: model.Rules{Spacing: 4, Margin: 10,
			Guillotine: &model.Guillotine{Stages: 3, Trimming: true, FirstCut: model.Horizontal}},
	}
}

func stacks() *model.Job {
	job := &model.Job{
		Sheets: []model.Sheet{{ID: "Pallet", Shape: rectangle(2400, 1200)}},
		Rules:  model.Rules{Order: model.Order{MaxOpen: 2, Window: 3}},
	}
	for stack, boards := range [][]geom.Shape{
		{rectangle(1600, 700), rectangle(1400, 500), rectangle(800, 600)},
		{rectangle(2200, 500), rectangle(1100, 700), rectangle(1000, 600), rectangle(700, 500)},
		{rectangle(1500, 1100), rectangle(1200, 600), rectangle(900, 500)},
		{rectangle(1800, 600), rectangle(1200, 800), rectangle(600, 600)},
	} {
		for i, shape := range boards {
			job.Pieces = append(job.Pieces, model.Piece{ID: fmt.Sprintf("%c%d", 'A'+stack, i+1), Shape: shape,
				Quantity: 1, Rotations: []float64{0, 90}, Stack: stack + 1, Position: i + 1})
		}
	}
	return job
}
