package placing

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/model"
)

// Sheet is one physical sheet and the pieces on it, in the order they came.
type Sheet struct {
	Stock  *Stock
	Pieces []Placed
	// Filled is the pieces' true area.
	Filled float64
	// material is that of the first piece to have one.
	material string
}

// Spare is the area that no piece covers.
func (s *Sheet) Spare() float64 { return s.Stock.Area - s.Filled }

// Add puts a piece on the sheet.
func (s *Sheet) Add(p Placed) {
	s.Pieces, s.Filled = append(s.Pieces, p), s.Filled+p.Kind.Area
	if s.material == "" {
		s.material = p.Kind.Material
	}
}

// With returns a copy that has one more piece.
func (s *Sheet) With(p Placed) Sheet {
	next := *s
	next.Pieces = append(make([]Placed, 0, len(s.Pieces)+1), s.Pieces...)
	next.Add(p)
	return next
}

// Obstacles yields what a new piece must stay off.
func (s *Sheet) Obstacles(yield func(Placed) bool) {
	if s.Stock.Blocked != nil && !yield(Placed{Form: s.Stock.Blocked}) {
		return
	}
	for _, p := range s.Pieces {
		if !yield(p) {
			return
		}
	}
}

// Admits reports whether area, materials and the limit on types allow the
// piece on the sheet, wherever it might lie.
func (c *Catalogue) Admits(s *Sheet, kind *Kind) bool {
	if kind.Area > s.Spare()+Rounding*s.Stock.Area ||
		!model.MaterialsAgree(kind.Material, s.Stock.Material) || !model.MaterialsAgree(kind.Material, s.material) {
		return false
	}
	limit := c.Rules.MaxTypesPerSheet
	if limit == 0 || len(s.Pieces) < limit {
		return true
	}
	kinds := []*Kind{kind}
	for _, p := range s.Pieces {
		if !slices.Contains(kinds, p.Kind) {
			kinds = append(kinds, p.Kind)
		}
	}
	return len(kinds) <= limit
}

// Inner returns the positions that keep the form within the sheet's margins.
func (c *Catalogue) Inner(s *Sheet, form *Form) (geom.Box, bool) {
	return nfp.Inner(s.Stock.Usable, form.Bounds, c.Tolerance)
}

// Room sets room to the form's free positions, and reports whether there are any.
func (c *Catalogue) Room(room *nfp.Room, s *Sheet, form *Form) bool {
	inner, ok := c.Inner(s, form)
	return ok && c.RoomWithin(room, s, form, inner)
}

// RoomWithin is Room for a part of the form's Inner box.
func (c *Catalogue) RoomWithin(room *nfp.Room, s *Sheet, form *Form, box geom.Box) bool {
	room.Reset(box, c.Tolerance)
	for p := range s.Obstacles {
		if room.Meets(p.Reach(form)) {
			if room.Subtract(c.NoFit(p.Form, form), p.At); room.Empty() {
				return false
			}
		}
	}
	return true
}

// Reach holds the positions at which the moving form could touch p.
func (p Placed) Reach(moving *Form) geom.Box {
	return boxes.Offsets(moving.Shape.Box, p.Shape.Box).Move(p.At)
}

// Plan lists the sheets, in order.
func Plan(sheets []*Sheet) *model.Plan {
	plan := &model.Plan{Sheets: make([]model.Layout, len(sheets))}
	for i, s := range sheets {
		plan.Sheets[i] = model.Layout{Sheet: s.Stock.ID, Placements: make([]model.Placement, len(s.Pieces))}
		for k, p := range s.Pieces {
			plan.Sheets[i].Placements[k] = p.placement()
		}
	}
	return plan
}
