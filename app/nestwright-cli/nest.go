package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

type nesting struct {
	inputs  inputs
	outputs outputs
	search  search
}

func nestCommand(c *console) *cobra.Command {
	var n nesting
	command := &cobra.Command{
		Use:   "nest INPUT... -o OUT",
		Short: "Nest jobs, drawings and lists, and write the plan",
		Long: `Nest jobs, drawings and lists, and write each OUT in the format that its ending names.
Lengths in flags are in the job's unit. Ctrl-C stops the search and writes the best plan so far.`,
		Example: "  nestwright-cli nest wall.dxf --sheet 3666x750 --spacing 6 --margin 5 -o plan.nest -o plan.pdf",
		Args:    needs("a file or folder to read"),
		RunE:    func(command *cobra.Command, paths []string) error { return n.run(command.Context(), c, paths) },
	}
	n.outputs.addFlags(command)
	n.search.addFlags(command)
	n.inputs.addFlags(command)
	c.addQuietFlag(command)
	c.addJSONFlag(command)
	return command
}

func (n *nesting) run(ctx context.Context, c *console, paths []string) error {
	began := time.Now()
	if err := cmp.Or(n.search.check(), n.outputs.prepare(c)); err != nil {
		return err
	}
	imported, err := n.inputs.read(c, paths)
	if err != nil {
		return err
	}
	if err := n.outputs.spare(imported.Files); err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	job := imported.Job
	result, err := n.search.solve(ctx, c, job, began)
	if err != nil {
		return fmt.Errorf("%s: %w", strings.Join(paths, ", "), err)
	}
	if result.Cancelled {
		c.progress("stopped; writing the best plan so far")
	}
	for _, note := range result.Notes {
		c.remark("note: " + note.String())
	}
	job.Plan = result.Plan
	saved, writeErr := n.outputs.write(c, job)
	if writeErr != nil && !saved {
		writeErr = rescue(job, writeErr)
	}
	if c.json {
		printJSON(c, outcomeOf(result))
	} else if !c.quiet {
		c.result("%s", outcomeOf(result).describe(job))
	}
	return cmp.Or(writeErr, listUnplaced(c, job.Plan, result.Figures.Unplaced))
}
