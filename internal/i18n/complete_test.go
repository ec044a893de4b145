package i18n

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"nestwright/assets"
	"nestwright/engine"
)

// literal returns the value of a string constant, which may be a sum of several.
func literal(expression ast.Expr) (string, bool) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil && e.Kind == token.STRING
	case *ast.BinaryExpr:
		left, isLeft := literal(e.X)
		right, isRight := literal(e.Y)
		return left + right, isLeft && isRight
	}
	return "", false
}

// said returns the arguments of a call that are formats to translate.
func said(call *ast.CallExpr) []ast.Expr {
	var name string
	switch function := call.Fun.(type) {
	case *ast.Ident:
		name = function.Name
	case *ast.SelectorExpr:
		if owner, named := function.X.(*ast.Ident); named {
			name = owner.Name + "." + function.Sel.Name
		}
	}
	switch name {
	case "i18n.T", "model.Say", "Say":
		return call.Args[:1]
	case "i18n.N":
		return call.Args[1:]
	}
	return nil
}

// spoken maps each text that the window can show to where it comes from.
func spoken(t *testing.T) map[string]string {
	texts, files := map[string]string{}, token.NewFileSet()
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			call, isCall := node.(*ast.CallExpr)
			if !isCall {
				continue
			}
			for _, argument := range said(call) {
				if text, isLiteral := literal(argument); isLiteral {
					texts[text] = files.Position(call.Pos()).String()
				}
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, algorithm := range engine.Algorithms() {
		for _, text := range append([]string{algorithm.Summary}, algorithm.Keeps...) {
			texts[text] = algorithm.Name
		}
		for _, setting := range algorithm.Settings {
			texts[setting.Summary] = algorithm.Name
		}
	}
	for _, example := range assets.Examples() {
		texts[example.Title], texts[example.Summary] = example.Name, example.Name
	}
	maps.DeleteFunc(texts, func(text, _ string) bool {
		return !strings.ContainsFunc(verb.ReplaceAllString(text, ""), unicode.IsLetter)
	})
	return texts
}

func TestSpanishIsComplete(t *testing.T) {
	spanish, err := load(Spanish)
	if err != nil {
		t.Fatal(err)
	}
	texts := spoken(t)
	if len(texts) < 400 {
		t.Fatalf("only %d texts were found in the source", len(texts))
	}
	for _, text := range slices.Sorted(maps.Keys(texts)) {
		if spanish.texts[text] == "" {
			t.Errorf("assets/translations/es lacks %q, from %s", text, texts[text])
		}
	}
}

func TestTranslationsKeepTheirValues(t *testing.T) {
	spanish, err := load(Spanish)
	if err != nil {
		t.Fatal(err)
	}
	kinds := func(format string) []byte {
		var letters []byte
		for _, place := range verb.FindAllString(format, -1) {
			letters = append(letters, place[len(place)-1])
		}
		slices.Sort(letters)
		return letters
	}
	for english, translated := range spanish.texts {
		if !slices.Equal(kinds(english), kinds(translated)) {
			t.Errorf("%q and %q take different values", english, translated)
		}
	}
}
