package auto

// memory holds what is known of sets of copies: a layout, or how often none was found.
type memory struct {
	verdicts map[uint64]verdict
	// found lists the layouts in the order of their discovery, and weight
	// counts their items.
	found  []*layout
	weight int
	// forgotten counts the layouts dropped from the front of found.
	forgotten int
}

type verdict struct {
	layout   *layout
	failures int32
}

func newMemory() *memory { return &memory{verdicts: map[uint64]verdict{}} }

func (m *memory) keep(l *layout) {
	if m.verdicts[l.key].layout == nil {
		m.verdicts[l.key] = verdict{layout: l}
		m.found, m.weight = append(m.found, l), m.weight+len(l.items)
	}
}

func (m *memory) fail(key uint64, times int32) {
	v := m.verdicts[key]
	v.failures += times
	m.verdicts[key] = v
}

// absorb moves everything from another memory into this one.
func (m *memory) absorb(other *memory) {
	if m.weight > rememberedItems || len(m.verdicts) > rememberedSets {
		*m = memory{verdicts: map[uint64]verdict{}, forgotten: m.forgotten + len(m.found)}
	}
	for _, l := range other.found {
		m.keep(l)
	}
	for key, v := range other.verdicts {
		if v.layout == nil {
			m.fail(key, v.failures)
		}
	}
	clear(other.verdicts)
	other.found, other.weight = other.found[:0], 0
}

// since returns the layouts found after the given count of them, and moves that on.
func (m *memory) since(seen *int) []*layout {
	fresh := m.found[max(0, *seen-m.forgotten):]
	*seen = m.forgotten + len(m.found)
	return fresh
}
