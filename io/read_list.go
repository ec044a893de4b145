package nestio

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/contour"
	"nestwright/io/internal/research"
	"nestwright/io/internal/source"
	"nestwright/io/internal/table"
)

func (r *reader) readList(f *inputFile) error {
	if endingOf(f.path) == ".txt" && research.IsTerashima(string(source.Unmarked(f.data))) {
		return r.readResearch(f)
	}
	list, err := table.Read(f.data, table.Options{Options: r.answers, Name: stemOf(f.path), Decimal: r.options.Decimal, AsStock: r.options.AsStock}, &f.notes)
	if err != nil {
		return err
	}
	r.decideUnit(f, list.Unit)
	if len(list.Entries) == 0 {
		f.notes.Add(source.Origin{}, model.Say("it lists no piece and no sheet"))
	}
	shapes := 0
	for i, entry := range list.Entries {
		pieces, err := r.piecesOf(f, entry)
		if err != nil {
			return entry.Errorf("%w", err)
		}
		if shapes += len(pieces); shapes > source.MaxRows {
			return entry.Errorf("%w", source.TooMany("kinds of piece", source.MaxRows))
		}
		for _, piece := range pieces {
			piece.ID = cmp.Or(piece.ID, stemOf(f.path)+"-"+strconv.Itoa(i+1))
			if !entry.IsStock {
				r.addPiece(f, entry.Origin, piece)
				continue
			}
			sheet := model.Sheet{ID: piece.ID, Shape: piece.Shape, Material: piece.Material, Cost: entry.Cost}
			if !entry.Unlimited {
				sheet.Quantity = &piece.Quantity
			}
			r.addSheet(f, entry.Origin, sheet)
		}
	}
	return nil
}

// piecesOf returns a row's own shape, or those of the drawing that it names.
func (r *reader) piecesOf(f *inputFile, entry table.Entry) ([]model.Piece, error) {
	if entry.Drawing == "" {
		piece := entry.Piece
		piece.Shape = geom.Shape{Outline: tidyPath(piece.Shape.Outline, geom.Point{}, 1/r.jobUnit().MM)}
		return []model.Piece{piece}, shapeError(piece.Shape)
	}
	path, err := findDrawing(filepath.Dir(f.path), entry.Drawing)
	if err != nil {
		return nil, err
	}
	drawn, err := r.listedDrawing(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	pieces := make([]model.Piece, len(drawn))
	for i, shape := range drawn {
		piece := entry.Piece
		piece.Shape, piece.Marks, piece.Quantity = shape.Shape, shape.Marks, piece.Quantity*shape.Quantity
		if piece.ID == "" {
			piece.ID = shape.ID
		} else if len(drawn) > 1 {
			piece.ID += "-" + strings.TrimPrefix(shape.ID, stemOf(path)+"-")
		}
		pieces[i] = piece
	}
	return pieces, nil
}

func (r *reader) listedDrawing(path string) ([]model.Piece, error) {
	if pieces, done := r.listed[absolute(path)]; done {
		return pieces, nil
	}
	data, err := loadFile(path)
	if err != nil {
		return nil, err
	}
	f := &inputFile{path: path, data: data}
	result, factor, err := r.assemble(f)
	if err != nil {
		return nil, err
	}
	groups, err := groupCopies(f, result.Found, factor, false)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(groups, func(g *copies) bool { return g.kind != contour.Stock }) {
		groups = slices.DeleteFunc(groups, func(g *copies) bool { return g.kind == contour.Stock })
	}
	var pieces []model.Piece
	for _, group := range groups {
		pieces = append(pieces, group.piece)
	}
	if len(pieces) == 0 {
		return nil, errors.New("it has no closed outline")
	}
	r.addNotes(f)
	r.listed[absolute(path)] = pieces
	return pieces, nil
}

// findDrawing looks for a file as a list may name it: with Windows's slashes,
// in another case, without its ending, or by a path on another computer.
func findDrawing(folder, name string) (string, error) {
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if strings.HasPrefix(filepath.ToSlash(path), "//") { // a list must not make us call on another computer
		path = filepath.Base(path)
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(folder, path)
	}
	isDrawing := func(file string) bool { return slices.Contains([]string{".dxf", ".svg", ".dwg"}, endingOf(file)) }
	if _, err := os.Stat(path); err == nil && isDrawing(path) {
		return path, nil
	}
	base := filepath.Base(path)
	for _, place := range []string{filepath.Dir(path), folder} {
		entries, _ := os.ReadDir(place) // a folder that cannot be read has no match
		for _, wanted := range []string{base, base + ".dxf", base + ".svg"} {
			for _, entry := range entries {
				if isDrawing(wanted) && strings.EqualFold(source.Tidy(entry.Name()), wanted) {
					return filepath.Join(place, entry.Name()), nil
				}
			}
		}
	}
	return "", fmt.Errorf("there is no DXF or SVG drawing %q beside the list", name)
}
