package check

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"nestwright/engine/model"
)

// stacked is a placed copy that belongs to a stack.
type stacked struct {
	*model.Piece
	sheet, placement int
}

// stackSpan gives the first and last sheets that hold a stack's pieces.
type stackSpan struct{ number, first, last int }

func (c *checker) stacks(plan *model.Plan) {
	stacks := map[int][]stacked{}
	for sheet, layout := range plan.Sheets {
		for i, at := range layout.Placements {
			if k, known := c.pieceIndex[at.Piece]; known && c.job.Pieces[k].Stack > 0 {
				piece := &c.job.Pieces[k]
				stacks[piece.Stack] = append(stacks[piece.Stack], stacked{piece, sheet, i})
			}
		}
	}
	var spans []stackSpan
	for _, number := range slices.Sorted(maps.Keys(stacks)) {
		copies := stacks[number]
		spans = append(spans, stackSpan{number, copies[0].sheet, copies[len(copies)-1].sheet})
		c.positions(copies)
	}
	if c.job.Rules.Order != (model.Order{}) {
		for c.sheet = range plan.Sheets {
			c.openStacks(spans)
		}
	}
}

// positions takes one stack's copies in sheet order, and reports the first that comes too soon.
func (c *checker) positions(copies []stacked) {
	slices.SortStableFunc(copies, func(a, b stacked) int { return cmp.Compare(a.Position, b.Position) })
	for i := 1; i < len(copies); i++ {
		if due, early := copies[i-1], copies[i]; early.sheet < due.sheet {
			c.sheet = early.sheet
			c.report(Fault{Kind: StackOrder, Placements: []int{early.placement}, Pieces: []string{early.ID, due.ID},
				Message: model.Say("%s is cut before %s, which comes first in stack %s and is on sheet %s",
					early.ID, due.ID, strconv.Itoa(early.Stack), strconv.Itoa(due.sheet+1))})
			return
		}
	}
}

// openStacks judges the state after the current sheet. The window counts the
// stacks that the plan has, so gaps in their numbers do not matter.
func (c *checker) openStacks(spans []stackSpan) {
	rule, open, latest := c.job.Rules.Order, 0, -1
	for i, s := range spans {
		if s.first <= c.sheet && c.sheet < s.last {
			open, latest = open+1, i
		}
	}
	if rule.MaxOpen > 0 && open > rule.MaxOpen {
		c.report(Fault{Kind: OpenStacks, Message: model.Say("%s stacks are open after this sheet; the limit is %s",
			strconv.Itoa(open), strconv.Itoa(rule.MaxOpen))})
	}
	waiting := slices.IndexFunc(spans, func(s stackSpan) bool { return s.last > c.sheet })
	if rule.Window > 0 && open > 0 && latest-waiting >= rule.Window {
		c.report(Fault{Kind: StackWindow, Message: model.Say("stack %s is open while stack %s is unfinished; the window is %s",
			strconv.Itoa(spans[latest].number), strconv.Itoa(spans[waiting].number), strconv.Itoa(rule.Window))})
	}
}
