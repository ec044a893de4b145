package placing

import (
	"sync/atomic"

	"nestwright/engine/internal/nfp"
)

const (
	// cachedPieces bounds the convex pieces kept, at about 500 bytes each.
	cachedPieces = 400_000
	mostSlots    = 1 << 17
	// Forms at tuned angles are short-lived, and get few slots of their own so
	// that they do not push the others out.
	tunedSlots = 1 << 12
)

// noFitCache has one slot for each key, and a newcomer takes the slot. That
// bounds memory and needs no lock.
type noFitCache []atomic.Pointer[cachedNoFit]

type cachedNoFit struct {
	fixed, moving *Form
	noFit         *nfp.NoFit
}

func (c *Catalogue) sizeCaches() {
	parts := 1
	for _, kind := range c.Kinds {
		parts += len(kind.parts)
	}
	mean := max(1, float64(parts)/float64(len(c.Kinds)+1))
	// An odd size spreads the pairs of one form over all the slots.
	slots := min(c.forms*c.forms, mostSlots, int(cachedPieces/(mean*mean))) | 1
	c.listed, c.tuned = make(noFitCache, slots), make(noFitCache, min(16*slots, tunedSlots)|1)
}

// NoFit returns the no-fit polygon of moving about fixed.
func (c *Catalogue) NoFit(fixed, moving *Form) *nfp.NoFit {
	if !moving.listed {
		return nfp.New(fixed.Shape, moving.Shape, c.Tolerance)
	}
	cache := c.listed
	if !fixed.listed {
		cache = c.tuned
	}
	slot := &cache[(uint(fixed.id)*uint(c.forms)+uint(moving.id))%uint(len(cache))]
	entry := slot.Load()
	if entry == nil || entry.fixed != fixed || entry.moving != moving {
		entry = &cachedNoFit{fixed, moving, nfp.New(fixed.Shape, moving.Shape, c.Tolerance)}
		slot.Store(entry)
	}
	return entry.noFit
}
