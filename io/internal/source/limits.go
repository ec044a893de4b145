// Package source holds what all readers share: limits, units, text decoding
// and the notes that become warnings.
package source

import (
	"errors"
	"fmt"
)

// The limits of an import. docs/import.md states them to users.
const (
	MaxFileBytes = 128 << 20
	MaxFiles     = 5_000
	// MaxNesting bounds blocks within blocks, and SVG uses within uses.
	MaxNesting = 32
	// MaxEntities bounds a drawing after its blocks are expanded.
	MaxEntities = 1_000_000
	MaxVertices = 1_000_000
	MaxLayers   = 10_000
	MaxRows     = 100_000
	MaxQuantity = 1_000_000
	// MaxCoordinate keeps a millionth of a unit within a float's precision.
	MaxCoordinate = 1e10
)

// TooMany returns the refusal for a count that passed its limit.
func TooMany(what string, limit int) error {
	return fmt.Errorf("more than %d %s, which is the limit", limit, what)
}

// Budget bounds work whose amount a file's size does not show, such as
// comparing lines that all cross each other.
type Budget struct{ left int }

// NewBudget allows the given number of steps.
func NewBudget(steps int) *Budget { return &Budget{steps} }

// Spend takes steps from the budget, and reports whether any is left.
func (b *Budget) Spend(steps int) bool {
	b.left -= steps
	return b.left >= 0
}

// Spent reports whether the budget has run out.
func (b *Budget) Spent() bool { return b.left < 0 }

// ErrForeign marks a file that has a known ending but holds something else.
var ErrForeign = errors.New("not a format that can be imported")
