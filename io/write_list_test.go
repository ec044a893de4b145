package nestio_test

import (
	"encoding/csv"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"nestwright/engine/model"
	nestio "nestwright/io"
)

func TestWriteCutListRows(t *testing.T) {
	short := routerPlan()
	short.Pieces[1].Quantity++
	short.Plan.Sheets[0].Locked = true // no concern of the shop floor
	short.Plan.Unplaced = []model.Unplaced{{Piece: "disc", Quantity: 1, Reason: "out of stock"}}
	for job, rows := range map[*model.Job][]string{
		short: {
			`"1, 3",disc,200,200,2,Krion,0.031416,210,160,0,no,no`,
			`"1, 3",plate,2000,750,2,Krion,3,22.45,150,300,no`,
			"disc,1,out of stock", "Sheets,3", "Cost,450",
		},
		sawPlan(): {
			`"1, 2",board,96,48,2,,1,13.02,4608,9216,no,stack 4`, "3,board,96,48,1,,1,13.02,4608,4608,no,none",
			"Sheet,Cut,Stage,Trim,Axis,Position (in),From (in),To (in)", "3,1,1,no,y,20.25,0,96", "3,2,2,yes,x,30.25,0,20",
			"board 96x27.5,96,27.5,3",
		},
	} {
		content := exported(t, "a.csv", job, nestio.WriteOptions{})
		if _, err := csv.NewReader(strings.NewReader(content)).ReadAll(); err != nil {
			t.Error(err)
		}
		for _, row := range rows {
			if !regexp.MustCompile("\n" + regexp.QuoteMeta(row) + ",*\r").MatchString(content) {
				t.Errorf("%s is not in\n%s", row, content)
			}
		}
	}
}

func TestWriteNeverMakesAFormulaOfALabel(t *testing.T) {
	labels := []string{"=1+1", "+A1", "-2", "@SUM(A1)", " =1", "a;=1", "007", "لوحة-1"}
	guarded := []string{"'=1+1", "'+A1", "'-2", "'@SUM(A1)", "' =1", "a;'=1", "007", "لوحة-1"}
	rows, err := csv.NewReader(strings.NewReader(exported(t, "a.csv", labelledSquares(labels...), nestio.WriteOptions{}))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(strings.NewReader(exported(t, "a.xlsx", labelledSquares(labels...), nestio.WriteOptions{})))
	if err != nil {
		t.Fatal(err)
	}
	for i, label := range labels {
		name, _ := excelize.CoordinatesToCellName(1, i+2)
		value, _ := book.GetCellValue("Pieces", name)
		kind, _ := book.GetCellType("Pieces", name)
		if rows[i+1][0] != guarded[i] || value != label || kind != excelize.CellTypeInlineString {
			t.Errorf("%q became %q in CSV, and %q of type %d in xlsx", label, rows[i+1][0], value, kind)
		}
	}
}

func TestWriteWorkbookHasATabForEachTable(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(exported(t, "a.xlsx", sawPlan(), nestio.WriteOptions{})))
	if err != nil {
		t.Fatal(err)
	}
	if tabs := strings.Join(book.GetSheetList(), " "); tabs != "Pieces Sheets Cuts Remnants Summary" {
		t.Errorf("the tabs are %s", tabs)
	}
	position, _ := book.GetCellValue("Cuts", "F3")
	if kind, _ := book.GetCellType("Cuts", "F3"); position != "30.25" || kind == excelize.CellTypeInlineString {
		t.Errorf("a position is %q, of type %d", position, kind)
	}
}
