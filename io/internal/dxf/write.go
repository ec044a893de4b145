package dxf

import (
	"cmp"
	"io"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// Write writes a board as a text DXF at 1:1. Entities come in an order that is
// safe to cut: a piece's marks and holes before its outline, and a piece in a
// cut-out before the piece round it.
func Write(to io.Writer, board report.Board, units model.Units) error {
	body := &tagWriter{handles: firstEntityHandle}
	for _, sheet := range board.Sheets {
		if len(sheet.Shape.Outline) > 0 {
			body.contour(scene.LayerSheet, sheet.Shape.Outline)
		}
		for _, defect := range sheet.Shape.Holes {
			body.contour(scene.LayerSheet, defect)
		}
		for _, piece := range innermostFirst(sheet.Pieces) {
			body.piece(piece)
		}
	}
	for _, caption := range board.Captions {
		// Plain punctuation lets most drawings stay in the older version.
		body.text(scene.LayerSheet, plainPunctuation.Replace(caption.Text), caption.At, caption.Size, 0, scene.Left)
	}
	return body.document(to, board.Bounds, units)
}

// innermostFirst keeps the plan's order, except that pieces with holes come
// last, the smallest first. A host is larger than whatever lies in it.
func innermostFirst(pieces []scene.Piece) []scene.Piece {
	hostArea := func(p scene.Piece) float64 {
		if len(p.Shape.Holes) == 0 {
			return 0
		}
		return math.Abs(p.Source.Shape.Outline.Area())
	}
	return slices.SortedStableFunc(slices.Values(pieces), func(a, b scene.Piece) int { return cmp.Compare(hostArea(a), hostArea(b)) })
}

func (w *tagWriter) piece(piece scene.Piece) {
	size, angle := piece.Label.Fit(math.Sqrt(piece.Shape.Area()) / 8)
	w.text(scene.LayerLabel, piece.Label.Text, piece.Label.At, size, angle, scene.Centre)
	for _, mark := range piece.Marks {
		if mark.Closed {
			w.contour(scene.LayerMark, mark.Path)
		} else {
			w.polyline(scene.LayerMark, mark.Path, false)
		}
	}
	// With the material always on the left, one tool offset suits every contour.
	for _, hole := range piece.Shape.Holes {
		w.contour(scene.LayerInner, windingAs(hole, -1))
	}
	w.contour(scene.LayerOuter, windingAs(piece.Shape.Outline, 1))
}

func windingAs(ring geom.Ring, sign float64) geom.Ring {
	if ring.Area()*sign < 0 {
		return ring.Reversed()
	}
	return ring
}

func (w *tagWriter) contour(layer scene.Layer, ring geom.Ring) {
	circle, round := wholeCircle(ring)
	if !round {
		w.polyline(layer, ring, true)
		return
	}
	w.entity("CIRCLE", layer, "AcDbCircle", modelSpaceHandle)
	w.point(10, circle.Centre)
	w.number(40, circle.Radius)
}

// wholeCircle reports whether all of a ring's edges are arcs of one circle.
func wholeCircle(ring geom.Ring) (circle geom.Arc, round bool) {
	const sameWithin = 1e-9
	for i, vertex := range ring {
		arc, curved := vertex.ArcTo(ring[(i+1)%len(ring)].Point)
		if i == 0 {
			circle = arc
		}
		if !curved || arc.Sweep*circle.Sweep < 0 || arc.Centre.Sub(circle.Centre).Length() > sameWithin*circle.Radius {
			return circle, false
		}
	}
	return circle, len(ring) > 1
}

func (w *tagWriter) polyline(layer scene.Layer, path []geom.Vertex, closed bool) {
	flags := 0
	if closed {
		flags = 1
	}
	w.entity("LWPOLYLINE", layer, "AcDbPolyline", modelSpaceHandle)
	w.integer(90, len(path))
	w.integer(70, flags)
	for _, vertex := range path {
		w.number(10, vertex.X)
		w.number(20, vertex.Y)
		if vertex.Bulge != 0 {
			w.number(42, vertex.Bulge)
		}
	}
}

// text gives its anchor as both of a TEXT's points, so that a reader that
// knows only the first still finds the label inside its piece.
func (w *tagWriter) text(layer scene.Layer, text string, at geom.Point, size, angle float64, align scene.Align) {
	// CAD fonts run wider than the condensed one that the text was fitted in.
	const narrowing, middle = 0.85, 2
	w.entity("TEXT", layer, "AcDbText", modelSpaceHandle)
	w.point(10, at)
	w.number(40, size*typeset.CapHeight*narrowing)
	w.tag(1, literalText(text))
	w.number(50, angle)
	w.integer(72, int(2*align))
	w.point(11, at)
	w.tag(100, "AcDbText")
	w.integer(73, middle)
}
