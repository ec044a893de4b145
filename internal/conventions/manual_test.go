package conventions

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"nestwright/engine"
)

var rewrite = flag.Bool("rewrite", false, "write the manual's table of algorithms anew")

func algorithmTable() string {
	var table strings.Builder
	table.WriteString("| `--algorithm` | what it does | `--set`, with defaults |\n|---|---|---|\n")
	for _, a := range engine.Algorithms() {
		var settings []string
		for _, s := range a.Settings {
			settings = append(settings, fmt.Sprintf("`%s=%s`", s.Key, s.Default))
		}
		fmt.Fprintf(&table, "| `%s` | %s | %s |\n", a.Name, a.Summary, strings.Join(settings, " "))
	}
	return table.String()
}

func TestTheManualListsTheEnginesAlgorithms(t *testing.T) {
	const opening, closing = "<!-- algorithms -->\n", "<!-- end of algorithms -->"
	page := filepath.Join(root, "docs", "command-line.md")
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	before, rest, _ := strings.Cut(string(text), opening)
	table, after, found := strings.Cut(rest, closing)
	switch want := "\n" + algorithmTable() + "\n"; {
	case !found:
		t.Error("the table's markers are gone")
	case *rewrite:
		if err := os.WriteFile(page, []byte(before+opening+want+closing+after), 0o644); err != nil {
			t.Error(err)
		}
	case table != want:
		t.Error("the table is out of date: run go test ./internal/conventions -rewrite")
	}
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	if err != nil || len(pages) == 0 {
		t.Fatal(pages, err)
	}
	link := regexp.MustCompile(`\]\(([^):#]+\.(?:md|png|svg))[#)]`)
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Error(err)
		}
		for _, match := range link.FindAllSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), string(match[1]))); err != nil {
				t.Errorf("%s: %v", filepath.Base(page), err)
			}
		}
	}
}
