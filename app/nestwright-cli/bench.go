package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"
)

type bench struct {
	inputs inputs
	search search
}

// benchRow has either an outcome or an error.
type benchRow struct {
	Job string `json:"job"`
	*outcome
	Error string `json:"error,omitempty"`
}

func benchCommand(c *console) *cobra.Command {
	var b bench
	command := &cobra.Command{
		Use:   "bench FOLDER|JOB...",
		Short: "Nest each job in turn, and print a table of N, U, F, K and seconds",
		Args:  needs("a folder of jobs, or job files"),
		RunE:  func(command *cobra.Command, paths []string) error { return b.run(command.Context(), c, paths) },
	}
	b.search.addFlags(command)
	b.inputs.addFlags(command)
	c.addQuietFlag(command)
	c.addJSONFlag(command)
	return command
}

func (b *bench) run(ctx context.Context, c *console, paths []string) error {
	if err := b.search.check(); err != nil {
		return err
	}
	files, err := jobFiles(paths)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	table := startTable(c, files)
	for _, file := range files {
		row := benchRow{Job: file}
		if row.outcome, err = b.measure(ctx, c, file); err != nil {
			c.complain(err)
			row.Error = err.Error()
		}
		table.add(row)
		if ctx.Err() != nil {
			return errors.Join(errors.New("stopped before the end"), table.finish(false))
		}
	}
	return table.finish(true)
}

func (b *bench) measure(ctx context.Context, c *console, file string) (*outcome, error) {
	began := time.Now()
	imported, err := b.inputs.read(c, []string{file})
	if err != nil {
		return nil, err
	}
	result, err := b.search.solve(ctx, c, imported.Job, began)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	for _, note := range result.Notes {
		c.progress(fmt.Sprintf("note: %s: %s", file, note))
	}
	return new(outcomeOf(result)), nil
}

// jobFiles puts each folder's job files, by name, in the folder's place.
func jobFiles(paths []string) (files []string, err error) {
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			files = append(files, path)
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, err
		}
		before := len(files)
		for _, entry := range entries {
			if !entry.IsDir() && isJobFile(entry.Name()) {
				files = append(files, filepath.Join(path, entry.Name()))
			}
		}
		if len(files) == before {
			return nil, fmt.Errorf("%s: there is no .nest or .json file in it", path)
		}
	}
	return files, nil
}
