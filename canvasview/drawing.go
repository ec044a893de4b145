package canvasview

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2"

	"nestwright/canvasview/internal/pane"
	"nestwright/engine/geom"
	"nestwright/engine/model"
	"nestwright/internal/edit"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
)

// Picture is a job's pieces where they were drawn, and what was drawn round them.
type Picture struct {
	// Job must not change while it is shown. If it has a plan, panels on no
	// sheet are hollow and those on a cut sheet are faded.
	Job *model.Job
	// Loose are shown with the job's panels.
	Loose []Loose
	// Others are outlines that are no pieces, such as frames and openings.
	Others []geom.Shape
	// Gaps are breaks in outlines, and Joins those that were mended.
	Gaps, Joins []geom.Point
	// Sizes writes the lengths of the edges and of the whole.
	Sizes bool
}

// Loose is a labelled shape that is in no job yet.
type Loose struct {
	Label  string
	Shape  geom.Shape
	Hollow bool
}

// Drawing shows a Picture, such as a facade's elevation.
type Drawing struct {
	pane    *pane.Pane
	picture Picture
	scene   *scene.Scene
	panels  []scene.Panel
	bounds  geom.Box
	chosen  []scene.Panel
	chose   func(piece string, at edit.Ref)

	view   scene.View
	size   geom.Point
	fitted bool
}

// NewDrawing returns an empty drawing. chose is told of a click on a panel; its
// Ref has the Sheet edit.Tray if the panel is on no sheet.
func NewDrawing(chose func(piece string, at edit.Ref)) *Drawing {
	d := &Drawing{chose: chose, fitted: true, view: scene.View{Scale: 1}}
	d.pane = pane.New(pane.Client{Still: d.paintStill, Overlay: d.paintOverlay, Press: d.press, Pan: d.pan, Wheel: d.wheel,
		Resized: func(size geom.Point) {
			if d.size = size; d.fitted {
				d.Fit()
			}
		}})
	d.Show(Picture{Job: &model.Job{}})
	return d
}

// Object returns the widget to put in a window.
func (d *Drawing) Object() fyne.CanvasObject { return d.pane }

// Show replaces the picture, and fits it in view if its extent is new.
func (d *Drawing) Show(picture Picture) {
	d.picture, d.scene, d.chosen = picture, sceneOf(picture.Job, d.scene), nil
	d.panels = append(loosePanels(picture.Loose), d.scene.Elevation(picture.Job.Plan)...)
	bounds := geom.EmptyBox()
	for _, panel := range d.panels {
		bounds = bounds.Union(panel.Bounds)
	}
	for _, shape := range picture.Others {
		bounds = bounds.Union(shape.Bounds())
	}
	for _, gap := range picture.Gaps {
		bounds = bounds.With(gap)
	}
	if bounds != d.bounds {
		d.bounds = bounds
		d.Fit()
	}
	d.pane.Repaint()
}

func loosePanels(shapes []Loose) []scene.Panel {
	panels := make([]scene.Panel, len(shapes))
	for i, loose := range shapes {
		alone := scene.New(&model.Job{Pieces: []model.Piece{{ID: loose.Label, Shape: loose.Shape}}})
		panels[i].Piece, _ = alone.Piece(model.Placement{Piece: loose.Label})
		panels[i].Sheet, panels[i].Colour = edit.Tray, i
	}
	return panels
}

// Choose points out the panels cut at some placements, or with none, those of a piece.
func (d *Drawing) Choose(refs []edit.Ref, piece string) {
	wanted := make(map[edit.Ref]bool, len(refs))
	for _, ref := range refs {
		wanted[ref] = true
	}
	d.chosen = nil
	for _, panel := range d.panels {
		if wanted[edit.Ref{Sheet: panel.Sheet, Index: panel.Index}] || len(refs) == 0 && panel.Source.ID == piece {
			d.chosen = append(d.chosen, panel)
		}
	}
	if len(d.chosen) > 0 && !d.fitted {
		if at := d.view.Pixel(d.chosen[0].Label.At); !pane.Holds(geom.Box{Max: d.size}, at) {
			d.pan(d.size.Scale(0.5).Sub(at))
		}
	}
	d.pane.Touch()
}

// Fit shows the whole picture.
func (d *Drawing) Fit() {
	border := 12.0
	if d.picture.Sizes {
		border = 32
	}
	d.fitted, d.view = true, fitView(d.bounds, geom.Box{Max: d.size}.Grow(-border))
	d.pane.Repaint()
}

// Locate returns where in the widget a place of the picture is shown.
func (d *Drawing) Locate(at geom.Point) fyne.Position {
	place := d.view.Pixel(at)
	return fyne.NewPos(float32(place.X), float32(place.Y))
}

// fitView returns the view that shows a box in the middle of some room.
func fitView(box, room geom.Box) scene.View {
	if !(box.Length() >= 0) {
		box = geom.Box{}
	}
	if box.Length()+box.Width() == 0 {
		box = box.Grow(1)
	}
	left, top := int(room.Min.X), int(room.Min.Y)
	return scene.FitView(box, image.Rect(left, top, max(left+1, int(room.Max.X)), max(top+1, int(room.Max.Y))))
}

func (d *Drawing) pan(by geom.Point) {
	d.fitted, d.view.TopLeft = false, d.view.Point(by.Scale(-1))
	d.pane.Repaint()
}

