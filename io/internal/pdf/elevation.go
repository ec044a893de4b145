package pdf

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
)

// elevation shows where each panel hangs and which sheet it comes from. A wall
// too large to read on one page gets a key, then a page for each part.
func (b *book) elevation() {
	panels, whole := b.Scene.Elevation(b.Job.Plan), geom.EmptyBox()
	if len(panels) == 0 {
		return
	}
	for _, panel := range panels {
		whole = whole.Union(panel.Bounds)
	}
	legend := only(b.Nested(), "each panel shows its sheet's number in bold, then its label")
	b.turnPage()
	b.bookmark("Elevation")
	area := b.body.below(b.y + headingHeight + 2)
	parts := b.divide(panels, whole, area)
	if len(parts) == 1 {
		b.heading("Elevation", legend)
		b.drawPanels(b.plotIn(whole, area), panels, whole, true)
		return
	}
	b.heading("Elevation", fmt.Sprintf("key to the %d parts that follow", len(parts)))
	key := b.plotIn(whole, area)
	b.drawPanels(key, panels, whole, false)
	for i, part := range parts {
		key.Shape(scene.BoxShape(part), none, scene.Pen{Colour: ink, Width: 1.6})
		plate := geom.Box{Min: part.Centre(), Max: part.Centre()}.Grow(min(14*key.Dot(), part.Width()/3, part.Length()/3))
		key.Shape(scene.BoxShape(plate), scene.Paper.Background, scene.Pen{Colour: ink, Width: 0.6})
		key.Text(scene.Text{Text: strconv.Itoa(i + 1), At: part.Centre(), Align: scene.Centre, Size: 0.55 * plate.Width() / key.Dot(), Bold: true, Colour: ink})
	}
	for i, part := range parts {
		b.turnPage()
		b.heading(fmt.Sprintf("Elevation, part %d of %d", i+1, len(parts)), legend)
		on := b.plotIn(part, area.inset(overlap))
		shown := geom.EmptyBox().With(on.view.Point(geom.Point{X: area.x, Y: area.y})).With(on.view.Point(geom.Point{X: area.right(), Y: area.bottom()}))
		b.clipped(area, func() { b.drawPanels(on, panels, shown, true) })
	}
}

// overlap is how much of its neighbours a part's page shows, so that a label
// on the border is whole on one of them.
const overlap = 8

// divide returns the parts of the wall that hold panels, as few as let nearly
// all captions be read.
func (b *book) divide(panels []scene.Panel, whole geom.Box, area frame) []geom.Box {
	const mostAcross, mayBeTooSmall = 16, 0.05
	sizes := make([]float64, len(panels))
	for i, panel := range panels {
		sizes[i], _ = b.caption(panel).fit(panel.Label, math.Inf(1))
	}
	slices.Sort(sizes)
	scale := legible * dot / sizes[int(mayBeTooSmall*float64(len(sizes)))]
	if scale <= fitScale(whole, area) {
		return []geom.Box{whole}
	}
	inner := area.inset(overlap)
	scale = min(scale, mostAcross*fitScale(whole, inner))
	across, down := math.Ceil(whole.Length()*scale/inner.w), math.Ceil(whole.Width()*scale/inner.h)
	size := geom.Point{X: whole.Length() / across, Y: whole.Width() / down}
	var parts []geom.Box
	for row := 1.0; row <= down; row++ {
		for column := 0.0; column < across; column++ {
			corner := geom.Point{X: whole.Min.X + column*size.X, Y: whole.Max.Y - row*size.Y}
			part := geom.Box{Min: corner, Max: corner.Add(size)}
			if slices.ContainsFunc(panels, func(p scene.Panel) bool { return part.Meets(geom.Box{Min: p.Label.At, Max: p.Label.At}) }) {
				parts = append(parts, part)
			}
		}
	}
	return parts
}

// drawPanels colours the panels by sheet, and leaves those on none white.
func (b *book) drawPanels(on plot, panels []scene.Panel, shown geom.Box, captions bool) {
	for _, panel := range panels {
		if !shown.Meets(panel.Bounds) {
			continue
		}
		fill := scene.Paper.Fill(panel.Sheet)
		if panel.Sheet < 0 || !captions {
			fill = scene.Paper.Background
		}
		panel.Draw(on, scene.Look{Palette: &scene.Paper, NoLabels: true, Fill: func(*scene.Piece) color.NRGBA { return fill }})
		if captions {
			b.caption(panel).draw(on, panel.Label)
		}
	}
}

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
