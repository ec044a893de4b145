package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// Options steer the reading of a list.
type Options struct {
	source.Options
	// Name is the file's, without its ending.
	Name string
	// Decimal is ".", "," or empty.
	Decimal string
	AsStock bool
}

// List is what a file's tables hold.
type List struct {
	Entries []Entry
	// Unit is the first that the list names, if any.
	Unit source.Unit
}

// Entry is a piece or a sheet, with lengths in millimetres.
type Entry struct {
	source.Origin
	// Piece may lack an ID. It has no shape when Drawing names a file.
	Piece   model.Piece
	Drawing string
	IsStock bool
	// Unlimited and Cost concern stock.
	Unlimited bool
	Cost      *float64
}

// Read reads a workbook or a text file.
func Read(data []byte, options Options, notes *source.Notes) (*List, error) {
	grids, err := load(data, options, notes)
	if err != nil {
		return nil, err
	}
	r := &reader{Options: options, notes: notes, list: &List{}, stacks: map[string]int{}, stacked: map[int]int{}}
	var unread []*grid
	for _, g := range grids {
		sections := g.sections()
		if len(sections) == 0 && len(g.rows) > 0 {
			unread = append(unread, g)
		}
		for _, s := range sections {
			if err := r.read(s); err != nil {
				return nil, err
			}
		}
	}
	for _, g := range unread {
		if len(r.list.Entries) == 0 {
			return nil, g.errNoHeader()
		}
		notes.Add(source.Origin{Kind: "worksheet", Name: g.name}, model.Say("left out: it has no columns for length and width"))
	}
	return r.list, nil
}

func load(data []byte, options Options, notes *source.Notes) ([]*grid, error) {
	if IsWorkbook(data) {
		return readWorkbook(data, options.Name, notes)
	}
	text, err := source.Decode(data, options.Encoding, notes)
	if err != nil {
		return nil, err
	}
	g, err := splitText(text, options.Name)
	return []*grid{g}, err
}

// section is a header and the rows under it.
type section struct {
	*header
	grid *grid
	// above holds the title rows.
	above, rows []row
	mark        byte
	isStock     bool
	// priced says that some row has a cost.
	priced bool
}

func (g *grid) sections() []*section {
	var sections []*section
	for i, r := range g.rows {
		if len(sections) == 0 && i == headerSearch {
			break
		}
		var last *section
		if len(sections) > 0 {
			last = sections[len(sections)-1]
		}
		if last == nil || len(r.cells) > 1 && !r.hasNumber() {
			if h := readHeader(r); h.score() >= usable {
				s := &section{header: h, grid: g, isStock: namesStock(g.name) || i > 0 && len(g.rows[i-1].cells) == 1 && namesStock(g.rows[i-1].cells[0].text)}
				if sections = append(sections, s); last == nil {
					s.above = g.rows[:i]
				}
				continue
			}
		}
		if last != nil {
			last.rows = append(last.rows, r)
		}
	}
	return sections
}

func (g *grid) errNoHeader() error {
	const advice = "name the columns, as in Label, Length, Width, Quantity"
	best := slices.MaxFunc(g.rows[:min(len(g.rows), headerSearch)], func(a, b row) int {
		return cmp.Compare(readHeader(a).score(), readHeader(b).score())
	})
	h := readHeader(best)
	if h.score() < 2 {
		return fmt.Errorf("%w: no header row was found; %s, and name the encoding if it is not UTF-8", source.ErrForeign, advice)
	}
	missing := "length"
	if h.has(length) {
		missing = "width"
	}
	return best.Errorf("the header has no column for the %s; %s", missing, advice)
}

type reader struct {
	Options
	notes *source.Notes
	list  *List
	// stacks numbers the stacks that have names; stacked counts each stack's rows.
	stacks   map[string]int
	stacked  map[int]int
	numbered bool
}

func (r *reader) read(s *section) error {
	if s.repeated != "" {
		return s.Errorf("two columns are headed %q; remove or rename one", source.Excerpt(s.repeated))
	}
	for _, title := range s.above {
		if title.hasNumber() {
			r.notes.Add(title.Origin, model.Say("left out: it stands above the header"))
		}
	}
	if len(s.unknown) > 0 {
		r.notes.Add(s.Origin, model.Say("these columns were not read: %s", strings.Join(s.unknown[:min(len(s.unknown), 20)], ", ")))
	}
	s.takeUnitsRow()
	s.findDecimalMark(r.Decimal)
	for _, row := range s.rows {
		if s.grid.separator != "" && len(row.cells) > len(s.cells) && row.hasNumber() {
			return row.Errorf("it has %d fields under a header of %d; put quotes round a value that holds %q", len(row.cells), len(s.cells), s.grid.separator)
		}
	}
	if s.listsVertices() {
		return r.readVertices(s)
	}
	s.priced = slices.ContainsFunc(s.rows, func(row row) bool { return s.filled(row, cost) })
	s.isStock = s.isStock || r.AsStock || s.has(stock) && (!s.has(label) || !s.has(quantity) && strings.EqualFold(s.columns[stock].title, "stock"))
	for _, row := range s.rows {
		if err := r.readRow(s, row); err != nil {
			return err
		}
	}
	return nil
}

// hasNumber tells data from headers and remarks.
func (r row) hasNumber() bool {
	return slices.ContainsFunc(r.cells, func(c cell) bool { return plainNumber.MatchString(c.text) })
}

// takeUnitsRow reads a row such as ",mm,mm" under the header.
func (s *section) takeUnitsRow() {
	if len(s.rows) == 0 {
		return
	}
	unitAt := func(f field) source.Unit { return source.UnitNamed(strings.Trim(s.cell(s.rows[0], f).text, "()[]")) }
	if unitAt(length).Known() && unitAt(width).Known() {
		s.columns[length].unit, s.columns[width].unit, s.rows = unitAt(length), unitAt(width), s.rows[1:]
	}
}

// findDecimalMark takes the mark that the list's unambiguous numbers agree on.
func (s *section) findDecimalMark(chosen string) {
	if chosen != "" {
		s.mark = chosen[0]
		return
	}
	seen := map[byte]bool{}
	for _, row := range s.rows {
		for _, f := range []field{length, width, quantity, cost, x, y} {
			if c := s.cell(row, f); !c.exact && strings.ContainsAny(c.text, ".,") {
				digits, _ := splitNumber(c.text)
				if _, err := parseNumber(digits, 0, 0); err == nil {
					seen[decimalMark(digits)] = true
				}
			}
		}
	}
	if seen['.'] != seen[','] {
		if s.mark = '.'; seen[','] {
			s.mark = ','
		}
	}
}

// flaw names the row, the column and the value.
func (s *section) flaw(r row, f field, cause error) error {
	value := s.cell(r, f).text
	if strings.HasPrefix(value, "=") {
		cause = errors.New("is a formula with no result; open the list in a spreadsheet program and save it")
	}
	return r.Errorf("%s: %q %w", source.Excerpt(s.columns[f].title), source.Excerpt(value), cause)
}
