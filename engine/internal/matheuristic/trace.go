package matheuristic

import (
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/matheuristic/packing"
	"nestwright/engine/model"
)

// namedPieces is how many pieces a sentence lists.
const namedPieces = 12

// snapshot is the plan with the given layout on the sheet in focus.
func (s *solver) snapshot(l *layout) *model.Plan {
	layouts := slices.Clone(s.sheets)
	if s.focus == len(layouts) {
		layouts = append(layouts, nil)
	}
	layouts[s.focus] = l
	return s.planOf(layouts)
}

func (s *solver) step(kind model.StepKind, l *layout, k *kind, why model.Message) model.Step {
	step := model.Step{Kind: kind, Why: why, Plan: s.snapshot(l), Sheet: s.focus}
	if k != nil {
		step.Piece = k.piece.ID
	}
	return step
}

func names(kinds []*kind) string {
	if len(kinds) == 0 {
		return "–"
	}
	var ids []string
	for _, k := range kinds[:min(len(kinds), namedPieces)] {
		ids = append(ids, k.piece.ID)
	}
	if len(kinds) > namedPieces {
		ids = append(ids, "…")
	}
	return strings.Join(ids, ", ")
}

func number(x float64) string { return strconv.FormatFloat(x, 'g', 5, 64) }

// traceAssignment reports an assignment, or the mend that follows a failed piece.
func (b *builder) traceAssignment(failed *kind, why model.Message) {
	if !b.run.Tracing() {
		return
	}
	kind := model.StepAssign
	if failed != nil {
		kind = model.StepMend
	}
	b.run.Step(b.step(kind, b.open, failed, why))
}

func (s *solver) traceRefusal(into *layout, k *kind) {
	if s.run.Tracing() {
		s.run.Step(s.step(model.StepReject, into, k, model.Say("The area left, or a rule of the job, keeps %s off this sheet.", k.piece.ID)))
	}
}

// traceAngles shows each angle's model: the no-fit polygons before anything
// moved, the starts of the heuristics, and the place found.
func (s *solver) traceAngles(into *layout, forms []*form, attempts []*attempt) {
	if !s.run.Tracing() {
		return
	}
	for _, f := range forms {
		angle := number(f.pose.Rotation)
		step := s.step(model.StepTry, into, f.kind, model.Say("At %s° the piece cannot share a sheet with one that is there.", angle))
		if i := slices.IndexFunc(attempts, func(a *attempt) bool { return a.form == f }); i >= 0 {
			s.describe(&step, attempts[i], bestOf(attempts) != nil)
		}
		step.Free = []geom.Polygon{s.onSheet(f, boxes.Corners(s.Range(&f.Form)))}
		for i, other := range into.forms {
			for _, part := range s.NoFit(&other.Form, &f.Form).Polygons(into.at[i]) {
				step.NoFit = append(step.NoFit, s.onSheet(f, part))
			}
		}
		s.run.Step(step)
	}
}

func (s *solver) describe(step *model.Step, a *attempt, someFits bool) {
	angle, nodes := number(a.form.pose.Rotation), strconv.Itoa(a.Nodes)
	for _, start := range a.Starts {
		step.Candidates = append(step.Candidates, s.poseAt(a.form, start))
	}
	switch {
	case a.Best != nil:
		pose := s.poseAt(a.form, a.Best[len(a.Best)-1])
		step.Chosen, step.Candidates = &pose, append(step.Candidates, pose)
		step.Why = model.Say("At %s° the weighted size in use is %s, after %s nodes.", angle, number(a.Objective/s.scale), nodes)
	case a.open:
		step.Why = model.Say("At %s° the model reached its limit after %s nodes.", angle, nodes)
	case someFits:
		step.Why = model.Say("At %s° nothing beats the best angle, as %s nodes show.", angle, nodes)
	default:
		step.Why = model.Say("At %s° the model has no solution, as %s nodes show.", angle, nodes)
	}
}

// onSheet turns positions of a form into those of its piece's own origin, in place.
func (s *solver) onSheet(f *form, positions geom.Polygon) geom.Polygon {
	for i, p := range positions {
		pose := s.poseAt(f, p)
		positions[i] = geom.Point{X: pose.X, Y: pose.Y}
	}
	return positions
}

func (s *solver) traceInsertion(into *layout, k *kind, grown *layout) {
	if !s.run.Tracing() {
		return
	}
	if grown == nil {
		s.run.Step(s.step(model.StepReject, into, k, model.Say("No way was found to let %s in, at any angle tried.", k.piece.ID)))
		return
	}
	var moved []model.Placement
	for i, f := range into.forms {
		if grown.at[i].Sub(into.at[i]).Length() > packing.Gap {
			moved = append(moved, s.placement(f, into.at[i]))
		}
	}
	last := len(into.forms)
	pose := s.poseAt(grown.forms[last], grown.at[last])
	step := s.step(model.StepPlace, grown, k, model.Say("%s goes in at %s°, which keeps the rectangle in use smallest. Pieces moved: %s.",
		k.piece.ID, number(pose.Rotation), strconv.Itoa(len(moved))))
	step.Chosen, step.Moved = &pose, moved
	s.run.Step(step)
}

func (s *solver) traceRemoval(l *layout, removed *kind, offered []*kind) {
	if s.run.Tracing() {
		s.run.Step(s.step(model.StepAssign, l, removed,
			model.Say("%s comes off, to make room for pieces of an emptier sheet: %s", removed.piece.ID, names(offered))))
	}
}

func (s *solver) traceGain(before []*layout) {
	if !s.run.Tracing() {
		return
	}
	plan := s.planOf(s.sheets)
	was, now := model.Measure(s.run.Job, s.planOf(before)), model.Measure(s.run.Job, plan)
	s.run.Step(model.Step{Kind: model.StepImprove, Plan: plan, Sheet: -1,
		Why: model.Say("The move raises F from %s to %s, on %s sheets.", number(was.F), number(now.F), strconv.Itoa(now.Sheets))})
}
