package model

import (
	"strings"

	"nestwright/engine/geom"
)

// Message is an English sentence kept apart from its values, so that a window
// can translate it. Each %s in Format takes the next of Args.
type Message struct {
	Format string
	Args   []string
}

// Say returns a message.
func Say(format string, args ...string) Message { return Message{format, args} }

// String fills the values in.
func (m Message) String() string {
	var text strings.Builder
	for i, part := range strings.Split(m.Format, "%s") {
		if i > 0 && i <= len(m.Args) {
			text.WriteString(m.Args[i-1])
		}
		text.WriteString(part)
	}
	return text.String()
}

// StepKind names what an algorithm did in a step.
type StepKind string

// The kinds of step.
const (
	StepAssign  StepKind = "assign"  // pieces were chosen for a sheet
	StepTry     StepKind = "try"     // a rotation or a position was weighed
	StepPlace   StepKind = "place"   // a piece went in
	StepReject  StepKind = "reject"  // a piece or a move was given up
	StepMend    StepKind = "mend"    // a failed assignment was repaired
	StepImprove StepKind = "improve" // a search changed a whole plan
)

// Step is one decision of an algorithm and what it saw. Geometry is in the
// coordinates of the sheet concerned. The receiver may keep all of it.
type Step struct {
	Kind StepKind
	Why  Message
	// Plan is the work so far, often partial.
	Plan *Plan
	// Sheet indexes Plan.Sheets; −1 means no single sheet.
	Sheet int
	// Piece is the ID of the piece in hand, if there is one.
	Piece string
	// NoFit covers the places that the piece's reference point cannot take.
	NoFit []geom.Polygon
	// Free outlines the room that was considered.
	Free []geom.Polygon
	// Candidates are the poses of Piece that were weighed.
	Candidates []geom.Pose
	Chosen     *geom.Pose
	// Moved holds the former placements of pieces that made way.
	Moved []Placement
}
