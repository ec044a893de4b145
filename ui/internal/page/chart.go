package page

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"nestwright/engine/geom"
	"nestwright/internal/i18n"
	"nestwright/internal/scene"
	"nestwright/ui/internal/kit"
	"nestwright/ui/internal/session"
)

const chartHeight = 44

// chart plots a run's progress against its time: K, or with mixed stock the cost.
func (b *builder) chart() fyne.CanvasObject {
	s := b.s
	mixed := func() bool { return len(s.Job().Sheets) > 1 }
	value := func(sample session.Sample) float64 {
		if mixed() {
			return sample.Cost
		}
		return sample.K
	}
	span := func() float64 {
		if s.Live != nil {
			return max(s.Elapsed, s.Settings.Time).Seconds()
		}
		return max(s.Elapsed.Seconds(), 1e-3)
	}
	plot := canvas.NewRaster(func(width, height int) image.Image {
		var points []geom.Point
		for _, sample := range s.Trace {
			points = append(points, geom.Point{X: sample.At.Seconds() / span(), Y: value(sample)})
		}
		return staircase(points, s.Elapsed.Seconds()/span(), width, height)
	})
	name, clock := kit.Caption("").Clipped(1), kit.Caption("")
	b.on(session.ProgressChanged|session.ClockChanged, func() {
		switch n := len(s.Trace); {
		case n == 0 || value(s.Trace[0]) == value(s.Trace[n-1]):
			name.Set(i18n.T("Progress"))
		case mixed():
			name.Set(i18n.T("Cost from %s to %s", costOf(s.Job(), s.Trace[0].Cost), costOf(s.Job(), s.Trace[n-1].Cost)))
		default:
			name.Set(i18n.T("K from %s to %s", i18n.Fixed(s.Trace[0].K, 2), i18n.Fixed(s.Trace[n-1].K, 2)))
		}
		switch {
		case s.Live != nil:
			clock.Set(i18n.T("%s of %s s", i18n.Number(s.Elapsed.Seconds(), 0), i18n.Number(s.Settings.Time.Seconds(), 1)))
		case len(s.Trace) > 0:
			clock.Set(session.Seconds(s.Elapsed) + " s")
		default:
			clock.Set("")
		}
		plot.Refresh()
	})
	back := kit.NewFill(theme.ColorNameHeaderBackground, 6)
	return container.NewStack(back, kit.Inset(8, 5, kit.Column(2, kit.Across(0, name, clock), kit.Fixed(0, chartHeight, plot))))
}

// staircase draws values that hold until the next, over times from 0 to 1.
func staircase(points []geom.Point, now float64, width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	named := func(name fyne.ThemeColorName) color.NRGBA {
		return color.NRGBAModel.Convert(theme.Color(name)).(color.NRGBA)
	}
	painter := scene.NewPainter(picture)
	w, h := float64(width), float64(height)
	painter.View.TopLeft.Y, painter.Density = h, h/chartHeight
	painter.Clear(named(theme.ColorNameHeaderBackground))
	painter.Line(scene.Segment(geom.Point{Y: 0.5}, geom.Point{X: w, Y: 0.5}), false, scene.Pen{Colour: named(theme.ColorNameInputBorder), Width: 1})
	if len(points) == 0 {
		return picture
	}
	values := geom.Polygon(points).Bounds()
	var steps geom.Polygon
	for i, point := range points {
		share, until := 0.5, max(now, point.X)
		if values.Width() > 0 {
			share = (point.Y - values.Min.Y) / values.Width()
		}
		if i+1 < len(points) {
			until = points[i+1].X
		}
		y := h * (0.2 + 0.72*share)
		steps = append(steps, geom.Point{X: point.X * w, Y: y}, geom.Point{X: until * w, Y: y})
	}
	ink := named(theme.ColorNamePrimary)
	under := append(steps[:len(steps):len(steps)], geom.Point{X: steps[len(steps)-1].X}, geom.Point{X: steps[0].X})
	painter.Shape(geom.Shape{Outline: under.Ring()}, named(theme.ColorNameSelection), scene.Pen{})
	painter.Line(steps.Ring(), false, scene.Pen{Colour: ink, Width: 1.6})
	head := steps[len(steps)-1]
	head.X = min(head.X, w-3*painter.Density)
	painter.Shape(geom.Shape{Outline: geom.Circle(head, 2.5*painter.Density)}, ink, scene.Pen{})
	return picture
}
