package djd

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/placing"
)

// mostZigzags ends a slide down a narrowing channel, whose steps shrink for ever.
const mostZigzags = 200

// slider moves one form among the pieces of one sheet. No-fit polygons stand in
// for the paper's Algorithms 5 to 10: a slide is a ray cast against them.
type slider struct {
	catalogue *placing.Catalogue
	form      *placing.Form
	inner     geom.Box
	obstacles []obstacle
}

type obstacle struct {
	placing.Placed
	reach geom.Box
	// noFit is fetched when the form first comes within reach.
	noFit *nfp.NoFit
}

// reset needs a form that fits within the sheet's margins.
func (s *slider) reset(c *placing.Catalogue, sheet *placing.Sheet, form *placing.Form) {
	s.catalogue, s.form, s.obstacles = c, form, s.obstacles[:0]
	s.inner, _ = c.Inner(sheet, form)
	for p := range sheet.Obstacles {
		s.obstacles = append(s.obstacles, obstacle{Placed: p, reach: p.Reach(form)})
	}
}

func (s *slider) noFit(o *obstacle) *nfp.NoFit {
	if o.noFit == nil {
		o.noFit = s.catalogue.NoFit(o.Form, s.form)
	}
	return o.noFit
}

// free reports whether the form lies on the sheet and overlaps nothing.
func (s *slider) free(at geom.Point) bool {
	spot := geom.Box{Min: at, Max: at}
	if !s.inner.Grow(s.catalogue.Tolerance).Meets(spot) {
		return false
	}
	for i := range s.obstacles {
		if o := &s.obstacles[i]; o.reach.Meets(spot) && s.noFit(o).Contains(at.Sub(o.At)) {
			return false
		}
	}
	return true
}

// slide goes down, then left, and again, until neither is possible. The start
// may be off the sheet or on another piece; only the end has to be free.
func (s *slider) slide(at geom.Point) geom.Point {
	for range mostZigzags {
		down := s.move(at, geom.Point{X: at.X, Y: s.inner.Min.Y})
		at = s.move(down, geom.Point{X: s.inner.Min.X, Y: down.Y})
		if down.X-at.X <= s.catalogue.Tolerance {
			break
		}
	}
	return at
}

// move goes toward a point below or to the left, as far as it can. A piece
// that the form already overlaps does not hold it back.
func (s *slider) move(from, to geom.Point) geom.Point {
	for i := 0; i < len(s.obstacles) && to != from; i++ {
		o := &s.obstacles[i]
		if !o.reach.Meets(geom.Box{Min: to, Max: from}) {
			continue
		}
		noFit, start := s.noFit(o), from.Sub(o.At)
		if share := noFit.Reach(start, to.Sub(o.At)); share < 1 && (share > 0 || !noFit.Contains(start)) {
			to = from.Add(to.Sub(from).Scale(share))
		}
	}
	return to
}
