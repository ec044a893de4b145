package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"nestwright/engine/model"
	"nestwright/internal/atomicfile"
	nestio "nestwright/io"
)

// outputs are the flags that say what to write.
type outputs struct {
	paths, labels, remnants []string
	options                 nestio.WriteOptions
	targets                 []target
}

type target struct {
	path    string
	options nestio.WriteOptions
}

// holdsJob reports whether the job and its plan can be opened from the file again.
func (t target) holdsJob() bool { return isJobFile(t.path) && !t.options.Remnants }

func isJobFile(path string) bool {
	ending := strings.ToLower(filepath.Ext(path))
	return ending == ".nest" || ending == ".json"
}

func (o *outputs) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringArrayVarP(&o.paths, "output", "o", nil, "write `FILE`: .nest .json .dxf .svg .png .pdf .csv or .xlsx; repeatable")
	flags.BoolVar(&o.options.PerSheet, "per-sheet", false, "one drawing a sheet: OUT-001.dxf, ...")
	flags.StringArrayVar(&o.labels, "labels", nil, "write sticker labels to a PDF `FILE`")
	flags.StringArrayVar(&o.remnants, "remnants", nil, "write the remnants to `FILE`, as stock for another job")
	addFlag(command, "min-remnant", "LxW", "the least remnant worth keeping", parseSize,
		func(s size) { o.options.RemnantLength, o.options.RemnantWidth = s.length, s.width })
}

// prepare finds out now, not after a long search, whether each file can be written.
func (o *outputs) prepare(c *console) error {
	o.options.Warn = c.warn
	labels, remnants := o.options, o.options
	labels.Labels, labels.DefaultEnding, remnants.Remnants = true, ".pdf", true
	err := errors.Join(o.add(o.paths, o.options), o.add(o.labels, labels), o.add(o.remnants, remnants))
	if err == nil && len(o.targets) == 0 {
		return usagef("name a file to write with -o")
	}
	return err
}

func (o *outputs) add(paths []string, options nestio.WriteOptions) error {
	for _, given := range paths {
		if info, err := os.Stat(given); err == nil && info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder", given)
		}
		path, err := nestio.CheckWritePath(given, options)
		if err != nil {
			return usageError{err}
		}
		if slices.ContainsFunc(o.targets, func(t target) bool { return sameFile(t.path, path) }) {
			return usagef("%s is named as an output twice", path)
		}
		if err := atomicfile.Probe(path); err != nil {
			return err
		}
		o.targets = append(o.targets, target{path, options})
	}
	return nil
}

// spare refuses to write over an input, unless it is a job that is saved again.
func (o *outputs) spare(files []nestio.InputFile) error {
	for _, t := range o.targets {
		for _, file := range files {
			if sameFile(t.path, file.Path) && (!file.IsJob || !t.holdsJob()) {
				return fmt.Errorf("%s is an input and would be lost; give the output another name", t.path)
			}
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// write tries every file, whatever becomes of the others. saved says that one holds the job.
func (o *outputs) write(c *console, job *model.Job) (saved bool, err error) {
	var failures []error
	for _, t := range o.targets {
		written, err := nestio.Write(t.path, job, t.options)
		switch {
		case errors.Is(err, nestio.ErrNoRemnants):
			c.warn(err.Error())
		case err != nil:
			failures = append(failures, err)
		case len(written) > 2:
			c.progress(fmt.Sprintf("wrote %s to %s", written[0], written[len(written)-1]))
		default:
			c.progress("wrote " + strings.Join(written, " and "))
		}
		saved = saved || err == nil && t.holdsJob()
	}
	return saved, errors.Join(failures...)
}

// rescue saves a plan that reached no job file, and adds where to the cause.
func rescue(job *model.Job, cause error) error {
	folder, err := os.MkdirTemp("", "nestwright-")
	if err == nil {
		path := filepath.Join(folder, "plan.nest")
		if _, err = nestio.Write(path, job, nestio.WriteOptions{}); err == nil {
			return fmt.Errorf("%w\nThe plan is safe in %s; export it with convert", cause, path)
		}
	}
	return errors.Join(cause, err)
}
