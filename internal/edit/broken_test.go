package edit

import (
	"reflect"
	"testing"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
)

func TestBrokenPanelOfAStackIsCutAgain(t *testing.T) {
	job := laidOut("A", "B")
	job.Rules.Order = model.Order{MaxOpen: 1, Window: 1}
	for i, id := range []string{"A", "B"} {
		piece := Piece(job, id)
		piece.Stack, piece.Position, piece.Elevation = 1, i+1, []geom.Pose{{X: float64(i)}}
		job.Plan.Sheets[i].Locked = true
	}
	before := job.Clone()
	if err := SetBroken(job, Ref{}, true); err != nil {
		t.Fatal(err)
	}
	result, err := engine.Solve(t.Context(), job, engine.Settings{Iterations: 20, Threads: 1}, engine.Observer{})
	if err != nil {
		t.Fatal(err)
	}
	job.Plan = result.Plan
	if len(Unplaced(job)) > 0 || len(CopiesOf(job.Plan, "A-R")) != 1 {
		t.Fatalf("the replacement is not cut: %+v", job.Plan)
	}
	if len(Piece(job, "A-R").Elevation) != 1 || len(Piece(job, "A").Elevation) != 0 {
		t.Error("the replacement does not hang in the broken panel's place")
	}
	if err := SetBroken(job, Ref{}, false); err != nil || !reflect.DeepEqual(job.Pieces, before.Pieces) || len(job.Plan.Sheets) != 2 {
		t.Errorf("%v; taking the mark back left %+v", err, job)
	}
}

func TestReplacementLeavesAnotherPieceOfItsLabelAlone(t *testing.T) {
	job := laidOut("A")
	Piece(job, "A").Stack = 1
	job.Pieces = append(job.Pieces, model.Piece{ID: "A-R", Quantity: 1})
	if err := SetBroken(job, Ref{}, true); err != nil || Piece(job, "A-R").Quantity != 1 || Piece(job, "A-R-R") == nil {
		t.Errorf("%v; the pieces are %+v", err, job.Pieces)
	}
}
