package matheuristic

import (
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// layout is one sheet's pieces. They never change: an insertion makes a new layout.
type layout struct {
	forms []*form
	at    []geom.Point
	// area and size sum those of the pieces' kinds.
	area, size float64
	// fixedFrom is the number of pieces at which a model passed θ, or 0. From
	// there on, the pieces keep their relative positions.
	fixedFrom int
	// lessOne keeps the results of without, so that their insertions are remembered.
	lessOne []*layout
}

func (l *layout) with(f *form, at []geom.Point) *layout {
	return &layout{
		forms: append(slices.Clip(l.forms), f), at: at,
		area: l.area + f.kind.area, size: l.size + f.kind.size, fixedFrom: l.fixedFrom,
	}
}

func (l *layout) without(i int) *layout {
	if l.lessOne == nil {
		l.lessOne = make([]*layout, len(l.forms))
	}
	if k := l.forms[i].kind; l.lessOne[i] == nil {
		l.lessOne[i] = &layout{
			forms: slices.Concat(l.forms[:i], l.forms[i+1:]), at: slices.Concat(l.at[:i], l.at[i+1:]),
			area: l.area - k.area, size: l.size - k.size, fixedFrom: l.fixedFrom,
		}
	}
	return l.lessOne[i]
}

// kinds lists the pieces, largest first.
func (l *layout) kinds() []*kind {
	kinds := make([]*kind, len(l.forms))
	for i, f := range l.forms {
		kinds[i] = f.kind
	}
	sortKinds(kinds)
	return kinds
}

func sortKinds(kinds []*kind) {
	slices.SortFunc(kinds, func(a, b *kind) int { return a.index - b.index })
}

// admits reports whether area and the job's rules let a kind join the layout.
func (s *solver) admits(l *layout, k *kind) bool {
	if l.size+k.size > s.capacity || slices.ContainsFunc(l.forms, func(f *form) bool {
		return !model.MaterialsAgree(f.kind.piece.Material, k.piece.Material)
	}) {
		return false
	}
	most := s.run.Job.Rules.MaxTypesPerSheet
	if most == 0 {
		return true
	}
	types := slices.Compact(l.kinds())
	return len(types) < most || slices.Contains(types, k)
}

func (s *solver) placement(f *form, at geom.Point) model.Placement {
	return model.Placement{Piece: f.kind.piece.ID, Pose: s.poseAt(f, at)}
}

func (s *solver) planOf(layouts []*layout) *model.Plan {
	plan := &model.Plan{}
	for _, l := range layouts {
		sheet := model.Layout{Sheet: s.run.Job.Sheets[0].ID}
		for i, f := range l.forms {
			sheet.Placements = append(sheet.Placements, s.placement(f, l.at[i]))
		}
		plan.Sheets = append(plan.Sheets, sheet)
	}
	return plan
}
