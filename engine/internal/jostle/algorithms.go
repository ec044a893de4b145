// Package jostle builds the methods of Abeysooriya, Bennell and Martinez-Sykora.
package jostle

import "nestwright/engine/internal/search"

// Algorithms lists the family's entries.
func Algorithms() []search.Algorithm { return nil }
