package cutlist

import (
	"cmp"
	"math"
	"slices"

	"nestwright/io/internal/report"
)

// sheetNumbers is a number for one sheet, so that it sorts, and else text.
func sheetNumbers(p report.Pattern) cell {
	if len(p.Sheets) == 1 {
		return count(p.Sheets[0] + 1)
	}
	return text(p.Numbers())
}

func area(r *report.Report, of float64) cell {
	converted, _ := r.Area(of)
	return rounded(converted, 6)
}

func placements(r *report.Report) table {
	t := table{name: "Pieces", header: header(r,
		"Sheet,Label,Length (u),Width (u),Quantity,Material,Area (a),Left (u),Bottom (u),Rotation,Mirrored,Broken,Stack,Position")}
	for _, pattern := range r.Patterns {
		numbers, material := sheetNumbers(pattern), pattern.Material()
		for _, piece := range pattern.Pieces {
			source, at := piece.Source, piece.Placement
			own, corner := source.Shape.Bounds(), piece.Bounds.Min.Sub(pattern.Bounds.Min)
			t.add(numbers, text(source.ID), length(own.Length()), length(own.Width()), count(len(pattern.Sheets)),
				text(cmp.Or(source.Material, material)), area(r, source.Shape.Area()), length(corner.X), length(corner.Y),
				rounded(at.Rotation-360*math.Floor(at.Rotation/360), 4), yesNo(at.Mirror), yesNo(at.Broken), ordinal(source.Stack), ordinal(source.Position))
		}
	}
	return t
}

func sheets(r *report.Report) table {
	t := table{name: "Sheets", header: header(r, "Sheet,Stock,Length (u),Width (u),Quantity,Material,Pieces each,Yield (%),Cost each,Cost,Already cut")}
	if r.Stacked {
		t.header = append(t.header, "Open stacks after")
	}
	for _, pattern := range r.Patterns {
		copies, price := len(pattern.Sheets), pattern.Stock.Price()
		row := []cell{
			sheetNumbers(pattern), text(pattern.Stock.ID), length(pattern.Bounds.Length()), length(pattern.Bounds.Width()),
			count(copies), text(pattern.Material()), count(len(pattern.Pieces)), percent(pattern.Yield),
			rounded(price, 4), rounded(price*float64(copies), 4), yesNo(pattern.Done),
		}
		if r.Stacked {
			row = append(row, text(pattern.OpenStacks()))
		}
		t.add(row...)
	}
	return t
}

func cuts(r *report.Report) table {
	t := table{name: "Cuts", header: header(r, "Sheet,Cut,Stage,Trim,Axis,Position (u),From (u),To (u)")}
	for _, pattern := range r.Patterns {
		numbers := sheetNumbers(pattern)
		for i, cut := range pattern.SawCuts() {
			t.add(numbers, count(i+1), count(cut.Stage), yesNo(cut.Trim), text(cut.Axis), length(cut.Position), length(cut.Start), length(cut.End))
		}
	}
	return t
}

func unplaced(r *report.Report) table {
	t := table{name: "Unplaced", header: []string{"Label", "Quantity", "Reason"}}
	for _, left := range r.Unplaced() {
		t.add(text(left.Piece), count(left.Quantity), text(left.Reason))
	}
	return t
}

func faults(r *report.Report) table {
	t := table{name: "Faults", header: []string{"Fault"}}
	for _, fault := range r.Faults {
		t.add(text(fault.String()))
	}
	return t
}

func summary(r *report.Report) table {
	t, usage, sheetArea := table{name: "Summary", header: []string{"Figure", "Value"}}, r.Usage(), 0.0
	for _, use := range usage {
		sheetArea += use.Area
	}
	values := []cell{
		text(r.Job.Name), count(r.Figures.Sheets), count(r.Figures.Placed), count(r.Figures.Unplaced),
		area(r, sheetArea), area(r, sheetArea*r.Figures.U), percent(r.Figures.U), rounded(r.Figures.Cost, 4),
	}
	for i, title := range header(r, "Job,Sheets,Pieces placed,Pieces unplaced,Sheet area (a),Piece area (a),Yield (%),Cost") {
		t.add(text(title), values[i])
	}
	if slices.ContainsFunc(usage, func(use report.Usage) bool { return use.Stock.Cost == nil }) {
		t.add(text("Note"), text("A sheet without a price costs its area in "+r.Unit()+"²."))
	}
	return t
}
