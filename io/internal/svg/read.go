package svg

import (
	"cmp"
	"fmt"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// Read returns a drawing in its root element's user units, with y turned upward.
func Read(data []byte, options source.Options, notes *source.Notes) (*drawing.Drawing, error) {
	doc, err := parse(data, options, notes)
	if err != nil {
		return nil, err
	}
	r := &reader{doc: doc, page: doc.page(options, notes), budget: source.NewBudget(source.MaxFileBytes + len(data))}
	r.out = drawing.New(r.page.unit, options, notes)
	r.walk(doc.root, scope{matrix: r.page.matrix, size: r.page.box.Max.Sub(r.page.box.Min), layer: defaultLayer}, nil)
	r.refineLayers()
	return r.out.Finish()
}

type reader struct {
	doc    *document
	page   page
	out    *drawing.Drawing
	budget *source.Budget
	drawn  []drawn
}

// scope is what an element takes from those round it.
type scope struct {
	paint
	matrix drawing.Matrix
	// size is the viewport's, for percentages.
	size         geom.Point
	layer        string
	hidden       bool
	depth, reuse int
}

func (s scope) style(e *element) drawing.Style {
	if s.hidden || s.visibility == "hidden" || s.visibility == "collapse" || !s.filled() && !s.stroked() {
		return drawing.Style{Layer: s.layer + hiddenSuffix, Origin: e.Origin}
	}
	return drawing.Style{Layer: s.layer, Origin: e.Origin}
}

func (r *reader) spend(bytes int) bool { return r.budget.Spend(bytes) }

// walk draws an element, and reports whether reading should go on. via is the
// use element that calls it up, if one does.
func (r *reader) walk(e *element, s scope, via *element) bool {
	s.paint = r.doc.styles.apply(e, s.paint, r.spend)
	if !r.spend(e.size + len(s.dashes)) {
		r.out.Fail(e.Origin, source.TooMany("MiB once its uses and styles are expanded", source.MaxFileBytes>>20))
	}
	if !r.out.Admit(e.Origin) {
		return false
	}
	own, err := parseTransform(s.transform)
	if err != nil {
		r.out.Fail(e.Origin, err)
	}
	s.matrix, s.hidden, s.layer = s.matrix.Times(own), s.hidden || s.display == "none", layerOf(e, s)
	switch e.Kind {
	case "svg", "symbol":
		if e.Kind == "symbol" && via == nil {
			return true
		} else if e != r.doc.root {
			s = r.enter(e, s, via)
		}
		return r.children(e, s)
	case "g", "a", "switch":
		return r.children(e, s)
	case "use":
		return r.use(e, s)
	case "path", "rect", "circle", "ellipse", "line", "polygon", "polyline":
		r.noteClip(e)
		r.shape(e, s)
	case "text":
		r.text(e, s)
	case "image", "flowRoot":
		r.out.Skip(e.Origin)
	}
	return true
}

func (r *reader) noteClip(e *element) {
	if clip := cmp.Or(e.get("clip-path"), e.get("mask")); clip != "" && clip != "none" {
		r.out.Notes.Add(e.Origin, model.Say("its clip or mask was not applied: the whole shape was read"))
	}
}

func (r *reader) children(e *element, s scope) bool {
	r.noteClip(e)
	s.depth++
	for _, child := range e.children {
		if !r.walk(child, s, nil) {
			return false
		}
		if e.Kind == "switch" && child.Kind != "foreignObject" && child.Kind != "metadata" && child.get("requiredExtensions") == "" {
			break
		}
	}
	return true
}

// enter opens the viewport of a symbol or an inner svg.
func (r *reader) enter(e *element, s scope, via *element) scope {
	own, given := r.pair(e, "width", "height", s), geom.Point{}
	if via != nil {
		given = r.pair(via, "width", "height", s)
	}
	inner, size := viewport(e, geom.Point{X: cmp.Or(given.X, own.X, s.size.X), Y: cmp.Or(given.Y, own.Y, s.size.Y)})
	s.matrix, s.size = s.matrix.Times(drawing.Translation(r.pair(e, "x", "y", s))).Times(inner), size
	return s
}

func (r *reader) use(e *element, s scope) bool {
	id, local := strings.CutPrefix(e.get("href"), "#")
	target := r.doc.byID[id]
	if !local || target == nil {
		r.out.Notes.Add(e.Origin, model.Say("left out: %s is not in this file", source.Excerpt(e.get("href"))))
		return true
	}
	if s.reuse++; s.reuse > source.MaxNesting {
		r.out.Fail(e.Origin, fmt.Errorf("it uses itself, or there are %w", source.TooMany("levels of use", source.MaxNesting)))
		return false
	}
	s.matrix = s.matrix.Times(drawing.Translation(r.pair(e, "x", "y", s)))
	s.depth++
	return r.walk(target, s, e)
}
