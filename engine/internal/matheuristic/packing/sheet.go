// Package packing is the mixed-integer program that admits one more piece to a
// sheet. Every piece has a fixed angle and a free position, each pair must lie
// in one slice of its no-fit polygon's outside, and the objective is the
// weighted size ω·length + (1−ω)·width of the rectangle in use.
//
// Lengths are scaled so that the sheet is about 1 long. A position is the
// lower left corner of a piece's true bounding box.
package packing

import (
	"math"
	"sync"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/matheuristic/slicing"
	"nestwright/engine/internal/nfp"
)

// Tolerance is the depth to which pieces may overlap: ten times the solver's
// error, and a tenth of what a valid plan allows.
const Tolerance = 1e-8

// cachedParts bounds the memory of the no-fit polygons kept, to some 50 MB.
const cachedParts = 60_000

// Form is a piece at one angle.
type Form struct {
	// Shape is grown by half the spacing; Size is the true bounding box.
	Shape *nfp.Shape
	Size  geom.Point
	// AtLeftEdge holds the piece at x = 0.
	AtLeftEdge bool
}

// Sheet is the usable rectangle, and what has been learnt about pairs of forms
// on it. It is safe for concurrent use.
type Sheet struct {
	Size geom.Point
	// weight is (ω, 1−ω).
	weight geom.Point

	mu    sync.Mutex
	pairs map[[2]*Form]*pair
	parts int
}

// NewSheet returns a sheet of the given usable length and width.
func NewSheet(size geom.Point) *Sheet {
	omega := 1 / (size.Y/size.X + 1)
	return &Sheet{Size: size, weight: geom.Point{X: omega, Y: 1 - omega}, pairs: map[[2]*Form]*pair{}}
}

// Holds reports whether a box of this size fits on the empty sheet.
func (s *Sheet) Holds(size geom.Point) bool {
	return size.X <= s.Size.X+Tolerance && size.Y <= s.Size.Y+Tolerance
}

// Cost is the objective of a rectangle in use.
func (s *Sheet) Cost(used geom.Point) float64 { return s.weight.Dot(used) }

// Range is the box of positions that keep a form on the sheet.
func (s *Sheet) Range(f *Form) geom.Box {
	last := farther(s.Size.Sub(f.Size), geom.Point{})
	if f.AtLeftEdge {
		last.X = 0
	}
	return geom.Box{Max: last}
}

// NoFit returns the offsets of moving from fixed at which they overlap.
func (s *Sheet) NoFit(fixed, moving *Form) *nfp.NoFit { return s.pair(fixed, moving).NoFit }

// Compatible reports whether two forms can share the sheet at all.
func (s *Sheet) Compatible(a, b *Form) bool {
	overlap, domain := overlapBox(a, b), boxes.Offsets(s.Range(a), s.Range(b))
	return boxes.Intersect(overlap, domain) != domain || len(s.pair(a, b).slices()) > 0
}

// pair is the no-fit polygon of two forms, sliced when first needed.
type pair struct {
	*nfp.NoFit
	domain geom.Box
	once   sync.Once
	sliced []slicing.Slice
}

func (s *Sheet) pair(fixed, moving *Form) *pair {
	key := [2]*Form{fixed, moving}
	s.mu.Lock()
	p := s.pairs[key]
	s.mu.Unlock()
	if p != nil {
		return p
	}
	p = &pair{NoFit: nfp.New(fixed.Shape, moving.Shape, Tolerance), domain: boxes.Offsets(s.Range(fixed), s.Range(moving))}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.parts += len(p.Pieces) + 2; s.parts > cachedParts {
		clear(s.pairs)
		s.parts = 0
	}
	s.pairs[key] = p
	return p
}

func (p *pair) slices() []slicing.Slice {
	p.once.Do(func() { p.sliced = slicing.Outside(p.NoFit, p.domain) })
	return p.sliced
}

// escape returns the nearest offset to d that is free of overlap.
func (p *pair) escape(d geom.Point) geom.Point {
	if len(p.Pieces) == 1 {
		side, clearance := clearest(&p.Pieces[0], d)
		return d.Sub(p.Pieces[0].Sides[side].Normal.Scale(min(0, clearance)))
	}
	nearest, least := d, math.Inf(1)
	if p.Contains(d) {
		for _, s := range p.Boundary() {
			q := d.NearestOn(s.From, s.To)
			if away := q.Sub(d); away.Dot(away) < least {
				nearest, least = q, away.Dot(away)
			}
		}
	}
	return nearest
}

// clearest returns the side that d lies farthest beyond, and how far. The
// distance is negative when d is inside.
func clearest(part *nfp.Convex, d geom.Point) (side int, clearance float64) {
	clearance = math.Inf(-1)
	for k, s := range part.Sides {
		if beyond := s.Normal.Dot(d) - s.Offset; beyond > clearance {
			side, clearance = k, beyond
		}
	}
	return side, clearance
}

// overlapBox bounds the no-fit polygon without building it.
func overlapBox(fixed, moving *Form) geom.Box {
	return boxes.Offsets(moving.Shape.Box, fixed.Shape.Box)
}

func inside(box *geom.Box, p geom.Point, reach float64) bool {
	return p.X > box.Min.X-reach && p.X < box.Max.X+reach && p.Y > box.Min.Y-reach && p.Y < box.Max.Y+reach
}

func farther(a, b geom.Point) geom.Point { return geom.Point{X: max(a.X, b.X), Y: max(a.Y, b.Y)} }
