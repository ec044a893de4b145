package pdf

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

func (b *book) summary() {
	b.turnPage()
	b.bookmark("Summary")
	b.textWithin(b.body.x, b.y+5, b.body.w, style{size: 7.5, bold: true}, b.name())
	b.y += 10
	b.note(style{size: 3.2, colour: grey}, strings.Join(b.Rules(), report.Dot))
	b.y += 2
	b.tiles(b.figures())
	faults := &list{fields: []field{left("What is wrong")}}
	for _, fault := range b.Faults {
		faults.add(fault.String())
	}
	b.section("Faults", faults)
	b.section("Not placed", b.unplacedList())
	b.section("Stock to fetch", b.stockList())
	b.section("Cutting order", b.sheetList())
	b.overview()
}

// tile is one headline figure.
type tile struct {
	name, value string
	alarming    bool
}

func (b *book) figures() []tile {
	if !b.Nested() {
		copies, area := 0, 0.0
		for _, piece := range b.Job.Pieces {
			copies, area = copies+piece.Quantity, area+float64(piece.Quantity)*piece.Shape.Area()
		}
		return []tile{{"Plan", "not nested", true}, {name: "Pieces", value: strconv.Itoa(copies)}, {name: "Piece area", value: b.areaText(area)}}
	}
	area, priced := 0.0, true
	for _, use := range b.Usage() {
		area, priced = area+use.Area, priced && use.Stock.Cost != nil
	}
	tiles := []tile{{name: "Sheets", value: strconv.Itoa(b.Figures.Sheets)}}
	if len(b.Patterns) < b.Figures.Sheets {
		tiles = append(tiles, tile{name: "Different layouts", value: strconv.Itoa(len(b.Patterns))})
	}
	tiles = append(tiles, tile{name: "Pieces", value: strconv.Itoa(b.Figures.Placed)},
		tile{name: "Yield", value: report.Percent(b.Figures.U)}, tile{name: "Sheet area", value: b.areaText(area)})
	if priced {
		tiles = append(tiles, tile{name: "Cost", value: money(b.Figures.Cost)})
	}
	if b.Figures.Unplaced > 0 {
		tiles = append(tiles, tile{"Not placed", strconv.Itoa(b.Figures.Unplaced), true})
	}
	return tiles
}

func money(amount float64) string { return fmt.Sprintf("%.2f", amount) }

func (b *book) areaText(area float64) string {
	value, unit := b.Area(area)
	return report.Number(value, max(2, 1-int(math.Floor(math.Log10(value))))) + " " + unit
}

func (b *book) tiles(tiles []tile) {
	const height, gap = 16, 3
	width := (b.body.w+gap)/float64(max(5, len(tiles))) - gap
	for i, t := range tiles {
		place, value := frame{b.body.x + float64(i)*(width+gap), b.y, width, height}, style{size: 6, bold: true}
		if t.alarming {
			value.colour = alarm
		}
		b.box(place, wash, scene.Pen{})
		b.text(place.x+3, place.y+4, noteStyle, t.name)
		b.textWithin(place.x+3, place.y+10.5, width-6, value, t.value)
	}
	b.y += height + blockGap
}

func (b *book) unplacedList() *list {
	l := &list{fields: []field{{title: "Label", bold: true}, right("Qty"), left("Why")}}
	for _, missing := range b.Unplaced() {
		l.add(missing.Piece, strconv.Itoa(missing.Quantity), missing.Reason)
	}
	return l
}

func (b *book) stockList() *list {
	l := &list{ticked: true, fields: []field{
		{title: "Stock", bold: true}, left("Material"), right("Size (" + b.Unit() + ")"), right("Sheets"), right("Area"), right("Yield"), right("Cost"),
	}}
	for _, use := range b.Usage() {
		cost := ""
		if use.Stock.Cost != nil {
			cost = money(*use.Stock.Cost * float64(use.Sheets))
		}
		l.add(use.Stock.ID, use.Material, b.Size(use.Stock.Shape.Bounds()), strconv.Itoa(use.Sheets), b.areaText(use.Area), report.Percent(use.Yield), cost)
	}
	return l
}

func (b *book) sheetList() *list {
	l := &list{ticked: true, fields: []field{
		{title: "Sheet", bold: true}, right("Count"), left("Stock"), left("Material"), right("Pieces"), right("Yield"), left("Open stacks after"), left(""),
	}}
	// A field that would say the same on every row stays empty, and takes no room.
	mixed, repeated := len(b.Usage()) > 1, len(b.Patterns) < b.Figures.Sheets
	for _, p := range b.Patterns {
		l.add(p.Numbers(), only(repeated, strconv.Itoa(len(p.Sheets))), only(mixed, p.Stock.ID), only(mixed, p.Material()),
			strconv.Itoa(len(p.Pieces)), report.Percent(p.Yield), only(b.Stacked, p.OpenStacks()), only(p.Done, "already cut"))
	}
	return l
}

// overview fills what is left of the summary's page with small pictures of the
// sheets, if they would be large enough to recognise.
func (b *book) overview() {
	const leastExtent, captionSize = 9, 2.4
	area := b.free().below(b.y + headingHeight + 1)
	if !b.Nested() || area.h < 20 {
		return
	}
	// The captions' size in the job's units depends on the scale, so settle it in a few rounds.
	board, scale := report.Board{}, area.h/b.Extent()
	for range 4 {
		best := 0.0
		for _, stretch := range []float64{0.7, 1, 1.4} {
			tried := b.Arrange(b.Patterns, report.Grid{Type: captionSize / scale, Aspect: stretch * area.w / area.h, Brief: true})
			if fit := fitScale(tried.Bounds, area); fit > best {
				board, best = tried, fit
			}
		}
		if scale = best; scale*b.Extent() < leastExtent/2.0 {
			return
		}
	}
	if scale*b.Extent() >= leastExtent {
		b.heading("Overview", "")
		board.Draw(b.plotAt(board.Bounds, area.x, area.y, scale), scene.Look{Palette: &scene.Paper, LabelSize: 10, NoCuts: true})
	}
}

// catalogue shows each piece of a job that is not nested, in a cell of its own.
func (b *book) catalogue() {
	const across, height = 6, 35
	width := b.body.w / across
	b.need(headingHeight + height)
	b.heading("Pieces", "sizes in "+b.Unit()+report.Dot+"not to scale")
	for i, piece := range b.Loose(false).Sheets[0].Pieces {
		if i%across == 0 {
			b.need(height)
			b.y += height
		}
		cell := frame{b.body.x + float64(i%across)*width, b.y - height, width, height}.inset(2)
		piece.Draw(b.plotIn(piece.Bounds, frame{cell.x, cell.y, cell.w, cell.h - 9}), scene.Look{Palette: &scene.Paper, NoLabels: true})
		middle := cell.x + cell.w/2
		b.textWithin(middle, cell.bottom()-6, cell.w, style{size: 3.1, bold: true, align: scene.Centre}, piece.Source.ID)
		b.textWithin(middle, cell.bottom()-2, cell.w, noteStyle.aligned(scene.Centre), b.Size(piece.Bounds)+report.Dot+report.Count(piece.Source.Quantity, "piece"))
	}
}
