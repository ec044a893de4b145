package nestio

import (
	"errors"
	"math"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/contour"
	"nestwright/io/internal/source"
)

// copies are a drawing's shapes that are alike and have one label.
type copies struct {
	piece model.Piece
	kind  contour.Kind
	first contour.Found
	// members index the drawing's shapes.
	members  []int
	template contour.Template
}

// groupCopies makes pieces of a drawing's shapes, in the job's unit. Pieces
// without a label stay apart, and are named after the file.
func groupCopies(f *inputFile, shapes []contour.Found, factor float64, asStock bool) ([]*copies, error) {
	// Once this is spent, further copies simply stay separate pieces.
	budget := source.NewBudget(50_000_000)
	type name struct {
		kind  contour.Kind
		label string
	}
	var groups []*copies
	named := map[name][]*copies{}
	for i, found := range shapes {
		if !found.Kind.IsMaterial() {
			continue
		}
		key, template := name{found.Kind, found.Label}, contour.NewTemplate(found)
		if joinCopies(named[key], i, template, factor, budget) {
			continue
		}
		group := &copies{newPiece(found, factor), found.Kind, found, []int{i}, template}
		if err := shapeError(group.piece.Shape); err != nil {
			return nil, found.Origin.Errorf("the shape round (%.7g, %.7g) cannot be cut: %w", found.Inner.X, found.Inner.Y, err)
		}
		groups = append(groups, group)
		if found.Label != "" || asStock || found.Kind == contour.Stock {
			named[key] = append(named[key], group)
		}
	}
	nameTheRest(groups, stemOf(f.path))
	return groups, nil
}

func joinCopies(groups []*copies, index int, template contour.Template, factor float64, budget *source.Budget) bool {
	for _, group := range groups {
		if budget.Spent() {
			break
		}
		if pose, alike := group.template.Match(template, budget); alike {
			pose.X, pose.Y = pose.X*factor, pose.Y*factor
			corner := pose.Apply(geom.Point{X: group.piece.Elevation[0].X, Y: group.piece.Elevation[0].Y})
			group.piece.Elevation = append(group.piece.Elevation, geom.Pose{X: corner.X, Y: corner.Y, Rotation: pose.Rotation})
			group.piece.Quantity++
			group.members = append(group.members, index)
			return true
		}
	}
	return false
}

func nameTheRest(groups []*copies, stem string) {
	unnamed := map[string][]*copies{}
	for _, group := range groups {
		if group.piece.ID == "" && group.kind == contour.Stock {
			unnamed["sheet"] = append(unnamed["sheet"], group)
		} else if group.piece.ID == "" {
			unnamed[stem] = append(unnamed[stem], group)
		}
	}
	for name, list := range unnamed {
		for i, group := range list {
			if group.piece.ID = name; len(list) > 1 {
				group.piece.ID += "-" + strconv.Itoa(i+1)
			}
		}
	}
}

// newPiece moves a shape's box to the origin, and remembers where it was.
func newPiece(found contour.Found, factor float64) model.Piece {
	corner := found.Shape.Bounds().Min
	local := func(path []geom.Vertex) []geom.Vertex { return tidyPath(path, corner, factor) }
	piece := model.Piece{
		ID: found.Label, Shape: geom.Shape{Outline: local(found.Shape.Outline)}, Quantity: 1,
		Elevation: []geom.Pose{{X: tidyLength(corner.X * factor), Y: tidyLength(corner.Y * factor)}},
	}
	for _, hole := range found.Shape.Holes {
		piece.Shape.Holes = append(piece.Shape.Holes, local(hole))
	}
	for _, mark := range found.Marks {
		piece.Marks = append(piece.Marks, model.Mark{Path: local(mark.Path), Closed: mark.Closed})
	}
	return piece
}

func tidyPath(path []geom.Vertex, origin geom.Point, factor float64) []geom.Vertex {
	moved := make([]geom.Vertex, len(path))
	for i, v := range path {
		at := v.Sub(origin).Scale(factor)
		moved[i] = geom.Vertex{Point: geom.Point{X: tidyLength(at.X), Y: tidyLength(at.Y)}, Bulge: v.Bulge}
	}
	return moved
}

// tidyLength removes the noise of subtraction, so that 740 is not 740.0000000001.
func tidyLength(x float64) float64 { return math.Round(x*1e9)/1e9 + 0 }

func shapeError(shape geom.Shape) error {
	job := model.Job{Pieces: []model.Piece{{ID: "shape", Shape: shape}}}
	if flaw, invalid := errors.AsType[*model.InvalidError](job.Validate()); invalid {
		return errors.New(flaw.Field + ": " + flaw.Why.String())
	}
	return nil
}
