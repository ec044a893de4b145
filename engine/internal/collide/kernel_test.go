package collide

import (
	"math"
	"math/rand/v2"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/internal/outline"
)

func bodyOf(ring geom.Polygon, angles ...float64) *Body {
	centre := ring.Bounds().Centre()
	ring = ring.Placed(geom.Pose{X: -centre.X, Y: -centre.Y})
	region := outline.Grow(geom.Shape{Outline: ring.Ring()}, 0, 0)
	body := NewBody(region.Convex(), ring.Ring(), region.Outer)
	if len(angles) == 0 {
		body.Allow([]float64{0, math.Pi / 2}, true)
	} else {
		body.Allow(angles, false)
	}
	return body
}

func box(length, width float64) geom.Polygon { return geom.Rectangle(length, width).Flatten(1) }

// star is a concave polygon of about the given radius.
func star(rng *rand.Rand, radius float64) geom.Polygon {
	ring := make(geom.Polygon, 5+rng.IntN(14))
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(ring)))
		ring[i] = geom.Point{X: cos, Y: sin}.Scale(radius * (0.7 + 0.3*rng.Float64()))
	}
	return ring
}

func randomPair(rng *rand.Rand) (fixed, moving stance, v view) {
	fixed.set(bodyOf(star(rng, 0.2)), 6*rng.Float64())
	moving.set(bodyOf(star(rng, 0.1)), 6*rng.Float64())
	return fixed, moving, view{0.6*rng.Float32() - 0.3, 0.6*rng.Float32() - 0.3, 0.1, 0.05, 2, overlook}
}

func TestKernelsAgreeWithTheirPortableTwins(t *testing.T) {
	rng, overlapping := rand.New(rand.NewPCG(1, 2)), 0
	for range 500 {
		fixed, moving, v := randomPair(rng)
		fast, plain := make([]nofit, len(fixed.parts)*len(moving.parts)), make([]nofit, len(fixed.parts)*len(moving.parts))
		fast, plain = fast[:collect(fast, fixed.parts, moving.parts, &v)], plain[:collectPortable(plain, fixed.parts, moving.parts, &v)]
		if len(fast) != len(plain) {
			t.Fatalf("%d no-fit polygons, and %d from the twin", len(fast), len(plain))
		}
		for i := range fast {
			if fast[i].fixed != plain[i].fixed || fast[i].moving != plain[i].moving || fast[i].box != plain[i].box {
				t.Fatalf("polygon %d is %+v, and %+v from the twin", i, fast[i], plain[i])
			}
		}
		var got, want spot
		f, p := frame{0, 0, 0.12, 0.06, -0.1, -0.05, 0.1, 0.05, 0.1}, &scatters[rng.IntN(len(scatters))]
		probe(fast, p, &f, &got)
		probePortable(plain, p, &f, &want)
		if math.Abs(float64(got.cost-want.cost)) > 1e-5 || got.lane == want.lane && math.Hypot(float64(got.x-want.x), float64(got.y-want.y)) > 1e-6 {
			t.Fatalf("the best spot is %+v, and %+v from the twin", got, want)
		}
		if want.cost > 0 {
			overlapping++
		}
	}
	if overlapping < 50 {
		t.Errorf("only %d cases overlapped", overlapping)
	}
}

func benchmarkKernels(b *testing.B, collect func([]nofit, []part, []part, *view) int, probe func([]nofit, *pattern, *frame, *spot)) {
	fixed, moving, _ := randomPair(rand.New(rand.NewPCG(3, 2)))
	v, f := view{0, 0, 0.3, 0.3, 1, overlook}, frame{0, 0, 0.3, 0.3, -0.3, -0.3, 0.3, 0.3, 0.1}
	field := make([]nofit, len(fixed.parts)*len(moving.parts))
	perPolygon := func(b *testing.B) {
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(field)), "ns/polygon")
	}
	b.Run("collect", func(b *testing.B) {
		for b.Loop() {
			collect(field, fixed.parts, moving.parts, &v)
		}
		perPolygon(b)
	})
	b.Run("probe", func(b *testing.B) {
		var best spot
		collect(field, fixed.parts, moving.parts, &v)
		for k := 0; b.Loop(); k++ {
			probe(field, &scatters[k%len(scatters)], &f, &best)
		}
		perPolygon(b)
	})
}

func BenchmarkKernels(b *testing.B) { benchmarkKernels(b, collect, probe) }

func BenchmarkPortableKernels(b *testing.B) { benchmarkKernels(b, collectPortable, probePortable) }
