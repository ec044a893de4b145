// Package jigsaw finds sets of polygons that fill a rectangle without waste. It
// fills the free region corner by corner, taking first the choices that the
// most coincidences of angle and length speak for.
package jigsaw

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"nestwright/engine/geom"
)

// Tile is a shape that may be laid. Several tiles may draw on one Kind's
// copies, as a piece and its mirror image do.
type Tile struct {
	Kind int
	// Rim runs anticlockwise, and Parts are convex and cover it.
	Rim   geom.Polygon
	Parts []geom.Polygon
	// Angles lists the allowed turns in radians; nil allows any.
	Angles []float64
}

// Laid is a tile turned about its origin and then moved.
type Laid struct {
	Tile  int
	Angle float64
	At    geom.Point
}

// The two edges of a corner: the one that leaves it anticlockwise, and the other.
const leaving, arriving = 0, 1

// arm is one edge of a corner, seen from that corner.
type arm struct {
	heading, length float64
	// beyond is the inner angle at its far end.
	beyond float64
}

// corner is a convex corner of a tile or of the free region.
type corner struct {
	at    geom.Point
	angle float64
	arms  [2]arm
}

// peg is a tile's corner, at one allowed turn if turns are listed.
type peg struct {
	corner
	tile, kind int32
	turn       float64
	// key is what the list that holds it is sorted by.
	key float64
}

type pegs []peg

func (p pegs) between(least, most float64) pegs {
	from := sort.Search(len(p), func(i int) bool { return p[i].key >= least })
	return p[from : from+sort.Search(len(p)-from, func(i int) bool { return p[from+i].key > most })]
}

// Set is tiles indexed by their corners. It is read-only.
type Set struct {
	tiles     []Tile
	tolerance float64
	// Tiles with listed turns are found by an arm's heading. Free ones could
	// take any heading, so they are found by their angle or an arm's length.
	byHeading, byLength [2]pegs
	byAngle             pegs
	// shortest and sharpest bound what any tile can fill.
	shortest, sharpest float64
}

// NewSet indexes tiles. Lengths within tolerance count as equal.
func NewSet(tiles []Tile, tolerance float64) *Set {
	s := &Set{tiles: tiles, tolerance: tolerance, shortest: math.Inf(1), sharpest: math.Pi}
	for t, tile := range tiles {
		for v := range tile.Rim {
			c := cornerOf(tile.Rim, v)
			s.shortest, s.sharpest = min(s.shortest, c.arms[leaving].length), min(s.sharpest, c.angle)
			if c.angle < math.Pi {
				s.index(peg{corner: c, tile: int32(t), kind: int32(tile.Kind)}, tile.Angles)
			}
		}
	}
	for _, list := range []pegs{s.byHeading[0], s.byHeading[1], s.byLength[0], s.byLength[1], s.byAngle} {
		slices.SortStableFunc(list, func(a, b peg) int { return cmp.Compare(a.key, b.key) })
	}
	return s
}

func (s *Set) index(p peg, turns []float64) {
	if turns == nil {
		p.key = p.angle
		s.byAngle = append(s.byAngle, p)
	}
	for side, arm := range p.arms {
		if turns == nil {
			p.key = arm.length
			s.byLength[side] = append(s.byLength[side], p)
		}
		for _, p.turn = range turns {
			p.key = wrap(arm.heading + p.turn)
			s.byHeading[side] = append(s.byHeading[side], p)
		}
	}
}

// wrap brings a heading into one turn whose seam lies at no likely angle.
func wrap(heading float64) float64 {
	const seam = 0.1234567
	return heading - 2*math.Pi*math.Floor((heading-seam)/(2*math.Pi))
}

func heading(v geom.Point) float64 { return math.Atan2(v.Y, v.X) }

// opening is the anticlockwise angle from one heading to another.
func opening(from, to float64) float64 {
	return to - from - 2*math.Pi*math.Floor((to-from)/(2*math.Pi))
}

func cornerOf(rim geom.Polygon, v int) corner {
	n := len(rim)
	edge := func(from, to int) geom.Point { return rim[(to+2*n)%n].Sub(rim[(from+2*n)%n]) }
	angle := func(i int) float64 { return opening(heading(edge(i, i+1)), heading(edge(i, i-1))) }
	out, in := edge(v, v+1), edge(v, v-1)
	return corner{rim[v], angle(v), [2]arm{{heading(out), out.Length(), angle(v + 1)}, {heading(in), in.Length(), angle(v - 1)}}}
}
