package model

import (
	"slices"

	"nestwright/engine/geom"
)

// Plan says where each piece is cut.
type Plan struct {
	// Sheets has one layout for each physical sheet, in cutting order.
	Sheets   []Layout
	Unplaced []Unplaced
}

// Layout is one physical sheet and what lies on it.
type Layout struct {
	// Sheet is the ID of the stock it is taken from.
	Sheet      string
	Placements []Placement
	// Locked keeps the layout as it is when the job is nested again.
	Locked bool
	// Done says that the sheet has been cut. A done sheet is also Locked.
	Done bool
	// Cuts is the saw's sequence under a guillotine rule.
	Cuts []Cut
}

// Placement is one copy of a piece on a sheet.
type Placement struct {
	// Piece is the piece's ID.
	Piece string
	geom.Pose
	// Pinned keeps the copy where it is when the job is nested again.
	Pinned bool
	// Broken marks a copy that was spoilt. It still counts as placed: its
	// replacement is one more in the piece's Quantity.
	Broken bool
}

// Cut is one pass of the saw, along the middle of its kerf.
type Cut struct {
	// Stage counts from 1. A head cut has stage 0.
	Stage int
	// Trim marks a cut that only takes waste off a piece or the sheet's edge.
	Trim     bool
	From, To geom.Point
}

// Unplaced counts the copies of a piece that are on no sheet, and says why.
type Unplaced struct {
	Piece    string
	Quantity int
	Reason   string
}

// Clone returns a deep copy, or nil for a nil plan.
func (p *Plan) Clone() *Plan {
	if p == nil {
		return nil
	}
	c := &Plan{Sheets: slices.Clone(p.Sheets), Unplaced: slices.Clone(p.Unplaced)}
	for i := range c.Sheets {
		c.Sheets[i].Placements = slices.Clone(c.Sheets[i].Placements)
		c.Sheets[i].Cuts = slices.Clone(c.Sheets[i].Cuts)
	}
	return c
}

// Copies counts the placed copies of each piece ID.
func (p *Plan) Copies() map[string]int {
	copies := map[string]int{}
	for _, layout := range p.Sheets {
		for _, at := range layout.Placements {
			copies[at.Piece]++
		}
	}
	return copies
}
