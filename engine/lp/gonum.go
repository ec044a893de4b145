package lp

import (
	"errors"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	simplex "gonum.org/v1/gonum/optimize/convex/lp"
)

// solveWithGonum loosens every bound by a tiny amount of its own. No vertex is
// then degenerate, so gonum cannot cycle, and the basis, which it does not
// return, is the set of values that are not zero. Values and duals come from
// that basis and the true bounds.
func solveWithGonum(m *Model, limit int) Status {
	const attempts = 3
	form := newStandardForm(m)
	basis := form.lastBasis(m)
	for attempt := range uint64(attempts) {
		random := rand.New(rand.NewPCG(attempt, 0))
		run := gonumRun{form: form, limit: limit, pivots: &m.iterations}
		for _, b := range form.b {
			run.b = append(run.b, b+tolerance*(1+9*random.Float64())/10*max(1, math.Abs(b)))
		}
		status := run.bothPhases(basis)
		if status != Failed && (status != Optimal || form.report(m, run.basis)) {
			return status
		}
		basis = form.slackBasis()
	}
	return Failed
}

type gonumRun struct {
	form   *standardForm
	b      []float64
	basis  []int
	limit  int
	pivots *int
}

func (r *gonumRun) bothPhases(start []int) Status {
	if len(start) != len(r.b) {
		return Failed
	}
	r.basis = start
	var values mat.VecDense
	square := r.form.square(start)
	if values.SolveVec(square, mat.NewVecDense(len(r.b), r.b)) != nil {
		return Failed
	}
	artificial := len(r.form.c) - 1
	if t := values.RawVector().Data; floats.Min(t) < 0 {
		r.addArtificial(square, t)
		costs := make([]float64, artificial+1)
		costs[artificial] = 1
		if status := r.minimise(costs); status == Unbounded {
			return Failed
		} else if status != Optimal {
			return status
		}
		if r.basis[len(r.basis)-1] == artificial {
			return Infeasible
		}
	}
	return r.minimise(r.form.c[:artificial])
}

// addArtificial makes the basis feasible with one column that lifts all its
// negative values together.
func (r *gonumRun) addArtificial(square *mat.Dense, values []float64) {
	column := make([]float64, len(values))
	for k, value := range values {
		if value < 0 {
			floats.Sub(column, mat.Col(nil, k, square))
		}
	}
	artificial := len(r.form.c) - 1
	r.form.a.SetCol(artificial, column)
	r.basis[floats.MinIdx(values)] = artificial
}

// minimise goes on from the basis over the first len(costs) columns.
func (r *gonumRun) minimise(costs []float64) (status Status) {
	defer func() {
		if recover() != nil { // gonum panics on a basis that rounding has made infeasible
			status = Failed
		}
	}()
	a := &meteredMatrix{dense: r.form.a, columns: len(costs), pivots: -2*len(costs) - 1, limit: r.limit - *r.pivots}
	_, t, err := simplex.Simplex(costs, a, r.b, tolerance, r.basis)
	*r.pivots += max(0, min(a.pivots, a.limit))
	switch {
	case a.pivots > a.limit:
		return Stopped
	case errors.Is(err, simplex.ErrUnbounded):
		return Unbounded
	case err != nil:
		return Failed
	}
	r.basis = r.basis[:0]
	for column, value := range t {
		if value != 0 {
			r.basis = append(r.basis, column)
		}
	}
	if len(r.basis) != len(r.b) {
		return Failed
	}
	return Optimal
}

// meteredMatrix gives gonum the iteration limit that it lacks. Setting up
// reads the first row twice and one cell more; each pivot then reads one
// column. Past the limit columns read as zeros, which ends the solve.
type meteredMatrix struct {
	dense                  *mat.Dense
	columns, pivots, limit int
}

func (a *meteredMatrix) Dims() (rows, columns int) { return a.dense.RawMatrix().Rows, a.columns }

func (a *meteredMatrix) T() mat.Matrix { return mat.Transpose{Matrix: a} }

func (a *meteredMatrix) At(i, j int) float64 {
	if i == 0 {
		a.pivots++
	}
	if a.pivots > a.limit {
		return 0
	}
	return a.dense.At(i, j)
}
