package guillotine

import (
	"math"
	"slices"

	"nestwright/engine/internal/saw"
	"nestwright/engine/model"
)

// tier is a kind of location. A piece tries them in this order.
//
//	+-------------------+
//	|        bin        |
//	+---+-------+-------+
//	|   | stack |       |
//	| 1 +-------+ shelf |
//	|   |   2   |       |
//	+---+-------+-------+
type tier int

const (
	onStack tier = iota
	onShelf
	inBin
	tiers
)

// location is a free rectangle.
type location struct {
	size
	x, y float64
	bin  int
}

type bin struct {
	area     float64
	pieces   int
	material string
	// types is kept only under a limit on types.
	types []int
}

// placed is one copy in a bin.
type placed struct {
	piece, posture, bin int
	x, y                float64
}

// packer is the greedy heuristic. It reuses its buffers from one sequence to the next.
type packer struct {
	*problem
	fit      [tiers]criterion
	free     [tiers][]location
	bins     []bin
	placed   []placed
	unplaced float64
	// smallest[i] is no larger than any copy from place i of the sequence on.
	smallest []size
	// watch, if set, sees each choice before it is carried out.
	watch func(choice)
}

// choice is where a copy is to go.
type choice struct {
	piece, posture int
	tier           tier
	location       int
	newBin         bool
}

// pack packs a sequence from the start. It reports false if stop ended it early.
// With keepAll it keeps the locations that no later copy can use.
func (p *packer) pack(sequence []int, keepAll bool, stop func() bool) bool {
	p.bins, p.placed, p.unplaced = p.bins[:0], p.placed[:0], 0
	for t := range p.free {
		p.free[t] = p.free[t][:0]
	}
	p.smallest = slices.Grow(p.smallest[:0], len(sequence))[:len(sequence)]
	least := size{math.Inf(1), math.Inf(1)}
	for i, piece := range slices.Backward(sequence) {
		own := p.types[piece].least
		least = size{min(least.width, own.width), min(least.height, own.height)}
		p.smallest[i] = least
	}
	for i, piece := range sequence {
		if i%256 == 255 && stop() {
			return false
		}
		if i%8 == 7 && !keepAll {
			for t := range p.free {
				p.free[t] = slices.DeleteFunc(p.free[t], func(l location) bool { return !p.fits(p.smallest[i], l.size) })
			}
		}
		if !p.add(piece) && !p.addToNewBin(piece) {
			p.unplaced += p.types[piece].area
		}
	}
	return true
}

// add puts a copy in the best location of the first tier that has any.
func (p *packer) add(piece int) bool {
	for t := range tiers {
		if c, found := p.best(piece, t, 0); found {
			p.put(c)
			return true
		}
	}
	return false
}

func (p *packer) addToNewBin(piece int) bool {
	if !p.job.Sheets[0].InStock(len(p.bins) + 1) {
		return false
	}
	p.free[inBin] = append(p.free[inBin], location{size: p.bin, bin: len(p.bins)})
	p.bins = append(p.bins, bin{material: p.job.Sheets[0].Material})
	c, _ := p.best(piece, inBin, len(p.free[inBin])-1)
	c.newBin = true
	p.put(c)
	return true
}

// best weighs each way round in each location of a tier, from the given one on.
func (p *packer) best(piece int, t tier, from int) (best choice, found bool) {
	least, free := math.Inf(1), p.free[t]
	for i := from; i < len(free); i++ {
		for posture, s := range p.types[piece].sizes {
			l := &free[i]
			if !p.fits(s, l.size) || !p.takes(t, l, s, piece) {
				continue
			}
			if left := residual(p.fit[t], l.size, s); left < least {
				best, least, found = choice{piece: piece, posture: posture, tier: t, location: i}, left, true
			}
		}
	}
	return best, found
}

func residual(by criterion, room, s size) float64 {
	switch by {
	case byWidth:
		return room.width - s.width
	case byHeight:
		return room.height - s.height
	}
	return room.area() - s.area()
}

// takes reports whether the rules let a piece that fits a location go there.
func (p *packer) takes(t tier, l *location, s size, piece int) bool {
	if !p.trimming {
		if t == onStack && math.Abs(s.width-l.width) > p.slack || t == onShelf && !p.stacks && math.Abs(s.height-l.height) > p.slack {
			return false
		}
	}
	b, limit := &p.bins[l.bin], p.job.Rules.MaxTypesPerSheet
	return model.MaterialsAgree(b.material, p.types[piece].Material) && (limit == 0 || len(b.types) < limit || slices.Contains(b.types, piece))
}

// put carries out a choice. The first piece of a shelf fixes its height, the
// first of a stack its width, and the first of a bin its head cut.
func (p *packer) put(c choice) {
	if p.watch != nil {
		p.watch(c)
	}
	t := &p.types[c.piece]
	s, l := t.sizes[c.posture], p.free[c.tier][c.location]
	if c.newBin && p.headCut {
		p.free[inBin] = append(p.free[inBin], location{size{l.width - s.width, l.height}, s.width, 0, l.bin})
		l.width = s.width
	}
	above := location{size{l.width, l.height - s.height}, l.x, l.y + s.height, l.bin}
	beside := location{size{l.width - s.width, l.height}, l.x + s.width, l.y, l.bin}
	switch c.tier {
	case onStack:
		p.free[onStack][c.location] = above
	case onShelf:
		p.free[onShelf][c.location] = beside
		if above.width = s.width; p.stacks {
			p.free[onStack] = append(p.free[onStack], above)
		}
	default:
		beside.height = s.height
		p.free[inBin][c.location], p.free[onShelf] = above, append(p.free[onShelf], beside)
	}
	b := &p.bins[l.bin]
	b.area, b.pieces = b.area+t.area, b.pieces+1
	if t.Material != "" {
		b.material = t.Material
	}
	if p.job.Rules.MaxTypesPerSheet > 0 && !slices.Contains(b.types, c.piece) {
		b.types = append(b.types, c.piece)
	}
	p.placed = append(p.placed, placed{c.piece, c.posture, l.bin, l.x, l.y})
}

// overproduce fills the locations that are left with extra copies, largest first.
func (p *packer) overproduce(stop func() bool) {
	limit := len(p.placed) + saw.MostSpareCopies*len(p.bins)
	for _, piece := range p.sortedTypes(byArea) {
		for added := true; added && len(p.placed) < limit && !stop(); {
			added = p.add(piece)
		}
	}
}
