package saw

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/outline"
	"nestwright/engine/model"
)

// MostSpareCopies limits overproduction on a sheet, which dust-sized pieces
// could otherwise bury in copies.
const MostSpareCopies = 1000

// Posture is one way for a piece to lie, as the saw sees it.
type Posture struct {
	// Size is the bounding box's, by Axis.
	Size [2]float64
	// Pose puts the box's lower left corner on the origin.
	Pose geom.Pose
}

// At returns the placement that puts the box's lower left corner on (x, y).
func (p Posture) At(piece string, x, y float64) model.Placement {
	pose := p.Pose
	pose.X, pose.Y = pose.X+x, pose.Y+y
	return model.Placement{Piece: piece, Pose: pose}
}

// Postures lists the allowed ways for a piece to lie whose boxes differ in size
// and pass fits. A piece that turns freely gets its least box both ways round,
// or, when neither fits, the least box at any angle that does.
func Postures(piece model.Piece, fits func(size [2]float64) bool) []Posture {
	var postures []Posture
	try := func(angle float64, mirror bool) {
		p := posture(piece.Shape.Outline, angle, mirror)
		same := func(q Posture) bool {
			return math.Abs(p.Size[X]-q.Size[X])+math.Abs(p.Size[Y]-q.Size[Y]) <= 1e-12*(p.Size[X]+p.Size[Y])
		}
		if fits(p.Size) && !slices.ContainsFunc(postures, same) {
			postures = append(postures, p)
		}
	}
	for _, angle := range piece.Rotations {
		try(angle, false)
	}
	if len(piece.Rotations) > 0 {
		if piece.Mirror {
			for _, angle := range piece.Rotations {
				try(angle, true)
			}
		}
		return postures
	}
	// Mirroring gives a free piece no box that turning does not.
	angles := edgeAngles(piece.Shape)
	for i := 0; i < len(angles)+scanSteps && postures == nil; i++ {
		angle := 90 * float64(i-len(angles)) / scanSteps
		if i < len(angles) {
			angle = angles[i]
		} else if i == len(angles) && !mayFitAslant(piece.Shape, fits) {
			break
		}
		try(angle, false)
		try(angle+90, false)
	}
	return postures
}

// scanSteps divides the quarter turn that is searched for a piece that fits only aslant.
const scanSteps = 360

// mayFitAslant spares the search for a piece that is too large whatever its
// angle: no box of it has a side shorter than its area over its diagonal.
func mayFitAslant(shape geom.Shape, fits func(size [2]float64) bool) bool {
	box := shape.Bounds()
	side := shape.Area() / box.Max.Sub(box.Min).Length()
	return fits([2]float64{side, side})
}

func posture(ring geom.Ring, angle float64, mirror bool) Posture {
	pose := geom.Pose{Rotation: angle, Mirror: mirror}
	box := ring.Placed(pose).Bounds()
	pose.X, pose.Y = 0-box.Min.X, 0-box.Min.Y
	return Posture{[2]float64{box.Length(), box.Width()}, pose}
}

// edgeAngles lists the turns that lay a long edge of the hull along an axis,
// least box first, and no turn at all first among equals.
func edgeAngles(shape geom.Shape) []float64 {
	const mostEdges = 24
	if shape.IsRectangle() {
		return []float64{0}
	}
	box := shape.Bounds()
	hull := outline.Hull(shape.Outline.Flatten(1e-3 * max(box.Length(), box.Width())))
	edges := make([]geom.Point, len(hull))
	for i := range hull {
		edges[i] = hull[(i+1)%len(hull)].Sub(hull[i])
	}
	slices.SortStableFunc(edges, func(a, b geom.Point) int { return cmp.Compare(b.Dot(b), a.Dot(a)) })
	type turn struct{ angle, area float64 }
	turns := []turn{{0, box.Length() * box.Width() * (1 - 1e-9)}}
	for _, edge := range edges[:min(len(edges), mostEdges)] {
		angle := math.Mod(360-math.Atan2(edge.Y, edge.X)*180/math.Pi, 90)
		size := posture(shape.Outline, angle, false).Size
		turns = append(turns, turn{angle, size[X] * size[Y]})
	}
	slices.SortStableFunc(turns, func(a, b turn) int { return cmp.Compare(a.area, b.area) })
	angles := make([]float64, len(turns))
	for i, t := range turns {
		angles[i] = t.angle
	}
	return angles
}
