package pdf

import (
	"cmp"
	"fmt"
	"image/color"
	"io"

	"nestwright/engine/model"
	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

// stationery is a page of blank stickers.
type stationery struct {
	width, height float64
	// first is the top left sticker, and pitch the step to the next across.
	first        frame
	pitch        float64
	across, down int
}

var (
	a4Stickers     = stationery{210, 297, frame{7.21, 15.15, 63.5, 38.1}, 66.04, 3, 7}      // as Avery L7160
	letterStickers = stationery{215.9, 279.4, frame{4.76, 12.7, 66.68, 25.4}, 69.85, 3, 10} // as Avery 5160
)

// Stickers writes a label for every copy that is not broken, in cutting order.
func Stickers(to io.Writer, r *report.Report) error {
	paper := a4Stickers
	if r.Job.Units == model.Inches {
		paper = letterStickers
	}
	d, written := newDocument(r, paper.width, paper.height), 0
	next := func() frame {
		n, place := written%(paper.across*paper.down), paper.first
		if written++; n == 0 {
			d.addPage()
		}
		place.x, place.y = place.x+float64(n%paper.across)*paper.pitch, place.y+float64(n/paper.across)*place.h
		return place.inset(3)
	}
	for _, pattern := range r.EverySheet() {
		for _, piece := range pattern.Pieces {
			if !piece.Placement.Broken {
				d.sticker(next(), piece, pattern.Sheet, pattern.Title())
			}
		}
	}
	if !r.Nested() {
		for _, piece := range r.Loose(false).Sheets[0].Pieces {
			for range piece.Source.Quantity {
				d.sticker(next(), piece, scene.Sheet{Bounds: piece.Bounds}, "")
			}
		}
	}
	return d.file.Output(to)
}

// sticker fills one label: text, and a small map that finds the piece on its sheet.
func (d *document) sticker(in frame, piece scene.Piece, sheet scene.Sheet, sheetName string) {
	source, line := piece.Source, min(4.6, in.h/4.8)
	small := style{size: 0.68 * line}
	d.textWithin(in.x, in.y+0.65*line, in.w, style{size: 1.5 * line, bold: true}, source.ID)
	d.textWithin(in.x, in.y+2.1*line, in.w, small, joined(d.Size(source.Shape.Bounds())+" "+d.Unit(), cmp.Or(source.Material, sheet.Material())))
	stack := only(source.Stack > 0, fmt.Sprintf("Stack %d", source.Stack)) + only(source.Position > 0, fmt.Sprintf(", position %d", source.Position))
	words := frame{in.x, in.y + 2.7*line, in.w / 2, in.h - 2.7*line}
	y := words.y + line/2
	for i, text := range []string{sheetName, stack, d.Job.Name} {
		if small.bold = i == 0; text != "" && y < in.bottom() {
			d.textWithin(words.x, y, words.w-2, small, text)
			y += line
		}
	}
	// On a crowded sheet the neighbours would be a blur, and swell the file.
	const mostNeighbours = 16
	if len(sheet.Pieces) == 0 || len(sheet.Pieces) > mostNeighbours {
		sheet.Pieces = []scene.Piece{piece}
	}
	words.x = words.right()
	sheet.Draw(d.plotIn(sheet.Bounds, words), scene.Look{Palette: &scene.Paper, NoLabels: true, NoCuts: true, Fill: func(p *scene.Piece) color.NRGBA {
		if p.Index == piece.Index {
			return grey
		}
		return scene.Paper.Background
	}})
}
