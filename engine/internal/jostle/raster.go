package jostle

import (
	"math"
	"math/bits"

	"nestwright/engine/geom"
	"nestwright/engine/internal/placing"
)

// cells is the raster's size each way: a row is one word.
const cells = 64

// raster has one bit for each cell of a grid, lowest bit on the left.
type raster [cells]uint64

// grid divides a sheet's usable box. It serves to rule out most positions
// before any no-fit polygon is touched. Say that a piece, with the corner of
// its box at the grid's origin, covers the whole of some cell. Move that corner
// anywhere within cell (0, 0), and the piece still covers the top right point
// of the cell it covered. If another piece is there, all those positions fail.
type grid struct{ origin, cell geom.Point }

func gridOf(stock *placing.Stock) grid {
	return grid{stock.Usable.Min, stock.Usable.Max.Sub(stock.Usable.Min).Scale(1.0 / cells)}
}

func (g grid) toCells(offset geom.Point) geom.Point {
	return geom.Point{X: offset.X / g.cell.X, Y: offset.Y / g.cell.Y}
}

// span sets the bits from one index to another, both included, that a word has.
func span(from, to int) uint64 {
	if from, to = max(from, 0), min(to, cells-1); from > to {
		return 0
	}
	return math.MaxUint64 >> (cells - 1 - (to - from)) << from
}

func floor(x float64) int { return int(math.Floor(x)) }

// mark sets each cell whose top right point is more than depth inside the piece.
func (g grid) mark(taken *raster, piece placing.Placed, depth float64) {
	origin := g.origin.Sub(piece.At)
	for i := range piece.Shape.Parts {
		part := &piece.Shape.Parts[i]
		low, high := g.toCells(part.Box.Min.Sub(origin)), g.toCells(part.Box.Max.Sub(origin))
		for row := max(0, floor(low.Y)); row < min(cells, floor(high.Y)); row++ {
			start := geom.Point{X: origin.X, Y: origin.Y + float64(row+1)*g.cell.Y}
			left, right := low.X, high.X
			for _, side := range part.Sides {
				room, rate := side.Offset-depth-side.Normal.Dot(start), side.Normal.X*g.cell.X
				switch {
				case rate*left >= room && rate*right >= room:
					right = left
				case rate*right > room:
					right = room / rate
				case rate*left > room:
					left = room / rate
				}
			}
			taken[row] |= span(floor(left), floor(right)-1)
		}
	}
}

// stencil lists the stretches of cells that a form covers whole.
type stencil []stretch

type stretch struct{ row, start, length uint8 }

func (g grid) stencil(form *placing.Form) stencil {
	var inside, crossed raster
	for _, ring := range form.Rings {
		a := g.toCells(ring[len(ring)-1].Sub(form.Bounds.Min))
		for _, p := range ring {
			b := g.toCells(p.Sub(form.Bounds.Min))
			scanEdge(&inside, &crossed, a, b)
			a = b
		}
	}
	out := stencil{}
	// Rows far apart come first, since they rule out different positions.
	for i := range uint8(cells) {
		row := bits.Reverse8(i) >> 2
		for whole := inside[row] &^ crossed[row]; whole != 0; {
			start, length := firstRun(whole)
			out, whole = append(out, stretch{row, uint8(start), uint8(length)}), whole&^span(start, start+length-1)
		}
	}
	return out
}

// scanEdge notes the cells that an edge passes through, and flips those whose
// middle is to its right.
func scanEdge(inside, crossed *raster, a, b geom.Point) {
	if a.Y > b.Y {
		a, b = b, a
	}
	for row := max(0, floor(a.Y)); row < cells && float64(row) < b.Y; row++ {
		bottom, from, to := float64(row), a.X, b.X
		xAt := func(y float64) float64 { return a.X + (y-a.Y)/(b.Y-a.Y)*(b.X-a.X) }
		if a.Y < bottom {
			from = xAt(bottom)
		}
		if b.Y > bottom+1 {
			to = xAt(bottom + 1)
		}
		crossed[row] |= span(floor(min(from, to)), -floor(-max(from, to))-1)
		if a.Y <= bottom+0.5 && bottom+0.5 < b.Y {
			inside[row] ^= span(floor(xAt(bottom+0.5)+0.5), cells)
		}
	}
}

// firstRun finds the lowest run of set bits.
func firstRun(word uint64) (start, length int) {
	start = bits.TrailingZeros64(word)
	return start, bits.TrailingZeros64(^(word >> start))
}

// sift returns which of the open positions in a row of cells the stencil allows.
func (s stencil) sift(taken *raster, row int, open uint64) uint64 {
	for _, part := range s {
		at := row + int(part.row)
		if at >= cells || taken[at] == 0 {
			continue
		}
		hit, width := taken[at]>>(part.start%cells), uint8(1)
		for ; 2*width <= part.length && width < cells; width *= 2 {
			hit |= hit >> (width % cells)
		}
		if open &^= hit | hit>>((part.length-width)%cells); open == 0 {
			break
		}
	}
	return open
}
