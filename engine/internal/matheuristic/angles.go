package matheuristic

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/internal/outline"
)

// sameAngle is the difference in degrees below which edges are parallel: a
// drawing's rounding leaves edges that were cut from one line about this far apart.
const sameAngle = 0.02

// edge has the material on its left. Its heading is in degrees.
type edge struct{ heading, length float64 }

func (e edge) placed(pose geom.Pose) edge {
	if pose.Mirror {
		e.heading = -e.heading
	}
	return edge{e.heading + pose.Rotation, e.length}
}

// edgesOf returns the longest straight edges. A curved or intricate outline
// rests on its hull, so that hull's edges stand in for its own.
func edgesOf(shape geom.Shape) (edges []edge) {
	rings := ringsOf(shape)
	if len(shape.Outline) > exactCorners || slices.ContainsFunc(shape.Outline, func(v geom.Vertex) bool { return v.Bulge != 0 }) {
		rings[0] = outline.Hull(shape.Outline.Flatten(1e-4)).Ring()
	}
	for r, ring := range rings {
		if (ring.Area() > 0) != (r == 0) {
			ring = ring.Reversed()
		}
		for i, v := range ring {
			if d := ring[(i+1)%len(ring)].Sub(v.Point); v.Bulge == 0 && d.Length() > 0 {
				edges = append(edges, edge{math.Atan2(d.Y, d.X) * 180 / math.Pi, d.Length()})
			}
		}
	}
	return longest(edges, matchedEdges)
}

func longest(edges []edge, most int) []edge {
	if len(edges) <= most {
		return edges
	}
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(b.length, a.length) })
	return edges[:most]
}

func (k *kind) free() bool { return len(k.piece.Rotations) == 0 }

func (k *kind) mirrors() []bool {
	if k.piece.Mirror {
		return []bool{false, true}
	}
	return []bool{false}
}

// appendDistinct adds a form that fits the sheet and looks like none in the list.
func appendDistinct(forms []*form, f *form) []*form {
	if f == nil || slices.ContainsFunc(forms, func(other *form) bool { return other.print == f.print }) {
		return forms
	}
	return append(forms, f)
}

func (s *stock) listedForms(k *kind) (forms []*form) {
	if k.free() {
		if forms = s.matchingForms(k, nil, 1); len(forms) > 0 {
			return forms
		}
		return appendDistinct(nil, s.form(k, s.slantedAngle(k), false))
	}
	for _, mirror := range k.mirrors() {
		for _, angle := range k.piece.Rotations {
			forms = appendDistinct(forms, s.form(k, angle, mirror))
		}
	}
	return forms
}

// slantedAngle is the angle at which a piece overhangs the sheet least.
func (s *stock) slantedAngle(k *kind) float64 {
	radians, _ := outline.LoosestAngle(outline.ShapeHull(k.shape, 1e-7), s.Size.X, s.Size.Y)
	return normalAngle(radians * 180 / math.Pi)
}

// match is an angle, with the number and length of the edges that it makes parallel.
type match struct {
	angle  float64
	mirror bool
	count  int
	length float64
	// weight favours long edges laid along long ones. It settles the ties that
	// every quarter turn would have, and picks the exact angle among near ones.
	weight, heaviest float64
}

// matchingForms is the paper's criterion GR: the most angles that lay edges of
// the piece along edges of the sheet or of placed pieces, by the number of
// such matchings and then by their length.
func (s *stock) matchingForms(k *kind, placed []*form, most int) (forms []*form) {
	var targets []edge
	for _, f := range placed {
		for _, e := range f.kind.edges {
			e = e.placed(f.pose)
			targets = append(targets, edge{e.heading + 180, e.length})
		}
	}
	targets = append(longest(targets, targetEdges), edge{0, s.Size.X}, edge{90, s.Size.Y}, edge{180, s.Size.X}, edge{270, s.Size.Y})
	var matches []match
	for _, mirror := range k.mirrors() {
		matches = append(matches, matchEdges(k.edges, mirror, targets)...)
	}
	slices.SortStableFunc(matches, func(a, b match) int {
		if a.count == b.count && math.Abs(a.length-b.length) < packing.Tolerance {
			return cmp.Compare(b.weight, a.weight)
		}
		return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(b.length, a.length))
	})
	for _, m := range matches {
		if forms = appendDistinct(forms, s.form(k, normalAngle(m.angle), m.mirror)); len(forms) == most {
			break
		}
	}
	return forms
}

func matchEdges(edges []edge, mirror bool, targets []edge) []match {
	all := make([]match, 0, len(edges)*len(targets))
	for _, e := range edges {
		e = e.placed(geom.Pose{Mirror: mirror})
		for _, target := range targets {
			angle, weight := normalAngle(target.heading-e.heading), e.length*target.length
			if angle > 360-sameAngle { // keeps the angles on either side of 0° together
				angle -= 360
			}
			all = append(all, match{angle, mirror, 1, min(e.length, target.length), weight, weight})
		}
	}
	slices.SortFunc(all, func(a, b match) int { return cmp.Compare(a.angle, b.angle) })
	merged := all[:0]
	for _, m := range all {
		if len(merged) == 0 || m.angle-merged[len(merged)-1].angle > sameAngle {
			merged = append(merged, m)
			continue
		}
		last := &merged[len(merged)-1]
		last.count, last.length, last.weight = last.count+1, last.length+m.length, last.weight+m.weight
		if m.heaviest > last.heaviest {
			last.angle, last.heaviest = m.angle, m.heaviest
		}
	}
	return merged
}

// normalAngle brings an angle into [0, 360) and rounds off the noise that would
// spoil a quarter turn.
func normalAngle(degrees float64) float64 {
	degrees = math.Round((degrees-360*math.Floor(degrees/360))*1e10) / 1e10
	if degrees >= 360 || degrees == 0 { // −0 too
		return 0
	}
	return degrees
}
