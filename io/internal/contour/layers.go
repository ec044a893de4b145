package contour

import (
	"slices"
	"strings"

	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// Role says what becomes of the things on a layer.
type Role string

// The roles, which nestio.LayerRole explains.
const (
	Cut     Role = "cut"
	Mark    Role = "mark"
	Ignore  Role = "ignore"
	Opening Role = "opening"
	Sheet   Role = "sheet"
	Label   Role = "label"
)

// Layer is a layer that has something on it.
type Layer struct {
	Name     string
	Role     Role
	Entities int

	chosen bool
	paths  int
	first  source.Origin
	// outer and inner are set on the layers of our own exports, whose contours
	// need no judging.
	outer, inner bool
	// framing and drilling tell of names that speak for and against a frame.
	framing, drilling bool
}

// The words in layer names, in the languages of most drawing offices.
const (
	ignoredWords source.Vocabulary = "defpoints dim dims dimension* dimensao cota cotas cotes cotation* acota* bemass* bemaß* " +
		"hatch* sombreado schraffur* axis axes eje ejes achse* centerline* centreline* centermark* construction viewport* guide guides"
	markWords source.Vocabulary = "mark marks marking* marca marcas marcado engrav* etch* score scores scoring scribe* " +
		"bend bends bending bendline* fold folds grabado gravur* plegado pocket* groove*"
	openingWords source.Vocabulary = "opening* window* ventana* hueco* fenster* fenetre* finestr* janela* glaz glazing void voids"
	doorWords    source.Vocabulary = "door doors puerta* tur turen porte portes"
	labelWords   source.Vocabulary = "label* text texts texto* txt etiqueta* anno annotation* beschriftung*"
	frameWords   source.Vocabulary = "frame* border* title* ttlb format wall walls muro* marco cajetin rahmen cadre cartouche"
	holeWords    source.Vocabulary = "hole* drill* slot* cutout* inner interior inside taladro* agujero* bohr*"
	cutWords     source.Vocabulary = "cut cuts corte"
)

// suggestedRole is the role that a layer's name speaks for. Doors are openings
// only beside windows: in furniture they are pieces.
func suggestedRole(name string, hasWindows bool) Role {
	words := source.Words(name)
	switch whole := strings.Join(words, " "); {
	case cutWords.In(words):
		return Cut
	case slices.Contains([]string{"sheet", "sheets", "stock", "remnant", "remnants"}, whole):
		return Sheet
	case isPlanNote(name) || ignoredWords.In(words):
		return Ignore
	case markWords.In(words):
		return Mark
	case openingWords.In(words) || hasWindows && doorWords.In(words):
		return Opening
	case labelWords.In(words):
		return Label
	}
	return Cut
}

// isPlanNote reports whether a layer is one that our exports explain a plan on.
func isPlanNote(name string) bool { return name == "SAW" || name == "NOTES" }

// layerKey parts the dashed lines of a layer from its solid ones.
type layerKey struct {
	name   string
	dashed bool
}

type layers struct {
	list  []*Layer
	byKey map[layerKey]*Layer
}

func (l layers) of(style drawing.Style) *Layer { return l.byKey[layerKey{style.Layer, style.Dashed}] }

func surveyLayers(d *drawing.Drawing, chosen map[string]Role) (layers, error) {
	all := layers{byKey: map[layerKey]*Layer{}}
	var keys []layerKey
	count := func(style drawing.Style) *Layer {
		key := layerKey{style.Layer, style.Dashed}
		if all.byKey[key] == nil {
			all.byKey[key] = &Layer{Name: key.name, first: style.Origin}
			all.list, keys = append(all.list, all.byKey[key]), append(keys, key)
		}
		all.byKey[key].Entities++
		return all.byKey[key]
	}
	for _, path := range d.Paths {
		count(path.Style).paths++
	}
	for _, text := range d.Texts {
		count(text.Style)
	}
	if len(keys) > source.MaxLayers {
		return all, source.TooMany("layers", source.MaxLayers)
	}
	hasWindows := slices.ContainsFunc(keys, func(key layerKey) bool { return openingWords.In(source.Words(key.name)) })
	for _, key := range keys {
		all.byKey[key].decide(key, d.Hidden[key.name], hasWindows, chosen)
	}
	all.findSomethingToCut(d)
	return all, nil
}

func (l *Layer) decide(key layerKey, hidden, hasWindows bool, chosen map[string]Role) {
	if l.Role, l.chosen = chosen[strings.ToLower(l.Name)]; !l.chosen {
		if l.Role = suggestedRole(l.Name, hasWindows); hidden {
			l.Role = Ignore
		}
	}
	if key.dashed {
		l.Name += " (dashed)"
		if role, given := chosen[strings.ToLower(l.Name)]; given {
			l.Role, l.chosen = role, true
		} else if l.Role == Cut {
			l.Role, l.chosen = Mark, false
		}
	}
	words := source.Words(key.name)
	l.outer, l.inner = strings.EqualFold(key.name, "CUT_OUTER"), strings.EqualFold(key.name, "CUT_INNER")
	l.framing, l.drilling = frameWords.In(words), holeWords.In(words)
}

// findSomethingToCut distrusts names that leave nothing to cut: a drawing that
// is all on a layer called WINDOW shows a window to be made.
func (l layers) findSomethingToCut(d *drawing.Drawing) {
	for _, role := range []Role{Opening, Mark, Label, Ignore} {
		if l.has(Cut) || l.has(Sheet) {
			return
		}
		for _, layer := range l.list {
			if layer.Role == role && layer.paths > 0 && !layer.chosen {
				layer.Role = Cut
				d.Notes.Add(layer.first, model.Say("the layer %s is cut, as no other has anything to cut", layer.Name))
			}
		}
	}
}

func (l layers) has(role Role) bool {
	return slices.ContainsFunc(l.list, func(layer *Layer) bool { return layer.Role == role && layer.paths > 0 })
}
