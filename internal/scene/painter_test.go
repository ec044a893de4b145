package scene

import (
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

var white = rgb(0xFFFFFF)

func blank(width, height int) *Painter {
	return NewPainter(image.NewRGBA(image.Rect(0, 0, width, height)))
}

// inked is the painted area in pixels.
func inked(p *Painter) (area float64) {
	for i := 3; i < len(p.Image.Pix); i += 4 {
		area += float64(p.Image.Pix[i]) / 255
	}
	return area
}

func TestFillAgreesWithThePointTestAtAnyZoom(t *testing.T) {
	shape := polygon(0, 0, 100, 10, 90, 80, 50, 50, 5, 90)
	shape.Holes = []geom.Ring{geom.Circle(geom.Point{X: 25, Y: 30}, 12), geom.Circle(geom.Point{X: 70, Y: 30}, 9).Reversed()}
	flat := Flatten(shape)
	for _, scale := range []float64{0.4, 3, 50, 1e7} {
		p := blank(600, 40)
		p.View = View{scale, geom.Point{X: 50 - 300/scale, Y: 5 + 25/scale}} // round a point of the bottom edge
		p.Shape(shape, white, Pen{})
		for i := range 600 * 40 {
			at := p.View.Point(geom.Point{X: float64(i%600) + 0.5, Y: float64(i/600) + 0.5})
			if painted := p.Image.Pix[4*i+3] > 127; flat.clearance(at)*scale > 1 && painted != flat.Contains(at) {
				t.Fatalf("scale %v: pixel %d, %d is painted: %t", scale, i%600, i/600, painted)
			}
		}
	}
}

func TestInkOfFillsAndLines(t *testing.T) {
	circle, level := geom.Circle(geom.Point{X: 50, Y: -50}, 40), Segment(geom.Point{X: -8e9, Y: -50}, geom.Point{X: 8e9, Y: -50})
	for name, c := range map[string]struct {
		draw func(*Painter)
		area float64
	}{
		"translucent disc": {func(p *Painter) { p.Shape(geom.Shape{Outline: circle}, color.NRGBA{A: 51}, Pen{}) }, math.Pi * 1600 / 5},
		"circle":           {func(p *Painter) { p.Line(circle, true, Pen{Colour: white, Width: 2}) }, math.Pi * 160},
		"open arc":         {func(p *Painter) { p.Line(circle, false, Pen{Colour: white, Width: 2}) }, math.Pi * 80},
		"endless line":     {func(p *Painter) { p.Line(level, false, Pen{Colour: white, Width: 3}) }, 96 * 3},
		"endless dashes":   {func(p *Painter) { p.Line(level, false, Pen{white, 2, true}) }, 96 * 2 * Dash / (Dash + Gap)},
	} {
		p := blank(96, 96)
		if c.draw(p); math.Abs(inked(p)-c.area) > 0.03*c.area {
			t.Errorf("%s covers %.1f pixels, not %.1f", name, inked(p), c.area)
		}
	}
}

func TestSubImageClips(t *testing.T) {
	whole := blank(30, 30)
	part := NewPainter(whole.Image.SubImage(image.Rect(10, 5, 25, 15)).(*image.RGBA))
	part.View.TopLeft = geom.Point{X: 5, Y: 50}
	part.Shape(rectangle(100, 100), white, Pen{})
	if inked(whole) != 150 || whole.Image.RGBAAt(10, 5).A != 255 {
		t.Errorf("%v pixels were painted", inked(whole))
	}
}

// recorder is a Surface that keeps its texts.
type recorder struct {
	*Painter
	texts []Text
}

func (r *recorder) Text(text Text) { r.texts = append(r.texts, text) }

func TestCutNumbersAndDimensionsKeepClearOfEachOther(t *testing.T) {
	l := layout("a", "b")
	for _, x := range []float64{10, 10.1, 20} {
		l.Cuts = append(l.Cuts, model.Cut{Stage: 1, From: geom.Point{X: x}, To: geom.Point{X: x, Y: 10}})
	}
	on := &recorder{Painter: blank(1, 1)}
	on.View.Scale = 12
	New(twoPieces()).Sheet(l).Draw(on, Look{Palette: &Light, Dimension: func(float64) string { return "10" }})
	var words []string
	for i, text := range on.texts {
		words = append(words, text.Text)
		for _, other := range on.texts[:i] {
			if text.corners(on.Dot()).Bounds().Meets(other.corners(on.Dot()).Bounds()) {
				t.Errorf("%q touches %q", text.Text, other.Text)
			}
		}
	}
	if !slices.Equal(words, []string{"a", "b", "1", "2", "3", "10", "10", "10", "10"}) {
		t.Errorf("wrote %q", words)
	}
}

// BenchmarkPaint fills a full HD frame with labelled panels, few and large or many and small.
func BenchmarkPaint(b *testing.B) {
	for _, c := range []struct {
		name           string
		panels, across int
	}{{"200", 200, 10}, {"5000", 5000, 50}} {
		b.Run(c.name, func(b *testing.B) {
			job, l := testjobs.Facade(c.panels, 1), model.Layout{}
			for i, piece := range job.Pieces {
				l.Placements = append(l.Placements, model.Placement{Piece: piece.ID, Pose: geom.Pose{X: float64(i%c.across) * 2600, Y: float64(i/c.across) * 750}})
			}
			sheet, p := New(job).Sheet(l), blank(1920, 1080)
			p.View = FitView(sheet.Bounds, p.Image.Rect)
			b.ReportAllocs()
			for b.Loop() {
				p.Clear(Light.Background)
				sheet.Draw(p, Look{Palette: &Light})
			}
		})
	}
}
