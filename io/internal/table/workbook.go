package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// IsWorkbook reports whether data is a workbook of any age, whatever its name.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || isCompound(data)
}

func isCompound(data []byte) bool { return bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) }

func readWorkbook(data []byte, name string, notes *source.Notes) (grids []*grid, err error) {
	if isCompound(data) {
		return nil, errors.New("this workbook has a password or is in the old xls format; save it as plain xlsx or CSV")
	}
	defer func() {
		if cause := recover(); cause != nil { // excelize trusts some indexes in the file
			grids, err = nil, fmt.Errorf("the workbook is damaged: %v", cause)
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue: true, UnzipSizeLimit: source.MaxFileBytes, UnzipXMLSizeLimit: source.MaxFileBytes,
	})
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged, or unpacks to over %d MiB: %w", source.MaxFileBytes>>20, err)
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	sheets, cells := book.GetSheetList(), 0
	for _, sheet := range sheets {
		if visible, _ := book.GetSheetVisible(sheet); !visible {
			notes.Add(source.Origin{Kind: "worksheet", Name: sheet}, model.Say("left out: it is hidden"))
			continue
		}
		g := &grid{name: sheet, cells: cells}
		if err := (worksheet{book, sheet}).read(g); err != nil {
			return nil, err
		}
		if cells = g.cells; len(sheets) == 1 && namesStock(name) {
			g.name = name
		}
		grids = append(grids, g)
	}
	return grids, nil
}

type worksheet struct {
	book *excelize.File
	name string
}

func (w worksheet) read(g *grid) (err error) {
	rows, err := w.book.Rows(w.name)
	if err != nil {
		return fmt.Errorf("worksheet %s: %w", w.name, err)
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	byNumber := map[int]int{}
	for number := 1; rows.Next(); number++ {
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if len(values) == 0 && err == nil && number <= excelize.TotalRows {
			continue
		}
		origin := source.Origin{Kind: "worksheet " + source.Excerpt(w.name) + ", row " + strconv.Itoa(number)}
		if err != nil {
			return origin.Errorf("%w", err)
		} else if number > excelize.TotalRows {
			return origin.Errorf("%w", source.TooMany("rows", source.MaxRows))
		}
		cells := make([]cell, len(values))
		for i, value := range values {
			cells[i] = w.cell(value, i+1, number)
		}
		before := len(g.rows)
		if err := g.add(origin, cells); err != nil {
			return err
		} else if len(g.rows) > before {
			byNumber[number] = before
		}
	}
	w.fillMerged(g, byNumber)
	return rows.Error()
}

func (w worksheet) cell(value string, column, row int) cell {
	c := cell{text: source.Tidy(value)}
	if value != "" && !strings.Contains(value, ".") || column > maxColumns {
		return c
	}
	// A cell that cannot be looked up keeps its text, and is judged by that.
	address, _ := excelize.CoordinatesToCellName(column, row)
	kind, _ := w.book.GetCellType(w.name, address)
	c.exact = kind == excelize.CellTypeNumber || kind == excelize.CellTypeUnset
	if value == "" && c.exact {
		// A formula that was never calculated must not pass for an empty cell.
		if formula, _ := w.book.GetCellFormula(w.name, address); formula != "" {
			c.text = "=" + source.Tidy(formula)
		}
	}
	return c
}

// fillMerged repeats a cell that is merged down several rows in each of them.
func (w worksheet) fillMerged(g *grid, byNumber map[int]int) {
	merges, _ := w.book.GetMergeCells(w.name, true)
	budget := source.NewBudget(maxCells)
	for _, merge := range merges {
		column, top, _ := excelize.CellNameToCoordinates(merge.GetStartAxis())
		_, bottom, _ := excelize.CellNameToCoordinates(merge.GetEndAxis())
		first, found := byNumber[top]
		if !found || column < 1 || column > min(maxColumns, len(g.rows[first].cells)) || readHeader(g.rows[first]).score() >= usable {
			continue
		}
		for number := top + 1; number <= bottom && budget.Spend(1); number++ {
			if i, found := byNumber[number]; found {
				r := &g.rows[i]
				r.cells = append(r.cells, make([]cell, max(0, column-len(r.cells)))...)
				r.cells[column-1] = g.rows[first].cells[column-1]
			}
		}
	}
}
