package main

import (
	"fmt"
	"path/filepath"
	"strconv"
	"unicode/utf8"
)

// table prints bench's rows as they come, or all at the end as JSON.
type table struct {
	*console
	nameWidth int
	rows      []benchRow
}

func startTable(c *console, files []string) *table {
	t := &table{console: c, nameWidth: len("total")}
	for _, file := range files {
		t.nameWidth = max(t.nameWidth, utf8.RuneCountInString(filepath.Base(file)))
	}
	t.line("job", fmt.Sprintf("%8s %7s %7s %9s %8s", "N", "U", "F", "K", "seconds"))
	return t
}

func (t *table) line(name, rest string) {
	if !t.json {
		t.result("%-*s %s", t.nameWidth, name, rest)
	}
}

func columns(sheets string, o outcome) string {
	return fmt.Sprintf("%8s %7.4f %7.4f %9.3f %8.2f", sheets, o.U, o.F, o.K, o.Seconds)
}

func (t *table) add(row benchRow) {
	t.rows = append(t.rows, row)
	text := fmt.Sprintf("%8s", "failed")
	if row.outcome != nil {
		text = columns(strconv.Itoa(row.N), *row.outcome)
		if row.Unplaced > 0 {
			text += fmt.Sprintf("  %d unplaced", row.Unplaced)
		}
	}
	t.line(filepath.Base(row.Job), text)
}

// finish returns what the exit status should say of a whole table, and sums one
// that lacks no row: a mean over some of the jobs would mislead.
func (t *table) finish(whole bool) error {
	if t.json {
		printJSON(t.console, t.rows)
	}
	var mean outcome
	sheets, unplaced, failed, n := 0, 0, 0, float64(len(t.rows))
	for _, row := range t.rows {
		if row.outcome == nil {
			failed++
			continue
		}
		sheets, unplaced = sheets+row.N, unplaced+row.Unplaced
		mean.U, mean.F, mean.K, mean.Seconds = mean.U+row.U/n, mean.F+row.F/n, mean.K+row.K/n, mean.Seconds+row.Seconds/n
	}
	if failed > 0 {
		return fmt.Errorf("%d of %s failed", failed, counted(len(t.rows), "job"))
	}
	if !whole {
		return nil
	}
	t.line("mean", columns(fmt.Sprintf("%.2f", float64(sheets)/n), mean))
	t.line("total", fmt.Sprintf("%8d", sheets))
	if unplaced > 0 {
		return errUnplaced
	}
	return nil
}
