package jostle

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nestwright/engine/geom"
	"nestwright/engine/internal/nfp"
	"nestwright/engine/internal/outline"
	"nestwright/engine/internal/placing"
	pt "nestwright/engine/internal/placing/placingtest"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func searcherFor(job *model.Job, options ...search.Option) *searcher {
	run := pt.Run(job, math.MaxInt, options...)
	return newSearcher(run, placing.Prepare(run), &board{workers: 1}, 0)
}

// inOrder packs the job's pieces as listed, on the stock with these indexes.
func (s *searcher) inOrder(row ...int) genes {
	g := genes{pieces: s.Copies()}
	for _, index := range row {
		g.row = append(g.row, s.Stock[index])
	}
	return g
}

func TestJoinedHullAgreesWithOneFromScratch(t *testing.T) {
	point := rapid.Custom(func(t *rapid.T) geom.Point {
		return geom.Point{X: float64(rapid.IntRange(0, 6).Draw(t, "x")), Y: float64(rapid.IntRange(0, 6).Draw(t, "y"))}
	})
	rapid.Check(t, func(t *rapid.T) {
		layout, piece := rapid.SliceOfN(point, 1, 8).Draw(t, "layout"), geom.Polygon(rapid.SliceOfN(point, 3, 8).Draw(t, "piece"))
		at := point.Draw(t, "at")
		j := joiner{layout: appendSorted(nil, layout), piece: appendSorted(nil, piece)}
		want := outline.Hull(slices.Concat(layout, piece.Placed(geom.Pose{X: at.X, Y: at.Y}))).Area()
		if got := j.join(at).area(); got != want {
			t.Fatalf("got %g, want %g", got, want)
		}
	})
}

func TestRasterLosesNoPositionAndAddsNone(t *testing.T) {
	looks := 0
	for _, job := range pt.RandomJobs(40, placing.Keeps()) {
		s := searcherFor(job)
		scout := &s.placer.scout
		for _, last := range s.build(s.randomGenes()).bins {
			for b := last.bin; b != nil; b = b.parent {
				kind := s.Kinds[s.random.IntN(len(s.Kinds))]
				form := kind.Forms[s.random.IntN(len(kind.Forms))]
				inner, ok := s.Inner(&b.Sheet, form)
				if !ok {
					continue
				}
				looks++
				var room nfp.Room
				if got, want := scout.look(b, form, gridOf(b.Stock).stencil(form), inner), s.Room(&room, &b.Sheet, form); got != want {
					t.Fatalf("%s: with the raster, room for %s is %v; without, %v", job.Name, kind.ID, got, want)
				}
				found := slices.Concat(scout.contacts, scout.walls)
				for _, p := range nfp.AppendCorners(nil, slices.Concat(room.Contacts, room.Walls), s.Tolerance) {
					if !slices.ContainsFunc(found, func(q geom.Point) bool { return p.Sub(q).Length() <= 1000*s.Tolerance }) {
						t.Fatalf("%s: the corner %v of %s is lost", job.Name, p, kind.ID)
					}
				}
				if i := slices.IndexFunc(found, func(p geom.Point) bool { return !room.Contains(p) }); i >= 0 {
					t.Fatalf("%s: %v is not free for %s", job.Name, found[i], kind.ID)
				}
			}
		}
	}
	if looks < 100 {
		t.Errorf("only %d rooms were compared", looks)
	}
}

