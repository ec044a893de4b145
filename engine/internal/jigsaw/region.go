package jigsaw

import (
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/hashing"
)

// edge is a piece of the free region's border. The region lies to its left.
type edge struct {
	from, to, along geom.Point
	length, heading float64
}

// region is a border in no order. It may enclose several parts, or none.
type region []edge

func regionOf(box geom.Box) (r region) {
	ring := boxes.Corners(box)
	for i, p := range ring {
		r = append(r, edgeOf(p, ring[(i+1)%4]))
	}
	return r
}

func edgeOf(from, to geom.Point) edge {
	d := to.Sub(from)
	length := d.Length()
	return edge{from, to, d.Scale(1 / length), length, heading(d)}
}

// part is the stretch of the edge between two distances along it.
func (e edge) part(from, to float64) edge {
	e.from, e.to, e.length = e.from.Add(e.along.Scale(from)), e.from.Add(e.along.Scale(to)), to-from
	return e
}

func near(p, q geom.Point, tolerance float64) bool {
	return math.Abs(p.X-q.X) <= tolerance && math.Abs(p.Y-q.Y) <= tolerance
}

// inLine reports whether the shorter edge lies on the longer one's line.
func inLine(a, b *edge, tolerance float64) bool {
	if a.length < b.length {
		a, b = b, a
	}
	return math.Abs(a.along.Cross(b.from.Sub(a.from))) <= tolerance && math.Abs(a.along.Cross(b.to.Sub(a.from))) <= tolerance
}

// without takes a polygon out of the region, in place.
func (r region) without(rim geom.Polygon, tolerance float64) region {
	for i, p := range rim {
		r = r.with(edgeOf(rim[(i+1)%len(rim)], p), tolerance)
	}
	for i := 0; i < len(r); i++ {
		for j := range r {
			if a, b := &r[i], &r[j]; a.along.Dot(b.along) > 0.999 && i != j && near(a.to, b.from, tolerance) && inLine(a, b, tolerance) {
				a.to, a.length = b.to, a.length+b.length
				r, i = slices.Delete(r, j, j+1), min(i, j)-1
				break
			}
		}
	}
	return r
}

// with adds an edge. Where it runs back along another, both vanish.
func (r region) with(e edge, tolerance float64) region {
	for i := range r {
		if e.along.Dot(r[i].along) > -0.999 || !inLine(&e, &r[i], tolerance) {
			continue
		}
		old := r[i]
		begin, end := e.along.Dot(old.to.Sub(e.from)), e.along.Dot(old.from.Sub(e.from))
		if min(end, e.length)-max(begin, 0) <= tolerance {
			continue
		}
		r[i], r = r[len(r)-1], r[:len(r)-1]
		if end > e.length+tolerance {
			r = append(r, old.part(0, end-e.length))
		}
		if begin < -tolerance {
			r = append(r, old.part(end, old.length))
		}
		if begin > tolerance {
			r = r.with(e.part(0, begin), tolerance)
		}
		if end < e.length-tolerance {
			r = r.with(e.part(end, e.length), tolerance)
		}
		return r
	}
	return append(r, e)
}

// corners appends the region's convex corners.
func (r region) corners(into []corner, tolerance float64) []corner {
	// before[i] is the edge that ends where edge i starts, at the angle atStart[i].
	var before [mostEdges]int
	var atStart, atEnd [mostEdges]float64
	for i := range r {
		atStart[i], atEnd[i] = 2*math.Pi, 2*math.Pi
	}
	for i := range r {
		for j := range r {
			if near(r[i].from, r[j].to, 2*tolerance) {
				angle := opening(r[i].heading, r[j].heading+math.Pi)
				if atEnd[j] = min(atEnd[j], angle); angle < atStart[i] {
					before[i], atStart[i] = j, angle
				}
			}
		}
	}
	for i, e := range r {
		if j := before[i]; atStart[i] < math.Pi-1e-3 {
			into = append(into, corner{e.from, atStart[i], [2]arm{
				{e.heading, e.length, atEnd[i]}, {r[j].heading + math.Pi, r[j].length, atStart[j]}}})
		}
	}
	return into
}

// enters reports whether the border passes through a convex polygon.
func (r region) enters(part geom.Polygon, tolerance float64) bool {
	box := part.Bounds().Grow(-tolerance)
edges:
	for i := range r {
		e := &r[i]
		if e.from.X <= box.Min.X && e.to.X <= box.Min.X || e.from.X >= box.Max.X && e.to.X >= box.Max.X ||
			e.from.Y <= box.Min.Y && e.to.Y <= box.Min.Y || e.from.Y >= box.Max.Y && e.to.Y >= box.Max.Y {
			continue
		}
		in, out, last := 0.0, 1.0, part[len(part)-1]
		for _, p := range part {
			side := p.Sub(last)
			slack := tolerance * (math.Abs(side.X) + math.Abs(side.Y))
			a, b := side.Cross(e.from.Sub(p))-slack, side.Cross(e.to.Sub(p))-slack
			last = p
			switch {
			case a <= 0 && b <= 0:
				continue edges
			case a < 0:
				in = max(in, a/(a-b))
			case b < 0:
				out = min(out, a/(a-b))
			}
		}
		if in < out {
			return true
		}
	}
	return false
}

// key names the region by its edges' starts, whatever their order.
func (r region) key(tolerance float64) (key uint64) {
	for _, e := range r {
		x, y := int64(e.from.X/(10*tolerance)+0.37), int64(e.from.Y/(10*tolerance)+0.37)
		key += hashing.Mix(uint64(x)<<32 ^ uint64(y))
	}
	return key
}
