package nestio_test

import (
	"encoding/xml"
	"image/png"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"nestwright/internal/scene"
	nestio "nestwright/io"
)

// dxfValues returns the value of each tag of the entities that has one of the codes.
func dxfValues(content string, codes ...string) (values []string) {
	_, entities, _ := strings.Cut(content, "ENTITIES\r\n")
	entities, _, _ = strings.Cut(entities, "  0\r\nENDSEC")
	lines := strings.Split(entities, "\r\n")
	for i := 0; i+1 < len(lines); i += 2 {
		if slices.Contains(codes, strings.TrimSpace(lines[i])) {
			values = append(values, lines[i+1])
		}
	}
	return values
}

func TestWriteDXFCutsFromTheInsideOut(t *testing.T) {
	job := routerPlan()
	job.Plan.Sheets = job.Plan.Sheets[:1]
	content := exported(t, "a.dxf", job, nestio.WriteOptions{AllowFaults: true})
	want := "LWPOLYLINE SHEET CIRCLE SHEET " +
		"TEXT LABEL disc CIRCLE CUT_OUTER " +
		"TEXT LABEL arch LWPOLYLINE MARK -0.1 LWPOLYLINE CUT_OUTER 0.5 " +
		"TEXT LABEL frame CIRCLE CUT_INNER LWPOLYLINE CUT_OUTER"
	if got := strings.Join(dxfValues(content, "0", "8", "1", "42"), " "); got != want {
		t.Errorf("got %s", got)
	}
}

func TestWriteDXFLabelsAreLiteral(t *testing.T) {
	content := exported(t, "a.dxf", labelledSquares("50% %%u", `a^J\U+0041\P`, "x\n0\nEOF", "外壁 Я"), nestio.WriteOptions{})
	want := []string{"50% %%%%%%u", `a^ J\U+005CU+0041\P`, "x 0 EOF", "外壁 Я"}
	if got := dxfValues(content, "1"); !slices.Equal(got, want) || !strings.Contains(content, "AC1021") {
		t.Errorf("got %q", got)
	}
}

func TestWriteDXFPassesEzdxfAudit(t *testing.T) {
	const python, audit = "/usr/bin/python3", `
import sys, ezdxf
from ezdxf import bbox
for path in sys.argv[1:]:
    doc = ezdxf.readfile(path)
    found = doc.audit()
    size = bbox.extents(doc.modelspace().query('LWPOLYLINE')[:1]).size
    print(doc.dxfversion, doc.units, len(found.errors), len(found.fixes), round(size.x, 6), round(size.y, 6))`
	if exec.Command(python, "-c", "import importlib.util as u, sys; sys.exit(not u.find_spec('ezdxf'))").Run() != nil {
		t.Skip("python3-ezdxf is not installed")
	}
	none := nestio.WriteOptions{}
	got, err := exec.Command(python, "-c", audit,
		exportTo(t, "a.dxf", routerPlan(), none), exportTo(t, "a.dxf", sawPlan(), none), exportTo(t, "a.dxf", labelledSquares("外壁"), none)).Output()
	if want := "AC1015 4 0 0 2000.0 750.0\nAC1015 1 0 0 96.0 48.0\nAC1021 4 0 0 500.0 500.0\n"; err != nil || string(got) != want {
		t.Errorf("got %s%v", got, err)
	}
}

type writtenSVG struct {
	Width   string `xml:"width,attr"`
	ViewBox string `xml:"viewBox,attr"`
	Layers  []struct {
		ID    string     `xml:"id,attr"`
		Paths []struct{} `xml:"path"`
		Texts []string   `xml:"text"`
	} `xml:"g"`
}

func (s writtenSVG) layer(id string) (paths int, texts string) {
	for _, layer := range s.Layers {
		if layer.ID == id {
			return len(layer.Paths), strings.Join(layer.Texts, "\n")
		}
	}
	return 0, ""
}

func parseWrittenSVG(t *testing.T, content string) (svg writtenSVG) {
	t.Helper()
	if err := xml.Unmarshal([]byte(content), &svg); err != nil {
		t.Fatal(err)
	}
	return svg
}

func TestWriteSVGIsTrueToSizeAndLabelsAreText(t *testing.T) {
	const label = `</text><script>&"é`
	job := labelledSquares(label + "\x01")
	job.Name = "<]]>"
	svg := parseWrittenSVG(t, exported(t, "a.svg", job, nestio.WriteOptions{}))
	if _, text := svg.layer("LABEL"); text != label+" " || svg.Width != "500mm" || svg.ViewBox != "0 0 500 500" {
		t.Errorf("got %+v", svg)
	}
}

func TestWriteSVGGroupsOnlySawPlans(t *testing.T) {
	if pieces, _ := parseWrittenSVG(t, exported(t, "a.svg", routerPlan(), nestio.WriteOptions{})).layer("CUT_OUTER"); pieces != 7 {
		t.Errorf("%d of 7 pieces are drawn", pieces)
	}
	svg := parseWrittenSVG(t, exported(t, "a.svg", sawPlan(), nestio.WriteOptions{}))
	if _, numbers := svg.layer("SAW"); numbers != "1\n2\n1\n2" || !strings.HasSuffix(svg.Width, "in") {
		t.Errorf("the cuts are numbered %q, in a drawing %s wide", numbers, svg.Width)
	}
	_, notes := svg.layer("NOTES")
	for _, want := range []string{"Sheets 1, 2: 2 alike  ·  left open: stack 4", "Sheet 3  ·  left open: none", "1: y = 20.25, stage 1", "2: x = 30.25, stage 2 trim"} {
		if !strings.Contains(notes, want) {
			t.Errorf("%q is not in\n%s", want, notes)
		}
	}
}

func TestWritePNGShowsEachLayoutOnceAndToScale(t *testing.T) {
	job := routerPlan()
	picture, err := png.Decode(strings.NewReader(exported(t, "a.png", job, nestio.WriteOptions{})))
	if err != nil {
		t.Fatal(err)
	}
	var pixels [2]float64
	for y := 0; y < picture.Bounds().Dy(); y += 2 {
		for x := 0; x < picture.Bounds().Dx(); x += 2 {
			r, g, b, _ := picture.At(x, y).RGBA()
			for i := range pixels {
				if fill := scene.Light.Fill(i); uint8(r) == fill.R && uint8(g) == fill.G && uint8(b) == fill.B {
					pixels[i]++
				}
			}
		}
	}
	want := 2 * job.Pieces[0].Shape.Area() / job.Pieces[1].Shape.Area()
	if got := pixels[0] / pixels[1]; !(got > 0.95*want && got < 1.05*want) {
		t.Errorf("the frames cover %.2f times the disc, not %.2f", got, want)
	}
}
