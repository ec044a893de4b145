package placing

import (
	"cmp"
	"math"

	"nestwright/engine/geom"
)

// Compare orders two sums, and counts those that differ only by rounding as equal.
func Compare(a, b float64) int {
	if math.Abs(a-b) <= Rounding*(math.Abs(a)+math.Abs(b)) {
		return 0
	}
	return cmp.Compare(a, b)
}

// CompareLengths orders two lengths, and counts those that nearly touch as equal.
func (c *Catalogue) CompareLengths(a, b float64) int {
	if math.Abs(a-b) <= c.Near() {
		return 0
	}
	return cmp.Compare(a, b)
}

// LowerLeft orders points from the bottom up, and level ones from the left.
func (c *Catalogue) LowerLeft(p, q geom.Point) int {
	return cmp.Or(c.CompareLengths(p.Y, q.Y), c.CompareLengths(p.X, q.X))
}

// Near is the distance within which outlines are taken to be in contact. It is
// above Tolerance, since the errors of several placements add up.
func (c *Catalogue) Near() float64 { return 10 * c.Tolerance }
