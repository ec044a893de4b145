package lp

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
)

var inf = math.Inf(1)

// secondOpinion solves with gonum whatever the build's back end is.
func secondOpinion(m *Model, limit int) Status {
	return m.solveWith(limit, func(limit int) Status { return solveWithGonum(m, limit) })
}

var methods = map[string]func(*Model, int) Status{"primal": (*Model).Primal, "dual": (*Model).Dual, "gonum": secondOpinion}

func eachMethod(t *testing.T, test func(t *testing.T, m *Model, solve func(limit int) Status)) {
	for name, method := range methods {
		t.Run(name, func(t *testing.T) {
			var m Model
			defer m.Close()
			test(t, &m, func(limit int) Status { return method(&m, limit) })
		})
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(1, math.Abs(b)) }

// certify checks that the values are feasible and that the duals prove them optimal.
func certify(t *testing.T, m *Model) {
	t.Helper()
	activity, reduced := make([]float64, len(m.duals)), slices.Clone(m.costs)
	for _, c := range m.cells {
		activity[c.row] += c.value * m.values[c.column]
		reduced[c.column] -= c.value * m.duals[c.row]
	}
	check := func(r *ranges, values, prices []float64) {
		t.Helper()
		for i, v := range values {
			if v < r.lower[i]-1e-6 || v > r.upper[i]+1e-6 ||
				prices[i] > 1e-6 && !near(r.lower[i], v) || prices[i] < -1e-6 && !near(r.upper[i], v) {
				t.Fatalf("value %g in [%g, %g] has price %g", v, r.lower[i], r.upper[i], prices[i])
			}
		}
	}
	check(&m.rows, activity, m.duals)
	check(&m.columns, m.values, reduced)
}

// randomRange is small whole numbers, so that degenerate vertices are common.
func randomRange(r *rand.Rand) (lower, upper float64) {
	lower, upper = float64(r.IntN(4)-3), float64(r.IntN(4))
	kinds := [][2]float64{{lower, upper}, {lower, inf}, {-inf, upper}, {0, 0}, {1, upper + 1}, {-inf, inf}, {0, inf}}
	kind := kinds[r.IntN(len(kinds))]
	return kind[0], kind[1]
}

func change(m *Model, r *rand.Rand) {
	entries := func(n int) (list []Entry) {
		for range min(n, 4) {
			list = append(list, Entry{r.IntN(n), float64(r.IntN(5) - 2)})
		}
		return list
	}
	rows, columns := len(m.rows.rest), len(m.costs)
	lower, upper := randomRange(r)
	switch kind := r.IntN(7); {
	case kind < 2 || columns < 3:
		m.AddColumn(float64(r.IntN(7)-3), lower, upper, entries(rows)...)
	case kind < 4:
		row := entries(columns)
		m.AddRow(lower, upper, row...)
		if kind == 3 {
			m.AddRow(lower, upper, row...)
		}
	case rows > 0:
		m.SetRowBounds(r.IntN(rows), lower, upper)
	}
}

func TestBackEndsAgreeAsModelsChange(t *testing.T) {
	seen := map[Status]int{}
	for seed := range uint64(50) {
		var a, b Model
		ra, rb := rand.New(rand.NewPCG(seed, 1)), rand.New(rand.NewPCG(seed, 1))
		for step := range 25 {
			change(&a, ra)
			change(&b, rb)
			got, want := a.solve(step%2 == 0, 0), secondOpinion(&b, 0)
			seen[got]++
			if got != want || got == Optimal && !near(a.Objective(), b.Objective()) {
				t.Fatalf("seed %d step %d: %s %v %g, gonum %v %g", seed, step, Backend, got, a.Objective(), want, b.Objective())
			}
			if got == Optimal {
				certify(t, &a)
				certify(t, &b)
			}
		}
		a.Close()
	}
	if seen[Optimal] == 0 || seen[Infeasible] == 0 || seen[Unbounded] == 0 || seen[Failed]+seen[Stopped] > 0 {
		t.Errorf("outcomes: %v", seen)
	}
}

func TestDualsPriceANewColumn(t *testing.T) {
	eachMethod(t, func(t *testing.T, m *Model, solve func(int) Status) {
		const plate = 2.75e6
		long, short := m.AddRow(4, inf), m.AddRow(6, inf)
		m.AddColumn(plate, 0, inf, Entry{long, 1})
		m.AddColumn(plate, 0, inf, Entry{short, 3})
		if s := solve(0); s != Optimal || !near(m.Duals()[long], plate) || !near(m.Duals()[short], plate/3) {
			t.Fatal(s, m.Duals())
		}
		both := m.AddColumn(plate, 0, inf, Entry{long, 1}, Entry{short, 1})
		if s := solve(0); s != Optimal || !near(m.Values()[both], 4) || !near(m.Objective(), plate*14/3) {
			t.Fatal(s, m.Values(), m.Objective())
		}
	})
}

// Beale's example makes the textbook simplex method cycle.
func TestCyclingExampleEnds(t *testing.T) {
	eachMethod(t, func(t *testing.T, m *Model, solve func(int) Status) {
		for _, cost := range []float64{-0.75, 150, -0.02, 6} {
			m.AddColumn(cost, 0, inf)
		}
		m.AddRow(-inf, 0, Entry{0, 0.25}, Entry{1, -60}, Entry{2, -0.04}, Entry{3, 9})
		m.AddRow(-inf, 0, Entry{0, 0.5}, Entry{1, -90}, Entry{2, -0.02}, Entry{3, 3})
		m.AddRow(-inf, 1, Entry{2, 1})
		if s := solve(0); s != Optimal || !near(m.Objective(), -0.05) {
			t.Fatal(s, m.Objective())
		}
	})
}

func cover(m *Model, rows int) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range rows {
		m.AddColumn(1, 0, inf, Entry{m.AddRow(float64(1+i%3), inf), 1})
	}
	for range 3 * rows {
		m.AddColumn(1, 0, inf, Entry{r.IntN(rows), 1}, Entry{r.IntN(rows), 1}, Entry{r.IntN(rows), 1})
	}
}

