package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"nestwright/engine/geom"
)

// The limits of a job.
const (
	// MaxShapeVertices limits one piece or sheet, with its holes.
	MaxShapeVertices = 50_000
	// MaxJobVertices limits all shapes and marks together.
	MaxJobVertices = 5_000_000
	// MaxCopies limits the sum of the pieces' quantities.
	MaxCopies = 1_000_000
	// MaxCoordinate limits the size of every length, angle and bulge.
	MaxCoordinate = 1e12
)

// What a valid job may still lack to be nested.
var (
	ErrNoStock  = errors.New("the job has no stock sheets")
	ErrNoPieces = errors.New("the job has no pieces to cut")
)

// Part names a part of a job.
type Part string

// The parts that an InvalidError can be about.
const (
	PartJob   Part = "job"
	PartSheet Part = "sheet"
	PartPiece Part = "piece"
	PartRules Part = "rules"
	PartPlan  Part = "plan"
)

// InvalidError says what is wrong with a job, and where.
type InvalidError struct {
	Part Part
	// Index and ID identify the sheet or the piece.
	Index int
	ID    string
	// Field has its name in the job file.
	Field string
	Why   Message
	// At is the place in the shape's own coordinates, if there is one.
	At *geom.Point
}

func (e *InvalidError) Error() string {
	where := string(e.Part)
	if e.ID != "" {
		where += " " + strconv.Quote(e.ID)
	} else if e.Part == PartSheet || e.Part == PartPiece {
		where += " number " + strconv.Itoa(e.Index+1)
	}
	text := fmt.Sprintf("%s, %s: %s", where, e.Field, e.Why)
	if e.At != nil {
		text += fmt.Sprintf(" at (%.8g, %.8g)", e.At.X, e.At.Y)
	}
	return text
}

func invalid(field string, why Message) *InvalidError { return &InvalidError{Field: field, Why: why} }

func (e *InvalidError) in(part Part, index int, id string) error {
	e.Part, e.Index, e.ID = part, index, id
	return e
}

// Validate returns an *InvalidError for the job's first flaw. A job without
// stock or pieces is valid, so that unfinished work can be saved. Whether the
// plan keeps the rules is for package check to say.
func (j *Job) Validate() error {
	if j.Units != "" && j.Units != Millimetres && j.Units != Inches {
		return invalid("units", Say("must be %s, not %s", "mm | in", strconv.Quote(string(j.Units)))).in(PartJob, 0, "")
	}
	if flaw := j.limitFlaw(); flaw != nil {
		return flaw.in(PartJob, 0, "")
	}
	seen := make(map[string]bool, len(j.Pieces))
	for i, sheet := range j.Sheets {
		if flaw := firstFlaw(idFlaw(sheet.ID, seen), sheet.flaw()); flaw != nil {
			return flaw.in(PartSheet, i, sheet.ID)
		}
	}
	clear(seen)
	for i, piece := range j.Pieces {
		if flaw := firstFlaw(idFlaw(piece.ID, seen), piece.flaw()); flaw != nil {
			return flaw.in(PartPiece, i, piece.ID)
		}
	}
	if flaw := j.Rules.flaw(); flaw != nil {
		return flaw.in(PartRules, 0, "")
	}
	if flaw := j.Plan.flaw(); flaw != nil {
		return flaw.in(PartPlan, 0, "")
	}
	return nil
}

// Nestable is Validate for a job about to be nested: it also returns
// ErrNoPieces or ErrNoStock.
func (j *Job) Nestable() error {
	switch {
	case len(j.Pieces) == 0:
		return ErrNoPieces
	case len(j.Sheets) == 0:
		return ErrNoStock
	}
	return j.Validate()
}

func (j *Job) limitFlaw() *InvalidError {
	vertices, copies := 0, 0
	for _, sheet := range j.Sheets {
		vertices += vertexCount(sheet.Shape)
	}
	for _, piece := range j.Pieces {
		vertices += vertexCount(piece.Shape)
		for _, mark := range piece.Marks {
			vertices += len(mark.Path)
		}
		if piece.Quantity > 0 && piece.Quantity <= MaxCopies { // else the piece is named
			copies += piece.Quantity
		}
	}
	if copies > MaxCopies {
		return invalid("pieces", Say("has %s copies; the limit is %s", strconv.Itoa(copies), strconv.Itoa(MaxCopies)))
	}
	return vertexLimitFlaw("pieces", vertices, MaxJobVertices)
}

