package dxf

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/drawing"
	"nestwright/io/internal/source"
)

// generated names what an anonymous block shows. R12 keeps hatches, and some
// programs dimensions, as inserts of such blocks.
func generated(block string) string {
	if len(block) < 2 || block[0] != '*' || strings.Trim(block[2:], "0123456789") != "" {
		return ""
	}
	return map[string]string{"X": "HATCH", "D": "DIMENSION", "T": "TABLE"}[strings.ToUpper(block[1:2])]
}

func (r *reader) insert(e *record, s scope) bool {
	name := source.Excerpt(r.decoder.decode(e.text(2)))
	at, block := s.matrix.Times(plane(e)).Apply(e.point(10)), r.doc.blocks[strings.ToUpper(e.text(2))]
	const external = 4
	if block == nil || block.integer(70)&external != 0 && len(block.parts) == 0 {
		r.out.Notes.AddAt(e.Origin, at, model.Say("left out: the block %s is not in this file", name))
		return true
	}
	if grown := r.measure(e, 0); grown.levels > source.MaxNesting {
		r.out.Fail(e.Origin, fmt.Errorf("the block %s holds itself, or there are %w", name, source.TooMany("levels of blocks", source.MaxNesting)))
		return false
	} else if grown.entities > source.MaxEntities {
		r.out.Fail(e.Origin, drawing.ErrTooManyEntities)
		return false
	}
	columns, rows := arrayOf(e)
	r.noteTilt(e, at)
	placed := plane(e).Times(drawing.Translation(e.point(10))).Times(drawing.Rotation(e.number(50, 0)))
	sized := drawing.Scaling(cmp.Or(e.number(41, 1), 1), cmp.Or(e.number(42, 1), 1)).Times(drawing.Translation(block.point(10).Scale(-1)))
	step := geom.Point{X: e.number(44, 0), Y: e.number(45, 0)}
	for i := range columns * rows {
		cell := placed.Times(drawing.Translation(geom.Point{X: float64(i%columns) * step.X, Y: float64(i/columns) * step.Y}))
		inner, beside := s, s
		inner.matrix = s.matrix.Times(cell).Times(sized)
		beside.matrix = s.matrix.Times(drawing.Translation(cell.Shift.Sub(placed.Shift)))
		if i > 0 && !r.out.Admit(e.Origin) || !r.entities(block.parts, inner) || !r.entities(e.parts, beside) {
			return false
		}
	}
	return true
}

func arrayOf(insert *record) (columns, rows int) {
	return max(1, insert.integer(70)), max(1, insert.integer(71))
}

// expansion is what an entity grows into.
type expansion struct {
	entities float64
	levels   int
}

// measure lets a drawing be refused before its blocks are expanded.
func (r *reader) measure(e *record, depth int) expansion {
	if e.Kind != "INSERT" {
		return expansion{entities: 1}
	}
	block := r.doc.blocks[strings.ToUpper(e.text(2))]
	inner, known := r.expansions[block]
	if block != nil && !known {
		// A block that is met again while it is being measured holds itself.
		r.expansions[block] = expansion{levels: source.MaxNesting}
		if depth > source.MaxNesting {
			return r.expansions[block]
		}
		for _, part := range block.parts {
			grown := r.measure(part, depth+1)
			inner = expansion{inner.entities + grown.entities, max(inner.levels, grown.levels)}
		}
		r.expansions[block] = inner
	}
	columns, rows := arrayOf(e)
	return expansion{float64(columns) * float64(rows) * (1 + inner.entities), inner.levels + 1}
}

func (r *reader) entities(list []*record, s scope) bool {
	return !slices.ContainsFunc(list, func(e *record) bool { return !r.entity(e, s) })
}
