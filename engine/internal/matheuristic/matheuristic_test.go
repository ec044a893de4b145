package matheuristic

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"nestwright/engine/geom"
	"nestwright/engine/internal/search"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
	"nestwright/internal/testjobs"
)

func newRun(job *model.Job, iterations int, options ...string) *search.Run {
	config := search.Config{Job: job, Iterations: iterations, Seed: 1}
	for _, option := range options {
		key, value, _ := strings.Cut(option, "=")
		config.Options = append(config.Options, search.Option{Key: key, Value: value})
	}
	return search.NewRun(context.Background(), config)
}

func nestValid(t *testing.T, name string, run *search.Run) (*model.Plan, model.Figures) {
	t.Helper()
	plan := searchtest.Nest(t, searchtest.Named(Algorithms(), name).Nest, run)
	return plan, model.Measure(run.Job, plan)
}

func jobOf(length, width float64, pieces ...model.Piece) *model.Job {
	for i := range pieces {
		pieces[i].ID, pieces[i].Quantity = string(rune('A'+i)), max(1, pieces[i].Quantity)
	}
	return &model.Job{Units: model.Millimetres, Pieces: pieces,
		Sheets: []model.Sheet{{ID: "sheet", Shape: geom.Shape{Outline: geom.Rectangle(length, width)}}}}
}

func block(length, width float64, quantity int) model.Piece {
	return model.Piece{Shape: geom.Shape{Outline: geom.Rectangle(length, width)}, Quantity: quantity, Rotations: []float64{0}}
}

func freePiece(ring geom.Polygon, turnedBy float64) model.Piece {
	return model.Piece{Shape: geom.Shape{Outline: ring.Placed(geom.Pose{Rotation: turnedBy}).Ring()}}
}

func noted(run *search.Run, words string) bool {
	notes, _ := run.Findings()
	return slices.ContainsFunc(notes, func(m model.Message) bool { return strings.Contains(m.Format, words) })
}

func TestEveryStrategyAndSearchGivesAWholeRepeatablePlan(t *testing.T) {
	job := testjobs.Facade(14, 1)
	for i, algorithm := range Algorithms() {
		improve := "improve=" + []string{"none", "ls1", "ls2"}[i%3]
		var plans [2]*model.Plan
		for k := range plans {
			run := newRun(job, 40, improve, "limit=16")
			run.Threads = 2
			plan, figures := nestValid(t, algorithm.Name, run)
			if plans[k] = plan; figures.Unplaced > 0 {
				t.Errorf("%s left out %d pieces", algorithm.Name, figures.Unplaced)
			}
		}
		if !reflect.DeepEqual(plans[0], plans[1]) {
			t.Errorf("%s with %s gave two different plans", algorithm.Name, improve)
		}
	}
}

func TestRandomJobsGiveValidPlans(t *testing.T) {
	for seed := range uint64(30) {
		job := testjobs.Random(seed)
		sheet := job.Sheets[0].Shape.Bounds()
		job.Sheets = jobOf(sheet.Length(), sheet.Width()).Sheets
		algorithm := Algorithms()[seed%5]
		if slices.ContainsFunc(search.AllRules(), func(r search.Rule) bool { return r.AskedBy(job) && !slices.Contains(algorithm.Keeps, r) }) {
			continue
		}
		if _, figures := nestValid(t, algorithm.Name, newRun(job, 15)); figures.Placed == 0 {
			t.Errorf("seed %d: nothing placed", seed)
		}
	}
}

