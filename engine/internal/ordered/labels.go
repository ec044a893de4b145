package ordered

import (
	"cmp"
	"slices"

	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/model"
)

// label is a state with the best path known to it. The paths to one state cut
// the same area, so the one with less waste is the one with fewer sheets.
type label struct {
	parent *label
	// sheet is the edge from the parent. It has no spots until it is checked.
	sheet stackgraph.Sheet
	key   uint64
	depth int
	// cut counts the items so far, and share their area in sheets.
	cut   int
	share float64
	// promise is depth plus an estimate of the sheets still needed.
	promise  float64
	expanded bool
}

func (l *label) checked() bool { return l.parent == nil || l.sheet.Spots != nil }

// compare puts the most promising label first.
func (l *label) compare(m *label) int {
	switch {
	case l.promise != m.promise:
		return cmp.Compare(l.promise, m.promise)
	case l.share != m.share:
		return cmp.Compare(m.share, l.share)
	}
	return cmp.Compare(l.key, m.key)
}

// path lists the sheets to a checked label.
func (l *label) path() []stackgraph.Sheet {
	sheets := make([]stackgraph.Sheet, l.depth)
	for ; l.parent != nil; l = l.parent {
		sheets[l.depth-1] = l.sheet
	}
	return sheets
}

// frontier holds the labels that wait to be expanded, the paper's LA.
type frontier interface {
	add(*label)
	// withdraw forgets a label that a better one replaces.
	withdraw(*label)
	// next takes out the most promising label, or returns nil.
	next() *label
	// trim takes out the labels that are given up after an expansion.
	trim() []*label
}

// estimator prepares, for one state, an estimate of the sheets needed after
// each set of items that may come next.
type estimator func(parent *label, done stackgraph.State) func(items []int) float64

// labelSearch is the paper's Algorithm 3, which A* and RA* share. An edge is
// taken on trust until its label is expanded or a rival path arrives.
type labelSearch struct {
	*solver
	waiting  frontier
	estimate estimator
	// labels holds both the waiting and the expanded, by key.
	labels map[uint64]*label
	// last was expanded last, and furthest has cut the most area.
	last, furthest *label
}

// search reports whether it reached the end. If not, it returns the way to the
// furthest state.
func (s *labelSearch) search() (sheets []stackgraph.Sheet, reached bool) {
	const mostLabels = 2_000_000
	s.last, s.labels = &label{}, map[uint64]*label{}
	s.furthest = s.last
	for at := s.last; at != nil && !s.stopped() && len(s.labels) < mostLabels; at = s.waiting.next() {
		if !s.check(at) {
			delete(s.labels, at.key)
			continue
		}
		if s.last = at; at.cut == len(s.Items) {
			s.tell(model.StepImprove, at.path, model.Say("The most promising state has every piece cut, on %s sheets.", count(at.depth)))
			return at.path(), true
		}
		if at.share > s.furthest.share {
			s.furthest = at
			s.run.Show(func() *model.Plan { return s.Plan(at.path()) })
		}
		s.expand(at)
	}
	return s.furthest.path(), false
}

func (s *labelSearch) check(l *label) bool {
	if l.checked() {
		return true
	}
	sheet, result := s.allocate(l.sheet.Items)
	if result != fits {
		s.tellRefusal(l.parent.path, l.sheet.Items, result)
		return false
	}
	l.sheet = sheet
	return true
}

func (s *labelSearch) expand(at *label) {
	const costOfLabel = 10
	at.expanded = true
	done := s.Nothing()
	for l := at; l != nil; l = l.parent {
		done.Add(l.sheet.Items)
	}
	sets, estimate := s.edges(done), s.estimate(at, done)
	s.work += at.cut/2 + costOfLabel*len(sets)
	if s.run.Tracing() && at.parent != nil {
		s.tell(model.StepAssign, at.path, model.Say(
			"This state is the most promising: %s sheets cut and about %s in all. %s sets of pieces could come next.",
			count(at.depth), decimal(at.promise), count(len(sets))))
	}
	for k, items := range sets {
		if k%256 == 255 && s.stopped() {
			return
		}
		key := at.key + s.Key(items)
		known := s.labels[key]
		if known != nil && (known.expanded || known.depth <= at.depth+1 && s.check(known)) {
			continue
		}
		child := &label{parent: at, sheet: stackgraph.Sheet{Items: slices.Clone(items)}, key: key, depth: at.depth + 1,
			cut: at.cut + len(items), share: at.share + s.share(items)}
		child.promise = float64(child.depth) + estimate(items)
		if known != nil {
			// A shorter path must prove its edge before it displaces another.
			if child.depth < known.depth && !s.check(child) {
				continue
			}
			s.waiting.withdraw(known)
		}
		s.labels[key] = child
		s.waiting.add(child)
	}
	for _, l := range s.waiting.trim() {
		delete(s.labels, l.key)
	}
}

// share is the part of the usable sheet that the items' boxes take.
func (s *solver) share(items []int) (share float64) {
	for _, item := range items {
		share += s.Items[item].Share
	}
	return share
}
