package nfp

import (
	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
)

// Inner returns the positions that keep a shape with the given bounds inside
// usable, and false when there are none. The result is a line or a point when
// the shape is as wide as usable, or wider by no more than tolerance.
func Inner(usable, bounds geom.Box, tolerance float64) (geom.Box, bool) {
	box := geom.Box{Min: usable.Min.Sub(bounds.Min), Max: usable.Max.Sub(bounds.Max)}
	if box.Length() < -tolerance || box.Width() < -tolerance {
		return box, false
	}
	box.Max = geom.Point{X: max(box.Min.X, box.Max.X), Y: max(box.Min.Y, box.Max.Y)}
	return box, true
}

// Room is the closed set of positions still open to a shape: a box from Inner,
// less no-fit polygons. Less the no-fit polygon about what an irregular sheet
// lacks of its box, defects included, it is that sheet's inner-fit polygon.
// The zero value is empty, and Reset reuses its memory.
type Room struct {
	// Walls and Contacts are the boundary, slots and exact fits included: the
	// stretches along the box, and those along a no-fit polygon. They hold
	// until the next call that changes the room.
	Walls, Contacts []Segment

	box geom.Box
	// window holds what is left, so nothing outside it needs clipping.
	window    geom.Box
	tolerance float64
	obstacles []obstacle
	spare     [2][]Segment
}

type obstacle struct {
	*NoFit
	at geom.Point
	// bounds is the no-fit polygon's box, moved to at.
	bounds geom.Box
}

// Reset makes the whole box free.
func (r *Room) Reset(box geom.Box, tolerance float64) {
	r.box, r.window, r.tolerance = box, box, tolerance
	lowRight, highLeft := geom.Point{X: box.Max.X, Y: box.Min.Y}, geom.Point{X: box.Min.X, Y: box.Max.Y}
	r.Walls = append(r.Walls[:0], Segment{box.Min, lowRight}, Segment{lowRight, box.Max},
		Segment{box.Max, highLeft}, Segment{highLeft, box.Min})
	r.Contacts, r.obstacles = r.Contacts[:0], r.obstacles[:0]
}

// Empty reports whether the shape fits nowhere.
func (r *Room) Empty() bool { return len(r.Walls)+len(r.Contacts) == 0 }

// Meets reports whether a no-fit polygon with these bounds could change the
// room. One that could not need never be built.
func (r *Room) Meets(bounds geom.Box) bool {
	return !r.Empty() && r.window.Meets(bounds.Grow(r.tolerance))
}

// Contains reports whether p is a free position.
func (r *Room) Contains(p geom.Point) bool {
	if !r.Meets(geom.Box{Min: p, Max: p}) {
		return false
	}
	for _, o := range r.obstacles {
		if o.Contains(p.Sub(o.at)) {
			return false
		}
	}
	return true
}

// Subtract takes away the no-fit polygon of a fixed shape that is translated by at.
func (r *Room) Subtract(n *NoFit, at geom.Point) {
	added := obstacle{n, at, n.Box.Move(at)}
	if !r.Meets(added.bounds) {
		return
	}
	r.Walls = append(r.Walls[:0], r.cut(r.Walls, 0, &added)...)
	r.Contacts = append(r.Contacts[:0], r.cut(r.Contacts, 0, &added)...)

	fresh, near := r.spare[0][:0], r.window.Grow(r.tolerance)
	for _, s := range n.Boundary() {
		if s = s.moved(at); near.Meets(s.bounds()) {
			if s, ok := s.within(r.window, r.tolerance); ok {
				fresh = append(fresh, s)
			}
		}
	}
	r.spare[0] = fresh
	for i := 0; i < len(r.obstacles) && len(fresh) > 0; i++ {
		fresh = r.cut(fresh, (i+1)%2, &r.obstacles[i])
	}
	r.Contacts = append(r.Contacts, fresh...)
	r.obstacles = append(r.obstacles, added)
	r.shrinkWindow()
}

// cut returns what the obstacle leaves of the segments, in one of the spare buffers.
func (r *Room) cut(segments []Segment, buffer int, o *obstacle) []Segment {
	out, back := r.spare[buffer][:0], o.at.Scale(-1)
	for _, s := range segments {
		if !o.bounds.Meets(s.bounds()) {
			out = append(out, s)
			continue
		}
		first := len(out)
		out = appendOutside(out, s.moved(back), o.Pieces, o.tolerance)
		for i := first; i < len(out); i++ {
			out[i] = out[i].moved(o.at)
		}
	}
	r.spare[buffer] = out
	return out
}

func (r *Room) shrinkWindow() {
	left := geom.EmptyBox()
	for _, segments := range [2][]Segment{r.Walls, r.Contacts} {
		for _, s := range segments {
			left = left.Union(s.bounds())
		}
	}
	// The window's sides are no real boundary. Kept well clear of what is
	// left, the ends that they make lie deep in an obstacle and are cut off.
	left = left.Grow(1000 * r.tolerance)
	r.window = geom.Box{Min: boxes.Clamp(left.Min, r.box), Max: boxes.Clamp(left.Max, r.box)}
}

// AppendCorners appends the ends of the segments, each once.
func AppendCorners(out []geom.Point, segments []Segment, tolerance float64) []geom.Point {
	for _, s := range segments {
	ends:
		for _, p := range [2]geom.Point{s.From, s.To} {
			for i := len(out) - 1; i >= 0; i-- {
				if off := p.Sub(out[i]); off.Dot(off) <= tolerance*tolerance {
					continue ends
				}
			}
			out = append(out, p)
		}
	}
	return out
}
