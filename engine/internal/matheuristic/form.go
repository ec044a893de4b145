package matheuristic

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/internal/hashing"
	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/internal/nfp"
)

// form is a kind at one angle.
type form struct {
	packing.Form
	kind *kind
	// pose puts the corner of the piece's bounding box at the origin.
	pose geom.Pose
	// print is the same for angles at which the piece looks the same.
	print uint64
}

type formKey struct {
	kind   *kind
	angle  float64
	mirror bool
}

// form returns the kind at an angle, or nil if it then does not fit the sheet.
func (s *stock) form(k *kind, angle float64, mirror bool) *form {
	key := formKey{k, angle, mirror}
	if f, known := s.forms[key]; known {
		return f
	}
	if len(s.forms) >= remembered {
		clear(s.forms)
	}
	pose := geom.Pose{Rotation: angle, Mirror: mirror}
	box := k.shape.Outline.Placed(pose).Bounds()
	var f *form
	if size := box.Max.Sub(box.Min); s.Holds(size) {
		pose.X, pose.Y = -box.Min.X, -box.Min.Y
		f = &form{kind: k, pose: pose, print: fingerprint(k.shape.Placed(pose))}
		parts := make([]geom.Polygon, len(k.parts))
		for i, part := range k.parts {
			parts[i] = part.Placed(pose)
		}
		f.Form = packing.Form{Shape: nfp.NewShape(parts), Size: size, AtLeftEdge: k.piece.LeftEdge}
	}
	s.forms[key] = f
	return f
}

// fingerprint hashes the middles of the edges, in any order and direction.
func fingerprint(shape geom.Shape) (sum uint64) {
	for _, ring := range ringsOf(shape) {
		for i, v := range ring {
			end := ring[(i+1)%len(ring)].Point
			middle := v.Add(end).Scale(0.5)
			if arc, curved := v.ArcTo(end); curved {
				middle = arc.At(0.5)
			}
			hash := uint64(0)
			for _, value := range [3]float64{middle.X, middle.Y, end.Sub(v.Point).Length()} {
				hash = hashing.Mix(hash ^ uint64(int64(math.Round(value/packing.Tolerance))))
			}
			sum += hash
		}
	}
	return sum
}

// poseAt turns a position in the model into the job's coordinates.
func (s *stock) poseAt(f *form, at geom.Point) geom.Pose {
	pose := f.pose
	pose.X, pose.Y = (pose.X+at.X)/s.scale+s.origin.X, (pose.Y+at.Y)/s.scale+s.origin.Y
	return pose
}
