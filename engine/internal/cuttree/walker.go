package cuttree

import (
	"math"
	"math/rand/v2"
	"slices"
)

// aim is what a walk tries for.
type aim uint8

const (
	// cheaper leaves out a sheet and tries to find room for its pieces.
	cheaper aim = iota
	// fuller keeps every piece placed and gathers the waste on few sheets.
	fuller
	// shorter pushes the pieces of one sheet together, for its remnant.
	shorter
)

// walker is one thread of ruin and recreate over some sheets.
type walker struct {
	surveyor
	solution
	best solution
	aim  aim
	rng  rand.PCG
	// weight is the price of leaving each item out. It rises while the item stays out.
	weight []float64
	// budget is the cost that the sheets may not pass.
	budget float64
	// stock is how many of each of the job's sheets this walker may use.
	stock  []int
	around *surroundings
	// shelving places pieces by shelfLoss.
	shelving bool
	// steps counts the steps taken, and improvedAt the one that found best.
	steps, improvedAt int

	// The rest lives for one step.
	before           solution
	drafts, replaced []*sheet
	spare            []*sheet
	hand             []turn
	spans            spans
	sunk             []leaf
}

func newWalker(p *problem, seed *rand.Rand, around *surroundings) *walker {
	w := &walker{surveyor: newSurveyor(p), around: around, weight: make([]float64, len(p.items)), budget: math.Inf(1)}
	w.rng.Seed(seed.Uint64(), seed.Uint64())
	for _, k := range p.kinds[:len(p.job.Sheets)] {
		w.stock = append(w.stock, k.inStock)
	}
	return w
}

func (w *walker) intn(n int) int { return int((w.rng.Uint64() >> 32) * uint64(n) >> 32) }

// chance returns a number from 0 up to 1.
func (w *walker) chance() float64 { return float64(w.rng.Uint64()>>11) / (1 << 53) }

// begin starts a walk from a solution.
func (w *walker) begin(from *solution, aim aim) {
	w.best.keep(from)
	w.aim, w.improvedAt = aim, w.steps
	w.resume()
}

// resume goes on from the best solution, less a sheet if the aim is to save one.
func (w *walker) resume() {
	w.keep(&w.best)
	w.budget = w.cost + rounding
	switch {
	case len(w.pool) > 0:
		w.budget = math.Inf(1)
	case w.aim == cheaper:
		w.budget = w.cost - 2*rounding
		w.dropWeakest()
	}
	reset := func(index int32) { w.weight[index] = w.baseWeight(index) }
	for _, s := range w.sheets {
		w.eachItem(s, reset)
	}
	for _, index := range w.pool {
		reset(index)
	}
}

func (w *walker) baseWeight(index int32) float64 {
	if len(w.best.pool) > 0 {
		return w.items[index].area / w.unit
	}
	return math.Pow(w.items[index].boxArea/w.unit, weightPower)
}

// dropWeakest moves the pieces of the emptiest sheet that costs something to the pool.
func (w *walker) dropWeakest() {
	weakest := -1
	for k, s := range w.sheets {
		if s.kind.pins == nil && s.kind.price > 0 && (weakest < 0 || s.fill < w.sheets[weakest].fill) {
			weakest = k
		}
	}
	if weakest >= 0 {
		w.eachItem(w.sheets[weakest], func(index int32) { w.pool = append(w.pool, index) })
		w.sheets = slices.Delete(w.sheets, weakest, weakest+1)
		w.tally = w.tallyOf(&w.solution)
	}
}

// step ruins and recreates once, and keeps the result if it is not much worse.
// It reports whether the best solution now places more or costs less.
func (w *walker) step() (saved bool) {
	w.steps++
	w.work += 40 + 2*len(w.sheets)
	w.remember()
	missing := w.missing()
	heat := savingHeat
	if w.aim != cheaper {
		heat = fillingHeat
	}
	leeway := -heat * math.Log(1-w.chance())
	threshold := w.energy(missing) + leeway
	allowance := missing * (1 + rounding)
	if w.aim == cheaper {
		allowance += leeway + fillLeeway
	} else if len(w.pool) > 0 {
		allowance += leeway / placingFirst
	}
	w.ruin()
	accepted := w.recreate(allowance)
	if accepted {
		w.tally = w.tallyOf(&w.solution)
		accepted = w.energy(w.missing()) <= threshold
	}
	w.settle(accepted)
	if w.aim == cheaper {
		w.reweigh()
	}
	if !accepted || !w.improved() {
		return false
	}
	saved = w.saves(w.best.tally)
	w.best.keep(&w.solution)
	w.improvedAt = w.steps
	if saved && len(w.pool) == 0 {
		w.resume()
	}
	return saved
}

func (w *walker) improved() bool {
	if w.aim == shorter {
		return len(w.pool) == 0 && len(w.sheets) == 1 && !w.best.beats(w.tally) && w.sheets[0].reach < w.best.sheets[0].reach-rounding
	}
	return w.beats(w.best.tally)
}

func (w *walker) missing() (weight float64) {
	for _, index := range w.pool {
		weight += w.weight[index]
	}
	return weight
}

// placingFirst makes unplaced area and cost outweigh any gain in F.
const placingFirst = 20

func (w *walker) energy(missing float64) float64 {
	switch w.aim {
	case cheaper:
		return missing - fillReward*w.squares
	case shorter:
		return placingFirst*(missing+w.cost+float64(len(w.sheets))) + w.sheets[0].reach
	}
	if len(w.best.pool) > 0 {
		return placingFirst*missing + w.cost/placingFirst - w.squares
	}
	return placingFirst*(missing+w.cost) - w.squares
}

// reweigh makes the items that stay out dearer, until others give way to them,
// and lets old rises fade.
func (w *walker) reweigh() {
	for _, index := range w.pool {
		w.weight[index] += weightRise * w.items[index].boxArea / w.unit / float64(len(w.pool))
	}
	if w.steps%256 == 0 {
		fade := func(index int32) { w.weight[index] += weightFade * (w.baseWeight(index) - w.weight[index]) }
		for _, s := range w.sheets {
			w.eachItem(s, fade)
		}
		for _, index := range w.pool {
			fade(index)
		}
	}
}
