//go:build !cgo || windows || noclp

package lp

// Backend names the solver in this build: "Clp" or "gonum".
const Backend = "gonum"

type solver struct{}

func (*solver) close() {}

func (*solver) solve(m *Model, _ bool, limit int) Status { return solveWithGonum(m, limit) }
