package model

import (
	"reflect"
	"testing"

	"nestwright/engine/geom"
)

func placed(piece string, x float64) Placement { return Placement{Piece: piece, Pose: geom.Pose{X: x}} }

func planOf(sheets ...[]Placement) *Plan {
	plan := &Plan{}
	for _, placements := range sheets {
		plan.Sheets = append(plan.Sheets, Layout{Sheet: "s", Placements: placements})
	}
	return plan
}

func TestMeasure(t *testing.T) {
	got := Measure(squaresJob(), planOf([]Placement{placed("large", 0), placed("large", 10)}, []Placement{placed("small", 0)}))
	want := Figures{Sheets: 2, Placed: 3, Cost: 400, U: 225.0 / 400, F: (1 + 1.0/64) / 2, K: 1.25, Utilisation: []float64{1, 0.125}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := Measure(squaresJob(), nil); got.Unplaced != 3 || got.UnplacedArea != 225 || got.U != 0 {
		t.Errorf("without a plan: %+v", got)
	}
}

func TestBetterRanksPlacedThenCostThenFThenRemnant(t *testing.T) {
	large, beside, small := placed("large", 0), placed("large", 10), placed("small", 0)
	raised := placed("small", 15)
	raised.Y = 5
	ranked := []*Plan{
		planOf([]Placement{large, beside}, []Placement{small}),
		planOf([]Placement{large, beside}, []Placement{raised}),
		planOf([]Placement{beside, small}, []Placement{large}),
		planOf([]Placement{large}, []Placement{large}, []Placement{small}),
		planOf([]Placement{large, beside}),
	}
	for i, a := range ranked {
		for k, b := range ranked {
			if Measure(squaresJob(), a).Better(Measure(squaresJob(), b)) != (i < k) {
				t.Errorf("plans %d and %d are ranked wrongly", i, k)
			}
		}
	}
}

func TestCloneCanBeEditedAlone(t *testing.T) {
	made := func() *Job {
		job := squaresJob()
		job.Plan = planOf([]Placement{placed("large", 0)})
		return job
	}
	job := made()
	clone := job.Clone()
	clone.Pieces[0].Quantity, clone.Sheets[0].ID, clone.Plan.Sheets[0].Placements[0].X = 9, "t", 3
	if !reflect.DeepEqual(job, made()) {
		t.Errorf("the original became %+v", job)
	}
}

func TestMessageTakesValuesLiterally(t *testing.T) {
	if got := Say("%s fills 9% of %s", "%s", "B").String(); got != "%s fills 9% of B" {
		t.Error(got)
	}
}
