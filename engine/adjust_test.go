package engine_test

import (
	"testing"

	"nestwright/engine"
	"nestwright/engine/model"
)

func TestAPieceThatFitsAtNoAngleIsNotSettled(t *testing.T) {
	job := krion(model.Piece{Shape: rectangle(900, 800)})
	layout := model.Layout{Sheet: job.Sheets[0].ID, Placements: []model.Placement{{Piece: job.Pieces[0].ID}}}
	if _, ok := engine.Settle(t.Context(), job, layout); ok {
		t.Error("a piece wider than the sheet was settled on it")
	}
}
