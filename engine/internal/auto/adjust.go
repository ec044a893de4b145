package auto

import (
	"math"
	"slices"
	"strconv"

	"nestwright/engine/internal/collide"
	"nestwright/engine/internal/search"
	"nestwright/engine/model"
)

// Settle returns the layout's placements moved apart, or nil if it finds no way.
func Settle(run *search.Run, given model.Layout) []model.Placement {
	return settled(run, given).placements(given)
}

// Compact is Settle followed by a squeeze.
func Compact(run *search.Run, given model.Layout) []model.Placement {
	t := settled(run, given)
	if t != nil {
		t.squeezeEmptiest(0.95)
		t.best[0] = t.workers[0].tidy(t.best[0])
	}
	return t.placements(given)
}

// settled returns a team whose solution is the one sheet, clear of overlap. Each
// placement is a kind of its own, so that no label changes hands.
func settled(whole *search.Run, given model.Layout) *team {
	sheet, known := whole.Job.SheetIndex()[given.Sheet]
	if !known || len(given.Placements) == 0 {
		return nil
	}
	job := &model.Job{Sheets: whole.Job.Sheets[sheet : sheet+1], Rules: whole.Job.Rules}
	job.Rules.MaxTypesPerSheet = math.MaxInt32
	renamed, pieces := slices.Clone(given.Placements), whole.Job.PieceIndex()
	for i, at := range given.Placements {
		index, known := pieces[at.Piece]
		if !known {
			return nil
		}
		piece := whole.Job.Pieces[index]
		piece.ID, piece.Quantity, piece.Stack = strconv.Itoa(i), 1, 0
		if job.Rules.Guillotine != nil {
			piece.Rotations, piece.Mirror = []float64{at.Rotation}, at.Mirror
		}
		if len(piece.Rotations) > 0 {
			renamed[i].Rotation = nearest(piece.Rotations, at.Rotation)
		}
		job.Pieces, renamed[i].Piece = append(job.Pieces, piece), piece.ID
	}
	job.Plan = &model.Plan{Sheets: []model.Layout{{Sheet: given.Sheet, Placements: renamed}}}
	whole.Job = job
	p := newProblem(whole)
	if p == nil {
		return nil
	}
	t := newTeam(p, whole)
	w := t.workers[0]
	w.sheet.Load(p.stocks[0].room, nil)
	for _, item := range p.startingSheets()[0].items {
		w.sheet.Put(item)
	}
	if !w.sheet.Confine() {
		return nil
	}
	for clear := w.sheet.Relax(); !clear; {
		if w.stopped() {
			return nil
		}
		_, clear = w.sheet.Separate(collide.Effort{Patience: 50, Strikes: 1})
		w.spend(1e5)
	}
	t.adopt(solution{p.newLayout(0, w.sheet.Items())})
	return t
}

func (t *team) placements(given model.Layout) []model.Placement {
	if t == nil {
		return nil
	}
	moved := slices.Clone(given.Placements)
	for i, at := range t.plan(t.best).Sheets[0].Placements {
		moved[i].Pose = at.Pose
	}
	return moved
}
