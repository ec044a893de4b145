package jostle

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/placing"
)

const (
	// Turns are in degrees. A larger one is left to the other quarter turns.
	leastTurn, greatestTurn = 1e-6, 90 - 1e-6
	// tuningReach is how far, as a share of its size, a piece may move from
	// its place once it is turned.
	tuningReach = 0.5
)

// tune is the paper's angle tuning. Where the best place touches a neighbour or
// the sheet's edge, the piece is turned either way until an edge of its own
// lies along the other, and weighed again near that place.
//
//	   ╲ piece ╱
//	  φ ╲     ╱ θ
//	─────╲───╱──────
func (p *placer) tune() {
	start := p.best.Placed
	p.turns = p.turns[:0]
	p.turnsAtWalls(start)
	for other := range p.bin.Obstacles {
		if other.Reach(start.Form).Grow(p.Near()).Meets(geom.Box{Min: start.At, Max: start.At}) {
			for _, ring := range other.Rings {
				p.turnsAtRing(start.Rings[0], ring, other.At.Sub(start.At))
			}
		}
	}
	centre, reach := start.Box().Centre(), tuningReach*max(start.Bounds.Length(), start.Bounds.Width())
	for _, turn := range p.turns {
		if p.run.Cancelled() {
			return
		}
		form := start.Turned(turn)
		inner, ok := p.Inner(&p.bin.Sheet, form)
		at := centre.Sub(form.Bounds.Centre())
		window := boxes.Intersect(inner, geom.Box{Min: at, Max: at}.Grow(reach))
		if !ok || !p.scout.look(p.bin, form, gridOf(p.bin.Stock).stencil(form), window) {
			continue
		}
		if p.weigh(form, p.scout.contacts); len(p.bin.Pieces) == 0 {
			p.weigh(form, p.scout.walls)
		}
	}
}

// turnsAtWalls takes the two edges at the hull's outermost corner on each side that touches.
func (p *placer) turnsAtWalls(piece placing.Placed) {
	box, usable, hull := piece.Box(), p.bin.Stock.Usable, piece.Hull
	for _, wall := range [4]struct {
		gap   float64
		along geom.Point
	}{
		{box.Min.Y - usable.Min.Y, geom.Point{X: 1}}, {usable.Max.X - box.Max.X, geom.Point{Y: 1}},
		{usable.Max.Y - box.Max.Y, geom.Point{X: -1}}, {box.Min.X - usable.Min.X, geom.Point{Y: -1}},
	} {
		if wall.gap > p.Near() {
			continue
		}
		outermost := math.Inf(1)
		for _, q := range hull {
			outermost = min(outermost, wall.along.Cross(q))
		}
		a := hull[len(hull)-1]
		for _, b := range hull {
			if min(wall.along.Cross(a), wall.along.Cross(b)) <= outermost+p.Near() {
				p.addTurn(b.Sub(a), wall.along)
			}
			a = b
		}
	}
}

// turnsAtRing takes each pair of edges that touch. The other ring is translated by shift.
func (p *placer) turnsAtRing(mine, theirs geom.Polygon, shift geom.Point) {
	near := p.Near()
	on := func(q, from, to geom.Point) bool {
		off := q.Sub(q.NearestOn(from, to))
		return off.Dot(off) <= near*near
	}
	a := mine[len(mine)-1]
	for _, b := range mine {
		c := theirs[len(theirs)-1].Add(shift)
		for _, d := range theirs {
			if d = d.Add(shift); on(a, c, d) || on(b, c, d) || on(c, a, b) || on(d, a, b) {
				p.addTurn(b.Sub(a), c.Sub(d)) // facing edges run in opposite directions
			}
			c = d
		}
		a = b
	}
}

func (p *placer) addTurn(edge, onto geom.Point) {
	turn := angleBetween(edge, onto)
	same := func(other float64) bool { return math.Abs(other-turn) < leastTurn }
	if size := math.Abs(turn); size >= leastTurn && size <= greatestTurn && !slices.ContainsFunc(p.turns, same) {
		p.turns = append(p.turns, turn)
	}
}
