package nestio

import (
	"fmt"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Import is a job and an account of how it was read.
//
// Outlines, Gaps and the pieces' Elevation poses share one plane, in the job's
// unit. The first drawing keeps its coordinates; later ones lie to its right.
type Import struct {
	// Job has no sheets when the files name none, and no pieces when they
	// hold only stock.
	Job      *model.Job
	Files    []InputFile
	Layers   []Layer
	Outlines []Outline
	Gaps     []Gap
	Warnings []Warning
}

// InputFile describes one file that was read.
type InputFile struct {
	Path string
	// IsJob marks a Nestwright job file, which needs no preview.
	IsJob bool
	// Units is the unit that the file's numbers were taken to be in. Besides
	// those of ReadUnits it may be another that the file declares, such as "px".
	Units      string
	UnitSource UnitSource
}

// UnitSource says how a file's unit was decided.
type UnitSource string

// The ways to decide a unit.
const (
	UnitDeclared UnitSource = "declared" // by the file
	UnitChosen   UnitSource = "chosen"   // by ReadOptions.Units
	UnitAssumed  UnitSource = "assumed"  // neither said
)

// Layer is a layer of the drawings that has something on it.
type Layer struct {
	Name     string
	Role     LayerRole
	Entities int
}

// Outline is one closed shape of a drawing, where it was drawn.
type Outline struct {
	// ID is that of the piece or sheet that it became or would become.
	// Frames, joints and sure openings have none.
	ID    string
	Shape geom.Shape
	Kind  OutlineKind
	// LeftOut says that it is not in the job.
	LeftOut bool
}

// OutlineKind says what an outline was taken for.
type OutlineKind string

// The kinds of outline.
const (
	OutlinePiece OutlineKind = "piece"
	OutlineSheet OutlineKind = "sheet"
	// OutlineLikelyOpening is a piece that may be a window: it is crossed
	// out, or has no label among panels that have.
	OutlineLikelyOpening OutlineKind = "likely opening"
	// OutlineOpening is a window or a door by its layer or its text.
	OutlineOpening OutlineKind = "opening"
	// OutlineFrame is a wall's outline, a drawing's frame or its title block.
	OutlineFrame OutlineKind = "frame"
	// OutlineJoint is the strip between two panels.
	OutlineJoint OutlineKind = "joint"
)

// Gap is a break in an outline. From equals To at a loose end with no partner.
type Gap struct {
	From, To geom.Point
	// Closed says that the gap was small enough to be joined.
	Closed bool
}

// Warning tells of something that was left out, mended or assumed.
type Warning struct {
	File string
	// Entity names the thing and its place in the file, such as
	// "LINE 2F, line 310" or "row 7". It is empty for the file as a whole.
	Entity string
	// At is the place in the drawing's own coordinates, if there is one.
	At      *geom.Point
	Message model.Message
}

// Where names the file, the entity and the place.
func (w Warning) Where() string {
	where := w.File
	if w.Entity != "" {
		where += ": " + w.Entity
	}
	if w.At != nil {
		where += fmt.Sprintf(" at (%.7g, %.7g)", w.At.X, w.At.Y)
	}
	return where
}

// String gives the whole warning in English.
func (w Warning) String() string { return w.Where() + ": " + w.Message.String() }
