// Package contourtest holds the check that the drawing readers' fuzz tests share.
package contourtest

import (
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/contour"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// CheckShapes assembles a drawing, and fails unless each piece is a valid shape.
func CheckShapes(t *testing.T, d *drawing.Drawing) {
	t.Helper()
	// Larger drawings only slow the fuzzer down; the limits have their own tests.
	const mostPaths = 2000
	if len(d.Paths) > mostPaths {
		return
	}
	result, err := contour.Assemble(d, contour.Options{Unit: d.Unit.Or(source.Millimetre)})
	if err != nil {
		return
	}
	for _, found := range result.Found {
		corner := found.Shape.Bounds().Min
		piece := model.Piece{ID: "piece", Shape: found.Shape.Placed(geom.Pose{X: -corner.X, Y: -corner.Y}), Marks: found.Marks}
		if err := (&model.Job{Pieces: []model.Piece{piece}}).Validate(); err != nil && found.Kind.IsMaterial() {
			t.Fatalf("%v in %v", err, found.Shape)
		}
	}
}
