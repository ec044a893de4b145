package lp

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// standardForm is a model as gonum takes it: minimise c·t with At = b, t ≥ 0.
// Every finite bound is an inequality with a slack of its own, so the rows are
// independent however redundant the model's are. The columns are the parts of
// the model's columns, then the slacks, then an artificial one for phase one.
// Row 0 never binds; it keeps every column from being all zeros.
type standardForm struct {
	a       *mat.Dense
	b, c    []float64
	parts   []part
	limits  []limit
	origins []float64
}

// part adds sign·t to a column's origin. A free column has two.
type part struct {
	column int
	sign   float64
}

// limit is one bound of a row, or the upper bound of a column with two.
type limit struct {
	of    *ranges
	index int
	side  rest
}

func (l limit) sign() float64 {
	if l.side == atLower {
		return -1
	}
	return 1
}

func newStandardForm(m *Model) *standardForm {
	f := &standardForm{limits: []limit{{}}, b: []float64{1}, origins: make([]float64, len(m.costs))}
	limitsOfRow := make([][]int, len(m.rows.rest))
	for i := range limitsOfRow {
		for side, bound := range [2]float64{m.rows.upper[i], -m.rows.lower[i]} {
			if finite(bound) {
				limitsOfRow[i] = append(limitsOfRow[i], len(f.limits))
				f.limits, f.b = append(f.limits, limit{&m.rows, i, atUpper + rest(side)}), append(f.b, bound)
			}
		}
	}
	ceilings := f.splitColumns(&m.columns)
	rows, columns := len(f.limits), len(f.parts)+len(f.limits)+1
	f.a, f.c = mat.NewDense(rows, columns, nil), make([]float64, columns)
	for t := range columns {
		f.a.Set(0, t, -1/float64(columns))
	}
	for i := range rows {
		f.a.Set(i, len(f.parts)+i, 1)
	}
	for t, p := range f.parts {
		f.c[t] = p.sign * m.scaledCosts[p.column]
		if i := ceilings[p.column]; i > 0 {
			f.a.Set(i, t, 1)
		}
		for k := m.matrix.starts[p.column]; k < m.matrix.starts[p.column+1]; k++ {
			for _, i := range limitsOfRow[m.matrix.rows[k]] {
				value := f.limits[i].sign() * m.matrix.values[k]
				f.a.Set(i, t, p.sign*value)
				f.b[i] -= value * f.origins[p.column]
			}
		}
	}
	return f
}

// splitColumns returns the limit that caps each column, or 0.
func (f *standardForm) splitColumns(columns *ranges) (ceilings []int) {
	ceilings = make([]int, len(columns.rest))
	for j, lower := range columns.lower {
		switch upper := columns.upper[j]; {
		case finite(lower):
			f.origins[j], f.parts = lower, append(f.parts, part{j, 1})
			if finite(upper) {
				ceilings[j] = len(f.limits)
				f.limits, f.b = append(f.limits, limit{columns, j, atUpper}), append(f.b, upper-lower)
			}
		case finite(upper):
			f.origins[j], f.parts = upper, append(f.parts, part{j, -1})
		default:
			f.parts = append(f.parts, part{j, 1}, part{j, -1})
		}
	}
	return ceilings
}

// lastBasis translates the model's basis. It may be singular or of the wrong size.
func (f *standardForm) lastBasis(m *Model) (basis []int) {
	for t, p := range f.parts {
		at, twin := m.columns.rest[p.column], t > 0 && f.parts[t-1].column == p.column
		if !twin && (at == basic || at == atUpper && p.sign > 0) {
			basis = append(basis, t)
		}
	}
	for i, l := range f.limits {
		if i == 0 || l.of.rest[l.index] != l.side {
			basis = append(basis, len(f.parts)+i)
		}
	}
	return basis
}

func (f *standardForm) slackBasis() (basis []int) {
	for i := range f.limits {
		basis = append(basis, len(f.parts)+i)
	}
	return basis
}

func (f *standardForm) square(basis []int) *mat.Dense {
	square := mat.NewDense(len(basis), len(basis), nil)
	for k, t := range basis {
		square.SetCol(k, mat.Col(nil, t, f.a))
	}
	return square
}

// report writes an optimal basis, its values and its duals into the model.
func (f *standardForm) report(m *Model, basis []int) bool {
	var lu mat.LU
	var values, prices mat.VecDense
	lu.Factorize(f.square(basis))
	costs := mat.NewVecDense(len(basis), nil)
	for k, t := range basis {
		costs.SetVec(k, f.c[t])
	}
	if lu.SolveVecTo(&values, false, mat.NewVecDense(len(f.b), f.b)) != nil || lu.SolveVecTo(&prices, true, costs) != nil {
		return false
	}
	copy(m.values, f.origins)
	for i := range m.rows.rest {
		m.rows.rest[i] = basic
	}
	for j := range m.columns.rest {
		m.columns.rest[j] = unbound
	}
	slack := make([]bool, len(f.limits))
	for k, t := range basis {
		if t >= len(f.parts) {
			slack[t-len(f.parts)] = true
			continue
		}
		p := f.parts[t]
		m.values[p.column] += p.sign * math.Max(0, values.AtVec(k))
		m.columns.rest[p.column] = basic
	}
	for i, l := range f.limits {
		if slack[i] || i == 0 {
			continue
		}
		l.of.rest[l.index] = l.side
		if l.of == &m.rows {
			m.duals[l.index] += l.sign() * prices.AtVec(i)
		}
	}
	return true
}
