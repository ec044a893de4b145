package conventions

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const root = "../.."

// layers runs from the bottom up. A package may import from its own layer and
// those below. It belongs to the longest folder that it is in.
var layers = [][]string{
	{"engine/geom"},
	{"engine/internal/contour"},
	{"engine/model"},
	{"engine/check", "engine/lp", "internal/facade", "internal/testjobs"},
	{"engine/internal"},
	{"engine"},
	{"assets", "internal"},
	{"io"},
	{"app"},
	{"canvasview"},
	{"ui"},
	{"app/nestwright-cli", "."},
}

// confined gives the only folders that may import each of these.
var confined = map[string][]string{
	"fyne.io":               {".", "ui", "canvasview"},
	"github.com/sqweek":     {".", "ui"},
	"nestwright/ui":         {".", "ui"},
	"nestwright/canvasview": {".", "ui", "canvasview"},
	// The checker is a second opinion only while the search does not lean on it.
	"nestwright/engine/internal/contour": {"engine/model", "engine/check"},
}

func within(name, folder string) bool { return name == folder || strings.HasPrefix(name, folder+"/") }

// layerOf returns −1 for a package outside the layout.
func layerOf(name string) int {
	found, longest := -1, 0
	for i, folders := range layers {
		for _, folder := range folders {
			if within(name, folder) && len(folder) > longest {
				found, longest = i, len(folder)
			}
		}
	}
	return found
}

// offence says why the package in a folder may not have an import, if it may not.
func offence(folder, imported string) string {
	for name, homes := range confined {
		if within(imported, name) && !slices.ContainsFunc(homes, func(home string) bool { return within(folder, home) }) {
			return "it is kept to " + strings.Join(homes, ", ")
		}
	}
	own, ours := strings.CutPrefix(imported, "nestwright/")
	switch {
	case layerOf(folder) < 0:
		return "its folder is not in the layout"
	case ours && layerOf(own) > layerOf(folder):
		return "it is in a higher layer"
	case within(folder, "engine") && (within(imported, "os") || within(imported, "net")):
		return "the engine touches no files"
	}
	return ""
}

func TestImportsPointOneWay(t *testing.T) {
	files := 0
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, name), nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		files++
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value) // the parser has vouched for it
			if why := offence(path.Dir(name), imported); why != "" {
				t.Errorf("%s may not import %s: %s", name, imported, why)
			}
		}
		return nil
	})
	if err != nil || files == 0 {
		t.Fatalf("read %d files: %v", files, err)
	}
}

func TestWrongImportsAreNoticed(t *testing.T) {
	for folder, imported := range map[string]string{
		"engine":               "nestwright/io",
		"engine/check":         "nestwright/engine/internal/collide",
		"engine/internal/auto": "nestwright/engine/internal/contour",
		"engine/model":         "os",
		"io/internal/dxf":      "nestwright/app",
		"app":                  "fyne.io/fyne/v2",
		"app/nestwright-cli":   "nestwright/ui",
	} {
		if offence(folder, imported) == "" {
			t.Errorf("%s could import %s", folder, imported)
		}
	}
}