func (s Sheet) flaw() *InvalidError {
	if s.Quantity != nil && *s.Quantity < 0 {
		return countFlaw("quantity", *s.Quantity)
	}
	if s.Cost != nil && (!(*s.Cost >= 0) || math.IsInf(*s.Cost, 0)) {
		return sizeFlaw("cost", *s.Cost)
	}
	return shapeFlaw(s.Shape)
}

func (p Piece) flaw() *InvalidError {
	switch {
	case p.Quantity > MaxCopies:
		return invalid("quantity", Say("has %s copies; the limit is %s", strconv.Itoa(p.Quantity), strconv.Itoa(MaxCopies)))
	case !inRange(p.Rotations...):
		return rangeFlaw("rotations")
	case slices.ContainsFunc(p.Marks, func(m Mark) bool { return !pathInRange(m.Path) }):
		return rangeFlaw("marks")
	case slices.ContainsFunc(p.Elevation, func(at geom.Pose) bool { return !inRange(at.X, at.Y, at.Rotation) }):
		return rangeFlaw("elevation")
	}
	return firstFlaw(countFlaw("quantity", p.Quantity), countFlaw("stack", p.Stack),
		countFlaw("position", p.Position), shapeFlaw(p.Shape))
}

func (r Rules) flaw() *InvalidError {
	if g := r.Guillotine; g != nil {
		if g.Stages != 0 && g.Stages != 2 && g.Stages != 3 {
			return invalid("guillotine.stages", Say("must be %s, not %s", "2 | 3 | 0", strconv.Itoa(g.Stages)))
		}
		if !slices.Contains([]Direction{Horizontal, Vertical, AnyDirection, ""}, g.FirstCut) {
			return invalid("guillotine.first_cut", Say("must be %s, not %s", "horizontal | vertical | any", strconv.Quote(string(g.FirstCut))))
		}
	}
	return firstFlaw(sizeFlaw("spacing", r.Spacing), sizeFlaw("margin", r.Margin),
		countFlaw("max_types_per_sheet", r.MaxTypesPerSheet),
		countFlaw("order.max_open", r.Order.MaxOpen), countFlaw("order.window", r.Order.Window))
}

func (p *Plan) flaw() *InvalidError {
	if p == nil {
		return nil
	}
	for i, layout := range p.Sheets {
		for k, at := range layout.Placements {
			// A pose may have to undo a far coordinate and then reach a far sheet.
			if !inRange(at.X/4, at.Y/4, at.Rotation) {
				return rangeFlaw(fmt.Sprintf("sheets[%d].placements[%d]", i, k))
			}
		}
		for k, cut := range layout.Cuts {
			if !inRange(cut.From.X, cut.From.Y, cut.To.X, cut.To.Y) {
				return rangeFlaw(fmt.Sprintf("sheets[%d].cuts[%d]", i, k))
			}
		}
	}
	for i, left := range p.Unplaced {
		if left.Quantity < 0 {
			return countFlaw(fmt.Sprintf("unplaced[%d].quantity", i), left.Quantity)
		}
	}
	return nil
}

func firstFlaw(flaws ...*InvalidError) *InvalidError {
	for _, flaw := range flaws {
		if flaw != nil {
			return flaw
		}
	}
	return nil
}

func idFlaw(id string, seen map[string]bool) *InvalidError {
	switch {
	case id == "":
		return invalid("id", Say("is missing"))
	case !utf8.ValidString(id):
		return invalid("id", Say("is not UTF-8 text"))
	case seen[id]:
		return invalid("id", Say("is used twice"))
	}
	seen[id] = true
	return nil
}

func countFlaw(field string, n int) *InvalidError {
	if n < 0 {
		return sizeFlaw(field, float64(n))
	}
	return nil
}

func sizeFlaw(field string, size float64) *InvalidError {
	switch {
	case size < 0:
		return invalid(field, Say("cannot be negative (it is %s)", fmt.Sprint(size)))
	case !inRange(size):
		return rangeFlaw(field)
	}
	return nil
}

func inRange(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool { return !(math.Abs(x) <= MaxCoordinate) })
}

func rangeFlaw(field string) *InvalidError {
	return invalid(field, Say("has a number that is not finite or is beyond %s", fmt.Sprint(MaxCoordinate)))
}
