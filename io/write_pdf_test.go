package nestio_test

import (
	"compress/zlib"
	"io"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	nestio "nestwright/io"
)

// pdfContent returns the operators of a PDF's pages, with a form feed after each page.
func pdfContent(t *testing.T, file string) string {
	t.Helper()
	var pages strings.Builder
	for _, page := range strings.Split(file, "/Type /Page\n")[1:] {
		_, stream, _ := strings.Cut(page, "stream\n")
		inflated, err := zlib.NewReader(strings.NewReader(stream))
		if err == nil {
			_, err = io.Copy(&pages, inflated)
		}
		if err != nil {
			t.Fatal(err)
		}
		pages.WriteByte('\f')
	}
	return pages.String()
}

var pdfString = regexp.MustCompile(`(?s)Td \((.*?)\) Tj`)

// pdfPages returns each page's texts, each between bars.
func pdfPages(t *testing.T, file string) (pages []string) {
	t.Helper()
	unescape := strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
	for page := range strings.SplitSeq(strings.TrimSuffix(pdfContent(t, file), "\n\f"), "\n\f") {
		texts := "|"
		for _, match := range pdfString.FindAllStringSubmatch(page, -1) {
			text, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().String(unescape.Replace(match[1]))
			texts += text + "|"
		}
		pages = append(pages, texts)
	}
	return pages
}

func expectPDFPages(t *testing.T, file string, want ...[]string) {
	t.Helper()
	pages := pdfPages(t, file)
	if len(pages) != len(want) {
		t.Fatalf("%d pages, not %d: %q", len(pages), len(want), pages)
	}
	for i, page := range pages {
		for _, text := range want[i] {
			if !strings.Contains(page, text) {
				t.Errorf("%q is not on page %d: %s", text, i+1, page)
			}
		}
	}
}

func TestWriteReport(t *testing.T) {
	expectPDFPages(t, exported(t, "a.pdf", routerPlan(), nestio.WriteOptions{}),
		[]string{"|Porch|", "|Sheets|3|Different layouts|2|Pieces|7|", "|Cost|450.00|", "|plate|Krion|2000 × 750|3|"},
		[]string{"|Sheets 1, 3: 2 alike|", "scale 1:7.5|", "|2000|750|", "|arch|300 × 275|1|1 flipped|disc|200 × 200|1|frame|"},
		[]string{"|Sheet 2 of 3|", "|keep 127", "|600|500|"},
		[]string{"|Elevation|", "|frame|1|frame|2|frame|3|", "|Page 4 of 4|"})
}

func TestWriteReportOfASawPlan(t *testing.T) {
	expectPDFPages(t, exported(t, "a.pdf", sawPlan(), nestio.WriteOptions{}),
		[]string{"Kerf 0.5 in", "|1, 2|2|1|13.0%|stack 4|3|1|1|13.0%|none|"},
		[]string{"|Open after this sheet: stack 4|", "|1|1|y = 20.25|96|2|2 trim|x = 30.25|20|"},
		[]string{"|Open after this sheet: none|"})
}

func TestWriteReportWarnsOfFaultsOnEveryPage(t *testing.T) {
	job := sawPlan()
	job.Plan.Sheets[2].Placements = append(job.Plan.Sheets[2].Placements, placeAt("door", 5, 5))
	for i, page := range pdfPages(t, exported(t, "a.pdf", job, nestio.WriteOptions{AllowFaults: true})) {
		if !strings.Contains(page, "see the summary before cutting") || strings.Contains(page, "|Fault: ") != (i == 2) {
			t.Errorf("page %d: %s", i+1, page)
		}
	}
}

func TestWriteStickersForEverySoundCopy(t *testing.T) {
	job := routerPlan()
	job.Plan = job.Plan.Clone()
	job.Plan.Sheets[0].Placements[1].Broken = true
	page := pdfPages(t, exported(t, "a.pdf", job, nestio.WriteOptions{Labels: true}))[0]
	got := regexp.MustCompile(`\|[^|]* mm[^|]*|Porch\|`).ReplaceAllString(page, "")
	if want := "|frame|Sheet 1|arch|Sheet 1|frame|Sheet 2|frame|Sheet 3|disc|Sheet 3|arch|Sheet 3|"; got != want {
		t.Errorf("got %s", got)
	}

	job = labelledSquares("a")
	job.Pieces[0].Quantity = 22
	expectPDFPages(t, exported(t, "a.pdf", job, nestio.WriteOptions{Labels: true}), []string{strings.Repeat("|a|500 × 500 mm", 21)}, []string{"|a|"})
}

func TestWritePDFKeepsEveryScriptAsText(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	var warning string
	job := labelledSquares(`Панель (7)\`, "לוח", "😀", "\U00050000")
	job.Name = "😀"
	file := exported(t, "a.pdf", job, nestio.WriteOptions{Warn: func(message string) { warning = message }})
	expectPDFPages(t, file, []string{"|not nested|", `|Панель (7)\|`})
	for _, units := range []string{"05DC05D505D7", "D83DDE00", "D900DC00"} {
		if !strings.Contains(pdfContent(t, file), "/ActualText <FEFF"+units+">") {
			t.Errorf("the text %s cannot be found or copied", units)
		}
	}
	if !strings.Contains(warning, `"\U00050000";`) {
		t.Errorf("the warning is %q", warning)
	}
}
