package contour

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

// Template recognises the copies of a shape, however they are turned.
type Template struct {
	area, tolerance float64
	centre          geom.Point
	// landmarks are relative to centre, and sorted by x.
	landmarks []geom.Point
}

// NewTemplate describes a shape and its marks.
func NewTemplate(found Found) Template {
	t := Template{area: found.Shape.Area()}
	for _, ring := range append([]geom.Ring{found.Shape.Outline}, found.Shape.Holes...) {
		t.add(ring, true)
	}
	for _, mark := range found.Marks {
		t.add(mark.Path, mark.Closed)
	}
	origin := t.landmarks[0]
	for _, p := range t.landmarks {
		t.centre = t.centre.Add(p.Sub(origin).Scale(1 / float64(len(t.landmarks))))
	}
	t.centre = t.centre.Add(origin)
	for i, p := range t.landmarks {
		t.landmarks[i] = p.Sub(t.centre)
	}
	slices.SortFunc(t.landmarks, func(a, b geom.Point) int { return cmp.Compare(a.X, b.X) })
	// Copies differ only by the digits that the file dropped.
	t.tolerance = 1e-5 * math.Sqrt(math.Abs(t.area))
	return t
}

func (t *Template) add(path []geom.Vertex, closed bool) {
	if closed && len(path) == 2 && math.Abs(path[0].Bulge*path[1].Bulge-1) < 1e-9 { // a circle has no corners
		t.landmarks = append(t.landmarks, geom.Ring(path).Bounds().Centre())
		return
	}
	for _, s := range planar.Segments(path, closed) {
		t.landmarks = append(t.landmarks, s.From, s.At(0.5), s.To)
	}
}

// Match returns the pose that lays t's shape on the other, if they are alike.
func (t Template) Match(other Template, budget *source.Budget) (geom.Pose, bool) {
	if !budget.Spend(1) || len(t.landmarks) != len(other.landmarks) || math.Abs(t.area-other.area) > 1e-5*t.area {
		return geom.Pose{}, false
	}
	far := slices.MaxFunc(t.landmarks, func(a, b geom.Point) int { return cmp.Compare(a.Length(), b.Length()) })
	for _, target := range append([]geom.Point{far}, other.landmarks...) {
		if !budget.Spend(1) || math.Abs(target.Length()-far.Length()) > t.tolerance {
			continue
		}
		turn := geom.Pose{Rotation: math.Atan2(far.Cross(target), far.Dot(target)) * 180 / math.Pi}
		if !slices.ContainsFunc(t.landmarks, func(p geom.Point) bool { return !other.has(turn.Apply(p), budget) }) {
			shift := other.centre.Sub(turn.Apply(t.centre))
			turn.X, turn.Y = shift.X, shift.Y
			return turn, true
		}
	}
	return geom.Pose{}, false
}

func (t Template) has(p geom.Point, budget *source.Budget) bool {
	i, _ := slices.BinarySearchFunc(t.landmarks, p.X-t.tolerance, func(q geom.Point, x float64) int { return cmp.Compare(q.X, x) })
	for ; i < len(t.landmarks) && t.landmarks[i].X <= p.X+t.tolerance && budget.Spend(1); i++ {
		if math.Abs(t.landmarks[i].Y-p.Y) <= t.tolerance {
			return true
		}
	}
	return false
}
