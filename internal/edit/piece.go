package edit

import (
	"errors"
	"reflect"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
)

// Piece returns the job's piece of that label, or nil.
func Piece(job *model.Job, id string) *model.Piece {
	if i := slices.IndexFunc(job.Pieces, func(p model.Piece) bool { return p.ID == id }); i >= 0 {
		return &job.Pieces[i]
	}
	return nil
}

// FreeName returns the name, with a number added if it is taken.
func FreeName(name string, taken map[string]int) string {
	free := name
	for n := 2; ; n++ {
		if _, clash := taken[free]; !clash {
			return free
		}
		free = name + "-" + strconv.Itoa(n)
	}
}

func checkName(name string, taken bool) error {
	switch {
	case name == "":
		return errors.New(i18n.T("It needs a name."))
	case taken:
		return errors.New(i18n.T("The name %s is already in use.", name))
	}
	return nil
}

// AddPiece adds a piece whose label is new to the job.
func AddPiece(job *model.Job, piece model.Piece) error {
	if err := checkName(piece.ID, Piece(job, piece.ID) != nil); err != nil {
		return err
	}
	job.Pieces = append(job.Pieces, piece)
	return nil
}

// RenamePiece changes a label, in the plan too.
func RenamePiece(job *model.Job, from, to string) error {
	if err := checkName(to, to != from && Piece(job, to) != nil); err != nil {
		return err
	}
	Piece(job, from).ID = to
	for _, ref := range CopiesOf(job.Plan, from) {
		ref.In(job.Plan).Piece = to
	}
	return nil
}

// SetQuantity changes how many to cut. A lower number takes the surplus off
// the last sheets that are not locked.
func SetQuantity(job *model.Job, id string, quantity int) error {
	piece := Piece(job, id)
	lowered := quantity < piece.Quantity
	piece.Quantity = quantity
	piece.Elevation = piece.Elevation[:min(quantity, len(piece.Elevation))]
	copies := CopiesOf(job.Plan, id)
	if !lowered || len(copies) <= quantity {
		return nil
	}
	surplus := map[Ref]bool{}
	for _, ref := range slices.Backward(copies) {
		if len(copies)-len(surplus) > quantity && !job.Plan.Sheets[ref.Sheet].Locked {
			surplus[ref] = true
		}
	}
	if locked := len(copies) - len(surplus); locked > quantity {
		return errors.New(i18n.N(locked, "%d copy is on a locked sheet.", "%d copies are on locked sheets."))
	}
	remove(job.Plan, func(ref Ref) bool { return surplus[ref] }, nil)
	return nil
}

// RemovePiece takes a piece out of the job and off its sheets.
func RemovePiece(job *model.Job, id string) error {
	if err := SetQuantity(job, id, 0); err != nil {
		return err
	}
	job.Pieces = slices.DeleteFunc(job.Pieces, func(p model.Piece) bool { return p.ID == id })
	return nil
}

// SetRotations gives every piece the same rule; no angles means any angle.
func SetRotations(job *model.Job, angles []float64) {
	for i := range job.Pieces {
		job.Pieces[i].Rotations = angles
	}
}

// Merge adds another job's pieces and stock, in this job's unit. A name that
// is taken gets a number, and the new elevation goes beside the old.
func Merge(job, other *model.Job) {
	other = other.Clone()
	ConvertUnits(other, job.Units)
	labels, names := job.PieceIndex(), job.SheetIndex()
	beside := geom.Point{}
	if mine, theirs := drawn(job), drawn(other); mine.Meets(theirs) {
		beside.X = mine.Max.X + mine.Length()/20 - theirs.Min.X
	}
	for _, piece := range other.Pieces {
		for i, at := range piece.Elevation {
			piece.Elevation[i] = Shifted(at, beside)
		}
		piece.ID = FreeName(piece.ID, labels)
		labels[piece.ID] = len(job.Pieces)
		job.Pieces = append(job.Pieces, piece)
	}
	for _, stock := range other.Sheets {
		if known := Stock(job, stock.ID); known != nil && reflect.DeepEqual(*known, stock) && stock.Quantity == nil {
			continue
		}
		stock.ID = FreeName(stock.ID, names)
		names[stock.ID] = len(job.Sheets)
		job.Sheets = append(job.Sheets, stock)
	}
}

// drawn returns the extent of a job's elevation.
func drawn(job *model.Job) geom.Box {
	box := geom.EmptyBox()
	for _, piece := range job.Pieces {
		for _, at := range piece.Elevation {
			box = box.Union(piece.Shape.Outline.Placed(at).Bounds())
		}
	}
	return box
}
