// Package drawing is what the DXF and SVG readers produce: paths of lines and
// arcs, and texts, on named layers.
package drawing

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// Style is what a path or a text has besides its geometry.
type Style struct {
	Layer  string
	Origin source.Origin
	// Dashed lines show centres and folds.
	Dashed bool
	// Backdrop marks a rectangle that covers the whole page.
	Backdrop bool
}

// Path is a chain of lines and arcs.
type Path struct {
	Vertices []geom.Vertex
	Closed   bool
	Style
}

// Bounds returns the least box that holds the path.
func (p Path) Bounds() geom.Box {
	// An open path's last vertex has no bulge, so closing it adds nothing.
	return geom.Ring(p.Vertices).Bounds()
}

// Text is one line of text.
type Text struct {
	Value string
	// At is just inside the text by its anchor; Middle estimates its centre.
	At, Middle geom.Point
	Height     float64
	Style
}

// Drawing is a file's geometry in its own numbers, y upward.
type Drawing struct {
	Paths []Path
	Texts []Text
	// Unit is the one that the file declares.
	Unit source.Unit
	// Hidden holds the layers that are switched off.
	Hidden map[string]bool
	Notes  *source.Notes

	tolerance                   float64
	entities, vertices, samples int
	skipped                     []*skipped
	err                         error
}

type skipped struct {
	first source.Origin
	count int
}

// New returns an empty drawing whose numbers are in the chosen unit or, with
// none chosen, the declared one.
func New(declared source.Unit, options source.Options, notes *source.Notes) *Drawing {
	// Finer than a router cuts.
	const curveToleranceMM = 0.01
	return &Drawing{
		Unit: declared, Hidden: map[string]bool{}, Notes: notes,
		tolerance: curveToleranceMM / options.Unit.Or(declared).Or(source.Millimetre).MM,
	}
}

// Fail stops the reading; the first error is the one that Finish returns.
func (d *Drawing) Fail(origin source.Origin, err error) {
	if d.err == nil {
		d.err = origin.Errorf("%w", err)
	}
}

// Admit counts one more entity, and reports whether reading should go on.
func (d *Drawing) Admit(origin source.Origin) bool {
	if d.entities++; d.entities > source.MaxEntities {
		d.Fail(origin, ErrTooManyEntities)
	}
	return d.err == nil
}

// Skip counts an entity of a kind that makes no piece.
func (d *Drawing) Skip(origin source.Origin) {
	const mostKinds = 50
	for i, kind := range d.skipped {
		if kind.first.Kind == origin.Kind || i == mostKinds {
			kind.count++
			return
		}
	}
	d.skipped = append(d.skipped, &skipped{origin, 1})
}

var size = regexp.MustCompile(`(?i)^\s*(?:[\d.,]+\s*(?:mm)?\s*[x×*]\s*[\d.,]+.{0,12}|[Ø⌀]\s*[\d.,]+.{0,8}|[\d.,]+\s*(?:mm|cm|m²|m2|°|"))\s*$`)

// IsSize reports whether text states a measure, such as "1200 x 700" or "Ø8",
// and so makes a poor label.
func IsSize(text string) bool { return size.MatchString(text) }

// AddText adds text that lies at anchor and runs along the x axis of m. Align
// is the share of its length that comes before the anchor. Several lines are
// joined, without those that state a size.
func (d *Drawing) AddText(value string, m Matrix, anchor geom.Point, height, align float64, style Style) {
	const letterWidth, mostLetters = 0.7, 200
	lines := strings.Split(value[:min(len(value), 8*mostLetters)], "\n")
	if words := slices.DeleteFunc(slices.Clone(lines), IsSize); len(words) > 0 {
		lines = words
	}
	letters := []rune(source.Tidy(strings.Join(lines, " ")))
	letters = letters[:min(len(letters), mostLetters)]
	along := func(count float64) geom.Point {
		return m.Apply(anchor.Add(geom.Point{X: (0.5 - align) * letterWidth * height * count}))
	}
	text := Text{string(letters), along(1), along(float64(len(letters))), m.vector(geom.Point{Y: height}).Length(), style}
	if len(letters) > 0 && inRange(text.At) && inRange(text.Middle) {
		d.Texts = append(d.Texts, text)
	}
}

// Finish notes what was skipped, and returns the drawing or the first failure.
func (d *Drawing) Finish() (*Drawing, error) {
	if d.err != nil {
		return nil, d.err
	}
	for _, kind := range d.skipped {
		d.Notes.Add(kind.first, model.Say("this kind of entity makes no piece; %s left out", strconv.Itoa(kind.count)))
	}
	return d, nil
}

// ErrTooManyEntities refuses a drawing that passes source.MaxEntities.
var ErrTooManyEntities = source.TooMany("entities once blocks and copies are expanded", source.MaxEntities)

var errRange = fmt.Errorf("a coordinate is not a number or lies beyond %g, which is the limit", source.MaxCoordinate)

func inRange(p geom.Point) bool {
	return math.Abs(p.X) <= source.MaxCoordinate && math.Abs(p.Y) <= source.MaxCoordinate
}
