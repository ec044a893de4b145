package dxf

import (
	"cmp"
	"errors"
	"io"
	"math"
	"strings"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// record is an entity, a table entry or a block, with what follows it: a
// polyline's vertices, an insert's attributes, a block's entities.
type record struct {
	source.Origin
	tags  []tag
	parts []*record
}

func (r *record) find(code int) (tag, bool) {
	for _, t := range r.tags {
		if t.code == code {
			return t, true
		}
	}
	return tag{}, false
}

func (r *record) text(code int) string {
	t, _ := r.find(code)
	return t.text
}

func (r *record) number(code int, fallback float64) float64 {
	if t, found := r.find(code); found {
		return t.number
	}
	return fallback
}

func (r *record) integer(code int) int {
	if n := r.number(code, 0); math.Abs(n) < math.MaxInt32 {
		return int(n)
	}
	return math.MaxInt32
}

func (r *record) point(code int) geom.Point {
	return geom.Point{X: r.number(code, 0), Y: r.number(code+10, 0)}
}

// points returns every point that has the code.
func (r *record) points(code int) []geom.Point {
	var points []geom.Point
	for _, t := range r.tags {
		if t.code == code {
			points = append(points, geom.Point{X: t.number})
		} else if t.code == code+10 && len(points) > 0 {
			points[len(points)-1].Y = t.number
		}
	}
	return points
}

func (r *record) numbers(code int) []float64 {
	var numbers []float64
	for _, t := range r.tags {
		if t.code == code {
			numbers = append(numbers, t.number)
		}
	}
	return numbers
}

// document is a file's sections. Names are keyed in upper case.
type document struct {
	header                    map[string]tag
	layers, linetypes, blocks map[string]*record
	entities                  []*record

	section string
	block   *record
}

func parse(data []byte) (*document, error) {
	doc := &document{header: map[string]tag{}, layers: map[string]*record{}, linetypes: map[string]*record{}, blocks: map[string]*record{}}
	in, current := newScanner(data), &record{}
	variable, embedded, records := "", false, 0
	for {
		t, err := in.next()
		switch {
		case errors.Is(err, io.EOF):
			doc.file(current)
			if doc.section == "ENTITIES" || doc.section != "" && len(doc.entities) == 0 {
				return nil, current.Errorf("%w", errCutShort)
			}
			return doc, nil
		case err != nil:
			return nil, err
		case t.code == 0:
			doc.file(current)
			kind := strings.ToUpper(strings.TrimRight(t.text, "\x1a\x00"))
			if kind == "EOF" {
				return doc, nil
			}
			current, variable, embedded = &record{Origin: source.Origin{Kind: kind, Line: in.line()}}, "", false
			if records++; records > source.MaxEntities+source.MaxVertices {
				return nil, current.Errorf("%w", source.TooMany("entities", source.MaxEntities))
			}
		case t.code == 9:
			variable = t.text
		case variable != "":
			doc.header[variable] = t
		case t.code == 5:
			current.Name = t.text
		case t.code == 101: // an object within the entity, which uses the same codes
			embedded = true
		case !embedded && (t.code < 100 || 210 <= t.code && t.code <= 230):
			current.tags = append(current.tags, t)
		}
	}
}

// file puts a finished record where it belongs. Entities outside any section,
// as the simplest programs write them, count as drawn.
func (doc *document) file(r *record) {
	name := strings.ToUpper(r.text(2))
	if doc.section == "TABLES" || r.Kind == "BLOCK" { // these are looked through for every entity
		const mostTags = 64
		r.tags = r.tags[:min(len(r.tags), mostTags)]
	}
	switch {
	case r.Kind == "SECTION":
		doc.section, doc.block = cmp.Or(name, "?"), nil
	case r.Kind == "ENDSEC":
		doc.section, doc.block = "", nil
	case doc.section == "TABLES" && r.Kind == "LAYER":
		doc.layers[name] = r
	case doc.section == "TABLES" && r.Kind == "LTYPE":
		doc.linetypes[name] = r
	case r.Kind == "BLOCK":
		doc.block, doc.blocks[name] = r, r
	case r.Kind == "ENDBLK":
		doc.block = nil
	case r.Kind == "" || r.Kind == "SEQEND":
	case doc.block != nil:
		doc.block.parts = appendEntity(doc.block.parts, r)
	case doc.section == "ENTITIES" || doc.section == "":
		doc.entities = appendEntity(doc.entities, r)
	}
}

func appendEntity(entities []*record, r *record) []*record {
	if len(entities) > 0 {
		last := entities[len(entities)-1]
		if r.Kind == "VERTEX" && last.Kind == "POLYLINE" || r.Kind == "ATTRIB" && last.Kind == "INSERT" {
			last.parts = append(last.parts, r)
			return entities
		}
	}
	return append(entities, r)
}

// unit is the one that $INSUNITS declares.
func (doc *document) unit() source.Unit {
	return map[float64]source.Unit{
		1: source.Inch, 2: source.Foot, 4: source.Millimetre, 5: source.Centimetre, 6: source.Metre,
		7: {Name: "km", MM: 1e6}, 8: {Name: "µin", MM: 25.4e-6}, 9: {Name: "mil", MM: 0.0254}, 10: {Name: "yd", MM: 914.4},
		13: {Name: "µm", MM: 1e-3}, 14: {Name: "dm", MM: 100}, 21: source.Foot, 22: source.Inch,
	}[doc.header["$INSUNITS"].number]
}
