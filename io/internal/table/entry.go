package table

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

const (
	yesWords    source.Vocabulary = "yes y true 1 x ✓ ✔ on si s ja j oui sim да verdadero wahr vrai"
	noWords     source.Vocabulary = "no n false 0 none off nein non nao нет falso falsch faux"
	freeWords   source.Vocabulary = "free any libre"
	alongWords  source.Vocabulary = "length* l long* along horizontal h largo langs"
	acrossWords source.Vocabulary = "width* w across cross vertical v ancho quer"
	totalWords  source.Vocabulary = "total totals subtotal sum summe gesamt suma totale totaal итого"
)

// text returns a cell without the apostrophe that keeps it from being a formula.
func (s *section) text(r row, f field) string {
	text := s.cell(r, f).text
	if len(text) > 1 && text[0] == '\'' && strings.ContainsRune("=+-@", rune(text[1])) {
		return text[1:]
	}
	return text
}

// filled reports whether a cell holds more than a sign for nothing.
func (s *section) filled(r row, f field) bool {
	return !slices.Contains([]string{"", "-", "–", "—", "n/a", "na", "null"}, strings.ToLower(s.cell(r, f).text))
}

// isRemark reports whether a row is a total, a comment or a subheading.
func (s *section) isRemark(r row) bool {
	filled := slices.DeleteFunc(slices.Clone(r.cells), func(c cell) bool { return c.text == "" })
	if len(filled) == 0 {
		return true
	}
	words := source.Words(filled[0].text)
	sized := s.filled(r, length) && s.filled(r, width)
	switch {
	case totalWords.In(words):
		return len(words) == 1 || !sized
	case sized && len(filled) > 1:
		return filled[0].text[0] == '#' && !strings.ContainsAny(s.cell(r, length).text, "0123456789")
	case len(filled) == 1:
		return !isDrawingName(s.text(r, drawingFile)) && len(s.cells) > 1 && !plainNumber.MatchString(s.text(r, length)+s.text(r, width))
	}
	return filled[0].text[0] == '#' && !s.filled(r, size) && !isDrawingName(s.text(r, drawingFile)) ||
		!slices.ContainsFunc([]field{length, width, size, quantity, drawingFile}, func(f field) bool { return s.filled(r, f) })
}

func isDrawingName(name string) bool {
	name = strings.ToLower(name)
	return strings.HasSuffix(name, ".dxf") || strings.HasSuffix(name, ".svg") || strings.HasSuffix(name, ".dwg")
}

func (r *reader) readRow(s *section, row row) error {
	if s.isRemark(row) {
		r.notes.Add(row.Origin, model.Say("left out: it is a total or a remark, or has no size"))
		return nil
	}
	e := Entry{Origin: row.Origin, IsStock: s.isStock || source.Vocabulary("stock remnant").In(source.Words(s.text(row, kind))) || strings.EqualFold(s.text(row, kind), "sheet")}
	e.Piece = model.Piece{ID: s.text(row, label), Material: s.text(row, material), Quantity: 1}
	counted := quantity
	if e.IsStock && !s.has(label) {
		e.Piece.ID = s.text(row, stock)
	} else if e.IsStock && !s.has(quantity) {
		counted = stock
	}
	var err error
	e.Unlimited = !s.filled(row, counted) || e.IsStock && slices.Contains([]string{"unlimited", "ilimitado", "inf", "∞", "*"}, strings.ToLower(s.text(row, counted)))
	if !e.Unlimited {
		if e.Piece.Quantity, err = parseCount(s.cell(row, counted), s.mark); err != nil {
			return s.flaw(row, counted, err)
		}
	} else if s.has(quantity) && !e.IsStock {
		r.notes.Add(row.Origin, model.Say("it has no quantity, and counts as one"))
	}
	if e.Piece.Quantity == 0 && !e.IsStock {
		r.notes.Add(row.Origin, model.Say("left out: its quantity is zero"))
		return nil
	}
	if e.IsStock && s.filled(row, cost) {
		price, err := parsePrice(s.cell(row, cost), s.mark)
		if e.Cost = &price; err != nil {
			return s.flaw(row, cost, err)
		}
	} else if e.IsStock && s.priced {
		r.notes.Add(row.Origin, model.Say("it has no cost, unlike other stock, and will count as costing its area"))
	}
	if err := r.readShape(s, row, &e); err != nil {
		return err
	}
	if !e.IsStock {
		err = cmp.Or(s.readTurning(row, &e.Piece), r.readStack(s, row, &e.Piece))
	}
	r.list.Entries = append(r.list.Entries, e)
	return err
}

var sides = regexp.MustCompile(`^(.+?) ?[xX×*] ?(.+)$`)

