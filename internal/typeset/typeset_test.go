package typeset

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/geom"
)

func shapes(text string) [][]geom.Polygon {
	var all [][]geom.Polygon
	for _, glyph := range Set(text, false).Glyphs {
		all = append(all, glyph.Contours)
	}
	return all
}

func TestEuropeanScriptsNeedNoShaping(t *testing.T) {
	for _, text := range []string{"W1.2-07", "Ñandú Łódź", "Панель", "Ωμέγα", "12 × 3 m²"} {
		line := Set(text, false)
		if !line.Plain || line.Missing || len(line.Glyphs) != len([]rune(text)) || line.Width >= Set(text, true).Width {
			t.Errorf("%s: %d glyphs, %v wide, plain %t, missing %t", text, len(line.Glyphs), line.Width, line.Plain, line.Missing)
		}
	}
}

func TestRightToLeftOrder(t *testing.T) {
	for text, leftToRight := range map[string]string{
		"אב 12":    "12 בא",
		"A-אב 12":  "A-12 בא",
		"אב cd גד": "דג cd בא",
	} {
		var want [][]geom.Polygon
		for _, r := range leftToRight {
			want = append(want, shapes(string(r))...)
		}
		if !reflect.DeepEqual(shapes(text), want) {
			t.Errorf("%q is not set in the order %q", text, leftToRight)
		}
	}
}

func TestArabicLettersJoin(t *testing.T) {
	alone := shapes("ب")[0]
	if slices.ContainsFunc(shapes("ببب"), func(glyph []geom.Polygon) bool { return reflect.DeepEqual(glyph, alone) }) {
		t.Error("a letter in a word has its isolated form")
	}
}

func TestCharacterInNoFontIsSpeltOut(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	const unassigned = "A\U00050000"
	if !Set(unassigned, false).Missing || !reflect.DeepEqual(shapes(unassigned), shapes("A[U+50000]")) {
		t.Error("the character was not replaced by its code")
	}
}

func TestClean(t *testing.T) {
	if got := Clean("a\r\nb\x00c\u2028d\xffé\uFFFF"); got != "a  b c d\uFFFDé\uFFFD" {
		t.Errorf("got %q", got)
	}
}

func TestShortenKeepsBothEnds(t *testing.T) {
	const label = "North wall, level 3, bay 17"
	short := Shorten(label, false, 7)
	if !strings.HasPrefix(short, "North") || !strings.HasSuffix(short, "y 17") || Set(short, false).Width > 7 {
		t.Errorf("got %q", short)
	}
	if Shorten(label, false, 100) != label || Shorten(label, false, 0) != "…" {
		t.Error("wrong with ample room or with none")
	}
}
