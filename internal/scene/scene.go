// Package scene says how a job looks: outlines, marks, labels, cuts and
// colours. The canvas, SVG, PNG and PDF all draw it, each through a Surface.
package scene

import (
	"sync/atomic"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Scene makes the drawable form of a job's sheets and pieces on demand. It is
// safe for concurrent use while the job's pieces and stock stay unchanged.
type Scene struct {
	Job           *model.Job
	pieces, stock map[string]int
	rooms         []atomic.Pointer[room]
}

// New returns the scene of a job. It does no geometry yet.
func New(job *model.Job) *Scene {
	return &Scene{job, job.PieceIndex(), job.SheetIndex(), make([]atomic.Pointer[room], len(job.Pieces))}
}

// Sheet is one layout, ready to draw.
type Sheet struct {
	// Stock is nil, and Shape empty, for pieces that lie on no known sheet.
	Stock *model.Sheet
	Shape geom.Shape
	// Bounds is the stock's box, or without stock the pieces'.
	Bounds geom.Box
	Pieces []Piece
	// Cuts are in the saw's order, and numbered from 1.
	Cuts []model.Cut
}

// Piece is one copy in its place.
type Piece struct {
	Source    *model.Piece
	Placement model.Placement
	// Index is the copy's place in its layout's Placements.
	Index  int
	Shape  geom.Shape
	Marks  []model.Mark
	Bounds geom.Box
	// Colour is for Palette.Fill. It goes by stack, or else by piece.
	Colour int
	Label  Label
}

// Sheet returns the drawable form of a layout, less the pieces that the job lacks.
func (s *Scene) Sheet(layout model.Layout) Sheet {
	sheet := Sheet{Bounds: geom.EmptyBox(), Cuts: layout.Cuts, Pieces: make([]Piece, 0, len(layout.Placements))}
	for i, at := range layout.Placements {
		if piece, known := s.Piece(at); known {
			piece.Index = i
			sheet.Pieces, sheet.Bounds = append(sheet.Pieces, piece), sheet.Bounds.Union(piece.Bounds)
		}
	}
	if i, known := s.stock[layout.Sheet]; known {
		sheet.Stock = &s.Job.Sheets[i]
		sheet.Shape, sheet.Bounds = sheet.Stock.Shape, sheet.Stock.Shape.Bounds()
	}
	return sheet
}

// Piece returns the drawable form of one copy, and false if the job lacks it.
func (s *Scene) Piece(at model.Placement) (Piece, bool) {
	i, known := s.pieces[at.Piece]
	if !known {
		return Piece{}, false
	}
	source := &s.Job.Pieces[i]
	space := s.rooms[i].Load()
	if space == nil {
		space = findRoom(source.Shape)
		s.rooms[i].Store(space)
	}
	piece := Piece{
		Source: source, Placement: at, Shape: source.Shape.Placed(at.Pose),
		Marks: placedMarks(source.Marks, at.Pose), Colour: i, Label: space.label(source.ID, at.Pose),
	}
	piece.Bounds = piece.Shape.Bounds()
	if source.Stack > 0 {
		piece.Colour = source.Stack - 1
	}
	return piece, true
}

func placedMarks(marks []model.Mark, at geom.Pose) []model.Mark {
	var placed []model.Mark
	for _, mark := range marks {
		placed = append(placed, model.Mark{Path: geom.Ring(mark.Path).Placed(at), Closed: mark.Closed})
	}
	return placed
}

// Contains reports whether the point is on the piece's material.
func (p Piece) Contains(point geom.Point) bool {
	return p.Bounds.Meets(geom.Box{Min: point, Max: point}) && Flatten(p.Shape).Contains(point)
}

// Material is the stock's material, or else the one that its pieces ask for.
func (s Sheet) Material() string {
	if s.Stock != nil && s.Stock.Material != "" {
		return s.Stock.Material
	}
	for _, piece := range s.Pieces {
		if piece.Source.Material != "" {
			return piece.Source.Material
		}
	}
	return ""
}

// Moved returns a copy of the sheet, and all that is on it, shifted by d.
func (s Sheet) Moved(d geom.Point) Sheet {
	shift := geom.Pose{X: d.X, Y: d.Y}
	moved := Sheet{Stock: s.Stock, Shape: s.Shape.Placed(shift), Bounds: s.Bounds.Move(d)}
	for _, piece := range s.Pieces {
		piece.Shape, piece.Marks = piece.Shape.Placed(shift), placedMarks(piece.Marks, shift)
		piece.Bounds, piece.Label.At = piece.Bounds.Move(d), piece.Label.At.Add(d)
		moved.Pieces = append(moved.Pieces, piece)
	}
	for _, cut := range s.Cuts {
		cut.From, cut.To = cut.From.Add(d), cut.To.Add(d)
		moved.Cuts = append(moved.Cuts, cut)
	}
	return moved
}
