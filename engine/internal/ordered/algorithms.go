// Package ordered builds the methods of Furian and Vössner (2013).
package ordered

import "nestwright/engine/internal/search"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm { return nil }
