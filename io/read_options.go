package nestio

import (
	"fmt"
	"slices"

	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// ReadOptions steer an import. The zero value follows what the files say.
// Of these, only JobUnits affects a job file.
type ReadOptions struct {
	// Units is what the files' numbers mean: "mm", "cm", "m", "in" or "ft".
	// It overrides the unit that a file declares.
	Units string
	// JobUnits is the unit of the new job; empty means millimetres. When a
	// job file is among the inputs, its unit is the default.
	JobUnits model.Units
	// Layers gives roles by layer name, in any case. Other layers take the
	// role that their name suggests.
	Layers map[string]LayerRole
	// Gap is the widest gap to close in an outline, in the job's unit. Zero
	// means 0.5 mm, or a 500th of a small drawing.
	Gap float64
	// AsStock reads outlines and rows as sheets in place of pieces.
	AsStock bool
	// SkipOpenings leaves out the outlines of kind OutlineLikelyOpening.
	SkipOpenings bool
	// Skip leaves out the outlines and rows with these IDs. Leaving one out
	// does not change the IDs of the others.
	Skip []string
	// Frames says whether an outline round other outlines is a frame, and so
	// no piece. ChoiceYes makes a frame of every outermost one.
	Frames Choice
	// Divide says whether lines right across an outline cut it into panels,
	// rather than mark it.
	Divide Choice
	// Encoding names the text encoding of files that do not declare one, such
	// as "windows-1251" or "shift_jis".
	Encoding string
	// Decimal is the decimal mark in lists, "." or ",". Empty lets each list show it.
	Decimal string
}

// Choice settles a question that the importer would otherwise judge from the drawing.
type Choice string

// The answers to such a question.
const (
	ChoiceAuto Choice = ""
	ChoiceYes  Choice = "yes"
	ChoiceNo   Choice = "no"
)

// LayerRole says what becomes of the things drawn on a layer.
type LayerRole string

// Text names pieces on every layer that is not ignored.
const (
	RoleCut     LayerRole = "cut"     // outlines and holes
	RoleMark    LayerRole = "mark"    // lines that travel with the piece under them
	RoleIgnore  LayerRole = "ignore"  // nothing
	RoleOpening LayerRole = "opening" // windows and doors: no piece lies inside them
	RoleSheet   LayerRole = "sheet"   // outlines of stock
	RoleLabel   LayerRole = "label"   // text only
)

// LayerRoles lists every role.
func LayerRoles() []LayerRole {
	return []LayerRole{RoleCut, RoleMark, RoleIgnore, RoleOpening, RoleSheet, RoleLabel}
}

// ReadUnits lists the values of ReadOptions.Units.
func ReadUnits() []string { return []string{"mm", "cm", "m", "in", "ft"} }

// ReadEndings lists the file endings that Read takes, in lower case.
func ReadEndings() []string {
	return []string{".nest", ".json", ".dxf", ".svg", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xml"}
}

func (o ReadOptions) validate() error {
	choices := []Choice{ChoiceAuto, ChoiceYes, ChoiceNo}
	switch {
	case o.Units != "" && !source.UnitNamed(o.Units).Known():
		return fmt.Errorf("unknown unit %q; use one of %v", o.Units, ReadUnits())
	case !slices.Contains([]model.Units{"", model.Millimetres, model.Inches}, o.JobUnits):
		return fmt.Errorf("a job's unit is mm or in, not %q", o.JobUnits)
	case !(o.Gap >= 0 && o.Gap <= source.MaxCoordinate):
		return fmt.Errorf("the gap to close must be a length of zero or more, not %v", o.Gap)
	case !slices.Contains(choices, o.Frames):
		return fmt.Errorf("frames must be yes or no, not %q", o.Frames)
	case !slices.Contains(choices, o.Divide):
		return fmt.Errorf("divide must be yes or no, not %q", o.Divide)
	case !slices.Contains([]string{"", ".", ","}, o.Decimal):
		return fmt.Errorf("the decimal mark must be a point or a comma, not %q", o.Decimal)
	}
	for layer, role := range o.Layers {
		if !slices.Contains(LayerRoles(), role) {
			return fmt.Errorf("layer %q: unknown role %q; use one of %v", layer, role, LayerRoles())
		}
	}
	if o.Encoding != "" {
		_, err := source.EncodingNamed(o.Encoding)
		return err
	}
	return nil
}
