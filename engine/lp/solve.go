package lp

import "math"

// Status is how a solve ended.
type Status int

// The ways a solve can end. The zero value is Failed.
const (
	// Failed means numerical trouble, or data that is not a number.
	Failed Status = iota
	Optimal
	Infeasible
	Unbounded
	// Stopped means that the iteration limit came first.
	Stopped
)

// String names the status.
func (s Status) String() string {
	return [...]string{"failed", "optimal", "infeasible", "unbounded", "stopped"}[s]
}

// tolerance is how far a value may pass its bound, and a reduced cost zero
// once the largest cost is scaled to about 1.
const tolerance = 1e-9

// Primal solves from the last basis with the primal simplex method, which
// suits new columns. It makes at most limit pivots; a limit
// of 0 allows as many as a sound model can need.
func (m *Model) Primal(limit int) Status { return m.solve(false, limit) }

// Dual is Primal with the dual simplex method, which suits new rows and
// changed bounds. It falls back on the primal method with gonum, and when a
// column is free or its cost pulls toward a missing bound.
func (m *Model) Dual(limit int) Status { return m.solve(true, limit) }

// Objective is the least cost found by the last solve, if that was Optimal.
func (m *Model) Objective() float64 { return m.objective }

// Values holds each column's value after an Optimal solve. The next solve
// overwrites it.
func (m *Model) Values() []float64 { return m.values }

// Duals holds each row's price after an Optimal solve: the rise in cost for
// each unit that its bound rises. A column's reduced cost is its cost less its
// entries times these. The next solve overwrites it.
func (m *Model) Duals() []float64 { return m.duals }

// Iterations is the number of pivots that the last solve made.
func (m *Model) Iterations() int { return m.iterations }

func (m *Model) solve(dual bool, limit int) Status {
	return m.solveWith(limit, func(limit int) Status { return m.solver.solve(m, dual, limit) })
}

func (m *Model) solveWith(limit int, backEnd func(limit int) Status) Status {
	rows, columns := len(m.rows.rest), len(m.costs)
	m.values, m.duals = zeroed(m.values, columns), zeroed(m.duals, rows)
	m.objective, m.iterations = 0, 0
	scale := m.scaleCosts()
	if !m.matrix.gather(m.cells, rows, columns) || !finite(scale) {
		return Failed
	}
	for _, r := range []*ranges{&m.rows, &m.columns} {
		if status := r.settle(); status != Optimal {
			return status
		}
	}
	if limit <= 0 {
		limit = 1000 + 50*(rows+columns)
	}
	var status Status
	if len(m.matrix.values) == 0 {
		status = m.solveUncoupled()
	} else {
		status = backEnd(min(limit, math.MaxInt32))
	}
	for j, cost := range m.costs {
		m.objective += cost * m.values[j]
	}
	for i := range m.duals {
		m.duals[i] *= scale
	}
	return status
}

// scaleCosts divides the costs by a power of two, which loses nothing, and
// returns it.
func (m *Model) scaleCosts() float64 {
	largest := 0.0
	for _, cost := range m.costs {
		largest = max(largest, math.Abs(cost))
	}
	if !finite(largest) {
		return largest
	}
	_, exponent := math.Frexp(largest)
	scale := math.Ldexp(1, exponent-1)
	m.scaledCosts = zeroed(m.scaledCosts, len(m.costs))
	for j, cost := range m.costs {
		m.scaledCosts[j] = cost / scale
	}
	return scale
}

// settle rests each variable outside the basis on a bound that it has. It
// returns Optimal unless the bounds alone rule that out.
func (r *ranges) settle() Status {
	for i, at := range r.rest {
		lower, upper := r.lower[i], r.upper[i]
		switch {
		case math.IsNaN(lower) || math.IsNaN(upper):
			return Failed
		case lower > upper || math.IsInf(lower, 1) || math.IsInf(upper, -1):
			return Infeasible
		case at == basic:
		case finite(upper) && (at == atUpper || !finite(lower)):
			r.rest[i] = atUpper
		case finite(lower):
			r.rest[i] = atLower
		default:
			r.rest[i] = unbound
		}
	}
	return Optimal
}

// solveUncoupled solves a model without coefficients, which neither back end takes.
func (m *Model) solveUncoupled() Status {
	for i := range m.rows.rest {
		if m.rows.lower[i] > tolerance || m.rows.upper[i] < -tolerance {
			return Infeasible
		}
	}
	for j, cost := range m.costs {
		wish := 0.0
		if cost != 0 {
			wish = math.Copysign(math.Inf(1), -cost)
		}
		value := min(max(wish, m.columns.lower[j]), m.columns.upper[j])
		if !finite(value) {
			return Unbounded
		}
		m.values[j] = value
	}
	return Optimal
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func zeroed[T int32 | float64](s []T, n int) []T { return append(s[:0], make([]T, n)...) }
