package collide

import (
	"math"
	"math/rand/v2"
	"slices"

	"nestwright/engine/geom"
)

// field holds the no-fit polygons that a moving stance meets in a window of
// positions. Its coordinates are about the window's centre.
type field struct {
	nofits []nofit
	centre geom.Point
	view   view
	frame  frame
}

// open empties the field and sets its window.
func (f *field) open(window geom.Box, knee float64) {
	f.nofits, f.centre = f.nofits[:0], window.Centre()
	x, y := float32(window.Length()/2), float32(window.Width()/2)
	f.view = view{halfLength: x, halfWidth: y, overlook: overlook}
	f.frame = frame{minX: -x, minY: -y, maxX: x, maxY: y, knee: float32(knee)}
}

// add brings in one fixed piece and returns the work that took.
func (f *field) add(fixed *piece, moving []part, weight float32) int64 {
	had, pairs := len(f.nofits), len(fixed.parts)*len(moving)
	f.nofits = slices.Grow(f.nofits, pairs)
	f.view.x, f.view.y, f.view.weight = float32(fixed.at.X-f.centre.X), float32(fixed.at.Y-f.centre.Y), weight
	added := collect(f.nofits[had:had+pairs], fixed.parts, moving, &f.view)
	f.nofits = f.nofits[:had+added]
	return int64(workCollect + pairs + workNofit*added)
}

func (f *field) point(s spot) geom.Point {
	return f.centre.Add(geom.Point{X: float64(s.x), Y: float64(s.y)})
}

// survey fills the field for piece i, or a newcomer, in the trial stance.
func (s *Sheet) survey(i int, window geom.Box) {
	s.field.open(window, kneeShare*s.trial.body.radius)
	reach := geom.Box{Min: window.Min.Add(s.trial.box.Min), Max: window.Max.Add(s.trial.box.Max)}
	weights := s.pairs.weightsOf(i)
	for j := range s.boxes {
		if j != i && s.boxes[j].Meets(reach) {
			weight := float32(1)
			if j < len(weights) {
				weight = weights[j]
			}
			s.Work += s.field.add(&s.pieces[j], s.trial.parts, weight)
		}
	}
	s.Work += int64(2*len(s.boxes)) + 30
}

func (s *Sheet) probe(p *pattern, x, y, scaleX, scaleY float32) (best spot) {
	f := &s.field
	f.frame.x, f.frame.y, f.frame.scaleX, f.frame.scaleY = x, y, scaleX, scaleY
	probe(f.nofits, p, &f.frame, &best)
	s.Work += int64(workProbe + workNofit*len(f.nofits))
	return best
}

// scatter returns the best of some batches spread over the window. They reach
// past it and are clamped, since the best places are often along its sides.
func (s *Sheet) scatter(batches int) spot {
	const overshoot = 1.25
	best, first := spot{cost: math.MaxFloat32}, s.rng.IntN(len(scatters))
	for k := 0; k < batches && best.cost > 0; k++ {
		found := s.probe(&scatters[(first+k)%len(scatters)], 0, 0, overshoot*s.field.view.halfLength, overshoot*s.field.view.halfWidth)
		if found.cost < best.cost {
			best = found
		}
	}
	return best
}

// descend walks downhill with a step that shrinks when no direction pays.
func (s *Sheet) descend(from spot, step float32, probes int) (spot, float32) {
	first := s.rng.IntN(len(compasses))
	for k := 0; k < probes && from.cost > 0; k++ {
		found := s.probe(&compasses[(first+k)%len(compasses)], from.x, from.y, step, step)
		switch {
		case found.cost >= from.cost:
			step /= 4
		case found.lane >= batch/2:
			from, step = found, step/2
		default:
			from = found
		}
	}
	return from, step
}

// scatters are jittered grids. compasses are two rings of directions: the outer
// keeps the four axes, and all others vary so that no slanted edge traps a descent.
var scatters, compasses = makePatterns()

func makePatterns() (scatters, compasses [256]pattern) {
	rng := rand.New(rand.NewPCG(1, 1))
	for k := range scatters {
		for lane := range batch {
			scatters[k].x[lane] = (float32(lane/4)+rng.Float32())/2 - 1
			scatters[k].y[lane] = (float32(lane%4)+rng.Float32())/2 - 1
			eighths, radius := float64(lane), 1.0
			if lane%2 == 1 || lane >= batch/2 {
				eighths += rng.Float64() - 0.5
			}
			if lane >= batch/2 {
				radius = 0.4
			}
			sin, cos := math.Sincos(eighths * math.Pi / 4)
			compasses[k].x[lane], compasses[k].y[lane] = float32(radius*cos), float32(radius*sin)
		}
	}
	return scatters, compasses
}
