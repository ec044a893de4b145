package edit

import (
	"errors"
	"math"

	"nestwright/engine/geom"
	"nestwright/internal/i18n"
)

// Template makes a simple shape from a few sizes.
type Template struct {
	Name  string
	Sizes []Size
	// Make takes a positive number for each size.
	Make func(sizes []float64) (geom.Shape, error)
}

// Size is one length that a template asks for.
type Size struct {
	Name string
	// Usual is a value to start from, in millimetres.
	Usual float64
}

// Templates lists the simple shapes, named in the user's language.
func Templates() []Template {
	length, width := Size{i18n.T("Length"), 1200}, Size{i18n.T("Width"), 600}
	diameter := Size{i18n.T("Diameter"), 600}
	return []Template{
		{i18n.T("Rectangle"), []Size{length, width}, rectangle},
		{i18n.T("Rounded rectangle"), []Size{length, width, {i18n.T("Corner radius"), 100}}, rounded},
		{i18n.T("Right triangle"), []Size{length, width}, triangle},
		{i18n.T("Trapezoid"), []Size{length, width, {i18n.T("Top length"), 800}}, trapezoid},
		{i18n.T("L shape"), []Size{length, width, {i18n.T("Notch length"), 500}, {i18n.T("Notch width"), 300}}, notched},
		{i18n.T("Frame"), []Size{length, width, {i18n.T("Border"), 100}}, frame},
		{i18n.T("Circle"), []Size{diameter}, circle},
		{i18n.T("Ring"), []Size{diameter, {i18n.T("Hole diameter"), 300}}, ring},
	}
}

func corners(xy ...float64) geom.Shape {
	var shape geom.Shape
	for i := 0; i < len(xy); i += 2 {
		shape.Outline = append(shape.Outline, geom.Vertex{Point: geom.Point{X: xy[i], Y: xy[i+1]}})
	}
	return shape
}

func rectangle(s []float64) (geom.Shape, error) {
	return geom.Shape{Outline: geom.Rectangle(s[0], s[1])}, nil
}

func triangle(s []float64) (geom.Shape, error) { return corners(0, 0, s[0], 0, 0, s[1]), nil }

func trapezoid(s []float64) (geom.Shape, error) {
	return corners(0, 0, s[0], 0, s[2], s[1], 0, s[1]), nil
}

func rounded(s []float64) (geom.Shape, error) {
	l, w, r := s[0], s[1], s[2]
	if 2*r >= min(l, w) {
		return geom.Shape{}, errors.New(i18n.T("The radius must be less than half the shorter side."))
	}
	shape := corners(l-r, 0, l, r, l, w-r, l-r, w, r, w, 0, w-r, 0, r, r, 0)
	for i := 0; i < len(shape.Outline); i += 2 {
		shape.Outline[i].Bulge = math.Tan(math.Pi / 8)
	}
	return shape, nil
}

func notched(s []float64) (geom.Shape, error) {
	l, w, x, y := s[0], s[1], s[0]-s[2], s[1]-s[3]
	if x <= 0 || y <= 0 {
		return geom.Shape{}, errors.New(i18n.T("The notch must be smaller than the piece."))
	}
	return corners(0, 0, l, 0, l, y, x, y, x, w, 0, w), nil
}

func frame(s []float64) (geom.Shape, error) {
	l, w, border := s[0], s[1], s[2]
	if 2*border >= min(l, w) {
		return geom.Shape{}, errors.New(i18n.T("The border must be less than half the shorter side."))
	}
	hole := geom.Rectangle(l-2*border, w-2*border).Placed(geom.Pose{X: border, Y: border})
	return geom.Shape{Outline: geom.Rectangle(l, w), Holes: []geom.Ring{hole}}, nil
}

func circle(s []float64) (geom.Shape, error) {
	r := s[0] / 2
	return geom.Shape{Outline: geom.Circle(geom.Point{X: r, Y: r}, r)}, nil
}

func ring(s []float64) (geom.Shape, error) {
	if s[1] >= s[0] {
		return geom.Shape{}, errors.New(i18n.T("The hole must be smaller than the piece."))
	}
	centre := geom.Point{X: s[0] / 2, Y: s[0] / 2}
	return geom.Shape{Outline: geom.Circle(centre, s[0]/2), Holes: []geom.Ring{geom.Circle(centre, s[1]/2)}}, nil
}

// Resized returns a rectangle of a new size that keeps the old shape's lower left corner.
func Resized(shape geom.Shape, length, width float64) geom.Shape {
	corner := shape.Bounds().Min
	return geom.Shape{Outline: geom.Rectangle(length, width).Placed(geom.Pose{X: corner.X, Y: corner.Y}), Holes: shape.Holes}
}
