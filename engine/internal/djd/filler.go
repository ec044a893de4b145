package djd

import (
	"slices"

	"nestwright/engine/internal/placing"
)

// hurriedTries is about how many pieces may fail in one pass of a run that is behind.
const hurriedTries = 32

// queue holds the pieces still to place for the rules that fill one sheet at a time.
type queue struct {
	*packer
	// waiting has each kind with copies left, by decreasing area.
	waiting []*placing.Kind
	// left counts those copies, and failed marks the kinds that found no place
	// on the newest sheet. Both go by the kind's index.
	left   []int
	failed []bool
}

// sheetBySheet opens each sheet with the largest piece left and lets fill do the rest.
func sheetBySheet(p *packer, fill func(*queue)) []*placing.Kind {
	q := &queue{packer: p, waiting: placing.LargestFirst(p.Kinds), left: make([]int, len(p.Kinds)), failed: make([]bool, len(p.Kinds))}
	for _, kind := range p.Kinds {
		q.left[kind.Index] = kind.Quantity
	}
	for len(q.waiting) > 0 && !p.run.Stopped() {
		if largest := q.waiting[0]; p.open(largest) {
			q.left[largest.Index]--
			clear(q.failed)
			fill(q)
		} else {
			q.left[largest.Index] = 0 // its stock is used up
		}
		q.waiting = slices.DeleteFunc(q.waiting, func(kind *placing.Kind) bool { return q.left[kind.Index] == 0 })
	}
	var late []*placing.Kind
	for _, kind := range q.waiting {
		late = append(late, slices.Repeat([]*placing.Kind{kind}, q.left[kind.Index])...)
	}
	return late
}

func (q *queue) sheet() *placing.Sheet { return q.sheets[len(q.sheets)-1] }

// take moves one copy to the newest sheet, if it finds a place.
func (q *queue) take(kind *placing.Kind) bool {
	if !q.put(len(q.sheets)-1, kind) {
		q.failed[kind.Index] = true
		return false
	}
	q.left[kind.Index]--
	return true
}

// fillTo adds pieces, largest first, until they cover a share of the sheet or
// each has been tried. It reports whether any went in.
func (q *queue) fillTo(share float64) bool {
	sheet := q.sheet()
	before := len(sheet.Pieces)
	short := func() bool { return placing.Compare(sheet.Filled, share*sheet.Stock.Area) < 0 }
	for i := 0; i < len(q.waiting) && short(); i++ {
		kind := q.waiting[i]
		for q.left[kind.Index] > 0 && short() && q.Admits(sheet, kind) {
			if q.run.Stopped() {
				return false
			}
			if hurried := q.behind(); !q.take(kind) {
				if hurried {
					i += len(q.waiting) / hurriedTries
				}
				break
			}
		}
	}
	return len(sheet.Pieces) > before
}

// filler goes through the pieces again after any pass that placed one, since a
// new neighbour gives the others new places to start from.
func filler(p *packer) []*placing.Kind {
	return sheetBySheet(p, func(q *queue) {
		for again := true; again; {
			again = q.fillTo(1) && !q.behind()
		}
	})
}
