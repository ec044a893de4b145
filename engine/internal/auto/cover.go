package auto

import (
	"fmt"
	"os"
	"slices"
)

var rootOnly = knob("RO", 0) > 0
var debug = knob("DEBUG", 0) > 0

// cover plans the chosen sheets' pieces anew by column generation, by the time
// the given share of the budget is spent. The first worker keeps the master
// while all look for layouts; then sheets are fixed a few at a time, with the
// search going on for what is left.
func (t *team) cover(chosen, others solution, end, reward float64) solution {
	m := &master{problem: t.problem, left: t.leftBy(others), reward: reward}
	defer m.close()
	m.reset(chosen)
	begin, whole, seen := t.spent(), t.areaOf(m.left), 0
	current := &market{prices: m.pricesBySize(chosen)}
	sheets := slices.Clone(others)
	work := int64(coverRound * float64(m.rows*m.rows+10000))
	for t.spent() < 1 && slices.ContainsFunc(m.left.copies, func(copies int) bool { return copies > 0 }) {
		progress, last, stuck := (t.spent()-begin)/(end-begin), current, false
		fresh := t.memory.since(&seen)
		t.round(work, func(i int, w *worker) {
			if i > 0 {
				w.shop(last)
				return
			}
			w0 := w.sheet.Work
			for _, l := range fresh {
				if m.wanted(l) {
					m.pool = append(m.pool, l)
				}
			}
			w.spend(30 * len(fresh))
			if len(m.columns) > mostColumns*m.rows+100 {
				m.shrink(w)
			}
			for k := 0; k < 3 && m.solve(w) && w.busy(); k++ {
			}
			// The late sheets of a dive matter most, and are the quickest to plan.
			if rootOnly && progress >= rootShare {
				sum := 0.0
				for _, v := range m.values {
					sum += v
				}
				fmt.Printf("root %.2f pool %d %v\n", sum, len(m.pool), w.outlook.overall)
				os.Exit(0)
			}
			share := max(0, (1-progress)/(1-rootShare))
			if due := whole * share * share; m.solved && t.areaOf(m.left) > due+whole/float64(len(chosen))/2 || progress >= 1 && m.solved {
				taken := m.fix(due, w)
				sheets, stuck = append(sheets, taken...), len(taken) == 0
				if t.areaOf(m.left) == 0 {
					return
				}
				for k := 0; k < 2 && m.solve(w); k++ {
				}
			}
			if stuck = stuck || !m.solved; !stuck {
				current = m.publish(last)
				if debug {
					sum := 0.0
					for _, v := range m.values {
						sum += v
					}
					fmt.Printf("%.3f lp %.2f+%d obj %.3f cols %d pool %d lpwork %dms of %d %v\n", progress, sum, len(sheets), m.model.Objective(), len(m.columns), len(m.pool), (w.sheet.Work-w0)/1e6, work/1e6, w.outlook.overall)
				}
				w.until = max(w.until, w.sheet.Work+work/2)
				w.shop(current)
			}
		})
		if stuck {
			break
		}
	}
	return sheets
}

// since returns the layouts found after the given count of them, and moves that on.
func (m *memory) since(seen *int) []*layout {
	fresh := m.found[max(0, *seen-m.forgotten):]
	*seen = m.forgotten + len(m.found)
	return fresh
}
