// Package table reads lists of pieces, of stock and of vertices from CSV and
// xlsx, however they are laid out and spelled.
package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"nestwright/io/internal/source"
)

// maxCells bounds a list that is wide as well as long.
const maxCells = 5_000_000

type cell struct {
	text string
	// exact marks a workbook's number, whose point is always a decimal point.
	exact bool
}

// row has at least one cell that is not empty, and ends in such a cell.
type row struct {
	source.Origin
	cells []cell
}

// grid is a text file or one worksheet.
type grid struct {
	name string
	rows []row
	// separator is empty for a worksheet.
	separator string
	cells     int
}

func (g *grid) add(origin source.Origin, cells []cell) error {
	if g.cells += len(cells); g.cells > maxCells {
		return origin.Errorf("%w", source.TooMany("cells", maxCells))
	}
	for len(cells) > 0 && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > 0 {
		g.rows = append(g.rows, row{origin, cells})
	}
	if len(g.rows) > source.MaxRows {
		return origin.Errorf("%w", source.TooMany("rows", source.MaxRows))
	}
	return nil
}

// separatorLine is Excel's way to name the separator.
var separatorLine = regexp.MustCompile(`^"?sep=([^"\n])"?\n`)

// splitText finds the separator as the one under which a header appears.
func splitText(text, name string) (*grid, error) {
	text = strings.TrimRight(source.PlainLines(text), "\x1a\x00")
	if before, _, found := strings.Cut(text, "\x00"); found {
		return nil, fmt.Errorf("line %d: a NUL byte shows that this is damaged or %w", 1+strings.Count(before, "\n"), source.ErrForeign)
	}
	separators := []rune{',', ';', '\t', '|', ':', '，', '；', ' '}
	if named := separatorLine.FindStringSubmatch(text); named != nil {
		separators, text = []rune(named[1]), text[len(named[0])-1:]
	}
	best, most := separators[0], 0
	for _, separator := range separators {
		start, _ := split(text[:min(len(text), 32<<10)], separator) // the sample may end within a quote
		for _, r := range start.rows[:min(len(start.rows), headerSearch)] {
			// Spaces also part the words of a heading, so they come last.
			if score := readHeader(r).score(); score > most && (separator != ' ' || most < usable) {
				best, most = separator, score
			}
		}
	}
	g, err := split(text, best)
	g.name = name
	return g, err
}

func split(text string, separator rune) (*grid, error) {
	g := &grid{separator: string(separator)}
	if strings.Contains(text, `" `) && separator != ' ' { // padding after a quote would hide its end
		text = regexp.MustCompile(`(?m)" +(`+regexp.QuoteMeta(g.separator)+`|$)`).ReplaceAllString(text, `"$1`)
	}
	if separator == '\t' {
		text = paddedQuote.ReplaceAllString(text, `$1"`)
	}
	reader := csv.NewReader(strings.NewReader(text))
	// Lazy quotes let an inch mark stand.
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return g, nil
		} else if err != nil {
			return g, err
		}
		line, _ := reader.FieldPos(0)
		if slices.ContainsFunc(fields, g.swallowsRows) {
			return g, source.Origin{Line: line}.Errorf("a quotation mark is not closed, and takes in the lines below")
		}
		cells := make([]cell, len(fields))
		for i, field := range fields {
			cells[i].text = source.Tidy(field)
		}
		if err := g.add(source.Origin{Line: line}, cells); err != nil {
			return g, err
		}
	}
}

var paddedQuote = regexp.MustCompile(`(?m)(^|\t) +"`)

// swallowsRows tells a note of several lines from rows caught in an open quote:
// a row has two numbers as fields of their own.
func (g *grid) swallowsRows(field string) bool {
	_, below, _ := strings.Cut(field, "\n")
	numbers := 0
	for part := range strings.FieldsFuncSeq(below, func(r rune) bool { return r == '\n' || string(r) == g.separator }) {
		if part = strings.TrimSpace(part); part != "" && strings.Trim(part, `0123456789.,"`) == "" {
			numbers++
		}
	}
	return numbers >= 2
}
