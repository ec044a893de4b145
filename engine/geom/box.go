package geom

import "math"

// Box is a rectangle with sides along the axes.
type Box struct{ Min, Max Point }

// EmptyBox returns the box that holds nothing, from which With and Union grow.
func EmptyBox() Box {
	return Box{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
}

// Length is the extent along x.
func (b Box) Length() float64 { return b.Max.X - b.Min.X }

// Width is the extent along y.
func (b Box) Width() float64 { return b.Max.Y - b.Min.Y }

// Centre is the middle of the box.
func (b Box) Centre() Point { return b.Min.Add(b.Max).Scale(0.5) }

// With returns the least box that holds b and p.
func (b Box) With(p Point) Box { return b.Union(Box{p, p}) }

// Union returns the least box that holds b and c.
func (b Box) Union(c Box) Box {
	return Box{
		Point{min(b.Min.X, c.Min.X), min(b.Min.Y, c.Min.Y)},
		Point{max(b.Max.X, c.Max.X), max(b.Max.Y, c.Max.Y)},
	}
}

// Grow moves every side outward by d, or inward when d is negative.
func (b Box) Grow(d float64) Box { return Box{b.Min.Sub(Point{d, d}), b.Max.Add(Point{d, d})} }

// Move returns the box shifted by d.
func (b Box) Move(d Point) Box { return Box{b.Min.Add(d), b.Max.Add(d)} }

// Meets reports whether the boxes touch or overlap.
func (b Box) Meets(c Box) bool {
	return b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}
