package pdf

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
)

// wall is a set of panels that are drawn together.
type wall []scene.Panel

func (w wall) bounds() geom.Box {
	box := geom.EmptyBox()
	for i := range w {
		box = box.Union(w[i].Bounds)
	}
	return box
}

// elevation shows where each panel hangs and which sheet it comes from. What is
// too large to read on one page is drawn in parts, after a key.
func (b *book) elevation() {
	whole := wall(b.Scene.Elevation(b.Job.Plan))
	if len(whole) == 0 {
		return
	}
	legend := only(b.Nested(), "each panel shows its sheet's number in bold, then its label")
	b.turnPage()
	b.bookmark("Elevation")
	area, scale := b.body.below(b.body.y+headingHeight+2), b.legibleScale(whole)
	parts := whole.divide(geom.Point{X: area.w, Y: area.h}.Scale(1 / scale))
	if len(parts) == 1 {
		b.drawWall(b.wallBlock("Elevation", legend, whole.bounds(), fitScale(whole.bounds(), area)), whole)
		return
	}
	b.key(whole, parts, area)
	low := func(i int) bool {
		return i >= 0 && i < len(parts) && 2*(parts[i].bounds().Width()*scale+headingHeight+blockGap) < b.body.h
	}
	for i, part := range parts {
		title, box := fmt.Sprintf("Elevation, part %d of %d", i+1, len(parts)), part.bounds()
		drawn := fitScale(box, area)
		if low(i) && (low(i-1) || low(i+1)) { // low neighbours share a page; the others fill theirs
			drawn = min(drawn, scale)
		}
		b.drawWall(b.wallBlock(title, legend, box, drawn), part)
	}
}

// wallBlock writes a heading, and returns the plot of a box under it.
func (b *book) wallBlock(title, facts string, box geom.Box, scale float64) plot {
	b.need(headingHeight + 2 + box.Width()*scale)
	b.heading(title, facts)
	on := b.plotAt(box, b.body.x+(b.body.w-box.Length()*scale)/2, b.y+2, scale)
	b.y += 2 + box.Width()*scale + blockGap
	return on
}

// legibleScale is the least at which nine captions in ten can be read whole.
func (b *book) legibleScale(panels wall) float64 {
	sizes := make([]float64, len(panels))
	for i, panel := range panels {
		sizes[i], _ = b.caption(panel).fit(panel.Label, math.Inf(1))
	}
	slices.Sort(sizes)
	// Slivers have no room for text at any scale; they must not get a page each.
	const fewestAcross = 4
	lengths := make([]float64, len(panels))
	for i, panel := range panels {
		lengths[i] = max(panel.Bounds.Length(), panel.Bounds.Width())
	}
	slices.Sort(lengths)
	return min(legible*dot/sizes[len(sizes)/10], b.body.w/fewestAcross/lengths[len(lengths)/2])
}

// divide splits the panels into parts no larger than most, from left to right
// and from the top down. It parts them between walls where it can, and never
// through a panel.
func (w wall) divide(most geom.Point) []wall {
	box := w.bounds()
	way, extent, limit := geom.Point{X: 1}, box.Length(), most.X
	if extent <= limit {
		way, extent, limit = geom.Point{Y: -1}, box.Width(), most.Y
	}
	if extent <= limit || len(w) == 1 {
		return []wall{w}
	}
	span := func(b geom.Box) (start, end float64) {
		return min(b.Min.Dot(way), b.Max.Dot(way)), max(b.Min.Dot(way), b.Max.Dot(way))
	}
	slices.SortStableFunc(w, func(a, b scene.Panel) int {
		return cmp.Compare(a.Bounds.Centre().Dot(way), b.Bounds.Centre().Dot(way))
	})
	// A gap counts as one between walls when it is far wider than a joint.
	origin, _ := span(box)
	split, reach, gap := 0, origin, limit/100
	for i := range w {
		start, end := span(w[i].Bounds)
		if i > 0 && start > reach+gap && (split == 0 || reach-origin <= limit) {
			split = i
		}
		reach = max(reach, end)
	}
	if split == 0 {
		const filled = 0.85 // the rest is for the panels that stick out over the border
		n := math.Ceil(extent / limit / filled)
		border := origin + extent*math.Floor(n/2)/n
		split = max(1, slices.IndexFunc(w, func(p scene.Panel) bool { return p.Bounds.Centre().Dot(way) > border }))
	}
	return append(w[:split].divide(most), w[split:].divide(most)...)
}

// key shows the parts in their places, unless they would be too small to number.
func (b *book) key(whole wall, parts []wall, area frame) {
	const plateSize = 6
	box := whole.bounds()
	scale := fitScale(box, area)
	if box.Length()*box.Width()*scale*scale < 4*plateSize*plateSize*float64(len(parts)) {
		return
	}
	on := b.wallBlock("Elevation", fmt.Sprintf("key to the %d parts that follow", len(parts)), box, scale)
	for i, part := range parts {
		for j := range part {
			on.Shape(part[j].Shape, scene.Paper.Fill(i), scene.Pen{Colour: grey, Width: 0.2})
		}
	}
	for i, part := range parts {
		middle := part.bounds().Centre()
		on.Shape(geom.Shape{Outline: geom.Circle(middle, plateSize/2/scale)}, scene.Paper.Background, scene.Pen{Colour: ink, Width: 1})
		on.Text(scene.Text{Text: strconv.Itoa(i + 1), At: middle, Align: scene.Centre, Size: 13, Bold: true, Colour: ink})
	}
}

// drawWall colours the panels by sheet, and leaves those on none white.
func (b *book) drawWall(on plot, panels wall) {
	for _, panel := range panels {
		fill := scene.Paper.Fill(panel.Sheet)
		if panel.Sheet < 0 {
			fill = scene.Paper.Background
		}
		panel.Draw(on, scene.Look{Palette: &scene.Paper, NoLabels: true, Fill: func(*scene.Piece) color.NRGBA { return fill }})
		b.caption(panel).draw(on, panel.Label)
	}
}
