package engine_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func rectangle(length, width float64) geom.Shape {
	return geom.Shape{Outline: geom.Rectangle(length, width)}
}

func polygon(xy ...float64) geom.Shape {
	var ring geom.Ring
	for i := 0; i < len(xy); i += 2 {
		ring = append(ring, geom.Vertex{Point: geom.Point{X: xy[i], Y: xy[i+1]}})
	}
	return geom.Shape{Outline: ring}
}

func jobOn(sheet geom.Shape, pieces ...model.Piece) *model.Job {
	for i := range pieces {
		pieces[i].ID, pieces[i].Quantity = fmt.Sprint("p", i+1), max(1, pieces[i].Quantity)
	}
	return &model.Job{Units: model.Millimetres, Sheets: []model.Sheet{{ID: "sheet", Shape: sheet}}, Pieces: pieces}
}

func krion(pieces ...model.Piece) *model.Job {
	job := jobOn(rectangle(3666, 750), pieces...)
	job.Rules = model.Rules{Spacing: 6, Margin: 5}
	return job
}

// solve returns a checked plan, since Solve withholds any other.
func solve(t testing.TB, job *model.Job, iterations int) *engine.Result {
	t.Helper()
	result, err := engine.Solve(context.Background(), job, engine.Settings{Iterations: iterations, Threads: 2, Seed: 1}, engine.Observer{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestAutoSheetCounts(t *testing.T) {
	frame := geom.Shape{Outline: geom.Rectangle(100, 100), Holes: []geom.Ring{geom.Circle(geom.Point{X: 50, Y: 50}, 40)}}
	disc := geom.Shape{Outline: geom.Circle(geom.Point{}, 37)}
	emptyHoles := jobOn(rectangle(100, 100), model.Piece{Shape: frame}, model.Piece{Shape: disc})
	emptyHoles.Rules.KeepHolesEmpty = true
	rising, falling := polygon(0, 0, 100, 0, 100, 60), polygon(0, 0, 100, 0, 0, 60)
	halfTurns := []float64{0, 180}
	materials := jobOn(rectangle(100, 100), model.Piece{Shape: disc.Scaled(0.2), Material: "white"}, model.Piece{Shape: disc.Scaled(0.2), Material: "grey"})
	for name, c := range map[string]struct {
		job    *model.Job
		sheets int
	}{
		"a panel as wide as the usable plate": {krion(model.Piece{Shape: rectangle(740, 1825), Quantity: 4}), 2},
		"slanted edges mate":                  {krion(model.Piece{Shape: polygon(0, 0, 2200, 0, 1440, 740, 0, 740), Quantity: 2}), 1},
		"a disc as wide as the sheet":         {jobOn(rectangle(148, 74), model.Piece{Shape: disc, Quantity: 2}), 1},
		"a rod that fits only on the slant":   {jobOn(rectangle(100, 100), model.Piece{Shape: rectangle(130, 5)}), 1},
		"a piece in a hole":                   {jobOn(rectangle(100, 100), model.Piece{Shape: frame}, model.Piece{Shape: disc}), 1},
		"holes kept empty":                    {emptyHoles, 2},
		"no flipping":                         {jobOn(rectangle(100, 60), model.Piece{Shape: rising, Rotations: halfTurns}, model.Piece{Shape: falling, Rotations: halfTurns}), 2},
		"flipping":                            {jobOn(rectangle(100, 60), model.Piece{Shape: rising, Rotations: halfTurns}, model.Piece{Shape: falling, Rotations: halfTurns, Mirror: true}), 1},
		"two materials":                       {materials, 2},
		"an L-shaped remnant":                 {jobOn(polygon(0, 0, 100, 0, 100, 50, 50, 50, 50, 100, 0, 100), model.Piece{Shape: rectangle(50, 50), Quantity: 6}), 2},
	} {
		if f := solve(t, c.job, 20).Figures; f.Sheets != c.sheets || f.Unplaced > 0 {
			t.Errorf("%s: %d sheets and %d unplaced, want %d sheets", name, f.Sheets, f.Unplaced, c.sheets)
		}
	}
}

func TestAutoPutsCutUpPlatesTogetherAgain(t *testing.T) {
	const plates, kerf = 6, 7
	rng := rand.New(rand.NewPCG(1, 1))
	var pieces []model.Piece
	for range plates {
		low, high := 0.0, 0.0
		for k := 1; k <= 4; k++ {
			nextLow, nextHigh := 914*float64(k)+300*(rng.Float64()-0.5), 914*float64(k)+300*(rng.Float64()-0.5)
			if k == 4 {
				nextLow, nextHigh = 3655, 3655
			}
			shape := polygon(low, 0, nextLow, 0, nextHigh, 739, high, 739).Placed(geom.Pose{Rotation: 360 * rng.Float64()})
			pieces = append(pieces, model.Piece{Shape: shape})
			gap := kerf * math.Hypot(nextHigh-nextLow, 739) / 739
			low, high = nextLow+gap, nextHigh+gap
		}
	}
	rng.Shuffle(len(pieces), func(a, b int) { pieces[a], pieces[b] = pieces[b], pieces[a] })
	if result := solve(t, krion(pieces...), 20); result.Figures.Sheets != plates || !result.Proven {
		t.Errorf("%d plates, proven %v; they were cut from %d", result.Figures.Sheets, result.Proven, plates)
	}
}

func TestAutoBuysTheCheapestStockThatThereIs(t *testing.T) {
	job := jobOn(rectangle(100, 100), model.Piece{Shape: rectangle(50, 50), Quantity: 7})
	job.Sheets[0].Cost = new(10.0)
	job.Sheets = append(job.Sheets, model.Sheet{ID: "offcut", Shape: rectangle(50, 50), Cost: new(1.0), Quantity: new(3)})
	if f := solve(t, job, 20).Figures; f.Cost != 13 {
		t.Errorf("the plan costs %g; one sheet and three offcuts cost 13", f.Cost)
	}
}

func TestAutoFillsSpareRoomWhenAsked(t *testing.T) {
	job := jobOn(rectangle(100, 100), model.Piece{Shape: rectangle(50, 50), Quantity: 5})
	job.Rules.Overproduction = true
	if f := solve(t, job, 50).Figures; f.Sheets != 2 || f.Placed != 8 {
		t.Errorf("%d copies on %d sheets, want 8 on 2", f.Placed, f.Sheets)
	}
}

func TestAutoImprovesAndRepeatsItself(t *testing.T) {
	job := testjobs.Facade(120, 1)
	first, better := solve(t, job, 1), solve(t, job, 100)
	if better.Figures.Sheets >= first.Figures.Sheets {
		t.Errorf("%d sheets at once, and %d after a search", first.Figures.Sheets, better.Figures.Sheets)
	}
	if again := solve(t, job, 100); !reflect.DeepEqual(again.Plan, better.Plan) {
		t.Error("the same seed and work gave another plan")
	}
}

// hung is a facade whose panels are stacked in rows of ten.
func hung(panels int) *model.Job {
	job := testjobs.Facade(panels, 2)
	job.Rules.Order = model.Order{MaxOpen: 3, Window: 4}
	for i := range job.Pieces {
		job.Pieces[i].Stack, job.Pieces[i].Position = 1+i/10, 1+i%10
	}
	return job
}

func TestAutoKeepsStackOrderForIrregularPieces(t *testing.T) {
	first, better := solve(t, hung(60), 1), solve(t, hung(60), 100)
	if better.Figures.Unplaced > 0 || !better.Figures.Better(first.Figures) {
		t.Errorf("at once %+v, after a search %+v", first.Figures, better.Figures)
	}
}

func gear(vertices int) geom.Shape {
	var xy []float64
	for i := range vertices {
		angle := 2 * math.Pi * float64(i) / float64(vertices)
		radius := 100 + 15*math.Sin(12*angle)
		xy = append(xy, radius*math.Cos(angle), radius*math.Sin(angle))
	}
	return polygon(xy...)
}

func TestAutoNestsIntricateOutlines(t *testing.T) {
	if f := solve(t, krion(model.Piece{Shape: gear(1200), Quantity: 12}), 5).Figures; f.Sheets != 1 || f.Unplaced > 0 {
		t.Errorf("got %+v", f)
	}
}

func manyCopies() *model.Job {
	return krion(model.Piece{Shape: polygon(0, 0, 300, 0, 220, 140, 0, 140), Quantity: 4000},
		model.Piece{Shape: polygon(0, 0, 200, 0, 60, 170), Quantity: 3000}, model.Piece{Shape: gear(60), Quantity: 3000})
}

// BenchmarkFirstPlan times Solve to its first complete plan, the check included.
func BenchmarkFirstPlan(b *testing.B) {
	for _, c := range []struct {
		name string
		job  *model.Job
	}{{"facade500", testjobs.Facade(500, 1)}, {"facade5000", testjobs.Facade(5000, 1)}, {"copies10000", manyCopies()}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				solve(b, c.job, 1)
			}
		})
	}
}
