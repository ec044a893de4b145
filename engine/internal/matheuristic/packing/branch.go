package packing

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/boxes"
	"nestwright/engine/internal/matheuristic/slicing"
	"nestwright/engine/lp"
)

// tree is a depth-first branch and bound. A pair enters the linear program
// only once it overlaps there, so most pairs never do.
type tree struct {
	*Model
	bound float64
	limit int
	fixed bool
	// path holds the choices in the program, and chosen the latest for each pair.
	path   []*choice
	chosen map[int]*choice
	// kept are the placed pairs whose fixed slices have been needed so far.
	kept []*choice
	cut  bool
}

// Branch searches for the best layout that costs less than bound, until Nodes
// reaches limit. With fixed set, two placed pieces stay in the slice that they
// lie in now. It reports whether the search was complete.
func (m *Model) Branch(bound float64, limit int, fixed bool) bool {
	if m.Nodes >= limit {
		return false
	}
	t := tree{Model: m, bound: bound, limit: limit, fixed: fixed, chosen: map[int]*choice{}}
	m.begin(0)
	if fixed {
		t.keepContacts()
	} else {
		m.orderTwins()
	}
	ranges := make([]geom.Box, len(m.forms))
	for i, form := range m.forms {
		ranges[i] = m.sheet.Range(form)
	}
	t.explore(ranges)
	return !t.cut
}

func (t *tree) cutoff() float64 { return min(t.bound, t.Objective) - Gap }

func (t *tree) keepContacts() {
	for j, at := range t.placed {
		for i := range j {
			if t.near(i, j, at.Sub(t.placed[i]), Gap) {
				t.keep(i, j)
			}
		}
	}
}

// keep fixes a placed pair in the slice that it lies deepest in.
func (t *tree) keep(i, j int) {
	all, d := t.pair(i, j).slices(), t.placed[j].Sub(t.placed[i])
	var best *slicing.Slice
	for k := range all {
		if best == nil || all[k].Excess(d) < best.Excess(d) {
			best = &all[k]
		}
	}
	if best != nil {
		t.kept = append(t.kept, &choice{i: i, j: j, slices: []*slicing.Slice{best}})
	}
}

// enter adds a choice to the path, but not its rows.
func (t *tree) enter(c *choice) {
	t.path, t.chosen[pairIndex(c.i, c.j)] = append(t.path, c), c
}

// leave shortens the path.
func (t *tree) leave(depth int) {
	for _, c := range t.path[depth:] {
		delete(t.chosen, pairIndex(c.i, c.j))
	}
	t.path = t.path[:depth]
}

// explore searches below the node that the path describes. ranges bound each
// piece's position there, and are narrowed in place.
func (t *tree) explore(ranges []geom.Box) {
	defer t.leave(len(t.path))
	for {
		for _, c := range t.kept {
			if t.chosen[pairIndex(c.i, c.j)] == nil {
				t.enter(c)
				t.addSlice(c.i, c.j, c.slices[0])
			}
		}
		if !t.propagate(ranges) || !t.relax() {
			return
		}
		kept := len(t.kept)
		i, j, overlap := t.deepestOverlap()
		switch {
		case len(t.kept) > kept:
			continue
		case overlap:
			t.branch(i, j, ranges)
		default:
			t.offer(t.at)
		}
		return
	}
}

// relax solves the node's linear program and reports whether it beats the cutoff.
func (t *tree) relax() bool {
	status := lp.Stopped
	if t.Nodes < t.limit {
		status = t.solve()
	}
	if status != lp.Optimal && status != lp.Infeasible {
		t.cut = true
	}
	return status == lp.Optimal && t.program.Objective() < t.cutoff()
}

// deepestOverlap finds the pair to branch on. Fixed pairs that overlap are kept instead.
func (t *tree) deepestOverlap() (first, second int, found bool) {
	deepest := -1.0
	for j, at := range t.at {
		for i := range j {
			d := at.Sub(t.at[i])
			if !t.near(i, j, d, -Tolerance) || !t.pair(i, j).Contains(d) {
				continue
			}
			if t.fixed && j < len(t.placed) && t.chosen[pairIndex(i, j)] == nil {
				t.keep(i, j)
			}
			if depth := t.pair(i, j).escape(d).Sub(d).Length(); depth > deepest {
				first, second, deepest = i, j, depth
			}
		}
	}
	return first, second, deepest >= 0
}

// branch tries the most promising slice of a pair alone, then the others a
// flank at a time, with binaries. If the pair overlaps again within a flank,
// each of those binaries is set to 1 in turn.
func (t *tree) branch(i, j int, ranges []geom.Box) {
	parent := t.chosen[pairIndex(i, j)]
	var open []*slicing.Slice
	switch {
	case parent == nil:
		all := t.pair(i, j).slices()
		for k := range all {
			open = append(open, &all[k])
		}
	case len(parent.slices) > 1:
		open = slices.Clone(parent.slices)
	default: // rounding has let the pair overlap within its one slice
		return
	}
	open = t.rank(i, j, open, ranges)
	checkpoint, depth, narrowed := t.program.Save(), len(t.path), make([]geom.Box, len(ranges))
	for _, group := range groups(open, parent == nil) {
		c := &choice{i: i, j: j, slices: group}
		switch {
		case parent != nil:
			t.program.AddRow(1, 1, lp.Entry{Index: parent.binaries + slices.Index(parent.slices, group[0]), Value: 1})
		case len(group) > 1:
			t.addBinaries(c)
		default:
			t.addSlice(i, j, group[0])
		}
		t.enter(c)
		copy(narrowed, ranges)
		t.explore(narrowed)
		t.leave(depth)
		t.program.Restore(checkpoint)
		if t.cut {
			break
		}
	}
	if parent != nil {
		t.chosen[pairIndex(i, j)] = parent
	}
}

// rank drops the slices that the ranges rule out, and sorts the others by the
// objective that they force and by their distance from the relaxed solution.
func (t *tree) rank(i, j int, open []*slicing.Slice, ranges []geom.Box) []*slicing.Slice {
	type ranked struct {
		slice *slicing.Slice
		cost  float64
	}
	list := make([]ranked, 0, len(open))
	a, b, used, d := ranges[i], ranges[j], t.used(t.at), t.at[j].Sub(t.at[i])
	for _, slice := range open {
		if box, ok := slice.Within(boxes.Offsets(a, b)); ok {
			far := farther(b.Min.Sub(box.Max).Add(t.forms[i].Size), a.Min.Add(box.Min).Add(t.forms[j].Size))
			list = append(list, ranked{slice, t.sheet.Cost(farther(used, far)) + slice.Excess(d)/10})
		}
	}
	slices.SortStableFunc(list, func(a, b ranked) int { return cmp.Compare(a.cost, b.cost) })
	open = open[:len(list)]
	for k := range list {
		open[k] = list[k].slice
	}
	return open
}

// leastGroup is the fewest slices for which binaries pay for their rows.
const leastGroup = 3

// groups keeps the order of each group's best slice.
func groups(open []*slicing.Slice, byFlank bool) (out [][]*slicing.Slice) {
	var flanks [slicing.Flanks][]*slicing.Slice
	for k, slice := range open {
		if byFlank && k > 0 {
			flanks[slice.Flank] = append(flanks[slice.Flank], slice)
		}
	}
	for k, slice := range open {
		if flank := flanks[slice.Flank]; k == 0 || len(flank) < leastGroup {
			out = append(out, open[k:k+1])
		} else if flank[0] == slice {
			out = append(out, flank)
		}
	}
	return out
}
