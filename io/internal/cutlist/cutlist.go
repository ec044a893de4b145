// Package cutlist writes a job as tables, in CSV and xlsx.
package cutlist

import (
	"math"
	"slices"
	"strings"

	"nestwright/engine/model"
	"nestwright/io/internal/report"
)

// table is a tab of a workbook, or a block of a CSV file.
type table struct {
	name   string
	header []string
	rows   [][]cell
}

func (t *table) add(cells ...cell) { t.rows = append(t.rows, cells) }

// cell is text or a number. The zero cell is empty.
type cell struct {
	text    string
	number  float64
	numeric bool
}

func text(s string) cell { return cell{text: s} }
func count(n int) cell   { return cell{number: float64(n), numeric: true} }

func rounded(x float64, decimals int) cell {
	steps := math.Pow10(decimals)
	return cell{number: math.Round(x*steps) / steps, numeric: true}
}

func length(x float64) cell   { return rounded(x, 4) }
func percent(of float64) cell { return rounded(100*of, 2) }

// ordinal leaves a stack or position of zero empty.
func ordinal(n int) cell {
	if n == 0 {
		return cell{}
	}
	return count(n)
}

func yesNo(yes bool) cell {
	if yes {
		return text("yes")
	}
	return text("no")
}

// header splits titles at commas, and puts the job's units for (u) and (a).
func header(r *report.Report, titles string) []string {
	_, areaUnit := r.Area(0)
	return strings.Split(strings.NewReplacer("(u)", "("+r.Unit()+")", "(a)", "("+areaUnit+")").Replace(titles), ",")
}

// tables returns a plan's cut list. A job without a plan gives its list of
// pieces, or failing those of stock, in the form that the importer reads.
func tables(r *report.Report) []table {
	switch {
	case len(r.Job.Pieces) == 0:
		return []table{stockList(r, "Stock", r.Job.Sheets)}
	case !r.Nested():
		return []table{pieceList(r)}
	}
	all := []table{placements(r), sheets(r), cuts(r), stockList(r, "Remnants", r.RemnantStock()), unplaced(r), faults(r), summary(r)}
	return slices.DeleteFunc(all, func(t table) bool { return len(t.rows) == 0 })
}

func stockList(r *report.Report, name string, stock []model.Sheet) table {
	t := table{name: name, header: header(r, "Stock,Length (u),Width (u),Quantity,Material,Cost")}
	for _, sheet := range stock {
		var quantity, cost cell
		if sheet.Quantity != nil {
			quantity = count(*sheet.Quantity)
		}
		if sheet.Cost != nil {
			cost = rounded(*sheet.Cost, 4)
		}
		box := sheet.Shape.Bounds()
		t.add(text(sheet.ID), length(box.Length()), length(box.Width()), quantity, text(sheet.Material), cost)
	}
	return t
}

func pieceList(r *report.Report) table {
	t := table{name: "Pieces", header: header(r, "Label,Length (u),Width (u),Quantity,Material,Grain,Stack,Position")}
	for _, piece := range r.Job.Pieces {
		box := piece.Shape.Bounds()
		grain := len(piece.Rotations) > 0 && !slices.ContainsFunc(piece.Rotations, func(turn float64) bool { return math.Mod(turn, 180) != 0 })
		t.add(text(piece.ID), length(box.Length()), length(box.Width()), count(piece.Quantity), text(piece.Material),
			yesNo(grain), ordinal(piece.Stack), ordinal(piece.Position))
	}
	return t
}
