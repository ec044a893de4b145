package dialogs

import (
	"math"
	"strings"

	"nestwright/canvasview"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/i18n"
	nestio "nestwright/io"
	"nestwright/ui/internal/session"
)

// summarise counts what was found and gives the sizes that show a wrong unit.
func summarise(job *model.Job) string {
	var parts []string
	copies, smallest, largest := 0, geom.Box{}, geom.Box{}
	for i, piece := range job.Pieces {
		box := piece.Shape.Bounds()
		if area := box.Length() * box.Width(); i == 0 || area < smallest.Length()*smallest.Width() {
			smallest = box
		}
		if box.Length()*box.Width() > largest.Length()*largest.Width() {
			largest = box
		}
		copies += piece.Quantity
	}
	if size := func(box geom.Box) string { return i18n.Size(box.Length(), box.Width(), job.Units) }; copies > 0 {
		sizes := size(smallest)
		if sizes != size(largest) {
			sizes = i18n.T("from %s to %s", sizes, size(largest))
		}
		parts = append(parts, session.CountPieces(copies), sizes)
	}
	if len(job.Sheets) > 0 {
		parts = append(parts, i18n.N(len(job.Sheets), "%d kind of stock", "%d kinds of stock"))
	}
	return strings.Join(parts, "  ·  ")
}

// picture shows drawings as they were drawn, and under them what came from lists.
func picture(found *nestio.Import) canvasview.Picture {
	shown := canvasview.Picture{Job: &model.Job{Units: found.Job.Units}, Sizes: true}
	drawn, extent := map[string]bool{}, geom.EmptyBox()
	for _, outline := range found.Outlines {
		if extent = extent.Union(outline.Shape.Bounds()); outline.ID == "" {
			shown.Others = append(shown.Others, outline.Shape)
		} else {
			drawn[outline.ID] = true
			shown.Loose = append(shown.Loose, canvasview.Loose{Label: outline.ID, Shape: outline.Shape, Hollow: outline.LeftOut})
		}
	}
	var listed []canvasview.Loose
	for _, piece := range found.Job.Pieces {
		if !drawn[piece.ID] {
			listed = append(listed, canvasview.Loose{Label: piece.ID, Shape: piece.Shape})
		}
	}
	for _, stock := range found.Job.Sheets {
		if !drawn[stock.ID] {
			listed = append(listed, canvasview.Loose{Label: stock.ID, Shape: stock.Shape})
		}
	}
	if len(found.Outlines) == 0 {
		extent = geom.Box{}
	}
	shown.Loose = append(shown.Loose, shelve(listed, extent.Min)...)
	for _, gap := range found.Gaps {
		if middle := gap.From.Add(gap.To).Scale(0.5); gap.Closed {
			shown.Joins = append(shown.Joins, middle)
		} else {
			shown.Gaps = append(shown.Gaps, middle)
		}
	}
	return shown
}

// shelve lays shapes out in rows, downward from a corner.
func shelve(shapes []canvasview.Loose, corner geom.Point) []canvasview.Loose {
	area := 0.0
	for _, loose := range shapes {
		box := loose.Shape.Bounds()
		area += box.Length() * box.Width()
	}
	across := 2 * math.Sqrt(area)
	gap := math.Sqrt(area/float64(max(1, len(shapes)))) / 8
	at, tallest := geom.Point{X: corner.X, Y: corner.Y - 2*gap}, 0.0
	for i, loose := range shapes {
		box := loose.Shape.Bounds()
		if at.X > corner.X && at.X+box.Length() > corner.X+across {
			at, tallest = geom.Point{X: corner.X, Y: at.Y - tallest - gap}, 0
		}
		shapes[i].Shape = loose.Shape.Placed(geom.Pose{X: at.X - box.Min.X, Y: at.Y - box.Max.Y})
		at.X, tallest = at.X+box.Length()+gap, max(tallest, box.Width())
	}
	return shapes
}