// wheel zooms at the pointer. Zooming out ends at the whole picture.
func (d *Drawing) wheel(at, notches geom.Point, _ fyne.KeyModifier) {
	const closest = 5000
	place, scale := d.view.Point(at), d.view.Scale*math.Pow(zoomPerNotch, notches.Y)
	if d.Fit(); scale > d.view.Scale {
		d.view = scene.View{Scale: min(scale, closest*d.view.Scale), TopLeft: place}
		d.pan(at)
	}
}

func (d *Drawing) press(at geom.Point, _ bool) pane.Gesture {
	gesture := d.pane.Panning(at)
	gesture.Click = func() {
		for i := len(d.panels) - 1; i >= 0; i-- {
			if panel := d.panels[i]; panel.Contains(d.view.Point(at)) {
				d.chose(panel.Source.ID, edit.Ref{Sheet: panel.Sheet, Index: panel.Index})
				return
			}
		}
	}
	return gesture
}

func (d *Drawing) paintStill(pad *pane.Pad) {
	pad.Clear(pad.Background)
	pad.Through(d.view)
	dashed := scene.Pen{Colour: pad.Muted, Width: 1, Dashed: true}
	for _, shape := range d.picture.Others {
		pad.Shape(shape, noFill, dashed)
	}
	var standing, cut, hollow scene.Sheet
	plan := d.picture.Job.Plan
	for i, panel := range d.panels {
		switch {
		case !pad.Shows(panel.Bounds):
		case i < len(d.picture.Loose) && d.picture.Loose[i].Hollow || plan != nil && panel.Sheet == edit.Tray:
			hollow.Pieces = append(hollow.Pieces, panel.Piece)
		case plan != nil && plan.Sheets[panel.Sheet].Done:
			cut.Pieces = append(cut.Pieces, panel.Piece)
		default:
			standing.Pieces = append(standing.Pieces, panel.Piece)
		}
	}
	look := scene.Look{Palette: &pad.Palette}
	if d.picture.Sizes {
		look.Dimension = func(length float64) string { return i18n.Length(length, d.picture.Job.Units) }
		d.paintExtent(pad)
	}
	standing.Draw(&pad.Painter, look)
	look.Fill = func(piece *scene.Piece) color.NRGBA { return pane.Faded(pad.Fill(piece.Colour), 0.5) }
	cut.Draw(&pad.Painter, look)
	outlined := pad.Palette
	outlined.Outline, outlined.Label, outlined.Mark = pad.Muted, pad.Muted, pad.Muted
	hollow.Draw(&pad.Painter, scene.Look{Palette: &outlined, Fill: func(*scene.Piece) color.NRGBA { return noFill }})
	for _, join := range d.picture.Joins {
		pad.Disc(d.view.Pixel(join), 5, noFill, scene.Pen{Colour: pad.Accent, Width: 2})
	}
	for _, gap := range d.picture.Gaps {
		pad.Alarm(d.view.Pixel(gap))
	}
}

// paintExtent dimensions the whole picture, under it and to its left.
func (d *Drawing) paintExtent(pad *pane.Pad) {
	if !(d.bounds.Length() > 0) {
		return
	}
	units, pen := d.picture.Job.Units, scene.Pen{Colour: pad.Muted, Width: 1}
	dimension := func(from, to, away geom.Point, length, angle float64) {
		from, to = d.view.Pixel(from).Add(away), d.view.Pixel(to).Add(away)
		pad.Segment(from, to, pen)
		for _, end := range []geom.Point{from, to} {
			pad.Segment(end.Sub(away.Scale(0.4)), end.Add(away.Scale(0.4)), pen)
		}
		pad.Write(scene.Text{Text: i18n.Length(length, units) + " " + string(units), At: from.Add(to).Scale(0.5).Add(away),
			Align: scene.Centre, Size: 12, Angle: angle, Bold: true, Colour: pad.Palette.Text})
	}
	low, high := d.bounds.Min, d.bounds.Max
	dimension(low, geom.Point{X: high.X, Y: low.Y}, geom.Point{Y: 10}, d.bounds.Length(), 0)
	dimension(low, geom.Point{X: low.X, Y: high.Y}, geom.Point{X: -10}, d.bounds.Width(), 90)
}

func (d *Drawing) paintOverlay(pad *pane.Pad) {
	const small = 14 // dots, below which a chosen panel needs a ring to be found
	pad.Through(d.view)
	for _, panel := range d.chosen {
		paintChosen(pad, panel.Shape)
		if len(d.chosen) == 1 && min(panel.Bounds.Length(), panel.Bounds.Width())*d.view.Scale < small {
			pad.Disc(d.view.Pixel(panel.Label.At), 1.4*small, noFill, scene.Pen{Colour: pad.Selection, Width: 2})
		}
	}
}

// Thumbnail returns a function that paints a shape at any size, in one of the
// pieces' colours, or for a negative number as a sheet.
func Thumbnail(shape geom.Shape, colour int) func(width, height int) image.Image {
	return func(width, height int) image.Image {
		picture, colours := image.NewRGBA(image.Rect(0, 0, width, height)), pane.Theme()
		painter, fill, edge := scene.NewPainter(picture), colours.Sheet, colours.SheetEdge
		if colour >= 0 {
			fill, edge = colours.Fill(colour), colours.Outline
		}
		painter.View = fitView(shape.Bounds(), pane.Box(0, 0, float64(width), float64(height)).Grow(-2))
		painter.Shape(shape, fill, scene.Pen{Colour: edge, Width: 0.8})
		return picture
	}
}
