package edit

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// laidOut has a sheet for each string, and on it a copy of the piece of each letter.
func laidOut(sheets ...string) *model.Job {
	job := &model.Job{Units: model.Millimetres, Plan: &model.Plan{}}
	stock := Krion().Use(job)
	for _, letters := range sheets {
		layout := model.Layout{Sheet: stock}
		for i, letter := range letters {
			if Piece(job, string(letter)) == nil {
				job.Pieces = append(job.Pieces, model.Piece{ID: string(letter), Shape: geom.Shape{Outline: geom.Rectangle(100, 50)}, Elevation: []geom.Pose{{}}})
			}
			Piece(job, string(letter)).Quantity++
			layout.Placements = append(layout.Placements, model.Placement{Piece: string(letter), Pose: geom.Pose{X: 5 + 106*float64(i), Y: 5}})
		}
		job.Plan.Sheets = append(job.Plan.Sheets, layout)
	}
	return job
}

func expectSheets(t *testing.T, job *model.Job, want ...string) {
	t.Helper()
	got := make([]string, len(job.Plan.Sheets))
	for i, layout := range job.Plan.Sheets {
		for _, at := range layout.Placements {
			got[i] += at.Piece
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("the sheets hold %q, want %q", got, want)
	}
}

func TestMovesLoseNothingAndSayWherePiecesWent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		job := laidOut("A", "BC", "DEF")
		var moves, landing []Move
		for _, piece := range job.Pieces {
			if rapid.Bool().Draw(t, "moved") {
				move := Move{CopiesOf(job.Plan, piece.ID)[0], piece.ID, rapid.IntRange(Tray, 3).Draw(t, "to"), geom.Pose{X: float64(len(moves))}}
				if moves = append(moves, move); move.Sheet != Tray {
					landing = append(landing, move)
				}
			}
		}
		refs, err := Apply(job, moves)
		if err != nil || len(refs) != len(landing) || len(Unplaced(job)) != len(moves)-len(landing) {
			t.Fatalf("%v: %d landed, %v are unplaced", err, len(refs), Unplaced(job))
		}
		for i, ref := range refs {
			if at := ref.In(job.Plan); at == nil || *at != landing[i].Placement() {
				t.Fatalf("%v holds %v, want %v", ref, at, landing[i])
			}
		}
		if slices.ContainsFunc(job.Plan.Sheets, func(l model.Layout) bool { return len(l.Placements) == 0 }) {
			t.Fatal("an empty sheet stayed")
		}
	})
}

func TestLockedSheetsAndEmptyStockRefuse(t *testing.T) {
	for name, change := range map[string]func(*model.Job) error{
		"move off": func(job *model.Job) error {
			_, err := Apply(job, []Move{{Ref{0, 0}, "A", Tray, geom.Pose{}}})
			return err
		},
		"move onto":    func(job *model.Job) error { _, err := Apply(job, []Move{{Ref{1, 0}, "B", 0, geom.Pose{}}}); return err },
		"new sheet":    func(job *model.Job) error { _, err := Apply(job, []Move{{Ref{1, 0}, "B", 2, geom.Pose{}}}); return err },
		"remove piece": func(job *model.Job) error { return RemovePiece(job, "A") },
		"remove stock": func(job *model.Job) error { return RemoveStock(job, "Krion") },
		"taken label":  func(job *model.Job) error { return RenamePiece(job, "A", "B") },
	} {
		job := laidOut("A", "B")
		job.Plan.Sheets[0].Locked, job.Sheets[0].Quantity = true, new(2)
		if change(job) == nil {
			t.Errorf("%s was allowed", name)
		}
	}
}

func TestThePlanFollowsItsPieces(t *testing.T) {
	job := laidOut("AB", "A", "AC")
	job.Plan.Sheets[2].Locked = true
	for _, err := range []error{SetQuantity(job, "A", 2), RenamePiece(job, "B", "X"), RenameStock(job, "Krion", "Plate")} {
		if err != nil {
			t.Fatal(err)
		}
	}
	expectSheets(t, job, "AX", "AC")
	if job.Plan.Sheets[1].Sheet != "Plate" {
		t.Error("the plan kept the stock's old name")
	}
	job.Plan.Sheets[0].Placements[1].Pinned = true
	ClearPlan(job)
	expectSheets(t, job, "X", "AC")
}

func TestUnbreakingTakesTheReplacementBack(t *testing.T) {
	job := laidOut("A")
	if err := SetBroken(job, Ref{}, true); err != nil || len(Unplaced(job)) != 1 || !job.Plan.Sheets[0].Locked {
		t.Fatalf("%v; unplaced %v", err, Unplaced(job))
	}
	if _, err := Apply(job, []Move{{From: Ref{Sheet: Tray}, Piece: "A", Sheet: 1}}); err != nil {
		t.Fatal(err)
	}
	want := laidOut("A")
	want.Plan.Sheets[0].Locked = true
	if err := SetBroken(job, Ref{}, false); err != nil || !reflect.DeepEqual(job, want) {
		t.Errorf("%v; the job is %+v", err, job)
	}
}

func TestTurningAndFlippingMoveEveryPointAlike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := func() float64 { return rapid.Float64Range(-720, 720).Draw(t, "number") }
		at := geom.Pose{X: number(), Y: number(), Rotation: number(), Mirror: rapid.Bool().Draw(t, "mirror")}
		point, about, degrees := geom.Point{X: number(), Y: number()}, geom.Point{X: number(), Y: number()}, number()
		from := at.Apply(point).Sub(about)
		turned, flipped := geom.Pose{Rotation: degrees}.Apply(from), geom.Point{X: -from.X, Y: from.Y}
		if Turned(at, about, degrees).Apply(point).Sub(about.Add(turned)).Length() > 1e-6 ||
			Flipped(at, about).Apply(point).Sub(about.Add(flipped)).Length() > 1e-6 {
			t.Fatal("the point went elsewhere")
		}
	})
}

func TestMergeConvertsRenamesAndLeavesItsSourceAlone(t *testing.T) {
	job, other := laidOut("A"), laidOut("A")
	ConvertUnits(job, model.Inches)
	Merge(job, other)
	added := job.Pieces[1]
	if added.ID != "A-2" || math.Abs(added.Shape.Bounds().Length()-100/25.4) > 1e-9 || added.Elevation[0].X < 100/25.4 || len(job.Sheets) != 1 {
		t.Errorf("merged %+v, with stock %v", added, job.Sheets)
	}
	if !reflect.DeepEqual(other, laidOut("A")) {
		t.Error("the source changed")
	}
}

func TestTemplatesMakeValidShapesOfTheirSize(t *testing.T) {
	for _, template := range Templates() {
		var sizes []float64
		for _, size := range template.Sizes {
			sizes = append(sizes, size.Usual)
		}
		shape, err := template.Make(sizes)
		job := model.Job{Units: model.Millimetres, Pieces: []model.Piece{{ID: "P", Quantity: 1, Shape: shape}}}
		if err != nil || job.Validate() != nil || math.Abs(shape.Bounds().Length()-sizes[0]) > 1e-9 {
			t.Errorf("%s: %v, %v, %v", template.Name, err, job.Validate(), shape.Bounds())
		}
	}
}
