package drawing

import (
	"math"

	"nestwright/engine/geom"
)

// fitArcs follows an odd number of samples with as few lines and arcs as stay
// near them, and gives each one's end and bulge to emit.
func fitArcs(samples []geom.Point, tolerance float64, emit func(to geom.Point, bulge float64)) {
	box := geom.Polygon(samples).Bounds()
	size := box.Max.Sub(box.Min).Length()
	// The upper share keeps small curves' areas whatever the unit, and still
	// lets the usual Bézier quarter circle be one arc. The lower one guards
	// against a wrong unit.
	tolerance = max(min(tolerance, 3e-4*size), 1e-6*size)
	for len(samples) > 2 {
		// A line must be truly straight, or it would eat into the next curve.
		reach := farthest(len(samples)-1, func(end int) bool { return follows(samples[:end+1], 0, tolerance/100) })
		bulge := 0.0
		if reach < min(4, len(samples)-1) {
			reach = max(2, farthest(len(samples)-1, func(end int) bool {
				through := bulgeThrough(samples[:end+1])
				return math.Abs(through) <= 1.01 && follows(samples[:end+1], through, tolerance)
			}))
			if bulge = bulgeThrough(samples[:reach+1]); !(math.Abs(bulge) <= 1.01) { // a cusp
				emit(samples[1], 0)
				bulge = 0
			}
		}
		emit(samples[reach], bulge)
		samples = samples[reach:]
	}
}

// farthest returns a large even end, up to last, that fits, or 0.
func farthest(last int, fits func(end int) bool) int {
	good, bad := 0, last+2
	for end := 2; good < last; end = min(2*end, last) {
		if !fits(end) {
			bad = end
			break
		}
		good = end
	}
	for bad-good > 2 {
		if middle := (good + bad) / 4 * 2; fits(middle) {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

// bulgeThrough describes the arc through the first, middle and last samples.
func bulgeThrough(samples []geom.Point) float64 {
	middle := samples[len(samples)/2]
	in, out := middle.Sub(samples[0]), samples[len(samples)-1].Sub(middle)
	return math.Tan(math.Atan2(in.Cross(out), in.Dot(out)) / 2)
}

func follows(samples []geom.Point, bulge, tolerance float64) bool {
	from, to := samples[0], samples[len(samples)-1]
	arc, curved := geom.Vertex{Point: from, Bulge: bulge}.ArcTo(to)
	chord := to.Sub(from)
	for _, p := range samples {
		if curved {
			wrongSide := math.Copysign(1, bulge)*chord.Cross(p.Sub(from)) > tolerance*chord.Length()
			if wrongSide || math.Abs(p.Sub(arc.Centre).Length()-arc.Radius) > tolerance {
				return false
			}
		} else if p.Sub(p.NearestOn(from, to)).Length() > tolerance {
			return false
		}
	}
	return true
}
