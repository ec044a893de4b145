package jobfile

import (
	"bytes"
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// version1 must never be edited: it stands for the files that users have.
func version1(t testing.TB) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/version1.nest")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func encoded(t testing.TB, job *model.Job) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Encode(&out, job); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func v(x, y, bulge float64) geom.Vertex {
	return geom.Vertex{Point: geom.Point{X: x, Y: y}, Bulge: bulge}
}

func everyField() *model.Job {
	return &model.Job{
		Name: "Fachada <norte> & más", Units: model.Inches,
		Sheets: []model.Sheet{
			{ID: "plate", Quantity: new(4), Cost: new(410.5), Material: "white", Shape: geom.Shape{Outline: geom.Rectangle(144, 30)}},
			{ID: "remnant", Shape: geom.Shape{
				Outline: geom.Ring{v(0, 0, 0), v(60, 0, 0), v(60, 20, 0.25), v(40, 30, 0), v(0, 30, 0)},
				Holes:   []geom.Ring{{v(50, 5, 1), v(54, 5, 1)}}}},
		},
		Pieces: []model.Piece{
			{ID: "A1", Quantity: 3, Material: "white", Rotations: []float64{0, 180}, Mirror: true, Stack: 1, Position: 2, LeftEdge: true,
				Shape: geom.Shape{
					Outline: geom.Ring{v(0, 0, 0), v(20, 0, 0.2), v(20, 10, 0), v(0, 10, 0)},
					Holes:   []geom.Ring{{v(2, 2, 0), v(6, 2, 0), v(6, 6, 0)}}},
				Marks: []model.Mark{
					{Path: []geom.Vertex{v(8, 2, -0.5), v(12, 2, 0)}},
					{Path: []geom.Vertex{v(8, 5, 0), v(12, 5, 0), v(10, 8, 0)}, Closed: true}},
				Elevation: []geom.Pose{{X: 100, Y: 50, Rotation: 90, Mirror: true}}},
			{ID: "B2", Quantity: 1, Shape: geom.Shape{Outline: geom.Rectangle(12, 10)}},
		},
		Rules: model.Rules{Spacing: 0.25, Margin: 0.5, MaxTypesPerSheet: 5, Overproduction: true, KeepHolesEmpty: true,
			Guillotine: &model.Guillotine{Stages: 3, FirstCut: model.Vertical, HeadCut: true},
			Order:      model.Order{MaxOpen: 2, Window: 3}},
		Plan: &model.Plan{
			Sheets: []model.Layout{{Sheet: "plate", Locked: true, Done: true,
				Placements: []model.Placement{
					{Piece: "A1", Pose: geom.Pose{X: 0.5, Y: 10.5, Rotation: 180, Mirror: true}, Pinned: true, Broken: true},
					{Piece: "B2", Pose: geom.Pose{X: 30, Y: 0.5}}},
				Cuts: []model.Cut{{Stage: 1, Trim: true, From: geom.Point{X: 42.125}, To: geom.Point{X: 42.125, Y: 30}}}}},
			Unplaced: []model.Unplaced{{Piece: "A1", Quantity: 2, Reason: "stopped early"}},
		},
	}
}

func TestVersion1OpensWhole(t *testing.T) {
	for _, prefix := range []string{"", "\ufeff"} {
		job, ignored, err := Decode("old.nest", append([]byte(prefix), version1(t)...))
		if err != nil || ignored != nil || !reflect.DeepEqual(job, everyField()) {
			t.Errorf("prefix %q: got %+v, ignoring %v: %v", prefix, job, ignored, err)
		}
	}
}

func TestEveryFieldIsWritten(t *testing.T) {
	if got := encoded(t, everyField()); !bytes.Equal(got, version1(t)) {
		t.Errorf("got\n%s", got)
	}
}

const opening = `{"format": "nestwright", "version": 1,` + "\n"

func TestDefaults(t *testing.T) {
	job, _, err := Decode("a.nest", []byte(opening+`"sheets": [{"id": "s", "length": 9, "width": 9}],
		"pieces": [{"id": "p", "length": 1, "width": 2}, {"id": "q", "length": 1, "width": 2, "quantity": 2.0}],
		"rules": {"guillotine": {}}, "plan": null}`))
	if err != nil {
		t.Fatal(err)
	}
	small := geom.Shape{Outline: geom.Rectangle(1, 2)}
	want := &model.Job{Units: model.Millimetres,
		Sheets: []model.Sheet{{ID: "s", Shape: geom.Shape{Outline: geom.Rectangle(9, 9)}}},
		Pieces: []model.Piece{{ID: "p", Quantity: 1, Shape: small}, {ID: "q", Quantity: 2, Shape: small}},
		Rules:  model.Rules{Guillotine: &model.Guillotine{Trimming: true, FirstCut: model.AnyDirection}}}
	if !reflect.DeepEqual(job, want) {
		t.Errorf("got %+v", job)
	}
}

