package saw

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

func box(x, y, length, width float64) geom.Box {
	return geom.Box{Min: geom.Point{X: x, Y: y}, Max: geom.Point{X: x + length, Y: y + width}}
}

func jobOf(rules model.Rules, sheet geom.Box, boxes []geom.Box) (*model.Job, model.Layout) {
	job := &model.Job{Rules: rules, Sheets: []model.Sheet{{ID: "s", Shape: geom.Shape{Outline: geom.Rectangle(sheet.Length(), sheet.Width())}}}}
	layout := model.Layout{Sheet: "s"}
	for i, b := range boxes {
		id := fmt.Sprint(i)
		job.Pieces = append(job.Pieces, model.Piece{ID: id, Quantity: 1, Shape: geom.Shape{Outline: geom.Rectangle(b.Length(), b.Width())}})
		layout.Placements = append(layout.Placements, model.Placement{Piece: id, Pose: geom.Pose{X: b.Min.X, Y: b.Min.Y}})
	}
	return job, layout
}

// replay saws a sheet as told and returns what is left on the bench. Each cut
// must cross exactly one board from edge to edge.
func replay(t *rapid.T, sheet geom.Box, cuts []model.Cut, kerf float64) []geom.Box {
	boards := []geom.Box{sheet}
	for n, cut := range cuts {
		line, axis := geom.Box{Min: cut.From, Max: cut.To}, X
		if cut.From.Y == cut.To.Y {
			axis = Y
		}
		at, _ := axis.Span(line)
		i := slices.IndexFunc(boards, func(b geom.Box) bool {
			from, to := axis.Span(b)
			return axis.With(b, at, at) == line && from < at+kerf/2 && at-kerf/2 < to
		})
		if i < 0 {
			t.Fatalf("cut %d, %v, crosses none of %v", n+1, cut, boards)
		}
		board := boards[i]
		boards = slices.Delete(boards, i, i+1)
		from, to := axis.Span(board)
		for _, side := range [][2]float64{{from, at - kerf/2}, {at + kerf/2, to}} {
			if side[1] > side[0] {
				boards = append(boards, axis.With(board, side[0], side[1]))
			}
		}
	}
	return boards
}

// scatter draws a layout as a hand might leave it, with uneven gaps everywhere.
func scatter(t *rapid.T, rules model.Rules, room geom.Box, axis Axis, stage, last int) []geom.Box {
	if stage > last {
		if from, to := axis.Span(room); rules.Guillotine.Trimming && to-from > 4 {
			room = axis.With(room, from+float64(rapid.IntRange(0, 2).Draw(t, "lead")), to-float64(rapid.IntRange(0, 2).Draw(t, "tail")))
		}
		return []geom.Box{room}
	}
	strips := 2
	if stage > 0 {
		strips = rapid.IntRange(1, 3).Draw(t, "strips")
	}
	var boxes []geom.Box
	for at, end := axis.Span(room); strips > 0; strips-- {
		at += float64(rapid.SampledFrom([]int{0, 0, 1, 7}).Draw(t, "gap"))
		if end-at < 1 {
			break
		}
		size := math.Ceil((end - at) * float64(rapid.IntRange(2, 4).Draw(t, "share")) / float64(4*strips))
		boxes = append(boxes, scatter(t, rules, axis.With(room, at, at+size), axis.Other(), stage+1, last)...)
		at += size + rules.Spacing
	}
	return boxes
}

