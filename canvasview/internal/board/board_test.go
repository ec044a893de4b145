package board

import (
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
)

func anyBoard(t *rapid.T) *Board {
	length := rapid.Float64Range(0.01, 1e5).Draw(t, "length")
	return &Board{
		Room:  geom.Point{X: rapid.Float64Range(500, 2000).Draw(t, "across"), Y: rapid.Float64Range(400, 1100).Draw(t, "down")},
		Cell:  geom.Point{X: length, Y: length * rapid.Float64Range(0.15, 3).Draw(t, "shape")},
		Count: rapid.IntRange(1, 500).Draw(t, "count"),
	}
}

func TestAWholeFitShowsEveryCellWhereItIsFound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := anyBoard(t)
		b.Fit(0, true)
		if first, end := b.Visible(); first != 0 || end != b.Count {
			t.Fatalf("cells %d to %d are visible", first, end)
		}
		for cell := range b.Count {
			if box, room := b.Box(cell), (geom.Box{Max: b.Room}); room.Union(box) != room || b.Nearest(box.Centre()) != cell {
				t.Fatalf("cell %d is at %v, where %d is found", cell, box, b.Nearest(box.Centre()))
			}
		}
	})
}

func TestZoomKeepsWhatIsUnderThePointer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := anyBoard(t)
		b.Fit(0, false)
		cell := rapid.IntRange(0, b.Count-1).Draw(t, "cell")
		b.Reveal(b.Box(cell))
		sheet, place := geom.Box{Max: b.Cell}, b.Cell.Scale(0.5)
		pointer := b.View(cell, sheet).Pixel(place)
		if room := (geom.Box{Max: b.Room}); room.With(pointer) != room {
			t.Fatalf("the revealed cell is at %v", pointer)
		}
		b.Zoom(pointer, rapid.Float64Range(0.8, 8).Draw(t, "factor"))
		if moved := b.View(cell, sheet).Pixel(place).Sub(pointer); moved.Length() > 1.5 {
			t.Fatalf("it moved by %v", moved)
		}
	})
}
