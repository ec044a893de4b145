package stackrule

import (
	"math/bits"
	"slices"
)

// Progress counts the copies cut from each stack. Changing and testing it
// allocates nothing. It does not watch the order within a stack: take pieces
// in the order of Rule.Pieces.
type Progress struct {
	rule      *Rule
	cut, goal []int
	// open has a bit for each stack that is begun and unfinished.
	open      []uint64
	openCount int
	first     int
}

// Start returns the progress before the first sheet that is not locked.
func (r *Rule) Start() *Progress {
	copies := make([]int, len(r.stacks))
	for s := range r.stacks {
		copies[s] = r.stacks[s].copies
	}
	return r.progressToward(copies)
}

func (r *Rule) progressToward(goal []int) *Progress {
	p := &Progress{rule: r, goal: goal, cut: make([]int, len(goal)), open: make([]uint64, len(goal)/64+1)}
	for s := range goal {
		p.Set(s, 0)
	}
	return p
}

// Clone returns a copy that changes apart from p.
func (p *Progress) Clone() *Progress {
	c := *p
	c.cut, c.open = slices.Clone(p.cut), slices.Clone(p.open)
	return &c
}

// Set records how many copies of a stack are cut.
func (p *Progress) Set(stack, cut int) {
	p.cut[stack] = cut
	finished, bit := cut >= p.goal[stack], uint64(1)<<(stack&63)
	was := p.open[stack>>6]&bit != 0
	if is := !finished && p.Begun(stack); is != was {
		p.open[stack>>6] ^= bit
		if is {
			p.openCount++
		} else {
			p.openCount--
		}
	}
	if !finished {
		p.first = min(p.first, stack)
	}
	for p.first < len(p.goal) && p.Left(p.first) <= 0 {
		p.first++
	}
}

// Add cuts one more copy from a stack. For None it does nothing.
func (p *Progress) Add(stack int) {
	if stack != None {
		p.Set(stack, p.cut[stack]+1)
	}
}

// Remove undoes Add.
func (p *Progress) Remove(stack int) {
	if stack != None {
		p.Set(stack, p.cut[stack]-1)
	}
}

// Cut counts the copies cut from a stack.
func (p *Progress) Cut(stack int) int { return p.cut[stack] }

// Left counts the copies that a stack still lacks.
func (p *Progress) Left(stack int) int { return p.goal[stack] - p.cut[stack] }

// Begun reports whether any copy of a stack is cut, on locked sheets too.
func (p *Progress) Begun(stack int) bool { return p.cut[stack] > 0 || p.rule.stacks[stack].begun }

// First is the earliest unfinished stack, or Rule.Stacks when all are finished.
func (p *Progress) First() int { return p.first }

// Open counts the stacks that are begun and unfinished.
func (p *Progress) Open() int { return p.openCount }

// NextOpen is the earliest open stack from the given one on, or None.
func (p *Progress) NextOpen(from int) int {
	for word, skip := from>>6, from&63; word < len(p.open); word, skip = word+1, 0 {
		if rest := p.open[word] >> skip; rest != 0 {
			return word<<6 + skip + bits.TrailingZeros64(rest)
		}
	}
	return None
}

// InWindow reports whether the window lets a stack be open.
func (p *Progress) InWindow(stack int) bool { return stack < p.first+p.rule.window }

// Allowed reports whether a sheet may end here: few enough stacks are open,
// and all of them lie in the window.
func (p *Progress) Allowed() bool {
	return p.openCount <= p.rule.maxOpen && p.NextOpen(p.first+p.rule.window) == None
}

// Admits reports whether a sheet may end after one more copy from a stack.
func (p *Progress) Admits(stack int) bool {
	p.Add(stack)
	allowed := p.Allowed()
	p.Remove(stack)
	return allowed
}
