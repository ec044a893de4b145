// Package check finds the faults of a plan. It works on the true outlines,
// arcs included, and shares no geometric test with the algorithms that it judges.
//
// The job must be valid (see [model.Job.Validate]); the plan may hold anything.
package check

import (
	"fmt"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Tolerance is how far a rule may be missed, as a share of the sheet's longer
// side. Each of two touching pieces may be off by that much.
const Tolerance = 1e-7

// Kind names the rule that a fault breaks.
type Kind string

// The faults of one sheet.
const (
	UnknownSheet Kind = "unknown_sheet"
	UnknownPiece Kind = "unknown_piece"
	OffSheet     Kind = "off_sheet"
	OnDefect     Kind = "on_defect"
	Margin       Kind = "margin"
	Overlap      Kind = "overlap"
	Spacing      Kind = "spacing"
	InHole       Kind = "in_hole"
	Rotation     Kind = "rotation"
	Mirror       Kind = "mirror"
	LeftEdge     Kind = "left_edge"
	Material     Kind = "material"
	TooManyTypes Kind = "too_many_types"
	Guillotine   Kind = "guillotine"
)

// The faults that only a whole plan shows.
const (
	EmptySheet  Kind = "empty_sheet"
	Missing     Kind = "missing"
	Surplus     Kind = "surplus"
	OutOfStock  Kind = "out_of_stock"
	StackOrder  Kind = "stack_order"
	OpenStacks  Kind = "open_stacks"
	StackWindow Kind = "stack_window"
)

// Fault is one broken rule.
type Fault struct {
	Kind Kind
	// Sheet indexes Plan.Sheets. It is −1 for a fault of no single sheet, and
	// in what Layout returns.
	Sheet int
	// Placements indexes the sheet's placements that are at fault.
	Placements []int
	// Pieces holds the IDs of the pieces concerned.
	Pieces []string
	// At is the place in the sheet's coordinates, if there is one.
	At *geom.Point
	// Message says what is wrong, without the sheet and the place.
	Message model.Message
}

// String gives the sheet, counted from 1, the message and the place.
func (f Fault) String() string {
	text := f.Message.String()
	if f.Sheet >= 0 {
		text = fmt.Sprintf("sheet %d: %s", f.Sheet+1, text)
	}
	if f.At != nil {
		text += fmt.Sprintf(" at (%s, %s)", number(f.At.X), number(f.At.Y))
	}
	return text
}

func number(x float64) string { return strconv.FormatFloat(x, 'g', 7, 64) }
