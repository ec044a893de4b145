package nestio_test

import (
	"encoding/binary"
	"math"
	"strconv"
	"strings"
	"testing"

	nestio "nestwright/io"
)

func TestReadDXFEntities(t *testing.T) {
	const pi, w = math.Pi, math.Sqrt2 / 2
	for name, c := range map[string]struct {
		entities     string
		area         float64
		mostVertices int
	}{
		"circle":         {dxfCircle(5, 5, 20), 400 * pi, 2},
		"whole arc":      {tags("0 ARC 10 0 20 0 40 20 50 0 51 360"), 400 * pi, 2},
		"arc past zero":  {tags("0 ARC 10 0 20 0 40 20 50 270 51 90") + dxfLines("0", 0, 20, 0, -20), 200 * pi, 2},
		"major arc":      {tags("0 ARC 10 0 20 0 40 20 50 90 51 0") + dxfLines("0", 0, 20, 0, 0, 20, 0), 300 * pi, 4},
		"ellipse":        {tags("0 ELLIPSE 10 0 20 0 11 30 21 40 40 0.4 41 0 42 6.283185"), 1000 * pi, 40},
		"half ellipse":   {tags("0 ELLIPSE 10 0 20 0 11 50 21 0 40 0.4 41 0 42 %v", pi) + dxfLines("0", -50, 0, 50, 0), 500 * pi, 20},
		"bulges":         {tags("0 LWPOLYLINE 70 1 10 0 20 0 10 50 20 0 42 1 10 50 20 20 10 0 20 20 42 -1"), 1000, 4},
		"ends that meet": {tags("0 LWPOLYLINE 10 0 20 0 10 50 20 0 10 50 20 0 10 50 20 20 10 0 20 0"), 500, 3},
		"old polyline": {
			tags("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 99 20 99 70 16 0 VERTEX 10 40 20 0 42 1 0 VERTEX 10 40 20 20 0 SEQEND"), 400 + 50*pi, 3,
		},
		"rational spline": {
			tags("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 20 20 0 41 1 10 20 20 20 41 %v 10 0 20 20 41 1", w) + dxfLines("0", 0, 20, 0, 0, 20, 0), 100 * pi, 3,
		},
		// Each corner of the square loses a third of a quarter-size triangle.
		"closed spline":     {tags("0 SPLINE 70 1 71 2 10 0 20 0 10 60 20 0 10 60 20 60 10 0 20 60"), 3600 * 5 / 6, 30},
		"linear spline":     {tags("0 SPLINE 71 1 10 0 20 0 10 60 20 0 10 60 20 60 10 0 20 0"), 1800, 3},
		"open fit points":   {tags("0 SPLINE 11 0 21 0 11 40 21 30 11 80 21 0") + dxfLines("0", 0, 0, 80, 0), 80 * 30 * 5 / 8, 20},
		"closed fit points": {tags("0 SPLINE 70 1 11 50 21 0 11 0 21 50 11 -50 21 0 11 0 21 -50"), 2500 * 3.05, 30},
		"decimal commas":    {tags("0 CIRCLE 10 0 20 0 40 10,5"), 110.25 * pi, 2},
	} {
		t.Run(name, func(t *testing.T) {
			result := imported(t, "a.dxf", sketch(c.entities), nestio.ReadOptions{})
			expectAreas(t, result, c.area)
			if outline := result.Job.Pieces[0].Shape.Outline; len(outline) > c.mostVertices || len(result.Warnings) > 0 {
				t.Errorf("%d vertices, warnings %v", len(outline), result.Warnings)
			}
		})
	}
}

func TestReadDXFBlocksAndExtrusion(t *testing.T) {
	// A 40 x 20 box with a half circle on its right, whose base point is its corner.
	const area = 800 + 50*math.Pi
	tab := "0 LWPOLYLINE 70 1 10 10 20 10 10 50 20 10 42 1 10 50 20 30 10 10 20 30"
	blocks := dxfSection("BLOCKS", tags("0 BLOCK 2 Tab 10 10 20 10 %s 0 ENDBLK 0 BLOCK 2 Outer 0 INSERT 2 TAB 10 5 20 0 41 2 42 2 0 ENDBLK", tab))
	for name, c := range map[string]struct {
		entity string
		areas  []float64
		last   [4]float64
	}{
		"turned":           {"0 INSERT 2 tab 10 100 20 0 50 90", []float64{area}, [4]float64{80, 0, 100, 50}},
		"mirrored":         {"0 INSERT 2 tab 41 -1", []float64{area}, [4]float64{-50, 0, 0, 20}},
		"stretched":        {"0 INSERT 2 tab 41 3", []float64{3 * area}, [4]float64{0, 0, 150, 20}},
		"nested":           {"0 INSERT 2 outer 10 0 20 7 42 -1", []float64{4 * area}, [4]float64{5, -33, 105, 7}},
		"arrayed":          {"0 INSERT 2 tab 70 2 71 2 44 60 45 30 50 180", []float64{area, area, area, area}, [4]float64{-110, -50, -60, -30}},
		"flipped polyline": {tab + " 230 -1", []float64{area}, [4]float64{-60, 10, -10, 30}},
		"flipped insert":   {"0 INSERT 2 tab 10 100 20 0 230 -1", []float64{area}, [4]float64{-150, 0, -100, 20}},
		"flipped arc":      {"0 ARC 10 30 20 0 40 10 50 270 51 90 230 -1 0 LINE 10 -30 20 -10 11 -30 21 10 230 -1", []float64{50 * math.Pi}, [4]float64{-40, -10, -30, 10}},
	} {
		t.Run(name, func(t *testing.T) {
			result := imported(t, "a.dxf", blocks+sketch(tags("%s", c.entity)), nestio.ReadOptions{})
			expectAreas(t, result, c.areas...)
			expectBox(t, result.Outlines[len(c.areas)-1].Shape.Bounds(), c.last[0], c.last[1], c.last[2], c.last[3])
		})
	}
}

