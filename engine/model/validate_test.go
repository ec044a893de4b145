package model

import (
	"errors"
	"math"
	"strings"
	"testing"

	"nestwright/engine/geom"
)

func ring(xy ...float64) (r geom.Ring) {
	for i := 0; i < len(xy); i += 2 {
		r = append(r, geom.Vertex{Point: geom.Point{X: xy[i], Y: xy[i+1]}})
	}
	return r
}

func square(x, y, side float64) geom.Ring {
	return geom.Rectangle(side, side).Placed(geom.Pose{X: x, Y: y})
}

func bulged(r geom.Ring, bulge float64) geom.Ring {
	r[0].Bulge = bulge
	return r
}

func squaresJob() *Job {
	return &Job{
		Sheets: []Sheet{{ID: "s", Shape: geom.Shape{Outline: geom.Rectangle(20, 10)}}},
		Pieces: []Piece{
			{ID: "large", Quantity: 2, Shape: geom.Shape{Outline: square(0, 0, 10)}},
			{ID: "small", Quantity: 1, Shape: geom.Shape{Outline: square(0, 0, 5)}},
		},
	}
}

func TestValidateShapes(t *testing.T) {
	holed := func(holes ...geom.Ring) []geom.Ring { return append([]geom.Ring{square(0, 0, 10)}, holes...) }
	for name, c := range map[string]struct {
		rings []geom.Ring
		want  string
	}{
		"repeated and collinear": {[]geom.Ring{ring(0, 0, 0, 0, 5, 0, 9, 0, 9, 9, 0, 0)}, ""},
		"touching itself":        {[]geom.Ring{ring(0, 0, 8, 0, 8, 8, 4, 0, 0, 8)}, ""},
		"keyhole":                {[]geom.Ring{ring(0, 0, 9, 0, 9, 9, 0, 9, 0, 0, 3, 3, 3, 6, 6, 6, 3, 3)}, ""},
		"half disc":              {[]geom.Ring{bulged(ring(0, 0, 4, 0), 1)}, ""},
		"arc with cusps":         {[]geom.Ring{bulged(square(0, 0, 10), -1)}, ""},
		"touching holes":         {holed(square(0, 2, 3), square(3, 2, 3), geom.Circle(geom.Point{X: 8, Y: 8}, 2)), ""},
		"bow tie":                {[]geom.Ring{ring(0, 0, 4, 4, 4, 0, 0, 4)}, "crosses itself"},
		"crossing at a vertex":   {[]geom.Ring{ring(0, 0, 2, 2, 9, 9, 9, 0, 2, 2, 0, 4)}, "crosses itself"},
		"twice round":            {[]geom.Ring{append(square(0, 0, 4), square(0, 0, 4)...)}, "crosses itself"},
		"arc through its sides":  {[]geom.Ring{bulged(square(0, 0, 10), -1.2)}, "crosses itself"},
		"line":                   {[]geom.Ring{ring(0, 0, 1, 1, 2, 2)}, "encloses no area"},
		"point":                  {[]geom.Ring{ring(1, 1)}, "encloses no area"},
		"nothing":                {[]geom.Ring{nil}, "is missing"},
		"not a number":           {[]geom.Ring{ring(0, 0, 1, math.NaN(), 2, 0)}, "not finite"},
		"too many vertices":      {[]geom.Ring{make(geom.Ring, MaxShapeVertices+1)}, "the limit is 50000"},
		"hole outside":           {holed(square(20, 2, 3)), "a hole lies outside"},
		"hole across the edge":   {holed(square(8, 2, 3)), "a hole lies outside"},
		"hole in a hole":         {holed(square(1, 1, 8), square(3, 3, 1)), "over another hole"},
		"hole twice":             {holed(square(1, 1, 3), square(1, 1, 3)), "over another hole"},
		"all hole":               {holed(square(0, 0, 10)), "no material"},
	} {
		for _, pose := range []geom.Pose{{}, {X: 3e6, Y: -7e6, Rotation: 31, Mirror: true}} {
			if name == "line" && pose != (geom.Pose{}) {
				continue // rounding gives it an area
			}
			job := squaresJob()
			job.Pieces[1].Shape = geom.Shape{Outline: c.rings[0], Holes: c.rings[1:]}.Placed(pose)
			if err := job.Validate(); (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s at %v: got %v, want %q", name, pose, err, c.want)
			}
		}
	}
}

func TestValidateSaysWhere(t *testing.T) {
	for want, spoil := range map[string]func(*Job){
		`piece "large", id: is used twice`:      func(j *Job) { j.Pieces[1].ID = "large" },
		`piece number 2, id: is missing`:        func(j *Job) { j.Pieces[1].ID = "" },
		`piece "small", quantity: cannot be`:    func(j *Job) { j.Pieces[1].Quantity = -1 },
		`piece "small", quantity: has 1000001`:  func(j *Job) { j.Pieces[1].Quantity = MaxCopies + 1 },
		`job, pieces: has 1000002 copies`:       func(j *Job) { j.Pieces[1].Quantity = MaxCopies },
		`piece "small", rotations: has a`:       func(j *Job) { j.Pieces[1].Rotations = []float64{math.Inf(1)} },
		`sheet "s", cost: cannot be negative`:   func(j *Job) { j.Sheets[0].Cost = new(-1.0) },
		`sheet "s", quantity: cannot be`:        func(j *Job) { j.Sheets[0].Quantity = new(-1) },
		`rules, margin: has a number`:           func(j *Job) { j.Rules.Margin = math.NaN() },
		`rules, guillotine.stages: must be`:     func(j *Job) { j.Rules.Guillotine = &Guillotine{Stages: 1} },
		`rules, guillotine.first_cut: must be`:  func(j *Job) { j.Rules.Guillotine = &Guillotine{FirstCut: "up"} },
		`plan, sheets[0].placements[0]: has a `: func(j *Job) { j.Plan = planOf([]Placement{placed("large", math.NaN())}) },
	} {
		job := squaresJob()
		spoil(job)
		if flaw, ok := errors.AsType[*InvalidError](job.Validate()); !ok || !strings.HasPrefix(flaw.Error(), want) {
			t.Errorf("got %v, want %s", flaw, want)
		}
	}
}

func TestAJobWithoutStockIsValidButNotNestable(t *testing.T) {
	job := squaresJob()
	job.Sheets = nil
	if job.Validate() != nil || !errors.Is(job.Nestable(), ErrNoStock) || !errors.Is(new(Job).Nestable(), ErrNoPieces) {
		t.Error(job.Validate(), job.Nestable())
	}
}