func TestHolesOfTheMergedOutline(t *testing.T) {
	frame := searchtest.Rectangle(6, 6)
	frame.Holes = []geom.Ring{geom.Rectangle(4, 4).Placed(geom.Pose{X: 1, Y: 1})}
	s := searcherFor(pt.Job(searchtest.Rectangle(20, 20), pt.Piece("tile", searchtest.Rectangle(2, 2)), pt.Piece("frame", frame), pt.Piece("bar", searchtest.Rectangle(1, 4))))
	at := func(kind int, x, y float64) placing.Placed {
		return placing.Placed{Form: s.Kinds[kind].Forms[0], At: geom.Point{X: x, Y: y}}
	}
	for _, c := range []struct {
		name   string
		pieces []placing.Placed
		want   []float64
	}{
		{"tiles that meet at corners", []placing.Placed{at(0, 2, 0), at(0, 0, 2), at(0, 4, 2), at(0, 2, 4)}, []float64{4}},
		{"an open bay", []placing.Placed{at(0, 2, 0), at(0, 0, 2), at(0, 4, 2)}, nil},
		{"shared edges", []placing.Placed{at(0, 0, 0), at(0, 2, 0), at(0, 1, 2)}, nil},
		{"a pinwheel", []placing.Placed{at(0, 1, 0), at(0, 3, 1), at(0, 2, 3), at(0, 0, 2)}, []float64{1}},
		{"a cut-out", []placing.Placed{at(1, 0, 0)}, []float64{16}},
		{"a cut-out parted by a bar", []placing.Placed{at(1, 0, 0), at(2, 2, 1)}, []float64{8, 4}},
	} {
		var got []float64
		for _, h := range holesAmong(c.pieces, s.Near()) {
			got = append(got, h.area)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: holes of %v, want %v", c.name, got, c.want)
		}
	}
}

func TestTheLargestHoleComesBeforeEarlierSheets(t *testing.T) {
	frame := func(hole float64) geom.Shape {
		return geom.Shape{Outline: geom.Rectangle(9, 9), Holes: []geom.Ring{geom.Rectangle(hole, hole).Placed(geom.Pose{X: 1, Y: 1})}}
	}
	s := searcherFor(pt.Job(searchtest.Rectangle(10, 10), pt.Piece("A", searchtest.Rectangle(5, 5)), pt.Piece("B", frame(3)), pt.Piece("C", frame(4)),
		pt.Piece("d", searchtest.Rectangle(3, 3)), pt.Piece("e", searchtest.Rectangle(3, 3)), pt.Piece("f", searchtest.Rectangle(3, 3))))
	if got := pt.Contents(s.build(s.inOrder(0, 0, 0)).plan()); got != "Af|Be|Cd" {
		t.Errorf("got %s, want d in the large hole, e in the small one and f on the first sheet", got)
	}
}

func TestTuningMatesEdgesThatQuarterTurnsCannot(t *testing.T) {
	// The second wedge lies along the first one's slope only at an odd angle.
	first := pt.Polygon(0, 0, 8, 0, 0, 6)
	second := pt.Piece("B", pt.Polygon(0, 0, 10, 0, 6.4, 4.8))
	packed := func(rotations []float64) *bin {
		second.Rotations = rotations
		job := pt.Job(searchtest.Rectangle(20, 20), pt.Piece("A", first), second)
		s := searcherFor(job)
		built := s.build(s.inOrder(0))
		searchtest.Check(t, search.Config{Job: job}, built.plan())
		return built.bins[0].bin
	}
	fixed, free := packed([]float64{0, 90, 180, 270}), packed(nil)
	slope := math.Atan2(6, 8) * 180 / math.Pi
	turn := math.Mod(free.Pieces[1].Turn.Rotation, 90)
	if free.hullArea >= fixed.hullArea || math.Abs(math.Remainder(turn+slope, 90)*math.Remainder(turn+2*slope, 90)) > 1e-6 {
		t.Errorf("tuning takes the hull from %g to %g by a turn of %g", fixed.hullArea, free.hullArea, turn)
	}
}

func TestForgettingChangesNoResult(t *testing.T) {
	job := mixedJob()
	costs := func(capacity int) (list []float64) {
		s := searcherFor(job)
		s.placer.capacity = capacity
		for current := s.build(s.randomGenes()); len(list) < 10; current = s.pass(current) {
			list = append(list, current.cost+current.spread)
		}
		return list
	}
	if with, without := costs(rememberedTries), costs(0); !slices.Equal(with, without) {
		t.Errorf("with memory %v, without %v", with, without)
	}
}
