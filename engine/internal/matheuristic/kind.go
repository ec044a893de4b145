package matheuristic

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/matheuristic/packing"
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
