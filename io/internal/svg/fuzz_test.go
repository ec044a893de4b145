package svg

import (
	"testing"

	"nestwright/io/internal/contour/contourtest"
	"nestwright/io/internal/source"
)

func FuzzRead(f *testing.F) {
	f.Add(`width="90mm" viewBox="0 0 90 60"`, `<style>.a{fill:none;stroke:red}</style><rect class="a" width="50%" height="9" rx="2"/>`,
		"M1 1h20v20H1zm5 5c1-2 3-2 4 0s1 3 0 4q-2 2-4 0t0-4", "rotate(30 1 1) skewX(5)")
	f.Add(`height="2in"`, `<symbol id="s" viewBox="0 0 2 2"><circle r="1"/></symbol><use href="#s" width="9" height="9"/><text x="3" y="1">a<tspan y="4">b</tspan></text>`,
		"M0 0A5 3 20 1010 0L5-9Z", "matrix(1 0 0 -2 3 4)")
	f.Add(``, `<g id="CUT_OUTER"><polygon points="0,0 9,0 9,9"/><ellipse rx="3" ry="1"/><line x2="4"/></g>`, "m.5.5l1e1-2 3 3", "scale(2)")
	f.Fuzz(func(t *testing.T, page, elements, path, transform string) {
		text := `<svg ` + page + `>` + elements + `<path d="` + path + `" transform="` + transform + `"/></svg>`
		if d, err := Read([]byte(text), source.Options{}, &source.Notes{}); err == nil {
			contourtest.CheckShapes(t, d)
		}
	})
}