func (r *reader) readShape(s *section, row row, e *Entry) error {
	name := s.text(row, drawingFile)
	if isDrawingName(name) || s.filled(row, drawingFile) && !s.filled(row, length) && !s.filled(row, size) {
		e.Drawing = name
		return nil
	}
	from, cells := [2]field{length, width}, [2]cell{s.cell(row, length), s.cell(row, width)}
	if !s.has(length, width) {
		parts := sides.FindStringSubmatch(s.text(row, size))
		if parts == nil {
			return row.Errorf("it gives neither a drawing nor a size such as 1200 x 700")
		}
		from, cells = [2]field{size, size}, [2]cell{{text: parts[1]}, {text: parts[2]}}
		if _, unit := splitNumber(parts[2]); strings.Trim(parts[1], "0123456789.,") == "" {
			cells[0].text += unit
		}
	}
	var lengths [2]float64
	for i, f := range from {
		if cells[i].text == "" {
			return row.Errorf("%s is empty", source.Excerpt(s.columns[f].title))
		}
		var err error
		if lengths[i], err = r.millimetres(s, row, f, cells[i]); err != nil {
			return err
		} else if lengths[i] <= 0 {
			return s.flaw(row, f, errors.New("must be more than zero"))
		}
	}
	e.Piece.Shape.Outline = geom.Rectangle(lengths[0], lengths[1])
	return nil
}

// millimetres reads a length. A unit in its own cell or row holds even against
// the chosen one, since it may differ from row to row.
func (r *reader) millimetres(s *section, row row, f field, c cell) (float64, error) {
	declared := s.columns[f].unit
	for _, other := range []field{length, width, x, y} {
		if s.has(other) {
			declared = declared.Or(s.columns[other].unit)
		}
	}
	ofRow := source.UnitNamed(s.text(row, unit))
	expected := ofRow.Or(r.Unit).Or(declared).Or(source.Millimetre)
	number, own, err := parseLength(c, s.mark, expected)
	if err != nil {
		return 0, s.flaw(row, f, err)
	}
	if !own.Or(ofRow).Or(r.Unit).Or(declared).Known() && strings.Contains(plainDigits(c.text), "/") {
		return 0, s.flaw(row, f, errors.New("looks like inches, but the list names no unit; add (in) to the heading, or choose the unit"))
	}
	r.list.Unit = r.list.Unit.Or(declared).Or(own).Or(ofRow)
	if !own.Or(ofRow).Or(r.Unit).Or(declared).Known() && r.list.Unit.Known() && r.list.Unit != source.Millimetre {
		r.notes.Add(row.Origin, model.Say("%s names no unit, unlike others in the list, and was read in mm", source.Excerpt(c.text)))
	}
	return number * own.Or(expected).MM, nil
}

func (s *section) answer(r row, f field) []string {
	if words := source.Words(s.text(r, f)); len(words) > 0 {
		return words[:1]
	}
	return []string{s.text(r, f)}
}

// readTurning reads the columns that limit how a piece may lie. The stock's
// grain runs along its length.
func (s *section) readTurning(r row, piece *model.Piece) error {
	switch answer := s.answer(r, rotation); {
	case !s.filled(r, rotation):
	case s.text(r, rotation) == "180":
		piece.Rotations = []float64{0, 180}
	case s.text(r, rotation) == "90":
		piece.Rotations = []float64{0, 90, 180, 270}
	case (yesWords + " " + freeWords).In(answer):
	case noWords.In(answer) && len(source.Words(s.text(r, rotation))) == 1:
		piece.Rotations = []float64{0}
	default:
		for text := range strings.FieldsFuncSeq(s.text(r, rotation), func(r rune) bool { return strings.ContainsRune(" ,;/|°", r) }) {
			angle, err := parseNumber(text, '.', 0)
			if piece.Rotations = append(piece.Rotations, angle); err != nil {
				return s.flaw(r, rotation, errors.New("should be free, none, 180, 90 or a list of angles"))
			}
		}
	}
	switch answer := s.answer(r, grain); {
	case !s.filled(r, grain) || (noWords + " " + freeWords).In(answer):
	case (yesWords + " " + alongWords).In(answer):
		piece.Rotations = []float64{0, 180}
	case acrossWords.In(answer):
		piece.Rotations = []float64{90, 270}
	default:
		return s.flaw(r, grain, errors.New("should be yes, no, length or width"))
	}
	if piece.Mirror = yesWords.In(s.answer(r, mirror)); !piece.Mirror && s.filled(r, mirror) && !noWords.In(s.answer(r, mirror)) {
		return s.flaw(r, mirror, errors.New("should be yes or no"))
	}
	return nil
}

// readStack numbers named stacks, and rows without a position, in the order listed.
func (r *reader) readStack(s *section, row row, piece *model.Piece) (err error) {
	if !s.filled(row, stack) {
		return nil
	}
	name := strings.ToLower(s.text(row, stack))
	if piece.Stack, err = parseCount(s.cell(row, stack), s.mark); err != nil {
		if digits, rest := splitNumber(name); digits != "" && rest == "" {
			return s.flaw(row, stack, err)
		}
		r.stacks[name] = cmp.Or(r.stacks[name], len(r.stacks)+1)
		piece.Stack = r.stacks[name]
	}
	if piece.Stack == 0 {
		return nil
	}
	if r.numbered = r.numbered || err == nil; r.numbered && len(r.stacks) > 0 {
		return s.flaw(row, stack, errors.New("is in a list that has both named and numbered stacks; use one or the other"))
	}
	r.stacked[piece.Stack]++
	if piece.Position = r.stacked[piece.Stack]; s.filled(row, position) {
		if piece.Position, err = parseCount(s.cell(row, position), s.mark); err != nil {
			return s.flaw(row, position, err)
		}
	}
	return nil
}
