// Package testjobs makes valid jobs for tests and benchmarks. The same seed
// gives the same job.
package testjobs

import (
	"fmt"
	"math/rand/v2"

	"nestwright/engine/model"
	"nestwright/internal/facade"
)

// Facade returns the given number of labelled panels, each with its place in
// the elevation, for Krion plates.
func Facade(panels int, seed uint64) *model.Job {
	job, random := facade.Job(fmt.Sprintf("Facade of %d panels", panels)), rand.New(rand.NewPCG(seed, 0))
	for left, number := 0.0, 1; len(job.Pieces) < panels; number++ {
		wall := facade.Wall{
			Name: fmt.Sprintf("W%d.", number), Left: left, Length: float64(8000 + 100*random.IntN(60)),
			Courses: 4 + 4*random.IntN(2), GableCourses: 2 + random.IntN(4), Ridge: 0.3 + 0.4*random.Float64(),
		}
		for floor := 0.0; int(floor) < wall.Courses; floor += 4 {
			for x := 900.0; x+2700 < wall.Length; x += 3100 {
				wall.Openings = append(wall.Openings, facade.Opening(x, float64(900+300*random.IntN(4)), floor+1.5, floor+3.25))
			}
		}
		job.Pieces = append(job.Pieces, wall.Panels(random)...)
		left += wall.Length + 2000
	}
	job.Pieces = job.Pieces[:panels]
	return job
}
