package contour_test

import (
	"testing"

	"nestwright/engine/geom"
	"nestwright/io/internal/contour/contourtest"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// scribble draws on a coarse grid with slight slips, where lines are often
// doubled, tangent or nearly meeting.
func scribble(data []byte) *drawing.Drawing {
	d := drawing.New(source.Millimetre, source.Options{}, &source.Notes{})
	layers := []string{"0", "0", "0", "0", "0", "WINDOW", "MARK", "SHEET"}
	slips := []float64{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.0004, -0.003, 0.04, -0.2, 0.4, 3}
	bulges := []float64{0, 0, 0, 0, 1, -1, 0.41421356237309503, -2}
	for len(data) > 3 {
		head := data[0]
		style := drawing.Style{Layer: layers[head>>5]}
		var path []geom.Vertex
		for data = data[1:]; len(data) >= 3 && len(path) <= int(head&7); data = data[3:] {
			at := geom.Point{X: 100*float64(data[0]&7) + slips[data[0]>>4], Y: 100*float64(data[1]&7) + slips[data[1]>>4]}
			path = append(path, geom.Vertex{Point: at, Bulge: bulges[data[2]&7]})
		}
		if len(path) == 1 {
			d.AddText("A", drawing.Identity(), path[0].Add(geom.Point{X: 30, Y: 20}), 5, 0, style)
		}
		d.Pen(drawing.Identity(), style).Polyline(path, head&8 != 0)
	}
	return d
}

func FuzzAssemble(f *testing.F) {
	f.Add([]byte{11, 0, 0, 0, 6, 0, 0, 6, 6, 0, 0, 6, 0, 9, 2, 2, 4, 4, 2, 4, 1, 3, 0, 0, 3, 6, 0, 0, 1, 1, 0})
	f.Add([]byte{3, 0, 0, 0, 4, 0, 4, 4, 4, 0, 0xd0, 0, 0, 0xab, 1, 1, 0, 5, 1, 0, 5, 3, 0, 1, 3, 0})
	f.Fuzz(func(t *testing.T, data []byte) {
		contourtest.CheckShapes(t, scribble(data[:min(len(data), 300)]))
	})
}
