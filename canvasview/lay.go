package canvasview

import (
	"nestwright/canvasview/internal/pane"
	"nestwright/canvasview/internal/snap"
	"nestwright/engine/geom"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// laying is the state of the tool that lays one edge along another.
type laying struct{ chosen, hovered *side }

// side is a straight edge of a piece, or of a sheet if piece is nil.
type side struct {
	snap.Edge
	cell  int
	piece *scene.Piece
}

// sideAt returns the edge nearest to a place of the pane. Neighbours' edges
// nearly coincide, so the piece under the pointer comes first.
func (s *Sheets) sideAt(at geom.Point) *side {
	if !pane.Holds(geom.Box{Max: s.board.Room}, at) {
		return nil
	}
	cell, over := s.pieceAt(at)
	sheet, place, chosen := s.sheet(cell), s.view(cell).Point(at), s.laying.chosen
	tolerance, reach := snap.Tolerance(sheet.Bounds), 3*snapReach/s.board.Scale()
	var nearest *side
	consider := func(body snap.Body, piece *scene.Piece) {
		if edge, distance := body.NearestEdge(place); distance < reach {
			nearest, reach = &side{edge, cell, piece}, distance
		}
	}
	if over != nil && (chosen == nil || over != chosen.piece) {
		consider(snap.Solid(over.Shape, tolerance), over)
		return nearest
	}
	for i := range sheet.Pieces {
		if piece := &sheet.Pieces[i]; (chosen == nil || piece != chosen.piece) && pane.Holds(piece.Bounds.Grow(reach), place) {
			consider(snap.Solid(piece.Shape, tolerance), piece)
		}
	}
	if chosen != nil {
		consider(snap.Around(sheet.Shape, tolerance), nil)
	}
	return nearest
}

func (s *Sheets) hoverEdge(at geom.Point) {
	s.laying.hovered = s.sideAt(at)
	if s.pane.Touch(); s.laying.chosen == nil {
		s.events.Hint(i18n.T("Click an edge of the piece to move."))
	} else {
		s.events.Hint(i18n.T("Now click the edge to lay it along, of another piece or of a sheet."))
	}
}

func (s *Sheets) pickEdge(at geom.Point) {
	target, chosen := s.sideAt(at), s.laying.chosen
	if target == nil || chosen == nil {
		s.laying.chosen = target
		s.hoverEdge(at)
		return
	}
	gap := s.state.Job.Rules.Spacing
	if target.piece == nil {
		gap = s.state.Job.Rules.Margin
	}
	degrees, offset := chosen.Lay(target.Edge, gap)
	h := hand{moves: []edit.Move{{
		From: s.ref(chosen.cell, chosen.piece), Piece: chosen.piece.Source.ID,
		Pose: edit.Shifted(edit.Turned(chosen.piece.Placement.Pose, chosen.At, degrees), offset),
	}}}
	s.put(&h, target.cell, s.snapping())
	s.laying = laying{}
	s.events.Moved(h.moves)
}

func (s *Sheets) paintEdges(pad *pane.Pad) {
	for _, edge := range []*side{s.laying.hovered, s.laying.chosen} {
		if edge != nil && edge.cell < len(s.cells) {
			view := s.view(edge.cell)
			pad.Segment(view.Pixel(edge.From), view.Pixel(edge.To), scene.Pen{Colour: pad.Selection, Width: 4})
			pad.Disc(view.Pixel(edge.At), 4, pad.Background, scene.Pen{Colour: pad.Selection, Width: 2})
		}
	}
}
