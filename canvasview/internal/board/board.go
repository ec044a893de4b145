// Package board lays sheets out in rows on the screen, and pans and zooms them.
// Places are in dots, with y downward. Every question costs the same for ten
// sheets as for ten thousand.
package board

import (
	"math"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
)

const (
	border = 18
	// FullHeader is the room above a sheet for its caption, at sizes that have it.
	FullHeader = 30
	// legible is the least length on the screen at which a sheet's labels can be read.
	legible = 330
)

// Board is a grid of equal cells.
type Board struct {
	// Room is the size of the view, and Cell that of the largest sheet in the job's unit.
	Room, Cell geom.Point
	Count      int

	columns int
	scale   float64
	// origin is where the first cell's header begins.
	origin geom.Point
}

// Scale is in dots for each unit of length.
func (b *Board) Scale() float64 { return b.scale }

// Header is the height above each sheet. It shrinks with very small sheets.
func (b *Board) Header() float64 { return min(FullHeader, 2+0.55*b.Cell.Y*b.scale) }

func (b *Board) gutter() float64 { return min(20, 2+0.06*b.Cell.X*b.scale) }

func (b *Board) pitch() geom.Point {
	return b.Cell.Scale(b.scale).Add(geom.Point{X: b.gutter(), Y: b.Header()})
}

func (b *Board) rows() int { return (b.Count + b.columns - 1) / b.columns }

func (b *Board) extent() geom.Point {
	pitch := b.pitch()
	return geom.Point{X: pitch.X*float64(b.columns) - b.gutter(), Y: pitch.Y * float64(b.rows())}
}

// Box is where a cell's sheet is, without its header.
func (b *Board) Box(cell int) geom.Box {
	pitch := b.pitch()
	corner := b.origin.Add(geom.Point{X: pitch.X * float64(cell%b.columns), Y: pitch.Y*float64(cell/b.columns) + b.Header()})
	corner = geom.Point{X: math.Round(corner.X) + 0.5, Y: math.Round(corner.Y) + 0.5} // for a crisp edge
	return geom.Box{Min: corner, Max: corner.Add(b.Cell.Scale(b.scale))}
}

// View shows a sheet with the given bounds in a cell's upper left corner.
func (b *Board) View(cell int, bounds geom.Box) scene.View {
	corner := b.Box(cell).Min.Scale(1 / b.scale)
	return scene.View{Scale: b.scale, TopLeft: geom.Point{X: bounds.Min.X - corner.X, Y: bounds.Max.Y + corner.Y}}
}

// Visible returns the range of cells whose rows are in view.
func (b *Board) Visible() (first, end int) {
	row := func(y float64) int { return int(math.Floor((y - b.origin.Y) / b.pitch().Y)) }
	return min(b.Count, max(0, row(0)*b.columns)), min(b.Count, max(0, (row(b.Room.Y)+1)*b.columns))
}

// Nearest returns the cell that a place belongs to, header included.
func (b *Board) Nearest(at geom.Point) int {
	pitch, offset := b.pitch(), at.Sub(b.origin).Add(geom.Point{X: b.gutter() / 2, Y: -b.Header() / 4})
	column := int(min(float64(b.columns-1), max(0, offset.X/pitch.X)))
	row := int(min(float64(b.rows()-1), max(0, offset.Y/pitch.Y)))
	return max(0, min(b.Count-1, row*b.columns+column))
}

