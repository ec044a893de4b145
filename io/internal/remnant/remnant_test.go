package remnant

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
)

func box(x0, y0, x1, y1 float64) geom.Box {
	return geom.Box{Min: geom.Point{X: x0, Y: y0}, Max: geom.Point{X: x1, Y: y1}}
}

// plate returns a job of one 3000 × 700 sheet, with each shape lying as given.
func plate(shapes ...geom.Shape) (*model.Job, model.Layout) {
	job := &model.Job{Sheets: []model.Sheet{{ID: "s", Shape: scene.BoxShape(box(0, 0, 3000, 700))}}, Rules: model.Rules{Spacing: 6}}
	layout := model.Layout{Sheet: "s"}
	for _, shape := range shapes {
		layout = add(job, layout, shape)
	}
	return job, layout
}

func add(job *model.Job, layout model.Layout, shape geom.Shape) model.Layout {
	id := fmt.Sprint(len(job.Pieces))
	job.Pieces = append(job.Pieces, model.Piece{ID: id, Shape: shape, Quantity: 1})
	layout.Placements = append(slices.Clip(layout.Placements), model.Placement{Piece: id})
	return layout
}

func find(job *model.Job, layout model.Layout, least Size) []geom.Box {
	return Find(scene.New(job).Sheet(layout), job.Rules, least)
}

func TestLargestFirstAndLeastSizeEitherWayRound(t *testing.T) {
	job, layout := plate(scene.BoxShape(box(0, 0, 1000, 500)))
	end, strip := box(1006, 0, 3000, 700), box(0, 506, 1000, 700)
	for least, want := range map[Size][]geom.Box{{194, 1000}: {end, strip}, {300, 195}: {end}, {2000, 200}: nil} {
		if got := find(job, layout, least); !slices.Equal(got, want) {
			t.Errorf("at least %v: got %v", least, got)
		}
	}
}

func TestCutOutIsKept(t *testing.T) {
	frame := scene.BoxShape(box(0, 0, 3000, 700))
	frame.Holes = []geom.Ring{scene.BoxShape(box(1000, 100, 1800, 600)).Outline}
	job, layout := plate(frame)
	if got := find(job, layout, Size{300, 150}); !slices.Equal(got, []geom.Box{box(1006, 106, 1794, 594)}) {
		t.Errorf("got %v", got)
	}
}

func TestNoRemnantSpansASawCut(t *testing.T) {
	job, layout := plate(scene.BoxShape(box(0, 0, 1000, 300)))
	job.Rules.Guillotine = &model.Guillotine{}
	layout.Cuts = []model.Cut{{From: geom.Point{X: 1003}, To: geom.Point{X: 1003, Y: 700}}}
	if got := find(job, layout, Size{300, 150}); !slices.Equal(got, []geom.Box{box(1006, 0, 3000, 700), box(0, 306, 1000, 700)}) {
		t.Errorf("got %v", got)
	}
}

// The checker must accept each remnant as one more piece on the sheet.
func TestRemnantsAreSoundUnusedMaterial(t *testing.T) {
	for seed := range uint64(25) {
		random := rand.New(rand.NewPCG(seed, 0))
		job, layout := plate()
		job.Sheets[0].Shape.Outline[1].X, job.Sheets[0].Shape.Outline[2].Bulge = 2400, -0.05
		job.Sheets[0].Shape.Holes = []geom.Ring{geom.Circle(geom.Point{X: 500 + 1000*random.Float64(), Y: 300}, 40)}
		for range 20 {
			ring := geom.Ring{{}, {Point: geom.Point{X: 500}, Bulge: random.Float64() - 0.2}, {Point: geom.Point{X: 100, Y: 300}}}
			pose := geom.Pose{X: 3000 * random.Float64(), Y: 700 * random.Float64(), Rotation: 360 * random.Float64()}
			if more := add(job, layout, geom.Shape{Outline: ring.Placed(pose)}); check.Layout(job, more) == nil {
				layout = more
			}
		}
		remnants := find(job, layout, Size{120, 60})
		for _, remnant := range remnants {
			layout = add(job, layout, scene.BoxShape(remnant))
		}
		if faults := check.Layout(job, layout); faults != nil || len(remnants) < 2 {
			t.Errorf("seed %d: %d remnants, with faults %v", seed, len(remnants), faults)
		}
	}
}
