package cutlist

import (
	"encoding/csv"
	"io"
	"regexp"

	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// formulaStart matches where a spreadsheet would begin a formula: at the start
// of a field, or after a semicolon, which some regions take for the separator.
var formulaStart = regexp.MustCompile(`(^|;)([\s"]*[=+\-@＝＋－＠])`)

// CSV writes the cut list's tables one under the other, each after an empty
// row and its name, except the first. All rows have the same number of fields.
func CSV(to io.Writer, r *report.Report) error {
	var rows [][]string
	fields := 0
	for i, t := range tables(r) {
		if i > 0 {
			rows = append(rows, nil, []string{t.name})
		}
		rows, fields = append(rows, t.header), max(fields, len(t.header))
		for _, cells := range t.rows {
			row := make([]string, len(cells))
			for k, c := range cells {
				if c.numeric {
					row[k] = report.Number(c.number, 6)
				} else {
					row[k] = formulaStart.ReplaceAllString(typeset.Clean(c.text), "$1'$2")
				}
			}
			rows = append(rows, row)
		}
	}
	for i, row := range rows {
		rows[i] = append(row, make([]string, fields-len(row))...)
	}
	// Without the byte order mark Excel takes UTF-8 for the local code page.
	if _, err := io.WriteString(to, "\uFEFF"); err != nil {
		return err
	}
	writer := csv.NewWriter(to)
	writer.UseCRLF = true
	return writer.WriteAll(rows)
}
