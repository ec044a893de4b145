package jobfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Encode writes a job and its plan, one sheet, piece or placement to a line.
// Equal jobs give equal bytes. It refuses an invalid job, which Decode could
// not open again.
func Encode(w io.Writer, job *model.Job) error {
	if err := job.Validate(); err != nil {
		return err
	}
	p := &printer{}
	put(p, "{\n  \"format\": ", formatName)
	put(p, ",\n  \"version\": ", Version)
	put(p, ",\n  \"name\": ", job.Name)
	put(p, ",\n  \"units\": ", cmp.Or(job.Units, model.Millimetres))
	putList(p, ",\n  \"sheets\": ", 1, mapped(job.Sheets, sheetOf))
	putList(p, ",\n  \"pieces\": ", 1, mapped(job.Pieces, pieceOf))
	put(p, ",\n  \"rules\": ", rulesOf(job.Rules))
	if job.Plan != nil {
		p.WriteString(",\n  \"plan\": {\n    \"sheets\": ")
		p.lines(2, len(job.Plan.Sheets), func(i int) { p.layout(job.Plan.Sheets[i]) })
		putList(p, ",\n    \"unplaced\": ", 2, mapped(job.Plan.Unplaced, func(u model.Unplaced) unplaced {
			return unplaced{u.Piece, new(count(u.Quantity)), u.Reason}
		}))
		p.WriteString("\n  }")
	}
	p.WriteString("\n}\n")
	if p.err != nil {
		return p.err
	}
	_, err := p.WriteTo(w)
	return err
}

// printer builds the file's text and keeps the first error.
type printer struct {
	bytes.Buffer
	err error
}

func put[T any](p *printer, before string, value T) {
	p.WriteString(before)
	encoder := json.NewEncoder(p)
	encoder.SetEscapeHTML(false)
	if p.err = cmp.Or(p.err, encoder.Encode(value)); p.err == nil {
		p.Truncate(p.Len() - len("\n"))
	}
}

func putList[T any](p *printer, before string, depth int, list []T) {
	p.WriteString(before)
	p.lines(depth, len(list), func(i int) { put(p, "", list[i]) })
}

func (p *printer) lines(depth, n int, item func(i int)) {
	newline := "\n" + strings.Repeat("  ", depth)
	p.WriteByte('[')
	for i := range n {
		p.WriteString(newline + "  ")
		item(i)
		if i < n-1 {
			p.WriteByte(',')
		} else {
			p.WriteString(newline)
		}
	}
	p.WriteByte(']')
}

func (p *printer) layout(l model.Layout) {
	put(p, `{"sheet":`, l.Sheet)
	if l.Locked {
		put(p, `,"locked":`, true)
	}
	if l.Done {
		put(p, `,"done":`, true)
	}
	putList(p, `,"placements":`, 3, mapped(l.Placements, func(at model.Placement) placement {
		return placement{at.Piece, poseOf(at.Pose), at.Pinned, at.Broken}
	}))
	if len(l.Cuts) > 0 {
		putList(p, `,"cuts":`, 3, mapped(l.Cuts, func(c model.Cut) cut {
			return cut{count(c.Stage), c.Trim, vertex{Point: c.From}, vertex{Point: c.To}}
		}))
	}
	p.WriteByte('}')
}

func pathOf(ring geom.Ring) []vertex {
	return mapped(ring, func(v geom.Vertex) vertex { return vertex(v) })
}

func poseOf(at geom.Pose) pose { return pose{plain(at.X), plain(at.Y), plain(at.Rotation), at.Mirror} }

func shapeOf(s geom.Shape) shape {
	out, far := shape{Holes: mapped(s.Holes, pathOf)}, s.Bounds().Max
	if slices.Equal(s.Outline, geom.Rectangle(far.X, far.Y)) {
		out.Length, out.Width = &far.X, &far.Y
	} else {
		out.Outline = pathOf(s.Outline)
	}
	return out
}

func sheetOf(s model.Sheet) sheet {
	return sheet{ID: s.ID, Quantity: (*count)(s.Quantity), Cost: s.Cost, Material: s.Material, shape: shapeOf(s.Shape)}
}

func pieceOf(p model.Piece) piece {
	return piece{
		ID: p.ID, Quantity: new(count(p.Quantity)), Material: p.Material, Rotations: p.Rotations, Mirror: p.Mirror,
		Stack: count(p.Stack), Position: count(p.Position), LeftEdge: p.LeftEdge, shape: shapeOf(p.Shape),
		Marks:     mapped(p.Marks, func(m model.Mark) mark { return mark{pathOf(m.Path), m.Closed} }),
		Elevation: mapped(p.Elevation, poseOf),
	}
}

func rulesOf(r model.Rules) rules {
	out := rules{
		Spacing: r.Spacing, Margin: r.Margin, MaxTypesPerSheet: count(r.MaxTypesPerSheet),
		Overproduction: r.Overproduction, KeepHolesEmpty: r.KeepHolesEmpty,
		Order: order{count(r.Order.MaxOpen), count(r.Order.Window)},
	}
	if g := r.Guillotine; g != nil {
		out.Guillotine = &guillotine{count(g.Stages), &g.Trimming, string(cmp.Or(g.FirstCut, model.AnyDirection)), g.HeadCut}
	}
	return out
}
