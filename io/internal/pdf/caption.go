package pdf

import (
	"math"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// caption is a panel's sheet number and label, either of which may be empty.
type caption struct {
	number, label string
	// stacked puts the number over the label, rather than before it.
	stacked bool
}

const captionGap = 0.5

// caption picks the arrangement that lets the type be larger.
func (b *book) caption(panel scene.Panel) caption {
	c := caption{label: panel.Label.Text}
	if !b.Nested() {
		return c
	}
	if c.number = "–"; panel.Sheet >= 0 {
		c.number = strconv.Itoa(panel.Sheet + 1)
	}
	stacked := caption{c.number, c.label, true}
	beside, _ := c.fit(panel.Label, math.Inf(1))
	if over, _ := stacked.fit(panel.Label, math.Inf(1)); over > 0.8*beside {
		return stacked
	}
	return c
}

func (c caption) widths() (number, label float64) {
	return typeset.Set(c.number, true).Width, typeset.Set(c.label, false).Width
}

func (c caption) fit(room scene.Label, most float64) (size, angle float64) {
	const worthTurning = 1.3
	number, label := c.widths()
	if c.stacked {
		return room.FitBox(max(number, label)+captionGap, 2.2, most, worthTurning)
	}
	return room.FitBox(number+label+2*captionGap, 1.1, most, worthTurning)
}

// draw keeps the number alone where both would be too small to read.
func (c caption) draw(on plot, room scene.Label) {
	const largest, smallest = 14, 5.5
	size, angle := c.fit(room, largest*on.Dot())
	if size < smallest*on.Dot() && c.number != "" {
		c = caption{number: c.number}
		size, angle = c.fit(room, legible*on.Dot())
	}
	number, label := c.widths()
	numberAt, labelAt := geom.Point{Y: 0.55}, geom.Point{Y: -0.55}
	if !c.stacked {
		gap := captionGap * math.Ceil(min(1, number*label))
		numberAt, labelAt = geom.Point{X: -(label + gap) / 2}, geom.Point{X: (number + gap) / 2}
	}
	place := geom.Pose{X: room.At.X, Y: room.At.Y, Rotation: angle}
	text := scene.Text{Align: scene.Centre, Size: size / on.Dot(), Angle: angle, Colour: ink}
	text.Text, text.At = c.label, place.Apply(labelAt.Scale(size))
	on.Text(text)
	text.Text, text.At, text.Bold = c.number, place.Apply(numberAt.Scale(size)), true
	on.Text(text)
}
