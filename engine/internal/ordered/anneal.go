package ordered

import (
	"math"

	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

const (
	// trialsPerItem ends the annealing and the genetic algorithm, if time does not.
	trialsPerItem = 300
	// Temperatures are in sheets.
	hottest, coldest = 0.3, 0.02
)

// anneal is simulated annealing over strongly ordered sequences (section 6.1).
// It cools by whichever runs out faster, its trials or the run's budget.
func (s *solver) anneal() []stackgraph.Sheet {
	nester, current := s.newBestFit(), s.dueOrder()
	cost, trials := nester.cost(current), float64(trialsPerItem*len(s.Items))
	for trial := 0.0; ; trial++ {
		progress := max(trial/trials, s.spent())
		if progress >= 1 {
			return nester.best
		}
		temperature, next := hottest*math.Pow(coldest/hottest, progress), s.neighbour(current)
		rise := nester.cost(next) - cost
		if rise > temperature*s.random.ExpFloat64() {
			continue
		}
		if current, cost = next, cost+rise; rise > 1e-9 && s.run.Tracing() {
			s.tell(model.StepTry, nester.sheets, model.Say("A sequence that is worse by %s sheets is accepted at temperature %s.", decimal(rise), decimal(temperature)))
		}
	}
}
