// Package picture writes sheets as a PNG image.
package picture

import (
	"image"
	"image/png"
	"io"
	"math"
	"slices"

	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

const (
	// sheetPixels is the side of a square with as many pixels as the largest sheet gets.
	sheetPixels = 900
	// mostPixels and longestSide keep an image within what viewers open.
	mostPixels  = 40e6
	longestSide = 16000
)

// Patterns writes a picture of the given patterns, each with its caption. The
// more there are, the smaller each becomes.
func Patterns(to io.Writer, r *report.Report, patterns []report.Pattern) error {
	const withGaps, mostZoom = 1.6, 2.5
	area := 0.0
	for _, pattern := range patterns {
		area += pattern.Bounds.Length() * pattern.Bounds.Width()
	}
	full := r.Extent() / sheetPixels
	if len(patterns) == 1 {
		full /= 1.5
	}
	pixel := max(full/mostZoom, min(full, legiblePixel(patterns)), math.Sqrt(area*withGaps/mostPixels))
	typeSize := max(11, 20*full/pixel)
	board := r.Arrange(patterns, report.Grid{Type: typeSize * pixel, Aspect: 1.2, ListCuts: true})
	return paint(to, board, pixel, typeSize)
}

// legiblePixel is the longest pixel at which nine labels in ten can be read.
func legiblePixel(patterns []report.Pattern) float64 {
	const legibleType = 10
	sizes := []float64{math.Inf(1)}
	for _, pattern := range patterns {
		for _, piece := range pattern.Pieces {
			size, _ := piece.Label.Fit(math.Inf(1))
			sizes = append(sizes, size)
		}
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/10] / legibleType
}

// Loose writes a picture of a board that has no sheets of a plan.
func Loose(to io.Writer, board report.Board) error {
	const pixelsForEach, leastPixels = 200 * 200, 2e6
	things := max(len(board.Sheets), len(board.Sheets[0].Pieces))
	pixels := max(leastPixels, float64(things)*pixelsForEach)
	return paint(to, board, math.Sqrt(board.Bounds.Length()*board.Bounds.Width()/pixels), 20)
}

// paint takes the length of a pixel, and the size of type in pixels.
func paint(to io.Writer, board report.Board, pixel, typeSize float64) error {
	page := board.Bounds.Grow(typeSize * pixel)
	pixel = max(pixel, math.Sqrt(page.Length()*page.Width()/mostPixels), page.Length()/longestSide, page.Width()/longestSide)
	canvas := image.NewRGBA(image.Rect(0, 0, max(1, int(page.Length()/pixel)), max(1, int(page.Width()/pixel))))
	painter := scene.NewPainter(canvas)
	painter.View = scene.FitView(page, canvas.Rect)
	painter.Clear(scene.Light.Background)
	board.Draw(painter, scene.Look{Palette: &scene.Light, LabelSize: typeSize * 1.1})
	return (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(to, canvas)
}
