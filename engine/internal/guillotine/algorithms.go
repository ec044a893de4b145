// Package guillotine builds the heuristics of Alvelos et al. (2009).
package guillotine

import "nestwright/engine/internal/search"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm { return nil }