// Fit chooses the columns and the scale that show as many cells as will come
// as large as possible. Unless whole is set, sheets stay legible and the rest
// are a scroll away.
func (b *Board) Fit(expected int, whole bool) {
	trial, scrolled := *b, 0.0
	if b.scale > 0 {
		scrolled = b.Scrolled()
	}
	trial.Count = max(1, b.Count, expected)
	b.columns, b.scale = 1, 0
	for trial.columns = 1; trial.columns <= min(trial.Count, 200); trial.columns++ {
		if trial.growTo(b.Room); trial.scale > b.scale*1.001 {
			b.columns, b.scale = trial.columns, trial.scale
		}
	}
	if longer := max(b.Cell.X, b.Cell.Y); !whole && trial.Count > 1 && b.scale*longer < legible {
		across := legible*b.Cell.X/longer + 20
		trial.columns = max(1, min(trial.Count, int((b.Room.X-2*border+20)/across)))
		trial.growTo(geom.Point{X: b.Room.X, Y: math.Inf(1)})
		b.columns, b.scale = trial.columns, min(trial.scale, max(b.scale, 0.8*b.Room.Y/b.Cell.Y))
	}
	trial.columns, trial.scale = b.columns, b.scale
	spare := b.Room.Sub(trial.extent())
	b.origin = geom.Point{X: spare.X / 2, Y: 4}
	if trial.Count == 1 {
		b.origin.Y = (spare.Y - b.Header()) / 2
	} else if spare.Y < 0 {
		b.ScrollTo(scrolled)
	}
}

// growTo finds the largest scale at which the grid fits a room.
func (b *Board) growTo(room geom.Point) {
	low, high := 0.0, max(room.X, 1)/b.Cell.X
	for range 24 {
		b.scale = (low + high) / 2
		if size := b.extent(); size.X <= room.X-2*border && size.Y <= room.Y-border {
			low = b.scale
		} else {
			high = b.scale
		}
	}
	b.scale = max(low, 1/max(b.Cell.X, b.Cell.Y))
}

// Zoom scales the view and keeps what is under a place there.
func (b *Board) Zoom(at geom.Point, factor float64) {
	const smallest, largest = 12, 4e5 // a sheet's length in dots
	cell, longer := b.Nearest(at), max(b.Cell.X, b.Cell.Y)
	within := at.Sub(b.Box(cell).Min).Scale(1 / b.scale)
	b.scale = min(largest/longer, max(min(b.scale, smallest/longer), b.scale*factor))
	b.Pan(at.Sub(b.Box(cell).Min.Add(within.Scale(b.scale))))
}

// Pan moves the view, but never so far that the sheets are lost from it.
func (b *Board) Pan(by geom.Point) {
	const kept = 60
	size := b.extent()
	b.origin.X = min(b.Room.X-kept, max(min(kept-size.X, 0), b.origin.X+by.X))
	b.origin.Y = min(b.Room.Y-kept, max(min(kept-size.Y, 0), b.origin.Y+by.Y))
}

// Scroll moves the view up or down, and stops at the first and the last row.
func (b *Board) Scroll(by float64) {
	top, bottom := max(b.origin.Y, 4), min(b.origin.Y, b.Room.Y-border-b.extent().Y)
	b.origin.Y = min(top, max(bottom, b.origin.Y+by))
}

// Shown is the share of the grid's height that the view holds.
func (b *Board) Shown() float64 { return min(1, b.Room.Y/(b.extent().Y+border)) }

// Scrolled says how far down the view is, from 0 to 1.
func (b *Board) Scrolled() float64 {
	return min(1, max(0, (4-b.origin.Y)/max(1, b.extent().Y+border+4-b.Room.Y)))
}

// ScrollTo is the inverse of Scrolled.
func (b *Board) ScrollTo(share float64) {
	b.origin.Y = 4 - min(1, max(0, share))*max(0, b.extent().Y+border+4-b.Room.Y)
}

// Reveal brings a box of the screen into view, unless it is there already.
func (b *Board) Reveal(box geom.Box) {
	away := b.Room.Scale(0.5).Sub(box.Centre())
	if box.Min.X < 0 || box.Max.X > b.Room.X {
		b.Pan(geom.Point{X: away.X})
	}
	if box.Min.Y < b.Header() || box.Max.Y > b.Room.Y {
		b.Scroll(away.Y)
	}
}
