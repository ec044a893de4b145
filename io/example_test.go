package nestio_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

// From a list of pieces to a drawing for the cutter.
func Example() {
	must := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	folder, err := os.MkdirTemp("", "example")
	must(err)
	defer func() { must(os.RemoveAll(folder)) }()
	list := filepath.Join(folder, "pieces.csv")
	must(os.WriteFile(list, []byte("label,length,width,quantity\nsill,1800,300,2\njamb,1200,350,2\n"), 0o644))

	imported, err := nestio.Read([]string{list}, nestio.ReadOptions{Units: "mm"})
	must(err)
	for _, warning := range imported.Warnings {
		log.Print(warning)
	}
	job := imported.Job
	job.Sheets = []model.Sheet{{ID: "Krion", Shape: geom.Shape{Outline: geom.Rectangle(3666, 750)}}}
	job.Rules.Spacing = 6

	result, err := engine.Solve(context.Background(), job, engine.Settings{Iterations: 100}, engine.Observer{})
	must(err)
	job.Plan = result.Plan

	written, err := nestio.Write(filepath.Join(folder, "plate.dxf"), job, nestio.WriteOptions{PerSheet: true})
	must(err)
	fmt.Println(result.Figures.Placed, "pieces in", filepath.Base(written[0]))
	// Output: 4 pieces in plate-001.dxf
}
