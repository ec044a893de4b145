package scene

import (
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"nestwright/engine/geom"
)

// raster gathers contours, in pixels, and fills them with one colour.
type raster struct {
	points         []geom.Point
	ends           []int
	clipped, spare []geom.Point
	scanner        vector.Rasterizer
	mask           image.Alpha
}

func pixelBox(r image.Rectangle) geom.Box {
	return geom.Box{
		Min: geom.Point{X: float64(r.Min.X), Y: float64(r.Min.Y)},
		Max: geom.Point{X: float64(r.Max.X), Y: float64(r.Max.Y)},
	}
}

func (r *raster) add(contour []geom.Point) {
	r.points = append(r.points, contour...)
	r.ends = append(r.ends, len(r.points))
}

// paint fills the contours and forgets them. The scanner is sized to their
// box, since its cost is that of its area.
func (r *raster) paint(on *image.RGBA, colour color.NRGBA) {
	points, ends := r.points, r.ends
	r.points, r.ends = r.points[:0], r.ends[:0]
	box, frame := geom.Polygon(points).Bounds(), pixelBox(on.Rect)
	if !box.Meets(frame) || math.IsInf(box.Length()+box.Width(), 0) {
		return
	}
	area := image.Rect(
		int(math.Floor(max(box.Min.X, frame.Min.X))), int(math.Floor(max(box.Min.Y, frame.Min.Y))),
		int(math.Ceil(min(box.Max.X, frame.Max.X))), int(math.Ceil(min(box.Max.Y, frame.Max.Y))))
	if area.Empty() {
		return
	}
	r.scanner.Reset(area.Dx(), area.Dy())
	corner, overflows, start := pixelBox(area).Min, frame.Union(box) != frame, 0
	for _, end := range ends {
		contour := points[start:end]
		if start = end; overflows {
			contour = r.clip(contour, frame)
		}
		for i, p := range contour {
			if x, y := float32(p.X-corner.X), float32(p.Y-corner.Y); i == 0 {
				r.scanner.MoveTo(x, y)
			} else {
				r.scanner.LineTo(x, y)
			}
		}
		r.scanner.ClosePath()
	}
	// A mask of exactly the scanner's size takes the library's vector instructions.
	if size := area.Dx() * area.Dy(); cap(r.mask.Pix) < size {
		r.mask.Pix = make([]uint8, size)
	}
	r.mask = image.Alpha{Pix: r.mask.Pix[:area.Dx()*area.Dy()], Stride: area.Dx(), Rect: r.scanner.Bounds()}
	r.scanner.DrawOp = draw.Src
	r.scanner.Draw(&r.mask, r.mask.Rect, image.Opaque, image.Point{})
	for y := range area.Dy() {
		blend(on.Pix[on.PixOffset(area.Min.X, area.Min.Y+y):], r.mask.Pix[y*area.Dx():][:area.Dx()], colour)
	}
}

// clip cuts a contour to the frame (Sutherland and Hodgman), because the
// scanner walks every row of an edge and overflows on distant points.
func (r *raster) clip(contour []geom.Point, frame geom.Box) []geom.Point {
	for _, side := range [4]struct{ inward, through geom.Point }{
		{geom.Point{X: 1}, frame.Min}, {geom.Point{Y: 1}, frame.Min},
		{geom.Point{X: -1}, frame.Max}, {geom.Point{Y: -1}, frame.Max},
	} {
		kept := r.spare[:0]
		for i, a := range contour {
			b := contour[(i+1)%len(contour)]
			from, to := a.Sub(side.through).Dot(side.inward), b.Sub(side.through).Dot(side.inward)
			if from >= 0 {
				kept = append(kept, a)
			}
			if (from >= 0) != (to >= 0) {
				kept = append(kept, a.Add(b.Sub(a).Scale(from/(from-to))))
			}
		}
		contour, r.clipped, r.spare = kept, kept, r.clipped
	}
	return contour
}

// blend lays a colour over a row of pixels. Most of a mask is runs of nothing
// or of everything, which go eight pixels at a time.
func blend(row, mask []uint8, colour color.NRGBA) {
	const nearlyAll = 0xFEFEFEFEFEFEFEFE // the scanner's sums may fall one short
	solid := uint32(colour.R) | uint32(colour.G)<<8 | uint32(colour.B)<<16 | 0xFF<<24
	pair := uint64(solid)<<32 | uint64(solid)
	for x := 0; x < len(mask); {
		end := min(x+8, len(mask))
		if end == x+8 {
			run := binary.LittleEndian.Uint64(mask[x:]) & nearlyAll
			if run == nearlyAll && colour.A == 0xFF {
				eight := row[4*x : 4*x+32]
				binary.LittleEndian.PutUint64(eight, pair)
				binary.LittleEndian.PutUint64(eight[8:], pair)
				binary.LittleEndian.PutUint64(eight[16:], pair)
				binary.LittleEndian.PutUint64(eight[24:], pair)
				run = 0
			}
			if run == 0 {
				x = end
				continue
			}
		}
		for ; x < end; x++ {
			if mask[x] > 1 {
				weight := (uint32(mask[x]|1) + 1) * (uint32(colour.A) + 1) >> 8
				pixel := row[4*x : 4*x+4]
				binary.LittleEndian.PutUint32(pixel, mix(binary.LittleEndian.Uint32(pixel), solid, weight))
			}
		}
	}
}

// mix weighs two pixels, two channels at a time; a weight of 256 gives over.
func mix(under, over, weight uint32) uint32 {
	const alternate = 0x00FF00FF
	even := (under&alternate*(256-weight) + over&alternate*weight) >> 8 & alternate
	odd := (under>>8&alternate*(256-weight) + over>>8&alternate*weight) &^ alternate
	return even | odd
}
