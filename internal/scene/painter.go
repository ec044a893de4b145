package scene

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"nestwright/engine/geom"
)

// View says which part of the plane an image shows.
type View struct {
	// Scale is in pixels for each unit of length.
	Scale float64
	// TopLeft is the point at pixel (0, 0).
	TopLeft geom.Point
}

// FitView returns the largest view that shows the box in the middle of the pixels.
func FitView(box geom.Box, pixels image.Rectangle) View {
	scale := min(float64(pixels.Dx())/box.Length(), float64(pixels.Dy())/box.Width())
	middle := geom.Point{X: -float64(pixels.Min.X+pixels.Max.X) / 2, Y: float64(pixels.Min.Y+pixels.Max.Y) / 2}
	return View{scale, box.Centre().Add(middle.Scale(1 / scale))}
}

// Pixel returns where a point is in the image, with y downward.
func (v View) Pixel(p geom.Point) geom.Point {
	return geom.Point{X: (p.X - v.TopLeft.X) * v.Scale, Y: (v.TopLeft.Y - p.Y) * v.Scale}
}

// Point returns what is at a place in the image.
func (v View) Point(pixel geom.Point) geom.Point {
	return geom.Point{X: v.TopLeft.X + pixel.X/v.Scale, Y: v.TopLeft.Y - pixel.Y/v.Scale}
}

// Painter is the Surface of an image. It touches only the pixels in a shape's
// box, at any zoom, and keeps its buffers, so use one painter for many frames.
type Painter struct {
	// Image may be a sub-image, to clip to it.
	Image *image.RGBA
	View  View
	// Density is the number of pixels in a dot.
	Density float64

	raster raster
}

// NewPainter returns a painter with one pixel for each unit and each dot.
func NewPainter(on *image.RGBA) *Painter {
	return &Painter{Image: on, View: View{Scale: 1}, Density: 1}
}

// chordError is how far, in pixels, a painted arc may stray.
const chordError = 0.1

// Clear fills the whole image.
func (p *Painter) Clear(with color.NRGBA) {
	draw.Draw(p.Image, p.Image.Rect, image.NewUniform(with), image.Point{}, draw.Src)
}

// Dot is the length of one dot in the job's units.
func (p *Painter) Dot() float64 { return p.Density / p.View.Scale }

// Layer does nothing: an image has no layers.
func (p *Painter) Layer(Layer) {}

// Shows reports whether any of the box is in the image.
func (p *Painter) Shows(box geom.Box) bool {
	return pixelBox(p.Image.Rect).Meets(geom.EmptyBox().With(p.View.Pixel(box.Min)).With(p.View.Pixel(box.Max)))
}

// Shape fills a shape and draws its edges.
func (p *Painter) Shape(shape geom.Shape, fill color.NRGBA, edge Pen) {
	if len(shape.Outline) == 0 || !p.Shows(shape.Bounds().Grow(edge.Width*p.Dot())) {
		return
	}
	rings := append(make([][]geom.Point, 0, 4), p.pixels(shape.Outline, true))
	for _, hole := range shape.Holes {
		rings = append(rings, p.pixels(hole, true))
	}
	if fill.A > 0 {
		for i, ring := range rings {
			// A hole cancels the fill only if it winds against the outline.
			if i > 0 && geom.Polygon(ring).Area()*geom.Polygon(rings[0]).Area() > 0 {
				slices.Reverse(ring)
			}
			p.raster.add(ring)
		}
		p.raster.paint(p.Image, fill)
	}
	p.stroke(edge, rings...)
}

// Line draws a chain of lines and arcs.
func (p *Painter) Line(path []geom.Vertex, closed bool, pen Pen) {
	p.stroke(pen, p.pixels(path, closed))
}

// Text draws one line of text.
func (p *Painter) Text(text Text) {
	if !p.Shows(text.corners(p.Dot()).Bounds().Grow(text.Size * p.Dot())) {
		return
	}
	text.Contours(p.Dot(), func(contour geom.Polygon) {
		for i, point := range contour {
			contour[i] = p.View.Pixel(point)
		}
		p.raster.add(contour)
	})
	p.raster.paint(p.Image, text.Colour)
}

func (p *Painter) pixels(path []geom.Vertex, closed bool) []geom.Point {
	points := FlattenPath(path, closed, chordError/p.View.Scale)
	for i, point := range points {
		points[i] = p.View.Pixel(point)
	}
	return points
}

// stroke paints a thin rectangle over each edge. They all wind one way, so
// they add up where they overlap.
func (p *Painter) stroke(pen Pen, chains ...[]geom.Point) {
	if pen.Colour.A == 0 || pen.Width <= 0 {
		return
	}
	half, dash, period := pen.Width*p.Density/2, Dash*p.Density, (Dash+Gap)*p.Density
	visible := pixelBox(p.Image.Rect).Grow(2 * half)
	for _, chain := range chains {
		travelled := 0.0
		for i := 1; i < len(chain); i++ {
			from, length := chain[i-1], chain[i].Sub(chain[i-1]).Length()
			along := chain[i].Sub(from).Scale(1 / length)
			enter, leave := within(visible, from, along, length)
			bar := func(start, end float64) {
				if a, b, side := from.Add(along.Scale(start)), from.Add(along.Scale(end)), turned(geom.Point{Y: half}, along); start < end {
					p.raster.add([]geom.Point{a.Sub(side), b.Sub(side), b.Add(side), a.Add(side)})
				}
			}
			switch {
			case !(enter < leave): // out of sight, or of no length
			case pen.Dashed:
				for start := enter - math.Mod(travelled+enter, period); start < leave; start += period {
					bar(max(start, enter), min(start+dash, leave))
				}
			case length > 8*half: // square ends fill the corners; on a curve's short chords they would thicken it
				bar(enter-half, leave+half)
			default:
				bar(enter, leave)
			}
			travelled += length
		}
	}
	p.raster.paint(p.Image, pen.Colour)
}

// within returns the stretch of a segment that lies in the box.
func within(box geom.Box, from, along geom.Point, length float64) (enter, leave float64) {
	low, high := box.Min.Sub(from), box.Max.Sub(from)
	x0, x1, y0, y1 := low.X/along.X, high.X/along.X, low.Y/along.Y, high.Y/along.Y
	return max(0, min(x0, x1), min(y0, y1)), min(length, max(x0, x1), max(y0, y1))
}
