package ordered

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

const (
	// mostNeighbours is the paper's k_max.
	mostNeighbours = 5
	// tenure is how many moves pass before a sheet that was broken up may return.
	tenure = 60
	// roundsPerItem ends the search, if time does not.
	roundsPerItem = 40
)

// tabuState is the tabu search of section 6.2.
type tabuState struct {
	*solver
	sheets []stackgraph.Sheet
	// brokenUp holds, by key, the move at which a sheet's set was last given up.
	brokenUp map[uint64]int
	moves    int
	// neighbours is the paper's k. passedOver counts the weakest sheets that
	// diversification has set aside.
	neighbours, passedOver int
}

func (s *solver) tabuSearch() []stackgraph.Sheet {
	nester := s.newBestFit()
	nester.cost(s.dueOrder())
	t := tabuState{solver: s, sheets: slices.Clone(nester.best), brokenUp: map[uint64]int{}, neighbours: 1}
	best := nester.best
	for round := 0; round < roundsPerItem*len(s.Items) && len(best) > 1 && !s.stopped(); round++ {
		if weakest := t.weakest(); !t.moveOneItem(weakest) && !t.repackAround(weakest) {
			t.widen()
		}
		if s.Better(t.sheets, best) {
			best, t.passedOver = slices.Clone(t.sheets), 0
			s.Show(s.run, best)
		}
	}
	return best
}

func (t *tabuState) current() []stackgraph.Sheet { return t.sheets }

// byFill lists the sheets, the emptiest first.
func (t *tabuState) byFill() []int {
	order, fills := make([]int, len(t.sheets)), make([]float64, len(t.sheets))
	for k, sheet := range t.sheets {
		order[k], fills[k] = k, t.Fill(sheet.Items)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(fills[a], fills[b]) })
	t.work += 4 * len(order)
	return order
}

func (t *tabuState) weakest() int { return t.byFill()[t.passedOver%len(t.sheets)] }

// widen takes in more neighbours, or diversifies by turning to the next weakest sheet.
func (t *tabuState) widen() {
	if t.neighbours++; t.neighbours > mostNeighbours {
		t.neighbours, t.passedOver, t.moves = 1, t.passedOver+1, t.moves+1
		t.tell(model.StepReject, t.current, model.Say("No move is left round the weakest sheet, so the search turns to the next weakest."))
	}
}

func (t *tabuState) isTabu(items []int) bool {
	move, known := t.brokenUp[t.Key(items)]
	return known && t.moves-move < tenure
}

// change goes on to other sheets, and makes the sets that they replace tabu.
func (t *tabuState) change(sheets []stackgraph.Sheet, replaced ...stackgraph.Sheet) {
	t.moves++
	for _, sheet := range replaced {
		t.brokenUp[t.Key(sheet.Items)] = t.moves
	}
	t.sheets = sheets
	t.Renumber(t.sheets)
	t.work += 2 * len(t.Items)
}

// moveOneItem is the first stage: an item of the weakest sheet goes to the
// fullest other sheet that takes it and keeps the stacks' rules.
func (t *tabuState) moveOneItem(weakest int) bool {
	source, target := t.sheets[weakest], bin{}
	for _, k := range slices.Backward(t.byFill()) {
		if k == weakest || t.stopped() {
			continue
		}
		t.empty(&target)
		for n, item := range t.sheets[k].Items {
			t.putIn(&target, item, t.sheets[k].Spots[n])
		}
		for n, item := range source.Items {
			spot, found := t.spotIn(&target, item)
			if !found || t.isTabu(append(target.Items, item)) {
				continue
			}
			if sheets := t.withMove(weakest, n, k, spot); t.keepsOrder(sheets) {
				if t.run.Tracing() {
					t.tellPlaced(sheets, k, model.Say("%s leaves the weakest sheet, number %s, for the fullest that takes it.", t.name(item), count(weakest+1)))
				}
				t.change(slices.DeleteFunc(sheets, func(s stackgraph.Sheet) bool { return len(s.Items) == 0 }), source, t.sheets[k])
				return true
			}
		}
	}
	return false
}

func (t *tabuState) withMove(from, n, to int, spot onesheet.Spot) []stackgraph.Sheet {
	sheets, source, target := slices.Clone(t.sheets), t.sheets[from], t.sheets[to]
	sheets[from] = stackgraph.Sheet{Items: slices.Concat(source.Items[:n], source.Items[n+1:]), Spots: slices.Concat(source.Spots[:n], source.Spots[n+1:])}
	sheets[to] = stackgraph.Sheet{Items: append(slices.Clip(target.Items), source.Items[n]), Spots: append(slices.Clip(target.Spots), spot)}
	return sheets
}

func (t *tabuState) keepsOrder(sheets []stackgraph.Sheet) bool {
	pieces, all := make([][]int, len(sheets)), make([]int, 0, len(t.Items))
	for k, sheet := range sheets {
		for _, item := range sheet.Items {
			all = append(all, t.Items[item].Piece)
		}
		pieces[k] = all[len(all)-len(sheet.Items):]
	}
	t.work += len(all)
	return t.Rule.Keeps(pieces)
}

// repackAround is the second stage: each run of k sheets with the weakest is
// packed again by SSS. A saving is taken at once, else the best that is not tabu.
func (t *tabuState) repackAround(weakest int) bool {
	length := min(t.neighbours+1, len(t.sheets))
	var best []stackgraph.Sheet
	bestFirst := 0
	for first := max(0, weakest+1-length); first <= min(weakest, len(t.sheets)-length); first++ {
		again := t.subsetSumBetween(t.After(t.sheets[:first]), t.After(t.sheets[:first+length]))
		if again != nil && len(again) < length {
			best, bestFirst = again, first
			break
		}
		if t.isNew(again, t.sheets[first:first+length]) && (best == nil || t.Better(again, best)) {
			best, bestFirst = again, first
		}
	}
	if best == nil {
		return false
	}
	if len(best) <= length {
		t.neighbours = max(1, t.neighbours-1)
	}
	t.change(slices.Concat(t.sheets[:bestFirst], best, t.sheets[bestFirst+length:]), t.sheets[bestFirst:bestFirst+length]...)
	t.tell(model.StepMend, t.current, model.Say("Sheets %s to %s, round the weakest, are packed again onto %s sheets.",
		count(bestFirst+1), count(bestFirst+length), count(len(best))))
	return true
}

// isNew reports whether a repacking makes some set that is neither there nor tabu.
func (t *tabuState) isNew(again, now []stackgraph.Sheet) bool {
	return slices.ContainsFunc(again, func(sheet stackgraph.Sheet) bool {
		key := t.Key(sheet.Items)
		return !t.isTabu(sheet.Items) && !slices.ContainsFunc(now, func(s stackgraph.Sheet) bool { return t.Key(s.Items) == key })
	})
}
