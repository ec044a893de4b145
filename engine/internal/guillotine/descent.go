package guillotine

import (
	"slices"
	"strconv"

	"nestwright/engine/internal/saw"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// descent is the current sequence and the greedy heuristic that packs it.
type descent struct {
	run      *search.Run
	packer   *packer
	sort     criterion
	sequence []int
	value    value
	// current is the packing of sequence, kept so that a cancel need not wait for another.
	current []placed
	// tried counts the neighbours packed, which are the run's iterations.
	tried int
}

// startDescent tries every greedy heuristic that the settings allow and keeps the best.
func startDescent(run *search.Run) *descent {
	d := &descent{run: run}
	for _, up := range saw.FirstAxes(*run.Job.Rules.Guillotine) {
		p := &packer{problem: newProblem(run.Job, up)}
		for _, sort := range criteria(run, "sort") {
			sequence := p.sequence(sort)
			for _, p.fit = range fitCriteria(run, p.stacks) {
				first, stop := d.packer == nil, run.Stopped
				if p.watch = nil; first {
					p.watch, stop = func(choice) { run.Show(p.planSoFar) }, run.Cancelled
				} else if stop() {
					return d
				}
				if whole := p.pack(sequence, false, stop); first || whole && p.value().less(d.value) {
					d.packer, d.sort, d.sequence = &packer{problem: p.problem, fit: p.fit}, sort, sequence
					d.adopt(p)
				}
			}
		}
	}
	return d
}

// fitCriteria lists the choices of a criterion for each tier.
func fitCriteria(run *search.Run, stacks bool) [][tiers]criterion {
	forStacks := criteria(run, "stack")
	if !stacks {
		forStacks = forStacks[:1]
	}
	var all [][tiers]criterion
	for _, stack := range forStacks {
		for _, shelf := range criteria(run, "shelf") {
			for _, bin := range criteria(run, "bin") {
				all = append(all, [tiers]criterion{stack, shelf, bin})
			}
		}
	}
	return all
}

func (d *descent) adopt(p *packer) {
	d.value, d.current = p.value(), append(d.current[:0], p.placed...)
	d.run.Show(p.planSoFar)
}

func (d *descent) over() bool { return d.run.Spent(d.tried) >= 1 }

// descend takes the neighbourhoods in turn, until all have been explored in a
// row without a gain. With one neighbourhood that is a plain local search.
func (d *descent) descend(neighbourhoods []neighbourhood) {
	d.explainGreedy()
	for turn, idle := 0, 0; idle < len(neighbourhoods) && !d.over(); turn++ {
		if idle++; d.explore(neighbourhoods[turn%len(neighbourhoods)]) {
			idle = 0
		}
	}
}

// explore stays with each size for as long as it brings a gain.
func (d *descent) explore(n neighbourhood) (gained bool) {
	for size, most := n.sizes(len(d.sequence)); size <= most && !d.over(); size++ {
		for d.sweep(n, size) {
			gained = true
		}
	}
	return gained
}

// sweep moves at once to each neighbour that is no worse. Only a better one is a gain.
func (d *descent) sweep(n neighbourhood, size int) (gained bool) {
	neighbour := slices.Clone(d.sequence)
	for k := 0; !d.over() && n.change(neighbour, size, k); k++ {
		if slices.Equal(neighbour, d.sequence) {
			continue
		}
		d.tried++
		if !d.packer.pack(neighbour, false, d.run.Stopped) || d.value.less(d.packer.value()) {
			copy(neighbour, d.sequence)
			continue
		}
		better := d.packer.value().less(d.value)
		copy(d.sequence, neighbour)
		d.adopt(d.packer)
		if gained = gained || better; better && d.run.Tracing() {
			d.run.Step(model.Step{Kind: model.StepImprove, Why: n.why(size, d.value.bins), Plan: d.packer.planSoFar(), Sheet: -1})
		}
	}
	return gained
}

// finish returns the plan, with extra copies if the job allows them.
func (d *descent) finish() *model.Plan {
	p := d.packer
	if !d.run.Job.Rules.Overproduction || !p.pack(d.sequence, true, d.run.Cancelled) {
		return p.plan(d.current)
	}
	p.overproduce(d.run.Cancelled)
	plan := p.planSoFar()
	if extra := len(p.placed) - len(d.current); extra > 0 && d.run.Tracing() {
		why := model.Say("The room that is left takes %s extra copies, largest first", strconv.Itoa(extra))
		d.run.Step(model.Step{Kind: model.StepImprove, Why: why, Plan: plan.Clone(), Sheet: -1})
	}
	return plan
}
