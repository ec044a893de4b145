package saw

import (
	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Tolerance returns the length that a plan on this sheet may be out by.
func Tolerance(sheet geom.Box) float64 { return 1e-7 * max(sheet.Length(), sheet.Width()) }

// Sequences gives each sheet of a plan its Cuts. A sheet gets none without a
// guillotine rule, or when the rule cannot cut it.
func Sequences(job *model.Job, plan *model.Plan) {
	if job.Rules.Guillotine == nil {
		for i := range plan.Sheets {
			plan.Sheets[i].Cuts = nil
		}
		return
	}
	sheets, pieces := job.SheetIndex(), job.PieceIndex()
	for i := range plan.Sheets {
		layout := &plan.Sheets[i]
		layout.Cuts = nil
		if kind, known := sheets[layout.Sheet]; known {
			layout.Cuts = Cuts(job.Rules, job.Sheets[kind].Shape.Bounds(), Boxes(job, pieces, layout.Placements))
		}
	}
}

// Sequence returns what Sequences gives one layout.
func Sequence(job *model.Job, layout model.Layout) []model.Cut {
	plan := &model.Plan{Sheets: []model.Layout{layout}}
	Sequences(job, plan)
	return plan.Sheets[0].Cuts
}

// Boxes returns the bounding boxes of the placements, less those of unknown pieces.
// pieces is the job's PieceIndex.
func Boxes(job *model.Job, pieces map[string]int, placements []model.Placement) []geom.Box {
	boxes := make([]geom.Box, 0, len(placements))
	for _, at := range placements {
		if i, known := pieces[at.Piece]; known {
			boxes = append(boxes, job.Pieces[i].Shape.Outline.Placed(at.Pose).Bounds())
		}
	}
	return boxes
}

// Cuts returns the cuts that free the boxes on a sheet, in the order to make
// them: a stage's cuts across one part, then each of its strips in turn. Of the
// ways that the guillotine rule allows it takes the one with fewest cuts.
func Cuts(rules model.Rules, sheet geom.Box, boxes []geom.Box) []model.Cut {
	divider := Divider{Rule: *rules.Guillotine, Kerf: rules.Spacing, Tolerance: Tolerance(sheet)}
	ways := divider.Ways(boxes)
	if len(ways) == 0 && divider.Kerf > 0 {
		// Outlines can keep the spacing while their boxes leave less than a kerf.
		narrow := divider
		narrow.Kerf = 0
		ways = narrow.Ways(boxes)
	}
	if rules.Guillotine.HeadCut { // it may also pass beyond the last piece
		for _, way := range ways {
			if way.Stage > 0 {
				ways = append(ways, Part{Box: way.Box, Axis: way.Axis.Other(), Parts: []Part{way}})
			}
		}
	}
	var fewest []model.Cut
	for i, way := range ways {
		s := sawyer{Divider: divider, usable: sheet.Grow(-rules.Margin)}
		s.takeApart(way, sheet)
		if i == 0 || len(s.cuts) < len(fewest) {
			fewest = s.cuts
		}
	}
	return fewest
}

// sawyer writes down the cuts of one way.
type sawyer struct {
	Divider
	usable geom.Box
	cuts   []model.Cut
}

// takeApart cuts a part out of the board that holds it.
func (s *sawyer) takeApart(part Part, board geom.Box) {
	if part.Stage == 0 {
		s.head(part, board)
		return
	}
	strips := part.Parts
	if strips == nil {
		if s.fills(part.Box, board) {
			return
		}
		strips = []Part{{Box: part.Box, Stage: part.Stage + 1, Axis: part.Axis.Other()}}
	}
	reached, end := part.Axis.Span(board)
	first, last := part.Axis.Span(s.usable)
	pastLastStage := s.Rule.Stages > 0 && part.Stage > s.Rule.Stages
	for i, strip := range strips {
		from, to := part.Axis.Span(strip.Box)
		if from > reached+s.Tolerance {
			s.cut(part, board, from-s.Kerf/2, pastLastStage || from <= first+s.Tolerance)
		}
		kerf := s.Kerf
		if i+1 < len(strips) {
			next, _ := part.Axis.Span(strips[i+1].Box)
			kerf = min(kerf, next-to)
		}
		if to < end-s.Tolerance {
			s.cut(part, board, to+kerf/2, pastLastStage || to >= last-s.Tolerance)
		}
		reached = to + s.Kerf
	}
	for _, strip := range strips {
		from, to := part.Axis.Span(strip.Box)
		s.takeApart(strip, part.Axis.With(board, from, to))
	}
}

// head makes the one cut between a part's two sides. It goes against the far
// side, whose strips then need no cut at their start, unless that is all waste.
func (s *sawyer) head(part Part, board geom.Box) {
	from, to := part.Axis.Span(board)
	_, nearEnd := part.Axis.Span(part.Parts[0].Box)
	if len(part.Parts) == 1 {
		s.cut(part, board, nearEnd+s.Kerf/2, false)
		s.takeApart(part.Parts[0], part.Axis.With(board, from, nearEnd))
		return
	}
	farStart, _ := part.Axis.Span(part.Parts[1].Box)
	kerf := min(s.Kerf, farStart-nearEnd)
	s.cut(part, board, farStart-kerf/2, false)
	s.takeApart(part.Parts[0], part.Axis.With(board, from, farStart-kerf))
	s.takeApart(part.Parts[1], part.Axis.With(board, farStart, to))
}

func (s *sawyer) cut(part Part, board geom.Box, at float64, trim bool) {
	line := part.Axis.With(board, at, at)
	s.cuts = append(s.cuts, model.Cut{Stage: part.Stage, Trim: trim, From: line.Min, To: line.Max})
}

func (s *sawyer) fills(piece, board geom.Box) bool {
	return max(piece.Min.X-board.Min.X, piece.Min.Y-board.Min.Y, board.Max.X-piece.Max.X, board.Max.Y-piece.Max.Y) <= s.Tolerance
}
