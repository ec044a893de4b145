package packing

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/matheuristic/slicing"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
	"nestwright/engine/lp"
)

func formOf(ring geom.Polygon) *Form {
	box := ring.Bounds()
	ring = ring.Placed(geom.Pose{X: -box.Min.X, Y: -box.Min.Y})
	return &Form{Shape: nfp.NewShape(outline.Region{Outer: ring}.Convex()), Size: box.Max.Sub(box.Min)}
}

func rectangle(length, width float64) *Form { return formOf(geom.Rectangle(length, width).Flatten(1)) }

func randomForm(r *rand.Rand, corners int, size float64) *Form {
	var ring geom.Polygon
	for k := range corners {
		sin, cos := math.Sincos((float64(k) + 0.45*r.Float64()) * 2 * math.Pi / float64(corners))
		ring = append(ring, geom.Point{X: cos, Y: sin}.Scale(size*(0.25+0.75*r.Float64())))
	}
	return formOf(ring)
}

// bruteForce tries every choice of one slice for each pair, with no bounding
// and a fresh linear program each time. It skips only extensions of choices
// that are infeasible already.
func bruteForce(sheet *Sheet, forms []*Form, allowed func(i, j int, s *slicing.Slice) bool) float64 {
	var m Model
	defer m.Close()
	m.Reset(sheet, forms[:len(forms)-1], make([]geom.Point, len(forms)-1), forms[len(forms)-1])
	var try func(chosen []choice, i, j int) float64
	try = func(chosen []choice, i, j int) float64 {
		m.begin(0)
		for _, c := range chosen {
			m.addSlice(c.i, c.j, c.slices[0])
		}
		switch {
		case m.solve() != lp.Optimal:
			return unlimited
		case i == j:
			i, j = 0, j+1
		}
		if j == len(forms) {
			return m.program.Objective()
		}
		least := unlimited
		for _, s := range m.pair(i, j).slices() {
			if allowed(i, j, &s) {
				least = min(least, try(append(slices.Clip(chosen), choice{i: i, j: j, slices: []*slicing.Slice{&s}}), i+1, j))
			}
		}
		return least
	}
	return try(nil, 0, 1)
}

func anySlice(int, int, *slicing.Slice) bool { return true }

func same(a, b float64) bool { return a == b || math.Abs(a-b) <= 2*Gap }

func mustBeClear(t *testing.T, m *Model) {
	t.Helper()
	for j, at := range m.Best {
		if !m.sheet.Holds(at.Add(m.forms[j].Size)) || at.X < 0 || at.Y < 0 {
			t.Fatalf("piece %d at %v is off the sheet", j, at)
		}
		for i := range j {
			if m.pair(i, j).Contains(at.Sub(m.Best[i])) {
				t.Fatalf("pieces %d and %d overlap", i, j)
			}
		}
	}
}

func TestOptimumEqualsBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	var m Model
	defer m.Close()
	rounds, solved, infeasible := 24, 0, 0
	if lp.Backend != "Clp" {
		rounds = 3
	}
	for round := range rounds {
		sheet := NewSheet(geom.Point{X: 1, Y: 0.62})
		forms := []*Form{randomForm(r, 6, 0.3)}
		at := []geom.Point{{}}
		for len(forms) < 3 {
			next := randomForm(r, 3+r.IntN(2), 0.26+0.07*float64(round%3))
			if round%4 == 0 {
				next = forms[len(forms)-1]
			}
			if !sheet.Holds(next.Size) {
				break
			}
			m.Reset(sheet, forms, at, next)
			forms = append(forms, next)
			want := bruteForce(sheet, forms, anySlice)
			if !m.Branch(unlimited, math.MaxInt, false) || !same(m.Objective, want) {
				t.Fatalf("round %d, %d pieces: objective %g, brute force %g", round, len(forms), m.Objective, want)
			}
			if m.Best == nil {
				infeasible++
				break
			}
			mustBeClear(t, &m)
			at, solved = m.Best, solved+1
		}
	}
	if solved < rounds || infeasible == 0 && rounds > 3 {
		t.Errorf("%d solved and %d infeasible cases test too little", solved, infeasible)
	}
}

