package cuttree

// A step changes copies of the sheets that it touches, so that going back is
// only a matter of the list of sheets. The copies are recycled.

// remember begins a step.
func (w *walker) remember() {
	w.before.sheets, w.before.pool = append(w.before.sheets[:0], w.sheets...), append(w.before.pool[:0], w.pool...)
	w.before.tally = w.tally
}

// blank returns an empty draft.
func (w *walker) blank(k *kind, f *frame) *sheet {
	var s *sheet
	if last := len(w.spare) - 1; last >= 0 {
		s, w.spare = w.spare[last], w.spare[:last]
	} else {
		s = &sheet{}
	}
	s.kind, s.frame, s.leaves, s.draft = k, f, s.leaves[:0], true
	w.drafts = append(w.drafts, s)
	return s
}

// edit returns sheet k as a draft. Its slots are stale until it is surveyed.
func (w *walker) edit(k int) *sheet {
	old := w.sheets[k]
	if old.draft {
		return old
	}
	s := w.blank(old.kind, old.frame)
	s.leaves = append(s.leaves, old.leaves...)
	w.sheets[k], w.replaced = s, append(w.replaced, old)
	return s
}

// settle ends a step by keeping its drafts or going back to before it.
func (w *walker) settle(accepted bool) {
	for _, s := range w.drafts {
		s.draft = false
		if !accepted || s.vacant() {
			w.spare = append(w.spare, s)
		}
	}
	for _, s := range w.replaced {
		if accepted && !s.shared {
			w.spare = append(w.spare, s)
		}
	}
	w.drafts, w.replaced = w.drafts[:0], w.replaced[:0]
	if !accepted {
		w.solution, w.before = w.before, w.solution
	}
}

func (s *sheet) vacant() bool { return len(s.leaves) == 0 && s.kind.pins == nil }
