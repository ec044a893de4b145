package pdf

import (
	"slices"

	"nestwright/internal/scene"
)

const (
	rowHeight = 4.8
	cellGap   = 3.2
	columnGap = 8
	tickSize  = 3.2
)

var (
	cellStyle   = style{size: 3.1}
	headerStyle = style{size: 2.7, bold: true, colour: grey}
)

// list is a table that runs down one column of the page and on into the next.
type list struct {
	fields []field
	rows   [][]string
	// ticked puts a box to tick before each row.
	ticked bool
	// width is set by fitted, like the fields'.
	width float64
}

// field is one of a list's own columns.
type field struct {
	title string
	align scene.Align
	bold  bool
	width float64
}

func left(title string) field  { return field{title: title} }
func right(title string) field { return field{title: title, align: scene.Right} }

func (l *list) add(cells ...string) { l.rows = append(l.rows, cells) }

func (f field) style() style { return style{size: cellStyle.size, bold: f.bold, align: f.align} }

// fitted returns a copy whose fields are sized to their text, the widest
// narrowed until all fit. A field with nothing in it gets no width.
func (l *list) fitted(most float64) *list {
	const moreThanAPage = 1000 // rows
	l = &list{fields: slices.Clone(l.fields), rows: l.rows, ticked: l.ticked}
	width := 0.0
	if l.ticked {
		width = tickSize + cellGap
	}
	widest := &l.fields[0]
	for i := range l.fields {
		f := &l.fields[i]
		f.width = 0
		for _, row := range l.rows[:min(len(l.rows), moreThanAPage)] {
			f.width = max(f.width, f.style().width(row[i]))
		}
		if f.width > 0 {
			f.width = max(f.width, headerStyle.width(f.title))
			width += f.width + cellGap
		}
	}
	for width -= cellGap; width > most; width-- {
		for i := range l.fields {
			if l.fields[i].width > widest.width {
				widest = &l.fields[i]
			}
		}
		widest.width--
	}
	l.width = width
	return l
}

// strip is the part of a list that stands in one column.
type strip struct {
	list  *list
	rows  [][]string
	place frame
}

// flow sets fitted lists in columns of at most the given number of lines. It returns
// what fits the frame's width, and what is left over.
func flow(lists []*list, in frame, lines int) (strips []strip, rest []*list) {
	x, used, columnWidth := in.x, 0, 0.0
	for i, l := range lists {
		width := l.width
		for rows := l.rows; len(rows) > 0; {
			// A list starts under another if all of it fits there, or a
			// good part of it and there is no further column.
			const goodPart = 4
			wanted := len(rows)
			if x+columnWidth+columnGap+width > in.right() {
				wanted = min(wanted, goodPart)
			}
			if used > 0 && (used+2+wanted > lines || x+width > in.right()) {
				x, used, columnWidth = x+columnWidth+columnGap, 0, 0
			} else if used > 0 {
				used++
			}
			if x+width > in.right()+1e-6 || lines < 2 {
				remainder := *l
				remainder.rows = rows
				return strips, append([]*list{&remainder}, lists[i+1:]...)
			}
			n := min(len(rows), lines-used-1)
			strips = append(strips, strip{l, rows[:n], frame{x, in.y + float64(used)*rowHeight, width, float64(n+1) * rowHeight}})
			rows, used, columnWidth = rows[n:], used+n+1, max(columnWidth, width)
		}
	}
	return strips, nil
}

// balance is flow with the shortest columns, of at least the given lines, that
// take all the lists, or else with the frame's full height.
func balance(all []*list, in frame, least int) (strips []strip, rest []*list) {
	var lists []*list
	for _, l := range all {
		if len(l.rows) > 0 {
			lists = append(lists, l.fitted(in.w))
		}
	}
	most := int(in.h / rowHeight)
	if strips, rest = flow(lists, in, most); rest != nil {
		return strips, rest
	}
	for lines := least; lines < most; lines++ {
		if shorter, over := flow(lists, in, lines); over == nil {
			return shorter, nil
		}
	}
	return strips, nil
}

// lowest returns the bottom of the strips, or y if that is lower.
func lowest(strips []strip, y float64) float64 {
	for _, s := range strips {
		y = max(y, s.place.bottom())
	}
	return y
}

func (d *document) drawStrips(strips []strip) {
	for _, s := range strips {
		titles := make([]string, len(s.list.fields))
		for i, f := range s.list.fields {
			titles[i] = f.title
		}
		for n, row := range append([][]string{titles}, s.rows...) {
			d.drawRow(s, row, s.place.y+float64(n)*rowHeight, n == 0)
		}
	}
}

func (d *document) drawRow(s strip, cells []string, top float64, header bool) {
	x, middle, rule := s.place.x, top+rowHeight/2, scene.Pen{Colour: pale, Width: 0.4}
	if header {
		rule = scene.Pen{Colour: grey, Width: 0.8}
	}
	d.line(x, top+rowHeight, s.place.right(), top+rowHeight, rule)
	if s.list.ticked {
		if !header {
			d.box(frame{x, middle - tickSize/2, tickSize, tickSize}, none, scene.Pen{Colour: ink, Width: 0.8})
		}
		x += tickSize + cellGap
	}
	for i, f := range s.list.fields {
		if f.width == 0 {
			continue
		}
		look := f.style()
		if header {
			look = headerStyle.aligned(f.align)
		}
		d.textWithin(x+f.width*float64(f.align), middle, f.width, look, cells[i])
		x += f.width + cellGap
	}
}
