package nestio

import (
	"slices"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/contour"
	"nestwright/io/internal/dxf"
	"nestwright/io/internal/source"
	"nestwright/io/internal/svg"
)

// assemble reads a DXF or SVG file. It returns the shapes in the drawing's own
// numbers, and the factor from those to the job's unit.
func (r *reader) assemble(f *inputFile) (result *contour.Result, factor float64, err error) {
	read := dxf.Read
	if endingOf(f.path) == ".svg" {
		read = svg.Read
	}
	d, err := read(f.data, r.answers, &f.notes)
	if err != nil {
		return nil, 0, err
	}
	factor = r.decideUnit(f, d.Unit)
	options := contour.Options{
		Layers: map[string]contour.Role{}, Unit: r.answers.Unit.Or(d.Unit).Or(source.Millimetre), Gap: r.options.Gap / factor,
		Frames: contour.Choice(r.options.Frames), Divide: contour.Choice(r.options.Divide),
	}
	for name, role := range r.options.Layers {
		options.Layers[strings.ToLower(source.Tidy(name))] = contour.Role(role)
	}
	if result, err = contour.Assemble(d, options); err != nil {
		return nil, 0, err
	}
	r.addLayers(result.Layers)
	if len(result.Found) == 0 {
		f.notes.Add(source.Origin{}, model.Say("it has no closed outline"))
	} else if !r.answers.Unit.Known() {
		noteDoubtfulUnit(f, result.Found, d.Unit)
	}
	return result, factor, nil
}

func (r *reader) addLayers(layers []*contour.Layer) {
	earlier := r.out.Layers
	for _, layer := range layers {
		if i := slices.IndexFunc(earlier, func(l Layer) bool { return strings.EqualFold(l.Name, layer.Name) }); i >= 0 {
			r.out.Layers[i].Entities += layer.Entities
		} else {
			r.out.Layers = append(r.out.Layers, Layer{layer.Name, LayerRole(layer.Role), layer.Entities})
		}
	}
}

// noteDoubtfulUnit warns when no unit is declared, or the declared one gives
// sizes that nobody cuts. Templates often declare inches for drawings in mm.
func noteDoubtfulUnit(f *inputFile, found []contour.Found, declared source.Unit) {
	const smallestMM, largestMM = 10, 3700
	largest := 0.0
	for _, shape := range found {
		if box := shape.Shape.Bounds(); shape.Kind != contour.Frame {
			largest = max(largest, box.Length(), box.Width())
		}
	}
	largest *= declared.Or(source.Millimetre).MM
	if !declared.Known() {
		f.notes.Add(source.Origin{}, model.Say("it declares no unit and was read in mm, which makes its largest shape %s mm long", source.Number(largest)))
	} else if largest < smallestMM || largest > largestMM && declared.MM > 1 {
		f.notes.Add(source.Origin{}, model.Say("its unit, %s, makes its largest shape %s mm long; choose another unit if that is wrong", declared.Name, source.Number(largest)))
	}
}

func (r *reader) readDrawing(f *inputFile) error {
	result, factor, err := r.assemble(f)
	if err != nil {
		return err
	}
	groups, err := groupCopies(f, result.Found, factor, r.options.AsStock)
	if err != nil {
		return err
	}
	hasSheets := slices.ContainsFunc(groups, func(g *copies) bool { return g.kind == contour.Stock })
	hasPieces := slices.ContainsFunc(groups, func(g *copies) bool { return g.kind != contour.Stock })
	shift := r.makeRoom(result, factor)
	ids, kept := make([]string, len(result.Found)), make([]bool, len(result.Found))
	for _, group := range groups {
		id, inJob := r.addCopies(f, group, shift, hasSheets && hasPieces, len(result.Found) > 1)
		for _, i := range group.members {
			ids[i], kept[i] = id, inJob
		}
	}
	for i, found := range result.Found {
		kind := OutlineKind(found.Kind)
		if r.options.AsStock && !hasSheets && ids[i] != "" {
			kind = OutlineSheet
		}
		r.out.Outlines = append(r.out.Outlines, Outline{ids[i], found.Shape.Scaled(factor).Placed(shift), kind, !kept[i]})
	}
	return nil
}

// makeRoom returns the move that sets a drawing beside the earlier ones, and
// records its gaps there.
func (r *reader) makeRoom(result *contour.Result, factor float64) (shift geom.Pose) {
	if result.Bounds == geom.EmptyBox() {
		return shift
	}
	box := geom.Box{Min: result.Bounds.Min.Scale(factor), Max: result.Bounds.Max.Scale(factor)}
	if r.extent != geom.EmptyBox() {
		shift.X, shift.Y = r.extent.Max.X+max(r.extent.Width(), box.Width())/10-box.Min.X, r.extent.Min.Y-box.Min.Y
	}
	r.extent = r.extent.Union(box.Move(geom.Point{X: shift.X, Y: shift.Y}))
	for _, gap := range result.Breaks {
		r.out.Gaps = append(r.out.Gaps, Gap{shift.Apply(gap.From.Scale(factor)), shift.Apply(gap.To.Scale(factor)), gap.Closed})
	}
	return shift
}

// addCopies adds a group as a piece or a sheet. isPlan says that the drawing
// shows pieces on sheets, and so neither an elevation nor how much is in stock.
func (r *reader) addCopies(f *inputFile, group *copies, shift geom.Pose, isPlan, several bool) (id string, kept bool) {
	piece, origin := group.piece, group.first.Origin
	switch {
	case group.kind == contour.Stock || r.options.AsStock && !isPlan:
		sheet := model.Sheet{ID: piece.ID, Shape: piece.Shape}
		if !isPlan || !sheet.Shape.IsRectangle() {
			sheet.Quantity = &piece.Quantity
		}
		return r.addSheet(f, origin, sheet)
	case r.options.AsStock:
		return "", false
	case isPlan || !several:
		piece.Elevation = nil
	}
	for i := range piece.Elevation {
		piece.Elevation[i].X += shift.X
		piece.Elevation[i].Y += shift.Y
	}
	id, kept = r.addPiece(f, origin, piece)
	if group.kind == contour.LikelyOpening && kept {
		if kept = !r.options.SkipOpenings; kept {
			f.notes.AddAt(origin, group.first.Inner, model.Say("%s has no label and may be an opening; it was kept as a piece", id))
		} else {
			r.job.Pieces = r.job.Pieces[:len(r.job.Pieces)-1]
			f.notes.AddAt(origin, group.first.Inner, model.Say("%s was left out as an opening", id))
		}
	}
	return id, kept
}
