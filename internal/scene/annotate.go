package scene

import (
	"math"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/internal/typeset"
)

// noteSize is the type of cut numbers and dimensions, as a share of the labels'.
const noteSize = 0.68

func (d *drawing) noteSize() float64 { return max(d.Legible, d.LabelSize*noteSize) }

// cuts draws the saw's passes, earlier stages heavier and trims dashed, and
// numbers each where there is room.
func (d *drawing) cuts(s *Sheet, taken *crowd) {
	const numberedFrom = 6 // the sheet's least breadth, in heights of a number
	if d.NoCuts {
		return
	}
	roomy := d.breadth(s.Bounds) / (numberedFrom * d.noteSize())
	for _, cut := range s.Cuts {
		width := max(1, 2.2-0.5*float64(cut.Stage)) * min(1, roomy)
		d.on.Line(Segment(cut.From, cut.To), false, Pen{Colour: d.Palette.Cut, Width: width, Dashed: cut.Trim})
	}
	if roomy < 1 {
		return
	}
	for i, cut := range s.Cuts {
		d.badge(strconv.Itoa(i+1), cut.From, cut.To, taken)
	}
}

// badge writes a number on a line, at the first free place from its start.
func (d *drawing) badge(number string, from, to geom.Point, taken *crowd) {
	const tries = 12
	size := d.noteSize()
	half := geom.Point{X: max(0.6, typeset.Set(number, true).Width/2+0.22), Y: 0.6}.Scale(size * d.dot)
	length := to.Sub(from).Length()
	first := min(0.5, 3*half.Y/length)
	for try := range tries {
		at := from.Add(to.Sub(from).Scale(first + (1-2*first)*float64(try)/(tries-1)))
		if !taken.claim(geom.Box{Min: at.Sub(half), Max: at.Add(half)}.Grow(d.dot / 2)) {
			continue
		}
		x, y := half.X-half.Y, half.Y
		pill := geom.Ring{
			{Point: geom.Point{X: x, Y: -y}, Bulge: 1}, {Point: geom.Point{X: x, Y: y}},
			{Point: geom.Point{X: -x, Y: y}, Bulge: 1}, {Point: geom.Point{X: -x, Y: -y}},
		}
		d.on.Shape(geom.Shape{Outline: pill.Placed(geom.Pose{X: at.X, Y: at.Y})}, d.Palette.Cut, Pen{})
		d.on.Text(Text{Text: number, At: at, Align: Centre, Size: size, Bold: true, Colour: d.Palette.CutText})
		return
	}
}

// notes strikes out broken pieces and writes the edges' lengths.
func (d *drawing) notes(s *Sheet, taken *crowd) {
	for i := range s.Pieces {
		piece := &s.Pieces[i]
		if piece.Placement.Broken {
			// The cross says it without colour.
			size, _ := piece.Label.FitBox(1, 1, math.Inf(1), math.Inf(1))
			for _, arm := range [2]geom.Point{{X: size / 2, Y: size / 2}, {X: size / 2, Y: -size / 2}} {
				d.on.Line(Segment(piece.Label.At.Sub(arm), piece.Label.At.Add(arm)), false, Pen{Colour: d.Palette.Fault, Width: 1.2})
			}
		}
		if d.Dimension != nil && d.breadth(piece.Bounds) > 2*d.noteSize() {
			d.dimensions(piece, taken)
		}
	}
}

// dimensions writes each straight edge's length just inside it, where there is
// room. A rectangle needs two.
func (d *drawing) dimensions(piece *Piece, taken *crowd) {
	ring, size, flat := piece.Shape.Outline, d.noteSize(), Flatten(piece.Shape)
	inward := math.Copysign(0.75*size*d.dot, ring.Area())
	rectangle := len(ring) == 4 && geom.Shape{Outline: piece.Source.Shape.Outline}.IsRectangle()
	var written [2]bool
	for i, from := range ring {
		edge := ring[(i+1)%len(ring)].Sub(from.Point)
		length := edge.Length()
		if from.Bulge != 0 || length < 3*size*d.dot || rectangle && written[i%2] {
			continue
		}
		along := edge.Scale(1 / length)
		text := Text{Text: d.Dimension(length), Align: Centre, Size: size, Angle: upright(degrees(edge)), Colour: d.Palette.Mark}
		ratio := typeset.Set(text.Text, false).Width + 0.6
		for _, share := range [3]float64{0.5, 0.25, 0.75} {
			text.At = from.Add(edge.Scale(share)).Add(turned(geom.Point{Y: inward}, along))
			if ratio*size*d.dot < length && flat.Contains(text.At) && flat.boxHeight(text.At, along, ratio) >= size*d.dot &&
				taken.claim(text.corners(d.dot).Bounds().Grow(d.dot)) {
				d.on.Text(text)
				written[i%2] = true
				break
			}
		}
	}
}
