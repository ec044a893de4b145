// Package djd builds the heuristics of López-Camacho et al. (2013).
package djd

import "nestwright/engine/internal/search"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm { return nil }
