package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nestwright/assets"
	"nestwright/internal/atomicfile"
	nestio "nestwright/io"
)

func exampleCommand(c *console) *cobra.Command {
	var path string
	command := &cobra.Command{
		Use:   "example [NAME -o OUT]",
		Short: "List the built-in example jobs, or write one",
		Example: `  nestwright-cli example kitchen -o kitchen.nest
  nestwright-cli example facade -o elevation.dxf`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, names []string) error {
			examples := assets.Examples()
			if len(names) == 0 && path == "" {
				for _, e := range examples {
					c.result("%-8s %-15s %s", e.Name, e.Algorithm, e.Summary)
				}
				return nil
			}
			i := slices.IndexFunc(examples, func(e assets.Example) bool { return slices.Contains(names, e.Name) })
			if i < 0 {
				return usagef("name one of the examples that 'nestwright-cli example' lists")
			}
			return writeExample(examples[i], path)
		},
	}
	command.Flags().StringVarP(&path, "output", "o", "", "write `FILE`: .nest or .json, or .dxf for the facade's elevation")
	return command
}

func writeExample(example assets.Example, path string) error {
	switch {
	case isJobFile(path):
		_, err := nestio.Write(path, example.Job, nestio.WriteOptions{})
		return err
	case example.Drawing != "" && strings.EqualFold(filepath.Ext(path), ".dxf"):
		return atomicfile.WriteBytes(path, []byte(example.Drawing))
	}
	return usagef("name a job file to write, as in -o %s.nest", example.Name)
}
