package engine

import (
	"fmt"
	"math"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/internal/outline"
	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

const noPlaceFound = "no place was found for it that keeps the job's rules"

func stopReason(cancelled bool) string {
	if cancelled {
		return "nesting was stopped before it was placed"
	}
	return ""
}

// Annotate brings a plan's Unplaced list and cut sequences up to date with its
// placements, as is needed after an edit.
func Annotate(job *model.Job, plan *model.Plan) { annotate(job, plan, "not placed yet") }

// annotate gives otherwise as the reason where neither size, material nor stock is.
func annotate(job *model.Job, plan *model.Plan, otherwise string) {
	plan.Unplaced = missing(job, plan)
	pieces, taken := job.PieceIndex(), sheetsTaken(plan)
	for i, left := range plan.Unplaced {
		plan.Unplaced[i].Reason = whyUnplaced(job, job.Pieces[pieces[left.Piece]], taken, otherwise)
	}
	saw.Sequences(job, plan)
}

func missing(job *model.Job, plan *model.Plan) []model.Unplaced {
	var list []model.Unplaced
	copies := plan.Copies()
	for _, piece := range job.Pieces {
		if left := piece.Quantity - copies[piece.ID]; left > 0 {
			list = append(list, model.Unplaced{Piece: piece.ID, Quantity: left})
		}
	}
	return list
}

func whyUnplaced(job *model.Job, piece model.Piece, taken map[string]int, otherwise string) string {
	if len(job.Sheets) == 0 {
		return "the job has no stock"
	}
	reason, least, fits := fmt.Sprintf("no sheet is of its material, %s", piece.Material), math.Inf(1), false
	for _, sheet := range job.Sheets {
		if !model.MaterialsAgree(piece.Material, sheet.Material) {
			continue
		}
		box := sheet.Shape.Bounds()
		room := box.Grow(-job.Rules.Margin)
		size, excess := closestFit(piece, room)
		switch {
		case excess > 1e-7*max(box.Length(), box.Width()):
			if !fits && excess < least {
				reason, least = tooLarge(job, size, room), excess
			}
		case !sheet.InStock(taken[sheet.ID] + 1):
			reason, fits = "the stock that it fits has run out", true
		case otherwise == noPlaceFound && !sheet.Shape.IsRectangle():
			return "no place was found for it between the sheet's edges and defects"
		default:
			return otherwise
		}
	}
	return reason
}

// closestFit returns the piece's box at the allowed angle that best suits the
// room, and how far it sticks out there.
func closestFit(piece model.Piece, room geom.Box) (size geom.Box, excess float64) {
	excess = math.Inf(1)
	try := func(at geom.Pose) {
		box := piece.Shape.Outline.Placed(at).Bounds()
		if e := max(box.Length()-room.Length(), box.Width()-room.Width()); e < excess {
			size, excess = box, e
		}
	}
	for _, angle := range piece.Rotations {
		try(geom.Pose{Rotation: angle})
		try(geom.Pose{Rotation: angle, Mirror: piece.Mirror})
	}
	if len(piece.Rotations) > 0 {
		return size, excess
	}
	if try(geom.Pose{}); excess <= 0 {
		return size, excess
	}
	hull := outline.ShapeHull(piece.Shape, 0)
	angle, _ := outline.LoosestAngle(hull, room.Length(), room.Width())
	if try(geom.Pose{Rotation: angle * 180 / math.Pi}); excess <= 0 {
		return size, excess
	}
	// People know a piece's size as it lies flat, not at its best slant.
	flat, _ := outline.LoosestAngle(hull, math.Inf(1), 0)
	if room.Length() < room.Width() {
		flat += math.Pi / 2
	}
	return piece.Shape.Outline.Placed(geom.Pose{Rotation: flat * 180 / math.Pi}).Bounds(), excess
}

func tooLarge(job *model.Job, size, room geom.Box) string {
	has, usable, word := size.Length(), room.Length(), "long"
	if size.Width()-room.Width() > has-usable {
		has, usable, word = size.Width(), room.Width(), "wide"
	}
	length := func(v float64) string {
		return strconv.FormatFloat(math.Round(max(0, v)*1000)/1000, 'f', -1, 64) + " " + string(job.Units)
	}
	reason := fmt.Sprintf("%s %s; %s usable", length(has), word, length(usable))
	if job.Rules.Margin > 0 {
		reason += " after the margin"
	}
	return reason
}
