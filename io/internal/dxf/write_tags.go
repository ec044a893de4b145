package dxf

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"nestwright/engine/geom"
	"nestwright/internal/scene"
	"nestwright/internal/typeset"
	"nestwright/io/internal/report"
)

// tagWriter collects group codes and their values.
type tagWriter struct {
	bytes.Buffer
	// handles is the next free handle.
	handles int
}

func (w *tagWriter) tag(code int, value string) { fmt.Fprintf(&w.Buffer, "%3d\r\n%s\r\n", code, value) }

func (w *tagWriter) integer(code, value int) { w.tag(code, strconv.Itoa(value)) }

// number keeps ten decimals, far below any tolerance and above the noise of a rotation.
func (w *tagWriter) number(code int, value float64) { w.tag(code, report.Number(value, 10)) }

func (w *tagWriter) point(code int, p geom.Point) {
	w.number(code, p.X)
	w.number(code+10, p.Y)
	w.number(code+20, 0)
}

func (w *tagWriter) handle(code, handle int) { w.tag(code, fmt.Sprintf("%X", handle)) }

func (w *tagWriter) nextHandle() int {
	w.handles++
	return w.handles - 1
}

// object starts anything that has a handle and an owner.
func (w *tagWriter) object(kind string, handle, owner int) {
	w.tag(0, kind)
	if kind == "DIMSTYLE" {
		w.handle(105, handle)
	} else {
		w.handle(5, handle)
	}
	w.handle(330, owner)
}

func (w *tagWriter) entity(kind string, layer scene.Layer, class string, owner int) {
	w.object(kind, w.nextHandle(), owner)
	w.tag(100, "AcDbEntity")
	if owner == paperSpaceHandle {
		w.integer(67, 1)
	}
	w.tag(8, string(layer))
	w.tag(100, class)
}

func (w *tagWriter) isASCII() bool {
	return !bytes.ContainsFunc(w.Bytes(), func(r rune) bool { return r > unicode.MaxASCII })
}

var (
	plainPunctuation = strings.NewReplacer(report.Dot, ", ", "×", "x", "–", "-", "…", "...")
	// textControls matches what a TEXT's reader would act on: %%u and its kin,
	// a caret's control characters, and \U+ or \M+ escapes.
	textControls = regexp.MustCompile(`%%+|\^|\\[UuMm]\+`)
)

// literalText writes text so that a CAD program shows it as it is.
func literalText(text string) string {
	const longest = 250 // characters, the most that older programs take
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest])
	}
	return textControls.ReplaceAllStringFunc(typeset.Clean(text), func(control string) string {
		switch control[0] {
		case '%':
			return strings.Repeat("%%%", len(control))
		case '^':
			return "^ "
		}
		return `\U+005C` + control[1:]
	})
}
