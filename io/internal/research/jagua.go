package research

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// jaguaInstance covers both spellings of the format: allowed_orientations in
// today's files, AllowedOrientations in the first ones.
type jaguaInstance struct {
	Name        string
	Items       []jaguaEntry
	Bins        []jaguaEntry
	Objects     []jaguaEntry
	StripHeight float64 `json:"strip_height"`
	Strip       struct{ Height float64 }
}

type jaguaEntry struct {
	ID                  *int
	Demand, Stock       *int
	Cost                *float64
	Orientations        *[]float64 `json:"allowed_orientations"`
	AllowedOrientations *[]float64
	Shape               jaguaShape
	Zones               []struct{ Shape jaguaShape }
}

type jaguaShape struct {
	Type string
	Data json.RawMessage
}

// IsJagua reports whether data is a JSON object with items.
func IsJagua(data []byte) bool {
	var top struct{ Items []json.RawMessage }
	return json.Unmarshal(source.Unmarked(data), &top) == nil && len(top.Items) > 0
}

// Jagua reads a strip or bin packing instance of jagua-rs and sparrow.
func Jagua(data []byte, notes *source.Notes) (*model.Job, error) {
	var in jaguaInstance
	data = source.Unmarked(data)
	if err := json.Unmarshal(data, &in); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			line := 1 + bytes.Count(data[:min(len(data), int(wrong.Offset))], []byte("\n"))
			return nil, source.Origin{Line: line}.Errorf("%s cannot be a JSON %s", wrong.Field, wrong.Value)
		}
		return nil, err
	}
	job, one := &model.Job{Name: source.Tidy(in.Name)}, 1
	for i, item := range in.Items {
		id := "item" + strconv.Itoa(*cmp.Or(item.ID, &i))
		shape, err := item.Shape.shape()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", id, err)
		}
		piece := model.Piece{ID: id, Shape: shape, Quantity: *cmp.Or(item.Demand, &one)}
		// No list means any angle, and an empty one means no turning.
		if angles := cmp.Or(item.Orientations, item.AllowedOrientations); angles != nil {
			if piece.Rotations = *angles; len(*angles) == 0 {
				piece.Rotations = []float64{0}
			}
		}
		job.Pieces = append(job.Pieces, piece)
	}
	for i, bin := range append(in.Bins, in.Objects...) {
		sheet, err := bin.sheet("bin"+strconv.Itoa(*cmp.Or(bin.ID, &i)), notes)
		if err != nil {
			return nil, err
		}
		job.Sheets = append(job.Sheets, sheet)
	}
	if height := cmp.Or(in.StripHeight, in.Strip.Height); height > 0 {
		job.Sheets = append(job.Sheets, roll(job.Pieces, height))
	}
	return job, nil
}

func (bin jaguaEntry) sheet(id string, notes *source.Notes) (model.Sheet, error) {
	shape, err := bin.Shape.shape()
	if err != nil {
		return model.Sheet{}, fmt.Errorf("%s: %w", id, err)
	}
	for _, zone := range bin.Zones {
		defect, err := zone.Shape.shape()
		if err != nil {
			return model.Sheet{}, fmt.Errorf("%s: %w", id, err)
		}
		shape.Holes = append(shape.Holes, defect.Outline)
	}
	if len(bin.Zones) > 0 {
		notes.Add(source.Origin{Kind: id}, model.Say("its quality zones became defects, which no piece may cover"))
	}
	return model.Sheet{ID: id, Shape: shape, Quantity: bin.Stock, Cost: bin.Cost}, nil
}

// roll stands in for an endless strip: it has three times the pieces' boxes'
// area, and room for the longest of them at any angle besides.
func roll(pieces []model.Piece, height float64) model.Sheet {
	var area, longest float64
	for _, piece := range pieces {
		box := piece.Shape.Bounds()
		area += float64(piece.Quantity) * box.Length() * box.Width()
		longest = max(longest, box.Length()+box.Width())
	}
	return model.Sheet{ID: "roll", Shape: geom.Shape{Outline: geom.Rectangle(3*area/height+longest, height)}}
}

func (s jaguaShape) shape() (geom.Shape, error) {
	var data struct {
		Outer         [][]float64
		Inner         [][][]float64
		X             float64 `json:"x_min"`
		Y             float64 `json:"y_min"`
		Width, Height float64
	}
	var err error
	switch s.Type {
	case "simple_polygon", "SimplePolygon":
		err = json.Unmarshal(s.Data, &data.Outer)
	case "polygon", "Polygon":
		err = json.Unmarshal(s.Data, &data)
	case "rectangle", "Rectangle":
		if err = json.Unmarshal(s.Data, &data); err == nil {
			return geom.Shape{Outline: geom.Rectangle(data.Width, data.Height).Placed(geom.Pose{X: data.X, Y: data.Y})}, nil
		}
	default:
		return geom.Shape{}, fmt.Errorf("its shape's type is %q, not rectangle, simple_polygon or polygon", source.Excerpt(s.Type))
	}
	malformed := fmt.Errorf("its shape's data does not describe a %s", s.Type)
	if err != nil {
		return geom.Shape{}, malformed
	}
	var rings []geom.Ring
	for _, pairs := range append([][][]float64{data.Outer}, data.Inner...) {
		var points geom.Polygon
		for _, pair := range pairs {
			if len(pair) != 2 {
				return geom.Shape{}, malformed
			}
			points = append(points, geom.Point{X: pair[0], Y: pair[1]})
		}
		rings = append(rings, source.Ring(points))
	}
	return geom.Shape{Outline: rings[0], Holes: append([]geom.Ring(nil), rings[1:]...)}, nil
}
