// Package slicing cuts the outside of a no-fit polygon into convex, horizontal
// slices. Two pieces are clear of each other exactly when the offset between
// them lies in one of these.
//
//	        above
//	-------+--+---+--+-------
//	 left /    \ /    \ right     the notch is a pocket
//	-----+      +      +-----
//	 left \           / right
//	-------+---------+-------
//	        below
package slicing

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
)

// rounding is the error forgiven in a length, on a sheet about 1 long. It
// keeps a slot or an exact fit, which has no width, from vanishing.
const rounding = 1e-9

// Flank says where a slice lies.
type Flank int

// The flanks. Pocket covers concavities, holes, slots and exact fits.
const (
	Below Flank = iota
	Above
	Left
	Right
	Pocket
	Flanks
)

// Slice is the closed set of offsets d with Low ≤ d.Y ≤ High and
// Normal·d ≤ Offset for each of its sides.
type Slice struct {
	Low, High float64
	Sides     []nfp.Side
	Flank     Flank
	// Corners and Box outline the part within the domain, a rounding error too large.
	Corners geom.Polygon
	Box     geom.Box
}

// trim sets Corners and Box, and reports whether the slice meets the domain.
func (s *Slice) trim(domain geom.Box) bool {
	box := domain
	box.Min.Y, box.Max.Y = max(box.Min.Y, s.Low), min(box.Max.Y, s.High)
	if box = box.Grow(rounding); box.Width() < 0 || box.Length() < 0 {
		return false
	}
	s.Corners = boxes.Corners(box)
	for _, side := range s.Sides {
		s.Corners = clip(make(geom.Polygon, 0, len(s.Corners)+1), s.Corners, side)
	}
	s.Box = s.Corners.Bounds()
	return len(s.Corners) > 0
}

func clip(out, polygon geom.Polygon, side nfp.Side) geom.Polygon {
	if len(polygon) == 0 {
		return out
	}
	a := polygon[len(polygon)-1]
	pastA := side.Normal.Dot(a) - side.Offset - rounding
	for _, b := range polygon {
		pastB := side.Normal.Dot(b) - side.Offset - rounding
		if (pastA > 0) != (pastB > 0) {
			out = append(out, a.Add(b.Sub(a).Scale(pastA/(pastA-pastB))))
		}
		if pastB <= 0 {
			out = append(out, b)
		}
		a, pastA = b, pastB
	}
	return out
}

// Support is the largest value of direction·d in the slice.
func (s *Slice) Support(direction geom.Point) float64 {
	most := math.Inf(-1)
	for _, corner := range s.Corners {
		most = max(most, direction.Dot(corner))
	}
	return most
}

// Excess is how far d breaks the slice's worst inequality: at most 0 inside it.
func (s *Slice) Excess(d geom.Point) float64 {
	excess := max(s.Low-d.Y, d.Y-s.High)
	for _, side := range s.Sides {
		excess = max(excess, side.Normal.Dot(d)-side.Offset)
	}
	return excess
}

// Within returns a box round the part of the slice that lies in the window,
// and false if it can tell that there is none.
func (s *Slice) Within(window geom.Box) (geom.Box, bool) {
	if !s.Box.Meets(window) {
		return window, false
	}
	box := boxes.Intersect(s.Box, window)
	for _, side := range s.Sides {
		n := side.Normal
		leastX, leastY := min(n.X*box.Min.X, n.X*box.Max.X), min(n.Y*box.Min.Y, n.Y*box.Max.Y)
		room := side.Offset + rounding - leastX - leastY
		if room < 0 {
			return box, false
		}
		narrow(&box.Min.X, &box.Max.X, n.X, room)
		narrow(&box.Min.Y, &box.Max.Y, n.Y, room)
	}
	return box, true
}

// narrow shortens a range so that factor times it spans no more than room,
// keeping the end where that product is least.
func narrow(low, high *float64, factor, room float64) {
	switch span := factor * (*high - *low); {
	case span > room:
		*high = *low + room/factor
	case -span > room:
		*low = *high + room/factor
	}
}
