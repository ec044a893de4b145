package nestio_test

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
	nestio "nestwright/io"
)

func readBack(t *testing.T, paths ...string) *model.Job {
	t.Helper()
	in, err := nestio.Read(paths, nestio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if len(paths) == 1 && len(in.Warnings) > 0 {
		t.Errorf("our own file gives warnings: %v", in.Warnings)
	}
	return in.Job
}

// inventory words every copy's area, contours and marks, in sorted order.
func inventory(job *model.Job) (copies []string) {
	const offRound = 0.123 // keeps areas that end in .5 from rounding either way
	for _, piece := range job.Pieces {
		line := fmt.Sprintf("%.0f with %d holes and %d marks", piece.Shape.Area()+offRound, len(piece.Shape.Holes), len(piece.Marks))
		copies = append(copies, slices.Repeat([]string{line}, piece.Quantity)...)
	}
	slices.Sort(copies)
	return copies
}

func TestWrittenDrawingsReadBackWithEveryArea(t *testing.T) {
	loose, touching := routerPlan(), labelledSquares("a")
	loose.Plan = nil
	// Four pieces that touch round a gap, which is no piece.
	touching.Pieces[0].Quantity, touching.Sheets = 4, []model.Sheet{{ID: "s", Shape: geom.Shape{Outline: geom.Rectangle(1500, 1500)}}}
	touching.Plan = &model.Plan{Sheets: []model.Layout{{Sheet: "s", Placements: []model.Placement{
		placeAt("a", 500, 0), placeAt("a", 0, 500), placeAt("a", 1000, 500), placeAt("a", 500, 1000),
	}}}}
	for name, job := range map[string]*model.Job{"router": routerPlan(), "loose": loose, "touching": touching} {
		for _, ending := range []string{".dxf", ".svg"} {
			for _, perSheet := range []bool{false, true} {
				written, err := nestio.Write(filepath.Join(t.TempDir(), name+ending), job, nestio.WriteOptions{PerSheet: perSheet})
				if err != nil {
					t.Fatal(err)
				}
				if got := inventory(readBack(t, written...)); !slices.Equal(got, inventory(job)) {
					t.Errorf("%s%s, per sheet %t: got %q, not %q", name, ending, perSheet, got, inventory(job))
				}
			}
		}
	}
}

func TestWrittenNestOfAnImportKeepsEveryArea(t *testing.T) {
	facade := testjobs.Facade(20, 1)
	job := readBack(t, exportTo(t, "panels.dxf", facade, nestio.WriteOptions{}))
	job.Sheets, job.Rules = facade.Sheets, facade.Rules
	result, err := engine.Solve(context.Background(), job, engine.Settings{Iterations: 1, Threads: 1}, engine.Observer{})
	if err != nil {
		t.Fatal(err)
	}
	job.Plan = result.Plan
	if got := inventory(readBack(t, exportTo(t, "plan.dxf", job, nestio.WriteOptions{}))); !slices.Equal(got, inventory(facade)) {
		t.Errorf("got %q, not %q", got, inventory(facade))
	}
}

func TestWrittenLabelsReadBack(t *testing.T) {
	labels := []string{"=1+1", "50% %%u", "a^J", `\U+0041 \P`, "<b>&amp;", "外壁 Я 😀", "لوحة 12"}
	for _, name := range []string{"a.dxf", "a.svg", "a.csv", "a.xlsx"} {
		var got []string
		for _, piece := range readBack(t, exportTo(t, name, labelledSquares(labels...), nestio.WriteOptions{})).Pieces {
			got = append(got, piece.ID)
		}
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(labels))) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestWrittenRemnantsReadBackAsStock(t *testing.T) {
	job := sawPlan()
	job.Sheets[0].Material, job.Sheets[0].Cost = "oak", new(46.08)
	options := nestio.WriteOptions{Remnants: true, PerSheet: true, Warn: func(message string) { t.Error(message) }}
	for _, ending := range nestio.WriteEndings(options) {
		in, err := nestio.Read([]string{exportTo(t, "offcuts"+ending, job, options)}, nestio.ReadOptions{JobUnits: model.Inches})
		if err != nil || len(in.Job.Pieces) > 0 {
			t.Errorf("%s: got %+v, %v", ending, in, err)
			continue
		}
		var got []string
		for _, sheet := range in.Job.Sheets {
			box := sheet.Shape.Bounds()
			line := fmt.Sprintf("%.4g × %.4g, 3 in stock: %t", box.Length(), box.Width(), sheet.InStock(3) && !sheet.InStock(4))
			if ending != ".dxf" {
				line += fmt.Sprintf(", %s, %s, %.4g", sheet.ID, sheet.Material, sheet.Price())
			}
			got = append(got, line)
		}
		want := []string{"65.5 × 20, 3 in stock: true", "96 × 27.5, 3 in stock: true"}
		if ending != ".dxf" {
			want[0], want[1] = want[0]+", board 65.5x20, oak, 13.1", want[1]+", board 96x27.5, oak, 26.4"
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", ending, got)
		}
	}
}
