package guillotine

import (
	"slices"
	"strconv"

	"nestwright/engine/model"
)

// neighbourhood is a family of changes to a sequence, tried size by size.
type neighbourhood struct {
	// sizes returns the least and the greatest size for a sequence of n copies.
	sizes func(n int) (least, most int)
	// change turns a sequence into its kth neighbour, or reports that it has no more.
	change func(sequence []int, size, k int) bool
	// why explains a change that paid.
	why func(size, sheets int) model.Message
}

// swapTypes is SAIT: two neighbouring runs of equal copies change places.
var swapTypes = neighbourhood{
	sizes: func(int) (int, int) { return 1, 1 },
	change: func(sequence []int, _, k int) bool {
		from := 0
		for range k {
			from = endOfRun(sequence, from)
		}
		middle := endOfRun(sequence, from)
		return swap(sequence, from, middle, endOfRun(sequence, middle))
	},
	why: func(_, sheets int) model.Message {
		return model.Say("Swapping two neighbouring piece types gives a better plan, of %s sheets", strconv.Itoa(sheets))
	},
}

// swapRuns is SAS: the sequence is divided into blocks, and two neighbours change places.
var swapRuns = neighbourhood{
	sizes:  func(n int) (int, int) { return 1, n / 2 },
	change: func(sequence []int, size, k int) bool { return swap(sequence, k*size, (k+1)*size, (k+2)*size) },
	why: func(size, sheets int) model.Message {
		return model.Say("Swapping two neighbouring runs of %s gives a better plan, of %s sheets", strconv.Itoa(size), strconv.Itoa(sheets))
	},
}

// reverseRuns is RS: the sequence is divided into blocks, and one is reversed.
var reverseRuns = neighbourhood{
	sizes: func(n int) (int, int) { return 2, n },
	change: func(sequence []int, size, k int) bool {
		if (k+1)*size > len(sequence) {
			return false
		}
		slices.Reverse(sequence[k*size : (k+1)*size])
		return true
	},
	why: func(size, sheets int) model.Message {
		return model.Say("Reversing a run of %s gives a better plan, of %s sheets", strconv.Itoa(size), strconv.Itoa(sheets))
	},
}

func endOfRun(sequence []int, from int) int {
	end := from
	for end < len(sequence) && sequence[end] == sequence[from] {
		end++
	}
	return end
}

// swap exchanges sequence[from:middle] and sequence[middle:to], if both exist.
func swap(sequence []int, from, middle, to int) bool {
	if to > len(sequence) || middle == to {
		return false
	}
	slices.Reverse(sequence[from:middle])
	slices.Reverse(sequence[middle:to])
	slices.Reverse(sequence[from:to])
	return true
}
