package auto

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/outline"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// shapeKinds gives each kind its body. It reports false if the run is cancelled first.
func (p *problem) shapeKinds(run *search.Run) bool {
	// A hollow is worth keeping only if the least piece could use it.
	detail := outline.Detail{Mouth: math.Inf(1), Room: math.Inf(1)}
	for i := range p.kinds {
		k := &p.kinds[i]
		shape := p.job.Pieces[k.piece()].Shape
		k.area = shape.Area() * p.scale * p.scale
		box := shape.Bounds()
		thickness := k.area / p.scale / math.Hypot(box.Length(), box.Width())
		detail.Mouth, detail.Room = min(detail.Mouth, thickness+p.job.Rules.Spacing*p.scale), min(detail.Room, 0.999*k.area)
	}
	search.Parallel(run.Threads, func(worker int) {
		for i := worker; i < len(p.kinds) && !run.Cancelled(); i += run.Threads {
			p.shapeKind(&p.kinds[i], detail, run.Stopped())
		}
	})
	p.rateKinds()
	return !run.Cancelled()
}

// rateKinds shares the pieces' total area out as worth, with more for the large ones.
func (p *problem) rateKinds() {
	area, worth := 0.0, 0.0
	for i := range p.kinds {
		k := &p.kinds[i]
		k.worth = math.Pow(k.size, worthPower)
		area, worth = area+float64(k.count)*k.area, worth+float64(k.count)*k.worth
	}
	for i := range p.kinds {
		p.kinds[i].worth *= area / worth
	}
}

func (p *problem) shapeKind(k *kind, detail outline.Detail, hurry bool) {
	piece, centre := p.job.Pieces[k.piece()], k.members[0].centre
	shape := piece.Shape.Placed(geom.Pose{X: -centre.X, Y: -centre.Y}).Scaled(p.scale)
	if p.job.Rules.KeepHolesEmpty {
		shape.Holes = nil
	}
	hull := outline.ShapeHull(shape, hullSlack*math.Sqrt(k.area))
	exact := shape.Outline
	if hurry {
		shape = geom.Shape{Outline: hull.Ring()}
	}
	region, parts := searchOutline(shape, p.job.Rules.Spacing*p.scale/2, detail)
	if k.bulk = region.Area(); isPlain(shape) && !hurry {
		k.plain = outline.Grow(shape, 0, 0).Outer
	}
	envelope := outline.Hull(region.Outer)
	k.size = (k.bulk + envelope.Area()) / 2
	k.body = p.newBody(piece, exact, parts, hull, region.Outer, envelope)
	if piece.Mirror {
		for i := range parts {
			parts[i] = mirrored(parts[i])
		}
		k.body.Twin = p.newBody(piece, exact.Placed(geom.Pose{Mirror: true}), parts, mirrored(hull), mirrored(region.Outer), mirrored(envelope))
		k.body.Twin.Twin = k.body
	}
	for _, s := range p.stocks {
		fits := fitsRoom(k.body, s.room) || piece.Mirror && fitsRoom(k.body.Twin, s.room)
		k.fits = append(k.fits, fits && model.MaterialsAgree(piece.Material, s.material))
	}
}

// searchOutline keeps every corner of a plain shape, since its edges may be
// made for another's, and simplifies an intricate one until it has few parts.
func searchOutline(shape geom.Shape, reach float64, detail outline.Detail) (outline.Region, []geom.Polygon) {
	if isPlain(shape) {
		region := outline.Grow(shape, reach, 0)
		return region, region.Convex()
	}
	detail.Slack = outlineSlack * math.Sqrt(shape.Area())
	for tries := 0; ; tries++ {
		region := outline.Coarsen(shape, reach, detail)
		vertices := len(region.Outer)
		for _, hole := range region.Holes {
			vertices += len(hole)
		}
		switch {
		case vertices <= mostVertices:
			return region, region.Convex()
		case tries < 6:
			detail.Slack *= 2
		case len(shape.Holes) > 0:
			shape.Holes = nil
		default:
			shape.Outline = outline.Hull(region.Outer).Ring()
			reach = 0
		}
	}
}

func isPlain(shape geom.Shape) bool {
	curved := slices.ContainsFunc(shape.Outline, func(v geom.Vertex) bool { return v.Bulge != 0 })
	return len(shape.Outline) <= plainVertices && len(shape.Holes) == 0 && !curved
}

func mirrored(polygon geom.Polygon) geom.Polygon {
	out := polygon.Placed(geom.Pose{Mirror: true})
	slices.Reverse(out)
	return out
}

func fitsRoom(body *collide.Body, room collide.Room) bool {
	return slices.ContainsFunc(body.Angles, func(angle float64) bool { return room.Fits(body, angle) })
}

func (p *problem) newBody(piece model.Piece, exact geom.Ring, parts []geom.Polygon, hull, rim, envelope geom.Polygon) *collide.Body {
	body := collide.NewBody(parts, exact, rim, envelope)
	body.LeftEdge = piece.LeftEdge
	if len(piece.Rotations) > 0 {
		angles := make([]float64, len(piece.Rotations))
		for i, r := range piece.Rotations {
			angles[i] = radians(r)
		}
		body.Allow(angles, false)
		return body
	}
	body.Allow(restingAngles(hull), true)
	for _, s := range p.stocks {
		box := s.room.Box
		if !fitsRoom(body, s.room) && hull.Area() <= 1.01*box.Length()*box.Width() {
			if angle, excess := outline.LoosestAngle(hull, box.Length(), box.Width()); excess <= 4*hullSlack {
				body.Allow(append(body.Angles, angle, angle+math.Pi), true)
			}
		}
	}
	body.Angles = slices.DeleteFunc(body.Angles, func(angle float64) bool {
		return !slices.ContainsFunc(p.stocks, func(s stock) bool { return s.room.Fits(body, angle) })
	})
	return body
}

// restingAngles lays each of the hull's longest edges along each side of a sheet.
func restingAngles(hull geom.Polygon) []float64 {
	edges := make([]geom.Point, len(hull))
	for i, p := range hull {
		edges[i] = hull[(i+1)%len(hull)].Sub(p)
	}
	slices.SortStableFunc(edges, func(a, b geom.Point) int { return cmp.Compare(b.Dot(b), a.Dot(a)) })
	var angles []float64
	for _, edge := range edges {
		angle := -math.Atan2(edge.Y, edge.X)
		if len(angles) < 4*restingEdges && !slices.ContainsFunc(angles, func(a float64) bool { return math.Abs(math.Remainder(a-angle, 2*math.Pi)) < 0.02 }) {
			angles = append(angles, angle, angle+math.Pi, angle+math.Pi/2, angle-math.Pi/2)
		}
	}
	return angles
}
