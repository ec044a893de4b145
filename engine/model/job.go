// Package model describes a nesting job, its plan and the plan's figures.
package model

import (
	"slices"

	"nestwright/engine/geom"
)

// Units names the unit of every length in a job.
type Units string

// The units a job can have.
const (
	Millimetres Units = "mm"
	Inches      Units = "in"
)

// Job is what to cut, from what, and under which rules.
type Job struct {
	Name   string
	Units  Units
	Sheets []Sheet
	Pieces []Piece
	Rules  Rules
	// Plan is nil until the job is nested.
	Plan *Plan
}

// Sheet is one kind of stock. Its holes are defects and clamp zones.
type Sheet struct {
	ID       string
	Shape    geom.Shape
	Material string
	// Quantity is how many are in stock; nil means unlimited.
	Quantity *int
	// Cost is the price of one; nil means its area.
	Cost *float64
}

// Price returns the cost of one sheet.
func (s Sheet) Price() float64 {
	if s.Cost != nil {
		return *s.Cost
	}
	return s.Shape.Area()
}

// InStock reports whether n sheets of this kind can be had.
func (s Sheet) InStock(n int) bool { return s.Quantity == nil || n <= *s.Quantity }

// Piece is one shape to cut, Quantity times. Its ID is its label.
type Piece struct {
	ID       string
	Shape    geom.Shape
	Material string
	Quantity int
	// Rotations lists the allowed angles in degrees; empty means any angle.
	Rotations []float64
	// Mirror allows the piece to be flipped.
	Mirror bool
	// Stack and Position count from 1; zero means none. A lower position is
	// never on a later sheet than a higher one of the same stack.
	Stack, Position int
	// LeftEdge makes the piece touch the sheet's left margin line.
	LeftEdge bool
	// Marks are lines that travel with the piece but are not cut through.
	Marks []Mark
	// Elevation holds, for each copy that came from a drawing, the pose that
	// puts it back where it was drawn.
	Elevation []geom.Pose
}

// Mark is a chain of lines and arcs in its piece's coordinates.
type Mark struct {
	Path   []geom.Vertex
	Closed bool
}

// MaterialsAgree reports whether two materials may share a sheet.
func MaterialsAgree(a, b string) bool { return a == "" || b == "" || a == b }

// PieceIndex maps each piece's ID to its place in Pieces.
func (j *Job) PieceIndex() map[string]int {
	index := make(map[string]int, len(j.Pieces))
	for i := range j.Pieces {
		index[j.Pieces[i].ID] = i
	}
	return index
}

// SheetIndex maps each sheet's ID to its place in Sheets.
func (j *Job) SheetIndex() map[string]int {
	index := make(map[string]int, len(j.Sheets))
	for i := range j.Sheets {
		index[j.Sheets[i].ID] = i
	}
	return index
}

// Clone returns a job whose sheets, pieces, rules and plan can be edited
// apart from j's. What a sheet, a piece or the rules point to is shared:
// replace it rather than change it in place.
func (j *Job) Clone() *Job {
	c := *j
	c.Sheets, c.Pieces, c.Plan = slices.Clone(j.Sheets), slices.Clone(j.Pieces), j.Plan.Clone()
	return &c
}
