package typeset

import (
	"fmt"
	"slices"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"

	"nestwright/engine/geom"
)

// shapingEm is the size at which text is shaped, large so that rounding is lost.
const shapingEm = 1024

// setter holds the fonts and buffers that setting a line needs.
type setter struct {
	faces     faces
	outlines  outlines
	shaper    shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
}

func (s *setter) set(text string, bold bool) *Line {
	s.faces.choose(bold)
	if line := s.plain(text); line != nil {
		return line
	}
	line := &Line{}
	var runes []rune
	for _, r := range text {
		if invisible(r) || s.faces.find(r) != nil {
			runes = append(runes, r)
		} else {
			runes, line.Missing = append(runes, []rune(fmt.Sprintf("[%U]", r))...), true
		}
	}
	for _, run := range s.runs(runes) {
		face := run.Face
		for _, glyph := range s.shaper.Shape(run).Glyphs {
			at := geom.Point{X: line.Width + ems(glyph.XOffset), Y: ems(glyph.YOffset)}
			line.Glyphs = append(line.Glyphs, Glyph{at, s.outlines.of(face, glyph.GlyphID)})
			line.Width += ems(glyph.XAdvance)
		}
	}
	return line
}

func ems(length fixed.Int26_6) float64 { return float64(length) / 64 / shapingEm }

// plain sets text that needs no shaping, and returns nil for any other.
func (s *setter) plain(text string) *Line {
	face, line := s.faces.embedded, &Line{Plain: true, Glyphs: make([]Glyph, 0, len(text))}
	for _, r := range text {
		id, has := face.NominalGlyph(r)
		if !has || !standsAlone(r) {
			return nil
		}
		line.Glyphs = append(line.Glyphs, Glyph{geom.Point{X: line.Width}, s.outlines.of(face, id)})
		line.Width += float64(face.HorizontalAdvance(id)) / float64(face.Upem())
	}
	return line
}

// standsAlone reports whether r looks the same whatever its neighbours are.
func standsAlone(r rune) bool {
	return r <= unicode.MaxASCII || r <= 0xFFFF && !invisible(r) && !unicode.IsMark(r) &&
		unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Common)
}

// invisible reports whether r only steers the shaping of its neighbours.
func invisible(r rune) bool { return unicode.In(r, unicode.Cf, unicode.Variation_Selector) }

// runs splits text by direction, script and font, and orders it left to right.
func (s *setter) runs(text []rune) []shaping.Input {
	whole := shaping.Input{Text: text, RunEnd: len(text), Size: fixed.I(shapingEm), Direction: direction(text)}
	runs := s.segmenter.Split(whole, &s.faces)
	for start := 0; start < len(runs); start++ {
		end := start
		for end < len(runs) && (runs[end].Direction.Progression() != whole.Direction.Progression() || end > start && bareNumber(runs[end])) {
			end++
		}
		slices.Reverse(runs[start:end])
		start = end
	}
	if whole.Direction == di.DirectionRTL {
		slices.Reverse(runs)
	}
	return runs
}

// bareNumber reports whether a left-to-right run has no letter. After
// right-to-left words such a run belongs to them.
func bareNumber(run shaping.Input) bool {
	return run.Direction.Progression() == di.FromTopLeft && !slices.ContainsFunc(run.Text[run.RunStart:run.RunEnd], unicode.IsLetter)
}

// direction is that of the first letter.
func direction(text []rune) di.Direction {
	for _, r := range text {
		switch properties, _ := bidi.LookupRune(r); properties.Class() {
		case bidi.L:
			return di.DirectionLTR
		case bidi.R, bidi.AL:
			return di.DirectionRTL
		}
	}
	return di.DirectionLTR
}

// ResolveFace returns the font that draws r.
func (f *faces) ResolveFace(r rune) *font.Face {
	if face := f.find(r); face != nil {
		return face
	}
	return f.embedded
}
