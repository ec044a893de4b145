package djd

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"nestwright/engine/internal/placing"
	"nestwright/engine/model"
)

const (
	// wasteSteps is how many equal steps take the allowed waste from nothing to a whole sheet.
	wasteSteps   = 20
	largestGroup = 3
)

// group is up to three kinds in the order they are placed. Order matters: a
// group that fails one way round may fit another.
type group [largestGroup]*placing.Kind

// groupSearch completes one sheet.
type groupSearch struct {
	*queue
	// failedGroups remembers the pairs and triples that found no place on it.
	failedGroups map[group]bool
	// hopeful lists the kinds that might still go on it, by decreasing area.
	hopeful []*placing.Kind
	// A group must leave more spare area than tried, which earlier rounds have
	// covered, and no more than allowed.
	tried, allowed float64
	cutShort       bool
}

// djangFinch is the paper's Algorithm 1.
func djangFinch(p *packer) []*placing.Kind {
	return sheetBySheet(p, func(q *queue) {
		q.fillTo(fillShares[p.run.Choice(fillSetting.Key)])
		s := groupSearch{queue: q, failedGroups: map[group]bool{}}
		for added := true; added; {
			if p.placer.rule == bottomLeft { // a new piece changes the way that others slide in
				clear(q.failed)
				clear(s.failedGroups)
			}
			added = s.addGroup()
		}
		if s.cutShort {
			q.fillTo(1)
		} else if p.run.Tracing() {
			p.tell(model.StepReject, "", model.Say("No piece, pair or triple fits, so sheet %s is closed with %s waste.",
				strconv.Itoa(len(p.sheets)), placing.Percent(q.sheet().Spare()/q.sheet().Stock.Area)))
		}
	})
}

// addGroup raises the allowed waste step by step until one, two or three
// pieces can be placed that leave no more.
func (s *groupSearch) addGroup() bool {
	sheet, area := s.sheet(), s.sheet().Stock.Area
	root := &trial{sheet: *sheet}
	s.hopeful = append(s.hopeful[:0], s.waiting...)
	s.tried = -placing.Rounding * area
	for step := 0; s.tried < sheet.Spare() && !s.cutShort; step++ {
		share := float64(step) / wasteSteps
		s.allowed = (share + placing.Rounding) * area
		for size := 1; size <= largestGroup; size++ {
			s.hopeful = slices.DeleteFunc(s.hopeful, func(kind *placing.Kind) bool {
				return s.left[kind.Index] == 0 || s.failed[kind.Index] || !s.Admits(sheet, kind)
			})
			if len(s.hopeful) == 0 {
				return false
			}
			if found, ok := s.complete(root, group{}, 0, size); ok {
				return s.keep(found[:size], share)
			}
		}
		s.tried = s.allowed
	}
	return false
}

// complete is Algorithms 2 to 4 in one. The first depth members of g lie on t;
// it seeks the rest of a group of the given size, larger pieces first.
func (s *groupSearch) complete(t *trial, g group, depth, size int) (group, bool) {
	later, spare := float64(size-depth-1), t.sheet.Spare()
	largest, smallest := s.hopeful[0].Area, s.hopeful[len(s.hopeful)-1].Area
	first := sort.Search(len(s.hopeful), func(i int) bool { return spare-s.hopeful[i].Area-later*smallest > s.tried })
	for _, kind := range s.hopeful[first:] {
		if spare-kind.Area-later*largest > s.allowed || s.cutShort {
			break
		}
		if g[depth] = kind; !s.worthTrying(t, g, depth) {
			continue
		}
		next := s.extend(t, g, depth)
		if next == nil {
			continue
		}
		if depth+1 == size {
			return g, true
		}
		if found, ok := s.complete(next, g, depth+1, size); ok {
			return found, true
		}
	}
	return g, false
}

// worthTrying consults the stock of copies and the memory of failures for g[depth].
func (s *groupSearch) worthTrying(t *trial, g group, depth int) bool {
	kind, copies := g[depth], 0
	for _, member := range g[:depth+1] {
		if member == kind {
			copies++
		}
	}
	if s.failed[kind.Index] || copies > s.left[kind.Index] {
		return false
	}
	return depth == 0 || s.Admits(&t.sheet, kind) && s.hasRoom(t.parent, kind) && !s.failedGroups[g]
}

// keep places a group for good. The placement rule repeats what it found on trial.
func (s *groupSearch) keep(kinds []*placing.Kind, wasteShare float64) bool {
	if s.run.Tracing() {
		var names []string
		spare := s.sheet().Spare()
		for _, kind := range kinds {
			names, spare = append(names, kind.ID), spare-kind.Area
		}
		s.tell(model.StepAssign, kinds[0].ID, model.Say("Placing %s leaves %s of the sheet, within the %s of waste now allowed.",
			strings.Join(names, " + "), placing.Percent(spare/s.sheet().Stock.Area), placing.Percent(wasteShare)))
	}
	for _, kind := range kinds {
		if !s.take(kind) {
			return false
		}
	}
	return true
}
