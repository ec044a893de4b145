// Package edit holds the changes that a person makes to a job and its plan.
// Each changes the job that it is given, so give it a copy.
package edit

import (
	"errors"
	"math"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
)

// Tray stands in for a sheet's index where a copy is on no sheet.
const Tray = -1

// Ref names one placement: Plan.Sheets[Sheet].Placements[Index].
type Ref struct{ Sheet, Index int }

// In returns the placement, or nil when the plan has no such one.
func (r Ref) In(plan *model.Plan) *model.Placement {
	if plan == nil || r.Sheet < 0 || r.Sheet >= len(plan.Sheets) ||
		r.Index < 0 || r.Index >= len(plan.Sheets[r.Sheet].Placements) {
		return nil
	}
	return &plan.Sheets[r.Sheet].Placements[r.Index]
}

// Move takes one copy of a piece from a sheet or the tray to a pose on a
// sheet, or to the tray. A Sheet just past the plan's last is a new one.
type Move struct {
	From  Ref
	Piece string
	Sheet int
	Pose  geom.Pose
}

// Placement returns the copy as it lies after the move.
func (m Move) Placement() model.Placement { return model.Placement{Piece: m.Piece, Pose: m.Pose} }

// Apply makes the moves, whether or not they overlap anything, and drops the
// sheets that they leave empty. It returns where the moved copies now are.
func Apply(job *model.Job, moves []Move) ([]Ref, error) {
	if job.Plan == nil {
		job.Plan = &model.Plan{}
	}
	plan, leaving := job.Plan, map[Ref]bool{}
	var arrived []Ref
	for _, move := range moves {
		if err := prepare(job, move); err != nil {
			return nil, err
		}
		placed := model.Placement{Piece: move.Piece}
		if old := move.From.In(plan); old != nil {
			if move.From.Sheet == move.Sheet {
				old.Pose, arrived = move.Pose, append(arrived, move.From)
				continue
			}
			placed, leaving[move.From] = *old, true
		}
		if move.Sheet != Tray {
			placed.Pose = move.Pose
			onto := &plan.Sheets[move.Sheet].Placements
			arrived = append(arrived, Ref{move.Sheet, len(*onto)})
			*onto = append(*onto, placed)
		}
	}
	return remove(plan, func(at Ref) bool { return leaving[at] }, arrived), nil
}

// prepare adds the sheet that a move needs, and refuses to touch a locked one.
func prepare(job *model.Job, move Move) error {
	plan := job.Plan
	if move.Sheet == len(plan.Sheets) {
		stock, found := NextStock(job)
		if !found {
			return errors.New(i18n.T("There is no stock for a new sheet. Add some under Stock."))
		}
		plan.Sheets = append(plan.Sheets, model.Layout{Sheet: stock.ID})
	}
	for _, sheet := range []int{move.From.Sheet, move.Sheet} {
		if sheet != Tray && plan.Sheets[sheet].Locked {
			return errors.New(i18n.T("Sheet %d is locked.", sheet+1))
		}
	}
	return nil
}

// remove takes placements off the plan, drops the sheets that this empties,
// and returns where the followed placements have gone.
func remove(plan *model.Plan, goes func(Ref) bool, follow []Ref) []Ref {
	moved := make(map[Ref]Ref, len(follow))
	for _, ref := range follow {
		moved[ref] = ref
	}
	var sheets []model.Layout
	for s, layout := range plan.Sheets {
		kept := layout.Placements[:0]
		for i, at := range layout.Placements {
			if goes(Ref{s, i}) {
				continue
			}
			if _, followed := moved[Ref{s, i}]; followed {
				moved[Ref{s, i}] = Ref{len(sheets), len(kept)}
			}
			kept = append(kept, at)
		}
		if layout.Placements = kept; len(kept) > 0 {
			sheets = append(sheets, layout)
		}
	}
	plan.Sheets = sheets
	for i, ref := range follow {
		follow[i] = moved[ref]
	}
	return follow
}

// NextStock returns the stock that a new sheet is taken from: the last sheet's
// kind while there is some left, or else the first kind that has any.
func NextStock(job *model.Job) (model.Sheet, bool) {
	used, last := map[string]int{}, ""
	if job.Plan != nil {
		for _, layout := range job.Plan.Sheets {
			used[layout.Sheet]++
			last = layout.Sheet
		}
	}
	var next model.Sheet
	found := false
	for _, stock := range job.Sheets {
		if stock.InStock(used[stock.ID]+1) && (!found || stock.ID == last) {
			next, found = stock, true
		}
	}
	return next, found
}

// Turned returns the pose after a turn about a point, with its angle in [0, 360).
func Turned(at geom.Pose, about geom.Point, degrees float64) geom.Pose {
	origin := geom.Pose{X: about.X, Y: about.Y, Rotation: degrees}.Apply(geom.Point{X: at.X, Y: at.Y}.Sub(about))
	// Rounding lets a turn and its undoing end on the same quarter turn.
	angle := math.Round((at.Rotation+degrees)*1e10) / 1e10
	return geom.Pose{X: origin.X, Y: origin.Y, Rotation: angle - 360*math.Floor(angle/360), Mirror: at.Mirror}
}

// Shifted returns the pose moved by an offset.
func Shifted(at geom.Pose, by geom.Point) geom.Pose {
	at.X, at.Y = at.X+by.X, at.Y+by.Y
	return at
}

// Flipped returns the pose mirrored in the vertical line through a point.
func Flipped(at geom.Pose, about geom.Point) geom.Pose {
	return geom.Pose{X: 2*about.X - at.X, Y: at.Y, Rotation: math.Mod(360-at.Rotation, 360), Mirror: !at.Mirror}
}

// Repose returns the moves that give placements new poses on their own sheets.
// change is also told the centre of the chosen placements on that sheet.
func Repose(job *model.Job, refs []Ref, change func(at geom.Pose, centre geom.Point) geom.Pose) []Move {
	pieces, boxes := job.PieceIndex(), map[int]geom.Box{}
	for _, ref := range refs {
		at := ref.In(job.Plan)
		box := geom.EmptyBox().With(geom.Point{X: at.X, Y: at.Y})
		if i, known := pieces[at.Piece]; known {
			box = job.Pieces[i].Shape.Outline.Placed(at.Pose).Bounds()
		}
		if others, found := boxes[ref.Sheet]; found {
			box = box.Union(others)
		}
		boxes[ref.Sheet] = box
	}
	moves := make([]Move, len(refs))
	for i, ref := range refs {
		at := ref.In(job.Plan)
		moves[i] = Move{ref, at.Piece, ref.Sheet, change(at.Pose, boxes[ref.Sheet].Centre())}
	}
	return moves
}

// CopiesOf lists a piece's placements in cutting order.
func CopiesOf(plan *model.Plan, piece string) []Ref {
	if plan == nil {
		return nil
	}
	var refs []Ref
	for s, layout := range plan.Sheets {
		for i, at := range layout.Placements {
			if at.Piece == piece {
				refs = append(refs, Ref{s, i})
			}
		}
	}
	return refs
}
