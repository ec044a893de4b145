package jostle

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

// side is the end of the sheets that packing starts from.
type side bool

const (
	fromLeft  side = false
	fromRight side = true
)

// ahead measures an x away from the starting end.
func (s side) ahead(x float64) float64 {
	if s == fromRight {
		return -x
	}
	return x
}

// genes are what the constructive method is given. They are never changed in place.
type genes struct {
	pieces []*placing.Kind
	// row is the order of the sheets from the starting end. The paper lays the
	// mirror image of the row after it, so both ends offer the same order.
	row  []*placing.Stock
	side side
}

// solution is the plan that some genes give.
type solution struct {
	genes
	// bins are the sheets in use, in the row's order.
	bins     []slot
	unplaced []*placing.Kind

	lost, cost float64
	// spread is the standard deviation of the sheets' waste.
	spread float64
}

// slot is a sheet in use and its place in the row.
type slot struct {
	*bin
	place int
}

func (s *solution) measure() {
	s.lost, s.cost, s.spread = 0, 0, 0
	for _, kind := range s.unplaced {
		s.lost += kind.Area
	}
	mean, count := 0.0, float64(len(s.bins))
	for _, b := range s.bins {
		s.cost += b.Stock.Price
		mean += b.Spare() / count
	}
	for _, b := range s.bins {
		s.spread += (b.Spare() - mean) * (b.Spare() - mean) / count
	}
	s.spread = math.Sqrt(s.spread)
}

func (s *solution) utilisation() float64 {
	filled, area := 0.0, 0.0
	for _, b := range s.bins {
		filled, area = filled+b.Filled, area+b.Stock.Area
	}
	return filled / max(area, math.SmallestNonzeroFloat64)
}

// compareCosts is the paper's order by utilisation when each sheet costs its area.
func compareCosts(a, b *solution) int {
	return cmp.Or(placing.Compare(a.lost, b.lost), placing.Compare(a.cost, b.cost))
}

// compareSolutions puts the better first. Uneven waste wins a tie, since a
// nearly empty sheet is the easiest to do without.
func compareSolutions(a, b *solution) int {
	return cmp.Or(compareCosts(a, b), placing.Compare(b.spread, a.spread))
}

// beats allows nil, a plan that was given up, on either side.
func (s *solution) beats(other *solution) bool {
	return s != nil && (other == nil || compareSolutions(s, other) < 0)
}

// jostled returns the genes of the pass back: the pieces that lie farthest
// along the row come first, and packing starts from that end.
func (s *solution) jostled() genes {
	pieces := append(make([]*placing.Kind, 0, len(s.pieces)), s.unplaced...)
	for _, b := range slices.Backward(s.bins) {
		pieces = append(pieces, b.farthestFirst()...)
	}
	return genes{pieces, s.row, !s.side}
}

func (s *solution) sheets() []*placing.Sheet {
	sheets := make([]*placing.Sheet, len(s.bins))
	for i, b := range s.bins {
		sheets[i] = &b.Sheet
	}
	return sheets
}

// plan moves each plain sheet's pieces, as one, to its left margin, so that the
// remnant is on the right whichever end they were packed from.
func (s *solution) plan() *model.Plan {
	plan := placing.Plan(s.sheets())
	for i, b := range s.bins {
		if b.Stock.Blocked != nil {
			continue
		}
		gap := math.Inf(1)
		for _, p := range b.Pieces {
			gap = min(gap, p.Box().Min.X-b.Stock.Usable.Min.X)
		}
		for k := range plan.Sheets[i].Placements {
			plan.Sheets[i].Placements[k].X -= gap
		}
	}
	return plan
}
