package packing

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/lp"
)

// Gap is the least gain in the objective that counts as one.
const Gap = 1e-6

// portablePieces is the most pieces for which a build without Clp solves
// linear programs. Beyond it a single one can take seconds, and cannot be stopped.
const portablePieces = 8

var unlimited = math.Inf(1)

// Model is the program for one insertion at one angle. It can be reset for
// the next, and must be closed. One goroutine may use it at a time.
type Model struct {
	// Stop, if set, is asked before each linear program.
	Stop func() bool

	// Best holds the best positions found, the new piece's last, or is nil.
	// Objective is their cost, or infinite.
	Best      []geom.Point
	Objective float64
	// Starts are the places of the new piece that the heuristics began from.
	Starts []geom.Point
	// Nodes counts the linear programs solved. A large one counts as several.
	Nodes int

	sheet *Sheet
	forms []*Form
	// placed are the positions before the insertion.
	placed []geom.Point
	pairs  []*pair
	// at holds the positions in the last linear program.
	at      []geom.Point
	program lp.Model
	entries []lp.Entry
	room    nfp.Room
}

// Reset poses the insertion of next among forms that lie at the given
// positions without overlap.
func (m *Model) Reset(sheet *Sheet, forms []*Form, at []geom.Point, next *Form) {
	m.sheet, m.placed, m.forms = sheet, at, append(append(m.forms[:0], forms...), next)
	m.Best, m.Objective, m.Starts, m.Nodes = nil, unlimited, m.Starts[:0], 0
	m.pairs = append(m.pairs[:0], make([]*pair, pairIndex(0, len(m.forms)))...)
	m.at = append(append(m.at[:0], at...), geom.Point{})
}

// Close frees the solver.
func (m *Model) Close() { m.program.Close() }

// pairIndex numbers the pairs i < j.
func pairIndex(i, j int) int { return j*(j-1)/2 + i }

func (m *Model) pair(i, j int) *pair {
	p := &m.pairs[pairIndex(i, j)]
	if *p == nil {
		*p = m.sheet.pair(m.forms[i], m.forms[j])
	}
	return *p
}

// near reports whether the boxes of two pieces, at offset d, come within reach.
func (m *Model) near(i, j int, d geom.Point, reach float64) bool {
	box := overlapBox(m.forms[i], m.forms[j])
	return inside(&box, d, reach)
}

// used is the far corner of the rectangle that the first len(at) pieces take.
func (m *Model) used(at []geom.Point) (corner geom.Point) {
	for i, p := range at {
		corner = farther(corner, p.Add(m.forms[i].Size))
	}
	return corner
}

// pull is the second objective, which settles ties: it draws every piece to the origin.
func (m *Model) pull(at []geom.Point) (sum float64) {
	for i, p := range at {
		sum += m.sheet.Cost(p.Add(m.forms[i].Size))
	}
	return sum
}

// Beats reports whether m's best layout is better than other's.
func (m *Model) Beats(other *Model) bool {
	return other.improvedBy(m.Objective, m.pull(m.Best))
}

func (m *Model) improvedBy(objective, pull float64) bool {
	return objective < m.Objective-Gap/2 || objective < m.Objective+Tolerance && pull < m.pull(m.Best)-Gap
}

// offer keeps a layout without overlap if it is the best so far.
func (m *Model) offer(at []geom.Point) {
	if objective := m.sheet.Cost(m.used(at)); m.improvedBy(objective, m.pull(at)) {
		m.Best, m.Objective = slices.Clone(at), objective
	}
}

// Columns 0 and 1 are the length and width in use; each piece's x and y follow.
func column(piece, axis int) int { return 2 + 2*piece + axis }

func along(p geom.Point, axis int) float64 {
	if axis == 0 {
		return p.X
	}
	return p.Y
}

// begin writes the objective and the plain containment rows. gravity weighs the second objective.
func (m *Model) begin(gravity float64) {
	m.program.Restore(lp.Checkpoint{})
	for axis := range 2 {
		m.program.AddColumn(along(m.sheet.weight, axis), 0, along(m.sheet.Size, axis)+Tolerance)
	}
	for _, form := range m.forms {
		for axis := range 2 {
			position := m.program.AddColumn(gravity*along(m.sheet.weight, axis), 0, along(m.sheet.Range(form).Max, axis))
			m.program.AddRow(along(form.Size, axis), unlimited, lp.Entry{Index: axis, Value: 1}, lp.Entry{Index: position, Value: -1})
		}
	}
}

// offsetTerms starts a row with direction·(position of j − position of i).
func (m *Model) offsetTerms(i, j int, direction geom.Point) []lp.Entry {
	m.entries = m.entries[:0]
	for axis := range 2 {
		// What rounding leaves of a zero would only upset the solver.
		if factor := along(direction, axis); math.Abs(factor) > 1e-12 {
			m.entries = append(m.entries, lp.Entry{Index: column(j, axis), Value: factor}, lp.Entry{Index: column(i, axis), Value: -factor})
		}
	}
	return m.entries
}

// solve runs the dual simplex method from the last basis and reads the positions.
func (m *Model) solve() lp.Status {
	if m.Stop != nil && m.Stop() || lp.Backend != "Clp" && len(m.forms) > portablePieces {
		return lp.Stopped
	}
	status := m.program.Dual(0)
	// A small program is mostly set-up; a large one costs its rows for each pivot.
	m.Nodes += 1 + len(m.program.Duals())*(m.program.Iterations()+10)/2000
	if status == lp.Optimal {
		values := m.program.Values()
		for i, form := range m.forms {
			m.at[i] = boxes.Clamp(geom.Point{X: values[column(i, 0)], Y: values[column(i, 1)]}, m.sheet.Range(form))
		}
	}
	return status
}
