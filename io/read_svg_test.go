package nestio_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	nestio "nestwright/io"
)

// svgPage is 200 x 100 mm, in millimetres.
func svgPage(content string) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="200mm" height="100mm" viewBox="0 0 200 100">` + content + `</svg>`
}

func TestReadSVGShapes(t *testing.T) {
	const pi = math.Pi
	for content, c := range map[string]struct {
		area float64
		box  [4]float64
	}{
		`<rect x="10" y="10" width="40" height="20"/>`:                                                                  {800, [4]float64{10, 70, 50, 90}},
		`<rect width="20%" height="20" rx="5"/>`:                                                                        {700 + 25*pi, [4]float64{0, 80, 40, 100}},
		`<rect width="40" height="20" rx="50" ry="50"/>`:                                                                {200 * pi, [4]float64{0, 80, 40, 100}},
		`<circle cx="50" cy="50" r="10"/>`:                                                                              {100 * pi, [4]float64{40, 40, 60, 60}},
		`<ellipse rx="30" ry="10" transform="rotate(90)"/>`:                                                             {300 * pi, [4]float64{-10, 70, 10, 130}},
		`<polygon points="0,0 40,0 40 30"/>`:                                                                            {600, [4]float64{0, 70, 40, 100}},
		`<g stroke="red"><polyline points="0 0 40 0 40 30"/><line x1="40" y1="30"/></g>`:                                {600, [4]float64{0, 70, 40, 100}},
		`<path d="m10 10 20 0v20H10zm5 5h5v5h-5z"/>`:                                                                    {375, [4]float64{10, 70, 30, 90}},
		`<path d="M.5.5l4e1-0 0,30"/>`:                                                                                  {600, [4]float64{0.5, 69.5, 40.5, 99.5}},
		`<path d="M0 0q20 60 40 0t40 0V-40H0z"/>`:                                                                       {3200, [4]float64{0, 70, 80, 140}},
		`<path d="M0 0C0 40 40 40 40 0S0-40 0 0"/>`:                                                                     {1920, [4]float64{0, 70, 40, 130}},
		`<path d="M0 0a1 1 0 0040 0z"/>`:                                                                                {200 * pi, [4]float64{0, 80, 40, 100}},
		`<path d="M20 0A20 20 0 1 0 0 20L0 0z"/>`:                                                                       {300 * pi, [4]float64{-20, 80, 20, 120}},
		`<path d="M0 0A30 10 90 0 1 0 60z"/>`:                                                                           {150 * pi, [4]float64{0, 40, 10, 100}},
		`<g transform="translate(50) scale(2,-1)"><rect width="10" height="10" transform="skewX(45)"/></g>`:             {200, [4]float64{50, 100, 90, 110}},
		`<rect width="20" height="10" transform="rotate(180 20 10),matrix(1 0 0 1 5 0)"/>`:                              {200, [4]float64{15, 80, 35, 90}},
		`<defs><rect id="a" width="20" height="10"/></defs><use xlink:href="#a" x="5" transform="scale(2)"/>`:           {800, [4]float64{10, 80, 50, 100}},
		`<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#s" width="40" height="20"/>`: {400, [4]float64{10, 80, 30, 100}},
		`<style>.x{display:none}</style><rect class="x" width="9" height="9"/><rect x="20" width="10" height="10"/>`:    {100, [4]float64{20, 90, 30, 100}},
	} {
		t.Run(content, func(t *testing.T) {
			result := imported(t, "a.svg", svgPage(content), nestio.ReadOptions{})
			expectAreas(t, result, c.area)
			expectBox(t, result.Outlines[0].Shape.Bounds(), c.box[0], c.box[1], c.box[2], c.box[3])
		})
	}
}

func TestReadSVGSizes(t *testing.T) {
	for start, side := range map[string]float64{
		`<svg>`: 25.4 / 96,
		`<svg width="10cm" height="10cm" viewBox="5 5 1000 1000">`:                          0.1,
		`<svg width="8in" height="2in" viewBox="0 0 4 4">`:                                  12.7,
		`<svg width="100%" viewBox="0 0 500 500">`:                                          25.4 / 96,
		`<svg width="400" viewBox="0 0 300 300">`:                                           25.4 / 72,
		`<!-- Generator: Adobe Illustrator 16 --><svg width="500px" viewBox="0 0 500 500">`: 25.4 / 72,
		`<!-- Generator: Adobe Illustrator 16 --><svg width="500mm" viewBox="0 0 500 500">`: 1,
		`<svg width="744" inkscape:version="0.48.4">`:                                       25.4 / 90,
		`<!DOCTYPE svg [<!ENTITY w "50mm">]><svg width="&w;" viewBox="0 0 25 25">`:          2,
	} {
		t.Run(start, func(t *testing.T) {
			expectAreas(t, imported(t, "a.svg", start+`<path d="M0 0h100v100H0z"/></svg>`, nestio.ReadOptions{}), 1e4*side*side)
		})
	}
	expectAreas(t, imported(t, "a.svg", `<svg><rect width="3" height="2"/></svg>`, nestio.ReadOptions{Units: "cm"}), 600)
}

func TestReadSVGLayersAndText(t *testing.T) {
	content := `<?xml version="1.0" encoding="iso-8859-1"?>` + svgPage(`<rect width="100%" height="100%" fill="white"/>
		<g id="Parts" fill="none"><rect x="10" y="10" width="80" height="60" stroke="#f00"/><circle cx="30" cy="30" r="5" style="stroke:blue"/></g>
		<path d="M50 50h2v4h-2zm4 0h2v4h-2zm4 0h2v4h-2z"/><image/>
		<text font-size="4"><tspan x="20" y="60">Ba`+"\xf1"+`o &amp; 2</tspan></text>`)
	result := imported(t, "a.svg", content, nestio.ReadOptions{})
	expectAreas(t, result, 4800-25*math.Pi)
	expectIDs(t, result, "Baño & 2")
	expectWarning(t, result, "image, line 3")
	result = imported(t, "a.svg", content, nestio.ReadOptions{Layers: map[string]nestio.LayerRole{"Parts blue": nestio.RoleMark}})
	if expectAreas(t, result, 4800); len(result.Job.Pieces[0].Marks) != 4 {
		t.Errorf("marks %v", result.Job.Pieces[0].Marks)
	}
}

func TestReadSVGRefusals(t *testing.T) {
	doubling := `<defs><g id="0" data-filler="` + strings.Repeat("x", 5000) + `"/>`
	for i := 1; i < 30; i++ {
		doubling += fmt.Sprintf(`<g id="%d"><use href="#%d"/><use href="#%[2]d"/></g>`, i, i-1)
	}
	expectRefusal(t, "doubling.svg", svgPage(doubling+`</defs><use href="#29"/>`), "limit")
	expectRefusal(t, "self.svg", svgPage(`<g id="a"><use href="#a"/></g>`), "uses itself")
	expectRefusal(t, "deep.svg", svgPage(strings.Repeat("<g>", 300)), "256 levels")
	expectRefusal(t, "path.svg", svgPage("\n"+`<path id="p" d="M0 0L9 0 9 x"/>`), "path p, line 2", `"9 x"`)
	expectRefusal(t, "turn.svg", svgPage(`<g transform="spin(3)"/>`), "spin(3)")
	expectRefusal(t, "cut.svg", `<svg><rect width="9"`, "line 1", "damaged")
	expectRefusal(t, "page.svg", `<html/>`, "not SVG")
}
