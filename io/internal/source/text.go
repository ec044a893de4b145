package source

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"nestwright/engine/model"
)

// EncodingNamed finds a text encoding by any of its usual names.
func EncodingNamed(name string) (encoding.Encoding, error) {
	if found, err := htmlindex.Get(name); err == nil {
		return found, nil
	}
	if found, err := ianaindex.IANA.Encoding(name); err == nil && found != nil {
		return found, nil
	}
	return nil, fmt.Errorf("unknown text encoding %q; try a name such as windows-1252 or shift_jis", Excerpt(name))
}

// Unmarked returns data without its byte-order mark, turning UTF-16 and UTF-32
// into UTF-8. Anything else comes back as it is.
func Unmarked(data []byte) []byte {
	if wide := wideEncoding(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	return bytes.TrimLeft(data, "\ufeff")
}

func wideEncoding(data []byte) encoding.Encoding {
	if len(data) < 4 {
		return nil
	}
	switch first := binary.BigEndian.Uint32(data); {
	case first == 0xFFFE0000 || first == 0xFEFF:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case first>>16 == 0xFFFE || first>>16 == 0xFEFF || first&0x00FF00FF == 0 && first != 0:
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	case first&0xFF00FF00 == 0 && first != 0:
		return utf.UTF16(utf.BigEndian, utf.UseBOM)
	}
	return nil
}

// Decode returns data as text. What is not Unicode is read in the named
// encoding or, failing that, as Windows-1252 with a note.
func Decode(data []byte, name string, notes *Notes) (string, error) {
	data = Unmarked(data)
	if utf8.Valid(data) {
		return string(data), nil
	}
	if name == "" {
		notes.Add(Origin{}, GuessedEncoding)
		return western(data), nil
	}
	page, err := EncodingNamed(name)
	if err != nil {
		return "", err
	}
	decoded, err := page.NewDecoder().Bytes(data)
	return string(decoded), err
}

// western reads as Windows-1252 only the bytes that are not UTF-8, since files
// pasted together hold both, and Western text hardly ever passes for UTF-8.
func western(data []byte) string {
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// GuessedEncoding is the note on text in a code page that nothing names.
var GuessedEncoding = model.Say("text that is not UTF-8 was read as Windows-1252; if the labels look wrong, name its encoding")

// PlainLines turns Windows and old Macintosh line ends into newlines.
func PlainLines(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
}

var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*m")

// Tidy makes one line of a label or a cell: composed letters, single spaces,
// and no control codes or invisible marks.
func Tidy(text string) string {
	if strings.Contains(text, "\x1b") {
		text = colourCode.ReplaceAllString(text, "")
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f' || r == '\u2060':
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

// Words splits a name into lower-case words without accents, so that
// "Cut_Outer", "CutOuter" and "cut-outer 2" begin alike.
func Words(name string) []string {
	var spaced strings.Builder
	last := ' '
	for _, r := range norm.NFKD.String(name) {
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			r = ' '
		case unicode.IsUpper(r) && unicode.IsLower(last), unicode.IsDigit(r) != unicode.IsDigit(last):
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		last = r
	}
	return strings.Fields(spaced.String())
}

// Vocabulary is a list of words with spaces between. A word that ends in *
// stands for all that begin so.
type Vocabulary string

// In reports whether any of the words is in the vocabulary.
func (v Vocabulary) In(words []string) bool {
	for entry := range strings.FieldsSeq(string(v)) {
		stem, open := strings.CutSuffix(entry, "*")
		for _, word := range words {
			if word == stem || open && strings.HasPrefix(word, stem) {
				return true
			}
		}
	}
	return false
}
