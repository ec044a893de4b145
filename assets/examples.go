// Package assets holds what is built into the programs: the example jobs, the
// icon and the translations.
package assets

import (
	_ "embed"
	"math/rand/v2"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/facade"
)

//go:embed examples/facade.dxf
var facadeDrawing string

// Example is a job that is built into the programs.
type Example struct {
	// Name identifies it on the command line.
	Name           string
	Title, Summary string
	// Algorithm names the method that it is meant to show.
	Algorithm string
	Job       *model.Job
	// Drawing is the same job as a DXF elevation, where there is one.
	Drawing string
}

// Examples returns the built-in jobs, made anew on each call. The first is the facade.
func Examples() []Example {
	examples := []Example{
		{Name: "facade", Title: "Krion facade", Algorithm: "auto", Job: house(), Drawing: facadeDrawing,
			Summary: "Three walls with gables, windows and slanted joints, on 3666 × 750 mm plates"},
		{Name: "flanges", Title: "Flanges and brackets", Algorithm: "auto", Job: flanges(),
			Summary: "Arcs, and cut-outs that take smaller pieces"},
		{Name: "porch", Title: "Porch gable", Algorithm: "pbp", Job: porch(),
			Summary: "A few panels, assigned and packed by integer programs"},
		{Name: "puzzle", Title: "Cut-up squares", Algorithm: "djd", Job: puzzle(),
			Summary: "Four squares were cut up; DJD looks for groups that fill one again"},
		{Name: "offcuts", Title: "Mixed stock", Algorithm: "jostle", Job: offcuts(),
			Summary: "Concave parts jostled into sheets of three sizes and prices"},
		{Name: "kitchen", Title: "Kitchen cabinets", Algorithm: "guillotine-vnd", Job: kitchen(),
			Summary: "Boards for a panel saw, in three stages with a 4 mm kerf"},
		{Name: "stacks", Title: "Ordered stacks", Algorithm: "order-astar", Job: stacks(),
			Summary: "Four stacks to be cut in order, with room for two to be open"},
	}
	for _, example := range examples {
		example.Job.Name, example.Job.Units = example.Title, model.Millimetres
	}
	return examples
}

func house() *model.Job {
	return clad(
		facade.Wall{Name: "N", Length: 11400, Courses: 8, GableCourses: 5, Ridge: 0.5, Openings: []geom.Box{
			facade.Opening(1300, 2100, 1.5, 3.25), facade.Opening(5100, 1200, 0, 3.25), facade.Opening(8000, 2100, 1.5, 3.25),
			facade.Opening(1900, 1500, 5.5, 7), facade.Opening(8000, 1500, 5.5, 7), facade.Opening(5100, 1200, 8, 9.5)}},
		facade.Wall{Name: "E", Left: 13400, Length: 14200, Courses: 8, Openings: []geom.Box{
			facade.Opening(1500, 3600, 0, 3.25), facade.Opening(7200, 1800, 1.5, 3.25), facade.Opening(11000, 1800, 1.5, 3.25),
			facade.Opening(2400, 1800, 5.5, 7), facade.Opening(7200, 1800, 5.5, 7), facade.Opening(11000, 1800, 5.5, 7)}},
		facade.Wall{Name: "S", Left: 29600, Length: 11400, Courses: 8, GableCourses: 5, Ridge: 0.5, Openings: []geom.Box{
			facade.Opening(1200, 1500, 1.5, 3.25), facade.Opening(6000, 4200, 0, 3.25),
			facade.Opening(1200, 1500, 5.5, 7), facade.Opening(4800, 1800, 5, 8.5), facade.Opening(8700, 1500, 5.5, 7)}},
	)
}

func porch() *model.Job {
	return clad(facade.Wall{Name: "P", Length: 5200, Courses: 3, GableCourses: 2, Ridge: 0.5,
		Openings: []geom.Box{facade.Opening(2050, 1100, 0, 2.5)}})
}

func clad(walls ...facade.Wall) *model.Job {
	job, random := facade.Job(""), rand.New(rand.NewPCG(1, 1))
	for _, wall := range walls {
		job.Pieces = append(job.Pieces, wall.Panels(random)...)
	}
	return job
}
