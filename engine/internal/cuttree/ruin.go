package cuttree

import "slices"

// ruin takes a few parts off a few sheets and adds their pieces to the pool.
func (w *walker) ruin() {
	n := len(w.sheets)
	if n == 0 {
		return
	}
	most, parts := len(w.pool)+mostRemoved, fewestParts+w.intn(mostParts-fewestParts+1)
	k := w.intn(n)
	for tries := 0; tries < parts && len(w.pool) < most; tries++ {
		if tries == 0 || w.chance() < nextSheetChance {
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
		w.regroup(s)
	}
}

// pickSheet favours sheets with room. In a stack order, pieces move only between neighbours.
func (w *walker) pickSheet(last int) int {
	n := len(w.sheets)
	if w.stacks > 0 {
		return min(n-1, max(0, last+w.intn(3)-1))
	}
	k := w.intn(n)
	if w.chance() < crowdedChance {
		if other := w.intn(n); len(w.sheets[other].leaves) > len(w.sheets[k].leaves) {
			k = other
		}
	}
	if w.chance() < roomyChance {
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
	for to-from < len(s.leaves) && w.chance() < widenChance {
		wider, further := s.part(i, s.around(from, to))
		if further-wider > mostRemoved || further-wider > largePart && w.chance() > largePartChance {
			break
		}
		from, to = wider, further
	}
	for _, l := range s.leaves[from:to] {
		w.pool = append(w.pool, w.shapes[l.shape].item)
	}
	s.remove(from, to)
}
