package geom

import "math"

// Pose places a shape: mirror it (x to −x) if asked, turn it anticlockwise
// about the origin by Rotation degrees, then move it by (X, Y).
type Pose struct {
	X, Y     float64
	Rotation float64
	Mirror   bool
}

// Apply returns where the pose takes p.
func (at Pose) Apply(p Point) Point { return at.mapping()(p) }

func (at Pose) mapping() func(Point) Point {
	sin, cos := sincos(at.Rotation)
	return func(p Point) Point {
		if at.Mirror {
			p.X = -p.X
		}
		return Point{p.X*cos - p.Y*sin + at.X, p.X*sin + p.Y*cos + at.Y}
	}
}

// sincos is exact at quarter turns, so that rectangles stay rectangles.
func sincos(degrees float64) (sin, cos float64) {
	switch math.Mod(degrees, 360) {
	case 0:
		return 0, 1
	case 90, -270:
		return 1, 0
	case 180, -180:
		return 0, -1
	case 270, -90:
		return -1, 0
	}
	return math.Sincos(degrees * math.Pi / 180)
}
