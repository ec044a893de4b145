package nestio

import (
	"errors"
	"reflect"
	"slices"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/jobfile"
	"nestwright/io/internal/research"
	"nestwright/io/internal/source"
)

var planDropped = model.Say("its plan was dropped, since the job has changed")

// readJob reads a job file. The first one gives its name and rules to the job.
func (r *reader) readJob(f *inputFile) (isJob bool, err error) {
	job, ignored, err := jobfile.Decode(f.path, source.Unmarked(f.data))
	if errors.Is(err, jobfile.ErrNotJob) {
		if research.IsJagua(f.data) {
			return false, nil
		}
		return true, foreignError{err}
	}
	if err != nil {
		return true, err
	}
	for _, field := range ignored {
		f.notes.Add(source.Origin{Kind: field}, model.Say("this field is unknown and was left out"))
	}
	first := len(r.out.Files) == 0
	if r.job.Units == "" {
		r.job.Units = job.Units
	}
	factor := source.UnitNamed(string(job.Units)).Or(source.Millimetre).MM / r.jobUnit().MM
	job.Rules.Spacing *= factor
	job.Rules.Margin *= factor
	if first {
		r.job.Name, r.job.Rules = job.Name, job.Rules
	} else if !reflect.DeepEqual(job.Rules, r.job.Rules) {
		f.notes.Add(source.Origin{}, model.Say("its rules were left out; those of the first file hold"))
	}
	if first && factor == 1 {
		r.job.Plan = job.Plan
	} else if job.Plan != nil {
		f.notes.Add(source.Origin{}, planDropped)
	}
	r.out.Files = append(r.out.Files, InputFile{f.path, true, string(job.Units), UnitDeclared})
	r.merge(f, job, factor)
	r.addNotes(f)
	return true, nil
}

// foreignError keeps an error's words and makes it a source.ErrForeign.
type foreignError struct{ error }

func (e foreignError) Unwrap() []error { return []error{e.error, source.ErrForeign} }

// merge adds another job's stock and pieces, with their lengths multiplied by factor.
func (r *reader) merge(f *inputFile, job *model.Job, factor float64) {
	for _, sheet := range job.Sheets {
		sheet.Shape = scaledShape(sheet.Shape, factor)
		r.addSheet(f, source.Origin{}, sheet)
	}
	for _, piece := range job.Pieces {
		r.addPiece(f, source.Origin{}, scaledPiece(piece, factor))
	}
}

// addPiece returns the ID that the piece got, and whether it is in the job.
func (r *reader) addPiece(f *inputFile, origin source.Origin, piece model.Piece) (id string, kept bool) {
	if piece.ID, kept = r.claim(f, origin, r.pieceIDs, piece.ID); kept {
		r.job.Pieces = append(r.job.Pieces, piece)
	}
	return piece.ID, kept
}

// addSheet is like addPiece. Unlimited stock that several files name is added once.
func (r *reader) addSheet(f *inputFile, origin source.Origin, sheet model.Sheet) (id string, kept bool) {
	if first, named := r.firstSheets[sheet.ID]; !named {
		r.firstSheets[sheet.ID] = sheet
	} else if sheet.Quantity == nil && reflect.DeepEqual(first, sheet) {
		return sheet.ID, !r.skip[sheet.ID]
	}
	if sheet.ID, kept = r.claim(f, origin, r.sheetIDs, sheet.ID); kept {
		r.job.Sheets = append(r.job.Sheets, sheet)
	}
	return sheet.ID, kept
}

// idSet counts how often each ID has been asked for.
type idSet map[string]int

func (r *reader) claim(f *inputFile, origin source.Origin, ids idSet, wanted string) (id string, kept bool) {
	for id = wanted; ids[id] > 0; id = wanted + " (" + strconv.Itoa(ids[wanted]) + ")" {
		ids[wanted]++
	}
	ids[id]++
	if id != wanted {
		f.notes.Add(origin, model.Say("the label %s is taken, so this one became %s", wanted, id))
	}
	if _, skip := r.skip[id]; skip && !r.out.Files[len(r.out.Files)-1].IsJob {
		r.skip[id] = true
		return id, false
	}
	return id, true
}

func scaledShape(shape geom.Shape, factor float64) geom.Shape {
	if factor == 1 {
		return shape
	}
	return shape.Scaled(factor)
}

func scaledPiece(piece model.Piece, factor float64) model.Piece {
	piece.Shape = scaledShape(piece.Shape, factor)
	piece.Marks, piece.Elevation = slices.Clone(piece.Marks), slices.Clone(piece.Elevation)
	for i, mark := range piece.Marks {
		piece.Marks[i].Path = geom.Ring(mark.Path).Scaled(factor)
	}
	for i := range piece.Elevation {
		piece.Elevation[i].X *= factor
		piece.Elevation[i].Y *= factor
	}
	return piece
}
