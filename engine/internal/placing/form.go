package placing

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/model"
)

// Form is a piece in one turn, not yet moved. It never changes.
type Form struct {
	Kind *Kind
	Turn geom.Pose
	// Bounds holds the true outline. All else is grown by half the spacing.
	Bounds geom.Box
	// Rings are the outline and the holes, with the material on their left.
	Rings []geom.Polygon
	// Hull runs anticlockwise.
	Hull  geom.Polygon
	Shape *nfp.Shape

	// id picks the form's slots in the cache of no-fit polygons.
	id     int
	listed bool
}

// Turned returns a piece that turns freely, turned further by some degrees.
func (f *Form) Turned(degrees float64) *Form {
	turn := f.Turn
	turn.Rotation = math.Mod(turn.Rotation+degrees+360, 360)
	form := f.Kind.turned(turn)
	form.id = f.id + int(turn.Rotation*1e4)
	return form
}

func (k *Kind) turned(turn geom.Pose) *Form {
	move := func(polygons ...geom.Polygon) []geom.Polygon {
		out := make([]geom.Polygon, len(polygons))
		for i, polygon := range polygons {
			if out[i] = polygon.Placed(turn); turn.Mirror {
				slices.Reverse(out[i])
			}
		}
		return out
	}
	return &Form{Kind: k, Turn: turn, Bounds: k.Shape.Outline.Placed(turn).Bounds(),
		Rings: move(k.rings...), Hull: move(k.hull)[0], Shape: nfp.NewShape(move(k.parts...))}
}

// looksLike reports whether two forms of one kind differ only by a translation.
func (f *Form) looksLike(other *Form, tolerance float64) bool {
	shift := other.Bounds.Min.Sub(f.Bounds.Min)
	same := func(p, q geom.Point) bool { return p.Add(shift).Sub(q).Length() <= tolerance }
	if len(f.Rings) > 1 || !same(f.Bounds.Max, other.Bounds.Max) {
		return false
	}
	mine, theirs := f.Rings[0], other.Rings[0]
	start := slices.IndexFunc(theirs, func(q geom.Point) bool { return same(mine[0], q) })
	return start >= 0 && slices.EqualFunc(mine, slices.Concat(theirs[start:], theirs[:start]), same)
}

// Placed is a form translated by At.
type Placed struct {
	*Form
	At geom.Point
}

// Box holds the true outline where it lies.
func (p Placed) Box() geom.Box { return p.Bounds.Move(p.At) }

// Pose takes the job's piece to where it lies.
func (p Placed) Pose() geom.Pose {
	return geom.Pose{X: p.At.X, Y: p.At.Y, Rotation: p.Turn.Rotation, Mirror: p.Turn.Mirror}
}

func (p Placed) placement() model.Placement { return model.Placement{Piece: p.Kind.ID, Pose: p.Pose()} }
