package testjobs

import (
	"reflect"
	"testing"
)

func TestRandomJobsAreValidAndRepeatable(t *testing.T) {
	for seed := range uint64(2000) {
		job := Random(seed)
		if err := job.Nestable(); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		if !reflect.DeepEqual(job, Random(seed)) {
			t.Errorf("seed %d gave two different jobs", seed)
		}
	}
}

func TestFacadePanelsFitThePlate(t *testing.T) {
	job := Facade(1000, 1)
	if err := job.Nestable(); err != nil || len(job.Pieces) != 1000 || !reflect.DeepEqual(job, Facade(1000, 1)) {
		t.Fatalf("%d panels: %v", len(job.Pieces), err)
	}
	usable := job.Sheets[0].Shape.Bounds().Grow(-job.Rules.Margin)
	for _, piece := range job.Pieces {
		if box := piece.Shape.Bounds(); box.Length() > usable.Length() || box.Width() > usable.Width() {
			t.Errorf("%s is %g × %g", piece.ID, box.Length(), box.Width())
		}
	}
}
