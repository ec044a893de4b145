package dxf

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// maxExpansion bounds the values read while blocks are expanded, as a few
// long entities can cost as much as many short ones.
const maxExpansion = 30_000_000

// Read returns a drawing's model space, seen from above, with its blocks expanded.
func Read(data []byte, options source.Options, notes *source.Notes) (*drawing.Drawing, error) {
	doc, err := parse(data)
	if err != nil {
		return nil, err
	}
	r := &reader{
		doc: doc, out: drawing.New(doc.unit(), options, notes), budget: source.NewBudget(maxExpansion),
		decoder: newDecoder(doc, options.Encoding, notes), expansions: map[*record]expansion{},
	}
	for _, layer := range doc.layers {
		if layer.integer(62) < 0 || isFrozen(layer) {
			r.out.Hidden[r.layerName(layer.text(2))] = true
		}
	}
	onPaper := func(e *record) bool { return e.integer(67) == 1 }
	hasModel := slices.ContainsFunc(doc.entities, func(e *record) bool { return !onPaper(e) })
	for _, e := range doc.entities {
		if hasModel && onPaper(e) {
			r.out.Skip(source.Origin{Kind: "paper space", Line: e.Line})
		} else if !r.entity(e, scope{matrix: drawing.Identity(), layer: "0"}) {
			break
		}
	}
	return r.out.Finish()
}

type reader struct {
	doc     *document
	out     *drawing.Drawing
	budget  *source.Budget
	decoder *decoder
	// expansions remembers each block's measure.
	expansions map[*record]expansion
}

// scope is what a block's entities take from the insert that places them.
type scope struct {
	matrix          drawing.Matrix
	layer, linetype string
	frozen          bool
}

func isFrozen(layer *record) bool { return layer != nil && layer.integer(70)&1 != 0 }

func (r *reader) layerName(raw string) string {
	if entry := r.doc.layers[strings.ToUpper(raw)]; entry != nil {
		raw = entry.text(2)
	}
	return source.Tidy(r.decoder.decode(raw))
}

// within returns the scope with the entity's own layer and linetype.
func (r *reader) within(e *record, s scope) scope {
	if layer := e.text(8); layer != "" && layer != "0" && !s.frozen {
		s.layer = layer
	}
	layer := r.doc.layers[strings.ToUpper(s.layer)]
	s.frozen = s.frozen || s.layer != "0" && isFrozen(layer)
	switch linetype := strings.ToUpper(e.text(6)); linetype {
	case "BYBLOCK":
	case "", "BYLAYER":
		if s.linetype = ""; layer != nil {
			s.linetype = strings.ToUpper(layer.text(6))
		}
	default:
		s.linetype = linetype
	}
	return s
}

func (r *reader) isDashed(linetype string) bool {
	if entry := r.doc.linetypes[linetype]; entry != nil && entry.integer(73) > 1 {
		return true
	}
	return linetype != "" && source.Vocabulary("dash* center* hidden* phantom*").In([]string{strings.ToLower(linetype)})
}

// admit counts the entity against the limits and checks its numbers.
func (r *reader) admit(e *record) bool {
	cost := 1
	for _, part := range append([]*record{e}, e.parts...) {
		for _, t := range part.tags {
			cost += 1 + len(t.text)/8
			if 10 <= t.code && t.code <= 59 && (math.IsNaN(t.number) || math.IsInf(t.number, 0)) && drawn[e.Kind] {
				r.out.Fail(part.Origin, fmt.Errorf("group %d should hold a number, not %q", t.code, source.Excerpt(cmp.Or(t.text, fmt.Sprint(t.number)))))
			}
		}
	}
	if !r.budget.Spend(cost + len(e.parts)) {
		r.out.Fail(e.Origin, source.TooMany("values once blocks are expanded", maxExpansion))
	}
	return r.out.Admit(e.Origin)
}

// drawn holds the kinds of entity that have a shape or place one.
var drawn = map[string]bool{
	"LINE": true, "3DLINE": true, "ARC": true, "CIRCLE": true, "ELLIPSE": true,
	"LWPOLYLINE": true, "POLYLINE": true, "SPLINE": true, "INSERT": true,
}

// entity draws one entity, and reports whether reading should go on.
func (r *reader) entity(e *record, s scope) bool {
	if !r.admit(e) {
		return false
	}
	if e.integer(60) == 1 {
		r.out.Skip(source.Origin{Kind: "invisible entity", Name: e.Name, Line: e.Line})
		return true
	}
	s = r.within(e, s)
	style := drawing.Style{Layer: r.layerName(s.layer), Origin: e.Origin}
	switch e.Kind {
	case "INSERT":
		if kind := generated(e.text(2)); kind != "" {
			r.out.Skip(source.Origin{Kind: kind, Name: e.Name, Line: e.Line})
			return true
		}
		return r.insert(e, s)
	case "TEXT", "ATTRIB":
		r.text(e, s.matrix, style)
	case "MTEXT":
		r.mtext(e, s.matrix, style)
	case "ATTDEF": // a block's blank, which each insert fills with an ATTRIB
	default:
		style.Dashed = r.isDashed(s.linetype)
		r.shape(e, s.matrix, style)
	}
	return true
}
