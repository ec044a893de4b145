package nestio

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"nestwright/engine/check"
	"nestwright/engine/model"
	"nestwright/internal/atomicfile"
	"nestwright/io/internal/jobfile"
	"nestwright/io/internal/remnant"
	"nestwright/io/internal/report"
)

// Write saves or exports a job in the format that the path's ending names, and
// returns the paths that it wrote. Each file is replaced whole or not at all.
// A job with no plan exports its pieces side by side.
func Write(path string, job *model.Job, options WriteOptions) (written []string, err error) {
	if path, err = CheckWritePath(path, options); err != nil {
		return nil, err
	}
	e := exporter{path: path, ending: strings.ToLower(filepath.Ext(path)), options: options}
	files, err := e.prepare(job)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	// A set of files half from this plan and half from the last would be
	// worse than none, so find out first whether all can be written.
	for _, file := range files[1:] {
		if err := atomicfile.Probe(file.path); err != nil {
			return nil, err
		}
	}
	for _, file := range files {
		if err := atomicfile.Write(file.path, file.fill); err != nil {
			return written, err
		}
		written = append(written, file.path)
	}
	if options.Warn != nil && e.report != nil {
		for _, warning := range e.warnings() {
			options.Warn(path + ": " + warning)
		}
	}
	return written, nil
}

// exporter is one call of Write.
type exporter struct {
	path, ending string
	options      WriteOptions
	// report is nil when a job file is written.
	report *report.Report
}

type exportFile struct {
	path string
	fill func(io.Writer) error
}

// prepare finds every reason to refuse, and returns at least one file.
func (e *exporter) prepare(job *model.Job) ([]exportFile, error) {
	if job == nil {
		return nil, errors.New("there is no job")
	}
	if err := job.Validate(); err != nil {
		return nil, err
	}
	if e.options.Remnants {
		if err := e.examine(job); err != nil {
			return nil, err
		}
		stock, err := e.remnantJob()
		if err != nil {
			return nil, err
		}
		job, e.report = stock, nil
	}
	if e.ending == ".nest" || e.ending == ".json" {
		return []exportFile{{e.path, func(w io.Writer) error { return jobfile.Encode(w, job) }}}, nil
	}
	if err := e.examine(job); err != nil {
		return nil, err
	}
	return e.files()
}

// examine checks the plan and makes the job's report.
func (e *exporter) examine(job *model.Job) error {
	var faults []check.Fault
	if job.Plan != nil {
		faults = check.Plan(job, job.Plan)
	}
	for _, fault := range faults {
		if fault.Kind == check.UnknownSheet || fault.Kind == check.UnknownPiece { // these cannot be drawn at all
			return fmt.Errorf("%w: %s", ErrFaultyPlan, fault)
		}
	}
	if len(faults) > 0 && !e.options.AllowFaults {
		return fmt.Errorf("%w: %s", ErrFaultyPlan, report.FirstOf(faults[0].String(), len(faults)))
	}
	e.report = report.New(job)
	e.report.Faults = faults
	e.report.LeastRemnant = remnant.Size{Length: e.options.RemnantLength, Width: e.options.RemnantWidth}
	if e.report.LeastRemnant == (remnant.Size{}) {
		e.report.LeastRemnant = remnant.Size{Length: 300, Width: 150}
		if job.Units == model.Inches {
			e.report.LeastRemnant = remnant.Size{Length: 12, Width: 6}
		}
	}
	return nil
}

// remnantJob returns a job that has the plan's offcuts as stock, and no pieces.
func (e *exporter) remnantJob() (*model.Job, error) {
	r := e.report
	if !r.Nested() {
		return nil, fmt.Errorf("%w: the job is not nested", ErrNoRemnants)
	}
	stock := r.RemnantStock()
	if len(stock) == 0 {
		return nil, fmt.Errorf("%w: no offcut measures %s × %s %s", ErrNoRemnants, r.Length(r.LeastRemnant.Length), r.Length(r.LeastRemnant.Width), r.Unit())
	}
	name := "Remnants"
	if r.Job.Name != "" {
		name += " of " + r.Job.Name
	}
	return &model.Job{Name: name, Units: r.Job.Units, Sheets: stock}, nil
}
