//go:build cgo && !windows && !noclp

package lp

/*
#cgo pkg-config: clp
#include <string.h>
#include <Clp_C_Interface.h>

static Clp_Simplex *start(double tolerance) {
	Clp_Simplex *s = Clp_newModel();
	Clp_setLogLevel(s, 0);
	Clp_scaling(s, 0);
	Clp_setPrimalTolerance(s, tolerance);
	Clp_setDualTolerance(s, tolerance);
	return s;
}

// Loading costs less than the set-up that Clp repeats for each solve anyway,
// so the Go side keeps the only lasting copy of the model.
static int solve(Clp_Simplex *s, int dual, int limit, int rows, int columns,
		const int *starts, const int *indices, const double *entries, const double *costs,
		const double *rowLower, const double *rowUpper, unsigned char *rowRest,
		const double *lower, const double *upper, unsigned char *rest,
		double *values, double *duals, int *iterations) {
	Clp_loadProblem(s, columns, rows, starts, indices, entries, lower, upper, costs, rowLower, rowUpper);
	unsigned char *status = Clp_statusArray(s);
	memcpy(status, rest, columns);
	memcpy(status + columns, rowRest, rows);
	Clp_setMaximumIterations(s, limit);
	if (dual) Clp_dual(s, 0); else Clp_primal(s, 0);
	status = Clp_statusArray(s);
	for (int j = 0; j < columns; j++) rest[j] = status[j] & 7;
	for (int i = 0; i < rows; i++) rowRest[i] = status[columns + i] & 7;
	memcpy(values, Clp_getColSolution(s), columns * sizeof(double));
	memcpy(duals, Clp_getRowPrice(s), rows * sizeof(double));
	*iterations = Clp_numberIterations(s);
	return Clp_status(s);
}
*/
import "C"

import "unsafe"

// Backend names the solver in this build: "Clp" or "gonum".
const Backend = "Clp"

type solver struct {
	clp unsafe.Pointer
}

func (s *solver) close() {
	if s.clp != nil {
		C.Clp_deleteModel(s.clp)
		s.clp = nil
	}
}

func (s *solver) solve(m *Model, dual bool, limit int) Status {
	// Clp's dual method makes up the missing bounds, and can call a point on them optimal.
	open := mayRunAway(m)
	status := s.run(m, m.scaledCosts, dual && !open, limit)
	if status == Optimal || status == Stopped || status == Infeasible && !open {
		return status
	}
	// Clp weighs cost against infeasibility, so it can mistake one failure for
	// another. Feasibility alone it gets right.
	if status = s.run(m, make([]float64, len(m.costs)), false, limit); status != Optimal {
		return status
	}
	if status = s.run(m, m.scaledCosts, false, limit); status == Infeasible {
		return Failed
	}
	return status
}

// mayRunAway reports whether some column is free or gains from a missing bound.
func mayRunAway(m *Model) bool {
	for j, cost := range m.costs {
		floor, ceiling := finite(m.columns.lower[j]), finite(m.columns.upper[j])
		if !floor && (!ceiling || cost > 0) || !ceiling && cost < 0 {
			return true
		}
	}
	return false
}

func (s *solver) run(m *Model, costs []float64, dual bool, limit int) Status {
	if s.clp == nil {
		s.clp = C.start(tolerance)
	}
	var method, iterations C.int
	if dual {
		method = 1
	}
	code := C.solve(s.clp, method, C.int(limit-m.iterations), C.int(len(m.duals)), C.int(len(m.values)),
		ints(m.matrix.starts), ints(m.matrix.rows), doubles(m.matrix.values), doubles(costs),
		doubles(m.rows.lower), doubles(m.rows.upper), (*C.uchar)(&m.rows.rest[0]),
		doubles(m.columns.lower), doubles(m.columns.upper), (*C.uchar)(&m.columns.rest[0]),
		doubles(m.values), doubles(m.duals), &iterations)
	m.iterations += int(iterations)
	switch code {
	case 0:
		return Optimal
	case 1:
		return Infeasible
	case 2:
		return Unbounded
	case 3:
		return Stopped
	}
	return Failed
}

func ints(s []int32) *C.int         { return (*C.int)(&s[0]) }
func doubles(s []float64) *C.double { return (*C.double)(&s[0]) }
