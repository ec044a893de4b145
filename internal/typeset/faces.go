package typeset

import (
	"bytes"
	"io"
	"log"
	"os"
	"path/filepath"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"

	"nestwright/assets/fonts"
)

var (
	regularFace = sync.OnceValue(func() *font.Face { return mustParse(fonts.Regular()) })
	boldFace    = sync.OnceValue(func() *font.Face { return mustParse(fonts.Bold()) })
	systemFonts = sync.OnceValue(scanSystem)
)

func mustParse(file []byte) *font.Face {
	face, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		panic("the embedded font is damaged: " + err.Error())
	}
	return face
}

// scanSystem indexes the installed fonts, and returns nil when there are none.
// The index is kept in the user's cache folder, so only the first scan is slow.
func scanSystem() *fontscan.FontMap {
	cache, err := os.UserCacheDir()
	cache = filepath.Join(cache, "nestwright")
	if err != nil || os.MkdirAll(cache, 0o700) != nil {
		if cache, err = os.MkdirTemp("", "nestwright-fonts"); err != nil {
			return nil
		}
		defer func() { _ = os.RemoveAll(cache) }()
	}
	installed := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	if installed.UseSystemFonts(cache) != nil {
		return nil
	}
	installed.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
	return installed
}

// faces finds the font for each character of a line.
type faces struct{ embedded *font.Face }

func (f *faces) choose(bold bool) {
	if bold {
		f.embedded = boldFace()
	} else {
		f.embedded = regularFace()
	}
}

// find returns a font with an outline for r, or nil. It looks at the system's
// fonts only when it has to.
func (f *faces) find(r rune) *font.Face {
	if draws(f.embedded, r) {
		return f.embedded
	}
	if installed := systemFonts(); installed != nil {
		if face := installed.ResolveFace(r); face != nil && draws(face, r) {
			return face
		}
	}
	return nil
}

func draws(face *font.Face, r rune) bool {
	id, has := face.NominalGlyph(r)
	if has {
		_, has = face.GlyphData(id).(font.GlyphOutline)
	}
	return has
}
