package geom

import "math"

// Shape is an outline less its holes. Its rings are never changed in place, so
// copies of a shape may share them.
type Shape struct {
	Outline Ring
	Holes   []Ring
}

// Area is the area of the material: the outline's less the holes'.
func (s Shape) Area() float64 {
	area := math.Abs(s.Outline.Area())
	for _, hole := range s.Holes {
		area -= math.Abs(hole.Area())
	}
	return area
}

// Bounds returns the least box that holds the shape.
func (s Shape) Bounds() Box { return s.Outline.Bounds() }

// Placed returns a copy in the given pose.
func (s Shape) Placed(at Pose) Shape {
	return s.mapped(func(r Ring) Ring { return r.Placed(at) })
}

// Scaled returns a copy with every coordinate multiplied by k.
func (s Shape) Scaled(k float64) Shape {
	return s.mapped(func(r Ring) Ring { return r.Scaled(k) })
}

func (s Shape) mapped(change func(Ring) Ring) Shape {
	out := Shape{Outline: change(s.Outline)}
	for _, hole := range s.Holes {
		out.Holes = append(out.Holes, change(hole))
	}
	return out
}

// IsRectangle reports whether the shape fills its bounding box.
func (s Shape) IsRectangle() bool {
	box := s.Bounds()
	return len(s.Holes) == 0 && s.Area() >= box.Length()*box.Width()*(1-1e-12)
}
