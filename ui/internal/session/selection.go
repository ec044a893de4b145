package session

import (
	"slices"

	"nestwright/canvasview"
	"nestwright/engine/check"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
)

// Selection is what the user has chosen.
type Selection struct {
	Selected []edit.Ref
	// Piece is the label of the piece in the inspector, placed or not.
	Piece string
	// Sheet is the sheet that commands act on, or edit.Tray.
	Sheet int
}

// follow drops what an edit has made stale.
func (c *Selection) follow(before *model.Plan, job *model.Job) {
	c.Selected = slices.DeleteFunc(slices.Clone(c.Selected), func(ref edit.Ref) bool {
		was, is := ref.In(before), ref.In(job.Plan)
		return was == nil || is == nil || was.Piece != is.Piece
	})
	if edit.Piece(job, c.Piece) == nil {
		c.Piece = ""
	}
	sheets := 0
	if job.Plan != nil {
		sheets = len(job.Plan.Sheets)
	}
	c.Sheet = min(c.Sheet, sheets-1)
}

// Choose selects placements, and makes a sheet the current one.
func (s *Session) Choose(refs []edit.Ref, sheet int) {
	if s.Mode == Review && sheet == edit.Tray {
		sheet = s.Sheet
	}
	s.Selection = Selection{Selected: refs, Sheet: sheet}
	if len(refs) > 0 {
		s.Piece = refs[len(refs)-1].In(s.Job().Plan).Piece
	}
	s.Notify(SelectionChanged)
}

// ChooseUnplaced selects a piece and none of its copies.
func (s *Session) ChooseUnplaced(piece string) {
	s.Selected, s.Piece = nil, piece
	s.Notify(SelectionChanged)
}

// Find selects a placement and brings it into view.
func (s *Session) Find(ref edit.Ref) {
	s.Choose([]edit.Ref{ref}, ref.Sheet)
	at := ref.In(s.Job().Plan)
	if piece := edit.Piece(s.Job(), at.Piece); piece != nil {
		s.reveal(ref.Sheet, new(at.Apply(piece.Shape.Bounds().Centre())))
	}
}

// FindPiece goes to a piece's first copy, or the one after that which is chosen.
func (s *Session) FindPiece(piece string) {
	copies := edit.CopiesOf(s.Job().Plan, piece)
	if len(copies) == 0 {
		s.ChooseUnplaced(piece)
		return
	}
	next := 0
	if len(s.Selected) == 1 {
		next = (slices.Index(copies, s.Selected[0]) + 1) % len(copies)
	}
	s.Find(copies[next])
}

// FindFault goes to the place of a fault.
func (s *Session) FindFault(fault check.Fault) {
	if fault.Sheet < 0 {
		if len(fault.Pieces) > 0 {
			s.FindPiece(fault.Pieces[0])
		}
		return
	}
	var refs []edit.Ref
	for _, i := range fault.Placements {
		refs = append(refs, edit.Ref{Sheet: fault.Sheet, Index: i})
	}
	s.Choose(refs, fault.Sheet)
	s.reveal(fault.Sheet, fault.At)
}

// GoTo makes a sheet the current one and brings it into view.
func (s *Session) GoTo(sheet int) {
	s.Choose(nil, sheet)
	s.reveal(sheet, nil)
}

func (s *Session) reveal(sheet int, at *geom.Point) {
	if s.View != nil {
		s.View.Reveal(sheet, at)
	}
}

// ChooseAll selects the current sheet's pieces, or without one, every piece.
func (s *Session) ChooseAll() {
	var refs []edit.Ref
	for sheet, layout := range s.Sheets() {
		for i := 0; i < len(layout.Placements) && (s.Sheet == edit.Tray || s.Sheet == sheet); i++ {
			refs = append(refs, edit.Ref{Sheet: sheet, Index: i})
		}
	}
	s.Choose(refs, s.Sheet)
}

// SetTool picks up a tool.
func (s *Session) SetTool(tool canvasview.Tool) {
	s.Tool, s.Hint = tool, ""
	s.Notify(SelectionChanged | StatusChanged)
}

// Chosen returns the first selected placement, or nil.
func (s *Session) Chosen() *model.Placement {
	if len(s.Selected) == 0 {
		return nil
	}
	return s.Selected[0].In(s.Job().Plan)
}

// Layout returns the current sheet, or nil.
func (s *Session) Layout() *model.Layout {
	if sheets := s.Sheets(); s.Sheet >= 0 && s.Sheet < len(sheets) {
		return &sheets[s.Sheet]
	}
	return nil
}
