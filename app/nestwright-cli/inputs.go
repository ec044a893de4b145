package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"nestwright/engine/model"
	nestio "nestwright/io"
)

// inputs are the flags that say how files become a job.
type inputs struct {
	options nestio.ReadOptions
	stock   stock
	rules   ruleEdits
}

func (in *inputs) addFlags(command *cobra.Command) {
	in.stock.addFlags(command)
	in.rules.addFlags(command)
	flags, o, choice := command.Flags(), &in.options, oneOf(nestio.ChoiceYes, nestio.ChoiceNo)
	addFlag(command, "units", "UNIT", "what the numbers in drawings and lists mean: "+strings.Join(nestio.ReadUnits(), ", "),
		oneOf(nestio.ReadUnits()...), into(&o.Units))
	addFlag(command, "job-units", "UNIT", "the unit of a new job: mm (default) or in", oneOf(model.Millimetres, model.Inches), into(&o.JobUnits))
	flags.Var(parsed{"NAME=ROLE", in.takeLayer}, "layer", fmt.Sprintf("give a drawing's layer one of the roles %s; repeatable", nestio.LayerRoles()))
	addFlag(command, "gap", "N", "widest gap to close in an outline (default 0.5 mm)", parseLength, into(&o.Gap))
	flags.BoolVar(&o.SkipOpenings, "skip-openings", false, "leave out outlines that look like windows")
	flags.StringArrayVar(&o.Skip, "skip", nil, "leave out the outline or row with this `ID`; repeatable")
	addFlag(command, "frames", "yes|no", "whether an outline round others is a frame and no piece", choice, into(&o.Frames))
	addFlag(command, "divide", "yes|no", "whether lines across an outline cut it into panels", choice, into(&o.Divide))
	flags.StringVar(&o.Encoding, "encoding", "", "`NAME` of the text encoding of files that declare none")
	addFlag(command, "decimal", "MARK", "the decimal mark in lists: . or ,", oneOf(".", ","), into(&o.Decimal))
}

func (in *inputs) takeLayer(text string) error {
	cut := strings.LastIndex(text, "=")
	if cut < 0 {
		return errors.New("expected NAME=ROLE, such as Windows=ignore")
	}
	role, err := oneOf(nestio.LayerRoles()...)(text[cut+1:])
	if err != nil {
		return err
	}
	if in.options.Layers == nil {
		in.options.Layers = map[string]nestio.LayerRole{}
	}
	in.options.Layers[text[:cut]] = role
	return nil
}

// read makes the job and applies the flags to it. Files also lists the stock's.
func (in *inputs) read(c *console, paths []string) (*nestio.Import, error) {
	imported, err := readFiles(c, paths, in.options)
	if err != nil {
		return nil, err
	}
	if err := in.stock.replace(c, imported, in.options); err != nil {
		return nil, err
	}
	for _, edit := range in.rules {
		edit(imported.Job)
	}
	return imported, nil
}

func readFiles(c *console, paths []string, options nestio.ReadOptions) (*nestio.Import, error) {
	imported, err := nestio.Read(paths, options)
	if imported != nil {
		for _, warning := range imported.Warnings {
			c.warn(warning.String())
		}
	}
	return imported, err
}
