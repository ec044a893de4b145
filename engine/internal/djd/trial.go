package djd

import "nestwright/engine/internal/placing"

// trial is the newest sheet with the first members of a group on it. Trials
// form a tree, so that groups which begin alike share the work.
type trial struct {
	sheet  placing.Sheet
	parent *trial
	next   map[*placing.Kind]*trial
	// room says, by the kind's index, whether it has any free position here.
	room []verdict
}

type verdict uint8

const (
	unknown verdict = iota
	someRoom
	noRoom
)

// extend returns t with g[depth] on it, or records the failure and returns nil.
func (s *groupSearch) extend(t *trial, g group, depth int) *trial {
	kind := g[depth]
	if next := t.next[kind]; next != nil {
		return next
	}
	if s.cutShort = s.behind(); s.cutShort {
		return nil
	}
	place, ok := s.try(&t.sheet, kind)
	switch {
	case ok:
		if t.next == nil {
			t.next = map[*placing.Kind]*trial{}
		}
		t.next[kind] = &trial{sheet: t.sheet.With(place), parent: t}
	case depth == 0:
		s.failed[kind.Index] = true
	default:
		s.failedGroups[g] = true
	}
	return t.next[kind]
}

// hasRoom reports whether the piece has any free position on t. Without one it
// cannot follow in any group that begins so, whatever the placement rule. This
// spares most triples and changes no result.
func (s *groupSearch) hasRoom(t *trial, kind *placing.Kind) bool {
	if t.room == nil {
		t.room = make([]verdict, len(s.Kinds))
	}
	if t.room[kind.Index] == unknown {
		if s.cutShort = s.behind(); s.cutShort {
			return false
		}
		t.room[kind.Index] = noRoom
		if (t.parent == nil || s.hasRoom(t.parent, kind)) && s.placer.hasRoom(&t.sheet, kind) {
			t.room[kind.Index] = someRoom
		}
	}
	return t.room[kind.Index] == someRoom
}
