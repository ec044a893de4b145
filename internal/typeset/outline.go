package typeset

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"nestwright/engine/geom"
)

// curveChords is how many chords stand for one curve of a glyph: smooth at the
// size of a heading in print.
const curveChords = 4

type glyphKey struct {
	face *font.Face
	id   font.GID
}

// outlines remembers each glyph's flattened contours.
type outlines map[glyphKey][]geom.Polygon

func (o *outlines) of(face *font.Face, id font.GID) []geom.Polygon {
	contours, known := (*o)[glyphKey{face, id}]
	if !known {
		if *o == nil {
			*o = outlines{}
		}
		outline, _ := face.GlyphData(id).(font.GlyphOutline)
		contours = flatten(outline, 1/float64(face.Upem()))
		(*o)[glyphKey{face, id}] = contours
	}
	return contours
}

func flatten(outline font.GlyphOutline, scale float64) []geom.Polygon {
	var contours []geom.Polygon
	for _, segment := range outline.Segments {
		var controls []geom.Point
		for _, p := range segment.ArgsSlice() {
			controls = append(controls, geom.Point{X: float64(p.X), Y: float64(p.Y)}.Scale(scale))
		}
		if segment.Op == opentype.SegmentOpMoveTo || contours == nil {
			contours = append(contours, geom.Polygon{controls[0]})
			continue
		}
		open := &contours[len(contours)-1]
		from, end := (*open)[len(*open)-1], controls[len(controls)-1]
		for k := 1; k < curveChords && len(controls) > 1; k++ {
			*open = append(*open, bezier(append([]geom.Point{from}, controls...), float64(k)/curveChords))
		}
		*open = append(*open, end)
	}
	return contours
}

// bezier evaluates a curve by de Casteljau's rule, overwriting its points.
func bezier(points []geom.Point, t float64) geom.Point {
	for n := len(points) - 1; n > 0; n-- {
		for i := range n {
			points[i] = points[i].Scale(1 - t).Add(points[i+1].Scale(t))
		}
	}
	return points[0]
}
