package pdf

import (
	"fmt"
	"strings"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/io/internal/report"
)

const (
	// dimensionRoom is kept above and left of a sheet for its two dimensions.
	dimensionRoom = 6
	// legible is the smallest type in a drawing, in dots: five points.
	legible = 7
)

// sheet writes a pattern's heading, drawing and lists.
func (b *book) sheet(p report.Pattern) {
	notes := b.sheetNotes(p)
	block := b.arrange(p, headingHeight+float64(len(notes))*rowHeight+dimensionRoom)
	height := lowest(block.strips, block.drawing.bottom())
	b.need(height)
	start, title := b.y, p.Title()
	b.bookmark(title)
	if len(p.Sheets) == 1 {
		title += fmt.Sprintf(" of %d", b.Figures.Sheets)
	}
	b.heading(title, strings.Join(append(b.Facts(p), "scale "+block.scaleName), report.Dot))
	for _, note := range notes {
		b.note(note.style, note.text)
	}
	block.drawing.y += start
	b.drawSheet(p, block.drawing, block.keys)
	for i := range block.strips {
		block.strips[i].place.y += start
	}
	b.drawStrips(block.strips)
	b.y = start + height + blockGap
	b.carryOver(p.Title(), block.rest)
}

// remark is a line between a sheet's heading and its drawing.
type remark struct {
	style style
	text  string
}

func (b *book) sheetNotes(p report.Pattern) []remark {
	var notes []remark
	if faults := b.faultsOn(p); len(faults) > 0 {
		notes = append(notes, remark{style{size: 3.2, bold: true, colour: alarm}, "Fault: " + report.FirstOf(faults[0].Message.String(), len(faults))})
	}
	if state := joined(only(p.Done, "Already cut"), only(b.Stacked, "Open after this sheet: "+p.OpenStacks())); state != "" {
		notes = append(notes, remark{style{size: 3.2, bold: true}, state})
	}
	if len(p.Cuts) > 0 {
		notes = append(notes, remark{noteStyle, "Cut in the numbered order. A position is the middle of the kerf: x from the left edge, y from the bottom. Trims are dashed."})
	}
	return notes
}

func (b *book) faultsOn(p report.Pattern) []check.Fault {
	var faults []check.Fault
	for _, fault := range b.Faults {
		if fault.Sheet == p.Sheets[0] {
			faults = append(faults, fault)
		}
	}
	return faults
}

func (b *book) drawSheet(p report.Pattern, at frame, keys map[string]string) {
	on := b.plotAt(p.Bounds, at.x, at.y, at.w/p.Bounds.Length())
	// The remnants go between the stock and the pieces, under the cuts' numbers.
	pieces := p.Sheet
	pieces.Shape = geom.Shape{}
	scene.Sheet{Shape: p.Shape}.Draw(on, scene.Look{Palette: &scene.Paper})
	for _, box := range b.Remnants(p) {
		b.remnant(on, box)
	}
	pieces.Draw(on, scene.Look{
		Palette: &scene.Paper, LabelSize: 15, Legible: legible, Dimension: b.Length,
		Alias: func(piece *scene.Piece) string { return keys[piece.Source.ID] },
	})
	corner := geom.Point{X: p.Bounds.Min.X, Y: p.Bounds.Max.Y}
	b.dimension(on, corner, p.Bounds.Max, 0)
	b.dimension(on, p.Bounds.Min, corner, 90)
	for _, fault := range b.faultsOn(p) {
		if fault.At != nil {
			on.Shape(geom.Shape{Outline: geom.Circle(*fault.At, 16*on.Dot())}, none, scene.Pen{Colour: alarm, Width: 2.5})
		}
	}
}

// dimension draws a dimension line to the left of the way from one point to another.
func (b *book) dimension(on plot, from, to geom.Point, angle float64) {
	pen, length := scene.Pen{Colour: grey, Width: 0.6}, to.Sub(from).Length()
	along := to.Sub(from).Scale(on.Dot() / length)
	out := geom.Point{X: -along.Y, Y: along.X}
	for _, end := range []geom.Point{from, to} {
		on.Line(scene.Segment(end.Add(out.Scale(3)), end.Add(out.Scale(16))), false, pen)
	}
	text := scene.Text{Text: b.Length(length), At: from.Add(to).Scale(0.5).Add(out.Scale(11)), Align: scene.Centre, Size: 12, Angle: angle, Colour: ink}
	if gap := (style{size: text.Size}).width(text.Text)/2 + 5; 2*gap*on.Dot() < length {
		on.Line(scene.Segment(from.Add(out.Scale(11)), text.At.Sub(along.Scale(gap))), false, pen)
		on.Line(scene.Segment(to.Add(out.Scale(11)), text.At.Add(along.Scale(gap))), false, pen)
	}
	on.Text(text)
}

// remnant shades an offcut that is worth keeping, and gives its size where that fits.
func (b *book) remnant(on plot, box geom.Box) {
	const size = 10
	length, width := b.RemnantSize(box)
	text := scene.Text{Text: "keep " + b.Length(length) + " × " + b.Length(width), At: box.Centre(), Align: scene.Centre, Colour: grey}
	long, short := box.Length()/on.Dot(), box.Width()/on.Dot()
	ems := style{size: 1}.width(text.Text) + 1.5
	if short > long && long < size*ems {
		long, short, text.Angle = short, long, 90
	}
	on.Shape(scene.BoxShape(box.Grow(-min(1, short/4)*on.Dot())), wash, scene.Pen{Colour: pale, Width: 0.6})
	if text.Size = min(size, long/ems, short/1.6); text.Size >= legible-1 {
		on.Text(text)
	}
}
