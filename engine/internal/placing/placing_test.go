package placing

import (
	"math"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	pt "nestwright/engine/internal/placing/placingtest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func TestFormsThatLookAlikeAreOne(t *testing.T) {
	ell := pt.Polygon(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 0, 2)
	for _, c := range []struct {
		name   string
		shape  geom.Shape
		mirror bool
		want   int
	}{{"square", searchtest.Rectangle(2, 2), true, 1}, {"oblong", searchtest.Rectangle(3, 2), false, 2}, {"L", ell, false, 4}, {"L with mirror", ell, true, 8}} {
		job := pt.Job(searchtest.Rectangle(10, 10), model.Piece{ID: "A", Shape: c.shape, Quantity: 1, Mirror: c.mirror})
		if got := len(Prepare(pt.Run(job, 1)).Kinds[0].Forms); got != c.want {
			t.Errorf("%s has %d forms, want %d", c.name, got, c.want)
		}
	}
}

func TestFreePiecesAreTurnedUntilTheyFit(t *testing.T) {
	job := pt.Job(searchtest.Rectangle(100, 30),
		model.Piece{ID: "drawn askew", Shape: searchtest.Rectangle(90, 30).Placed(geom.Pose{Rotation: 17.3}), Quantity: 1},
		model.Piece{ID: "diagonal", Shape: searchtest.Rectangle(103, 1), Quantity: 1},
		model.Piece{ID: "too long", Shape: searchtest.Rectangle(105, 1), Quantity: 1})
	c := Prepare(pt.Run(job, 1))
	if len(c.Kinds) != 2 || c.Kinds[1].ID != "diagonal" {
		t.Fatalf("%d kinds fit, want the first two", len(c.Kinds))
	}
	for _, kind := range c.Kinds {
		sheet := &Sheet{Stock: c.Stock[0]}
		sheet.Add(kind.Alone(sheet.Stock))
		searchtest.Check(t, search.Config{Job: job}, Plan([]*Sheet{sheet}))
	}
}

func TestHolesTakePiecesUnlessKeptEmpty(t *testing.T) {
	frame := searchtest.Rectangle(10, 10)
	frame.Holes = []geom.Ring{geom.Rectangle(6, 6).Placed(geom.Pose{X: 2, Y: 2})}
	for _, keepEmpty := range []bool{false, true} {
		job := pt.Job(searchtest.Rectangle(12, 12), pt.Piece("frame", frame), pt.Piece("plug", searchtest.Rectangle(5, 5)))
		job.Rules = model.Rules{Spacing: 0.5, Margin: 1, KeepHolesEmpty: keepEmpty}
		c := Prepare(pt.Run(job, 1))
		sheet := &Sheet{Stock: c.Stock[0]}
		sheet.Add(c.Kinds[0].Alone(sheet.Stock))
		var room nfp.Room
		if got := c.Room(&room, sheet, c.Kinds[1].Forms[0]); got == keepEmpty {
			t.Errorf("with keep_holes_empty %v, room for the plug is %v", keepEmpty, got)
		}
	}
}

func TestCheapestGoesByPriceForAreaAndByStock(t *testing.T) {
	job := pt.Job(searchtest.Rectangle(10, 10), pt.Piece("A", searchtest.Rectangle(4, 4)))
	job.Sheets = append(job.Sheets,
		model.Sheet{ID: "offer", Shape: searchtest.Rectangle(5, 5), Cost: new(10.0), Quantity: new(1)},
		model.Sheet{ID: "too small", Shape: searchtest.Rectangle(3, 3), Cost: new(0.0)})
	c := Prepare(pt.Run(job, 1))
	for offersTaken, want := range []string{"offer", "sheet"} {
		if got := c.Cheapest(c.Kinds[0], []int{0, offersTaken, 0}).ID; got != want {
			t.Errorf("with %d offers taken, got %s, want %s", offersTaken, got, want)
		}
	}
}

func TestFinishLaysValidRows(t *testing.T) {
	for _, job := range pt.RandomJobs(60, Keeps()) {
		run := pt.Run(job, 1)
		c := Prepare(run)
		searchtest.Check(t, search.Config{Job: job}, Plan(c.Finish(run, nil, c.Copies())))
	}
	tile := pt.Piece("tile", searchtest.Rectangle(2, 2))
	tile.Quantity = 30
	job := pt.Job(searchtest.Rectangle(10, 10), tile)
	job.Rules = model.Rules{Spacing: 1, Margin: 1}
	run := pt.Run(job, 1)
	c := Prepare(run)
	sheets := c.Finish(run, nil, c.Copies())
	if notes, _ := run.Findings(); len(sheets) != 4 || math.Abs(sheets[0].Filled-36) > 1e-9 || len(notes) != 1 {
		t.Errorf("got %d sheets and the notes %v, want 4 sheets of up to nine tiles and one note", len(sheets), notes)
	}
}
