package table

import (
	"cmp"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// polygonName gives a number one name, however a spreadsheet has spelled it.
func polygonName(text string) string {
	if number, err := parseCount(cell{text: text}, '.'); err == nil && text[0] <= '9' {
		return "p" + strconv.Itoa(number)
	}
	return text
}

// readVertices reads one row a vertex: its polygon, its number, x and y.
func (r *reader) readVertices(s *section) error {
	type corner struct {
		number int
		at     geom.Point
	}
	named := polygon
	if !s.has(polygon) {
		named = label
	}
	var firsts []row
	corners := map[string][]corner{}
	for _, row := range s.rows {
		if !s.filled(row, x) && !s.filled(row, y) && !s.filled(row, vertex) {
			r.notes.Add(row.Origin, model.Say("left out: it is a total or a remark, or has no size"))
			continue
		}
		var c corner
		var errX, errY, err error
		c.at.X, errX = r.millimetres(s, row, x, s.cell(row, x))
		c.at.Y, errY = r.millimetres(s, row, y, s.cell(row, y))
		if err := cmp.Or(errX, errY); err != nil {
			return err
		}
		if s.has(vertex) {
			if c.number, err = parseCount(s.cell(row, vertex), s.mark); err != nil {
				return s.flaw(row, vertex, err)
			}
		}
		name := polygonName(s.text(row, named))
		if name == "" {
			return row.Errorf("%s is empty", source.Excerpt(s.columns[named].title))
		}
		if corners[name] = append(corners[name], c); len(corners[name]) == 1 {
			firsts = append(firsts, row)
		}
	}
	for _, row := range firsts {
		name := polygonName(s.text(row, named))
		if len(corners[name]) == 1 { // some sets end with the start of one more
			r.notes.Add(row.Origin, model.Say("left out: the polygon %s has only one vertex", source.Excerpt(name)))
			continue
		}
		slices.SortStableFunc(corners[name], func(a, b corner) int { return cmp.Compare(a.number, b.number) })
		var outline geom.Polygon
		for _, c := range corners[name] {
			outline = append(outline, c.at)
		}
		piece := model.Piece{ID: name, Shape: geom.Shape{Outline: source.Ring(outline)}, Quantity: 1}
		r.list.Entries = append(r.list.Entries, Entry{Origin: row.Origin, Piece: piece, IsStock: r.AsStock})
	}
	return nil
}
