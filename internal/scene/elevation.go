package scene

import "nestwright/engine/model"

// Panel is one copy of a piece, where the elevation shows it.
type Panel struct {
	// Piece is in the elevation's coordinates. Its Index is its place in the
	// Placements of its sheet.
	Piece
	// Sheet indexes the plan's Sheets. It is −1, like Index, for a panel on none.
	Sheet int
}

// Elevation returns the pieces where they were drawn. The copies of a piece
// take its places in cutting order, and broken copies take none. The plan may be nil.
func (s *Scene) Elevation(plan *model.Plan) []Panel {
	type place struct{ sheet, index int }
	cut := map[string][]place{}
	if plan != nil {
		for sheet, layout := range plan.Sheets {
			for index, at := range layout.Placements {
				if !at.Broken {
					cut[at.Piece] = append(cut[at.Piece], place{sheet, index})
				}
			}
		}
	}
	var panels []Panel
	for _, source := range s.Job.Pieces {
		for n, pose := range source.Elevation {
			from := place{-1, -1}
			if places := cut[source.ID]; n < len(places) {
				from = places[n]
			}
			piece, _ := s.Piece(model.Placement{Piece: source.ID, Pose: pose})
			piece.Index = from.index
			panels = append(panels, Panel{piece, from.sheet})
		}
	}
	return panels
}
