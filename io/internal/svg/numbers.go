package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// cursor reads numbers that may run together, as in "1.5.5-2e3".
type cursor struct {
	rest   string
	failed bool
}

func (c *cursor) skip() { c.rest = strings.TrimLeft(c.rest, " ,\t\n\r") }

func (c *cursor) atNumber() bool {
	c.skip()
	return c.rest != "" && strings.IndexByte("+-.0123456789", c.rest[0]) >= 0
}

func (c *cursor) number() float64 {
	c.skip()
	end := 0
	take := func(set string, most int) bool {
		start := end
		for end < len(c.rest) && end-start < most && strings.IndexByte(set, c.rest[end]) >= 0 {
			end++
		}
		return end > start
	}
	const digits = "0123456789"
	take("+-", 1)
	take(digits, math.MaxInt)
	take(".", 1)
	take(digits, math.MaxInt)
	if mantissa := end; take("eE", 1) {
		if take("+-", 1); !take(digits, math.MaxInt) { // the e of "em"
			end = mantissa
		}
	}
	x, err := strconv.ParseFloat(c.rest[:end], 64)
	if err != nil {
		c.failed = true
		return 0
	}
	c.rest = c.rest[end:]
	return x
}

func (c *cursor) point() geom.Point { return geom.Point{X: c.number(), Y: c.number()} }

// flag reads an arc's 0 or 1, which needs no separator.
func (c *cursor) flag() bool {
	if c.skip(); c.rest == "" || c.rest[0] != '0' && c.rest[0] != '1' {
		c.failed = true
		return false
	}
	set := c.rest[0] == '1'
	c.rest = c.rest[1:]
	return set
}

// numbersIn returns the numbers that text begins with.
func numbersIn(text string) []float64 {
	var numbers []float64
	for c := (cursor{rest: text}); c.atNumber(); {
		x := c.number()
		if c.failed {
			break
		}
		numbers, c.rest = append(numbers, x), strings.TrimPrefix(strings.TrimPrefix(c.rest, "px"), "deg")
	}
	return numbers
}

// millimetresIn gives the physical units.
var millimetresIn = map[string]float64{"mm": 1, "cm": 10, "q": 0.25, "in": 25.4, "pt": 25.4 / 72, "pc": 25.4 / 6}

// measure splits a length into its number and its unit.
func measure(text string) (x float64, unit string, ok bool) {
	c := cursor{rest: text}
	x = c.number()
	return x, strings.ToLower(strings.TrimSpace(c.rest)), !c.failed
}

func parseTransform(text string) (drawing.Matrix, error) {
	m := drawing.Identity()
	for step := range strings.SplitSeq(text, ")") {
		name, values, _ := strings.Cut(strings.Trim(step, " ,\t\n"), "(")
		v := numbersIn(values)
		count := len(v)
		v = append(v, 0, 0)
		switch name = strings.TrimSpace(name); {
		case name == "" && count == 0, name == "none":
		case name == "matrix" && count == 6:
			m = m.Times(drawing.Matrix{X: geom.Point{X: v[0], Y: v[1]}, Y: geom.Point{X: v[2], Y: v[3]}, Shift: geom.Point{X: v[4], Y: v[5]}})
		case name == "translate" && (count == 1 || count == 2):
			m = m.Times(drawing.Translation(geom.Point{X: v[0], Y: v[1]}))
		case name == "scale" && (count == 1 || count == 2):
			m = m.Times(drawing.Scaling(v[0], v[count-1]))
		case name == "rotate" && (count == 1 || count == 3):
			about := geom.Point{X: v[1], Y: v[2]}
			m = m.Times(drawing.Translation(about)).Times(drawing.Rotation(v[0])).Times(drawing.Translation(about.Scale(-1)))
		case name == "skewX" && count == 1:
			m = m.Times(drawing.Matrix{X: geom.Point{X: 1}, Y: geom.Point{X: math.Tan(v[0] * math.Pi / 180), Y: 1}})
		case name == "skewY" && count == 1:
			m = m.Times(drawing.Matrix{X: geom.Point{X: 1, Y: math.Tan(v[0] * math.Pi / 180)}, Y: geom.Point{Y: 1}})
		default:
			return m, fmt.Errorf("its transform %q cannot be read", source.Excerpt(text))
		}
	}
	return m, nil
}