func TestReplayFreesExactlyThePlannedPieces(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rule := model.Guillotine{
			Stages:   rapid.SampledFrom([]int{0, 2, 3}).Draw(t, "stages"),
			Trimming: rapid.Bool().Draw(t, "trimming"),
			HeadCut:  rapid.Bool().Draw(t, "head"),
			FirstCut: rapid.SampledFrom([]model.Direction{model.Horizontal, model.Vertical, model.AnyDirection}).Draw(t, "first"),
		}
		rules := model.Rules{Guillotine: &rule, Spacing: float64(rapid.IntRange(0, 4).Draw(t, "kerf")), Margin: float64(rapid.IntRange(0, 5).Draw(t, "margin"))}
		axis, stage, last := rapid.SampledFrom(FirstAxes(rule)).Draw(t, "axis"), 1, rule.Stages
		if rule.HeadCut {
			axis, stage = axis.Other(), 0
		}
		if last == 0 {
			last = 5
		}
		sheet := box(0, 0, 900, 600)
		boxes := scatter(t, rules, sheet.Grow(-rules.Margin), axis, stage, last)
		if len(boxes) == 0 {
			return
		}
		cuts := Sequence(jobOf(rules, sheet, boxes))
		freed := replay(t, sheet, cuts, rules.Spacing)
		for _, piece := range boxes {
			if !slices.Contains(freed, piece) {
				t.Fatalf("%v was not freed by %v", piece, cuts)
			}
		}
		for _, cut := range cuts {
			if late := cut.Stage - rule.Stages; rule.Stages > 0 && late > 0 && (late > 1 || !cut.Trim || !rule.Trimming) {
				t.Fatalf("%+v is past the last stage", cut)
			}
		}
	})
}

func TestSequenceRefusesWhatTheRuleCannotCut(t *testing.T) {
	pinwheel := []geom.Box{box(0, 0, 2, 1), box(2, 0, 1, 2), box(1, 2, 2, 1), box(0, 1, 1, 2)}
	uneven := []geom.Box{box(0, 0, 1, 2), box(1, 0, 1, 1)}
	stacked := []geom.Box{box(0, 0, 1, 2), box(1, 0, 1, 1), box(1, 1, 1, 1)}
	for name, c := range map[string]struct {
		boxes []geom.Box
		rule  model.Guillotine
		can   bool
	}{
		"pinwheel":              {pinwheel, model.Guillotine{Trimming: true}, false},
		"uneven shelf":          {uneven, model.Guillotine{Stages: 2, FirstCut: model.Horizontal}, false},
		"uneven shelf, trimmed": {uneven, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, true},
		"stack in two stages":   {stacked, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, Trimming: true}, false},
		"stack after a head":    {stacked, model.Guillotine{Stages: 2, FirstCut: model.Horizontal, HeadCut: true}, true},
		"stack, either way":     {stacked, model.Guillotine{Stages: 2, FirstCut: model.AnyDirection}, true},
	} {
		if cuts := Sequence(jobOf(model.Rules{Guillotine: &c.rule}, box(0, 0, 3, 3), c.boxes)); (cuts != nil) != c.can {
			t.Errorf("%s: got %v", name, cuts)
		}
	}
}

func TestEdgeTrimsAreMarkedAndCutsFollowTheKerf(t *testing.T) {
	rules := model.Rules{Spacing: 4, Margin: 10, Guillotine: &model.Guillotine{Stages: 2, FirstCut: model.Horizontal}}
	got := Sequence(jobOf(rules, box(0, 0, 100, 100), []geom.Box{box(10, 10, 80, 30)}))
	want := []model.Cut{
		{Stage: 1, Trim: true, From: geom.Point{Y: 8}, To: geom.Point{X: 100, Y: 8}},
		{Stage: 1, From: geom.Point{Y: 42}, To: geom.Point{X: 100, Y: 42}},
		{Stage: 2, Trim: true, From: geom.Point{X: 8, Y: 10}, To: geom.Point{X: 8, Y: 40}},
		{Stage: 2, Trim: true, From: geom.Point{X: 92, Y: 10}, To: geom.Point{X: 92, Y: 40}},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBoxesCloserThanAKerfAreStillCut(t *testing.T) {
	rules := model.Rules{Spacing: 4, Guillotine: &model.Guillotine{Trimming: true, FirstCut: model.Horizontal}}
	cuts := Sequence(jobOf(rules, box(0, 0, 23, 23), []geom.Box{box(0, 0, 10, 10), box(13, 13, 10, 10)}))
	if len(cuts) != 3 || cuts[0].From.Y != 11.5 {
		t.Errorf("got %v, want three cuts, the first in the middle of the gap", cuts)
	}
}
