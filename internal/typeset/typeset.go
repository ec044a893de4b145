// Package typeset turns one line of text in any script into glyph outlines.
//
// It uses the embedded typeface, and the system's fonts for what that lacks.
// A character that no font has is spelt out, as [U+4E2D], so that different
// labels never look alike. Lengths are in ems, with y upward from the baseline.
// All functions are safe for concurrent use.
package typeset

import (
	"sort"
	"strings"
	"sync"
	"unicode"

	"nestwright/engine/geom"
)

// CapHeight is the height of a capital letter.
const CapHeight = 0.73

// Line is text set from x = 0 to Width. It is shared: do not change it.
type Line struct {
	Width  float64
	Glyphs []Glyph
	// Plain says that the line is the embedded typeface's glyph for each
	// character, from left to right, so that it needs no shaping.
	Plain bool
	// Missing says that some character had to be spelt out.
	Missing bool
}

// Glyph is an outline, filled by the non-zero rule, and its place in the line.
type Glyph struct {
	At       geom.Point
	Contours []geom.Polygon
}

type request struct {
	text string
	bold bool
}

// rememberedLines bounds the cache, above the labels of the largest jobs.
const rememberedLines = 1 << 15

var shared struct {
	sync.Mutex
	setter setter
	lines  map[request]*Line
}

// Set lays the text out on one line.
func Set(text string, bold bool) *Line {
	shared.Lock()
	defer shared.Unlock()
	line, known := shared.lines[request{text, bold}]
	if !known {
		if shared.lines == nil || len(shared.lines) >= rememberedLines {
			shared.lines = map[request]*Line{}
		}
		line = shared.setter.set(Clean(text), bold)
		shared.lines[request{text, bold}] = line
	}
	return line
}

// Clean makes text fit for one line of any file: control characters and line
// breaks become spaces, and what is not a character becomes U+FFFD.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r), r == '\u2028', r == '\u2029':
			return ' '
		case r == 0xFFFE, r == 0xFFFF:
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Shorten returns the text, or if it is wider than width, its two ends round
// an ellipsis: labels mostly differ at their ends.
func Shorten(text string, bold bool, width float64) string {
	if Set(text, bold).Width <= width {
		return text
	}
	runes := []rune(text)
	ends := func(kept int) string { return string(runes[:(kept+1)/2]) + "…" + string(runes[len(runes)-kept/2:]) }
	tooMany := sort.Search(len(runes), func(kept int) bool { return Set(ends(kept), bold).Width > width })
	return ends(max(0, tooMany-1))
}