func TestExactFits(t *testing.T) {
	frame := block(100, 100, 1)
	frame.Shape.Holes = []geom.Ring{geom.Rectangle(60, 60).Placed(geom.Pose{X: 20, Y: 20})}
	wedge := geom.Polygon{{}, {X: 100}, {Y: 40}}
	spaced := jobOf(216, 110, block(100, 100, 2))
	spaced.Rules = model.Rules{Spacing: 6, Margin: 5}
	mirrored := freePiece(geom.Polygon{{}, {X: 100}, {X: 100, Y: 40}}, 71)
	mirrored.Mirror = true
	for name, job := range map[string]*model.Job{
		"in a hole":          jobOf(100, 100, frame, block(60, 30, 2)),
		"matching edges":     jobOf(100, 40, freePiece(wedge, 17), freePiece(wedge, 123.4)),
		"mirrored":           jobOf(100, 40, freePiece(wedge, 17), mirrored),
		"spacing and margin": spaced,
		"only on a slant":    jobOf(100, 100, freePiece(geom.Rectangle(130, 10).Flatten(1), 0)),
	} {
		if _, figures := nestValid(t, "pbp", newRun(job, 100)); figures.Sheets != 1 || figures.Unplaced > 0 {
			t.Errorf("%s: %d sheets, %d pieces left out", name, figures.Sheets, figures.Unplaced)
		}
	}
	empty := jobOf(100, 100, frame, block(60, 30, 2))
	empty.Rules.KeepHolesEmpty = true
	if _, figures := nestValid(t, "pbp", newRun(empty, 100)); figures.Sheets != 2 {
		t.Errorf("%d sheets with the hole kept empty", figures.Sheets)
	}
}

func TestRulesHold(t *testing.T) {
	job := jobOf(100, 100, block(50, 40, 3), block(30, 30, 4), block(20, 45, 4), block(25, 20, 2), block(101, 5, 1))
	job.Pieces[0].Material, job.Pieces[1].Material, job.Pieces[2].LeftEdge = "white", "grey", true
	job.Rules = model.Rules{MaxTypesPerSheet: 2, Spacing: 2, Margin: 1}
	for _, algorithm := range Algorithms() {
		if _, figures := nestValid(t, algorithm.Name, newRun(job, 30, "improve=ls2")); figures.Unplaced != 1 {
			t.Errorf("%s left out %d pieces; only the long one cannot be cut", algorithm.Name, figures.Unplaced)
		}
	}
	late := newRun(job, 0)
	late.Time = -time.Hour
	if _, figures := nestValid(t, "pbp", late); figures.Unplaced != 1 || !noted(late, "bounding boxes") {
		t.Errorf("a late run left out %d pieces, or did not say what it did", figures.Unplaced)
	}
	job.Sheets[0].Quantity = new(1)
	if _, figures := nestValid(t, "pbp", newRun(job, 30)); figures.Sheets != 1 {
		t.Errorf("%d sheets from a stock of 1", figures.Sheets)
	}
}

// Largest first needs three sheets for these bars; 44 + 32 + 24 fills one.
func bars() *model.Job { return jobOf(100, 10, block(44, 10, 2), block(32, 10, 2), block(24, 10, 2)) }

func TestStrategiesAndSearchesDiffer(t *testing.T) {
	for _, c := range []struct {
		name, option string
		sheets       int
	}{
		{"sch", "", 3}, {"pbp", "", 3}, {"bpgd", "", 2}, {"ff", "", 2}, {"tps", "", 2},
		{"sch", "improve=ls1", 2}, {"sch", "improve=ls2", 2},
	} {
		if _, figures := nestValid(t, c.name, newRun(bars(), 1000, c.option)); figures.Sheets != c.sheets {
			t.Errorf("%s %s: %d sheets, want %d", c.name, c.option, figures.Sheets, c.sheets)
		}
	}
	job := jobOf(100, 10, block(60, 10, 2), block(40, 10, 2))
	for option, sheets := range map[string]int{"close=full": 2, "close=first-miss": 3} {
		if _, figures := nestValid(t, "sch", newRun(job, 100, option)); figures.Sheets != sheets {
			t.Errorf("%s: %d sheets, want %d", option, figures.Sheets, sheets)
		}
	}
}

