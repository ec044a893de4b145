package main

import (
	"strconv"

	"github.com/spf13/cobra"

	"nestwright/engine/model"
)

// ruleEdits are the changes that flags make to a job's rules, in the order given.
type ruleEdits []func(*model.Job)

func (r *ruleEdits) addFlags(command *cobra.Command) {
	addFlag(command, "rotation", "MODE", "for all pieces: free, none, 180, 90, or degrees A,B,C", parseRotation,
		eachPiece(r, func(p *model.Piece, angles []float64) { p.Rotations = angles }))
	addFlag(command, "spacing", "N", "least distance between pieces, or the saw's kerf", parseLength,
		edit(r, func(rules *model.Rules, n float64) { rules.Spacing = n }))
	addFlag(command, "margin", "N", "least distance from a piece to the sheet's edge and defects", parseLength,
		edit(r, func(rules *model.Rules, n float64) { rules.Margin = n }))
	addSwitch(command, "mirror", "let all pieces be flipped", eachPiece(r, func(p *model.Piece, on bool) { p.Mirror = on }))
	addSwitch(command, "keep-holes-empty", "put no piece in another's cut-out",
		edit(r, func(rules *model.Rules, on bool) { rules.KeepHolesEmpty = on }))
	addSwitch(command, "overproduction", "let spare room take extra copies",
		edit(r, func(rules *model.Rules, on bool) { rules.Overproduction = on }))
	addFlag(command, "max-types", "N", "most piece types on a sheet; 0 for no limit", wholeFrom(0),
		edit(r, func(rules *model.Rules, n int) { rules.MaxTypesPerSheet = n }))
	addFlag(command, "max-open", "N", "most stacks open at once; 0 for no limit", wholeFrom(0),
		edit(r, func(rules *model.Rules, n int) { rules.Order.MaxOpen = n }))
	addFlag(command, "window", "N", "the stacks' opening window; 0 for no limit", wholeFrom(0),
		edit(r, func(rules *model.Rules, n int) { rules.Order.Window = n }))

	addFlag(command, "guillotine", "STAGES", "plan for a saw: 2, 3, 0 for unlimited stages, or off", oneOf("2", "3", "0", "off"), edit(r, setStages))
	addSwitch(command, "trimming", "let the saw trim pieces after the last stage",
		edit(r, func(rules *model.Rules, on bool) { sawOf(rules).Trimming = on }))
	addFlag(command, "first-cut", "WAY", "the saw's first stage: horizontal, vertical or any", oneOf(model.Horizontal, model.Vertical, model.AnyDirection),
		edit(r, func(rules *model.Rules, way model.Direction) { sawOf(rules).FirstCut = way }))
	addSwitch(command, "head-cut", "let the saw begin with a head cut",
		edit(r, func(rules *model.Rules, on bool) { sawOf(rules).HeadCut = on }))
}

// addSwitch adds a flag that means true alone, and can be given as --name=false.
func addSwitch(command *cobra.Command, name, usage string, use func(bool)) {
	addFlag(command, name, "bool", usage, strconv.ParseBool, use)
	command.Flags().Lookup(name).NoOptDefVal = "true"
}

func edit[T any](r *ruleEdits, apply func(*model.Rules, T)) func(T) {
	return func(value T) { *r = append(*r, func(job *model.Job) { apply(&job.Rules, value) }) }
}

func eachPiece[T any](r *ruleEdits, apply func(*model.Piece, T)) func(T) {
	return func(value T) {
		*r = append(*r, func(job *model.Job) {
			for i := range job.Pieces {
				apply(&job.Pieces[i], value)
			}
		})
	}
}

func setStages(rules *model.Rules, stages string) {
	if n, err := strconv.Atoi(stages); err == nil {
		sawOf(rules).Stages = n
	} else {
		rules.Guillotine = nil
	}
}

// sawOf gives a job without a guillotine rule the job file's default one.
func sawOf(rules *model.Rules) *model.Guillotine {
	if rules.Guillotine == nil {
		rules.Guillotine = &model.Guillotine{Trimming: true, FirstCut: model.AnyDirection}
	}
	return rules.Guillotine
}
