// Package facade designs cladding: walls with gables and windows, divided into
// labelled panels. It feeds the built-in example and the tests.
package facade

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Sizes in millimetres.
const (
	// joint is the gap between two panels.
	joint = 8
	// Course is the height from one row of panels to the next. A panel is then
	// exactly as wide as a plate within its margins.
	Course = 740 + joint

	shortestPanel, longestPanel = 700, 2900
	// narrowestLeg keeps joints from leaving slivers beside a window.
	narrowestLeg = 250
)

// Wall is one face of a building, standing on y = 0.
type Wall struct {
	// Name begins each panel's label.
	Name string
	// Left is where the wall begins in the elevation.
	Left, Length float64
	// Courses counts the rows up to the eaves, and GableCourses those above.
	Courses, GableCourses int
	// Ridge is where the gable peaks, as a share of Length.
	Ridge float64
	// Openings are windows and doors, measured from the wall's own corner.
	Openings []geom.Box
}

// Job returns a job without pieces for Krion plates of 3666 × 750 mm.
func Job(name string) *model.Job {
	return &model.Job{
		Name: name, Units: model.Millimetres,
		Sheets: []model.Sheet{{ID: "Krion", Shape: geom.Shape{Outline: geom.Rectangle(3666, 750)}}},
		Rules:  model.Rules{Spacing: 6, Margin: 5},
	}
}

// Opening returns a window whose sill and head are given in courses.
func Opening(left, length, sill, head float64) geom.Box {
	return geom.Box{Min: geom.Point{X: left, Y: sill*Course - joint}, Max: geom.Point{X: left + length, Y: head * Course}}
}

// Panels divides the wall along its courses and at random, mostly slanted joints.
func (w Wall) Panels(random *rand.Rand) (pieces []model.Piece) {
	for course := range w.Courses + w.GableCourses {
		bottom, top := float64(course*Course), float64((course+1)*Course-joint)
		seams, number := w.seams(random, bottom, top), 0
		for i := 1; i < len(seams); i++ {
			band := geom.Polygon{
				{X: seams[i-1].foot + joint/2, Y: bottom}, {X: seams[i].foot - joint/2, Y: bottom},
				{X: seams[i].head - joint/2, Y: top}, {X: seams[i-1].head + joint/2, Y: top},
			}
			for _, shape := range without(clipped(band, w.outline()), w.Openings) {
				number++
				corner := shape.Bounds().Min
				pieces = append(pieces, model.Piece{
					ID: fmt.Sprintf("%s%d-%02d", w.Name, course+1, number), Quantity: 1,
					Shape:     rounded(shape.Placed(geom.Pose{X: -corner.X, Y: -corner.Y})),
					Elevation: []geom.Pose{{X: round(w.Left + corner.X), Y: round(corner.Y)}},
				})
			}
		}
	}
	return pieces
}

func (w Wall) eaves() float64 { return float64(w.Courses*Course - joint) }

func (w Wall) rise() float64 { return float64(w.GableCourses * Course) }

func (w Wall) outline() geom.Polygon {
	return geom.Polygon{{}, {X: w.Length}, {X: w.Length, Y: w.eaves()},
		{X: w.Ridge * w.Length, Y: w.eaves() + w.rise()}, {Y: w.eaves()}}
}

// span is the wall's extent at a height.
func (w Wall) span(y float64) (left, right float64) {
	if y <= w.eaves() {
		return 0, w.Length
	}
	climbed := (y - w.eaves()) / w.rise()
	return climbed * w.Ridge * w.Length, w.Length - climbed*(1-w.Ridge)*w.Length
}

// seam is a joint across one course: its x at the bottom and at the top.
type seam struct{ foot, head float64 }

// seams returns a course's joints, with one beyond each end of the wall.
func (w Wall) seams(random *rand.Rand, bottom, top float64) []seam {
	leans := []float64{0, 0, -270, 270, -430, 430, -130, 130}
	x, end := w.span(bottom)
	seams := []seam{{-joint, -joint}}
	for end-x > longestPanel {
		var next seam
		for range 100 {
			room := min(longestPanel, end-x-shortestPanel) - shortestPanel
			at, lean := 10*math.Round((x+shortestPanel+random.Float64()*room)/10), leans[random.IntN(len(leans))]
			next = seam{at - lean/2, at + lean/2}
			if !w.leavesSliver(next, bottom, top) {
				break
			}
		}
		seams, x = append(seams, next), (next.foot+next.head)/2
	}
	return append(seams, seam{w.Length + joint, w.Length + joint})
}

func (w Wall) leavesSliver(s seam, bottom, top float64) bool {
	from, to := min(s.foot, s.head)-narrowestLeg, max(s.foot, s.head)+narrowestLeg
	left, right := w.span(bottom + (top-bottom)/4)
	return from < left || to > right || slices.ContainsFunc(w.Openings, func(o geom.Box) bool {
		atJamb := from < o.Min.X && o.Min.X < to || from < o.Max.X && o.Max.X < to
		return atJamb && o.Min.Y < top && o.Max.Y > bottom
	})
}
