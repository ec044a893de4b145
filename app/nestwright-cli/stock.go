package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

// stock is what the flags put in place of the job's own.
type stock struct {
	sheets []model.Sheet
	files  []string
}

func (s *stock) addFlags(command *cobra.Command) {
	addFlag(command, "sheet", "LxW[:QUANTITY]", "a stock size, such as 3666x750; repeatable; replaces the job's stock", parseSheet, onto(&s.sheets))
	command.Flags().StringArrayVar(&s.files, "stock", nil, "take the stock from a drawing, list or job `FILE`; repeatable; replaces the job's")
}

func parseSheet(text string) (model.Sheet, error) {
	sides, quantity, limited := strings.Cut(text, ":")
	s, err := parseSize(sides)
	sheet := model.Sheet{ID: fmt.Sprintf("%gx%g", s.length, s.width), Shape: geom.Shape{Outline: geom.Rectangle(s.length, s.width)}}
	if err == nil && limited {
		sheet.Quantity = new(int)
		*sheet.Quantity, err = wholeFrom(0)(quantity)
	}
	return sheet, err
}

func (s *stock) replace(c *console, imported *nestio.Import, options nestio.ReadOptions) error {
	job, sheets := imported.Job, s.sheets
	if len(s.files) > 0 {
		options.AsStock, options.JobUnits, options.Skip = true, job.Units, nil
		found, err := readFiles(c, s.files, options)
		if err != nil {
			return err
		}
		if len(found.Job.Sheets) == 0 {
			return fmt.Errorf("%s: there is no stock in it", strings.Join(s.files, ", "))
		}
		sheets = slices.Concat(sheets, found.Job.Sheets)
		for _, file := range found.Files {
			// Only the job that is being worked on may be written over.
			imported.Files = append(imported.Files, nestio.InputFile{Path: file.Path})
		}
	}
	if len(sheets) == 0 {
		return nil
	}
	retireStock(c, job)
	taken := job.SheetIndex()
	for _, sheet := range sheets {
		for wanted, n := sheet.ID, 2; ; n++ {
			if _, clash := taken[sheet.ID]; !clash {
				break
			}
			sheet.ID = fmt.Sprintf("%s (%d)", wanted, n)
		}
		taken[sheet.ID], job.Sheets = len(job.Sheets), append(job.Sheets, sheet)
	}
	return nil
}

// retireStock drops the job's stock and plan, but for the very sheets that are
// locked or carry a pinned piece: those may have been cut already.
func retireStock(c *console, job *model.Job) {
	held := map[string]int{}
	if plan := job.Plan; plan != nil {
		before := len(plan.Sheets)
		plan.Sheets = slices.DeleteFunc(plan.Sheets, func(l model.Layout) bool {
			return !l.Locked && !slices.ContainsFunc(l.Placements, func(at model.Placement) bool { return at.Pinned })
		})
		for _, layout := range plan.Sheets {
			held[layout.Sheet]++
		}
		if dropped := before - len(plan.Sheets); dropped > 0 {
			c.warn(fmt.Sprintf("the stock is replaced, so the old plan loses %s", counted(dropped, "sheet")))
		}
		if len(plan.Sheets) == 0 {
			job.Plan = nil
		}
	}
	job.Sheets = slices.DeleteFunc(job.Sheets, func(s model.Sheet) bool { return held[s.ID] == 0 })
	for i, sheet := range job.Sheets {
		job.Sheets[i].Quantity = new(held[sheet.ID])
	}
}
