package research

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/planar"
	"nestwright/io/internal/source"
)

type esicupFile struct {
	Name     string        `xml:"name"`
	Boards   []esicupPiece `xml:"problem>boards>piece"`
	Lot      []esicupPiece `xml:"problem>lot>piece"`
	Polygons []struct {
		ID       string `xml:"id,attr"`
		Segments []struct {
			X string `xml:"x0,attr"`
			Y string `xml:"y0,attr"`
		} `xml:"lines>segment"`
	} `xml:"polygons>polygon"`
}

type esicupPiece struct {
	ID       string `xml:"id,attr"`
	Quantity string `xml:"quantity,attr"`
	Angles   []struct {
		Angle string `xml:"angle,attr"`
	} `xml:"orientation>enumeration"`
	Components []struct {
		Polygon string `xml:"idPolygon,attr"`
		X       string `xml:"xOffset,attr"`
		Y       string `xml:"yOffset,attr"`
	} `xml:"component"`
}

// ESICUP reads the boards and the lot of ESICUP's nesting XML. Coordinates are
// kept as written, so that results compare with published ones.
func ESICUP(data []byte, options source.Options, notes *source.Notes) (*model.Job, error) {
	decoder, head, err := source.XML(data, options, notes)
	if err != nil {
		return nil, err
	}
	if !strings.Contains(head, "nesting") {
		return nil, fmt.Errorf("%w: XML must be ESICUP's, with a <nesting> element", source.ErrForeign)
	}
	var file esicupFile
	if err := decoder.Decode(&file); err != nil {
		return nil, err
	}
	polygons := map[string]geom.Ring{}
	for _, polygon := range file.Polygons {
		points := make(geom.Polygon, len(polygon.Segments))
		for i, segment := range polygon.Segments {
			if points[i], err = point(segment.X, segment.Y); err != nil {
				return nil, fmt.Errorf("polygon %s, segment %d: %w", source.Excerpt(polygon.ID), i+1, err)
			}
		}
		polygons[polygon.ID] = source.Ring(points)
	}
	job, vertices := &model.Job{Name: source.Tidy(file.Name)}, source.NewBudget(source.MaxVertices)
	for i, entry := range append(file.Boards, file.Lot...) {
		piece, err := entry.piece(polygons, vertices)
		if err != nil {
			return nil, fmt.Errorf("piece %s: %w", source.Excerpt(entry.ID), err)
		}
		if i < len(file.Boards) {
			job.Sheets = append(job.Sheets, model.Sheet{ID: piece.ID, Shape: piece.Shape, Quantity: &piece.Quantity})
		} else {
			job.Pieces = append(job.Pieces, piece)
		}
	}
	return job, nil
}

func point(x, y string) (p geom.Point, err error) {
	if p.X, err = coordinate(x); err == nil {
		p.Y, err = coordinate(y)
	}
	return p, err
}

func (entry esicupPiece) piece(polygons map[string]geom.Ring, vertices *source.Budget) (model.Piece, error) {
	quantity, err := strconv.Atoi(strings.TrimSpace(cmp.Or(entry.Quantity, "1")))
	if err != nil {
		return model.Piece{}, fmt.Errorf("its quantity %q is not a whole number", source.Excerpt(entry.Quantity))
	}
	piece := model.Piece{ID: source.Tidy(entry.ID), Quantity: quantity}
	for _, allowed := range entry.Angles {
		angle, err := coordinate(allowed.Angle)
		if err != nil {
			return piece, err
		}
		piece.Rotations = append(piece.Rotations, angle)
	}
	var rings []geom.Ring
	for _, part := range entry.Components {
		polygon := polygons[part.Polygon]
		if len(polygon) < 3 {
			return piece, fmt.Errorf("its polygon %q is missing or has under 3 vertices", source.Excerpt(part.Polygon))
		}
		offset, err := point(cmp.Or(part.X, "0"), cmp.Or(part.Y, "0"))
		if err != nil {
			return piece, err
		}
		if !vertices.Spend(len(polygon)) {
			return piece, source.TooMany("vertices", source.MaxVertices)
		}
		rings = append(rings, polygon.Placed(geom.Pose{X: offset.X, Y: offset.Y}))
	}
	if len(rings) == 0 {
		return piece, errors.New("it has no component")
	}
	slices.SortStableFunc(rings, func(a, b geom.Ring) int { return cmp.Compare(math.Abs(b.Area()), math.Abs(a.Area())) })
	piece.Shape.Outline = rings[0]
	if len(rings) > 1 {
		piece.Shape.Holes = rings[1:]
		budget := source.NewBudget(source.MaxVertices)
		outline := planar.NewRegion(rings[0], budget)
		if slices.ContainsFunc(rings[1:], func(r geom.Ring) bool { return !outline.Contains(planar.NewRegion(r, budget).Inner) }) {
			return piece, errors.New("its components are not one outline with holes")
		}
	}
	return piece, nil
}
