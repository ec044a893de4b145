package nestio

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// ErrNothingFound reports files that hold no piece and no sheet.
var ErrNothingFound = errors.New("found no closed outline and no row to import")

// Read makes one job of the given files and folders. An error names the file,
// the place and the cause.
//
// When the files can be read but yield neither a piece nor a sheet, the error
// is ErrNothingFound and the Import is still returned, so that its layers,
// gaps and warnings can be shown. After any other error it is nil.
func Read(paths []string, options ReadOptions) (*Import, error) {
	r, err := newReader(options)
	if err != nil {
		return nil, err
	}
	inputs, err := r.listInputs(paths)
	if err != nil {
		return nil, err
	}
	for _, in := range inputs {
		err := r.readFile(in.path)
		if in.inFolder && errors.Is(err, source.ErrForeign) {
			r.warn(in.path, "", model.Say("left out: it is not in a format that can be imported"))
		} else if err != nil {
			return nil, err
		}
	}
	return r.finish(paths)
}

// reader gathers files into one Import.
type reader struct {
	options ReadOptions
	answers source.Options
	out     *Import
	job     *model.Job

	pieceIDs, sheetIDs idSet
	firstSheets        map[string]model.Sheet
	// skip tells for each ID to leave out whether it was met.
	skip map[string]bool
	// listed holds the drawings that a list has named, which are not read again.
	listed map[string][]model.Piece
	// extent covers the drawings so far.
	extent geom.Box
}

func newReader(options ReadOptions) (*reader, error) {
	if err := options.validate(); err != nil {
		return nil, err
	}
	job := &model.Job{Units: options.JobUnits}
	r := &reader{
		options: options, answers: source.Options{Unit: source.UnitNamed(options.Units), Encoding: options.Encoding},
		out: &Import{Job: job}, job: job, pieceIDs: idSet{}, sheetIDs: idSet{}, firstSheets: map[string]model.Sheet{},
		skip: map[string]bool{}, listed: map[string][]model.Piece{}, extent: geom.EmptyBox(),
	}
	for _, id := range options.Skip {
		r.skip[id] = false
	}
	return r, nil
}

func (r *reader) readFile(path string) error {
	if _, done := r.listed[absolute(path)]; done {
		return nil
	}
	data, err := loadFile(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	f := &inputFile{path: path, data: data}
	switch endingOf(path) {
	case ".nest", ".json":
		if isJob, jobErr := r.readJob(f); isJob {
			return jobErr
		}
		err = r.readResearch(f)
	case ".dxf", ".svg":
		err = r.readDrawing(f)
	case ".xml":
		err = r.readResearch(f)
	case ".csv", ".tsv", ".txt", ".xlsx", ".xlsm":
		err = r.readList(f)
	default:
		err = errEnding(path)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	r.addNotes(f)
	return nil
}

// inputFile is the file in hand.
type inputFile struct {
	path  string
	data  []byte
	notes source.Notes
}

func (r *reader) addNotes(f *inputFile) {
	for _, note := range f.notes.All() {
		r.out.Warnings = append(r.out.Warnings, Warning{f.path, note.Origin.String(), note.At, note.Message})
	}
}

func (r *reader) warn(path, entity string, message model.Message) {
	r.out.Warnings = append(r.out.Warnings, Warning{File: path, Entity: entity, Message: message})
}

// jobUnit settles the job's unit, if no job file has.
func (r *reader) jobUnit() source.Unit {
	if r.job.Units == "" {
		r.job.Units = model.Millimetres
	}
	return source.UnitNamed(string(r.job.Units))
}

// decideUnit records a file's unit, and returns the factor from it to the job's.
func (r *reader) decideUnit(f *inputFile, declared source.Unit) float64 {
	unit, how := r.answers.Unit.Or(declared).Or(source.Millimetre), UnitAssumed
	if r.answers.Unit.Known() {
		how = UnitChosen
		if declared.Known() && declared.MM != unit.MM {
			f.notes.Add(source.Origin{}, model.Say("the file's own unit is %s; it was read in %s, as asked", declared.Name, unit.Name))
		}
	} else if declared.Known() {
		how = UnitDeclared
	}
	r.out.Files = append(r.out.Files, InputFile{Path: f.path, Units: unit.Name, UnitSource: how})
	return unit.MM / r.jobUnit().MM
}

func (r *reader) finish(paths []string) (*Import, error) {
	r.jobUnit()
	all := strings.Join(paths, ", ")
	for _, id := range r.options.Skip {
		if !r.skip[id] {
			r.warn(all, "", model.Say("nothing is labelled %s, so it could not be left out", id))
		}
	}
	if len(r.out.Files) == 1 && r.out.Files[0].IsJob {
		return r.out, nil
	}
	if r.job.Plan != nil {
		r.job.Plan = nil
		r.warn(r.out.Files[0].Path, "", planDropped)
	}
	if r.job.Name == "" {
		r.job.Name = stemOf(absolute(paths[0]))
	}
	if len(r.job.Pieces)+len(r.job.Sheets) == 0 {
		return r.out, fmt.Errorf("%s: %w%s", all, ErrNothingFound, r.likelyCause())
	}
	if err := r.job.Validate(); err != nil {
		return nil, fmt.Errorf("%s: %w", all, err)
	}
	return r.out, nil
}

// likelyCause names the first open gap, for callers that show only the error.
func (r *reader) likelyCause() string {
	for _, w := range r.out.Warnings {
		if strings.Contains(w.Message.Format, "is open") {
			return "; " + strings.TrimPrefix(w.String(), w.File+": ")
		}
	}
	return ""
}

func endingOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stemOf(path string) string {
	if stem := source.Tidy(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))); stem != "" {
		return stem
	}
	return "piece"
}

func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}
