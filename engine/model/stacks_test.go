package model_test

import (
	"reflect"
	"testing"

	"nestwright/engine/model"
)

func TestOpenStacksRunFromFirstSheetToBeforeLast(t *testing.T) {
	job := &model.Job{Pieces: []model.Piece{
		{ID: "a", Stack: 7, Quantity: 2}, {ID: "b", Stack: 2, Quantity: 3},
		{ID: "whole", Stack: 4, Quantity: 2}, {ID: "loose", Quantity: 2},
	}}
	plan := &model.Plan{}
	for _, ids := range [][]string{{"a", "loose"}, {"b", "whole", "whole"}, {"a", "unknown"}, {"b", "loose"}} {
		var layout model.Layout
		for _, id := range ids {
			layout.Placements = append(layout.Placements, model.Placement{Piece: id})
		}
		plan.Sheets = append(plan.Sheets, layout)
	}
	if got, want := model.OpenStacks(job, plan), [][]int{{7}, {2, 7}, {2}, nil}; !reflect.DeepEqual(got, want) {
		t.Errorf("open stacks are %v, want %v", got, want)
	}
	if got := model.OpenStacks(job, nil); got != nil {
		t.Errorf("no plan has open stacks %v", got)
	}
}
