// Package stackgraph is the network of Furian and Vössner (2013): a node is the
// set of pieces cut so far, an edge is one sheet, and a plan is a path from
// nothing to everything. Pieces count as their bounding boxes.
package stackgraph

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/hashing"
	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/stackrule"
	"nestwright/engine/model"
)

// Problem is a job in the form that the searches use. It is read-only.
type Problem struct {
	Job  *model.Job
	Rule *stackrule.Rule
	// Sheet is the usable size. It and every box are grown by the spacing.
	Sheet onesheet.Size
	// Items has an entry for each copy that can be placed: stack by stack in
	// order of position, then those in no stack. Equals go by falling area.
	Items []Item
	// Materials counts the named materials.
	Materials int
	// Faithful says that the paths are all the plans of the job, so that the
	// shortest one is a proof.
	Faithful bool

	// groups has the items of each stack, then those in no stack.
	groups []span
	// poses has, for each piece and way, the pose that puts its box at the origin.
	poses [][]geom.Pose
}

// Item is one copy of a piece.
type Item struct {
	Piece int
	// Stack is a rank in Rule, or stackrule.None.
	Stack int
	// Material counts from 1; zero goes with any.
	Material int
	// Before counts the items of its stack that have a lower position.
	Before int
	Box    *onesheet.Box
	// Share is the part of the usable sheet that its box takes, and Fill the
	// part of the whole sheet that the piece itself covers.
	Share, Fill float64
	// Key is random. The sum of some items' keys names their set.
	Key uint64

	// boxKey is shared by items whose boxes are alike.
	boxKey uint64
	copies span
}

type span struct{ from, to int }

// OneSize returns an error unless all sheets are rectangles of one size.
func OneSize(job *model.Job) error {
	if len(job.Sheets) == 0 {
		return errors.New("the job has no sheet")
	}
	first := job.Sheets[0].Shape.Bounds()
	for _, sheet := range job.Sheets {
		box := sheet.Shape.Bounds()
		if !sheet.Shape.IsRectangle() {
			return fmt.Errorf("sheet %q is not a plain rectangle", sheet.ID)
		}
		if math.Abs(box.Length()-first.Length())+math.Abs(box.Width()-first.Width()) > 1e-10*first.Length() {
			return fmt.Errorf("sheets %q and %q differ in size, and it takes one size only", job.Sheets[0].ID, sheet.ID)
		}
	}
	return nil
}

// New prepares a run's job, which OneSize must accept.
func New(run *search.Run) *Problem {
	job := run.Job
	p := &Problem{Job: job, Sheet: usableSize(job), poses: make([][]geom.Pose, len(job.Pieces)), Faithful: job.Rules.Spacing == 0}
	firsts, materials, boxes := make([]Item, len(job.Pieces)), map[string]int{"": 0}, map[uint64]*onesheet.Box{}
	sheetArea := job.Sheets[0].Shape.Area()
	for i := range job.Pieces {
		piece := &job.Pieces[i]
		ways, poses := waysOf(piece, job.Rules.Spacing, p.Sheet)
		if len(ways) == 0 || !inStock(job, piece.Material) {
			continue
		}
		if _, known := materials[piece.Material]; !known {
			materials[piece.Material] = len(materials)
		}
		key := boxKey(ways, piece.LeftEdge)
		if boxes[key] == nil {
			boxes[key] = onesheet.NewBox(ways, piece.LeftEdge)
		}
		p.poses[i], p.Faithful = poses, p.Faithful && piece.Shape.IsRectangle() && quarterTurnsOnly(piece)
		firsts[i] = Item{Piece: i, Material: materials[piece.Material], Box: boxes[key], boxKey: key,
			Share: boxes[key].Area / p.Sheet.Area(), Fill: piece.Shape.Area() / sheetArea}
	}
	p.Materials = len(materials) - 1
	p.Rule = stackrule.New(job, run.Whole, run.Locked, func(piece int) bool { return firsts[piece].Box == nil })
	for s := range p.Rule.Stacks() {
		p.addGroup(s, slices.Clone(p.Rule.Pieces(s)), firsts)
	}
	var loose []int
	for i := range job.Pieces {
		if job.Pieces[i].Stack <= 0 && firsts[i].Box != nil {
			loose = append(loose, i)
		}
		if p.Rule.Overtaken(i) {
			run.Note(model.Say("%s is left out: after the locked sheets it would break the stack order.", job.Pieces[i].ID))
		}
		p.Faithful = p.Faithful && firsts[i].Box != nil && !p.Rule.Overtaken(i)
	}
	p.addGroup(stackrule.None, loose, firsts)
	return p
}

func (p *Problem) addGroup(stack int, pieces []int, firsts []Item) {
	position := func(piece int) int {
		if stack == stackrule.None {
			return 0
		}
		return p.Job.Pieces[piece].Position
	}
	slices.SortStableFunc(pieces, func(a, b int) int {
		return cmp.Or(cmp.Compare(position(a), position(b)), cmp.Compare(firsts[b].Share, firsts[a].Share))
	})
	from, before := len(p.Items), 0
	for k, piece := range pieces {
		if k > 0 && position(piece) > position(pieces[k-1]) {
			before = len(p.Items) - from
		}
		item := firsts[piece]
		item.Stack, item.Before = stack, before
		item.copies = span{len(p.Items), len(p.Items) + p.Job.Pieces[piece].Quantity}
		for len(p.Items) < item.copies.to {
			item.Key = hashing.Mix(uint64(len(p.Items)))
			p.Items = append(p.Items, item)
		}
	}
	p.groups = append(p.groups, span{from, len(p.Items)})
}

func inStock(job *model.Job, material string) bool {
	return slices.ContainsFunc(job.Sheets, func(s model.Sheet) bool { return s.InStock(1) && model.MaterialsAgree(s.Material, material) })
}

// Agree reports whether two materials may share a sheet, which then has the higher.
func Agree(a, b int) bool { return a == b || a == 0 || b == 0 }

// Boxes appends the items' boxes to a list.
func (p *Problem) Boxes(list []*onesheet.Box, items []int) []*onesheet.Box {
	for _, i := range items {
		list = append(list, p.Items[i].Box)
	}
	return list
}

// Fill is the part of a sheet that the items cover.
func (p *Problem) Fill(items []int) (fill float64) {
	for _, i := range items {
		fill += p.Items[i].Fill
	}
	return fill
}

// Key names a set of items.
func (p *Problem) Key(items []int) (key uint64) {
	for _, i := range items {
		key += p.Items[i].Key
	}
	return key
}

// TypesAllow reports whether the limit on piece types lets item join the others.
func (p *Problem) TypesAllow(others []int, item int) bool {
	limit := p.Job.Rules.MaxTypesPerSheet
	if limit == 0 || len(others) < limit {
		return true
	}
	types := make([]int, 0, 16)
	for _, other := range others {
		if !slices.Contains(types, p.Items[other].Piece) {
			types = append(types, p.Items[other].Piece)
		}
	}
	return len(types) < limit || slices.Contains(types, p.Items[item].Piece)
}
