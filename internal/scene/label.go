package scene

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/internal/typeset"
)

// Label is a piece's text and the room that it has.
type Label struct {
	Text string
	// At is the middle of the text. It is on the piece's material, also when
	// the piece is concave or has holes.
	At   geom.Point
	room *room
	pose geom.Pose
}

// room is where a shape has most space for text, in its own coordinates.
type room struct {
	flat   Flat
	centre geom.Point
	// along is the direction, in degrees, in which to turn text that is too
	// long to lie level.
	along float64
}

func (r *room) label(text string, at geom.Pose) Label {
	return Label{Text: text, At: at.Apply(r.centre), room: r, pose: at}
}

// Fit returns the largest size of type, up to most, at which the text stays on
// the piece, and the angle in degrees at which to set it. Sizes are lengths in
// the job's units. Text lies level unless turning it makes it clearly larger.
func (l Label) Fit(most float64) (size, angle float64) {
	const padding, worthTurning = 0.5, 1.3
	return l.FitBox(typeset.Set(l.Text, false).Width+padding, 1.1, most, worthTurning)
}

// FitBox is Fit for a block of text whose length and height are given in ems.
// It is turned when that makes it larger by the factor gain.
func (l Label) FitBox(length, height, most, gain float64) (size, angle float64) {
	// The pose takes the own direction d to Rotation + d, or Rotation − d when mirrored.
	sense := 1.0
	if l.pose.Mirror {
		sense = -1
	}
	fit := func(own float64) float64 {
		return min(most, l.room.flat.boxHeight(l.room.centre, unit(own), length/height)/height)
	}
	size = fit(-sense * l.pose.Rotation)
	if size*gain < most {
		if turned := fit(l.room.along); turned > size*gain {
			return turned, upright(l.pose.Rotation + sense*l.room.along)
		}
	}
	return size, 0
}

func unit(degrees float64) geom.Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return geom.Point{X: cos, Y: sin}
}

func degrees(direction geom.Point) float64 {
	return math.Atan2(direction.Y, direction.X) * 180 / math.Pi
}

// upright turns an angle by half turns until text reads from the left or from below.
func upright(angle float64) float64 {
	const nearVertical = 1e-6
	return angle - 180*math.Ceil((angle-90-nearVertical)/180)
}

// findRoom tries the middle of each stretch of material on a few scan lines.
// Such points are inside by construction, however thin the shape is.
func findRoom(shape geom.Shape) *room {
	const lines = 15 // odd, so that one passes through the middle
	box := shape.Bounds()
	r := &room{flat: Flatten(shape), centre: box.Centre()}
	if len(shape.Outline) == 0 {
		return r
	}
	middle, diagonal, best := box.Centre(), box.Max.Sub(box.Min).Length(), 0.0
	var crossings []float64
	for _, across := range [2]geom.Point{{X: 1}, {Y: 1}} {
		along := geom.Point{X: across.Y, Y: across.X}
		for line := range lines {
			level := box.Min.Dot(across) + (float64(line)+0.5)/lines*box.Max.Sub(box.Min).Dot(across)
			crossings = crossings[:0]
			for a, b := range r.flat.Edges() {
				if from, to := a.Dot(across)-level, b.Dot(across)-level; (from > 0) != (to > 0) {
					crossings = append(crossings, a.Dot(along)+b.Sub(a).Dot(along)*from/(from-to))
				}
			}
			slices.Sort(crossings)
			for i := 0; i+1 < len(crossings); i += 2 {
				point := across.Scale(level).Add(along.Scale((crossings[i] + crossings[i+1]) / 2))
				// The pull to the middle settles ties along a strip of even width.
				pull := 1 - point.Sub(middle).Length()/diagonal/2
				if (crossings[i+1]-crossings[i])/2*pull <= best {
					continue
				}
				if score := r.flat.clearance(point) * pull; score > best {
					best, r.centre = score, point
				}
			}
		}
	}
	r.along = r.bestDirection()
	return r
}

// bestDirection picks, of the axes and the longest edge, the one with most
// room for a label of a usual length.
func (r *room) bestDirection() float64 {
	const usualRatio = 4
	var longest geom.Point
	for a, b := range r.flat[:1].Edges() {
		if edge := b.Sub(a); edge.Dot(edge) > longest.Dot(longest) {
			longest = edge
		}
	}
	best, most := 0.0, 0.0
	for _, angle := range [3]float64{degrees(longest), 0, 90} {
		if height := r.flat.boxHeight(r.centre, unit(angle), usualRatio); height > most {
			best, most = angle, height
		}
	}
	return best
}
