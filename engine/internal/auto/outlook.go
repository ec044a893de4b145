package auto

import "math"

// tally counts how often something was tried, and how often it worked.
type tally struct{ tries, successes float32 }

func (t *tally) chance() float64 { return float64((t.successes + 1) / (t.tries + 1)) }

// count forgets slowly, since a search gets harder as it goes.
func (t *tally) count(success bool, memory float32) {
	if t.tries++; success {
		t.successes++
	}
	if t.tries > memory {
		t.tries, t.successes = t.tries/2, t.successes/2
	}
}

// outlook learns how likely a separation is to succeed from the overlap that is
// left after so many rounds. Most tries fail, so seeing that early is most of
// the search's speed.
type outlook struct {
	cells   [outlookRounds][outlookLevels]tally
	overall tally
	// path lists the cells of the separation under way.
	path []*tally
	// stubborn lets this one run on whatever the odds, to keep them honest.
	stubborn bool
}

const outlookRounds, outlookLevels, outlookMemory = 12, 48, 20000

func (o *outlook) begin(stubborn bool) { o.path, o.stubborn = o.path[:0], stubborn }

func (o *outlook) promising(round int, overlap float64) bool {
	// Later rounds share cells, ever more widely.
	row := min(outlookRounds-1, int(3*math.Log2(1+float64(round)/2)))
	level := max(0, min(outlookLevels-1, int(-2*math.Log2(overlap+1e-30))))
	cell := &o.cells[row][level]
	if !o.stubborn && cell.chance() < giveUpShare*o.overall.chance() {
		return false
	}
	if len(o.path) == 0 || o.path[len(o.path)-1] != cell {
		o.path = append(o.path, cell)
	}
	return true
}

func (o *outlook) end(success bool) {
	o.overall.count(success, outlookMemory)
	for _, cell := range o.path {
		cell.count(success, outlookMemory)
	}
}
