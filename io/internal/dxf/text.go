package dxf

import (
	"cmp"
	"encoding/hex"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"nestwright/engine/geom"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// decoder turns a file's strings into Unicode.
type decoder struct {
	page encoding.Encoding
	// pageFirst is for the Asian pages, whose bytes can pass for UTF-8.
	pageFirst bool
	notes     *source.Notes
}

var asianPages = map[string]string{
	"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "GB2312": "gbk", "BIG5": "big5", "KSC5601": "euc-kr",
}

func newDecoder(doc *document, chosen string, notes *source.Notes) *decoder {
	declared := strings.ToUpper(doc.header["$DWGCODEPAGE"].text)
	number := strings.TrimPrefix(strings.TrimPrefix(declared, "ANSI_"), "DOS")
	const firstInUTF8 = "AC1021"
	d := &decoder{notes: notes, pageFirst: asianPages[number] != "" && doc.header["$ACADVER"].text < firstInUTF8}
	for _, name := range []string{chosen, asianPages[number], "windows-" + number, "ibm" + number, declared} {
		if page, err := source.EncodingNamed(name); err == nil {
			d.page = page
			break
		}
	}
	return d
}

// bytes reads text in the code page. Many programs write UTF-8 whatever they declare.
func (d *decoder) bytes(raw string) string {
	if utf8.ValidString(raw) && !d.pageFirst {
		return raw
	}
	if d.page == nil {
		d.page = charmap.Windows1252
		d.notes.Add(source.Origin{}, source.GuessedEncoding)
	}
	text, _ := d.page.NewDecoder().String(raw) // bad bytes become U+FFFD
	return text
}

func (d *decoder) decode(raw string) string { return unescape(d.bytes(raw)) }

var escapes = regexp.MustCompile(`(?:\\U\+[[:xdigit:]]{4})+|\\M\+[1235][[:xdigit:]]{4}`)

// unescape reads the letters that a code page lacks.
func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(escape string) string {
		if escape[1] == 'M' {
			page, _ := source.EncodingNamed(map[byte]string{'1': "shift_jis", '2': "big5", '3': "euc-kr", '5': "gbk"}[escape[3]])
			raw, _ := hex.DecodeString(escape[4:])
			letter, _ := page.NewDecoder().Bytes(raw)
			return string(letter)
		}
		var units []uint16
		for _, digits := range strings.Split(escape, `\U+`)[1:] {
			unit, _ := strconv.ParseUint(digits, 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

var (
	controlCodes = regexp.MustCompile(`%%(?:[cCdDpPuUoOkK%]|\d{3})|\^[ IJM]`)
	formatCodes  = regexp.MustCompile(`\\[\\{}~PNXLlOoKk]|\\[fFHhWQTACcpS][^;]*;|[{}]`)
)

func withoutControlCodes(text string) string {
	return controlCodes.ReplaceAllStringFunc(text, func(code string) string {
		if number, err := strconv.Atoi(code[2:]); err == nil {
			return string(rune(number))
		}
		return map[string]string{"%%c": "Ø", "%%d": "°", "%%p": "±", "%%%": "%", "^ ": "^", "^i": " ", "^j": "\n"}[strings.ToLower(code)]
	})
}

func withoutFormatting(text string) string {
	return formatCodes.ReplaceAllStringFunc(text, func(code string) string {
		switch {
		case len(code) == 1:
		case strings.Contains(`\{}`, code[1:2]):
			return code[1:]
		case strings.Contains("PNX", code[1:2]):
			return "\n"
		case code[1] == '~':
			return " "
		case code[1] == 'S': // a stacked fraction
			return strings.NewReplacer("#", "/", "^ ", "/", "^", "/").Replace(code[2 : len(code)-1])
		}
		return ""
	})
}

func (r *reader) text(e *record, m drawing.Matrix, style drawing.Style) {
	const centred, right, aligned, middle, fitted = 1, 2, 3, 4, 5
	across, up := e.integer(72), e.integer(73)
	if e.Kind == "ATTRIB" {
		up = e.integer(74)
	}
	anchor, height := e.point(10), e.number(40, 0)
	align, rise := 0.0, map[int]float64{0: 0.5, 1: 0.5, 3: -0.5}[up]
	if _, given := e.find(11); given && (across != 0 || up != 0) {
		anchor, align = e.point(11), map[int]float64{centred: 0.5, right: 1, middle: 0.5}[across]
		switch across {
		case aligned, fitted:
			anchor, align = anchor.Add(e.point(10)).Scale(0.5), 0.5
		case middle:
			rise = 0
		}
	}
	m = m.Times(plane(e)).Times(drawing.Translation(anchor)).Times(drawing.Rotation(e.number(50, 0)))
	r.out.AddText(unescape(withoutControlCodes(r.decoder.bytes(e.text(1)))), m, geom.Point{Y: rise * height}, height, align, style)
}

func (r *reader) mtext(e *record, m drawing.Matrix, style drawing.Style) {
	var raw strings.Builder
	for _, t := range e.tags {
		if t.code == 3 {
			raw.WriteString(t.text)
		}
	}
	value := unescape(withoutControlCodes(withoutFormatting(r.decoder.bytes(raw.String() + e.text(1)))))
	// Attachments 1 to 9 run from the top left, row by row.
	attachment, height := cmp.Or(e.integer(71), 1)-1, e.number(40, 0)
	angle := e.number(50, 0)
	if along := e.point(11); along != (geom.Point{}) {
		angle = math.Atan2(along.Y, along.X) * 180 / math.Pi
	}
	m = m.Times(drawing.Translation(e.point(10))).Times(drawing.Rotation(angle))
	r.out.AddText(value, m, geom.Point{Y: float64(attachment/3%3-1) * height / 2}, height, float64(attachment%3)/2, style)
}
