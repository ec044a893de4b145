package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"nestwright/engine"
	"nestwright/engine/check"
	"nestwright/engine/model"
)

func convertCommand(c *console) *cobra.Command {
	var in inputs
	var out outputs
	command := &cobra.Command{
		Use:   "convert INPUT... -o OUT",
		Short: "Import drawings and lists into a job, or export a plan",
		Example: `  nestwright-cli convert wall.dxf parts.csv --sheet 3666x750 -o job.nest
  nestwright-cli convert plan.nest --per-sheet -o plate.dxf`,
		Args: needs("a file or folder to read"),
		RunE: func(_ *cobra.Command, paths []string) error {
			if err := out.prepare(c); err != nil {
				return err
			}
			imported, err := in.read(c, paths)
			if err != nil {
				return err
			}
			if err := out.spare(imported.Files); err != nil {
				return err
			}
			job := imported.Job
			c.progress(fmt.Sprintf("read %s and %s, in %s", counted(model.Measure(job, nil).Unplaced, "piece"),
				counted(len(job.Sheets), "stock size"), job.Units))
			addMissingCuts(job)
			_, err = out.write(c, job)
			return err
		},
	}
	out.addFlags(command)
	command.Flags().BoolVar(&out.options.AllowFaults, "allow-faults", false, "export a plan even though it has faults")
	command.Flags().BoolVar(&in.options.AsStock, "as-stock", false, "read outlines and rows as sheets, not pieces")
	in.addFlags(command)
	c.addQuietFlag(command)
	return command
}

// addMissingCuts gives a valid saw plan from another program its cut sequence.
func addMissingCuts(job *model.Job) {
	uncut := func(l model.Layout) bool { return len(l.Cuts) == 0 }
	if job.Rules.Guillotine != nil && job.Plan != nil && slices.ContainsFunc(job.Plan.Sheets, uncut) && check.Plan(job, job.Plan) == nil {
		engine.Annotate(job, job.Plan)
	}
}
