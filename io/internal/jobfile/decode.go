package jobfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"unicode/utf8"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

var (
	// ErrNotJob is the cause when well-formed JSON is something else.
	ErrNotJob = errors.New(`this is not a Nestwright job: it lacks "format": "nestwright"`)
	// ErrNewer is the cause when the format's version is above Version.
	ErrNewer = errors.New("open it with a newer Nestwright")
)

// Decode returns the valid job in a file's bytes, or an *Error that bears the
// given name. The job may lack stock or pieces, and its plan may have faults.
// Unknown fields, misspelt or from a later release, are skipped; ignored names
// the first of each entry.
func Decode(name string, data []byte) (job *model.Job, ignored []string, err error) {
	r := &reader{name: name, data: bytes.TrimPrefix(data, []byte("\ufeff"))}
	r.recognise()
	f := read[file](r, r.data, "")
	job = &model.Job{
		Name:   f.Name,
		Units:  cmp.Or(model.Units(f.Units), model.Millimetres),
		Sheets: readList(r, f.Sheets, "sheets", sheet.model),
		Pieces: readList(r, f.Pieces, "pieces", piece.model),
		Rules:  read[rules](r, f.Rules, "rules").model(),
		Plan:   read[*plan](r, f.Plan, "plan").model(r),
	}
	if r.err == nil {
		r.validate(job, f)
	}
	if r.err != nil {
		return nil, nil, r.err
	}
	return job, r.ignored, nil
}

// recognise reads the header alone, since a newer version may differ in all the rest.
func (r *reader) recognise() {
	for at := 0; at < len(r.data); {
		letter, size := utf8.DecodeRune(r.data[at:])
		if letter == utf8.RuneError && size == 1 {
			r.failAt(at, errors.New("the text is not UTF-8; save the file in that encoding"))
			return
		}
		at += size
	}
	var h header
	err := json.Unmarshal(r.data, &h)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		r.failAt(max(0, int(syntax.Offset)-1), fmt.Errorf("the JSON is damaged: %w", err))
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field == "version" {
		r.failAt(-1, fmt.Errorf("version: expected a whole number, found %s", wrong.Value))
	} else if version := h.Version.or(Version); h.Format != formatName {
		r.failAt(-1, ErrNotJob)
	} else if version > Version {
		r.failAt(-1, fmt.Errorf("the file has format version %d and this release reads up to version %d: %w", version, Version, ErrNewer))
	} else if version < 1 {
		r.failAt(-1, fmt.Errorf("there is no format version %d", version))
	}
}

func (r *reader) validate(job *model.Job, f file) {
	flaw, found := errors.AsType[*model.InvalidError](job.Validate())
	if !found {
		return
	}
	offset := -1
	switch flaw.Part {
	case model.PartSheet:
		offset = bytes.Index(r.data, f.Sheets[flaw.Index])
	case model.PartPiece:
		offset = bytes.Index(r.data, f.Pieces[flaw.Index])
	case model.PartRules:
		offset = bytes.Index(r.data, f.Rules)
	}
	r.failAt(offset, flaw)
}

func mapped[A, B any](list []A, convert func(A) B) (out []B) {
	for _, item := range list {
		out = append(out, convert(item))
	}
	return out
}

func ringOf(path []vertex) geom.Ring {
	return mapped(path, func(v vertex) geom.Vertex { return geom.Vertex(v) })
}

func (s shape) model(id string, at entry) geom.Shape {
	out := geom.Shape{Outline: ringOf(s.Outline), Holes: mapped(s.Holes, ringOf)}
	switch {
	case s.Outline != nil:
	case s.Length == nil || s.Width == nil:
		at.fail(fmt.Sprintf("%q needs an outline, or a length and a width", id))
	case *s.Length <= 0 || *s.Width <= 0:
		at.fail(fmt.Sprintf("%q needs a length and a width above zero, not %g and %g", id, *s.Length, *s.Width))
	default:
		out.Outline = geom.Rectangle(*s.Length, *s.Width)
	}
	return out
}

func (s sheet) model(at entry) model.Sheet {
	return model.Sheet{ID: s.ID, Shape: s.shape.model(s.ID, at), Material: s.Material, Quantity: (*int)(s.Quantity), Cost: s.Cost}
}

func (p piece) model(at entry) model.Piece {
	return model.Piece{
		ID: p.ID, Shape: p.shape.model(p.ID, at), Material: p.Material, Quantity: p.Quantity.or(1),
		Rotations: p.Rotations, Mirror: p.Mirror,
		Stack: int(p.Stack), Position: int(p.Position), LeftEdge: p.LeftEdge,
		Marks:     mapped(p.Marks, func(m mark) model.Mark { return model.Mark{Path: ringOf(m.Path), Closed: m.Closed} }),
		Elevation: mapped(p.Elevation, func(at pose) geom.Pose { return geom.Pose(at) }),
	}
}

func (r rules) model() model.Rules {
	out := model.Rules{
		Spacing: r.Spacing, Margin: r.Margin, MaxTypesPerSheet: int(r.MaxTypesPerSheet),
		Overproduction: r.Overproduction, KeepHolesEmpty: r.KeepHolesEmpty,
		Order: model.Order{MaxOpen: int(r.Order.MaxOpen), Window: int(r.Order.Window)},
	}
	if g := r.Guillotine; g != nil {
		out.Guillotine = &model.Guillotine{Stages: int(g.Stages), Trimming: g.Trimming == nil || *g.Trimming,
			FirstCut: cmp.Or(model.Direction(g.FirstCut), model.AnyDirection), HeadCut: g.HeadCut}
	}
	return out
}

func (p *plan) model(r *reader) *model.Plan {
	if p == nil {
		return nil
	}
	return &model.Plan{
		Sheets: readList(r, p.Sheets, "plan.sheets", layout.model),
		Unplaced: readList(r, p.Unplaced, "plan.unplaced", func(u unplaced, _ entry) model.Unplaced {
			return model.Unplaced{Piece: u.Piece, Quantity: u.Quantity.or(1), Reason: u.Reason}
		}),
	}
}

func (l layout) model(at entry) model.Layout {
	return model.Layout{
		Sheet: l.Sheet, Locked: l.Locked || l.Done, Done: l.Done,
		Placements: readList(at.reader, l.Placements, at.where+".placements", func(p placement, _ entry) model.Placement {
			return model.Placement{Piece: p.Piece, Pose: geom.Pose(p.pose), Pinned: p.Pinned, Broken: p.Broken}
		}),
		Cuts: readList(at.reader, l.Cuts, at.where+".cuts", func(c cut, _ entry) model.Cut {
			return model.Cut{Stage: int(c.Stage), Trim: c.Trim, From: c.From.Point, To: c.To.Point}
		}),
	}
}
