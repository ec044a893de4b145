package nestio_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

// tags writes DXF from codes and values with spaces between; ~ is a space within a value.
func tags(format string, values ...any) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(fmt.Sprintf(format, values...)), "\n"), "~", " ") + "\n"
}

func dxfSection(name string, content ...string) string {
	return tags("0 SECTION 2 %s", name) + strings.Join(content, "") + tags("0 ENDSEC")
}

// sketch is a drawing in millimetres.
func sketch(entities ...string) string {
	return dxfSection("HEADER", tags("9 $INSUNITS 70 4")) + dxfSection("ENTITIES", entities...) + tags("0 EOF")
}

func dxfPolygon(layer string, xy ...float64) string {
	text := tags("0 LWPOLYLINE 8 %s 70 1", layer)
	for i := 0; i < len(xy); i += 2 {
		text += tags("10 %v 20 %v", xy[i], xy[i+1])
	}
	return text
}

func dxfBox(layer string, x, y, length, width float64) string {
	return dxfPolygon(layer, x, y, x+length, y, x+length, y+width, x, y+width)
}

// dxfLines joins the points with separate lines.
func dxfLines(layer string, xy ...float64) (text string) {
	for i := 2; i < len(xy); i += 2 {
		text += tags("0 LINE 8 %s 10 %v 20 %v 11 %v 21 %v", layer, xy[i-2], xy[i-1], xy[i], xy[i+1])
	}
	return text
}

func dxfCircle(x, y, radius float64) string { return tags("0 CIRCLE 10 %v 20 %v 40 %v", x, y, radius) }

func dxfText(value string, x, y float64) string {
	return tags("0 TEXT 10 %v 20 %v 40 2 1 %s", x, y, value)
}

func inputAt(t testing.TB, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func imported(t testing.TB, name, content string, options nestio.ReadOptions) *nestio.Import {
	t.Helper()
	result, err := nestio.Read([]string{inputAt(t, t.TempDir(), name, content)}, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func expectRefusal(t *testing.T, name, content string, parts ...string) {
	t.Helper()
	_, err := nestio.Read([]string{inputAt(t, t.TempDir(), name, content)}, nestio.ReadOptions{})
	for _, part := range append(parts, name) {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("the error should hold %q: %v", part, err)
		}
	}
}

// expectAreas compares the net area of each copy, in any order, to a share of 1e-4.
func expectAreas(t *testing.T, result *nestio.Import, want ...float64) {
	t.Helper()
	var got []float64
	for _, piece := range result.Job.Pieces {
		got = append(got, slices.Repeat([]float64{piece.Shape.Area()}, piece.Quantity)...)
	}
	slices.Sort(got)
	want = slices.Sorted(slices.Values(want))
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 1e-4*b }) {
		t.Fatalf("areas %v, want %v; warnings %v", got, want, result.Warnings)
	}
}

func expectWarning(t *testing.T, result *nestio.Import, parts ...string) {
	t.Helper()
	if !slices.ContainsFunc(result.Warnings, func(w nestio.Warning) bool {
		return !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(w.String(), part) })
	}) {
		t.Errorf("no warning holds %q: %v", parts, result.Warnings)
	}
}

func expectIDs(t *testing.T, result *nestio.Import, want ...string) {
	t.Helper()
	var got []string
	for _, piece := range result.Job.Pieces {
		got = append(got, piece.ID)
	}
	if !slices.Equal(got, want) {
		t.Errorf("IDs %q, want %q; warnings %v", got, want, result.Warnings)
	}
}

func expectBox(t *testing.T, got geom.Box, x0, y0, x1, y1 float64) {
	t.Helper()
	if got.Min.Sub(geom.Point{X: x0, Y: y0}).Length()+got.Max.Sub(geom.Point{X: x1, Y: y1}).Length() > 0.03 {
		t.Errorf("box %v, want (%v, %v) to (%v, %v)", got, x0, y0, x1, y1)
	}
}

// listing describes pieces and sheets in a line each.
func listing(job *model.Job) string {
	var text strings.Builder
	for _, p := range job.Pieces {
		box := p.Shape.Bounds()
		fmt.Fprintf(&text, "%s %.7gx%.7g *%d %s %v %d/%d\n", p.ID, box.Length(), box.Width(), p.Quantity, p.Material, p.Rotations, p.Stack, p.Position)
	}
	for _, s := range job.Sheets {
		box, quantity := s.Shape.Bounds(), "unlimited"
		if s.Quantity != nil {
			quantity = fmt.Sprint(*s.Quantity)
		}
		fmt.Fprintf(&text, "sheet %s %.7gx%.7g *%s %s %.7g\n", s.ID, box.Length(), box.Width(), quantity, s.Material, s.Price())
	}
	return text.String()
}

func expectListing(t *testing.T, result *nestio.Import, want string) {
	t.Helper()
	if got := listing(result.Job); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
