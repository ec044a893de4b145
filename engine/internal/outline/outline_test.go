package outline

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// star is a random spiky shape, with arcs and a hole at times.
func star(rng *rand.Rand) geom.Shape {
	var shape geom.Shape
	n := 5 + rng.IntN(40)
	for i := range n {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + rng.Float64()/2) / float64(n))
		v := geom.Vertex{Point: geom.Point{X: cos, Y: sin}.Scale(50 + 50*rng.Float64())}
		if n < 10 && rng.IntN(2) == 0 {
			v.Bulge = rng.Float64()*0.2 - 0.1
		}
		shape.Outline = append(shape.Outline, v)
	}
	if rng.IntN(2) == 0 {
		shape.Holes = []geom.Ring{geom.Circle(geom.Point{}, 20)}
	}
	return shape
}

func covered(parts []geom.Polygon, p geom.Point) bool {
	return slices.ContainsFunc(parts, func(part geom.Polygon) bool { return part.Contains(p) })
}

func TestGrownPartsAreConvexAndCoverAllWithinReach(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 0))
		shape, by, slack := star(rng), 0.01+6*rng.Float64(), float64(rng.IntN(3))
		region := Grow(shape, by, slack)
		parts, area := region.Convex(), 0.0
		for _, part := range parts {
			area += part.Area()
			if math.Abs(Hull(part).Area()-part.Area()) > 1e-6 {
				t.Fatalf("seed %d: part %v is not convex", seed, part)
			}
		}
		if math.Abs(area-region.Area()) > 1e-6 {
			t.Fatalf("seed %d: parts have area %g, the region %g", seed, area, region.Area())
		}
		length := 0.0
		for _, ring := range append(shape.Holes, shape.Outline) {
			points := ring.Flatten(0.05)
			length += perimeter(points)
			for _, p := range points {
				sin, cos := math.Sincos(rng.Float64() * 2 * math.Pi)
				if q := p.Add(geom.Point{X: cos, Y: sin}.Scale(0.999 * by)); !covered(parts, q) {
					t.Fatalf("seed %d: %v is within %g of the shape but not covered", seed, q, by)
				}
			}
		}
		if reach := by + slack + 0.1; area > shape.Area()+1.5*length*reach {
			t.Errorf("seed %d: area grew from %g to %g for a reach of %g", seed, shape.Area(), area, reach)
		}
	}
}

func TestRectangleGrowsExactly(t *testing.T) {
	region := Grow(geom.Shape{Outline: geom.Rectangle(100, 40)}, 3, 1)
	if len(region.Outer) != 4 || math.Abs(region.Area()-106*46) > 1e-9 {
		t.Errorf("got %v", region.Outer)
	}
}

func TestNarrowSlotIsFilledAndWideOneKept(t *testing.T) {
	comb := geom.Polygon{{X: 0, Y: 0}, {X: 100, Y: 0}, {X: 100, Y: 50}, {X: 90, Y: 50}, {X: 90, Y: 10}, {X: 50, Y: 10},
		{X: 50, Y: 50}, {X: 25, Y: 50}, {X: 25, Y: 10}, {X: 20, Y: 10}, {X: 20, Y: 50}, {X: 0, Y: 50}}
	parts := Coarsen(geom.Shape{Outline: comb.Ring()}, 1, Detail{Mouth: 10, Room: 500}).Convex()
	if !covered(parts, geom.Point{X: 22.5, Y: 30}) || covered(parts, geom.Point{X: 70, Y: 30}) || len(parts) != 3 {
		t.Errorf("got %v", parts)
	}
}

func TestStockBlocksMissingCornerAndDefect(t *testing.T) {
	sheet := geom.Shape{
		Outline: geom.Polygon{{X: 0, Y: 0}, {X: 100, Y: 0}, {X: 100, Y: 50}, {X: 50, Y: 50}, {X: 50, Y: 100}, {X: 0, Y: 100}}.Ring(),
		Holes:   []geom.Ring{geom.Circle(geom.Point{X: 25, Y: 25}, 5)},
	}
	usable, blocked := Stock(sheet, model.Rules{Margin: 5, Spacing: 4}, 0.1)
	if usable != sheet.Bounds().Grow(-5) {
		t.Errorf("usable is %v", usable)
	}
	for p, want := range map[geom.Point]bool{{X: 75, Y: 75}: true, {X: 47.1, Y: 80}: true, {X: 46.9, Y: 80}: false,
		{X: 32.9, Y: 25}: true, {X: 34, Y: 25}: false, {X: 1, Y: 70}: false} {
		if covered(blocked, p) != want {
			t.Errorf("%v: blocked should be %v", p, want)
		}
	}
}
