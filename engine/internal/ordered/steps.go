package ordered

import (
	"slices"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

func count(n int) string           { return strconv.Itoa(n) }
func decimal(x float64) string     { return strconv.FormatFloat(x, 'f', 2, 64) }
func percent(share float64) string { return strconv.FormatFloat(100*share, 'f', 0, 64) + "%" }

func (s *solver) name(item int) string { return s.Job.Pieces[s.Items[item].Piece].ID }

// tell reports a step about some sheets. They are built only if anyone listens.
func (s *solver) tell(kind model.StepKind, sheets func() []stackgraph.Sheet, why model.Message) {
	if !s.run.Tracing() {
		return
	}
	step := model.Step{Kind: kind, Why: why, Plan: s.Plan(sheets()), Sheet: -1}
	if kind == model.StepAssign {
		step.Sheet = len(step.Plan.Sheets) - 1
	}
	s.run.Step(step)
}

// tellRefusal reports a set that failed the single-sheet test.
func (s *solver) tellRefusal(sheets func() []stackgraph.Sheet, items []int, result outcome) {
	if !s.run.Tracing() {
		return
	}
	names := make([]string, len(items))
	for k, item := range items {
		names[k] = s.name(item)
	}
	why := model.Say("No layout of %s on the next sheet was found, though their area would fit.", strings.Join(names, ", "))
	if result == holdsInfeasibleSet {
		why = model.Say("%s include a set that did not fit before, so they are not tried.", strings.Join(names, ", "))
	}
	s.tell(model.StepReject, sheets, why)
}

// tellLayout replays how a new sheet is filled, piece by piece.
func (s *solver) tellLayout(before []stackgraph.Sheet, sheet stackgraph.Sheet) {
	for n, item := range sheet.Items {
		why := model.Say("%s takes its place in the layout found for the set.", s.name(item))
		if s.Items[item].Box.LeftEdge {
			why = model.Say("%s must touch the left edge.", s.name(item))
		}
		part := stackgraph.Sheet{Items: sheet.Items[:n+1], Spots: sheet.Spots[:n+1]}
		s.tellPlaced(append(slices.Clip(before), part), len(before), why)
	}
}

// tellPlaced reports the last item of sheet k, with the room that it had and
// the corners of that room that would have held it.
func (s *solver) tellPlaced(sheets []stackgraph.Sheet, k int, why model.Message) {
	sheet, last := sheets[k], len(sheets[k].Items)-1
	item := sheet.Items[last]
	step := model.Step{Kind: model.StepPlace, Why: why, Plan: s.Plan(sheets), Sheet: -1, Piece: s.name(item)}
	// Once the stock runs out, the plan no longer shows every sheet.
	if len(step.Plan.Sheets) == len(sheets) {
		layout := step.Plan.Sheets[k]
		origin, chosen := s.Origin(&s.Job.Sheets[s.Job.SheetIndex()[layout.Sheet]]), layout.Placements[last].Pose
		step.Sheet, step.Chosen = k, &chosen
		var space onesheet.Space
		s.Occupy(&space, stackgraph.Sheet{Items: sheet.Items[:last], Spots: sheet.Spots[:last]})
		for _, room := range space.Rooms() {
			size := onesheet.Size{Length: room.Right - room.Left, Width: room.Top - room.Bottom}
			if spacing := s.Job.Rules.Spacing; min(size.Length, size.Width) > spacing {
				outline := geom.Rectangle(size.Length-spacing, size.Width-spacing).Flatten(0)
				step.Free = append(step.Free, outline.Placed(geom.Pose{X: origin.X + room.Left, Y: origin.Y + room.Bottom}))
			}
			box := s.Items[item].Box
			for way := range box.Ways {
				if size.Holds(box.Ways[way]) && (room.Left == 0 || !box.LeftEdge) {
					step.Candidates = append(step.Candidates, s.Pose(item, onesheet.Spot{X: room.Left, Y: room.Bottom, Way: way}, origin))
				}
			}
		}
	}
	s.run.Step(step)
}