func binaryDXF(text string, wide bool) string {
	out, lines := []byte("AutoCAD Binary DXF\r\n\x1a\x00"), strings.Fields(text)
	for i := 0; i < len(lines); i += 2 {
		code, _ := strconv.Atoi(lines[i])
		value, _ := strconv.ParseFloat(lines[i+1], 64)
		if out = append(out, byte(code)); wide {
			out = append(out, 0)
		}
		switch {
		case code < 10:
			out = append(append(out, lines[i+1]...), 0)
		case code < 60:
			out = binary.LittleEndian.AppendUint64(out, math.Float64bits(value))
		default:
			out = binary.LittleEndian.AppendUint16(out, uint16(value))
		}
	}
	return string(out)
}

func TestReadDXFContainers(t *testing.T) {
	box := dxfBox("0", 0, 0, 30, 20)
	for name, content := range map[string]string{
		"binary":        binaryDXF(sketch(box), true),
		"binary R12":    binaryDXF(sketch(box), false),
		"no header":     dxfSection("ENTITIES", box),
		"bare entities": box,
		"Windows":       "\ufeff999\r\nby hand\r\n" + strings.ReplaceAll(sketch(box), "\n", " \r\n  ") + "\x1a",
		"old Macintosh": strings.ReplaceAll(sketch(box), "\n", "\r"),
	} {
		t.Run(name, func(t *testing.T) { expectAreas(t, imported(t, "A.DXF", content, nestio.ReadOptions{}), 600) })
	}
}

func TestReadDXFLabels(t *testing.T) {
	for want, c := range map[string]struct{ header, text string }{
		"Панель":    {"9 $DWGCODEPAGE 3 ANSI_1251", "0 TEXT 1 \xcf\xe0\xed\xe5\xeb\xfc"},
		"表板":        {"9 $DWGCODEPAGE 3 ANSI_932", "0 MTEXT 1 \x95\x5c\x94\xc2"},
		"Baño":      {"9 $ACADVER 1 AC1032 9 $DWGCODEPAGE 3 ANSI_1252", "0 TEXT 1 Baño"},
		"é板 5%":     {"", `0 TEXT 1 %%u\U+00E9\M+194C2~5%%%`},
		"North {7}": {"", `0 MTEXT 3 {\fArial|b1;\C1;Nor 1 th}\P\{7\}\P900~x~600`},
		"B2":        {"", "0 TEXT 1 900x600 40 9 10 5 20 5 0 TEXT 1 B2"},
		"right":     {"", "0 TEXT 1 right 72 2 11 90 21 20 10 -500"},
	} {
		content := dxfSection("HEADER", tags("%s 0 X", c.header)) + sketch(dxfBox("0", 0, 0, 100, 50), tags("%s 10 20 20 20 40 3", c.text))
		expectIDs(t, imported(t, "a.dxf", content, nestio.ReadOptions{}), want)
	}
	blocks := dxfSection("BLOCKS", tags("0 BLOCK 2 P"), dxfBox("0", 0, 0, 50, 20), tags("0 ATTDEF 1 blank 10 5 20 5 0 ENDBLK"))
	expectIDs(t, imported(t, "a.dxf", blocks+sketch(tags("0 INSERT 2 P 10 100 66 1 0 ATTRIB 1 P9 10 105 20 5 0 SEQEND")), nestio.ReadOptions{}), "P9")
}

func TestReadDXFUnits(t *testing.T) {
	entities := dxfSection("ENTITIES", dxfBox("0", 0, 0, 200, 10))
	inches := dxfSection("HEADER", tags("9 $INSUNITS 70 1")) + entities
	for _, c := range []struct {
		content string
		options nestio.ReadOptions
		length  float64
		source  nestio.UnitSource
		warning string
	}{
		{inches, nestio.ReadOptions{}, 5080, nestio.UnitDeclared, "5080 mm long"},
		{inches, nestio.ReadOptions{Units: "cm"}, 2000, nestio.UnitChosen, "own unit is in"},
		{inches, nestio.ReadOptions{JobUnits: "in"}, 200, nestio.UnitDeclared, ""},
		{entities, nestio.ReadOptions{}, 200, nestio.UnitAssumed, "declares no unit"},
	} {
		result := imported(t, "a.dxf", c.content, c.options)
		expectAreas(t, result, c.length*c.length/20)
		if expectWarning(t, result, c.warning); result.Files[0].UnitSource != c.source {
			t.Errorf("%+v, want %s", result.Files[0], c.source)
		}
	}
}

