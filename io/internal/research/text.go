// Package research reads the formats in which papers publish their instances.
// None of them has a unit.
package research

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/io/internal/source"
)

// IsTerashima reports whether text begins with a count, a sheet's size and a
// polygon, all as plain numbers.
func IsTerashima(text string) bool {
	lines := strings.SplitN(strings.TrimSpace(source.PlainLines(text[:min(len(text), 1024)])), "\n", 2)
	_, err := strconv.Atoi(strings.TrimSpace(lines[0]))
	return err == nil && len(lines) == 2 && strings.Trim(lines[1], "0123456789.-+eE \t\n\x1a") == ""
}

// Terashima reads the piece count, the sheet's size, then each piece's vertex
// count and coordinates. The sets are meant for quarter turns.
func Terashima(text string) (*model.Job, error) {
	var numbers []float64
	var lines []int
	for i, line := range strings.Split(source.PlainLines(strings.TrimRight(text, "\x1a")), "\n") {
		for field := range strings.FieldsSeq(line) {
			x, err := coordinate(field)
			if err != nil {
				return nil, source.Origin{Line: i + 1}.Errorf("%w", err)
			}
			if numbers, lines = append(numbers, x), append(lines, i+1); len(numbers) > 3*source.MaxVertices {
				return nil, source.TooMany("vertices", source.MaxVertices)
			}
		}
	}
	if len(numbers) < 3 {
		return nil, fmt.Errorf("the piece count and the sheet's size are missing")
	}
	job := &model.Job{Sheets: []model.Sheet{{ID: "sheet", Shape: geom.Shape{Outline: geom.Rectangle(numbers[1], numbers[2])}}}}
	for at := 3; at < len(numbers); {
		n := numbers[at]
		if n < 3 || n != math.Trunc(n) || 2*n > float64(len(numbers)-at-1) {
			return nil, source.Origin{Line: lines[at]}.Errorf("a piece needs a count of 3 or more and that many x y pairs; the count here is %v", n)
		}
		var outline geom.Polygon
		for at++; len(outline) < int(n); at += 2 {
			outline = append(outline, geom.Point{X: numbers[at], Y: numbers[at+1]})
		}
		job.Pieces = append(job.Pieces, model.Piece{
			ID: "p" + strconv.Itoa(len(job.Pieces)+1), Shape: geom.Shape{Outline: source.Ring(outline)},
			Quantity: 1, Rotations: []float64{0, 90, 180, 270},
		})
	}
	if float64(len(job.Pieces)) != numbers[0] {
		return nil, source.Origin{Line: lines[0]}.Errorf("the file promises %v pieces and holds %d", numbers[0], len(job.Pieces))
	}
	return job, nil
}

func coordinate(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(math.Abs(x) <= source.MaxCoordinate) {
		return 0, fmt.Errorf("%q is not a number within ±%g", source.Excerpt(text), source.MaxCoordinate)
	}
	return x, nil
}
