package session

import (
	"context"
	"fmt"
	"slices"

	"nestwright/app"
	"nestwright/engine"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
)

// Move makes moves as one edit, and selects the pieces where they end.
func (s *Session) Move(name, merge string, moves []edit.Move) {
	var arrived []edit.Ref
	err := s.Apply(app.Edit{Name: name, Merge: merge, Change: func(job *model.Job) (err error) {
		arrived, err = edit.Apply(job, moves)
		return err
	}})
	switch {
	case err != nil:
		s.Try(err)
	case len(arrived) > 0:
		s.Choose(arrived, arrived[0].Sheet)
	default:
		s.ChooseUnplaced(moves[0].Piece)
	}
}

func (s *Session) repose(name, merge string, change func(at geom.Pose, centre geom.Point) geom.Pose) {
	if moves := edit.Repose(s.Job(), s.Selected, change); len(moves) > 0 {
		s.Move(name, merge, moves)
	}
}

// Nudge moves the selection by so many millimetres, or 32nds of an inch. A run
// of nudges is undone at once.
func (s *Session) Nudge(steps geom.Point) {
	if s.Job().Units == model.Inches {
		steps = steps.Scale(1.0 / 32)
	}
	s.repose(i18n.T("Move"), fmt.Sprint(s.Selected), func(at geom.Pose, _ geom.Point) geom.Pose { return edit.Shifted(at, steps) })
}

// Turn rotates the selection anticlockwise about its centre.
func (s *Session) Turn(degrees float64) {
	s.repose(i18n.T("Turn"), "", func(at geom.Pose, centre geom.Point) geom.Pose { return edit.Turned(at, centre, degrees) })
}

// Flip mirrors the selection.
func (s *Session) Flip() { s.repose(i18n.T("Flip"), "", edit.Flipped) }

// ToTray takes the selection off its sheets.
func (s *Session) ToTray() {
	var moves []edit.Move
	for _, ref := range s.Selected {
		moves = append(moves, edit.Move{From: ref, Piece: ref.In(s.Job().Plan).Piece, Sheet: edit.Tray})
	}
	s.Move(i18n.T("Send to the tray"), "", moves)
}

// TogglePinned pins the selection, or frees it if its first piece is pinned.
func (s *Session) TogglePinned() {
	pinned := !s.Chosen().Pinned
	s.Try(s.Edit(i18n.T("Pin"), func(job *model.Job) error {
		for _, ref := range s.Selected {
			ref.In(job.Plan).Pinned = pinned
		}
		return nil
	}))
}

// ToggleLocked locks or unlocks the current sheet.
func (s *Session) ToggleLocked() {
	s.Try(s.Edit(i18n.T("Lock sheet"), func(job *model.Job) error {
		layout := &job.Plan.Sheets[s.Sheet]
		layout.Locked = !layout.Locked
		return nil
	}))
}

// ToggleCut marks the current sheet as cut, which locks it, or takes that back.
func (s *Session) ToggleCut() {
	s.Try(s.Edit(i18n.T("Mark as cut"), func(job *model.Job) error {
		layout := &job.Plan.Sheets[s.Sheet]
		layout.Done, layout.Locked = !layout.Done, !layout.Done || edit.HasBroken(layout)
		return nil
	}))
}

// ToggleBroken marks the chosen panel to be cut again, or takes that back.
func (s *Session) ToggleBroken() {
	at := *s.Chosen()
	err := s.Edit(i18n.T("Mark as broken"), func(job *model.Job) error { return edit.SetBroken(job, s.Selected[0], !at.Broken) })
	if s.Try(err); err != nil || at.Broken {
		return
	}
	if label := edit.ReplacementLabel(s.Job(), at.Piece); label != at.Piece {
		s.Say(i18n.T("%s will be cut again as %s, outside its stack: it is in the tray until the next nesting.", at.Piece, label))
	} else {
		s.Say(i18n.T("%s will be cut again: its replacement is in the tray until the next nesting.", at.Piece))
	}
}

// IsMark reports whether an edit's name is that of a mark, which moves nothing.
func IsMark(name string) bool {
	return name == i18n.T("Mark as cut") || name == i18n.T("Mark as broken")
}

// Crowded lists the open sheets on which some piece is at fault.
func (s *Session) Crowded() []int {
	var sheets []int
	for _, fault := range s.Faults {
		if fault.Sheet >= 0 && len(fault.Placements) > 0 && !s.Sheets()[fault.Sheet].Locked {
			sheets = append(sheets, fault.Sheet)
		}
	}
	slices.Sort(sheets)
	return slices.Compact(sheets)
}

// Settle moves the pieces of every crowded sheet apart.
func (s *Session) Settle() {
	s.rework(i18n.T("Settle overlaps"), s.Crowded(), engine.Settle, func(failed []int) string {
		if len(failed) > 0 {
			return unsettled(failed[0])
		}
		return i18n.T("The overlaps are settled.")
	})
}

// Compact pushes the current sheet's pieces together.
func (s *Session) Compact() {
	s.rework(i18n.T("Compact sheet"), []int{s.Sheet}, engine.Compact, func(failed []int) string {
		if len(failed) > 0 {
			return unsettled(failed[0])
		}
		return i18n.T("The sheet is compacted.")
	})
}

func unsettled(sheet int) string {
	return i18n.T("No way was found to settle sheet %d. Take a piece off it and try again.", sheet+1)
}

type reworker func(context.Context, *model.Job, model.Layout) (model.Layout, bool)

// rework has the engine rearrange some sheets, one by one, as one edit.
func (s *Session) rework(name string, sheets []int, with reworker, outcome func(failed []int) string) {
	ctx, cancel := context.WithCancel(context.Background())
	job, plan := s.Job(), s.Job().Plan.Clone()
	var failed []int
	s.begin(cancel, name+"…")
	s.Background(func() error {
		for _, i := range sheets {
			if layout, done := with(ctx, job, plan.Sheets[i]); done {
				plan.Sheets[i] = layout
			} else {
				failed = append(failed, i)
			}
		}
		return nil
	}, func(err error) {
		cancel()
		s.end(func() {
			if err == nil && len(failed) < len(sheets) {
				err = s.Edit(name, func(job *model.Job) error { job.Plan = plan; return nil })
			}
			if s.Say(outcome(failed)); err != nil {
				s.Fail(name, err)
			}
		})
	})
}
