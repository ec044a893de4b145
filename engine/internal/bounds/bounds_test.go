package bounds

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
	"nestwright/engine/internal/ordertest"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func TestNoBoundPassesTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed, unit := rapid.Uint64().Draw(t, "seed"), rapid.Float64Range(0.01, 1e4).Draw(t, "unit")
		for k := range uint64(10) {
			job := ordertest.Tiny(seed + k)
			job.Rules = model.Rules{}
			for i := range job.Pieces {
				job.Pieces[i].Stack, job.Pieces[i].LeftEdge = 0, false
			}
			least := ordertest.FewestSheets(job)
			// The same job at another scale, with a margin, and a kerf out of each piece.
			job.Rules = model.Rules{Spacing: unit * float64(k) / 20, Margin: unit / 3, Guillotine: &model.Guillotine{}}
			resized := func(shape geom.Shape, by float64) geom.Shape {
				return searchtest.Rectangle(shape.Bounds().Length()*unit+by, shape.Bounds().Width()*unit+by)
			}
			job.Sheets[0].Shape = resized(job.Sheets[0].Shape, 2*job.Rules.Margin-job.Rules.Spacing)
			for i := range job.Pieces {
				job.Pieces[i].Shape = resized(job.Pieces[i].Shape, -job.Rules.Spacing)
			}
			if got := Rectangles(job); len(got) != 5 || Best(got) > least {
				t.Fatalf("bounds %v for an optimum of %d", got, least)
			}
		}
	})
}

// cutUp parts a rectangle without waste, by straight cuts and pinwheels.
func cutUp(random *rand.Rand, l, w float64, depth int) (sizes []rectangle) {
	if depth == 0 || random.IntN(5) == 0 {
		if random.IntN(2) == 0 {
			return []rectangle{{w, l, 1, true}}
		}
		return []rectangle{{l, w, 1, false}}
	}
	share := func() float64 { return []float64{0.5, 1.0 / 3, 0.05 + 0.45*random.Float64()}[random.IntN(3)] }
	a, b, c, d := l*share(), l*share(), w*share(), w*share()
	for _, part := range [][][2]float64{
		{{a, w}, {l - a, w}},
		{{l, c}, {l, w - c}},
		{{l - b, c}, {b, w - d}, {l - a, d}, {a, w - c}, {l - a - b, w - c - d}},
	}[random.IntN(3)] {
		sizes = append(sizes, cutUp(random, part[0], part[1], depth-1)...)
	}
	return sizes
}

func TestSheetsCutUpWithoutWasteAreCountedExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		length, width, sheets := 1+9*random.Float64(), 1+9*random.Float64(), 1+random.IntN(5)
		var sizes []rectangle
		for range sheets {
			sizes = append(sizes, cutUp(random, length, width, 2)...)
		}
		if got := boundsOf(length, width, sizes); Best(got) != sheets || got[0].Sheets != sheets {
			t.Fatalf("bounds %v for %d whole sheets", got, sheets)
		}
	})
}

func TestEachBoundSeesMoreThanArea(t *testing.T) {
	for _, c := range []struct {
		size       rectangle
		area, want int
	}{
		{rectangle{6.1, 5.2, 10, true}, 4, 10},
		{rectangle{3.4, 3.4, 40, true}, 5, 10},
	} {
		for _, bound := range boundsOf(10, 10, []rectangle{c.size}) {
			want := c.want
			if bound.Name == Continuous || bound.Name == DellAmico && c.size.Length < 5 {
				want = c.area
			}
			if bound.Sheets != want {
				t.Errorf("%v for %v, want %d", bound, c.size, want)
			}
		}
	}
}

func TestRectanglesFollowTheJobsRules(t *testing.T) {
	triangle := geom.Shape{Outline: geom.Polygon{{}, {X: 50}, {Y: 40}}.Ring()}
	for name, c := range map[string]struct {
		change func(*model.Job)
		want   int
	}{
		"exact fit":     {func(*model.Job) {}, 1},
		"margin":        {func(j *model.Job) { j.Rules.Margin = 0.1 }, 2},
		"spacing":       {func(j *model.Job) { j.Rules.Spacing = 0.1 }, 2},
		"two materials": {func(j *model.Job) { j.Pieces[0].Material, j.Pieces[1].Material = "oak", "ash" }, 2},
		"any material":  {func(j *model.Job) { j.Pieces[0].Material = "oak" }, 1},
		"turned only": {func(j *model.Job) {
			j.Pieces[0].Shape, j.Pieces[0].Rotations = searchtest.Rectangle(40, 51), []float64{270}
		}, 2},
		"too large":     {func(j *model.Job) { j.Pieces[0].Shape = searchtest.Rectangle(101, 40) }, 1},
		"free rotation": {func(j *model.Job) { j.Pieces[0].Rotations = nil }, 0},
		"slanted":       {func(j *model.Job) { j.Pieces[0].Rotations = []float64{0, 45} }, 0},
		"triangle":      {func(j *model.Job) { j.Pieces[0].Shape = triangle }, 0},
		"sawn triangle": {func(j *model.Job) { j.Pieces[0].Shape, j.Rules.Guillotine = triangle, &model.Guillotine{} }, 1},
		"a larger sheet": {func(j *model.Job) {
			j.Rules.Margin, j.Sheets = 1, append(j.Sheets, model.Sheet{Shape: searchtest.Rectangle(200, 50)})
		}, 1},
	} {
		piece := model.Piece{Shape: searchtest.Rectangle(50, 40), Quantity: 1, Rotations: []float64{0}}
		job := &model.Job{Sheets: []model.Sheet{{Shape: searchtest.Rectangle(100, 45)}}, Pieces: []model.Piece{piece, piece}}
		c.change(job)
		if got := Rectangles(job); Best(got) != c.want || (got == nil) != (c.want == 0) {
			t.Errorf("%s: %v, want %d", name, got, c.want)
		}
	}
}

func TestCornersMayFaceEachOtherAcrossTheSpacing(t *testing.T) {
	// In opposite corners these squares are 8 apart along each axis, 11.3 in all.
	job := &model.Job{
		Sheets: []model.Sheet{{Shape: searchtest.Rectangle(108, 108)}},
		Pieces: []model.Piece{{Shape: searchtest.Rectangle(50, 50), Quantity: 2, Rotations: []float64{0}}},
		Rules:  model.Rules{Spacing: 10},
	}
	if got := Best(Rectangles(job)); got != 1 {
		t.Errorf("free cutting needs %d sheets, want 1", got)
	}
	job.Rules.Guillotine = &model.Guillotine{}
	if got := Best(Rectangles(job)); got != 2 {
		t.Errorf("a saw needs %d sheets, want 2", got)
	}
}

func BenchmarkRectangles10000(b *testing.B) {
	random, job := rand.New(rand.NewPCG(1, 0)), &model.Job{Sheets: []model.Sheet{{Shape: searchtest.Rectangle(2800, 2070)}}}
	for range 10_000 {
		shape := searchtest.Rectangle(100+1500*random.Float64(), 100+1200*random.Float64())
		job.Pieces = append(job.Pieces, model.Piece{Shape: shape, Quantity: 1, Rotations: []float64{0, 90}})
	}
	for b.Loop() {
		Rectangles(job)
	}
}

// boundsOf returns the five bounds for rectangles that may touch each other and the sheet's edge.
func boundsOf(length, width float64, sizes []rectangle) []Bound {
	return onGrid(length, width, sizes, max(length, width)).bounds(len(sizes))
}
