package nfp

import (
	"cmp"
	"slices"
	"sync"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// NoFit is the set of positions at which a moving shape overlaps a fixed one.
// It is safe for concurrent use.
type NoFit struct {
	// Pieces are open, and may overlap. The large ones come first.
	Pieces []Convex
	Box    geom.Box

	tolerance float64
	trace     sync.Once
	boundary  []Segment
}

// New returns the no-fit polygon of moving about fixed. When fixed is itself
// translated, so is the result.
func New(fixed, moving *Shape, tolerance float64) *NoFit {
	corners := 0
	for i := range fixed.Parts {
		corners += len(fixed.Parts[i].Points) * len(moving.Parts)
	}
	for j := range moving.Parts {
		corners += len(moving.Parts[j].Points) * len(fixed.Parts)
	}
	points, sides := make(geom.Polygon, corners), make([]Side, corners)
	pieces := make([]Convex, 0, len(fixed.Parts)*len(moving.Parts))
	for i := range fixed.Parts {
		for j := range moving.Parts {
			piece := difference(&fixed.Parts[i], &moving.Parts[j], points[:0], sides[:0])
			points, sides = points[len(piece.Points):], sides[len(piece.Sides):]
			pieces = append(pieces, piece)
		}
	}
	// Large pieces settle most queries, so that the rest are never looked at.
	slices.SortFunc(pieces, func(a, b Convex) int {
		return cmp.Compare(b.Box.Length()*b.Box.Width(), a.Box.Length()*a.Box.Width())
	})
	box := boxes.Offsets(moving.Box, fixed.Box)
	return &NoFit{Pieces: pieces, Box: box, tolerance: tolerance}
}

// Contains reports whether the shapes overlap at position p.
func (n *NoFit) Contains(p geom.Point) bool {
	for i := range n.Pieces {
		if piece := &n.Pieces[i]; piece.Box.Meets(geom.Box{Min: p, Max: p}) && piece.holds(p, n.tolerance) {
			return true
		}
	}
	return false
}

// Reach returns the share of the way from one position to another that the
// moving shape covers before it runs into the fixed one: 1 when nothing stops
// it, and 0 when they overlap at the start. It slides along what it only touches.
func (n *NoFit) Reach(from, to geom.Point) float64 {
	share, box := 1.0, Segment{from, to}.bounds()
	for i := range n.Pieces {
		if piece := &n.Pieces[i]; piece.Box.Meets(box) {
			if enter, _, crosses := piece.crossing(from, to, n.tolerance); crosses {
				share = min(share, max(0, enter))
			}
		}
	}
	return share
}

// Boundary returns the positions at which the shapes touch, in no order: the
// outer loop, the loops inside holes and concavities, slots and exact fits.
// The caller must not change the result.
func (n *NoFit) Boundary() []Segment {
	n.trace.Do(func() {
		n.boundary = make([]Segment, 0, 8+2*len(n.Pieces))
		for i := range n.Pieces {
			points := n.Pieces[i].Points
			from := points[len(points)-1]
			for _, to := range points {
				n.boundary = appendOutside(n.boundary, Segment{from, to}, n.Pieces, n.tolerance)
				from = to
			}
		}
		if len(n.Pieces) > 1 {
			n.boundary = withoutRepeats(n.boundary, n.tolerance)
		}
	})
	return n.boundary
}

// withoutRepeats drops each segment that lies on another. Pieces share corners
// and edges, so about half of a boundary is found twice.
func withoutRepeats(segments []Segment, tolerance float64) []Segment {
	for i := len(segments) - 1; i >= 0; i-- {
		s := segments[i]
		near := s.bounds().Grow(tolerance)
		for j, other := range segments {
			if j != i && near.Meets(other.bounds()) && other.passes(s.From, tolerance) && other.passes(s.To, tolerance) {
				segments[i] = segments[len(segments)-1]
				segments = segments[:len(segments)-1]
				break
			}
		}
	}
	return segments
}

// Polygons returns copies of the pieces, for a fixed shape translated by at.
func (n *NoFit) Polygons(at geom.Point) []geom.Polygon {
	out := make([]geom.Polygon, len(n.Pieces))
	for i := range n.Pieces {
		out[i] = n.Pieces[i].Points.Placed(geom.Pose{X: at.X, Y: at.Y})
	}
	return out
}
