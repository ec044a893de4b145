package nestio_test

import (
	"os"
	"path/filepath"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

func placeAt(id string, x, y float64) model.Placement {
	return model.Placement{Piece: id, Pose: geom.Pose{X: x, Y: y}}
}

// routerPlan has arcs, marks, a defect, a piece in a cut-out, a turned and
// flipped piece, and two sheets alike.
func routerPlan() *model.Job {
	frame := geom.Shape{Outline: geom.Rectangle(600, 500), Holes: []geom.Ring{geom.Circle(geom.Point{X: 300, Y: 250}, 150)}}
	arch := geom.Rectangle(300, 200)
	arch[2].Bulge = 0.5
	turned := model.Placement{Piece: "arch", Pose: geom.Pose{X: 1200, Y: 300, Rotation: 30, Mirror: true}}
	full := model.Layout{Sheet: "plate", Placements: []model.Placement{placeAt("frame", 10, 10), placeAt("disc", 310, 260), turned}}
	return &model.Job{
		Name: "Porch", Units: model.Millimetres, Rules: model.Rules{Spacing: 6, Margin: 5},
		Sheets: []model.Sheet{{
			ID: "plate", Material: "Krion", Cost: new(150.0),
			Shape: geom.Shape{Outline: geom.Rectangle(2000, 750), Holes: []geom.Ring{geom.Circle(geom.Point{X: 700, Y: 700}, 20)}},
		}},
		Pieces: []model.Piece{
			{ID: "frame", Shape: frame, Quantity: 3, Elevation: []geom.Pose{{}, {X: 610}, {X: 1220}}},
			{ID: "disc", Shape: geom.Shape{Outline: geom.Circle(geom.Point{}, 100)}, Quantity: 2},
			{ID: "arch", Shape: geom.Shape{Outline: arch}, Quantity: 2, Mirror: true, Marks: []model.Mark{{Path: []geom.Vertex{
				{Point: geom.Point{X: 50, Y: 30}, Bulge: 0.1}, {Point: geom.Point{X: 250, Y: 30}},
			}}}},
		},
		Plan: &model.Plan{Sheets: []model.Layout{full, {Sheet: "plate", Placements: full.Placements[:1]}, full}},
	}
}

// sawPlan has three sheets alike, of which the last finishes the one stack.
func sawPlan() *model.Job {
	layout := model.Layout{Sheet: "board", Placements: []model.Placement{placeAt("door", 0, 0)}, Cuts: []model.Cut{
		{Stage: 1, From: geom.Point{Y: 20.25}, To: geom.Point{X: 96, Y: 20.25}},
		{Stage: 2, Trim: true, From: geom.Point{X: 30.25}, To: geom.Point{X: 30.25, Y: 20}},
	}}
	return &model.Job{
		Units: model.Inches, Rules: model.Rules{Spacing: 0.5, Guillotine: &model.Guillotine{FirstCut: model.AnyDirection}},
		Sheets: []model.Sheet{{ID: "board", Shape: geom.Shape{Outline: geom.Rectangle(96, 48)}}},
		Pieces: []model.Piece{{ID: "door", Shape: geom.Shape{Outline: geom.Rectangle(30, 20)}, Quantity: 3, Stack: 4, Position: 1}},
		Plan:   &model.Plan{Sheets: []model.Layout{layout, layout, layout}},
	}
}

// labelledSquares has no plan, and a square for each label.
func labelledSquares(labels ...string) *model.Job {
	job := &model.Job{Units: model.Millimetres}
	for i, label := range labels {
		job.Pieces = append(job.Pieces, model.Piece{ID: label, Quantity: 1, Shape: geom.Shape{Outline: geom.Rectangle(500+float64(i), 500)}})
	}
	return job
}

// exportTo writes one file in a new folder, and returns its path.
func exportTo(t testing.TB, name string, job *model.Job, options nestio.WriteOptions) string {
	t.Helper()
	written, err := nestio.Write(filepath.Join(t.TempDir(), name), job, options)
	if err != nil || len(written) != 1 {
		t.Fatalf("wrote %v: %v", written, err)
	}
	return written[0]
}

// exported returns the content of one export.
func exported(t testing.TB, name string, job *model.Job, options nestio.WriteOptions) string {
	t.Helper()
	content, err := os.ReadFile(exportTo(t, name, job, options))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
