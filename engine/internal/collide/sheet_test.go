package collide

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	sf "github.com/peterstace/simplefeatures/geom"

	"nestwright/engine/geom"
)

var unitRoom = Room{Box: geom.Box{Max: geom.Point{X: 1, Y: 1}}, Tolerance: 1e-8}

func newTestSheet(seed uint64) *Sheet {
	s := NewSheet(rand.New(rand.NewPCG(seed, 0)))
	s.Load(unitRoom, nil)
	return s
}

// requireClear judges a sheet by an independent polygon library.
func requireClear(t *testing.T, s *Sheet) {
	t.Helper()
	var parts []sf.Geometry
	area := 0.0
	for _, item := range s.Items() {
		if b := item.Bounds(); b.Union(unitRoom.Box.Grow(1e-7)) != unitRoom.Box.Grow(1e-7) {
			t.Fatalf("item %d is at %v, outside the room", item.Tag, b)
		}
		sin, cos := math.Sincos(item.Angle)
		for _, corners := range item.Body.parts {
			var xy []float64
			for _, c := range append(slices.Clone(corners), corners[0]) {
				p := turned(c.at, sin, cos).Add(item.At)
				xy = append(xy, p.X, p.Y)
			}
			parts = append(parts, sf.NewPolygon([]sf.LineString{sf.NewLineString(sf.NewSequence(xy, sf.DimXY))}).AsGeometry())
			area += parts[len(parts)-1].Area()
		}
	}
	union, err := sf.UnionMany(parts)
	if err != nil || area-union.Area() > 1e-7 {
		t.Fatalf("the items overlap by an area of %g (%v)", area-union.Area(), err)
	}
}

func crowd(s *Sheet, seed uint64, n int) {
	rng := rand.New(rand.NewPCG(seed, 1))
	for i := range n {
		s.Put(Item{Body: bodyOf(star(rng, 0.15)), At: geom.Point{X: 0.5, Y: 0.5}, Tag: int32(i)})
	}
}

func TestSeparateClearsAHeapAndTidyKeepsItClear(t *testing.T) {
	for seed := range uint64(5) {
		s := newTestSheet(seed)
		crowd(s, seed, 12)
		if _, clear := s.Separate(Effort{Patience: 100, Strikes: 3}); !clear {
			t.Fatalf("seed %d: not separated", seed)
		}
		requireClear(t, s)
		if !s.Tidy() {
			t.Fatalf("seed %d: tidying lost the layout", seed)
		}
		requireClear(t, s)
	}
}

func TestOverlapsKeptByMovesEqualAFreshCount(t *testing.T) {
	s := newTestSheet(1)
	crowd(s, 1, 25)
	s.pairs.reset(len(s.pieces))
	s.measureUnsure()
	for range 10 {
		s.moveOverlapping()
	}
	kept := slices.Clone(s.pairs.overlap)
	s.pairs.reset(len(s.pieces))
	s.measureUnsure()
	if sum, _ := s.pairs.total(); sum == 0 {
		t.Fatal("nothing overlaps")
	}
	for k, fresh := range s.pairs.overlap {
		if math.Abs(float64(fresh-kept[k])) > 1e-4 {
			t.Fatalf("pair %d: kept %g, fresh %g", k, kept[k], fresh)
		}
	}
}

func TestRelaxFindsAnExactFitWithFreeTurns(t *testing.T) {
	s := newTestSheet(1)
	left := geom.Polygon{{}, {X: 0.7}, {X: 0.3, Y: 0.5}, {Y: 0.5}}
	s.Put(Item{Body: bodyOf(left), At: geom.Point{X: 0.36, Y: 0.26}, Angle: 0.01})
	s.Put(Item{Body: bodyOf(left), At: geom.Point{X: 0.63, Y: 0.27}, Angle: math.Pi - 0.02})
	s.Put(Item{Body: bodyOf(box(1, 0.5)), At: geom.Point{X: 0.5, Y: 0.74}})
	if !s.Confine() || !s.Relax() {
		t.Fatal("the three pieces fill the room, but no fit was found")
	}
	requireClear(t, s)
}

func TestPinnedItemsNeverMove(t *testing.T) {
	s := newTestSheet(2)
	pin := Item{Body: bodyOf(box(0.4, 0.4)), At: geom.Point{X: 0.5, Y: 0.5}, Angle: 0.3, Pinned: true}
	s.Put(pin)
	crowd(s, 2, 6)
	if _, clear := s.Separate(Effort{Patience: 100, Strikes: 3}); !clear || !s.Tidy() || s.Items()[0] != pin {
		t.Fatalf("clear: %v, pin: %+v", clear, s.Items()[0])
	}
	requireClear(t, s)
}

func TestDropFillsARoomExactlyAndThenRefuses(t *testing.T) {
	s, tile, frontier := newTestSheet(1), bodyOf(box(0.2, 0.125), 0), &Frontier{}
	placed := 0
	for s.Drop(tile, 0, frontier) {
		placed++
	}
	if placed != 40 {
		t.Errorf("placed %d of 40", placed)
	}
	requireClear(t, s)
}

func TestExtentFollowsArcs(t *testing.T) {
	ring := geom.Ring{{Point: geom.Point{X: 1}, Bulge: 1}, {Point: geom.Point{X: -1}}}
	for degrees := 0.0; degrees < 360; degrees += 17 {
		got, want := NewBody(nil, ring).Extent(degrees*math.Pi/180), ring.Placed(geom.Pose{Rotation: degrees}).Bounds()
		if got.Min.Sub(want.Min).Length()+got.Max.Sub(want.Max).Length() > 1e-12 {
			t.Errorf("at %g degrees: %v, not %v", degrees, got, want)
		}
	}
}

func BenchmarkSeparate(b *testing.B) {
	s := newTestSheet(1)
	crowd(s, 1, 12)
	heap := s.Items()
	for b.Loop() {
		s.Load(unitRoom, nil)
		for _, item := range heap {
			s.Put(item)
		}
		s.Separate(Effort{Patience: 100, Strikes: 3})
	}
}
