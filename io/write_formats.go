package nestio

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"nestwright/internal/typeset"
	"nestwright/io/internal/cutlist"
	"nestwright/io/internal/dxf"
	"nestwright/io/internal/pdf"
	"nestwright/io/internal/picture"
	"nestwright/io/internal/report"
	"nestwright/io/internal/svg"
)

// mostLooseCopies limits the copies that are drawn one by one for a job with no
// plan, where a mistyped quantity would otherwise fill the disk.
const mostLooseCopies = 100_000

// files returns what to write in any format but the job file.
func (e *exporter) files() ([]exportFile, error) {
	r := e.report
	if err := e.refusal(); err != nil {
		return nil, err
	}
	if !e.perSheet() || !r.Nested() {
		return []exportFile{{e.path, e.whole}}, nil
	}
	var files []exportFile
	for i, sheet := range r.EverySheet() {
		files = append(files, exportFile{e.sheetPath(i + 1), func(w io.Writer) error { return e.sheets(w, []report.Pattern{sheet}) }})
	}
	return files, nil
}

func (e *exporter) isDrawing() bool { return e.ending == ".dxf" || e.ending == ".svg" }

// isPicture reports whether a plan's drawing is for people only: a saw takes no SVG.
func (e *exporter) isPicture() bool {
	return e.ending == ".png" || e.ending == ".svg" && e.report.Job.Rules.Guillotine != nil
}

func (e *exporter) perSheet() bool {
	return e.options.PerSheet && !e.options.Remnants && (e.isDrawing() || e.isPicture())
}

// sheetPath numbers a file so that the plan's files sort in cutting order.
func (e *exporter) sheetPath(number int) string {
	stem, digits := len(e.path)-len(e.ending), max(3, len(strconv.Itoa(e.report.Figures.Sheets)))
	return fmt.Sprintf("%s-%0*d%s", e.path[:stem], digits, number, e.path[stem:])
}

func (e *exporter) refusal() error {
	job, copies := e.report.Job, 0
	if e.report.Nested() {
		return nil
	}
	for _, piece := range job.Pieces {
		copies += piece.Quantity
	}
	if copies == 0 && (len(job.Pieces) > 0 || len(job.Sheets) == 0 || e.ending == ".pdf") {
		return errors.New("the job has no pieces")
	}
	for _, sheet := range job.Sheets {
		if len(job.Pieces) == 0 && sheet.Quantity != nil {
			copies += *sheet.Quantity
		}
	}
	if copies > mostLooseCopies && (e.isDrawing() || e.options.Labels || len(job.Pieces) == 0 && e.ending == ".png") {
		return fmt.Errorf("the job has %d copies to draw; without a plan the limit is %d", copies, mostLooseCopies)
	}
	return nil
}

// whole writes the job as one file.
func (e *exporter) whole(w io.Writer) error {
	switch r := e.report; {
	case e.options.Labels:
		return pdf.Stickers(w, r)
	case e.ending == ".pdf":
		return pdf.Report(w, r)
	case e.ending == ".csv":
		return cutlist.CSV(w, r)
	case e.ending == ".xlsx":
		return cutlist.XLSX(w, r)
	case len(r.Job.Pieces) == 0:
		return e.board(w, r.Stock())
	case !r.Nested():
		return e.board(w, r.Loose(e.isDrawing()))
	case e.isPicture():
		return e.sheets(w, r.Patterns)
	default:
		// A drawing that may drive a machine holds every sheet, repeated or not.
		return e.sheets(w, r.EverySheet())
	}
}

func (e *exporter) sheets(w io.Writer, patterns []report.Pattern) error {
	if e.ending == ".png" {
		return picture.Patterns(w, e.report, patterns)
	}
	return e.board(w, e.report.Drawing(patterns, e.isPicture()))
}

func (e *exporter) board(w io.Writer, board report.Board) error {
	switch e.ending {
	case ".dxf":
		return dxf.Write(w, board, e.report.Job.Units)
	case ".svg":
		return svg.Write(w, board, e.report.Job.Name, e.report.Unit())
	}
	return picture.Loose(w, board)
}

// warnings tells of what the written files do not show by themselves.
func (e *exporter) warnings() []string {
	var warnings, spelt []string
	r := e.report
	if e.perSheet() && !r.Nested() {
		warnings = append(warnings, "the job has no plan, so there is one file and not one for each sheet")
	} else if e.perSheet() {
		next := e.sheetPath(r.Figures.Sheets + 1)
		if _, err := os.Stat(next); err == nil {
			warnings = append(warnings, fmt.Sprintf("this plan has %s; %s and any after it are not part of it", report.Count(r.Figures.Sheets, "sheet"), next))
		}
	}
	for _, piece := range r.Job.Pieces {
		if (e.ending == ".pdf" || e.ending == ".png") && typeset.Set(piece.ID, false).Missing {
			spelt = append(spelt, strconv.Quote(piece.ID))
		}
	}
	if len(spelt) > 0 {
		warnings = append(warnings, "no installed font has all the characters of "+report.FirstOf(spelt[0], len(spelt))+"; they are shown by their codes, as [U+4E2D]")
	}
	return warnings
}
