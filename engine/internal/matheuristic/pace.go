package matheuristic

import (
	"nestwright/engine/internal/matheuristic/assign"
	"nestwright/engine/internal/search"
	"nestwright/engine/lp"
)

// pace shares the run's budget among the models still to be solved. Work is
// counted in nodes, so that under a work limit nothing depends on the clock.
type pace struct {
	run *search.Run
	// nodes, thetaNodes and steps are the user's limits, or 0 to scale them.
	nodes, thetaNodes, steps int
	// share is the part of the budget in which the first plan should be done.
	share float64
	work  float64
	// tries is the number of insertions expected before the plan is whole, and
	// pieces the least that it can be.
	tries, pieces float64
	// granted and used are fading sums: models often end before their limit.
	granted, used float64
}

func (p *pace) over() bool { return p.run.Spent(int(p.work/nodesPerIteration)) >= 1 }

// late reports whether the clock is past the limit and the grace that follows it.
func (p *pace) late() bool {
	return p.run.Iterations == 0 && p.run.Elapsed() > p.run.Time+p.run.Time/25+grace
}

// left is the work that remains of a share of the budget.
func (p *pace) left(share float64) float64 {
	if p.run.Iterations > 0 {
		return max(0, share*float64(p.run.Iterations)*nodesPerIteration-p.work)
	}
	// A guess at the machine's speed serves until there is a measure of it.
	const guessSeconds = 0.05
	guessNodes := 300.0
	if lp.Backend != "Clp" {
		guessNodes = 10
	}
	elapsed := p.run.Elapsed().Seconds()
	return max(0, share*p.run.Time.Seconds()-elapsed) * (p.work + guessNodes) / (elapsed + guessSeconds)
}

func (p *pace) perTry(share float64) float64 { return p.left(share) / max(1, p.tries, p.pieces) }

// limit is the number of nodes for each of an insertion's models.
func (p *pace) limit(models int) int {
	switch {
	case p.over():
		return 0
	case p.nodes > 0:
		return p.nodes
	}
	uptake := max(0.25, (p.used+1)/(p.granted+1))
	return int(min(mostNodes, p.perTry(p.share)/float64(models)/uptake))
}

func (p *pace) theta(limit int) int {
	if p.thetaNodes > 0 {
		return p.thetaNodes
	}
	return int(thetaShare * float64(limit))
}

func (p *pace) record(granted, used int) {
	const fading = 0.97
	p.work, p.tries = p.work+float64(used), p.tries-1
	p.granted, p.used = fading*p.granted+float64(granted), fading*p.used+float64(used)
}

// hurried reports whether even a try without a linear program is too dear for every piece.
func (p *pace) hurried() bool { return p.over() || p.nodes == 0 && p.perTry(1) < 2 }

// effort is the limit for one of so many assignment models still expected.
func (p *pace) effort(models float64) *assign.Effort {
	const assignShare = 0.2
	effort := &assign.Effort{Limit: p.steps, Stop: p.run.Stopped}
	switch {
	case p.over():
		effort.Limit = 0
	case p.steps == 0:
		effort.Limit = int(min(mostSteps, assignShare*p.left(p.share)*stepsPerNode/max(1, models)))
	}
	return effort
}
