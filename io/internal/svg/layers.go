package svg

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

const (
	defaultLayer = "0"
	hiddenSuffix = " (hidden)"
	// letteringLayer has a name that makes marks of its shapes.
	letteringLayer = "engraved lettering"
)

// ownLayers are the groups of our own exports.
var ownLayers = []string{"SHEET", "CUT_OUTER", "CUT_INNER", "MARK", "LABEL", "SAW", "NOTES"}

// generatedID matches the ids that editors make up, such as g1024-3.
var generatedID = regexp.MustCompile(`^(?:[a-z]+|_)\d[\d_-]*$`)

// layerOf names an element's layer: an Inkscape layer, or an outermost group
// that someone has named.
func layerOf(e *element, s scope) string {
	name := ""
	switch {
	case e.Kind != "g":
	case slices.Contains(ownLayers, e.Name):
		name = e.Name
	case e.get("groupmode") == "layer":
		name = cmp.Or(e.get("label"), e.Name)
	case s.depth == 1 && s.reuse == 0 && !generatedID.MatchString(e.Name):
		name = strings.ReplaceAll(cmp.Or(e.get("data-name"), e.Name), "_x0020_", " ")
	}
	if name == "" {
		return s.layer
	}
	return source.Excerpt(name)
}

// drawn is one element's range among the drawing's paths.
type drawn struct {
	from, to int
	paint
}

// refineLayers parts a layer by stroke colour, which is how laser drawings tell
// cuts from marks, and sets apart lettering that was turned into outlines.
func (r *reader) refineLayers() {
	colours, mixed := map[string]string{}, map[string]bool{}
	outlined := geom.EmptyBox()
	r.drawn = slices.DeleteFunc(r.drawn, func(d drawn) bool { return d.from == d.to })
	for _, d := range r.drawn {
		if layer := r.out.Paths[d.from].Layer; d.stroked() && !slices.Contains(ownLayers, layer) {
			colours[layer] = cmp.Or(colours[layer], d.stroke)
			mixed[layer] = mixed[layer] || colours[layer] != d.stroke
			if box := r.bounds(d); !d.filled() && box.Length()*box.Width() > 0 {
				outlined = outlined.Union(box)
			}
		}
	}
	for _, d := range r.drawn {
		layer := r.out.Paths[d.from].Layer
		switch {
		case strings.HasSuffix(layer, hiddenSuffix):
			r.out.Hidden[layer] = true
			continue
		case d.stroked() && mixed[layer]:
			layer += " " + source.Excerpt(d.stroke)
		case r.isLettering(d, outlined):
			layer = letteringLayer
		default:
			continue
		}
		for i := d.from; i < d.to; i++ {
			r.out.Paths[i].Layer = layer
		}
	}
	for _, text := range r.out.Texts {
		if strings.HasSuffix(text.Layer, hiddenSuffix) {
			r.out.Hidden[text.Layer] = true
		}
	}
}

// isLettering reports whether an element is a row of solid shapes among cut lines.
func (r *reader) isLettering(d drawn, outlined geom.Box) bool {
	if d.stroked() || d.to-d.from < 3 || slices.Contains([]string{"white", "#fff", "#ffffff"}, d.fill) {
		return false
	}
	box := r.bounds(d)
	for i := d.from; i < d.to; i++ {
		if r.bounds(drawn{from: i, to: i + 1}) == box { // one outline with its holes
			return false
		}
	}
	return outlined.Union(box) == outlined
}

func (r *reader) bounds(d drawn) geom.Box {
	box := geom.EmptyBox()
	for _, path := range r.out.Paths[d.from:d.to] {
		box = box.Union(path.Bounds())
	}
	return box
}
