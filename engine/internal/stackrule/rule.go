// Package stackrule tests the limits on open stacks, constraints (3) and (4)
// of Furian and Vössner (2013), on the progress of a search.
//
// A piece is named by its index in the job, and a stack by its rank: its place
// among the stack numbers in use, from 0. Whatever progress is allowed can be
// finished, one piece a sheet, and leaving pieces out of a plan that keeps the
// rule never breaks it.
package stackrule

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"nestwright/engine/model"
)

// None is the stack of a piece that is in no stack.
const None = -1

// Rule is a job's stack order. It is read-only, so goroutines may share it.
type Rule struct {
	job             *model.Job
	maxOpen, window int
	stacks          []stack
	stackOf         []int
	// barred holds the numbers of the stacks that cannot go on.
	barred map[int]bool
}

type stack struct {
	number int
	// pieces are in order of position; copies counts them with their quantities.
	pieces []int
	copies int
	// begun says that a locked sheet holds part of it, up to position reached.
	begun   bool
	reached int
}

// New returns the rule for a job that is cut after the locked sheets of whole;
// both may be nil. leaveOut, if set, names the pieces that will not be placed,
// so that no stack waits for them. Overtaken pieces are always left out.
func New(job, whole *model.Job, locked []model.Layout, leaveOut func(piece int) bool) *Rule {
	past := newHistory(whole, locked)
	r := build(job, past.stacks(), leaveOut)
	if barred := past.barred(r); len(barred) > 0 {
		r = build(job, past.stacks(), func(piece int) bool {
			return barred[job.Pieces[piece].Stack] || leaveOut != nil && leaveOut(piece)
		})
		r.barred = barred
	}
	return r
}

// build adds the job's pieces to the stacks that locked sheets have begun.
func build(job *model.Job, byNumber map[int]stack, leaveOut func(piece int) bool) *Rule {
	for i, piece := range job.Pieces {
		s := byNumber[piece.Stack]
		if piece.Stack <= 0 || piece.Position < s.reached || leaveOut != nil && leaveOut(i) {
			continue
		}
		s.number, s.pieces, s.copies = piece.Stack, append(s.pieces, i), s.copies+piece.Quantity
		byNumber[piece.Stack] = s
	}
	r := &Rule{job: job, stackOf: slices.Repeat([]int{None}, len(job.Pieces))}
	for rank, number := range slices.Sorted(maps.Keys(byNumber)) {
		s := byNumber[number]
		slices.SortStableFunc(s.pieces, func(a, b int) int { return cmp.Compare(job.Pieces[a].Position, job.Pieces[b].Position) })
		for _, piece := range s.pieces {
			r.stackOf[piece] = rank
		}
		r.stacks = append(r.stacks, s)
	}
	limit := func(n int) int { return min(cmp.Or(n, math.MaxInt), len(r.stacks)) }
	r.maxOpen, r.window = limit(job.Rules.Order.MaxOpen), limit(job.Rules.Order.Window)
	return r
}

// Stacks counts the stacks.
func (r *Rule) Stacks() int { return len(r.stacks) }

// MaxOpen is the most stacks that may be open after a sheet.
func (r *Rule) MaxOpen() int { return r.maxOpen }

// Window is how many stacks, from the first unfinished one on, may be open.
func (r *Rule) Window() int { return r.window }

// Pieces lists a stack's pieces by position. Those of equal position may be
// cut in any order. The caller must not change the list.
func (r *Rule) Pieces(stack int) []int { return r.stacks[stack].pieces }

// StackOf is a piece's stack, or None if it has none or is left out.
func (r *Rule) StackOf(piece int) int { return r.stackOf[piece] }

// Overtaken reports whether no sheet after the locked ones may take the piece:
// they hold a later position of its stack, or would break a limit if that stack
// were still unfinished.
func (r *Rule) Overtaken(piece int) bool {
	p := &r.job.Pieces[piece]
	rank, found := slices.BinarySearchFunc(r.stacks, p.Stack, func(s stack, number int) int { return cmp.Compare(s.number, number) })
	return r.barred[p.Stack] || found && p.Position < r.stacks[rank].reached
}

// Keeps reports whether sheets, each a list of pieces with one entry a copy,
// keep the order within each stack and both limits. A stack is finished with
// its last copy among them, so the plan may be partial.
func (r *Rule) Keeps(sheets [][]int) bool {
	copies := make([]int, len(r.stacks))
	for _, sheet := range sheets {
		for _, piece := range sheet {
			if s := r.stackOf[piece]; s != None {
				copies[s]++
			}
		}
	}
	progress, reached := r.progressToward(copies), make([]int, len(r.stacks))
	for _, sheet := range sheets {
		for _, piece := range sheet {
			if s := r.stackOf[piece]; s != None && r.job.Pieces[piece].Position < reached[s] {
				return false
			}
		}
		for _, piece := range sheet {
			if s := r.stackOf[piece]; s != None {
				reached[s] = max(reached[s], r.job.Pieces[piece].Position)
				progress.Add(s)
			}
		}
		if !progress.Allowed() {
			return false
		}
	}
	return true
}
