package stackrule

import (
	"slices"

	"nestwright/engine/model"
)

// history is the locked sheets, as lists of the whole job's stacked pieces.
type history struct {
	whole  *model.Job
	sheets [][]int
}

func newHistory(whole *model.Job, locked []model.Layout) history {
	h := history{whole: whole}
	if whole == nil || len(locked) == 0 {
		return h
	}
	index := whole.PieceIndex()
	for _, layout := range locked {
		var pieces []int
		for _, at := range layout.Placements {
			if i, known := index[at.Piece]; known && whole.Pieces[i].Stack > 0 {
				pieces = append(pieces, i)
			}
		}
		h.sheets = append(h.sheets, pieces)
	}
	return h
}

// stacks returns the stacks that are begun, by number.
func (h history) stacks() map[int]stack {
	stacks := map[int]stack{}
	for _, i := range slices.Concat(h.sheets...) {
		piece := &h.whole.Pieces[i]
		stacks[piece.Stack] = stack{number: piece.Stack, begun: true, reached: max(stacks[piece.Stack].reached, piece.Position)}
	}
	return stacks
}

// barred returns the numbers of r's stacks that cannot go on. That happens when
// pieces are added to a job whose first sheets were planned without them.
// Earlier stacks have the first claim.
func (h history) barred(r *Rule) map[int]bool {
	var wanted, granted []int
	for _, s := range r.stacks {
		if len(s.pieces) > 0 {
			wanted = append(wanted, s.number)
		}
	}
	if len(h.sheets) == 0 || h.holdsWith(wanted) {
		return nil
	}
	barred := map[int]bool{}
	var grant func(numbers []int)
	grant = func(numbers []int) {
		switch more := slices.Concat(granted, numbers); {
		case h.holdsWith(more):
			granted = more
		case len(numbers) == 1:
			barred[numbers[0]] = true
		case len(numbers) > 1:
			grant(numbers[:len(numbers)/2])
			grant(numbers[len(numbers)/2:])
		}
	}
	grant(wanted)
	return barred
}

// holdsWith reports whether the sheets keep the rule if the given stacks are
// finished only after them.
func (h history) holdsWith(unfinished []int) bool {
	job := &model.Job{Rules: h.whole.Rules}
	add := func(sheet []int, stack int) []int {
		job.Pieces = append(job.Pieces, model.Piece{Stack: stack, Quantity: 1})
		return append(sheet, len(job.Pieces)-1)
	}
	sheets := make([][]int, len(h.sheets)+1)
	for k, pieces := range h.sheets {
		for _, i := range pieces {
			sheets[k] = add(sheets[k], h.whole.Pieces[i].Stack)
		}
	}
	for _, stack := range unfinished {
		sheets[len(h.sheets)] = add(sheets[len(h.sheets)], stack)
	}
	return build(job, map[int]stack{}, nil).Keeps(sheets)
}
