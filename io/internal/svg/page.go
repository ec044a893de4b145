package svg

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// page is the root element's coordinate system.
type page struct {
	// unit is the real length of one of its numbers.
	unit source.Unit
	// box is the page in those numbers; it may be empty.
	box geom.Box
	// matrix turns y upward, with the origin at the page's bottom left.
	matrix drawing.Matrix
	dpi    float64
}

func viewBox(e *element) (geom.Box, bool) {
	v := numbersIn(e.get("viewBox"))
	if len(v) != 4 || v[2] <= 0 || v[3] <= 0 {
		return geom.Box{}, false
	}
	return geom.Box{Min: geom.Point{X: v[0], Y: v[1]}, Max: geom.Point{X: v[0] + v[2], Y: v[1] + v[3]}}, true
}

var oldInkscape = regexp.MustCompile(`inkscape:version="0\.(?:[0-8]|9[01])`)

// pixelsPerInch is CSS's 96, except for programs known to mean otherwise.
func (doc *document) pixelsPerInch() float64 {
	box, hasBox := viewBox(doc.root)
	width, _, _ := measure(doc.root.get("width"))
	switch {
	case oldInkscape.MatchString(doc.head) && (!hasBox || math.Abs(box.Length()/width-1) < 1e-3):
		return 90
	case strings.Contains(doc.head, "Illustrator"), doc.root.get("data-name") != "":
		return 72
	}
	return 96
}

func (doc *document) page(options source.Options, notes *source.Notes) page {
	p := page{dpi: doc.pixelsPerInch()}
	pixel, physical := 25.4/p.dpi, false
	side := func(name string) float64 {
		x, unit, _ := measure(doc.root.get(name))
		if unit == "" || unit == "px" {
			return max(0, x*pixel)
		}
		physical = physical || millimetresIn[unit] > 0
		return max(0, x*millimetresIn[unit])
	}
	width, height := side("width"), side("height")
	across, down := pixel, pixel
	box, hasBox := viewBox(doc.root)
	if hasBox {
		across, down = width/box.Length(), height/box.Width()
		across, down = cmp.Or(across, down, pixel), cmp.Or(down, across, pixel)
		across, down = fitScales(doc.root, across, down)
	} else {
		box.Max = geom.Point{X: width / pixel, Y: height / pixel}
	}
	if (!physical || !hasBox) && !options.Unit.Known() {
		notes.Add(source.Origin{}, model.Say("its numbers are pixels, which were read at %s to the inch", strconv.Itoa(int(p.dpi))))
	}
	p.unit, p.box = unitOf(across), box
	p.matrix = drawing.Scaling(1, -down/across).Times(drawing.Translation(geom.Point{X: -box.Min.X, Y: -box.Max.Y}))
	return p
}

func fitScales(e *element, across, down float64) (float64, float64) {
	switch rule := e.get("preserveAspectRatio"); {
	case strings.Contains(rule, "none"):
		return across, down
	case strings.Contains(rule, "slice"):
		return max(across, down), max(across, down)
	}
	return min(across, down), min(across, down)
}

func unitOf(mm float64) source.Unit {
	for _, unit := range []source.Unit{source.Millimetre, source.Centimetre, source.Inch, {Name: "px", MM: 25.4 / 96}, {Name: "pt", MM: 25.4 / 72}} {
		if math.Abs(mm/unit.MM-1) < 1e-6 {
			return unit
		}
	}
	return source.Unit{Name: source.Number(mm) + " mm", MM: mm}
}

// viewport maps a symbol's or an inner svg's viewBox to the size that it is given.
func viewport(e *element, size geom.Point) (drawing.Matrix, geom.Point) {
	box, hasBox := viewBox(e)
	if !hasBox {
		return drawing.Identity(), size
	}
	across, down := fitScales(e, size.X/box.Length(), size.Y/box.Width())
	share := func(axis string) float64 {
		switch rule := e.get("preserveAspectRatio"); {
		case strings.Contains(rule, axis+"Min"):
			return 0
		case strings.Contains(rule, axis+"Max"):
			return 1
		}
		return 0.5
	}
	slack := geom.Point{X: share("x") * (size.X - across*box.Length()), Y: share("Y") * (size.Y - down*box.Width())}
	return drawing.Translation(slack).Times(drawing.Scaling(across, down)).Times(drawing.Translation(box.Min.Scale(-1))), box.Max.Sub(box.Min)
}
