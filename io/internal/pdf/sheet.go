package pdf

import (
	"fmt"
	"math"
	"strconv"
	"strings"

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

// sheet writes a pattern's block: its drawing, with its lists under it or,
// where that lets the drawing be larger, beside it.
func (b *book) sheet(p report.Pattern) {
	const leastLines, listWidth = 5, 82
	notes := b.sheetNotes(p)
	top := headingHeight + float64(len(notes))*rowHeight + dimensionRoom
	room := frame{w: b.body.w - dimensionRoom, h: b.body.h - top}
	over, overName := b.roundScale(fitScale(p.Bounds, frame{w: room.w, h: room.h - 9*rowHeight}))
	scale, scaleName := b.roundScale(fitScale(p.Bounds, frame{w: room.w - listWidth - columnGap, h: room.h}))
	listArea := frame{x: b.body.x + dimensionRoom + p.Bounds.Length()*scale + columnGap, y: top - 2}
	lines := int(room.h / rowHeight)
	if over > scale {
		scale, scaleName, lines = over, overName, leastLines
		listArea = frame{x: b.body.x + dimensionRoom, y: top + p.Bounds.Width()*scale + 2}
	}
	listArea.w, listArea.h = b.body.right()-listArea.x, b.body.h-listArea.y
	pieces, keys := b.tickList(p, dot/scale)
	strips, rest := balance([]*list{pieces, b.cutList(p)}, listArea, lines)
	height := lowest(strips, top+p.Bounds.Width()*scale)

	b.need(height)
	start, title := b.y, p.Title()
	b.bookmark(title)
	if len(p.Sheets) == 1 {
		title += fmt.Sprintf(" of %d", b.Figures.Sheets)
	}
	b.heading(title, strings.Join(append(b.Facts(p), "scale "+scaleName), report.Dot))
	for _, note := range notes {
		b.note(style{size: 3.2, bold: true}, note)
	}
	b.drawSheet(p, frame{b.body.x + dimensionRoom, start + top, p.Bounds.Length() * scale, p.Bounds.Width() * scale}, keys)
	for i := range strips {
		strips[i].place.y += start
	}
	b.drawStrips(strips)
	b.y = start + height + blockGap
	b.carryOver(p.Title(), rest)
}

func (b *book) sheetNotes(p report.Pattern) []string {
	var notes []string
	if p.Done {
		notes = append(notes, "Already cut")
	}
	if b.Stacked {
		notes = append(notes, "Open stacks after this sheet: "+p.OpenStacks())
	}
	if len(notes) > 0 {
		notes = []string{strings.Join(notes, report.Dot)}
	}
	return notes
}

// roundScale returns the largest round scale that is at most the given
// millimetres for each unit, and its name.
func (b *book) roundScale(most float64) (scale float64, name string) {
	reduction := b.Millimetres() / most
	decade := math.Pow(10, math.Floor(math.Log10(reduction)))
	for _, step := range []float64{1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10} {
		if step*decade >= reduction {
			reduction = step * decade
			break
		}
	}
	if reduction < 1 {
		enlargement := math.Floor(1 / reduction)
		return b.Millimetres() * enlargement, report.Number(enlargement, 0) + ":1"
	}
	return b.Millimetres() / reduction, "1:" + report.Number(reduction, 2)
}

func (b *book) drawSheet(p report.Pattern, at frame, keys map[string]string) {
	on := b.plotAt(p.Bounds, at.x, at.y, at.w/p.Bounds.Length())
	p.Draw(on, scene.Look{
		Palette: &scene.Paper, LabelSize: 15, Legible: legible, Dimension: b.Length,
		Alias: func(piece *scene.Piece) string { return keys[piece.Source.ID] },
	})
	corner := geom.Point{X: p.Bounds.Min.X, Y: p.Bounds.Max.Y}
	b.dimension(on, corner, p.Bounds.Max, 0)
	b.dimension(on, p.Bounds.Min, corner, 90)
	for _, box := range b.Remnants(p) {
		b.remnant(on, box)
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

// remnant outlines an offcut that is worth keeping, and gives its size where that fits.
func (b *book) remnant(on plot, box geom.Box) {
	const size = 10
	length, width := b.RemnantSize(box)
	text := scene.Text{Text: "keep " + b.Length(length) + " × " + b.Length(width), At: box.Centre(), Align: scene.Centre, Colour: grey}
	long, short := box.Length()/on.Dot(), box.Width()/on.Dot()
	ems := style{size: 1}.width(text.Text) + 1.5
	if short > long && long < size*ems {
		long, short, text.Angle = short, long, 90
	}
	if text.Size = min(size, long/ems, short/1.6); text.Size >= legible-1 {
		on.Text(text)
	}
	on.Shape(scene.BoxShape(box.Grow(-min(1.5, short/4)*on.Dot())), none, scene.Pen{Colour: grey, Width: 0.5, Dashed: true})
}

// tickList has a row for each piece on the sheet. Pieces too small for their
// label get a letter as a key; dotLength is a dot in the job's units.
func (b *book) tickList(p report.Pattern, dotLength float64) (*list, map[string]string) {
	type entry struct {
		scene.Piece
		copies, broken, flipped int
	}
	var entries []*entry
	byID, keys := map[string]*entry{}, map[string]string{}
	for _, piece := range p.Pieces {
		id := piece.Source.ID
		if byID[id] == nil {
			byID[id] = &entry{Piece: piece}
			entries = append(entries, byID[id])
		}
		e := byID[id]
		e.copies++
		if piece.Placement.Broken {
			e.broken++
		}
		if piece.Placement.Mirror {
			e.flipped++
		}
		if size, _ := piece.Label.Fit(2 * legible * dotLength); size < legible*dotLength {
			keys[id] = ""
		}
	}
	l := &list{ticked: true, fields: []field{left("Key"), {title: "Label", bold: true}, right("Size (" + b.Unit() + ")"), right("Qty"), right("Stack"), right("Pos."), left("")}}
	lettered := 0
	for _, e := range entries {
		source := e.Source
		if _, small := keys[source.ID]; small {
			keys[source.ID], lettered = letters(lettered), lettered+1
		}
		note := strings.TrimSpace(only(e.flipped > 0, fmt.Sprintf("%d flipped ", e.flipped)) + only(e.broken > 0, fmt.Sprintf("%d broken", e.broken)))
		l.add(keys[source.ID], source.ID, b.Size(source.Shape.Bounds()), strconv.Itoa(e.copies),
			only(source.Stack > 0, strconv.Itoa(source.Stack)), only(source.Position > 0, strconv.Itoa(source.Position)), note)
	}
	return l, keys
}

// letters counts a, b, ... z, aa, ab, without those that pass for digits.
func letters(n int) string {
	const alphabet = "abcdefghjkmnpqrstuvwxyz"
	if n < len(alphabet) {
		return alphabet[n : n+1]
	}
	return letters(n/len(alphabet)-1) + letters(n%len(alphabet))
}

func (b *book) cutList(p report.Pattern) *list {
	l := &list{fields: []field{{title: "Cut", bold: true, align: scene.Right}, left("Stage"), left("Position"), right("Length")}}
	for i, cut := range p.SawCuts() {
		l.add(strconv.Itoa(i+1), cut.StageName(), cut.Axis+" = "+b.Length(cut.Position), b.Length(cut.End-cut.Start))
	}
	return l
}
