package jobfile

import (
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"strings"

	"nestwright/engine/geom"
)

// count is a whole number, which scripts may also write as 2.0.
type count int

func (c *count) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	n, err := strconv.ParseFloat(string(data), 64)
	if err != nil || n != math.Trunc(n) || math.Abs(n) > 1<<53 {
		return mismatch[count](data)
	}
	*c = count(n)
	return nil
}

func (c *count) or(fallback int) int {
	if c == nil {
		return fallback
	}
	return int(*c)
}

// vertex is [x, y] or [x, y, bulge].
type vertex geom.Vertex

func (v *vertex) UnmarshalJSON(data []byte) error {
	n, ok := numbers(data)
	if !ok || len(n) < 2 || len(n) > 3 {
		return mismatch[vertex](data)
	}
	n = append(n, 0)
	*v = vertex{geom.Point{X: n[0], Y: n[1]}, n[2]}
	return nil
}

func (v vertex) MarshalJSON() ([]byte, error) {
	n := []float64{plain(v.X), plain(v.Y), v.Bulge}
	if v.Bulge == 0 {
		n = n[:2]
	}
	return json.Marshal(n)
}

// rotations is "free", held as no angles, or a list of degrees.
type rotations []float64

func (r *rotations) UnmarshalJSON(data []byte) error {
	angles, ok := numbers(data)
	if !ok && string(data) != `"free"` && string(data) != "null" {
		return mismatch[rotations](data)
	}
	*r = angles
	return nil
}

func (r rotations) MarshalJSON() ([]byte, error) {
	if len(r) == 0 {
		return []byte(`"free"`), nil
	}
	return json.Marshal([]float64(r))
}

// numbers reads well-formed JSON as a list of one or more numbers. Package
// json would take a null in it for zero.
func numbers(data []byte) ([]float64, bool) {
	if data[0] != '[' {
		return nil, false
	}
	list := make([]float64, 0, 4)
	for word := range strings.SplitSeq(string(data[1:len(data)-1]), ",") {
		n, err := strconv.ParseFloat(strings.TrimSpace(word), 64)
		if err != nil {
			return nil, false
		}
		list = append(list, n)
	}
	return list, true
}

// plain turns −0 into 0.
func plain(x float64) float64 {
	if x == 0 {
		return 0
	}
	return x
}

// mismatch returns the one kind of error to which package json adds the field's name.
func mismatch[T any](data []byte) error {
	const shown = 40
	text := []rune(strings.Join(strings.Fields(string(data[:min(len(data), 8*shown)])), " "))
	if len(text) > shown {
		text = append(text[:shown], '…')
	}
	return &json.UnmarshalTypeError{Value: string(text), Type: reflect.TypeFor[T]()}
}

// expected describes a type in the words of the format's documentation.
func expected(t reflect.Type) string {
	switch t {
	case reflect.TypeFor[count]():
		return "a whole number"
	case reflect.TypeFor[vertex]():
		return "[x, y] or [x, y, bulge]"
	case reflect.TypeFor[rotations]():
		return `"free" or a list of one or more angles`
	}
	switch t.Kind() {
	case reflect.String:
		return "text in quotes"
	case reflect.Bool:
		return "true or false"
	case reflect.Float64:
		return "a number"
	case reflect.Slice:
		return "a list in [ ]"
	}
	return "an object in { }"
}
