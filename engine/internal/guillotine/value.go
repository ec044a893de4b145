package guillotine

import "math"

// value is the paper's V, whose bin count always outweighs the rest, after the
// area that limited stock leaves out. Less is better.
type value struct {
	unplaced float64
	bins     int
	// emptiest is the least area in a bin, less the pieces in that bin.
	emptiest float64
}

func (p *packer) value() value {
	v, least := value{unplaced: p.unplaced, bins: len(p.bins)}, math.Inf(1)
	for _, b := range p.bins {
		if b.area < least {
			least, v.emptiest = b.area, b.area-float64(b.pieces)
		}
	}
	return v
}

func (v value) less(u value) bool {
	// Sums taken in another order differ by rounding; that is no improvement.
	differ := func(a, b float64) bool { return math.Abs(a-b) > 1e-12*max(math.Abs(a), math.Abs(b)) }
	switch {
	case differ(v.unplaced, u.unplaced):
		return v.unplaced < u.unplaced
	case v.bins != u.bins:
		return v.bins < u.bins
	}
	return differ(v.emptiest, u.emptiest) && v.emptiest < u.emptiest
}
