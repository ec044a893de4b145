package jostle

import (
	"slices"
	"strconv"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

// build is the constructive method. It returns nil when the search must end,
// unless this is the first plan: that one is always finished.
func (s *searcher) build(g genes) *solution {
	if s.done() {
		return nil
	}
	if s.placer.memory > s.placer.capacity {
		s.placer.forget()
	}
	built, used := &solution{genes: g}, make([]int, len(s.Stock))
	for i, kind := range g.pieces {
		if s.run.Stopped() {
			if s.best != nil {
				return nil
			}
			s.finish(built, g.pieces[i:])
			break
		}
		s.placer.hurried = s.best == nil && placing.Behind(s.run, float64(i)/float64(len(g.pieces)))
		if !s.intoOpenBin(built, kind) && !s.intoNewBin(built, kind, used) {
			built.unplaced = append(built.unplaced, kind)
		}
		s.showGrowing(built)
	}
	s.layouts++
	built.measure()
	s.offer(built)
	return built
}

// intoOpenBin tries the holes of every bin, largest first, and then the outside
// of each bin's merged outline in the row's order.
func (s *searcher) intoOpenBin(built *solution, kind *placing.Kind) bool {
	oldest := 0
	if s.placer.hurried {
		oldest = max(0, len(built.bins)-placing.RecentSheets)
	}
	var best *bin
	chosen := 0
	for i := oldest; i < len(built.bins); i++ {
		b := built.bins[i].bin
		if best != nil && !b.mayHaveHole(kind, s.Near()) {
			continue
		}
		if next := s.placer.add(b, kind); next != nil && (best == nil || next.inHole > best.inHole) {
			best, chosen = next, i
		} else if best == nil && s.run.Tracing() && s.Admits(&b.Sheet, kind) {
			s.run.Step(s.Step(model.StepReject, model.Say("%s finds no place on sheet %s.", kind.ID, strconv.Itoa(i+1)),
				placing.Attempt{Sheets: built.sheets(), On: i, Kind: kind}))
		}
	}
	if best != nil {
		s.commit(built, chosen, best)
	}
	return best != nil
}

// intoNewBin takes the first unused sheet of the row that can hold the piece.
// If the row has none, the cheapest in stock is added at its end.
func (s *searcher) intoNewBin(built *solution, kind *placing.Kind, used []int) bool {
	spare := s.Cheapest(kind, used)
	if spare == nil {
		return false
	}
	at, place := 0, 0
	for ; place < len(built.row); place++ {
		if stock := built.row[place]; at < len(built.bins) && built.bins[at].place == place {
			at++
		} else if kind.Fits(stock) && stock.InStock(used[stock.Index]+1) {
			break
		}
	}
	if place == len(built.row) {
		built.row = append(slices.Clip(built.row), spare)
	}
	empty := s.placer.empty[built.side][built.row[place].Index]
	used[empty.Stock.Index]++
	built.bins = slices.Insert(built.bins, at, slot{empty, place})
	s.commit(built, at, s.placer.add(empty, kind))
	return true
}

func (s *searcher) commit(built *solution, i int, next *bin) {
	if s.run.Tracing() {
		s.tellPlacement(built, i, next.Pieces[len(next.Pieces)-1])
	}
	built.bins[i].bin = next
}

// tellPlacement repeats the search, since a bin remembers only its outcome.
func (s *searcher) tellPlacement(built *solution, i int, chosen placing.Placed) {
	p, b, id := s.placer, built.bins[i].bin, chosen.Kind.ID
	p.search(b, chosen.Kind)
	attempt := placing.Attempt{Sheets: built.sheets(), On: i, Kind: chosen.Kind, Weighed: p.weighed, Chosen: p.untuned.Placed}
	why := func(c candidate) model.Message {
		switch {
		case len(b.Pieces) == 0:
			return model.Say("%s starts the next sheet of the row that can hold it, %s, as tight in the corner as it goes.", id, b.Stock.ID)
		case c.hole > 0:
			return model.Say("%s goes into the largest hole that takes it.", id)
		}
		return model.Say("%s goes against the merged outline, where it makes the most of the convex hull: %s.",
			id, placing.Percent((b.hullArea+chosen.Kind.Footprint)/c.hull))
	}
	reason := why(p.untuned)
	if p.best.Form != p.untuned.Form {
		s.run.Step(s.Step(model.StepTry, reason, attempt))
		reason = model.Say("%s is turned to %s°, where one of its edges lies along one that it touched and the fit is tighter.",
			id, strconv.FormatFloat(chosen.Turn.Rotation, 'f', 1, 64))
	}
	attempt.Chosen = chosen
	step := s.Step(model.StepPlace, reason, attempt)
	for _, h := range b.holes {
		step.Free = append(step.Free, slices.Clone(h.ring))
	}
	s.run.Step(step)
}

// finish ends a first plan for which time ran out. Nothing is built on it.
func (s *searcher) finish(built *solution, late []*placing.Kind) {
	open := len(built.bins)
	for _, sheet := range s.Finish(s.run, built.sheets(), late)[open:] {
		built.bins = append(built.bins, slot{bin: &bin{Sheet: *sheet}})
	}
	missing := make([]int, len(s.Kinds))
	for _, b := range built.bins {
		for _, p := range b.Pieces {
			missing[p.Kind.Index]--
		}
	}
	built.unplaced = nil
	for _, kind := range s.Kinds {
		built.unplaced = append(built.unplaced, slices.Repeat([]*placing.Kind{kind}, kind.Quantity+missing[kind.Index])...)
	}
}
