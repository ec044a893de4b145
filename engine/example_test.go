package engine_test

import (
	"context"
	"fmt"
	"log"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Four gable panels pair off along their slopes, and share one plate.
func ExampleSolve() {
	gable := geom.Polygon{{X: 0, Y: 0}, {X: 1700, Y: 0}, {X: 0, Y: 700}}
	job := &model.Job{
		Units:  model.Millimetres,
		Sheets: []model.Sheet{{ID: "Krion", Shape: geom.Shape{Outline: geom.Rectangle(3666, 750)}}},
		Pieces: []model.Piece{{ID: "gable", Quantity: 4, Shape: geom.Shape{Outline: gable.Ring()}}},
		Rules:  model.Rules{Spacing: 6, Margin: 5},
	}
	// With Iterations in place of Time, every run gives the same plan.
	result, err := engine.Solve(context.Background(), job, engine.Settings{Iterations: 100, Threads: 1}, engine.Observer{})
	if err != nil {
		log.Fatal(err)
	}
	for _, sheet := range result.Plan.Sheets {
		fmt.Println(sheet.Sheet, "holds", len(sheet.Placements))
	}
	fmt.Printf("yield %.0f%%, proven least: %v\n", 100*result.Figures.U, result.Proven)
	// Output:
	// Krion holds 4
	// yield 87%, proven least: true
}
