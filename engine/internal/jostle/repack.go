package jostle

import (
	"cmp"
	"slices"
	"strconv"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

// The values of the repack setting.
const (
	repackNone     = "none"
	repackEmptiest = "s1"
	repackAll      = "s2"
)

// repackRetries is how often a piece that failed is moved to the front for another try.
const repackRetries = 3

// repack is the paper's post-processing: the pieces of a sheet move to the
// cheapest other sheet that holds them. It returns the solution that results.
func (s *searcher) repack(from *solution) *solution {
	strategy := s.run.Choice(repackSetting.Key)
	if strategy == repackNone || len(from.bins) == 0 {
		return from
	}
	emptiest := slices.MinFunc(from.bins, func(a, b slot) int { return cmp.Compare(a.Filled/a.Stock.Area, b.Filled/b.Stock.Area) })
	result, used := *from, s.Used(from.sheets())
	result.bins, result.row = slices.Clone(from.bins), slices.Clone(from.row)
	for i, old := range from.bins {
		if strategy == repackEmptiest && old != emptiest {
			continue
		}
		smaller := s.cheaperBin(old.bin, used)
		if smaller == nil {
			continue
		}
		used[old.Stock.Index]--
		used[smaller.Stock.Index]++
		result.bins[i].bin, result.row[old.place] = smaller, smaller.Stock
		if s.run.Tracing() {
			s.run.Step(model.Step{Kind: model.StepMend, Plan: placing.Plan(result.sheets()), Sheet: i,
				Why: model.Say("The pieces of sheet %s move from %s to %s, which costs less.", strconv.Itoa(i+1), old.Stock.ID, smaller.Stock.ID)})
		}
	}
	if slices.Equal(result.bins, from.bins) {
		return from
	}
	// Sheet by sheet is the order most likely to build this plan again.
	result.pieces = nil
	for _, b := range result.bins {
		result.pieces = append(result.pieces, kindsOf(b.Pieces)...)
	}
	result.pieces = append(result.pieces, result.unplaced...)
	result.measure()
	s.offer(&result)
	return &result
}

// cheaperBin returns the bin's pieces on the cheapest sheet in stock that is
// found to hold them and costs less than its own, or nil.
func (s *searcher) cheaperBin(b *bin, used []int) *bin {
	cheaper := slices.DeleteFunc(slices.Clone(s.Stock), func(stock *placing.Stock) bool {
		return stock.Price >= b.Stock.Price || placing.Compare(stock.Area, b.Filled) < 0 || !stock.InStock(used[stock.Index]+1) ||
			slices.ContainsFunc(b.Pieces, func(p placing.Placed) bool { return !p.Kind.Fits(stock) })
	})
	slices.SortStableFunc(cheaper, func(x, y *placing.Stock) int { return cmp.Compare(x.Price, y.Price) })
	for _, stock := range cheaper {
		empty, order := s.placer.empty[b.side][stock.Index], kindsOf(b.Pieces)
		if packed, _ := s.packAll(empty, order); packed != nil {
			return packed
		}
		order = placing.LargestFirst(order)
		for range repackRetries + 1 {
			packed, failed := s.packAll(empty, order)
			if packed != nil {
				return packed
			}
			kind := order[failed]
			order = slices.Insert(slices.Delete(order, failed, failed+1), 0, kind)
		}
	}
	return nil
}

// packAll returns the bin with all the pieces on it, or the first that failed.
func (s *searcher) packAll(b *bin, order []*placing.Kind) (packed *bin, failed int) {
	for i, kind := range order {
		if s.run.Stopped() {
			return nil, i
		}
		if b = s.placer.add(b, kind); b == nil {
			return nil, i
		}
	}
	return b, 0
}
