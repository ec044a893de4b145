package assets

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
)

var redraw = flag.Bool("redraw", false, "write examples/facade.dxf anew")

func TestExamplesAreValid(t *testing.T) {
	for _, example := range Examples() {
		if err := example.Job.Nestable(); err != nil {
			t.Errorf("%s: %v", example.Name, err)
		}
	}
}

func TestFacadePanelsDoNotOverlapInTheElevation(t *testing.T) {
	job := Examples()[0].Job
	if n := len(job.Pieces); n < 180 || n > 220 {
		t.Errorf("%d panels", n)
	}
	job.Sheets[0].Shape.Outline, job.Rules = geom.Rectangle(50000, 10000), model.Rules{Spacing: 5}
	wall := model.Layout{Sheet: job.Sheets[0].ID}
	for _, piece := range job.Pieces {
		wall.Placements = append(wall.Placements, model.Placement{Piece: piece.ID, Pose: piece.Elevation[0]})
	}
	if faults := check.Layout(job, wall); faults != nil {
		t.Error(faults)
	}
}

func TestFacadeDrawingShowsTheJob(t *testing.T) {
	example := Examples()[0]
	want := elevation(example.Job)
	if *redraw {
		if err := os.WriteFile("examples/facade.dxf", []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if strings.ReplaceAll(example.Drawing, "\r", "") != want {
		t.Error("the drawing is out of date: run go test ./assets -redraw")
	}
}

// elevation draws each panel as a closed polyline round its label.
func elevation(job *model.Job) string {
	var dxf strings.Builder
	add := func(format string, values ...any) {
		dxf.WriteString(strings.ReplaceAll(fmt.Sprintf(format+" ", values...), " ", "\n"))
	}
	add("0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES")
	for _, piece := range job.Pieces {
		outline := piece.Shape.Outline.Placed(piece.Elevation[0])
		add("0 POLYLINE 8 PANELS 66 1 10 0 20 0 70 1")
		for _, v := range outline {
			add("0 VERTEX 8 PANELS 10 %.2f 20 %.2f", v.X, v.Y)
		}
		at := roomiest(outline.Flatten(1))
		add("0 SEQEND 0 TEXT 8 LABELS 10 %.0[1]f 20 %.0[2]f 11 %.0[1]f 21 %.0[2]f 40 80 72 1 73 2 1 %[3]s", at.X, at.Y, piece.ID)
	}
	add("0 ENDSEC 0 EOF")
	return dxf.String()
}

// roomiest returns a point of a coarse grid that is well inside the panel and near its middle.
func roomiest(panel geom.Polygon) (best geom.Point) {
	box, most := panel.Bounds(), -1e9
	for i := range 81 {
		p := box.Min.Add(geom.Point{X: float64(i%9+1) * box.Length() / 10, Y: float64(i/9+1) * box.Width() / 10})
		room := 1e9
		for k, a := range panel {
			room = min(room, p.NearestOn(a, panel[(k+1)%len(panel)]).Sub(p).Length())
		}
		if room -= p.Sub(box.Centre()).Length() / 97; panel.Contains(p) && room > most+0.01 {
			best, most = p, room
		}
	}
	return best
}
