package geom

import "math"

// straightBulge is the bulge below which an arc leaves its chord by less than
// a billionth of the chord's length, and its centre is too far to compute.
const straightBulge = 1e-9

// Arc is part of a circle. Angles are radians; a positive Sweep is anticlockwise.
type Arc struct {
	Centre               Point
	Radius, Start, Sweep float64
}

// At returns the point at the share t of the sweep.
func (a Arc) At(t float64) Point {
	sin, cos := math.Sincos(a.Start + t*a.Sweep)
	return Point{a.Centre.X + a.Radius*cos, a.Centre.Y + a.Radius*sin}
}

// Covers reports whether the arc passes the given direction from its centre.
func (a Arc) Covers(angle float64) bool {
	turn := math.Mod(math.Copysign(1, a.Sweep)*(angle-a.Start), 2*math.Pi)
	if turn < 0 {
		turn += 2 * math.Pi
	}
	return turn <= math.Abs(a.Sweep)
}

// chords is how many equal chords keep within tolerance of the arc.
func (a Arc) chords(tolerance float64) int {
	const finest, coarsest = 1e-4, math.Pi / 4
	step := 2 * math.Acos(max(0, 1-tolerance/a.Radius))
	return max(2, int(math.Ceil(math.Abs(a.Sweep)/min(coarsest, max(finest, step)))))
}

// segmentArea is the signed area between the arc and its chord.
func (a Arc) segmentArea() float64 {
	excess := a.Sweep - math.Sin(a.Sweep)
	if math.Abs(a.Sweep) < 1e-3 { // the difference cancels; its series does not
		excess = a.Sweep * a.Sweep * a.Sweep / 6
	}
	return a.Radius * a.Radius * excess / 2
}
