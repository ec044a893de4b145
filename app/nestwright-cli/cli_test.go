package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"nestwright/assets"
	"nestwright/engine"
	"nestwright/engine/lp"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

const smallJob = `{"format": "nestwright", "version": 1, "units": "mm",
	"sheets": [{"id": "board", "length": 100, "width": 50}],
	"pieces": [{"id": "A", "length": 45, "width": 40, "quantity": 3}, {"id": "B", "outline": [[0,0],[30,0],[0,20]]}]`

// workIn moves to a new folder that holds job.nest, with the given text added to the job.
func workIn(t *testing.T, more string) {
	t.Chdir(t.TempDir())
	create(t, "job.nest", smallJob+more+"}")
}

func create(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func open(t *testing.T, path string) *model.Job {
	t.Helper()
	imported, err := nestio.Read([]string{path}, nestio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return imported.Job
}

func cli(t *testing.T, status int, line string) (stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	if got := run(t.Context(), strings.Fields(line), &out, &errs); got != status {
		t.Fatalf("%s: exit status %d, want %d\n%s%s", line, got, status, &out, &errs)
	}
	return out.String(), errs.String()
}

func expectIn(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

func TestNestWritesEachOutputAndCheckAgrees(t *testing.T) {
	workIn(t, "")
	stdout, stderr := cli(t, 0, "nest job.nest --iterations 5 --json --quiet --per-sheet -o plan -o plan.dxf --labels stickers --remnants left.nest --min-remnant 5x5")
	var got outcome
	if err := json.Unmarshal([]byte(stdout), &got); err != nil || got.N != 2 || got.Placed != 4 || got.U != 0.57 || stderr != "" {
		t.Errorf("%v\n%s%s", err, stdout, stderr)
	}
	expectIn(t, content(t, "plan-002.dxf"), "CUT_OUTER")
	expectIn(t, content(t, "stickers.pdf"), "%PDF")
	stdout, _ = cli(t, 0, "check plan.nest")
	expectIn(t, stdout, "valid", "N=2 U=0.5700")
	cli(t, 0, "convert plan.nest -o plan.svg")
	expectIn(t, content(t, "plan.svg"), "<svg")
	cli(t, 0, "convert job.nest --stock left.nest -o next.nest")
	if sheet := open(t, "next.nest").Sheets[0]; sheet.Quantity == nil || sheet.Shape.Area() >= 5000 {
		t.Errorf("the stock is no remnant: %+v", sheet)
	}
}

func TestAWorkLimitGivesTheSameBytes(t *testing.T) {
	workIn(t, "")
	cli(t, 0, "nest job.nest --iterations 5 --seed 7 --threads 2 -o a.nest")
	cli(t, 0, "nest job.nest --iterations 5 --seed 7 --threads 2 -o b.nest")
	if content(t, "a.nest") != content(t, "b.nest") {
		t.Error("the plans differ")
	}
}

func TestFlagsChangeTheJob(t *testing.T) {
	workIn(t, "")
	create(t, "list.csv", "label,length,width\nC,3,2\n")
	cli(t, 0, "convert job.nest list.csv --units cm --sheet 200x90:2 --sheet 200X90 --rotation 180 --spacing 3 --margin 1.5 "+
		"--keep-holes-empty --guillotine 2 --trimming=false -o new.json")
	job := open(t, "new.json")
	if len(job.Sheets) != 2 || *job.Sheets[0].Quantity != 2 || job.Sheets[1].Quantity != nil || job.Sheets[1].Shape.Area() != 18000 {
		t.Errorf("stock: %+v", job.Sheets)
	}
	if c := job.Pieces[2]; c.Shape.Area() != 600 || len(c.Rotations) != 2 || c.Rotations[1] != 180 {
		t.Errorf("piece: %+v", c)
	}
	r := job.Rules
	if r.Spacing != 3 || r.Margin != 1.5 || !r.KeepHolesEmpty || *r.Guillotine != (model.Guillotine{Stages: 2, FirstCut: model.AnyDirection}) {
		t.Errorf("rules: %+v", r)
	}
}

func TestNewStockKeepsSheetsAlreadyCut(t *testing.T) {
	workIn(t, `, "plan": {"sheets": [{"sheet": "board", "done": true, "placements": [{"piece": "A", "x": 1, "y": 2}]}]}`)
	cli(t, 0, "nest job.nest --sheet 200x60 --iterations 5 -o job.nest")
	sheets := open(t, "job.nest").Plan.Sheets
	if len(sheets) != 2 || !sheets[0].Done || sheets[0].Sheet != "board" || sheets[1].Sheet != "200x60" {
		t.Errorf("%+v", sheets)
	}
}

func TestUnplacedPiecesAreListedAndThePlanWritten(t *testing.T) {
	workIn(t, "")
	_, stderr := cli(t, 3, "nest job.nest --sheet 35x35 --iterations 5 -o plan.nest")
	expectIn(t, stderr, "3 of A unplaced")
	stdout, _ := cli(t, 3, "check plan.nest")
	expectIn(t, stdout, "1 piece on 1 sheet")
}

func TestAFaultyPlanIsListedAndNotExported(t *testing.T) {
	workIn(t, `, "plan": {"sheets": [{"sheet": "board", "placements": [{"piece": "A"}, {"piece": "B"}]}]}`)
	stdout, _ := cli(t, 1, "check job.nest")
	expectIn(t, stdout, "sheet 1: A overlaps B at (", "A: 1 placed, 3 wanted")
	stdout, _ = cli(t, 1, "check job.nest --json")
	expectIn(t, stdout, `"valid": false`, `"kind": "overlap"`)
	cli(t, 1, "convert job.nest -o plan.dxf")
	cli(t, 0, "convert job.nest -o plan.dxf --allow-faults")
}

func TestWrongUsage(t *testing.T) {
	workIn(t, "")
	lines := []string{"", "frobnicate", "nest", "nest job.nest", "check", "check a b", "bench", "example nothing -o a.nest"}
	for _, flag := range []string{"--what", "--sheet 5", "--sheet 5x0", "--sheet 5x5:many", "--rotation sideways", "--spacing -1",
		"--margin NaN", "--time 0", "--time soon", "--iterations 0", "--algorithm none", "--set a", "--set a=b", "--units yards",
		"--layer A=paint", "-o a.docx", "-o out.nest"} {
		lines = append(lines, "nest job.nest -o out.nest "+flag)
	}
	for _, line := range lines {
		if stdout, stderr := cli(t, 2, line); stdout != "" || !strings.Contains(stderr, "--help") {
			t.Errorf("%s:\n%s%s", line, stdout, stderr)
		}
	}
}

func TestFailuresComeBeforeTheSearch(t *testing.T) {
	workIn(t, "")
	create(t, "list.csv", "label,length,width\nC,3,2\n")
	for line, want := range map[string]string{
		"nest missing.dxf -o a.nest":              "missing.dxf",
		"nest job.nest -o nowhere/a.nest":         "cannot write nowhere/a.nest",
		"nest list.csv -o a.nest":                 "--sheet",
		"nest list.csv --sheet 9x9 -o ./list.csv": "is an input",
		"nest job.nest --remnants job.nest":       "is an input",
	} {
		_, stderr := cli(t, 1, line+" --time 1h")
		expectIn(t, stderr, want)
	}
	if entries, err := os.ReadDir("."); err != nil || len(entries) != 2 {
		t.Errorf("left behind: %v, %v", entries, err)
	}
}

func TestThePlanOutlivesAFailedWrite(t *testing.T) {
	workIn(t, "")
	t.Setenv("TMPDIR", t.TempDir())
	if err := os.Mkdir("plan-001.dxf", 0o755); err != nil {
		t.Fatal(err)
	}
	_, stderr := cli(t, 1, "nest job.nest --iterations 5 --per-sheet -o plan.dxf -o plan.csv")
	expectIn(t, content(t, "plan.csv"), "board")
	_, rest, _ := strings.Cut(stderr, "safe in ")
	path, _, _ := strings.Cut(rest, ";")
	cli(t, 0, "check "+path)
}

func TestAnInterruptWritesWhatThereIs(t *testing.T) {
	workIn(t, "")
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	var out bytes.Buffer
	status := run(ctx, strings.Fields("nest job.nest --time 1h --json -o plan.nest"), &out, &out)
	expectIn(t, out.String(), `"interrupted": true`)
	cli(t, status, "check plan.nest")
}

func TestBench(t *testing.T) {
	workIn(t, "")
	create(t, "twin.json", smallJob+"}")
	stdout, _ := cli(t, 0, "bench . --iterations 5")
	expectIn(t, strings.Join(strings.Fields(stdout), " "), "job N U F K seconds job.nest 2 0.5700", "mean 2.00 0.5700", "total 4")
	create(t, "broken.json", "{")
	stdout, stderr := cli(t, 1, "bench . --iterations 5 --json")
	expectIn(t, stdout, `"job": "twin.json"`, `"N": 2`, `"error": "broken.json`)
	expectIn(t, stderr, "1 of 3 jobs failed")
}

func TestAlgorithmsAndVersion(t *testing.T) {
	stdout, _ := cli(t, 0, "algorithms")
	for _, a := range engine.Algorithms() {
		expectIn(t, stdout, a.Name+"\n    "+a.Summary)
	}
	stdout, _ = cli(t, 0, "--version")
	expectIn(t, stdout, "LP back end: "+lp.Backend)
}

func TestTheExampleElevationImportsAsTheExampleJob(t *testing.T) {
	workIn(t, "")
	cli(t, 0, "example facade -o facade.nest")
	cli(t, 0, "example facade -o facade.dxf")
	want, got := open(t, "facade.nest"), open(t, "facade.dxf")
	index := got.PieceIndex()
	for _, piece := range want.Pieces {
		k, found := index[piece.ID]
		if off := got.Pieces[k].Shape.Area() - piece.Shape.Area(); !found || off*off > 1 || len(got.Pieces) != len(want.Pieces) {
			t.Fatalf("%s: found %v among %d pieces, with its area off by %g", piece.ID, found, len(got.Pieces), off)
		}
	}
}

func TestEveryFlagIsInTheManual(t *testing.T) {
	manual := content(t, "../../docs/command-line.md")
	for _, command := range rootCommand(&console{}).Commands() {
		for word := range strings.FieldsSeq(command.Flags().FlagUsages()) {
			if strings.HasPrefix(word, "--") && !strings.Contains(manual, word) {
				t.Errorf("%s %s", command.Name(), word)
			}
		}
	}
}

func TestEachExampleIsNestedWholeByItsAlgorithm(t *testing.T) {
	workIn(t, "")
	for _, example := range assets.Examples() {
		cli(t, 0, "example "+example.Name+" -o example.nest")
		cli(t, 0, "nest example.nest --iterations 1 --threads 1 -o plan.nest --algorithm "+example.Algorithm)
	}
}
