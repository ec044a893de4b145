package jostle

import (
	"math"
	"slices"
	"strconv"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

// evolve is the paper's Algorithm 2.
func (s *searcher) evolve() {
	population := make([]*solution, populationSize)
	for i := range population {
		if population[i] = s.build(s.randomGenes()); population[i] == nil {
			s.repack(s.best)
			return
		}
	}
	for generation := 1; !s.done(); generation++ {
		offspring := s.breed(population)
		if len(offspring) == 0 {
			return
		}
		fittest := slices.Index(offspring, slices.MinFunc(offspring, compareSolutions))
		offspring[fittest] = s.repack(s.shake(offspring[fittest], func(cycles, _ int) bool { return cycles < offspringCycles }))
		population = s.survivors(append(population, offspring...))
		s.tell(model.StepImprove, population[0], func() model.Message {
			return model.Say("Generation %s is chosen: the best two, then the winners of tournaments. Its best uses %s.",
				strconv.Itoa(generation), placing.Percent(population[0].utilisation()))
		})
	}
}

// breed pairs all the parents at random, and gives each pair two offspring.
func (s *searcher) breed(parents []*solution) []*solution {
	var offspring []*solution
	order := s.random.Perm(len(parents))
	for i := 0; i+1 < len(order); i += 2 {
		a, b := parents[order[i]], parents[order[i+1]]
		rowA, rowB := s.crossRows(a.row, b.row)
		cut := s.random.IntN(len(a.pieces) + 1)
		for _, g := range [2]genes{{s.crossPieces(a.pieces, b.pieces, cut), rowA, a.side}, {s.crossPieces(b.pieces, a.pieces, cut), rowB, b.side}} {
			s.tell(model.StepAssign, a, func() model.Message {
				return model.Say("An offspring takes each sheet from either parent, its first %s pieces from one, and the rest in the other's order.", strconv.Itoa(cut))
			})
			child := s.build(g)
			if child != nil && len(child.bins) > 1 && s.random.Float64() < mutationRate {
				child = s.build(s.mutate(child))
			}
			if child == nil {
				return offspring
			}
			offspring = append(offspring, child)
		}
	}
	return offspring
}

// crossRows is the uniform crossover.
func (s *searcher) crossRows(a, b []*placing.Stock) (first, second []*placing.Stock) {
	first, second = slices.Clone(a), slices.Clone(b)
	for i := range min(len(a), len(b)) {
		if s.random.IntN(2) == 0 {
			first[i], second[i] = b[i], a[i]
		}
	}
	return first, second
}

// crossPieces takes head up to the cut, and the missing copies in tail's order.
func (s *searcher) crossPieces(head, tail []*placing.Kind, cut int) []*placing.Kind {
	child, taken := append(make([]*placing.Kind, 0, len(head)), head[:cut]...), make([]int, len(s.Kinds))
	for _, kind := range child {
		taken[kind.Index]++
	}
	for _, kind := range tail {
		if taken[kind.Index]--; taken[kind.Index] < 0 {
			child = append(child, kind)
		}
	}
	return child
}

// mutate reverses the row between two of the sheets in use.
func (s *searcher) mutate(child *solution) genes {
	pair := s.random.Perm(len(child.bins))[:2]
	from, to := slices.Min(pair), slices.Max(pair)
	g := child.genes
	g.row = slices.Clone(g.row)
	slices.Reverse(g.row[child.bins[from].place : child.bins[to].place+1])
	s.tell(model.StepMend, child, func() model.Message {
		return model.Say("Mutation: sheets %s to %s are put in reverse order.", strconv.Itoa(from+1), strconv.Itoa(to+1))
	})
	return g
}

// survivors thins the pool for diversity, keeps the elite, and fills the
// population by tournaments. The best comes first.
func (s *searcher) survivors(pool []*solution) []*solution {
	slices.SortStableFunc(pool, compareSolutions)
	pool = diverse(pool, populationSize)
	slices.SortStableFunc(pool, compareSolutions)
	chosen, rest := slices.Clone(pool[:eliteSize]), pool[eliteSize:]
	for len(chosen) < populationSize {
		winner := min(s.random.IntN(len(rest)), s.random.IntN(len(rest))) // rest is sorted
		chosen, rest = append(chosen, rest[winner]), slices.Delete(rest, winner, winner+1)
	}
	return chosen
}

// diverse keeps, of the solutions in a sorted pool that use the same sheets in
// the same order, the one farthest from the best. On stock of one size that
// would leave hardly any, so the best of the others make up the least number.
func diverse(pool []*solution, least int) []*solution {
	best := pool[0]
	var kept, dropped []*solution
	for _, next := range pool {
		twin := slices.IndexFunc(kept, func(other *solution) bool {
			return compareCosts(next, other) == 0 && slices.EqualFunc(next.bins, other.bins, func(a, b slot) bool { return a.Stock == b.Stock })
		})
		switch {
		case twin < 0:
			kept = append(kept, next)
		case distance(next, best) > distance(kept[twin], best):
			kept[twin], dropped = next, append(dropped, kept[twin])
		default:
			dropped = append(dropped, next)
		}
	}
	slices.SortStableFunc(dropped, compareSolutions)
	return append(kept, dropped[:max(0, least-len(kept))]...)
}

// distance adds up the differences in area along two rows, as far as both are in use.
func distance(a, b *solution) float64 {
	sum := 0.0
	for i := range min(len(a.bins), len(b.bins)) {
		sum += math.Abs(a.row[i].Area - b.row[i].Area)
	}
	return sum
}