func TestObserverSeesAssignmentsAnglesMovesAndMends(t *testing.T) {
	// By area more fits on the first sheet than does by shape.
	job := jobOf(100, 60, block(50, 30, 2), block(100, 14, 1), block(35, 35, 1), block(55, 20, 1))
	for _, name := range []string{"bpgd", "ff", "pbp", "tps"} {
		run, seen := newRun(job, 500), map[model.StepKind]int{}
		moved := 0
		run.OnStep = func(step model.Step) {
			seen[step.Kind]++
			moved += len(step.Moved)
			if step.Why.String() == "" || step.Sheet >= len(step.Plan.Sheets) {
				t.Errorf("%s: step %+v", name, step)
			}
			if step.Kind != model.StepPlace {
				return
			}
			if on := step.Plan.Sheets[step.Sheet].Placements; on[len(on)-1].Pose != *step.Chosen {
				t.Errorf("%s: the chosen pose is not in the plan", name)
			}
		}
		watched, _ := nestValid(t, name, run)
		if seen[model.StepPlace] != 5 || seen[model.StepTry] < 5 || moved == 0 ||
			seen[model.StepAssign] == 0 || seen[model.StepReject] == 0 || seen[model.StepMend] == 0 {
			t.Errorf("%s: steps %v, %d pieces moved", name, seen, moved)
		}
		if unwatched, _ := nestValid(t, name, newRun(job, 500)); !reflect.DeepEqual(watched, unwatched) {
			t.Errorf("%s: watching changed the plan", name)
		}
	}
}

func TestAnglesFollowMatchingEdges(t *testing.T) {
	job := jobOf(300, 100, freePiece(geom.Polygon{{}, {X: 90}, {X: 70, Y: 30}, {Y: 30}}, 25))
	for option, count := range map[string]int{"angles=gr1": 1, "angles=gr3": 3} {
		s := newSolver(newRun(job, 1, option))
		forms := s.formsFor(&layout{}, s.kinds[0])
		if len(forms) != count || math.Abs(math.Remainder(forms[0].pose.Rotation+25, 180)) > 1e-9 {
			t.Errorf("%s: %d angles, the first %g", option, len(forms), forms[0].pose.Rotation)
		}
	}
}

func TestThetaFixesRelativePositions(t *testing.T) {
	// Two bars go end to end, and only a model that may stack them admits the upright piece.
	job := jobOf(100, 50, block(50, 25, 2), block(24, 50, 1))
	for _, c := range []struct {
		fixedFrom int
		fits      bool
	}{{0, true}, {2, false}} {
		s := newSolver(newRun(job, 1000, "limit=100"))
		bar := s.kinds[0].listed[0]
		row := (&layout{}).with(bar, nil).with(bar, []geom.Point{{}, {X: bar.Size.X}})
		row.fixedFrom = c.fixedFrom
		if grown := s.insert(row, s.kinds[1]); (grown != nil) != c.fits {
			t.Errorf("fixed from %d pieces: %v", c.fixedFrom, grown)
		}
		s.close()
	}
	for option, want := range map[string]int{"theta=1": 2, "theta=100": 0} {
		s := newSolver(newRun(job, 1000, "limit=100", option))
		if got := s.insert(s.insert(&layout{}, s.kinds[0]), s.kinds[0]).fixedFrom; got != want {
			t.Errorf("%s: fixed from %d pieces, want %d", option, got, want)
		}
		s.close()
	}
}

func TestAShortRunIsWholeAndSaysSo(t *testing.T) {
	run := newRun(testjobs.Facade(40, 2), 1)
	if _, figures := nestValid(t, "tps", run); figures.Unplaced > 0 || !noted(run, "without moving the others") {
		t.Errorf("%d pieces left out, or no note", figures.Unplaced)
	}
	ample := newRun(bars(), 1000)
	if nestValid(t, "bpgd", ample); noted(ample, "limit") {
		t.Error("a run that cut no corner speaks of a limit")
	}
}

func TestCancellingReturnsWhatIsPlaced(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	placed := 0
	run := search.NewRun(ctx, search.Config{Job: bars(), Time: time.Hour, OnStep: func(step model.Step) {
		if step.Kind == model.StepPlace {
			if placed++; placed == 3 {
				cancel()
			}
		}
	}})
	if _, figures := nestValid(t, "pbp", run); figures.Placed != 3 {
		t.Errorf("%d pieces placed, want 3", figures.Placed)
	}
}

func BenchmarkFacade(b *testing.B) {
	job := testjobs.Facade(60, 1)
	for b.Loop() {
		nest(newRun(job, math.MaxInt32, "limit=20"), partialBinPacking)
	}
}
