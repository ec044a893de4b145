package stackrule

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/model"
)

// keepsPlainly is the slow twin of Keeps, read straight from the constraints.
func keepsPlainly(job *model.Job, sheetOf []int, sheets int) bool {
	var numbers []int
	for i, a := range job.Pieces {
		for j, b := range job.Pieces {
			if a.Stack > 0 && a.Stack == b.Stack && a.Position < b.Position && sheetOf[i] > sheetOf[j] {
				return false
			}
		}
		if a.Stack > 0 {
			numbers = append(numbers, a.Stack)
		}
	}
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	for k := range sheets {
		begun, unfinished, open := map[int]bool{}, map[int]bool{}, 0
		for i, piece := range job.Pieces {
			begun[piece.Stack] = begun[piece.Stack] || sheetOf[i] <= k
			unfinished[piece.Stack] = unfinished[piece.Stack] || sheetOf[i] > k
		}
		for rank, number := range numbers {
			if !begun[number] || !unfinished[number] {
				continue
			}
			open++
			for l := 0; job.Rules.Order.Window > 0 && l <= rank-job.Rules.Order.Window; l++ {
				if unfinished[numbers[l]] {
					return false
				}
			}
		}
		if limit := job.Rules.Order.MaxOpen; limit > 0 && open > limit {
			return false
		}
	}
	return true
}

func TestKeepsAgreesWithThePlainConstraints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		job := &model.Job{Rules: model.Rules{Order: model.Order{
			MaxOpen: rapid.IntRange(0, 3).Draw(t, "open"), Window: rapid.IntRange(0, 3).Draw(t, "window")}}}
		sheets, sheetOf := make([][]int, 4), []int(nil)
		for i := range rapid.IntRange(1, 12).Draw(t, "pieces") {
			k := rapid.IntRange(0, 3).Draw(t, "sheet")
			job.Pieces = append(job.Pieces, model.Piece{Quantity: 1,
				Stack: 3 * rapid.IntRange(0, 4).Draw(t, "stack"), Position: k + rapid.IntRange(1, 3).Draw(t, "position")})
			sheets[k], sheetOf = append(sheets[k], i), append(sheetOf, k)
		}
		if got, want := New(job, nil, nil, nil).Keeps(sheets), keepsPlainly(job, sheetOf, 4); got != want {
			t.Fatalf("Keeps = %v, want %v", got, want)
		}
	})
}

func stacksOfThree(n int, order model.Order) *model.Job {
	job := &model.Job{Rules: model.Rules{Order: order}}
	for i := range 3 * n {
		job.Pieces = append(job.Pieces, model.Piece{ID: strconv.Itoa(i), Quantity: 1, Stack: 1 + i/3, Position: 1 + i%3})
	}
	return job
}

func TestTheWindowMovesAndComesBack(t *testing.T) {
	progress := New(stacksOfThree(130, model.Order{Window: 2}), nil, nil, nil).Start()
	for s := range 63 {
		progress.Set(s, 3)
	}
	if !progress.Admits(64) || progress.Admits(65) || progress.Admits(129) {
		t.Error("the window should hold stacks 63 and 64 alone")
	}
	progress.Add(64)
	undone := progress.Clone()
	undone.Remove(10)
	if !progress.Allowed() || undone.Allowed() {
		t.Error("stack 64 may be open only while stack 10 is finished")
	}
}

func TestLockedSheetsBeginStacksAndOvertakePieces(t *testing.T) {
	whole := stacksOfThree(2, model.Order{MaxOpen: 1})
	job := whole.Clone()
	job.Pieces = slices.Delete(job.Pieces, 1, 2)
	rule := New(job, whole, []model.Layout{{Placements: []model.Placement{{Piece: "1"}}}}, nil)
	if !rule.Overtaken(0) || rule.Overtaken(1) || !slices.Equal(rule.Pieces(0), []int{1}) {
		t.Errorf("the first stack has pieces %v left, want its last alone", rule.Pieces(0))
	}
	if start := rule.Start(); start.Admits(1) || !start.Admits(0) {
		t.Error("the begun stack must be finished before another opens")
	}
}

func TestNoStackWaitsForAPieceLeftOut(t *testing.T) {
	progress := New(stacksOfThree(2, model.Order{MaxOpen: 1}), nil, nil, func(piece int) bool { return piece == 1 }).Start()
	progress.Set(0, 2)
	if !progress.Admits(1) {
		t.Error("the first stack should be finished after two pieces")
	}
}

func TestAStackThatLockedSheetsCannotWaitForIsLeftOut(t *testing.T) {
	// Stack 1 gains a third piece after its first two and half of stack 2 are cut.
	whole := stacksOfThree(3, model.Order{Window: 1})
	job := whole.Clone()
	job.Pieces = slices.Concat(whole.Pieces[2:3], whole.Pieces[4:])
	rule := New(job, whole, []model.Layout{{Placements: []model.Placement{{Piece: "0"}, {Piece: "1"}, {Piece: "3"}}}}, nil)
	if !rule.Start().Allowed() || rule.Overtaken(0) == rule.Overtaken(1) || rule.Overtaken(3) {
		t.Errorf("overtaken: stack 1 %v, stack 2 %v, stack 3 %v; want one of the first two", rule.Overtaken(0), rule.Overtaken(1), rule.Overtaken(3))
	}
}
