package check

import (
	"cmp"
	"slices"

	"nestwright/engine/geom"
	"nestwright/engine/internal/contour"
	"nestwright/engine/model"
)

// enoughClashes keeps a heap of n pieces from giving n² faults. A pair is
// passed over only when both its pieces have this many already.
const enoughClashes = 8

// span is a part's extent along the sweep and across it.
type span struct {
	from, to, low, high float64
	part                *part
}

// pairs sweeps over the boxes and examines those that come within the spacing.
func (c *checker) pairs(parts []*part, tolerance float64) {
	lane := c.job.Rules.Spacing - tolerance
	if lane <= 0 {
		lane = -tolerance
	}
	spans := sweepOrder(parts)
	for i, a := range spans {
		for _, b := range spans[i+1:] {
			if b.from-a.to >= lane {
				break
			}
			if b.low-a.high >= lane || a.low-b.high >= lane || min(a.part.clashes, b.part.clashes) >= enoughClashes {
				continue
			}
			if !a.part.material().Separated(b.part.material(), lane) && c.clash(a.part, b.part, tolerance) {
				a.part.clashes++
				b.part.clashes++
			}
		}
	}
}

// sweepOrder sorts the parts along the axis on which fewer lie abreast.
func sweepOrder(parts []*part) []span {
	all, lengths, widths := geom.EmptyBox(), 0.0, 0.0
	for _, p := range parts {
		all, lengths, widths = all.Union(p.box), lengths+p.box.Length(), widths+p.box.Width()
	}
	along := alongX
	if lengths*all.Width() > widths*all.Length() {
		along = alongY
	}
	spans := make([]span, len(parts))
	for i, p := range parts {
		spans[i].part = p
		spans[i].from, spans[i].to = along.extent(p.box)
		spans[i].low, spans[i].high = along.other().extent(p.box)
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.from, b.from) })
	return spans
}

// clash reports the worst fault between two parts, and whether there is one.
func (c *checker) clash(a, b *part, tolerance float64) bool {
	if a.placement > b.placement {
		a, b = b, a
	}
	if at, found := overlap(a.material(), b.material(), tolerance); found {
		c.blame(Overlap, at, model.Say("%s overlaps %s", a.ID, b.ID), a, b)
		return true
	}
	if c.job.Rules.KeepHolesEmpty && (c.inHole(a, b, tolerance) || c.inHole(b, a, tolerance)) {
		return true
	}
	spacing := c.job.Rules.Spacing
	distance, at, found := a.material().Gap(b.material(), spacing-tolerance)
	if found {
		c.blame(Spacing, at, model.Say("%s is %s from %s; the spacing is %s", a.ID, number(distance), b.ID, number(spacing)), a, b)
	}
	return found
}

// inHole reports a guest within the outline of a host that it does not overlap.
func (c *checker) inHole(guest, host *part, tolerance float64) bool {
	if len(host.Shape.Holes) == 0 || guest.box.Length() >= host.box.Length() {
		return false
	}
	at, found := intrusion(guest.material(), contour.New(geom.Shape{Outline: host.outline}), 2*tolerance)
	if found {
		c.blame(InHole, at, model.Say("%s lies in a cut-out of %s", guest.ID, host.ID), guest, host)
	}
	return found
}

// overlap allows each of the two its tolerance, unless both are too thin to give that much.
func overlap(a, b *contour.Region, tolerance float64) (geom.Point, bool) {
	depth := 2 * tolerance
	if _, thick := a.Inner(depth); !thick {
		if _, thick = b.Inner(depth); !thick {
			depth = tolerance
		}
	}
	if at, found := intrusion(a, b, depth); found {
		return at, true
	}
	return intrusion(b, a, depth)
}

// intrusion returns a point of a that is more than depth inside b. If no edge
// of a gets that far in, b's core is all in a or all out, and one point tells.
func intrusion(a, b *contour.Region, depth float64) (geom.Point, bool) {
	if at, found := b.Inner(depth); found && a.Contains(at) {
		return at, true
	}
	return a.Enters(b, depth)
}
