package pdf

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/internal/testjobs"
	"nestwright/io/internal/report"
)

func numberedList(name string, rows int) *list {
	l := &list{ticked: true, fields: []field{left("Label"), right("Qty")}}
	for i := range rows {
		l.add(fmt.Sprint(name, i), "1")
	}
	return l
}

func TestListsKeepEveryRowInOrderAndInsideTheFrame(t *testing.T) {
	for _, in := range []frame{{10, 20, 66, 170}, {10, 20, 270, 30}} {
		for _, rows := range [][2]int{{1, 0}, {3, 40}, {200, 7}} {
			lists := []*list{numberedList(strings.Repeat("long ", rows[1]), rows[0]), numberedList("cut", rows[1])}
			var got [][]string
			for rest := lists; rest != nil; {
				var strips []strip
				if strips, rest = balance(rest, in, 5); strips == nil {
					t.Fatalf("%v in %v: a page took no row", rows, in)
				}
				for _, s := range strips {
					got = append(got, s.rows...)
					if s.place.right() > in.right()+1e-6 || s.place.bottom() > in.bottom()+1e-6 {
						t.Errorf("%v in %v: a strip lies at %v", rows, in, s.place)
					}
				}
			}
			if !slices.EqualFunc(got, slices.Concat(lists[0].rows, lists[1].rows), slices.Equal) {
				t.Errorf("%v in %v: got %d rows", rows, in, len(got))
			}
		}
	}
}

func TestRoundScale(t *testing.T) {
	for _, c := range []struct {
		units       model.Units
		most, scale float64
		name        string
	}{
		{model.Millimetres, 267.0 / 3666, 1.0 / 15, "1:15"},
		{model.Inches, 250.0 / 96, 2.54, "1:10"},
		{model.Millimetres, 4.4, 4, "4:1"},
	} {
		b := book{document: &document{Report: report.New(&model.Job{Units: c.units})}}
		if scale, name := b.roundScale(c.most); name != c.name || float32(scale) != float32(c.scale) {
			t.Errorf("%+v: got %v, %s", c, scale, name)
		}
	}
}

func TestElevationPartsHoldEachPanelOnceAndWhole(t *testing.T) {
	job := testjobs.Facade(300, 1)
	for _, most := range []geom.Point{{X: 30000, Y: 20000}, {X: 6000, Y: 3000}, {X: 1, Y: 1}} {
		seen, parts := map[string]int{}, wall(scene.New(job).Elevation(nil)).divide(most)
		for _, part := range parts {
			if box := part.bounds(); len(part) > 1 && (box.Length() > most.X || box.Width() > most.Y) {
				t.Errorf("a part of %v is larger than %v", box, most)
			}
			for _, panel := range part {
				seen[panel.Source.ID]++
			}
		}
		for _, piece := range job.Pieces {
			if seen[piece.ID] != piece.Quantity {
				t.Errorf("within %v, %s is shown %d times", most, piece.ID, seen[piece.ID])
			}
		}
	}
}

func TestKeysAreDistinct(t *testing.T) {
	seen := map[string]bool{}
	for n := range 1000 {
		seen[letters(n)] = true
	}
	if len(seen) != 1000 || letters(23) != "aa" {
		t.Errorf("%d keys; the 24th is %s", len(seen), letters(23))
	}
}