func TestLimitWarmStartAndCheckpoint(t *testing.T) {
	eachMethod(t, func(t *testing.T, m *Model, solve func(int) Status) {
		cover(m, 20)
		if s := solve(3); s != Stopped || m.Iterations() != 3 {
			t.Fatalf("%v after %d pivots of 3", s, m.Iterations())
		}
		if s := solve(0); s != Optimal {
			t.Fatal(s)
		}
		certify(t, m)
		least, saved := m.Objective(), m.Save()
		m.AddRow(50, inf, Entry{m.AddColumn(2, 0, inf), 1}, Entry{0, 1})
		if s := solve(0); s != Optimal || m.Objective() < 50 {
			t.Fatal(s, m.Objective())
		}
		m.Restore(saved)
		if s := solve(0); s != Optimal || !near(m.Objective(), least) || m.Iterations() != 0 {
			t.Fatalf("%v, %g for %g after %d pivots", s, m.Objective(), least, m.Iterations())
		}
	})
}

func TestOddModels(t *testing.T) {
	for name, c := range map[string]struct {
		build func(m *Model)
		want  Status
	}{
		"empty":          {func(*Model) {}, Optimal},
		"row alone":      {func(m *Model) { m.AddRow(1, inf) }, Infeasible},
		"column alone":   {func(m *Model) { m.AddColumn(-1, 0, inf) }, Unbounded},
		"crossed bounds": {func(m *Model) { m.AddColumn(1, 2, 1) }, Infeasible},
		"NaN bound":      {func(m *Model) { m.AddColumn(1, math.NaN(), 1) }, Failed},
		"NaN cost":       {func(m *Model) { m.AddColumn(math.NaN(), 0, 1) }, Failed},
		"infinite entry": {func(m *Model) { m.AddRow(0, 1, Entry{m.AddColumn(1, 0, 1), inf}) }, Failed},
	} {
		var m Model
		c.build(&m)
		if got := m.Dual(0); got != c.want {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestConcurrentModelsGiveTheSameBits(t *testing.T) {
	var results [4][]float64
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() {
			var m Model
			defer m.Close()
			cover(&m, 25)
			if s := m.Primal(0); s != Optimal {
				t.Error(s)
			}
			results[i] = m.Values()
		})
	}
	group.Wait()
	for _, values := range results {
		if !slices.Equal(values, results[0]) {
			t.Fatal("equal models gave different values")
		}
	}
}

func benchmarkCover(b *testing.B, rows int, solve func(*Model, int) Status) {
	var m Model
	defer m.Close()
	for b.Loop() {
		m.Restore(Checkpoint{})
		cover(&m, rows)
		solve(&m, 0)
	}
}

func BenchmarkCover100(b *testing.B)      { benchmarkCover(b, 100, (*Model).Primal) }
func BenchmarkCover100Gonum(b *testing.B) { benchmarkCover(b, 100, secondOpinion) }

func BenchmarkBranch(b *testing.B) {
	var m Model
	defer m.Close()
	cover(&m, 20)
	m.Dual(0)
	root := m.Save()
	for b.Loop() {
		m.AddRow(1, inf, Entry{0, 1})
		m.Dual(0)
		m.Restore(root)
	}
}
