package matheuristic

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/hashing"
	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
	"nestwright/engine/model"
)

// kind is a piece of the job, in the packing model's scale.
type kind struct {
	piece *model.Piece
	// index is its place among the kinds, which run from the largest area down.
	index int
	// area is the true one. size includes the spacing; the assignment models use it.
	area, size float64
	shape      geom.Shape
	parts      []geom.Polygon
	edges      []edge
	// listed are the forms of a piece with a list of angles. A free piece has one
	// here, for when no matching of edges fits the sheet.
	listed []*form
}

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

// stock is the job as the models see it.
type stock struct {
	*packing.Sheet
	// scale is a power of two, so that scaling loses nothing.
	scale  float64
	origin geom.Point
	// capacity is the usable area with the spacing; area is the whole sheet's.
	capacity, area float64
	// kinds leaves out the pieces that cannot go on the sheet.
	kinds []*kind
	forms map[formKey]*form
}

func newStock(job *model.Job, cancelled func() bool) *stock {
	sheet := job.Sheets[0]
	whole := sheet.Shape.Bounds()
	usable := whole.Grow(-job.Rules.Margin)
	_, exponent := math.Frexp(max(whole.Length(), whole.Width()))
	s := &stock{scale: math.Ldexp(1, 1-exponent), origin: usable.Min, forms: map[formKey]*form{}}
	size, spacing := usable.Max.Sub(usable.Min).Scale(s.scale), job.Rules.Spacing*s.scale
	s.Sheet = packing.NewSheet(size)
	s.capacity = (size.X + spacing) * (size.Y + spacing) * (1 + 1e-9)
	s.area = sheet.Shape.Area() * s.scale * s.scale
	smallest := math.Inf(1)
	for _, piece := range job.Pieces {
		smallest = min(smallest, piece.Shape.Area()*s.scale*s.scale)
	}
	for i := range job.Pieces {
		if cancelled() || !model.MaterialsAgree(sheet.Material, job.Pieces[i].Material) {
			continue
		}
		k := &kind{piece: &job.Pieces[i], shape: job.Pieces[i].Shape.Scaled(s.scale)}
		k.area = k.shape.Area()
		if job.Rules.KeepHolesEmpty {
			k.shape.Holes = nil
		}
		region := grown(k.shape, spacing/2, smallest)
		k.parts, k.size, k.edges = region.Convex(), min(region.Area(), s.capacity), edgesOf(k.shape)
		if k.listed = s.listedForms(k); len(k.listed) > 0 {
			s.kinds = append(s.kinds, k)
		}
	}
	slices.SortStableFunc(s.kinds, func(a, b *kind) int { return cmp.Compare(b.size, a.size) })
	for i, k := range s.kinds {
		k.index = i
	}
	return s
}

// grown simplifies no more than it must: every corner costs slices.
func grown(shape geom.Shape, by, smallestPiece float64) outline.Region {
	corners, curved := 0, false
	for _, ring := range ringsOf(shape) {
		corners += len(ring)
		curved = curved || slices.ContainsFunc(ring, func(v geom.Vertex) bool { return v.Bulge != 0 })
	}
	if !curved && corners <= exactCorners {
		return outline.Grow(shape, by, 0)
	}
	side := math.Sqrt(math.Abs(shape.Outline.Area()))
	for slack := side / 200; ; slack *= 2 {
		region := outline.Coarsen(shape, by, outline.Detail{Slack: slack, Room: smallestPiece})
		corners = len(region.Outer)
		for _, hole := range region.Holes {
			corners += len(hole)
		}
		if corners <= coarseCorners || slack > side/30 {
			return region
		}
	}
}

func ringsOf(shape geom.Shape) []geom.Ring { return append([]geom.Ring{shape.Outline}, shape.Holes...) }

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
