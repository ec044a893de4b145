package jostle

import (
	"slices"
	"strconv"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

// iteratedJostle is the paper's Algorithm 1.
func (s *searcher) iteratedJostle() {
	for g := s.randomGenes(); ; g = s.sheetKick(s.best) {
		local := s.shake(s.build(g), func(_, kicks int) bool { return kicks < pieceKicksPerSheetSet })
		if local != nil {
			s.repack(local)
		}
		if s.done() {
			return
		}
	}
}

// shake jostles a solution to and fro on its row of sheets while more says so,
// with a piece kick whenever that stops helping. It returns the best it meets.
func (s *searcher) shake(start *solution, more func(cycles, kicks int) bool) *solution {
	best, current := start, start
	for cycles, kicks, idle := 0, 0, 0; current != nil && more(cycles, kicks); cycles++ {
		var first *solution
		if idle > cyclesBeforePieceKick {
			first, kicks, idle = s.build(s.pieceKick(best)), kicks+1, 0
		} else {
			first = s.pass(current)
		}
		current, idle = s.pass(first), idle+1
		for _, found := range [2]*solution{first, current} {
			if found.beats(best) {
				best, kicks, idle = found, 0, 0
			}
		}
	}
	return best
}

// pass packs a solution's pieces again from its other end.
func (s *searcher) pass(from *solution) *solution {
	if from == nil || s.done() {
		return nil
	}
	s.tell(model.StepAssign, from, func() model.Message {
		if from.side == fromLeft {
			return model.Say("The pieces are taken up, rightmost first, to be packed again from the right.")
		}
		return model.Say("The pieces are taken up, leftmost first, to be packed again from the left.")
	})
	return s.build(from.jostled())
}

// pieceKick moves one piece to a random place in the order.
func (s *searcher) pieceKick(stuck *solution) genes {
	g := stuck.genes
	from, to := s.random.IntN(len(g.pieces)), s.random.IntN(len(g.pieces))
	kind := g.pieces[from]
	g.pieces = slices.Insert(slices.Delete(slices.Clone(g.pieces), from, from+1), to, kind)
	s.tell(model.StepMend, stuck, func() model.Message {
		return model.Say("Jostling is stuck. Piece kick: %s moves from place %s to place %s in the order.",
			kind.ID, strconv.Itoa(from+1), strconv.Itoa(to+1))
	})
	return g
}

// sheetKick is the paper's bin kick: one sheet in use gives way to another
// kind. With no other kind in stock, a piece kick has to do.
func (s *searcher) sheetKick(best *solution) genes {
	if len(best.bins) == 0 {
		return s.randomGenes()
	}
	i, used := s.random.IntN(len(best.bins)), s.Used(best.sheets())
	old := best.bins[i]
	others := slices.DeleteFunc(slices.Clone(s.Stock), func(stock *placing.Stock) bool {
		return stock == old.Stock || !stock.InStock(used[stock.Index]+1)
	})
	if len(others) == 0 {
		return s.pieceKick(best)
	}
	g := best.genes
	g.row = slices.Clone(g.row)
	g.row[old.place] = others[s.random.IntN(len(others))]
	s.tell(model.StepMend, best, func() model.Message {
		return model.Say("Piece kicks no longer help. Bin kick: sheet %s of the best plan changes from %s to %s.",
			strconv.Itoa(i+1), old.Stock.ID, g.row[old.place].ID)
	})
	return g
}
