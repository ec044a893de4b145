// Package collide moves the pieces of one sheet until none overlap.
//
// Pieces are unions of convex parts, and overlap is the depth by which two
// parts penetrate. Searches for a better pose run in float32 on no-fit
// polygons made on the spot; a float64 contact solver then closes the last
// gaps and alone decides that a sheet is clear. Lengths should be near 1.
package collide

import (
	"math"
	"slices"

	"nestwright/engine/geom"
)

// Body is a rigid shape about its own middle. It is read-only once in use.
type Body struct {
	// Angles lists the allowed turns in radians. With Free set any turn is
	// allowed, and these are merely known to be useful.
	Angles []float64
	Free   bool
	// LeftEdge holds the body against the room's left side.
	LeftEdge bool
	// Twin is the mirrored body, if it may be flipped.
	Twin *Body

	parts  [][]corner
	sizes  []float32
	rim    rim
	radius float64
	// largest is the part that decides most about where the body can go.
	largest int
	sides   []side
	stances []stance
}

// corner is a vertex of a convex part, and the outward normal of the edge that leaves it.
type corner struct{ at, normal geom.Point }

// side is an edge that may be laid along another. reach sums the weights so far.
type side struct{ direction, reach float64 }

// NewBody makes a body of convex anticlockwise parts. exact is what must stay
// inside a room, and outlines hold the edges worth laying along others.
func NewBody(parts []geom.Polygon, exact geom.Ring, outlines ...geom.Polygon) *Body {
	b := &Body{rim: rimOf(exact)}
	for _, part := range parts {
		b.addPart(part)
	}
	reach := 0.0
	for _, ring := range outlines {
		for i, p := range ring {
			edge := ring[(i+1)%len(ring)].Sub(p)
			reach += math.Pow(edge.Length(), sideBias)
			b.sides = append(b.sides, side{math.Atan2(edge.Y, edge.X), reach})
		}
	}
	return b
}

// addPart halves a part along its shortest middle chord until it fits the lanes.
func (b *Body) addPart(part geom.Polygon) {
	n := len(part)
	if n > lanes {
		chord := func(i int) float64 { return part[i].Sub(part[(i+n/2)%n]).Length() }
		from := 0
		for i := range part {
			if chord(i) < chord(from) {
				from = i
			}
		}
		ring := slices.Concat(part[from:], part[:from+1])
		b.addPart(ring[:n/2+1])
		b.addPart(ring[n/2:])
		return
	}
	corners := make([]corner, n)
	for i, p := range part {
		edge := part[(i+1)%n].Sub(p)
		corners[i] = corner{p, geom.Point{X: edge.Y, Y: -edge.X}.Scale(1 / edge.Length())}
		b.radius = max(b.radius, p.Length())
	}
	b.parts, b.sizes = append(b.parts, corners), append(b.sizes, float32(math.Pow(math.Abs(part.Area()), sizePower)))
	if last := len(b.sizes) - 1; b.sizes[last] > b.sizes[b.largest] {
		b.largest = last
	}
}

// Allow sets the turns that the body may take.
func (b *Body) Allow(angles []float64, free bool) {
	b.Angles, b.Free, b.stances = angles, free, nil
	if free || len(angles) > cachedStances {
		return
	}
	b.stances = make([]stance, len(angles))
	for i, angle := range angles {
		b.stances[i].compute(b, angle)
	}
}

// Radius is the distance from the middle to the farthest vertex.
func (b *Body) Radius() float64 { return b.radius }

func turned(p geom.Point, sin, cos float64) geom.Point {
	return geom.Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos}
}
