package scene

import (
	"math"
	"reflect"
	"testing"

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

func placed(id string, shape geom.Shape, at geom.Pose) Piece {
	piece, _ := New(&model.Job{Pieces: []model.Piece{{ID: id, Shape: shape}}}).Piece(model.Placement{Piece: id, Pose: at})
	return piece
}

func TestLabelStaysOnItsPiece(t *testing.T) {
	shapes := []geom.Shape{
		polygon(0, 0, 400, 0, 400, 300, 399, 300, 399, 1, 1, 1, 1, 300, 0, 300), // a thin U
		polygon(0, 0, 2, 0, 1002, 1000, 1000, 1000),                             // a slanted sliver
		{Outline: geom.Circle(geom.Point{X: 9e4}, 100), Holes: []geom.Ring{geom.Circle(geom.Point{X: 9e4}, 97)}},
	}
	for seed := range uint64(40) {
		for _, piece := range testjobs.Random(seed).Pieces {
			shapes = append(shapes, piece.Shape)
		}
	}
	for i, shape := range shapes {
		piece := placed("Panel 12", shape, geom.Pose{X: 7, Rotation: float64(i * 37), Mirror: i%2 == 1})
		size, angle := piece.Label.Fit(math.Inf(1))
		if !(size > 0) || angle <= -90 || angle > 90.001 {
			t.Fatalf("shape %d: size %v at %v degrees", i, size, angle)
		}
		text := Text{Text: "Panel 12", At: piece.Label.At, Align: Centre, Size: size, Angle: angle}
		for _, point := range append(text.corners(1), text.At) {
			if !piece.Contains(point) {
				t.Errorf("shape %d: the label reaches %v, off the piece", i, point)
			}
		}
	}
}

func TestLabelTurnsOnlyWhenItMust(t *testing.T) {
	for _, c := range []struct {
		pose        geom.Pose
		most, angle float64
	}{
		{geom.Pose{Rotation: 180}, 30, 0},
		{geom.Pose{Rotation: 270}, 30, 90},
		{geom.Pose{Rotation: 270}, 5, 0},
		{geom.Pose{Rotation: 60, Mirror: true}, 30, 60},
	} {
		label := placed("Panel 12", rectangle(400, 40), c.pose).Label
		if size, angle := label.Fit(c.most); size != c.most || math.Abs(angle-c.angle) > 1e-9 {
			t.Errorf("%+v: size %v at %v degrees", c, size, angle)
		}
		if label.At.Sub(c.pose.Apply(geom.Point{X: 200, Y: 20})).Length() > 1e-9 {
			t.Errorf("%+v: the label is at %v, not in the middle", c, label.At)
		}
	}
}

func layout(ids ...string) model.Layout {
	l := model.Layout{Sheet: "s"}
	for _, id := range ids {
		l.Placements = append(l.Placements, model.Placement{Piece: id, Pose: geom.Pose{X: 10 * float64(id[0]-'a')}})
	}
	return l
}

func twoPieces() *model.Job {
	return &model.Job{
		Sheets: []model.Sheet{{ID: "s", Shape: rectangle(40, 10)}},
		Pieces: []model.Piece{{ID: "a", Shape: rectangle(10, 10)}, {ID: "b", Shape: rectangle(10, 10)}},
	}
}

func TestSheetSkipsUnknownPiecesAndKeepsIndexes(t *testing.T) {
	sheet := New(twoPieces()).Sheet(layout("c", "b")).Moved(geom.Point{Y: 5})
	if len(sheet.Pieces) != 1 || sheet.Pieces[0].Index != 1 || sheet.Pieces[0].Label.At != (geom.Point{X: 15, Y: 10}) {
		t.Errorf("got %+v", sheet.Pieces)
	}
}

func TestGroups(t *testing.T) {
	job, locked := twoPieces(), layout("a", "b")
	locked.Locked = true
	plan := &model.Plan{Sheets: []model.Layout{layout("a", "b"), layout("b", "a"), layout("a"), layout("a", "b"), locked}}
	want := []Group{{Sheets: []int{0, 1, 3}}, {Sheets: []int{2}}, {Sheets: []int{4}}}
	if got := Groups(job, plan); !reflect.DeepEqual(got, want) {
		t.Errorf("without stacks: %v", got)
	}

	job.Pieces[1].Stack = 2
	plan.Sheets[4].Locked = false
	open := []int{2}
	want = []Group{{[]int{0, 1}, open}, {[]int{2}, open}, {[]int{3}, open}, {[]int{4}, nil}}
	if got := Groups(job, plan); !reflect.DeepEqual(got, want) {
		t.Errorf("with stacks: %v", got)
	}
}

func TestElevationPassesOverBrokenCopies(t *testing.T) {
	job := twoPieces()
	job.Pieces[0].Elevation = []geom.Pose{{}, {X: 10}, {X: 20}}
	plan := &model.Plan{Sheets: []model.Layout{layout("a"), layout("b", "a"), layout("a")}}
	plan.Sheets[0].Placements[0].Broken = true
	var got [][3]int
	for _, panel := range New(job).Elevation(plan) {
		got = append(got, [3]int{int(panel.Bounds.Min.X), panel.Sheet, panel.Index})
	}
	if want := [][3]int{{0, 1, 1}, {10, 2, 0}, {20, -1, -1}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}
