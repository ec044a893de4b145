package i18n

import (
	"testing"

	"nestwright/engine/model"
)

func TestSpanish(t *testing.T) {
	if err := Use(Spanish); err != nil {
		t.Fatal(err)
	}
	defer current.Store(nil)
	for _, c := range [][2]string{
		{N(1, "%d sheet", "%d sheets"), "1 plancha"},
		{N(3, "%d sheet", "%d sheets"), "3 planchas"},
		{Size(1200.25, 740, model.Millimetres), "1200,3 × 740 mm"},
		{Number(-0.001, 1), "0"},
		{Say(model.Say("%s overlaps %s", "Open", "100%s")), "Open se solapa con 100%s"},
		{Text("3670 mm long; 3656 mm usable after the margin"), "3670 mm de largo; 3656 mm útiles tras el margen"},
		{Text("djd cannot keep this job's rule: stack order"), "djd no puede cumplir esta regla del trabajo: orden de pilas"},
		{Text("wall.nest: the job has no stock"), "wall.nest: el trabajo no tiene existencias"},
		{Text("a thing of no known kind"), "a thing of no known kind"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]float64{" 12.5 ": 12.5, "12,5": 12.5, "-3": -3, "12 3/4": 12.75, "1/8": 0.125} {
		if got, ok := Parse(text); !ok || got != want {
			t.Errorf("Parse(%q) = %v, %v", text, got, ok)
		}
	}
	for _, text := range []string{"", "abc", "NaN", "inf", "1,200.5", "1/0", "/2", "1 2 3/4", "1e999"} {
		if got, ok := Parse(text); ok {
			t.Errorf("Parse(%q) = %v", text, got)
		}
	}
}
