package cuttree

import "slices"

// mostRemoved keeps a step short on sheets of very many pieces.
const mostRemoved = 120

// ruin takes a few parts off a few sheets and adds their pieces to the pool.
func (w *walker) ruin() {
	n := len(w.sheets)
	if n == 0 {
		return
	}
	goal := len(w.pool) + 1 + int(P[7]*w.chance()+P[8])
	k := w.intn(n)
	for tries := 0; len(w.pool) < goal && tries < 8; tries++ {
		if tries == 0 || w.chance() < P[9] {
			k = w.pickSheet(k)
		}
		if len(w.sheets[k].leaves) > 0 || w.sheets[k].kind.pins != nil {
			w.ruinPart(w.edit(k))
		}
	}
	for _, s := range w.drafts {
		if s.vacant() {
			w.cost -= s.kind.price / w.dearest
			k := slices.Index(w.sheets, s)
			w.sheets = slices.Delete(w.sheets, k, k+1)
			continue
		}
		if len(s.leaves) == 0 {
			s.frame = s.kind.frames[w.intn(len(s.kind.frames))]
		} else {
			if w.chance() < P[10] {
				s.hoist(w.intn(len(s.leaves)))
			}
			if w.chance() < P[28] {
				w.sink(s, w.intn(len(s.leaves)))
			}
		}
		w.survey(s)
	}
}

// pickSheet favours sheets with room. In a stack order, pieces move only between neighbours.
func (w *walker) pickSheet(last int) int {
	n := len(w.sheets)
	if w.stacks > 0 {
		return min(n-1, max(0, last+w.intn(3)-1))
	}
	k := w.intn(n)
	if w.chance() < P[11] {
		if other := w.intn(n); len(w.sheets[other].leaves) > len(w.sheets[k].leaves) {
			k = other
		}
	}
	if w.chance() < P[12] {
		if other := w.intn(n); !w.sheets[other].draft && !w.sheets[k].draft && w.sheets[other].free > w.sheets[k].free {
			k = other
		}
	}
	return k
}

// ruinPart removes one leaf, or one of the parts that hold it, up to the whole sheet.
func (w *walker) ruinPart(s *sheet) {
	if len(s.leaves) == 0 {
		return
	}
	i := w.intn(len(s.leaves))
	from, to := i, i+1
	for to-from < len(s.leaves) && w.chance() < P[13] {
		wider, further := s.part(i, s.around(from, to))
		if further-wider > mostRemoved || further-wider > 8 && w.chance() > P[14] {
			break
		}
		from, to = wider, further
	}
	for _, l := range s.leaves[from:to] {
		w.pool = append(w.pool, w.shapes[l.shape].item)
	}
	s.remove(from, to)
}
