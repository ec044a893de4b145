package nestio_test

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/model"
	"nestwright/internal/testjobs"
	nestio "nestwright/io"
)

func TestWriteAddsAMissingEnding(t *testing.T) {
	for _, c := range []struct {
		path    string
		options nestio.WriteOptions
		want    string
	}{
		{"plan.DXF", nestio.WriteOptions{DefaultEnding: ".pdf"}, "plan.DXF"},
		{"plan", nestio.WriteOptions{}, "plan.nest"},
		{"plan.", nestio.WriteOptions{DefaultEnding: "SVG"}, "plan.svg"},
		{"wall 2.5", nestio.WriteOptions{}, "wall 2.5.nest"},
		{"wall.north", nestio.WriteOptions{DefaultEnding: ".dxf"}, "wall.north.dxf"},
		{"labels", nestio.WriteOptions{Labels: true}, "labels.pdf"},
		{"plan.dwg", nestio.WriteOptions{}, ""},
		{"labels.dxf", nestio.WriteOptions{Labels: true}, ""},
		{"offcuts.png", nestio.WriteOptions{Remnants: true}, ""},
	} {
		got, err := nestio.CheckWritePath(c.path, c.options)
		if got != c.want || errors.Is(err, nestio.ErrUnknownEnding) != (c.want == "") {
			t.Errorf("%s: got %q, %v", c.path, got, err)
		}
	}
}

func TestWriteRefusesWithTheCauseAndKeepsTheOldFile(t *testing.T) {
	overlapping, stray, invalid, countless := routerPlan(), routerPlan(), routerPlan(), labelledSquares("a")
	overlapping.Plan.Sheets[0].Placements[1].X += 100
	stray.Plan.Sheets[1].Sheet = "gone"
	invalid.Pieces[0].Shape.Outline[0].X = math.NaN()
	countless.Pieces[0].Quantity = 100_001
	for _, c := range []struct {
		job     *model.Job
		options nestio.WriteOptions
		cause   string
	}{
		{overlapping, nestio.WriteOptions{}, "the plan has faults: sheet 1"},
		{stray, nestio.WriteOptions{AllowFaults: true}, "gone"},
		{invalid, nestio.WriteOptions{}, "frame"},
		{countless, nestio.WriteOptions{}, "the limit is 100000"},
		{labelledSquares(), nestio.WriteOptions{}, "no pieces"},
		{labelledSquares("a"), nestio.WriteOptions{Remnants: true}, "not nested"},
		{routerPlan(), nestio.WriteOptions{Remnants: true, RemnantLength: 1900, RemnantWidth: 700}, "1900 × 700 mm"},
		{routerPlan(), nestio.WriteOptions{RemnantLength: -1}, "negative"},
	} {
		path := filepath.Join(t.TempDir(), "old.dxf")
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		written, err := nestio.Write(path, c.job, c.options)
		if err == nil || written != nil || !strings.Contains(err.Error(), path) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("want %q, got %v", c.cause, err)
		}
		if content, _ := os.ReadFile(path); string(content) != "old" {
			t.Errorf("%s: the old file was changed", c.cause)
		}
	}
	if !strings.Contains(exported(t, "saved.nest", overlapping, nestio.WriteOptions{}), `"placements"`) {
		t.Error("a faulty plan was not saved")
	}
	if !strings.Contains(exported(t, "list.csv", overlapping, nestio.WriteOptions{AllowFaults: true}), "Faults") {
		t.Error("the cut list does not tell of the fault")
	}
}

func TestWritePerSheet(t *testing.T) {
	folder := t.TempDir()
	in := func(name string) string { return filepath.Join(folder, name) }
	if err := errors.Join(os.WriteFile(in("out-004.dxf"), nil, 0o600), os.Mkdir(in("out-003.svg"), 0o700)); err != nil {
		t.Fatal(err)
	}
	var warning string
	options := nestio.WriteOptions{PerSheet: true, Warn: func(message string) { warning = message }}
	written, err := nestio.Write(in("out.dxf"), routerPlan(), options)
	if err != nil || !slices.Equal(written, []string{in("out-001.dxf"), in("out-002.dxf"), in("out-003.dxf")}) {
		t.Errorf("wrote %v: %v", written, err)
	}
	if !strings.Contains(warning, "out-004.dxf") {
		t.Errorf("no word of the file left from a longer plan: %q", warning)
	}
	if written, err := nestio.Write(in("out.svg"), routerPlan(), options); err == nil || written != nil {
		t.Errorf("with the third file blocked, wrote %v: %v", written, err)
	}
	if written, err := nestio.Write(in("out.csv"), routerPlan(), options); !slices.Equal(written, []string{in("out.csv")}) {
		t.Errorf("wrote %v: %v", written, err)
	}
}

func TestWriteGivesTheSameBytesEachTime(t *testing.T) {
	for _, ending := range nestio.WriteEndings(nestio.WriteOptions{}) {
		first := exported(t, "a"+ending, sawPlan(), nestio.WriteOptions{})
		if first != exported(t, "b"+ending, sawPlan(), nestio.WriteOptions{}) {
			t.Errorf("two %s files differ", ending)
		}
	}
}

// oneToASheet gives each piece a sheet of its own, whether it fits or not.
func oneToASheet(job *model.Job) *model.Job {
	job.Plan = &model.Plan{}
	for i, piece := range job.Pieces {
		sheet := job.Sheets[i%len(job.Sheets)]
		shift := sheet.Shape.Bounds().Centre().Sub(piece.Shape.Bounds().Centre())
		job.Plan.Sheets = append(job.Plan.Sheets, model.Layout{Sheet: sheet.ID, Placements: []model.Placement{placeAt(piece.ID, shift.X, shift.Y)}})
	}
	return job
}

func TestWriteAwkwardJobs(t *testing.T) {
	for seed := range uint64(8) {
		for _, job := range []*model.Job{testjobs.Random(seed), oneToASheet(testjobs.Random(seed))} {
			for _, name := range []string{"a.dxf", "a.svg", "a.csv", "a.pdf"} {
				content := exported(t, name, job, nestio.WriteOptions{AllowFaults: true})
				if name == "a.pdf" {
					content = pdfContent(t, content)
				}
				if strings.Contains(content, "NaN") || strings.Contains(content, "Inf ") {
					t.Errorf("seed %d: %s holds a number that is none", seed, name)
				}
			}
		}
	}
}

func BenchmarkWrite(b *testing.B) {
	job := oneToASheet(testjobs.Facade(5000, 1))
	for _, name := range []string{"plan.dxf", "plan.svg", "plan.png", "plan.pdf", "labels.pdf", "plan.csv", "plan.xlsx"} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				exportTo(b, name, job, nestio.WriteOptions{AllowFaults: true, Labels: name == "labels.pdf"})
			}
		})
	}
}
