package nestio_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	nestio "nestwright/io"
)

const inchJob = `{"format": "nestwright", "version": 1, "name": "Shelf", "units": "in", "colour": "red",
	"sheets": [{"id": "ply", "length": 96, "width": 48}], "pieces": [{"id": "A", "length": 10, "width": 5}], "rules": {"spacing": 0.25},
	"plan": {"sheets": [{"sheet": "ply", "placements": [{"piece": "A", "x": 1, "y": 1}]}]}}`

func TestReadJobFile(t *testing.T) {
	result := imported(t, "a.nest", inchJob, nestio.ReadOptions{Units: "cm", AsStock: true, Skip: []string{"A"}})
	expectListing(t, result, "A 10x5 *1  [] 0/0\nsheet ply 96x48 *unlimited  4608\n")
	expectWarning(t, result, "colour")
	if !result.Files[0].IsJob || result.Job.Plan == nil || result.Job.Name != "Shelf" {
		t.Errorf("%+v", result)
	}
	if job := imported(t, "a.json", inchJob, nestio.ReadOptions{JobUnits: "mm"}).Job; job.Rules.Spacing != 6.35 || job.Plan != nil || job.Pieces[0].Shape.Bounds().Length() != 254 {
		t.Errorf("%+v", job)
	}
	expectListing(t, imported(t, "new.nest", `{"format": "nestwright", "version": 1}`, nestio.ReadOptions{}), "")
}

func TestReadFolder(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"Bracket.DXF": sketch(dxfBox("0", 0, 0, 254, 127)),
		"order.csv":   "Drawing,Qty,Material\nC:\\work\\bracket,4,Oak\n",
		"east.dxf":    sketch(dxfBox("0", 0, 0, 254, 254), dxfBox("0", 254, 0, 254, 254)),
		"west.dxf":    sketch(dxfBox("0", 0, 0, 254, 254), dxfText("A", 9, 9), dxfBox("0", 254, 0, 254, 254)),
		"shelf.nest":  inchJob,
		"readme.txt":  "Thank you for your order.",
		"wall.dwg":    "AC1032\x00",
		"~$order.csv": "lock",
	} {
		inputAt(t, folder, name, content)
	}
	result, err := nestio.Read([]string{folder}, nestio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	expectIDs(t, result, "A", "Bracket", "east-1", "east-2", "A (2)", "west")
	expectAreas(t, result, 50, 50, 50, 50, 50, 100, 100, 100, 100)
	for _, parts := range [][]string{{"wall.dwg", "as DXF"}, {"readme.txt", "left out"}, {"shelf.nest", "plan was dropped"}} {
		expectWarning(t, result, parts...)
	}
	west := result.Job.Pieces[4]
	if drawn := west.Shape.Placed(west.Elevation[0]).Bounds(); drawn.Min.X <= 20 || drawn.Centre().Sub(result.Outlines[2].Shape.Bounds().Centre()).Length() > 1e-6 {
		t.Errorf("the second elevation is at %v", drawn)
	}
	if again, err := nestio.Read([]string{folder}, nestio.ReadOptions{}); err != nil || !reflect.DeepEqual(again, result) {
		t.Errorf("a second reading differs: %v", err)
	}
}

func TestReadResearchFormats(t *testing.T) {
	esicup := `<?xml version="1.0"?><nesting xmlns="http://www.fe.up.pt/~esicup/nesting.xsd"><name>Two</name><problem>
		<boards><piece id="board" quantity="1"><component idPolygon="big"/></piece></boards>
		<lot><piece id="t" quantity="3"><orientation><enumeration angle="0"/><enumeration angle="180"/></orientation><component idPolygon="small" xOffset="1"/></piece></lot>
		</problem><polygons>
		<polygon id="big"><lines><segment x0="0" y0="0"/><segment x0=" 50.0" y0="0"/><segment x0="50" y0="20"/><segment x0="0" y0="20"/></lines></polygon>
		<polygon id="small"><lines><segment x0="0" y0="0"/><segment x0="4" y0="0"/><segment x0="0" y0="3"/></lines></polygon></polygons></nesting>`
	item := `"items": [{"id": 7, "demand": 2, "allowed_orientations": [0, 90], "shape": {"type": "simple_polygon", "data": [[0,0],[4,0],[0,3],[0,0]]}}]`
	for name, c := range map[string][2]string{
		"esicup.xml":    {esicup, "t 4x3 *3  [0 180] 0/0\nsheet board 50x20 *1  1000\n"},
		"terashima.txt": {" 1\r 50 20 \r 3 0 0 4 0 0 3\r", "p1 4x3 *1  [0 90 180 270] 0/0\nsheet sheet 50x20 *unlimited  1000\n"},
		"vertices.csv":  {"polyno;pointNo;X;Y\r5;1;0;0\r5;3;-2;3\r5.0;2;2;0\r6;1;0;0", "p5 4x3 *1  [] 0/0\n"},
		"strip.json":    {`{` + item + `, "strip_height": 8}`, "item7 4x3 *2  [0 90] 0/0\nsheet roll 16x8 *unlimited  128\n"},
		"bins.json": {
			`{` + item + `, "bins": [{"id": 0, "stock": 5, "cost": 9, "shape": {"type": "rectangle", "data": {"x_min": 0, "y_min": 0, "width": 50, "height": 20}}}]}`,
			"item7 4x3 *2  [0 90] 0/0\nsheet bin0 50x20 *5  9\n",
		},
	} {
		t.Run(name, func(t *testing.T) { expectListing(t, imported(t, name, c[0], nestio.ReadOptions{}), c[1]) })
	}
	expectRefusal(t, "short.txt", "2\n50 20\n3 0 0 4 0 0 3\n", "promises 2 pieces and holds 1")
	expectRefusal(t, "torn.txt", "1\n50 20\n3 0 0 4 0\n", "line 3")
	expectRefusal(t, "lost.xml", strings.Replace(esicup, `id="small"`, `id="other"`, 1), "piece t", `"small" is missing`)
	expectRefusal(t, "shape.json", `{"items": [{"shape": {"type": "blob"}}]}`, "item0", "blob")
}

func TestReadRefusesWhatItCannotUse(t *testing.T) {
	expectRefusal(t, "empty.dxf", "", "empty")
	expectRefusal(t, "photo.jpg", "x", ".dxf")
	expectRefusal(t, "other.json", `{"colour": "red"}`)
	huge := inputAt(t, t.TempDir(), "huge.dxf", "")
	if err := os.Truncate(huge, 129<<20); err != nil {
		t.Fatal(err)
	}
	for want, c := range map[string]struct {
		path    string
		options nestio.ReadOptions
	}{
		"128 MiB":    {path: huge},
		"absent.dxf": {path: filepath.Join(t.TempDir(), "absent.dxf")},
		"furlong":    {huge, nestio.ReadOptions{Units: "furlong"}},
		"morse":      {huge, nestio.ReadOptions{Encoding: "morse"}},
		"burn":       {huge, nestio.ReadOptions{Layers: map[string]nestio.LayerRole{"0": "burn"}}},
	} {
		if result, err := nestio.Read([]string{c.path}, c.options); result != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error should hold %q: %v", want, err)
		}
	}
}
