// Package onesheet decides whether a few rectangles fit on one sheet, some of
// them held to its left edge. Rectangles may touch: add any spacing first.
package onesheet

// Size is an extent along x and along y.
type Size struct{ Length, Width float64 }

// Area is Length times Width.
func (s Size) Area() float64 { return s.Length * s.Width }

// Slack is how far boxes on a sheet of this size may reach into each other or
// over its edge: enough for rounding, and a fifth of what the check allows.
func (s Size) Slack() float64 { return 2e-8 * max(s.Length, s.Width) }

// Holds reports whether a box of the given size fits on an empty sheet.
func (s Size) Holds(box Size) bool {
	return box.Length <= s.Length+s.Slack() && box.Width <= s.Width+s.Slack()
}

// Box is a rectangle to place. Copies of one rectangle share one Box.
type Box struct {
	// Ways are its sizes in each allowed rotation.
	Ways     []Size
	LeftEdge bool
	// Area and Least are the smallest area and extents among the ways.
	Area  float64
	Least Size
}

// NewBox returns the box with the given ways, of which there must be one at least.
func NewBox(ways []Size, leftEdge bool) *Box {
	box := &Box{Ways: ways, LeftEdge: leftEdge, Area: ways[0].Area(), Least: ways[0]}
	for _, way := range ways {
		box.Area = min(box.Area, way.Area())
		box.Least = Size{min(box.Least.Length, way.Length), min(box.Least.Width, way.Width)}
	}
	return box
}

// Spot is where a box's lower left corner lies, and which of its Ways it takes.
type Spot struct {
	X, Y float64
	Way  int
}

// Verdict answers whether boxes fit.
type Verdict uint8

// Only No is a proof that they do not.
const (
	Unknown Verdict = iota
	Yes
	No
)

// Refuted reports whether a quick count shows that the boxes cannot fit: by
// area, or because those that must share a row or a column are too long.
func Refuted(sheet Size, boxes []*Box) bool {
	slack := sheet.Slack() * float64(len(boxes))
	var area, row, column, leftColumn float64
	for _, box := range boxes {
		area += box.Area
		if box.Least.Width > sheet.Width/2+slack {
			row += box.Least.Length
		}
		if box.Least.Length > sheet.Length/2+slack {
			column += box.Least.Width
		}
		if box.LeftEdge {
			leftColumn += box.Least.Width
		}
	}
	length, width := sheet.Length+slack, sheet.Width+slack
	return area > length*width || row > length || max(column, leftColumn) > width
}

// Extent is how far placed boxes reach from the origin.
func Extent(boxes []*Box, spots []Spot) (extent Size) {
	for i, spot := range spots {
		size := boxes[i].Ways[spot.Way]
		extent = Size{max(extent.Length, spot.X+size.Length), max(extent.Width, spot.Y+size.Width)}
	}
	return extent
}
