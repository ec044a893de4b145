package cuttree

import (
	"math"
	"slices"
)

// lineBound bounds the packing of lengths in bins of length 1, by the dual
// feasible functions of Fekete and Schepers (2001): lengths below a threshold
// count for nothing, those above 1 less the threshold for a whole bin, and
// the rest are rounded to steps.
type lineBound struct {
	thresholds []float64
	sums       []float64
}

const roundings = 8

func newLineBound(lengths []float64) *lineBound {
	mostThresholds := max(2, min(64, 50_000/(1+len(lengths))))
	small := slices.DeleteFunc(slices.Clone(lengths), func(l float64) bool { return l > 0.5 })
	slices.Sort(small)
	small = slices.Compact(small)
	b := &lineBound{thresholds: []float64{0}}
	for i := 0; i < len(small); i += 1 + len(small)/mostThresholds {
		b.thresholds = append(b.thresholds, small[i])
	}
	b.sums = make([]float64, roundings*len(b.thresholds))
	return b
}

// add counts some more lengths and returns the bins that all so far need.
func (b *lineBound) add(length, count float64) int {
	for t, threshold := range b.thresholds {
		x := length
		if x < threshold {
			continue
		} else if x > 1-threshold {
			x = 1
		}
		sums := b.sums[t*roundings:]
		sums[0] += count * x
		for k := 1.0; k < roundings; k++ {
			sums[int(k)] += count * max(0, math.Ceil(x*(k+1))-1) / k
		}
	}
	return roundUp(slices.Max(b.sums))
}

func roundUp(x float64) int { return int(math.Ceil(x - 1e-7)) }