// With one binary at 1, the tightened and lifted rows must be that slice and no more.
func TestBinariesDescribeTheirSlices(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	var m Model
	defer m.Close()
	m.Reset(NewSheet(geom.Point{X: 1, Y: 1}), []*Form{randomForm(r, 5, 0.3)}, []geom.Point{{}}, randomForm(r, 3, 0.25))
	c := choice{i: 0, j: 1}
	for _, s := range m.pair(0, 1).slices() {
		c.slices = append(c.slices, &s)
	}
	least := unlimited
	for k, s := range c.slices {
		m.begin(0)
		m.addSlice(0, 1, s)
		m.solve()
		want := m.program.Objective()
		m.begin(0)
		m.addBinaries(&c)
		m.program.AddRow(1, 1, lp.Entry{Index: c.binaries + k, Value: 1})
		if status := m.solve(); status != lp.Optimal || !same(m.program.Objective(), want) {
			t.Errorf("slice %d: %v at %g, want %g", k, status, m.program.Objective(), want)
		}
		least = min(least, want)
	}
	m.begin(0)
	m.solve()
	plain := m.program.Objective()
	m.addBinaries(&c)
	if m.solve(); m.program.Objective() <= plain+Gap || m.program.Objective() > least+Gap {
		t.Errorf("the relaxation %g is not between the plain one, %g, and the optimum, %g", m.program.Objective(), plain, least)
	}
}

// twoPosts stand so that each of the three gaps is too narrow for the next piece.
func twoPosts(m *Model) {
	post := rectangle(0.25, 0.5)
	m.Reset(NewSheet(geom.Point{X: 1, Y: 0.5}), []*Form{post, post}, []geom.Point{{X: 0.125}, {X: 0.625}}, rectangle(0.5, 0.5))
}

func TestPlacedPiecesMoveToAdmitTheNext(t *testing.T) {
	var m Model
	defer m.Close()
	for name, search := range map[string]func(){
		"free":      func() { m.Branch(unlimited, 1000, false) },
		"fixed":     func() { m.Branch(unlimited, 1000, true) },
		"heuristic": func() { m.Squeeze(100) },
	} {
		twoPosts(&m)
		if m.Drop(); m.Best != nil {
			t.Fatalf("the piece fits at %v with nothing moved", m.Best)
		}
		if search(); m.Best == nil || slices.Equal(m.Best[:2], m.placed) {
			t.Fatalf("%s: layout %v", name, m.Best)
		}
		mustBeClear(t, &m)
	}
}

func TestFixedPairsKeepTheirSlice(t *testing.T) {
	var m Model
	defer m.Close()
	// Side by side the bars leave no room for the square; one above the other they do.
	bar := rectangle(0.5, 0.25)
	for fixed, fits := range map[bool]bool{true: false, false: true} {
		m.Reset(NewSheet(geom.Point{X: 1, Y: 0.5}), []*Form{bar, bar}, []geom.Point{{}, {X: 0.5}}, rectangle(0.5, 0.5))
		if complete := m.Branch(unlimited, 1000, fixed); !complete || (m.Best != nil) != fits {
			t.Errorf("fixed %v: complete %v, layout %v", fixed, complete, m.Best)
		}
	}
}

func TestBoundAndLimitEndTheSearch(t *testing.T) {
	var m Model
	defer m.Close()
	twoPosts(&m)
	m.Branch(unlimited, 1000, false)
	optimum := m.Objective
	twoPosts(&m)
	if !m.Branch(optimum, 1000, false) || m.Best != nil {
		t.Errorf("found %v, which is no better than the bound", m.Best)
	}
	twoPosts(&m)
	if m.Branch(unlimited, 2, false) || m.Nodes != 2 {
		t.Errorf("a limit of 2 ended with a proof, or after %d nodes", m.Nodes)
	}
}

func BenchmarkSixthInsertion(b *testing.B) {
	r := rand.New(rand.NewPCG(6, 6))
	var m Model
	defer m.Close()
	sheet, forms, at := NewSheet(geom.Point{X: 1, Y: 1}), []*Form{}, []geom.Point{}
	insert := func(next *Form) {
		m.Reset(sheet, forms, at, next)
		m.Drop()
		m.Settle()
		m.Branch(unlimited, 200, true)
	}
	for len(forms) < 5 {
		next := randomForm(r, 7, 0.2)
		insert(next)
		forms, at = append(forms, next), m.Best
	}
	next := randomForm(r, 7, 0.2)
	for b.Loop() {
		insert(next)
	}
	b.ReportMetric(float64(m.Nodes), "nodes/op")
}
