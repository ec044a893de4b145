package packing

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/matheuristic/slicing"
	"nestwright/engine/lp"
)

// choice confines the offset of j from i to some of the pair's slices.
type choice struct {
	i, j   int
	slices []*slicing.Slice
	// binaries is the column of the first slice's variable, when there are several.
	binaries int
}

// addSlice writes a pair whose binaries are decided: the slice's own inequalities.
func (m *Model) addSlice(i, j int, slice *slicing.Slice) {
	m.program.AddRow(slice.Low, slice.High, m.offsetTerms(i, j, geom.Point{Y: 1})...)
	for _, side := range slice.Sides {
		m.program.AddRow(-unlimited, side.Offset, m.offsetTerms(i, j, side.Normal)...)
	}
}

// addBinaries writes a pair with one binary variable for each slice, of which
// exactly one is 1. The paper's equation (23).
func (m *Model) addBinaries(c *choice) {
	one := m.program.AddRow(1, 1)
	for k := range c.slices {
		c.binaries = m.program.AddColumn(0, 0, unlimited, lp.Entry{Index: one, Value: 1}) - k
	}
	m.addTightenedSides(c)
	for axis := range 2 {
		m.addLiftedContainment(c, c.j, c.i, axis, func(s *slicing.Slice) float64 { return along(s.Box.Min, axis) })
		m.addLiftedContainment(c, c.i, c.j, axis, func(s *slicing.Slice) float64 { return -along(s.Box.Max, axis) })
	}
}

// addTightenedSides bounds the offset along each side's normal by the farthest
// that the chosen slice reaches that way, which needs no big M. Equations (24)
// and (25); parallel sides give the same row.
func (m *Model) addTightenedSides(c *choice) {
	normals := []geom.Point{{Y: 1}, {Y: -1}}
	for _, slice := range c.slices {
		for _, side := range slice.Sides {
			if !slices.Contains(normals, side.Normal) {
				normals = append(normals, side.Normal)
			}
		}
	}
	for _, normal := range normals {
		terms := m.offsetTerms(c.i, c.j, normal)
		for k, slice := range c.slices {
			terms = append(terms, lp.Entry{Index: c.binaries + k, Value: -slice.Support(normal)})
		}
		m.program.AddRow(-unlimited, 0, terms...)
	}
}

// addLiftedContainment is equations (26) to (29). A slice that puts one piece
// at least lead beyond the other keeps it that far from the sheet's start, and
// keeps the other from the end of the rectangle in use by what then protrudes.
func (m *Model) addLiftedContainment(c *choice, ahead, behind, axis int, lead func(*slicing.Slice) float64) {
	lift := func(floor, shift float64, terms ...lp.Entry) {
		lifted := append(m.entries[:0], terms...)
		for k, slice := range c.slices {
			if room := lead(slice) + shift; room > Tolerance {
				lifted = append(lifted, lp.Entry{Index: c.binaries + k, Value: -room})
			}
		}
		if m.entries = lifted; len(lifted) > len(terms) {
			m.program.AddRow(floor, unlimited, lifted...)
		}
	}
	size := along(m.forms[behind].Size, axis)
	lift(0, 0, lp.Entry{Index: column(ahead, axis), Value: 1})
	lift(size, along(m.forms[ahead].Size, axis)-size,
		lp.Entry{Index: axis, Value: 1}, lp.Entry{Index: column(behind, axis), Value: -1})
}

// orderTwins keeps copies of one form in order along x, since swapping them changes nothing.
func (m *Model) orderTwins() {
	for i, form := range m.forms {
		if k := slices.Index(m.forms[i+1:], form); k >= 0 {
			m.program.AddRow(0, unlimited, m.offsetTerms(i, i+1+k, geom.Point{X: 1})...)
		}
	}
}
