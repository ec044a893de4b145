package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"nestwright/engine/check"
	"nestwright/engine/model"
	nestio "nestwright/io"
)

// verdict is what check --json prints.
type verdict struct {
	Valid bool `json:"valid"`
	figures
	Faults []fault `json:"faults"`
}

type fault struct {
	Kind check.Kind `json:"kind"`
	// Sheet counts from 1.
	Sheet   int       `json:"sheet,omitempty"`
	Pieces  []string  `json:"pieces,omitempty"`
	At      []float64 `json:"at,omitempty"`
	Message string    `json:"message"`
}

func checkCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "check PLAN",
		Short: "List a plan's faults, or print its figures",
		Args:  cobra.MatchAll(needs("a job file with a plan"), cobra.ExactArgs(1)),
		RunE:  func(_ *cobra.Command, paths []string) error { return checkFile(c, paths[0]) },
	}
	c.addJSONFlag(command)
	return command
}

func checkFile(c *console, path string) error {
	imported, err := readFiles(c, []string{path}, nestio.ReadOptions{})
	if err != nil {
		return err
	}
	job := imported.Job
	if job.Plan == nil {
		return fmt.Errorf("%s: there is no plan in it; nest it first", path)
	}
	faults, measure := check.Plan(job, job.Plan), figuresOf(model.Measure(job, job.Plan))
	switch {
	case c.json:
		printJSON(c, verdictOf(faults, measure))
	case len(faults) == 0:
		c.result("valid: %s", measure.describe(job))
	default:
		for _, f := range faults {
			c.result("%s", f)
		}
	}
	if len(faults) > 0 {
		return fmt.Errorf("%s: the plan has %s", path, counted(len(faults), "fault"))
	}
	return listUnplaced(c, job.Plan, measure.Unplaced)
}

func verdictOf(faults []check.Fault, measure figures) verdict {
	v := verdict{len(faults) == 0, measure, make([]fault, len(faults))}
	for i, f := range faults {
		v.Faults[i] = fault{Kind: f.Kind, Sheet: f.Sheet + 1, Pieces: f.Pieces, Message: f.Message.String()}
		if f.At != nil {
			v.Faults[i].At = []float64{f.At.X, f.At.Y}
		}
	}
	return v
}
