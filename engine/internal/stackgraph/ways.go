package stackgraph

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/hashing"
	"nestwright/engine/internal/onesheet"
	"nestwright/engine/model"
)

func usableSize(job *model.Job) onesheet.Size {
	box := job.Sheets[0].Shape.Bounds().Grow(job.Rules.Spacing/2 - job.Rules.Margin)
	return onesheet.Size{Length: box.Length(), Width: box.Width()}
}

// waysOf returns the distinct sizes, grown by the spacing, in which a piece
// fits the sheet, and the pose that puts each at the origin. A piece that turns
// freely gets quarter turns.
func waysOf(piece *model.Piece, spacing float64, sheet onesheet.Size) (ways []onesheet.Size, poses []geom.Pose) {
	angles := piece.Rotations
	if len(angles) == 0 {
		angles = []float64{0, 90}
	}
	for _, angle := range angles {
		box := piece.Shape.Outline.Placed(geom.Pose{Rotation: angle}).Bounds()
		size := onesheet.Size{Length: box.Length() + spacing, Width: box.Width() + spacing}
		at, seen := slices.BinarySearchFunc(ways, size, func(a, b onesheet.Size) int {
			return cmp.Or(cmp.Compare(a.Length, b.Length), cmp.Compare(a.Width, b.Width))
		})
		if !seen && sheet.Holds(size) {
			ways = slices.Insert(ways, at, size)
			poses = slices.Insert(poses, at, geom.Pose{X: 0 - box.Min.X, Y: 0 - box.Min.Y, Rotation: angle})
		}
	}
	return ways, poses
}

func quarterTurnsOnly(piece *model.Piece) bool {
	return len(piece.Rotations) > 0 && !slices.ContainsFunc(piece.Rotations, func(angle float64) bool { return math.Mod(angle, 90) != 0 })
}

// AllRectangles reports whether little is lost by seeing only boxes: every
// piece is a rectangle that is held to quarter turns, or that turns freely and
// needs no slant to fit. OneSize must accept the job.
func AllRectangles(job *model.Job) bool {
	sheet := usableSize(job)
	for i := range job.Pieces {
		piece := &job.Pieces[i]
		if !piece.Shape.IsRectangle() || len(piece.Rotations) > 0 && !quarterTurnsOnly(piece) {
			return false
		}
		if len(piece.Rotations) == 0 {
			if ways, _ := waysOf(piece, job.Rules.Spacing, sheet); len(ways) == 0 {
				return false
			}
		}
	}
	return true
}

func boxKey(ways []onesheet.Size, leftEdge bool) (key uint64) {
	if leftEdge {
		key = hashing.Mix(1) // a bare 1 would pass for the last bit of a length
	}
	for _, way := range ways {
		key = hashing.Pair(key, way.Length, way.Width)
	}
	return key
}
