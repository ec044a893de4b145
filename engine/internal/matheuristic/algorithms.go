// Package matheuristic builds the methods of Martinez-Sykora et al. (2017).
package matheuristic

import "nestwright/engine/internal/search"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm { return nil }
