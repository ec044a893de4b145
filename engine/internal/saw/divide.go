// Package saw finds how a panel saw takes a layout apart: the parts that each
// stage of edge-to-edge cuts sets free, and the cuts in their order.
package saw

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Axis is a direction in which parts follow each other. The cuts between them
// run across it.
type Axis uint8

// The two axes, which also index a pair of coordinates.
const (
	X Axis = iota
	Y
)

// Other returns the axis at right angles.
func (a Axis) Other() Axis { return a ^ 1 }

// Span returns where a box begins and ends on the axis.
func (a Axis) Span(b geom.Box) (from, to float64) {
	if a == X {
		return b.Min.X, b.Max.X
	}
	return b.Min.Y, b.Max.Y
}

// With returns b with another span on the axis.
func (a Axis) With(b geom.Box, from, to float64) geom.Box {
	if a == X {
		b.Min.X, b.Max.X = from, to
	} else {
		b.Min.Y, b.Max.Y = from, to
	}
	return b
}

// FirstAxes lists the axes along which the rule lets the first stage lay its strips.
func FirstAxes(rule model.Guillotine) []Axis {
	switch rule.FirstCut {
	case model.Horizontal:
		return []Axis{Y}
	case model.Vertical:
		return []Axis{X}
	}
	return []Axis{Y, X}
}

// Part is a group of pieces that earlier cuts have set apart.
type Part struct {
	// Box is the least that holds the pieces.
	Box geom.Box
	// Stage divides the part into Parts, which follow each other along Axis.
	// Stage 0 is a head cut. A stage may pass with a single part.
	Stage int
	Axis  Axis
	Parts []Part
	// Piece indexes the one box of a part without Parts.
	Piece int
}

// Divider splits layouts under one rule.
type Divider struct {
	Rule model.Guillotine
	// Kerf is the least gap that a cut needs. Lengths within Tolerance are equal.
	Kerf, Tolerance float64
}

// Ways lists the ways to cut the boxes apart, those without a head cut first
// for each axis. It is empty when the rule allows none.
func (d Divider) Ways(boxes []geom.Box) []Part {
	if len(boxes) == 0 {
		return nil
	}
	all := make([]int, len(boxes))
	for i := range all {
		all[i] = i
	}
	var ways []Part
	for _, axis := range FirstAxes(d.Rule) {
		if part, ok := d.divide(boxes, all, axis, 1, false); ok {
			ways = append(ways, part)
		}
		if d.Rule.HeadCut {
			ways = append(ways, d.headed(boxes, all, axis)...)
		}
	}
	return ways
}

// headed lists the ways that begin with one cut across the first stage's.
func (d Divider) headed(boxes []geom.Box, all []int, axis Axis) []Part {
	// Each way holds every piece, so a sheet of many columns keeps only some.
	const mostWays = 16
	var ways []Part
	columns := d.strips(boxes, all, axis.Other())
	for k := len(columns) - 1; k > 0 && len(ways) < mostWays; k-- {
		far, ok := d.divide(boxes, slices.Concat(columns[k:]...), axis, 1, false)
		if !ok {
			break // more pieces on that side cannot help
		}
		if near, ok := d.divide(boxes, slices.Concat(columns[:k]...), axis, 1, false); ok {
			ways = append(ways, Part{Box: near.Box.Union(far.Box), Axis: axis.Other(), Parts: []Part{near, far}})
		}
	}
	return ways
}

// divide cuts wherever it can, which never costs a later stage anything. idle
// says that the stage before found no cut in these pieces.
func (d Divider) divide(boxes []geom.Box, pieces []int, axis Axis, stage int, idle bool) (Part, bool) {
	part := Part{Box: boxes[pieces[0]], Stage: stage, Axis: axis, Piece: pieces[0]}
	if len(pieces) == 1 {
		return part, true
	}
	strips, last := d.strips(boxes, pieces, axis), stage == d.Rule.Stages
	switch {
	case idle && len(strips) == 1,
		last && len(strips) < len(pieces),
		last && !d.Rule.Trimming && !d.flush(boxes, pieces, axis.Other()):
		return part, false
	}
	for _, strip := range strips {
		inner, ok := d.divide(boxes, strip, axis.Other(), stage+1, len(strips) == 1)
		if !ok {
			return part, false
		}
		part.Parts, part.Box = append(part.Parts, inner), part.Box.Union(inner.Box)
	}
	return part, true
}

// strips groups the pieces between the gaps that a cut across the axis fits in.
func (d Divider) strips(boxes []geom.Box, pieces []int, axis Axis) [][]int {
	sorted := slices.Clone(pieces)
	slices.SortStableFunc(sorted, func(i, j int) int {
		a, _ := axis.Span(boxes[i])
		b, _ := axis.Span(boxes[j])
		return cmp.Compare(a, b)
	})
	var strips [][]int
	first, end := 0, math.Inf(-1)
	for k, i := range sorted {
		from, to := axis.Span(boxes[i])
		if k > 0 && from >= end+d.Kerf-d.Tolerance {
			strips, first = append(strips, sorted[first:k]), k
		}
		end = max(end, to)
	}
	return append(strips, sorted[first:])
}

// flush reports whether the pieces all begin and end together on the axis.
func (d Divider) flush(boxes []geom.Box, pieces []int, axis Axis) bool {
	from, to := axis.Span(boxes[pieces[0]])
	return !slices.ContainsFunc(pieces, func(i int) bool {
		a, b := axis.Span(boxes[i])
		return math.Abs(a-from) > d.Tolerance || math.Abs(b-to) > d.Tolerance
	})
}
