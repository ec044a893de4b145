package cuttree

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// improveInParts gives each worker a few sheets of its own in each round, so
// that a step costs the same however large the job is. It ends when a share of
// the budget is spent, or, unless patient, after a few rounds for each item.
func (t *team) improveInParts(share float64, patient bool) {
	rng := t.run.Rand(0)
	// Once the cost is proven least, each sheet gets only a few more turns.
	polish := 4 * t.best.size() / partCopies
	for round := 0; t.spent() < share && polish > 0 && (patient || round < 20+len(t.items)); round++ {
		if t.proven(&t.best) {
			polish -= len(t.walkers)
		}
		parts := t.partition(rng)
		walkers := t.walkers[:len(parts)]
		var pool []int32
		rng.Shuffle(len(t.best.pool), func(i, j int) { t.best.pool[i], t.best.pool[j] = t.best.pool[j], t.best.pool[i] })
		pool, t.best.pool = t.best.pool[:min(partPool, len(t.best.pool))], t.best.pool[min(partPool, len(t.best.pool)):]
		for i, w := range walkers {
			t.assign(w, parts[i], pool, i == 0)
			pool = nil
			aim := fuller
			if !t.proven(&t.best) && w.mightSave() && rng.Float64() < savingChance {
				aim = cheaper
			}
			w.begin(&w.solution, aim)
		}
		t.round(walkers, partWork, func(*walker) bool { return false })
		t.merge(parts)
		if patient {
			t.show()
		}
	}
}

// mightSave reports whether the other sheets have room, by area, for the emptiest one's pieces.
func (w *walker) mightSave() bool {
	if len(w.pool) > 0 || w.cheapest < 1 {
		return true
	}
	free := 0.0
	for _, s := range w.sheets {
		free += s.free / s.frame.room
	}
	return free > 1
}

// partition picks the places of each worker's sheets.
func (t *team) partition(rng *rand.Rand) [][]int {
	sheets := t.best.sheets
	places := rng.Perm(len(sheets))
	workers := len(t.walkers)
	if t.stacks > 0 && len(sheets) > 0 { // neighbours, from any sheet on
		start := places[0]
		for i := range places {
			places[i] = (start + i) % len(sheets)
		}
		if len(t.best.pool) > 0 { // placing a piece would change another worker's surroundings
			workers = 1
		}
	} else {
		t.favourWeak(places, rng)
	}
	parts := [][]int{nil}
	copies := 0
	for i, k := range places {
		wraps := t.stacks > 0 && i > 0 && k == 0
		if last := parts[len(parts)-1]; wraps || copies >= partCopies && len(last) >= partSheets {
			if len(parts) == workers {
				break
			}
			parts, copies = append(parts, nil), 0
		}
		parts[len(parts)-1], copies = append(parts[len(parts)-1], k), copies+max(1, len(sheets[k].leaves))
	}
	return parts
}

// favourWeak reorders shuffled places so that the emptier sheets tend to come
// early, those of one material before all others.
func (t *team) favourWeak(places []int, rng *rand.Rand) {
	if len(places) == 0 {
		return
	}
	sheets := t.best.sheets
	keys, material := make([]float64, len(sheets)), sheets[places[0]].material
	for k, s := range sheets {
		keys[k] = rng.ExpFloat64() / (fullSheetOdds + (1-s.fill)*(1-s.fill))
		if !agree(s.material, material) {
			keys[k] += 1e9 * float64(s.material)
		}
	}
	slices.SortFunc(places, func(i, j int) int { return cmp.Compare(keys[i], keys[j]) })
}

// assign hands a worker the best solution's sheets at some places, and with
// spareStock the sheets that are not in use.
func (t *team) assign(w *walker, places []int, pool []int32, spareStock bool) {
	w.sheets, w.pool = w.sheets[:0], append(w.pool[:0], pool...)
	for i := range w.stock {
		if w.stock[i] = t.kinds[i].inStock; !spareStock && t.job.Sheets[i].Quantity != nil {
			w.stock[i] = 0
		}
	}
	if spareStock {
		for _, s := range t.best.sheets {
			w.stock[s.kind.index]--
		}
	}
	for _, k := range places {
		s := t.best.sheets[k]
		if w.sheets = append(w.sheets, s); t.job.Sheets[s.kind.index].Quantity != nil {
			w.stock[s.kind.index]++
		}
	}
	if t.stacks > 0 && len(places) > 0 {
		w.around = t.surround(t.around, t.best.sheets, places[0], places[len(places)-1]+1)
	}
	w.tally = w.tallyOf(&w.solution)
}

// merge puts each worker's best sheets where the first of its old ones was.
func (t *team) merge(parts [][]int) {
	old := t.best.sheets
	first := make(map[int]*walker, len(parts))
	var sheets []*sheet
	for i, places := range parts {
		w := t.walkers[i]
		t.best.pool = append(t.best.pool, w.best.pool...)
		if len(places) == 0 {
			sheets = append(sheets, w.best.sheets...)
			continue
		}
		first[places[0]] = w
		for _, k := range places {
			old[k] = nil
		}
	}
	for k, s := range old {
		if s != nil {
			sheets = append(sheets, s)
		} else if w := first[k]; w != nil {
			sheets = append(sheets, w.best.sheets...)
		}
	}
	t.best.sheets = sheets
	t.best.tally = t.tallyOf(&t.best)
}
