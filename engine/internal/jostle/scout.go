package jostle

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/placing"
)

// scout finds the corners of the room that a form has on a bin. The raster
// only narrows down where to look: the corners come from no-fit polygons.
type scout struct {
	*placing.Catalogue
	// contacts touch a piece or a defect; walls lie on the box that was searched.
	contacts, walls []geom.Point

	form *placing.Form
	grid grid
	// open has the cells of positions that the raster does not rule out.
	open   raster
	room   nfp.Room
	nearby placing.Sheet
}

// look reports whether the form has any free position within the box.
func (s *scout) look(b *bin, form *placing.Form, shape stencil, box geom.Box) bool {
	s.form, s.grid, s.contacts, s.walls = form, gridOf(b.Stock), s.contacts[:0], s.walls[:0]
	s.open = raster{}
	bottom, top, columns := s.cellsOf(box)
	for row := bottom; row <= top; row++ {
		s.open[row] = shape.sift(b.taken, row, columns)
	}
	s.split(b, box, bottom, top, columns)
	return len(s.contacts)+len(s.walls) > 0
}

// cellsOf returns the rows and columns that a box of positions meets.
func (s *scout) cellsOf(box geom.Box) (bottom, top int, columns uint64) {
	box = box.Grow(s.Near()).Move(s.form.Bounds.Min.Sub(s.grid.origin))
	low, high := s.grid.toCells(box.Min), s.grid.toCells(box.Max)
	return max(0, floor(low.Y)), min(cells-1, floor(high.Y)), span(floor(low.X), floor(high.X))
}

func (s *scout) anyOpen(box geom.Box) bool {
	bottom, top, columns := s.cellsOf(box)
	for row := bottom; row <= top; row++ {
		if s.open[row]&columns != 0 {
			return true
		}
	}
	return false
}

// split cuts the open cells apart along empty rows and columns, and searches each patch.
func (s *scout) split(b *bin, box geom.Box, bottom, top int, columns uint64) {
	for row := bottom; row <= top; row++ {
		first, used := row, uint64(0)
		for ; row <= top && s.open[row]&columns != 0; row++ {
			used |= s.open[row] & columns
		}
		for used != 0 {
			start, length := firstRun(used)
			patch := span(start, start+length-1)
			if used &^= patch; patch != columns {
				s.split(b, box, first, row-1, patch)
				continue
			}
			origin, cell := s.grid.origin.Sub(s.form.Bounds.Min), s.grid.cell
			s.searchPatch(b, boxes.Intersect(box, geom.Box{
				Min: origin.Add(geom.Point{X: float64(start) * cell.X, Y: float64(first) * cell.Y}),
				Max: origin.Add(geom.Point{X: float64(start+length) * cell.X, Y: float64(row) * cell.Y}),
			}))
		}
	}
}

// searchPatch leaves out the pieces that reach no open cell. The false corners
// that this lets through are all in closed cells, and are dropped.
func (s *scout) searchPatch(b *bin, patch geom.Box) {
	if patch.Length() < 0 || patch.Width() < 0 {
		return
	}
	s.nearby.Stock, s.nearby.Pieces = b.Stock, s.nearby.Pieces[:0]
	around := patch.Grow(s.Near())
	for _, p := range b.Pieces {
		if reach := p.Reach(s.form); reach.Meets(around) && s.anyOpen(boxes.Intersect(reach, around)) {
			s.nearby.Pieces = append(s.nearby.Pieces, p)
		}
	}
	if !s.RoomWithin(&s.room, &s.nearby, s.form, patch) {
		return
	}
	closed := func(p geom.Point) bool {
		cell := s.grid.toCells(p.Add(s.form.Bounds.Min).Sub(s.grid.origin))
		column, row := min(max(floor(cell.X), 0), cells-1), min(max(floor(cell.Y), 0), cells-1)
		return s.open[row]>>column&1 == 0
	}
	s.contacts = slices.DeleteFunc(nfp.AppendCorners(s.contacts, s.room.Contacts, s.Tolerance), closed)
	s.walls = slices.DeleteFunc(nfp.AppendCorners(s.walls, s.room.Walls, s.Tolerance), closed)
}
