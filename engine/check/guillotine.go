package check

import (
	"cmp"
	"math"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// axis is the direction in which a round of cuts lines its strips up. The cuts
// themselves run across it.
type axis bool

const (
	alongX axis = false
	alongY axis = true
)

func (a axis) other() axis { return !a }

func (a axis) extent(box geom.Box) (from, to float64) {
	if a == alongX {
		return box.Min.X, box.Max.X
	}
	return box.Min.Y, box.Max.Y
}

// saw tries to free parts by edge-to-edge cuts as wide as its kerf.
type saw struct {
	model.Guillotine
	kerf, tolerance float64
}

func (c *checker) guillotine(parts []*part, tolerance float64) {
	rule := c.job.Rules.Guillotine
	if rule == nil || len(parts) < 2 {
		return
	}
	s, firsts := saw{*rule, c.job.Rules.Spacing, tolerance}, []axis{alongY, alongX}
	switch rule.FirstCut {
	case model.Horizontal:
		firsts = firsts[:1]
	case model.Vertical:
		firsts = firsts[1:]
	}
	var fewest []*part
	for _, first := range firsts {
		stuck := s.stuck(parts, first, 1)
		if stuck == nil || s.freedByHeadCut(parts, first) {
			return
		}
		if fewest == nil || len(stuck) < len(fewest) {
			fewest = stuck
		}
	}
	box := geom.EmptyBox()
	for _, p := range fewest {
		box = box.Union(p.box)
	}
	c.blame(Guillotine, box.Centre(), model.Say("the guillotine rule cannot part %s from %s", fewest[0].ID, fewest[1].ID), fewest...)
}

// stuck returns two or more parts that the stages from the given one on cannot
// free, or nil.
func (s saw) stuck(parts []*part, along axis, stage int) []*part {
	strips, last := s.strips(parts, along), stage == s.Stages
	if len(strips) == 1 && stage > 1 { // neither direction cuts these any more
		return parts
	}
	for _, strip := range strips {
		if len(strip) == 1 {
			continue
		}
		if !last {
			strip = s.stuck(strip, along.other(), stage+1)
		}
		if strip != nil {
			return strip
		}
	}
	if last && !s.Trimming && !s.flush(parts, along.other()) {
		return parts
	}
	return nil
}

// strips divides the parts wherever the kerf passes between them.
func (s saw) strips(parts []*part, along axis) (strips [][]*part) {
	parts = slices.Clone(parts)
	slices.SortFunc(parts, func(p, q *part) int {
		a, _ := along.extent(p.box)
		b, _ := along.extent(q.box)
		return cmp.Compare(a, b)
	})
	start, end := 0, math.Inf(-1)
	for i, p := range parts {
		from, to := along.extent(p.box)
		if i > 0 && from >= end+s.kerf-s.tolerance {
			strips, start = append(strips, parts[start:i]), i
		}
		end = max(end, to)
	}
	return append(strips, parts[start:])
}

// flush reports whether all the parts begin and end level, so that none needs a trim.
func (s saw) flush(parts []*part, along axis) bool {
	start, end := along.extent(parts[0].box)
	return !slices.ContainsFunc(parts, func(p *part) bool {
		from, to := along.extent(p.box)
		return math.Abs(from-start) > s.tolerance || math.Abs(to-end) > s.tolerance
	})
}

func (s saw) freedByHeadCut(parts []*part, first axis) bool {
	if !s.HeadCut || s.Stages == 0 {
		return false
	}
	strips := s.strips(parts, first.other())
	for k := 1; k < len(strips); k++ {
		if s.stuck(slices.Concat(strips[:k]...), first, 1) != nil {
			return false // a longer head holds the same parts
		}
		if s.stuck(slices.Concat(strips[k:]...), first, 1) == nil {
			return true
		}
	}
	return false
}
