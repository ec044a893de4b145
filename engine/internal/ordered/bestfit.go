package ordered

import (
	"math"
	"slices"

	"nestwright/engine/internal/onesheet"
	"nestwright/engine/internal/stackgraph"
	"nestwright/engine/internal/stackrule"
	"nestwright/engine/model"
)

// bin is a sheet that is being filled.
type bin struct {
	stackgraph.Sheet
	space    onesheet.Space
	share    float64
	material int
}

// spotIn returns where a bin can take an item.
func (s *solver) spotIn(b *bin, item int) (onesheet.Spot, bool) {
	it := &s.Items[item]
	if s.work++; b.share+it.Share > 1+1e-7 || !stackgraph.Agree(b.material, it.Material) || !s.TypesAllow(b.Items, item) {
		return onesheet.Spot{}, false
	}
	return b.space.Find(it.Box, onesheet.Snuggest)
}

func (s *solver) putIn(b *bin, item int, spot onesheet.Spot) {
	it := &s.Items[item]
	s.work += 4 + len(b.space.Rooms())
	b.space.Put(it.Box, spot)
	b.Items, b.Spots = append(b.Items, item), append(b.Spots, spot)
	b.share, b.material = b.share+it.Share, max(b.material, it.Material)
}

func (s *solver) empty(b *bin) {
	b.space.Reset(s.Sheet)
	b.Items, b.Spots, b.share, b.material = b.Items[:0], b.Spots[:0], 0, 0
}

// bestFit is the nesting heuristic BFNH of section 6.1, and remembers the best
// plan that it has made.
type bestFit struct {
	*solver
	bins   []bin
	stacks []stackBins
	// opened and closed are the last bins in which any stack did so.
	opened, closed int
	best           []stackgraph.Sheet
	leastCost      float64
}

// stackBins says where a stack's items have gone so far.
type stackBins struct {
	// floor is the first bin for the current position, and last the last used.
	floor, last int
	position    int
}

func (s *solver) newBestFit() *bestFit {
	return &bestFit{solver: s, stacks: make([]stackBins, s.Rule.Stacks()), leastCost: math.Inf(1)}
}

// cost nests a strongly ordered sequence. Fewer sheets cost less, and so do
// unevenly filled ones, of which one may soon be saved. If the sequence is nil
// or the run ends first, the cost is infinite.
func (f *bestFit) cost(sequence []int) float64 {
	if sequence == nil {
		return math.Inf(1)
	}
	clear(f.stacks)
	f.bins, f.opened, f.closed = f.bins[:0], 0, 0
	progress := f.Rule.Start()
	for k, item := range sequence {
		if k%256 == 255 && f.stopped() {
			return math.Inf(1)
		}
		f.place(item, progress)
	}
	squares := 0.0
	for k := range f.bins {
		squares += f.bins[k].share * f.bins[k].share
	}
	cost := float64(len(f.bins)) - squares/2
	if f.best == nil || len(f.bins) < len(f.best) || len(f.bins) == len(f.best) && cost < f.leastCost-1e-9 {
		f.best, f.leastCost = f.sheets(), cost
		f.Show(f.run, f.best)
		f.tell(model.StepImprove, f.sheets, model.Say("This sequence gives the best plan so far, on %s sheets.", count(len(f.best))))
	}
	return cost
}

// place puts an item in the fullest bin that takes it, from the first bin that
// keeps the order of the sequence's openings and closings, the paper's FBC.
func (f *bestFit) place(item int, progress *stackrule.Progress) {
	it := &f.Items[item]
	if it.Stack == stackrule.None {
		f.placeFrom(0, item)
		return
	}
	stack, opens, closes := &f.stacks[it.Stack], !progress.Begun(it.Stack), progress.Left(it.Stack) == 1
	if opens {
		stack.floor = f.closed
	}
	if it.Before > stack.position {
		stack.floor, stack.position = stack.last, it.Before
	}
	first := stack.floor
	if closes {
		first = max(first, f.opened)
	}
	chosen := f.placeFrom(first, item)
	if stack.last = max(stack.last, chosen); opens {
		f.opened = max(f.opened, chosen)
	}
	if closes {
		f.closed = max(f.closed, stack.last)
	}
	progress.Add(it.Stack)
}

func (f *bestFit) placeFrom(first, item int) int {
	chosen, at := len(f.bins), onesheet.Spot{}
	for k := first; k < len(f.bins); k++ {
		if chosen == len(f.bins) || f.bins[k].share > f.bins[chosen].share {
			if spot, found := f.spotIn(&f.bins[k], item); found {
				chosen, at = k, spot
			}
		}
	}
	if chosen == len(f.bins) {
		f.bins = slices.Grow(f.bins, 1)[:chosen+1]
		f.empty(&f.bins[chosen])
		at, _ = f.spotIn(&f.bins[chosen], item)
	}
	f.putIn(&f.bins[chosen], item, at)
	if f.best == nil {
		f.run.Show(func() *model.Plan { return f.Plan(f.sheets()) })
		if f.run.Tracing() {
			why := model.Say("%s goes to the fullest sheet that takes it, from sheet %s on.", f.name(item), count(first+1))
			if len(f.bins[chosen].Items) == 1 {
				why = model.Say("%s fits no sheet that its turn allows, so it starts a new one.", f.name(item))
			}
			f.tellPlaced(f.sheets(), chosen, why)
		}
	}
	return chosen
}

func (f *bestFit) sheets() []stackgraph.Sheet {
	sheets := make([]stackgraph.Sheet, len(f.bins))
	for k := range f.bins {
		sheets[k] = stackgraph.Sheet{Items: slices.Clone(f.bins[k].Items), Spots: slices.Clone(f.bins[k].Spots)}
	}
	return sheets
}
