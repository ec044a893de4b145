package slicing

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
)

// level is the x part of a normal below which a side counts as horizontal.
const level = 1e-12

// wall is a line that bounds a stretch along x. The zero value is no bound.
type wall nfp.Side

func (w wall) open() bool          { return w.Normal.X == 0 }
func (w wall) x(y float64) float64 { return (w.Offset - w.Normal.Y*y) / w.Normal.X }
func (w wall) reversed() wall      { return wall{w.Normal.Scale(-1), -w.Offset} }

// continues reports whether w, above y, joins the wall below in a straight or convex way.
func (w wall) continues(below wall, y float64) bool {
	if w.open() || below.open() {
		return w.open() == below.open()
	}
	turn := below.Normal.Cross(w.Normal) * math.Copysign(1, w.Normal.X)
	return turn > -level && math.Abs(w.x(y)-below.x(y)) <= rounding
}

// stretch is an interval along x between two walls that face outward.
type stretch struct {
	from, to    float64
	left, right wall
}

// growing is a slice that may go on into the next band.
type growing struct {
	index int
	top   stretch
}

// Outside returns slices that together cover the part of the domain that is
// outside the no-fit polygon.
func Outside(noFit *nfp.NoFit, domain geom.Box) []Slice {
	all := []Slice{
		{Low: math.Inf(-1), High: noFit.Box.Min.Y, Flank: Below},
		{Low: noFit.Box.Max.Y, High: math.Inf(1), Flank: Above},
	}
	var below, current []growing
	var covered, free []stretch
	levels := levelsOf(noFit.Boundary())
	for k := 1; k < len(levels); k++ {
		low, high := levels[k-1], levels[k]
		if high < domain.Min.Y-rounding || low > domain.Max.Y+rounding {
			continue
		}
		covered = appendCovered(covered[:0], noFit.Pieces, (low+high)/2)
		free, current = appendGaps(free[:0], covered), current[:0]
		for _, gap := range free {
			g := growing{index: len(all)}
			if i := slices.IndexFunc(below, func(g growing) bool {
				return gap.left.continues(g.top.left, low) && gap.right.continues(g.top.right, low)
			}); i >= 0 {
				g = below[i]
				below = slices.Delete(below, i, i+1)
			} else {
				all = append(all, Slice{Low: low, Flank: gap.flank()})
			}
			all[g.index].extend(g.top, gap, high)
			current = append(current, growing{g.index, gap})
		}
		below, current = current, below
	}
	all = appendLevelSlots(all, noFit.Boundary())
	kept := all[:0]
	for _, slice := range all {
		if slice.trim(domain) {
			kept = append(kept, slice)
		}
	}
	return kept
}

func (s stretch) flank() Flank {
	switch {
	case s.left.open():
		return Left
	case s.right.open():
		return Right
	}
	return Pocket
}

func (s *Slice) extend(below, gap stretch, high float64) {
	s.High = high
	for _, w := range [2][2]wall{{gap.left, below.left}, {gap.right, below.right}} {
		if !w[0].open() && (w[1].open() || math.Abs(w[0].Normal.Cross(w[1].Normal)) > level) {
			s.Sides = append(s.Sides, nfp.Side(w[0]))
		}
	}
}

// levelsOf returns the heights of the boundary's corners. Between two of them
// every wall is one straight line.
func levelsOf(boundary []nfp.Segment) []float64 {
	heights := make([]float64, 0, 2*len(boundary))
	for _, s := range boundary {
		heights = append(heights, s.From.Y, s.To.Y)
	}
	slices.Sort(heights)
	return slices.CompactFunc(heights, func(a, b float64) bool { return math.Abs(a-b) < rounding/10 })
}

// appendCovered appends each piece's stretch at height y, sorted by its start.
func appendCovered(out []stretch, pieces []nfp.Convex, y float64) []stretch {
	for i := range pieces {
		if y <= pieces[i].Box.Min.Y || y >= pieces[i].Box.Max.Y {
			continue
		}
		s := stretch{from: math.Inf(-1), to: math.Inf(1)}
		for _, side := range pieces[i].Sides {
			switch x := wall(side).x(y); {
			case side.Normal.X > level && x < s.to:
				s.to, s.right = x, wall(side)
			case side.Normal.X < -level && x > s.from:
				s.from, s.left = x, wall(side)
			}
		}
		if s.from < s.to && !s.left.open() && !s.right.open() {
			out = append(out, s)
		}
	}
	slices.SortFunc(out, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	return out
}

// appendGaps appends what the covered stretches leave. They are open, so two
// that only touch leave a gap of no width.
func appendGaps(out, covered []stretch) []stretch {
	gap := stretch{from: math.Inf(-1), to: math.Inf(1)}
	for _, s := range covered {
		if s.from >= gap.from-rounding {
			out = append(out, stretch{gap.from, s.from, gap.left, s.left.reversed()})
		}
		if s.to > gap.from {
			gap.from, gap.left = s.to, s.right.reversed()
		}
	}
	return append(out, gap)
}

// appendLevelSlots adds the horizontal slots and exact fits, which lie between bands.
func appendLevelSlots(all []Slice, boundary []nfp.Segment) []Slice {
	for _, s := range boundary {
		y, from, to := s.From.Y, min(s.From.X, s.To.X), max(s.From.X, s.To.X)
		if math.Abs(s.To.Y-y) > rounding || coverLevel(all, y, from, to) {
			continue
		}
		all = append(all, Slice{Low: y, High: y, Flank: Pocket, Sides: []nfp.Side{
			{Normal: geom.Point{X: -1}, Offset: -from}, {Normal: geom.Point{X: 1}, Offset: to},
		}})
	}
	return all
}

// coverLevel reports whether one slice holds the whole stretch at height y.
func coverLevel(all []Slice, y, from, to float64) bool {
	for i := range all {
		if all[i].Excess(geom.Point{X: from, Y: y}) <= rounding && all[i].Excess(geom.Point{X: to, Y: y}) <= rounding {
			return true
		}
	}
	return false
}
