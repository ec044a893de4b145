package matheuristic

import (
	"math/rand/v2"
	"slices"

	"nestwright/engine/internal/matheuristic/assign"
	"nestwright/engine/model"
)

// builder makes the first plan, one sheet after another.
type builder struct {
	*solver
	random *rand.Rand
	// waiting holds each copy that is on no sheet yet, largest first.
	waiting []*kind
	// bins are the assignments for the next sheets, while they stand.
	bins [][]*kind

	// open is the sheet being filled, and failed marks the kinds that missed it.
	// A piece that missed is not tried again there, since the sheet only gets fuller.
	open   *layout
	failed []bool
	// ceiling is the size above which there is no time to try a piece.
	ceiling float64

	// What the sheets so far tell about the rest.
	sheetsLeft, filled float64
	chances, misses    float64
}

// strategy fills the open sheet.
type strategy func(*builder)

func (s *solver) build(fill strategy) {
	b := &builder{solver: s, random: s.run.Rand(0), failed: make([]bool, len(s.kinds))}
	for _, k := range s.kinds {
		b.waiting = append(b.waiting, slices.Repeat([]*kind{k}, k.piece.Quantity)...)
	}
	for len(b.waiting) > 0 && s.run.Job.Sheets[0].InStock(len(s.sheets)+1) {
		b.openSheet()
		if s.pace.over() {
			b.fillLargestFirst()
		} else {
			fill(b)
		}
		if s.pace.late() && !s.run.Cancelled() {
			b.fillWithBoxes()
		}
		if len(b.open.forms) == 0 {
			return
		}
		b.filled += b.open.size
		s.sheets = append(s.sheets, b.open)
	}
}

// openSheet starts a sheet and forecasts the insertions that remain.
func (b *builder) openSheet() {
	b.open, b.ceiling, b.focus = &layout{}, b.capacity, len(b.sheets)
	clear(b.failed)
	size, kinds := 0.0, 0.0
	for i, k := range b.waiting {
		size += k.size
		if i == 0 || k != b.waiting[i-1] {
			kinds++
		}
	}
	// The forecast starts from sheets 70% full that half of the kinds miss.
	b.sheetsLeft = max(1, size*float64(len(b.sheets)+1)/(b.filled+0.7*b.capacity))
	missRate := (b.misses + 5) / (b.chances + 10)
	b.chances += kinds
	b.pace.pieces = float64(len(b.waiting))
	b.pace.tries = b.pace.pieces + missRate*kinds*(b.sheetsLeft+1)/2
}

// worthTrying reports whether a kind may still go on the open sheet.
func (b *builder) worthTrying(k *kind) bool {
	return !b.failed[k.index] && k.size <= min(b.ceiling, b.room())
}

func (b *builder) room() float64 { return b.capacity - b.open.size }

// halted reports whether there is no time for even one more true-shape insertion.
func (b *builder) halted() bool { return b.run.Cancelled() || b.pace.late() }

// place tries to move a waiting copy to the open sheet.
func (b *builder) place(k *kind) bool {
	if b.halted() {
		return false
	}
	if b.pace.over() {
		b.run.Note(model.Say("The limit came before the plan was whole: the last pieces were placed without moving the others."))
	}
	grown := b.insert(b.open, k)
	if grown == nil {
		b.failed[k.index] = true
		if b.admits(b.open, k) {
			b.miss(k)
		}
		return false
	}
	i, _ := slices.BinarySearchFunc(b.waiting, k, func(a, b *kind) int { return a.index - b.index })
	b.open, b.waiting = grown, slices.Delete(b.waiting, i, i+1)
	b.pace.pieces--
	b.run.Show(func() *model.Plan { return b.snapshot(b.open) })
	return true
}

func (b *builder) miss(k *kind) {
	b.misses++
	if b.pace.hurried() && !b.run.Cancelled() {
		b.ceiling = min(b.ceiling, hurriedShrink*k.size)
		b.run.Note(model.Say("To finish within the limit, not every piece was tried on every sheet."))
	}
}

// placeAll packs an assignment, largest first, and returns the piece at which it failed, or nil.
func (b *builder) placeAll(assigned []*kind) (failed *kind) {
	for _, k := range assigned {
		if !b.place(k) {
			return k
		}
	}
	return nil
}

// fillLargestFirst offers the open sheet every waiting piece in turn.
func (b *builder) fillLargestFirst() {
	for _, k := range slices.Clone(b.waiting) {
		if b.worthTrying(k) && !b.place(k) && b.halted() {
			return
		}
	}
}

// candidates are the waiting copies that may still go on the open sheet, with
// no more of a kind than its area allows.
func (b *builder) candidates() (kinds []*kind) {
	alike := 0.0
	for i, k := range b.waiting {
		if i == 0 || k != b.waiting[i-1] {
			alike = 0
		}
		if alike += k.size; alike <= b.room() && b.worthTrying(k) {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

// settle counts an assignment model's work.
func (b *builder) settle(effort *assign.Effort) {
	b.pace.work += float64(effort.Used) / stepsPerNode
	if effort.Cut {
		b.run.Note(model.Say("Some assignments were stopped at their limit, and the best one found was used."))
	}
}

func sizesOf(kinds []*kind) []float64 {
	sizes := make([]float64, len(kinds))
	for i, k := range kinds {
		sizes[i] = k.size
	}
	return sizes
}

func pick(kinds []*kind, items []int) []*kind {
	picked := make([]*kind, len(items))
	for i, item := range items {
		picked[i] = kinds[item]
	}
	return picked
}
