// Package dxf reads text and binary DXF drawings of any release.
package dxf

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"nestwright/io/internal/source"
)

// tag is a group code and its value. Text is still in the file's code page.
type tag struct {
	code   int
	text   string
	number float64
}

// scanner returns a file's tags one by one, then io.EOF.
type scanner interface {
	next() (tag, error)
	// line is that of the last value, or zero in a binary file.
	line() int
}

// longestName is the format's own limit on a string.
const longestName = 2049

const binarySentinel = "AutoCAD Binary DXF\r\n\x1a\x00"

var errCutShort = errors.New("the file is cut short; export or copy it again")

func newScanner(data []byte) scanner {
	text := string(source.Unmarked(data))
	if rest, isBinary := strings.CutPrefix(text, binarySentinel); isBinary {
		// Up to R12 a code takes one byte, so the first 0 is followed by text.
		return &binaryScanner{rest: []byte(rest), wide: len(rest) > 1 && rest[1] == 0 || strings.HasPrefix(rest, "\xe7\x03")}
	}
	return &textScanner{rest: source.PlainLines(text)}
}

type textScanner struct {
	rest  string
	lines int
}

func (s *textScanner) line() int { return s.lines }

func (s *textScanner) take() (line string) {
	line, s.rest, _ = strings.Cut(s.rest, "\n")
	s.lines++
	return line
}

func (s *textScanner) next() (tag, error) {
	var field string
	for field == "" {
		if s.rest == "" {
			return tag{}, io.EOF
		}
		field = strings.Trim(s.take(), " \t\x1a\x00")
	}
	code, err := strconv.Atoi(field)
	if err != nil {
		return tag{}, fmt.Errorf("line %d: this is not DXF, or it is damaged: a group code should stand here, not %q", s.lines, source.Excerpt(field))
	}
	if s.rest == "" {
		return tag{}, fmt.Errorf("line %d: %w", s.lines, errCutShort)
	}
	t := tag{code: code, text: s.take()}
	if code != 1 && code != 3 {
		t.text = strings.TrimSpace(t.text[:min(len(t.text), longestName)])
	}
	if valueSize(code) > 0 {
		// Some programs write numbers with their country's decimal comma.
		if t.number, err = strconv.ParseFloat(strings.Replace(t.text, ",", ".", 1), 64); err != nil {
			t.number = math.NaN()
		}
	}
	return t, nil
}

// valueSize is the bytes that a number with this code takes in a binary file,
// or zero for text and raw data.
func valueSize(code int) int {
	within := func(low, high int) bool { return low <= code && code <= high }
	switch {
	case isReal(code), within(160, 169):
		return 8
	case within(60, 79), within(170, 179), within(270, 289), within(370, 389), within(400, 409), within(1060, 1070):
		return 2
	case within(90, 99), within(420, 429), within(440, 459), code == 1071:
		return 4
	case within(290, 299):
		return 1
	}
	return 0
}

func isReal(code int) bool {
	return 10 <= code && code <= 59 || 110 <= code && code <= 149 || 210 <= code && code <= 239 ||
		460 <= code && code <= 469 || 1010 <= code && code <= 1059
}

type binaryScanner struct {
	rest        []byte
	wide, short bool
}

func (s *binaryScanner) line() int { return 0 }

func (s *binaryScanner) take(n int) []byte {
	if n > len(s.rest) {
		s.rest, s.short = nil, true
		return make([]byte, n)
	}
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

func (s *binaryScanner) next() (tag, error) {
	if len(s.rest) == 0 {
		return tag{}, io.EOF
	}
	const escape = 255
	t, order := tag{code: escape}, binary.LittleEndian
	if !s.wide {
		t.code = int(s.take(1)[0])
	}
	if t.code == escape {
		t.code = int(order.Uint16(s.take(2)))
	}
	switch size := valueSize(t.code); {
	case isReal(t.code):
		t.number = math.Float64frombits(order.Uint64(s.take(8)))
	case size == 2:
		t.number = float64(int16(order.Uint16(s.take(2))))
	case size == 4:
		t.number = float64(int32(order.Uint32(s.take(4))))
	case size > 0: // flags and counts that no drawing needs
		s.take(size)
	case 310 <= t.code && t.code <= 319 || t.code == 1004:
		s.take(int(s.take(1)[0]))
	default:
		end := 0
		for end < len(s.rest) && s.rest[end] != 0 {
			end++
		}
		t.text = string(s.take(end + 1)[:min(end, longestName)])
	}
	if s.short {
		return tag{}, errCutShort
	}
	return t, nil
}
