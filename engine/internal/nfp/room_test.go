package nfp

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
)

func TestRoomAgreesWithClipping(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// An awkward scale puts rounding into every exact fit.
		scale := rapid.Float64Range(0.1, 10).Draw(t, "scale")
		scaled := func(parts []geom.Polygon) *Shape {
			var out []geom.Polygon
			for _, part := range parts {
				out = append(out, part.Ring().Scaled(scale).Flatten(1))
			}
			return NewShape(out)
		}
		moving := tiles(t, "moving", rapid.IntRange(1, 2).Draw(t, "size"))
		usable := geom.Box{Max: pt(5, float64(rapid.IntRange(2, 4).Draw(t, "width")))}
		inner, _ := Inner(usable, NewShape(moving).Box, tolerance)
		var room Room
		room.Reset(geom.Box{Min: inner.Min.Scale(scale), Max: inner.Max.Scale(scale)}, tolerance)
		var all []geom.Polygon
		for range rapid.IntRange(1, 5).Draw(t, "obstacles") {
			parts := tiles(t, "obstacle", 2)
			at := pt(float64(rapid.IntRange(-1, 4).Draw(t, "x")), float64(rapid.IntRange(-1, 3).Draw(t, "y")))
			room.Subtract(New(scaled(parts), scaled(moving), tolerance), at.Scale(scale))
			all = append(all, placed(parts, geom.Pose{X: at.X, Y: at.Y})...)
		}
		free := func(p geom.Point) bool {
			return inner.Grow(1e-7).Meets(geom.Box{Min: p, Max: p}) && !overlaps(all, moving, p)
		}
		boundary := slices.Concat(room.Walls, room.Contacts)
		for _, p := range AppendCorners(nil, boundary, tolerance) {
			if !free(p.Scale(1 / scale)) {
				t.Fatalf("the corner %v is not free", p.Scale(1/scale))
			}
		}
		for _, p := range grid(-0.5, 4.5) {
			want := free(p)
			if got := room.Contains(p.Scale(scale)); got != want {
				t.Fatalf("at %v: Contains is %v, clipping says %v", p, got, want)
			}
			hemmed := want && slices.ContainsFunc(nudges, func(d geom.Point) bool {
				return !room.Contains(p.Add(d.Scale(0.01)).Scale(scale))
			})
			if got := onAny(boundary, p.Scale(scale)); got != hemmed {
				t.Fatalf("at %v: on the boundary is %v, touching is %v", p, got, hemmed)
			}
		}
	})
}

func TestInnerFitOfAnIrregularSheetWithADefect(t *testing.T) {
	//  ┌─────────╲
	//  │ ▪ │piece│ ╲     the only place is between the defect and the slope
	//  └─────────────╲
	lacks := NewShape([]geom.Polygon{{pt(6, 0), pt(6, 2), pt(4, 2)}, rectangle(1, 0.5, 2, 1)})
	for length, want := range map[float64][]geom.Point{2: {pt(2, 0)}, 2.001: nil} {
		piece := NewShape([]geom.Polygon{rectangle(0, 0, length, 2)})
		inner, ok := Inner(geom.Box{Max: pt(6, 2)}, piece.Box, tolerance)
		if !ok {
			t.Fatal("a piece as wide as the sheet must fit its box")
		}
		var room Room
		room.Reset(inner, tolerance)
		room.Subtract(New(lacks, piece, tolerance), geom.Point{})
		got := AppendCorners(nil, slices.Concat(room.Walls, room.Contacts), tolerance)
		if !slices.EqualFunc(got, want, func(p, q geom.Point) bool { return p.Sub(q).Length() < tolerance }) {
			t.Errorf("length %g fits at %v, want %v", length, got, want)
		}
	}
}

func TestInnerRefusesWhatIsTooWide(t *testing.T) {
	usable := geom.Box{Max: pt(10, 2)}
	if box, ok := Inner(usable, geom.Box{Max: pt(3, 2+tolerance/2)}, tolerance); !ok || box.Width() != 0 {
		t.Errorf("within tolerance: got %v, %v, want a line", box, ok)
	}
	if _, ok := Inner(usable, geom.Box{Max: pt(3, 2.001)}, tolerance); ok {
		t.Error("a piece wider than the sheet fits")
	}
}
