package nestio_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	nestio "nestwright/io"
)

const (
	cleanList    = "Label,Length,Width,Quantity,Material,Grain,Stack\nBaño,1200.5,740,2,Krion,yes,1\nB7,600,365,1,Oak,no,1\n"
	cleanListing = "Baño 1200.5x740 *2 Krion [0 180] 1/1\nB7 600x365 *1 Oak [] 1/2\n"
)

func TestReadListVariantsAgree(t *testing.T) {
	european := strings.NewReplacer(",", ";", ".", ",").Replace(cleanList)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(cleanList, ",", "\t"))
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		"clean":          cleanList,
		"Excel":          "\ufeffsep=;\r\n" + strings.ReplaceAll(european, "\n", ";;\r\n"),
		"UTF-16 tabs":    wide,
		"Windows-1252":   strings.ReplaceAll(cleanList, "ñ", "\xf1"),
		"decomposed":     strings.ReplaceAll(cleanList, "ñ", "n\u0303"),
		"thousands":      strings.ReplaceAll(european, "1200,5", "1.200,5"),
		"spaced":         strings.ReplaceAll(european, "1200,5", "1\u00a0200,5 mm"),
		"padded":         strings.NewReplacer("Krion", ` "Krion" `, ",", " | ").Replace(cleanList),
		"titles, totals": "North wall, 2026\n\n,,,\n" + strings.ReplaceAll(cleanList, "\n", "\n\n") + "Total,,,3\n# checked\n",
		"two pages":      strings.Replace(cleanList, "B7", "LABEL,LENGTH,WIDTH,QUANTITY,MATERIAL,GRAIN,STACK\nB7", 1),
		"Spanish":        "Nº;Cant.;Pieza;Largo (cm);Ancho;Veta;Material;Pila\n1;2 uds;Baño;120,05;74;Sí;Krion;norte\n2;;B7;60;36,5;-;Oak;Norte\n",
		"upright":        "part_name,cutWidth[m],HEIGHT,QTY,mat,grain direction,stack no.\nBaño,1.2005,0.740,2.0,Krion,length,1\nB7,.6,.365,1,Oak,,1\n",
		"one size":       "Name\tSize\tPcs\tMaterial\tRotation\tStack\tPosition\nBaño\t1200.5 x 740\t2\tKrion\t180\t1\t1\nB7\t60×36.5 cm\t1\tOak\tfree\t1\t2\n",
	} {
		t.Run(name, func(t *testing.T) {
			expectListing(t, imported(t, "a.csv", content, nestio.ReadOptions{}), cleanListing)
		})
	}
}

func TestReadListOptions(t *testing.T) {
	for _, c := range []struct {
		content string
		options nestio.ReadOptions
		want    string
	}{
		{"L;W\n1.200;700", nestio.ReadOptions{Decimal: ","}, "a-1 1200x700 *1  [] 0/0\n"},
		{"L;W\n1.200;700,5", nestio.ReadOptions{}, "a-1 1200x700.5 *1  [] 0/0\n"},
		{"L,W\n23 1/2,1.125\n2' 6\",4½", nestio.ReadOptions{Units: "in", JobUnits: "in"}, "a-1 23.5x1.125 *1  [] 0/0\na-2 30x4.5 *1  [] 0/0\n"},
		{"Name,L,W\n\xcf\xee\xeb,9,8\n'=1+1,2,3", nestio.ReadOptions{Encoding: "windows-1251"}, "Пол 9x8 *1  [] 0/0\n=1+1 2x3 *1  [] 0/0\n"},
		{"Name,L,W,Qty\nplate,9,8,\nrest,2,3,0", nestio.ReadOptions{AsStock: true}, "sheet plate 9x8 *unlimited  72\nsheet rest 2x3 *0  6\n"},
		{"Stock,Length,Width,Qty,Price\nplate,9,8,5,\"€1,412.50\"", nestio.ReadOptions{}, "sheet plate 9x8 *5  1412.5\n"},
		{"Name,L,W,Qty\nA,9,8,1\nA,2,3,1\nB,1,1,0\nC,1,1,1", nestio.ReadOptions{Skip: []string{"C"}}, "A 9x8 *1  [] 0/0\nA (2) 2x3 *1  [] 0/0\n"},
	} {
		expectListing(t, imported(t, "a.csv", c.content, c.options), c.want)
	}
}

