package collide

import (
	"math"

	"nestwright/engine/geom"
)

// contact asks piece b to move depth along normal, relative to piece a. A
// negative depth is the gap that it may close. a is wall for the room's sides.
type contact struct {
	a, b          int32
	normal, at    geom.Point
	depth, weight float64
}

const wall = -1

// wallWeight makes the room's sides stiffer than pieces, as they cannot yield.
const wallWeight = 30

// contactSet is the contacts of one state, and how bad they are.
type contactSet struct {
	list []contact
	// energy sums the squared depths, worst is the greatest, and worstShare
	// the greatest as a share of the smaller piece's radius.
	energy, worst, worstShare float64
}

// gather finds, in float64, the contacts within reach of the awake pieces.
func (s *Sheet) gather(set *contactSet, reach float64) {
	*set = contactSet{list: set.list[:0]}
	for _, i := range s.awake {
		p := &s.pieces[i]
		near := s.boxes[i].Grow(reach + overlook)
		for j := range s.boxes {
			if !s.boxes[j].Meets(near) || j == i || s.slot[j] > 0 && s.slot[j] < s.slot[i] {
				continue
			}
			margin := float32(reach + overlook)
			s.field.open(geom.Box{Min: p.at, Max: p.at}.Grow(float64(margin)), 0)
			s.field.view.overlook = 0
			s.Work += s.field.add(&s.pieces[j], p.parts, 1)
			for k := range s.field.nofits {
				s.touch(set, j, i, s.field.nofits[k].fixed, s.field.nofits[k].moving, reach)
			}
			s.Work += int64(workContact * len(s.field.nofits))
		}
		s.touchWalls(set, i, reach)
		s.Work += int64(2*len(s.boxes)) + 30
	}
}

// touch adds the contacts of two parts, on the edge that parts them best.
func (s *Sheet) touch(set *contactSet, a, b int, partA, partB int32, reach float64) {
	var storeA, storeB [lanes]corner
	p, q := s.pieces[a].corners(partA, &storeA), s.pieces[b].corners(partB, &storeB)
	edge, tip, depth := shallowest(p, q, -reach)
	if depth < -reach {
		return
	}
	if e, t, d := shallowest(q, p, -reach); d < depth {
		a, b, p, q, edge, tip, depth = b, a, q, p, e, t, d
	}
	if depth < -reach {
		return
	}
	normal := p[edge].normal
	set.add(contact{int32(a), int32(b), normal, q[tip].at, depth, 1})
	set.worstShare = max(set.worstShare, depth/min(s.pieces[a].body.radius, s.pieces[b].body.radius))
	if !s.pieces[a].body.Free && !s.pieces[b].body.Free {
		return
	}
	// A second point, at the other end of the facing edge, keeps it from rocking.
	other := (tip + 1) % len(q)
	if before := (tip + len(q) - 1) % len(q); q[before].normal.Dot(normal) < q[tip].normal.Dot(normal) {
		other = before
	}
	from, to := normal.Cross(q[tip].at), normal.Cross(q[other].at)
	limit := min(normal.Cross(p[(edge+1)%len(p)].at), max(normal.Cross(p[edge].at), to))
	if share := (limit - from) / (to - from); share > 0 && share <= 1 {
		at := q[tip].at.Add(q[other].at.Sub(q[tip].at).Scale(share))
		if d := p[edge].at.Sub(at).Dot(normal); d > -reach {
			set.add(contact{int32(a), int32(b), normal, at, d, 1})
		}
	}
}

func (set *contactSet) add(c contact) {
	set.list = append(set.list, c)
	if c.depth > 0 {
		set.energy, set.worst = set.energy+c.depth*c.depth, max(set.worst, c.depth)
	}
}

// shallowest returns the edge of p that q penetrates least, q's deepest vertex
// behind it, and that depth. It stops at the first depth under enough.
func shallowest(p, q []corner, enough float64) (edge, tip int, depth float64) {
	depth = math.Inf(1)
	for i := range p {
		normal := p[i].normal
		least, lowest := q[0].at.Dot(normal), 0
		for k := 1; k < len(q); k++ {
			if d := q[k].at.Dot(normal); d < least {
				least, lowest = d, k
			}
		}
		if d := p[i].at.Dot(normal) - least; d < depth {
			if edge, tip, depth = i, lowest, d; d < enough {
				break
			}
		}
	}
	return edge, tip, depth
}

func (p *piece) corners(part int32, store *[lanes]corner) []corner {
	own := p.body.parts[part]
	for i, c := range own {
		store[i] = corner{turned(c.at, p.sin, p.cos).Add(p.at), turned(c.normal, p.sin, p.cos)}
	}
	return store[:len(own)]
}

func (s *Sheet) touchWalls(set *contactSet, i int, reach float64) {
	p, room := &s.pieces[i], s.room.Box
	box := p.hull.Move(p.at)
	for _, side := range [4]struct {
		normal       geom.Point
		line, inmost float64
	}{
		{geom.Point{X: 1}, room.Min.X, box.Min.X}, {geom.Point{Y: 1}, room.Min.Y, box.Min.Y},
		{geom.Point{X: -1}, -room.Max.X, -box.Max.X}, {geom.Point{Y: -1}, -room.Max.Y, -box.Max.Y},
	} {
		if side.line-side.inmost < -reach {
			continue
		}
		// Pieces are clamped to the room, so walls add constraints but no energy.
		if !p.body.Free {
			set.list = append(set.list, contact{wall, int32(i), side.normal, p.at, min(0, side.line-side.inmost), wallWeight})
			continue
		}
		s.extremes = p.body.rim.extremes(s.extremes[:0], p.sin, p.cos)
		for _, v := range s.extremes {
			at := v.Add(p.at)
			if depth := side.line - at.Dot(side.normal); depth >= -reach {
				set.list = append(set.list, contact{wall, int32(i), side.normal, at, min(0, depth), wallWeight})
			}
		}
		s.Work += int64(3 * len(s.extremes))
	}
	if p.body.LeftEdge {
		set.list = append(set.list, contact{wall, int32(i), geom.Point{X: -1}, p.at, 0, wallWeight})
	}
}
