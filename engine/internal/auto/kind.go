package auto

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/model"
)

// kind is a set of copies that the search need not tell apart.
type kind struct {
	members []member
	count   int
	// pin is set for a kind that is one pinned copy.
	pin  *model.Placement
	body *collide.Body
	// plain is the outline about the body's middle, if it is a simple polygon.
	plain geom.Polygon
	// area is the true area, bulk that of the body, and size that with a part
	// of its hollows, which says how hard it is to place. worth stands in for
	// area while the annealing is hot.
	area, bulk, size, worth float64
	// fits says, for each stock, whether the material and the box admit it.
	fits []bool
	key  uint64
}

// member is one piece's copies in a kind. Moving its centre to the origin and
// turning it by turn radians gives the kind's body.
type member struct {
	piece, count int
	centre       geom.Point
	turn         float64
}

func (k *kind) piece() int { return k.members[0].piece }

func (k *kind) fitsAny() bool { return slices.Contains(k.fits, true) }

func (p *problem) largerFirst(a, b int32) int {
	return cmp.Or(cmp.Compare(p.kinds[b].size, p.kinds[a].size), cmp.Compare(a, b))
}

// likeness is what congruent pieces have in common, bar rounding.
type likeness struct {
	vertices         int
	area             float32
	material         string
	mirror, leftEdge bool
}

// groupKinds makes a kind of each pinned copy and of each set of congruent pieces.
func (p *problem) groupKinds() {
	const mostVertices, mostRivals = 32, 16
	left := make([]int, len(p.job.Pieces))
	for i, piece := range p.job.Pieces {
		left[i] = piece.Quantity
	}
	if plan := p.job.Plan; plan != nil {
		index := p.job.PieceIndex()
		for _, layout := range plan.Sheets {
			for n, at := range layout.Placements {
				if i := index[at.Piece]; at.Pinned {
					left[i]--
					p.addKind(i, 1).pin = &layout.Placements[n]
				}
			}
		}
	}
	alike := map[likeness][]int{}
	for i, piece := range p.job.Pieces {
		if left[i] <= 0 {
			continue
		}
		if piece.Stack > 0 || p.job.Rules.MaxTypesPerSheet > 0 || len(piece.Shape.Holes) > 0 || len(piece.Shape.Outline) > mostVertices {
			p.addKind(i, left[i])
			continue
		}
		key := likeness{len(piece.Shape.Outline), float32(piece.Shape.Area()), piece.Material, piece.Mirror, piece.LeftEdge}
		if !slices.ContainsFunc(alike[key], func(k int) bool { return p.join(&p.kinds[k], i, left[i]) }) {
			if len(alike[key]) < mostRivals {
				alike[key] = append(alike[key], len(p.kinds))
			}
			p.addKind(i, left[i])
		}
	}
}

func (p *problem) addKind(piece, count int) *kind {
	p.kinds = append(p.kinds, kind{
		members: []member{{piece: piece, count: count, centre: middle(p.job.Pieces[piece].Shape.Outline)}},
		count:   count, key: p.keys.Uint64(),
	})
	return &p.kinds[len(p.kinds)-1]
}

// middle is the centroid of what a ring encloses, roughly where it has arcs.
func middle(ring geom.Ring) geom.Point {
	polygon := ring.Flatten(ring.Bounds().Length() / 100)
	var moment geom.Point
	area := 0.0
	for i := 2; i < len(polygon); i++ {
		a, b := polygon[i-1].Sub(polygon[0]), polygon[i].Sub(polygon[0])
		moment, area = moment.Add(a.Add(b).Scale(a.Cross(b))), area+a.Cross(b)
	}
	if area == 0 {
		return polygon[0]
	}
	return polygon[0].Add(moment.Scale(1 / (3 * area)))
}

// join adds a piece to the kind if some turn that its rotations allow lays it on the kind's shape.
func (p *problem) join(k *kind, piece, count int) bool {
	first, other := p.job.Pieces[k.piece()], p.job.Pieces[piece]
	if !slices.Equal(first.Rotations, other.Rotations) {
		return false
	}
	a, b := first.Shape.Outline, other.Shape.Outline
	if a.Area()*b.Area() < 0 {
		b = b.Reversed()
	}
	tolerance, centre := touching/100/p.scale, middle(b)
	for shift := range b {
		from, to := b[shift].Sub(centre), a[0].Sub(k.members[0].centre)
		turn := math.Atan2(from.Cross(to), from.Dot(to))
		same := keepsRotations(first.Rotations, degrees(turn))
		for i := 0; same && i < len(a); i++ {
			v := b[(i+shift)%len(b)]
			moved := geom.Pose{Rotation: degrees(turn)}.Apply(v.Sub(centre))
			same = v.Bulge == a[i].Bulge && moved.Sub(a[i].Sub(k.members[0].centre)).Length() <= tolerance
		}
		if same {
			k.members, k.count = append(k.members, member{piece, count, centre, turn}), k.count+count
			return true
		}
	}
	return false
}

// keepsRotations reports whether adding a turn to each listed rotation gives a listed one.
func keepsRotations(rotations []float64, turn float64) bool {
	return !slices.ContainsFunc(rotations, func(r float64) bool {
		return math.Abs(math.Remainder(nearest(rotations, r+turn)-r-turn, 360)) > 1e-8
	})
}

func nearest(rotations []float64, angle float64) float64 {
	best := rotations[0]
	for _, r := range rotations[1:] {
		if math.Abs(math.Remainder(r-angle, 360)) < math.Abs(math.Remainder(best-angle, 360)) {
			best = r
		}
	}
	return best
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }
