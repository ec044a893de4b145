package ordered

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

const (
	populationSize = 50
	// elite members pass to the next generation unchanged.
	elite = 2
	// The chances that a child is crossed, and that it mutates.
	crossing, mutation = 0.7, 0.8
)

type member struct {
	sequence []int
	cost     float64
}

// breed is the genetic algorithm over strongly ordered sequences (section 6.1).
func (s *solver) breed() []stackgraph.Sheet {
	nester := s.newBestFit()
	born := func(sequence []int) member { return member{sequence, nester.cost(sequence)} }
	population := []member{born(s.dueOrder())}
	for len(population) < populationSize && !s.stopped() {
		population = append(population, born(s.randomSequence()))
	}
	for generation := 1; generation*populationSize <= trialsPerItem*len(s.Items) && !s.stopped(); generation++ {
		slices.SortStableFunc(population, func(a, b member) int { return cmp.Compare(a.cost, b.cost) })
		s.tell(model.StepTry, func() []stackgraph.Sheet { return nester.best },
			model.Say("Generation %s is bred from the better of random pairs. The best plan has %s sheets.", count(generation), count(len(nester.best))))
		children := slices.Clone(population[:elite])
		for len(children) < populationSize && !s.stopped() {
			children = append(children, born(s.child(population)))
		}
		population = children
	}
	return nester.best
}

// child picks its parents by tournaments of two from a sorted population.
func (s *solver) child(population []member) []int {
	parent := func() []int {
		return population[min(s.random.IntN(len(population)), s.random.IntN(len(population)))].sequence
	}
	sequence := parent()
	if s.random.Float64() < crossing {
		sequence = s.cross(sequence, parent())
	}
	if sequence != nil && s.random.Float64() < mutation {
		sequence = s.neighbour(sequence)
	}
	return sequence
}
