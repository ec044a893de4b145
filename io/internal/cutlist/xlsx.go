package cutlist

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// XLSX writes the cut list as a workbook with one tab for each table.
func XLSX(to io.Writer, r *report.Report) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	// With the text format, a label stays text even after its cell is edited.
	const textFormat = 49
	textStyle, textErr := book.NewStyle(&excelize.Style{NumFmt: textFormat})
	headerStyle, headerErr := book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"DDE6F0"}},
	})
	if err := errors.Join(textErr, headerErr); err != nil {
		return err
	}
	for i, t := range tables(r) {
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), t.name)
		} else {
			_, err = book.NewSheet(t.name)
		}
		if err == nil {
			err = fillTab(book, t, headerStyle, textStyle)
		}
		if err != nil {
			return err
		}
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		return err
	}
	return copySorted(to, packed.Bytes())
}

// copySorted copies a zip file with its parts in order of name. The library
// writes streamed tabs in a random order, and equal plans must give equal bytes.
func copySorted(to io.Writer, packed []byte) error {
	reader, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return err
	}
	slices.SortFunc(reader.File, func(a, b *zip.File) int { return cmp.Compare(a.Name, b.Name) })
	writer := zip.NewWriter(to)
	for _, part := range reader.File {
		if err := writer.Copy(part); err != nil {
			return err
		}
	}
	return writer.Close()
}

func fillTab(book *excelize.File, t table, headerStyle, textStyle int) error {
	tab, err := book.NewStreamWriter(t.name)
	if err != nil {
		return err
	}
	err = tab.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	values := make([]any, len(t.header))
	for column, title := range t.header {
		values[column] = excelize.Cell{StyleID: headerStyle, Value: title}
		err = errors.Join(err, tab.SetColWidth(column+1, column+1, t.columnWidth(column)))
	}
	if err = errors.Join(err, tab.SetRow("A1", values)); err != nil {
		return err
	}
	for row, cells := range t.rows {
		for column, c := range cells {
			switch {
			case c.numeric:
				values[column] = c.number
			case c.text == "":
				values[column] = nil
			default:
				values[column] = excelize.Cell{StyleID: textStyle, Value: typeset.Clean(c.text)}
			}
		}
		start, err := excelize.CoordinatesToCellName(1, row+2)
		if err == nil {
			err = tab.SetRow(start, values)
		}
		if err != nil {
			return err
		}
	}
	return tab.Flush()
}

// columnWidth is in characters.
func (t table) columnWidth(column int) float64 {
	const narrowest, widest, padding = 8, 70, 3
	width := max(narrowest, utf8.RuneCountInString(t.header[column]))
	for _, row := range t.rows {
		width = max(width, utf8.RuneCountInString(row[column].text))
	}
	return float64(min(width, widest) + padding)
}