func TestUnfinishedJobIsSavedWithoutNulls(t *testing.T) {
	want := &model.Job{Units: model.Millimetres, Plan: &model.Plan{Sheets: []model.Layout{{Sheet: "gone"}}}}
	data := encoded(t, want)
	got, _, err := Decode("a.nest", data)
	if err != nil || !reflect.DeepEqual(got, want) || bytes.Contains(data, []byte("null")) {
		t.Errorf("%s: %v", data, err)
	}
}

func TestInvalidJobIsNotWritten(t *testing.T) {
	var out bytes.Buffer
	if err := Encode(&out, &model.Job{Pieces: []model.Piece{{ID: "p"}}}); err == nil || out.Len() > 0 {
		t.Errorf("wrote %q: %v", &out, err)
	}
}

func TestUnknownFieldsAreNamed(t *testing.T) {
	job, ignored, err := Decode("a.nest", []byte(opening+`"author": 1, "rules": {"spacng": 6, "margin": 5}}`))
	if err != nil || job.Rules.Margin != 5 || !reflect.DeepEqual(ignored, []string{"author", "spacng"}) {
		t.Errorf("got %+v, ignoring %v: %v", job, ignored, err)
	}
}

func TestErrorsNameFilePlaceAndCause(t *testing.T) {
	piece := func(fields string) string { return opening + "\"pieces\": [\n{\"id\": \"p\", " + fields + "}]}" }
	for text, want := range map[string]string{
		"":                                            "line 1: the JSON is damaged",
		opening + `"name": }`:                         "line 2: the JSON is damaged",
		opening + "\"name\": \"\xf1\"}":               "line 2: the text is not UTF-8",
		opening + `"units": "cm"}`:                    `units: must be mm | in, not "cm"`,
		opening + `"rules": {"margin": "5"}}`:         "line 2: rules.margin: expected a number, found string",
		opening + `"rules": {"spacing": -1}}`:         "line 2: rules, spacing: cannot be negative",
		`{"format":"nestwright","version":0}`:         "there is no format version 0",
		`{"format":"nestwright","version":""}`:        "version: expected a whole number",
		piece(`"length": 1`):                          `line 3: pieces[0]: "p" needs an outline`,
		piece(`"length": -1, "width": 1`):             "above zero",
		piece(`"quantity": 1.5`):                      "line 3: pieces[0].quantity: expected a whole number, found 1.5",
		piece(`"rotations": []`):                      `pieces[0].rotations: expected "free" or a list`,
		piece(`"outline": [[0,null]]`):                "pieces[0].outline: expected [x, y] or [x, y, bulge], found [0,null]",
		piece(`"outline": [[0,0],[2,2],[2,0],[0,2]]`): `line 3: piece "p", outline: crosses itself at (1, 1)`,
		opening + `"plan": {"sheets": [{"placements": [{"x": 1e999}]}]}}`: "plan.sheets[0].placements[0].x: expected a number",
	} {
		_, _, err := Decode("a.nest", []byte(text))
		if err == nil || !strings.HasPrefix(err.Error(), "a.nest") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot  %v\nwant %s", text, err, want)
		}
	}
}

func TestOtherFormatsAndVersionsAreRefusedByName(t *testing.T) {
	_, _, err := Decode("a.nest", []byte(`{"pieces": 7, "format": "nestwright", "version": 2}`))
	if !errors.Is(err, ErrNewer) || !strings.Contains(err.Error(), "version 2") {
		t.Error(err)
	}
	for _, text := range []string{`{"items": []}`, `[1]`, `null`} {
		if _, _, err := Decode("a.json", []byte(text)); !errors.Is(err, ErrNotJob) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(version1(f))
	f.Add([]byte(opening + `"pieces": [{"id": "p", "outline": [[0,0,1],[4,0,-0.2],[1,3]], "holes": [[[1,-1,1],[2,-1,1]]]}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		job, _, err := Decode("fuzz.nest", data)
		if err != nil {
			if _, named := errors.AsType[*Error](err); !named {
				t.Fatalf("%T: %v", err, err)
			}
			return
		}
		again, _, err := Decode("again.nest", encoded(t, job))
		if err != nil || !reflect.DeepEqual(job, again) {
			t.Fatalf("%+v came back as %+v: %v", job, again, err)
		}
	})
}