func TestReadDXFLayers(t *testing.T) {
	content := dxfSection("TABLES", tags("0 LAYER 2 Old 62 -7")) + sketch(
		dxfBox("Parts", 0, 0, 100, 50), dxfBox("Engraving", 10, 10, 10, 10), dxfBox("A-DIMS", 200, 0, 10, 10), dxfBox("old", 300, 0, 20, 20),
		tags("0 LINE 8 Parts 6 CENTER 10 50 20 -10 11 50 21 60 0 DIMENSION 5 2F 0 HATCH 0 HATCH 0 INSERT 2 gone 0 CIRCLE 40 5 67 1"))
	result := imported(t, "a.dxf", content, nestio.ReadOptions{})
	expectAreas(t, result, 5000)
	if marks := result.Job.Pieces[0].Marks; len(marks) != 2 || !marks[0].Closed || len(marks[0].Path) != 4 || marks[1].Path[1].Y != 50 {
		t.Errorf("marks %v", marks)
	}
	for _, parts := range [][]string{{"a.dxf", "DIMENSION 2F, line"}, {"HATCH", "2 left out"}, {"A-DIMS is ignored"}, {"Old is ignored"}, {"block gone"}, {"paper space"}} {
		expectWarning(t, result, parts...)
	}
	result = imported(t, "a.dxf", content, nestio.ReadOptions{Layers: map[string]nestio.LayerRole{"ENGRAVING": nestio.RoleCut, "Old": nestio.RoleCut, "parts (dashed)": nestio.RoleIgnore}})
	expectAreas(t, result, 4900, 400)
	if want := (nestio.Layer{Name: "Engraving", Role: nestio.RoleCut, Entities: 1}); result.Layers[1] != want || result.Job.Pieces[0].Marks != nil {
		t.Errorf("layers %v, marks %v", result.Layers, result.Job.Pieces[0].Marks)
	}
	pane := dxfBox("WINDOW", 0, 0, 30, 20)
	expectAreas(t, imported(t, "a.dxf", sketch(pane), nestio.ReadOptions{}), 600)
	expectAreas(t, imported(t, "a.dxf", sketch(pane, dxfBox("0", 50, 0, 10, 10)), nestio.ReadOptions{}), 600, 100)
	oldHatch := dxfSection("BLOCKS", tags("0 BLOCK 2 *X3"), dxfLines("0", 10, 0, 10, 20, 20, 0, 20, 20), tags("0 ENDBLK"))
	expectAreas(t, imported(t, "a.dxf", oldHatch+sketch(dxfBox("0", 0, 0, 30, 20), tags("0 INSERT 2 *X3")), nestio.ReadOptions{}), 600)
}

func TestReadDXFRefusals(t *testing.T) {
	block := func(name, content string) string { return tags("0 BLOCK 2 %s %s 0 ENDBLK", name, content) }
	doubling := block("0", "")
	for i := 1; i < 30; i++ {
		doubling += block(strconv.Itoa(i), strings.Repeat("0 INSERT 2 "+strconv.Itoa(i-1)+" ", 2))
	}
	whole := sketch(dxfBox("0", 0, 0, 30, 20))
	expectRefusal(t, "cut.dxf", whole[:strings.LastIndex(whole, "0\nENDSEC")], "cut short")
	expectRefusal(t, "letter.dxf", "Dear planner,\nhere is the wall.\n", "line 1", "not DXF")
	expectRefusal(t, "number.dxf", sketch(tags("0 CIRCLE 5 A1 40 1O")), "CIRCLE A1, line 16", `"1O"`)
	expectRefusal(t, "far.dxf", sketch(dxfCircle(1e300, 0, 1)), "CIRCLE", "limit")
	expectRefusal(t, "self.dxf", dxfSection("BLOCKS", block("A", "0 INSERT 2 A"))+sketch(tags("0 INSERT 2 A")), "holds itself", "32")
	expectRefusal(t, "array.dxf", dxfSection("BLOCKS", block("A", ""))+sketch(tags("0 INSERT 2 A 70 30000 71 30000")), "1000000 entities")
	expectRefusal(t, "doubling.dxf", dxfSection("BLOCKS", doubling)+sketch(tags("0 INSERT 2 29")), "1000000 entities")
	expectRefusal(t, "wall.dwg", "AC1032\x00", "save it as DXF")
	expectRefusal(t, "renamed.dxf", "AC1032\x00", "save it as DXF")
}
