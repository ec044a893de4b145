package search

import (
	"slices"

	"nestwright/engine/model"
)

// Rule is something that a job may ask and an algorithm may be unable to keep.
type Rule string

// The rules, named as a refusal shows them.
const (
	FreeCutting     Rule = "free cutting"
	Guillotine      Rule = "guillotine"
	MaxTypes        Rule = "max_types_per_sheet"
	Stacks          Rule = "stack order"
	LeftEdge        Rule = "left_edge"
	Materials       Rule = "materials"
	MixedStock      Rule = "several sheet types"
	LimitedStock    Rule = "limited stock"
	IrregularSheets Rule = "irregular sheets"
	EmptyHoles      Rule = "keep_holes_empty"
	Pins            Rule = "pinned pieces"
)

// AllRules lists every rule.
func AllRules() []Rule {
	return []Rule{FreeCutting, Guillotine, MaxTypes, Stacks, LeftEdge, Materials,
		MixedStock, LimitedStock, IrregularSheets, EmptyHoles, Pins}
}

// AskedBy reports whether the job needs the rule kept.
func (r Rule) AskedBy(job *model.Job) bool {
	somePiece := func(has func(model.Piece) bool) bool { return slices.ContainsFunc(job.Pieces, has) }
	someSheet := func(has func(model.Sheet) bool) bool { return slices.ContainsFunc(job.Sheets, has) }
	switch r {
	case FreeCutting:
		return job.Rules.Guillotine == nil
	case Guillotine:
		return job.Rules.Guillotine != nil
	case MaxTypes:
		return job.Rules.MaxTypesPerSheet > 0
	case Stacks:
		return somePiece(func(p model.Piece) bool { return p.Stack > 0 })
	case LeftEdge:
		return somePiece(func(p model.Piece) bool { return p.LeftEdge })
	case Materials:
		return mixesMaterials(job)
	case MixedStock:
		return len(job.Sheets) > 1
	case LimitedStock:
		return someSheet(func(s model.Sheet) bool { return s.Quantity != nil })
	case IrregularSheets:
		return someSheet(func(s model.Sheet) bool { return !s.Shape.IsRectangle() })
	case EmptyHoles:
		return job.Rules.KeepHolesEmpty && somePiece(func(p model.Piece) bool { return len(p.Shape.Holes) > 0 })
	case Pins:
		return job.Plan != nil && slices.ContainsFunc(job.Plan.Sheets, func(l model.Layout) bool {
			return !l.Locked && slices.ContainsFunc(l.Placements, func(at model.Placement) bool { return at.Pinned })
		})
	}
	return false
}

func mixesMaterials(job *model.Job) bool {
	named := map[string]bool{}
	for _, piece := range job.Pieces {
		named[piece.Material] = true
	}
	for _, sheet := range job.Sheets {
		named[sheet.Material] = true
	}
	delete(named, "")
	return len(named) > 1
}
