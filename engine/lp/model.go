// Package lp solves linear programs that grow and change between solves:
//
//	minimise cost·x  subject to  lower ≤ Ax ≤ upper,  lower ≤ x ≤ upper.
//
// It uses COIN-OR Clp, or gonum's far slower simplex on Windows, without cgo,
// or under the build tag noclp. Solves print nothing, and the same calls give
// the same results. Bounds hold to about 1e-9, so choose units that keep
// values and coefficients near 1. Costs may have any scale.
package lp

import (
	"fmt"
	"slices"
)

// Entry is one coefficient of a row or a column. Index is the column that it
// multiplies in a row, and the row that it stands in in a column.
type Entry struct {
	Index int
	Value float64
}

// Model is a linear program and the basis that its next solve starts from.
// The zero value is an empty model. One goroutine may use it at a time.
// A missing bound is math.Inf. An index that does not exist panics.
type Model struct {
	rows, columns ranges
	costs         []float64
	cells         []cell

	matrix        byColumn
	scaledCosts   []float64
	values, duals []float64
	objective     float64
	iterations    int
	solver        solver
}

type cell struct {
	row, column int32
	value       float64
}

// ranges holds the bounds of the rows or the columns, and where each rests.
type ranges struct {
	lower, upper []float64
	rest         []rest
}

// rest is a variable's place in a basis. The numbers are Clp's.
type rest uint8

const (
	unbound rest = iota
	basic
	atUpper
	atLower
)

func (r *ranges) add(lower, upper float64, at rest) int {
	r.lower, r.upper, r.rest = append(r.lower, lower), append(r.upper, upper), append(r.rest, at)
	return len(r.rest) - 1
}

func (r *ranges) restore(saved []rest) {
	n := copy(r.rest, saved)
	r.lower, r.upper, r.rest = r.lower[:n], r.upper[:n], r.rest[:n]
}

func (r *ranges) mustHave(entries []Entry) {
	for _, e := range entries {
		if e.Index < 0 || e.Index >= len(r.rest) {
			panic(fmt.Sprintf("lp: index %d among %d", e.Index, len(r.rest)))
		}
	}
}

// AddRow adds a constraint on existing columns and returns its index,
// counting from 0. Entries of the same index add up.
func (m *Model) AddRow(lower, upper float64, entries ...Entry) int {
	m.columns.mustHave(entries)
	row := m.rows.add(lower, upper, basic)
	for _, e := range entries {
		m.addCell(row, e.Index, e.Value)
	}
	return row
}

// AddColumn adds a variable to existing rows and returns its index, counting
// from 0. Entries of the same index add up.
func (m *Model) AddColumn(cost, lower, upper float64, entries ...Entry) int {
	m.rows.mustHave(entries)
	column := m.columns.add(lower, upper, atLower)
	m.costs = append(m.costs, cost)
	for _, e := range entries {
		m.addCell(e.Index, column, e.Value)
	}
	return column
}

func (m *Model) addCell(row, column int, value float64) {
	if value != 0 {
		m.cells = append(m.cells, cell{int32(row), int32(column), value})
	}
}

// SetRowBounds changes a row's bounds.
func (m *Model) SetRowBounds(row int, lower, upper float64) {
	m.rows.lower[row], m.rows.upper[row] = lower, upper
}

// Checkpoint is a model's size and basis at one time. The zero value is that
// of an empty model.
type Checkpoint struct {
	rows, columns []rest
	cells         int
}

// Save returns a checkpoint. It is good until an earlier one is restored.
func (m *Model) Save() Checkpoint {
	return Checkpoint{slices.Clone(m.rows.rest), slices.Clone(m.columns.rest), len(m.cells)}
}

// Restore removes the rows and columns added since the checkpoint and goes
// back to its basis. Changes to the bounds of the other rows stay.
func (m *Model) Restore(to Checkpoint) {
	m.rows.restore(to.rows)
	m.columns.restore(to.columns)
	m.costs, m.cells = m.costs[:len(to.columns)], m.cells[:to.cells]
}

// Close frees the solver's memory, which the garbage collector cannot see.
// A model that is solved again must be closed again.
func (m *Model) Close() { m.solver.close() }