func TestReadListRefusals(t *testing.T) {
	for content, parts := range map[string][]string{
		"Length;Width\n1.200;700":                  {"line 2", "1200 or 1.2"},
		"Length,Width\n12,5,700":                   {"line 2", "3 fields"},
		"Length,Width\n\n12o0,700":                 {"line 3", "Length", `"12o0" is not a number`},
		"Length,Width\n-5,700":                     {"more than zero"},
		"Length,Width,Qty\n5,,1":                   {"Width is empty"},
		"Length,Width\n23 1/2,10":                  {"looks like inches"},
		"Length,Width,Qty\n5,7,2.5":                {"whole number"},
		"Length,Width,Qty\n5,7,2000000":            {"1000000", "limit"},
		"Length,Width,Qty\n5,7,900000\n5,7,900000": {"1800000 copies"},
		"Length,Width,Grain\n5,7,maybe":            {"Grain", "maybe"},
		"Length,Width,Length\n5,7,9":               {"two columns"},
		"Label,Length,Qty\nA,5,7":                  {"no column for the width"},
		"A,5,7\nB,6,8":                             {"no header"},
		"L,W,Name\n5,7,\"A\n6,8,B\n":               {"line 2", "quotation mark"},
		"L,W,Stack\n5,7,north\n6,8,1":              {"named and numbered"},
		"File,Qty\nabsent.dxf,1":                   {"line 2", "absent.dxf"},
	} {
		expectRefusal(t, "list.csv", content, parts...)
	}
	expectRefusal(t, "long.csv", "L,W\n"+strings.Repeat("1,1\n", 100_001), "100000 rows")
	expectRefusal(t, "old.xls", "\xd0\xcf\x11\xe0", "save it as xlsx")
	expectRefusal(t, "torn.xlsx", "PK\x03\x04torn", "damaged")
}

func TestReadWorkbook(t *testing.T) {
	book := excelize.NewFile()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	for sheet, rows := range map[string][][]any{
		"Sheet1": {{"North wall"}, {}, {"Label", "Length", "Width", "Qty", "Material", "Grain"}, {"A", 1200.5, 1.125, 2, "Oak", true}, {7, "600,5", 365}},
		"Stock":  {{"Name", "Length", "Width", "Cost"}, {"plate", 3666, 750, 410}},
		"Notes":  {{"Deliver on Monday"}},
	} {
		_, err := book.NewSheet(sheet)
		must(err)
		for i, row := range rows {
			must(book.SetSheetRow(sheet, fmt.Sprint("B", i+2), &row))
		}
	}
	must(book.MergeCell("Sheet1", "F5", "F6"))
	saved := func() string {
		buffer, err := book.WriteToBuffer()
		must(err)
		return buffer.String()
	}
	result := imported(t, "a.xlsx", saved(), nestio.ReadOptions{})
	expectListing(t, result, "A 1200.5x1.125 *2 Oak [0 180] 0/0\n7 600.5x365 *1 Oak [] 0/0\nsheet plate 3666x750 *unlimited  410\n")
	expectWarning(t, result, "worksheet Notes", "left out")
	must(book.SetCellFormula("Sheet1", "E6", "E5*2"))
	expectRefusal(t, "a.xlsx", withoutCellTypes(t, saved()), "worksheet Sheet1, row 6", "formula")
}

// withoutCellTypes leaves formulas as scripts write them: never calculated.
func withoutCellTypes(t *testing.T, workbook string) string {
	var out strings.Builder
	writer := zip.NewWriter(&out)
	parts, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range parts.File {
		content, readErr := fs.ReadFile(parts, file.Name)
		part, err := writer.Create(file.Name)
		if err == nil {
			_, err = part.Write(bytes.ReplaceAll(content, []byte(` t="str"`), nil))
		}
		if err := errors.Join(readErr, err); err != nil {
			t.Fatal(err)
		}
	}
	if err := writer.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
