package stackbeam

import "nestwright/engine/internal/stackgraph"

// prices estimate the share of a sheet that each item will cost, waste
// included. A state is as good as the price of what it has cut.
type prices struct {
	shares []float64
	// whole are the shares as whole numbers, whose sums do not depend on the
	// order, so that all ways to one state tie exactly.
	whole []int64
}

func newPrices(p *stackgraph.Problem) prices {
	mean := 0.0
	for _, item := range p.Items {
		mean += item.Share / float64(len(p.Items))
	}
	c := prices{make([]float64, len(p.Items)), make([]int64, len(p.Items))}
	for i, item := range p.Items {
		c.set(i, item.Share+perItem*mean)
	}
	return c
}

func (c prices) set(item int, share float64) {
	c.shares[item], c.whole[item] = share, 1+int64(share*(1<<32))
}

// learn moves prices toward those that would pay for each of the sheets, so
// that items which ended on poor sheets are dearer, and are sought out sooner.
func (c prices) learn(sheets []stackgraph.Sheet) {
	for _, sheet := range sheets {
		paid := 0.0
		for _, item := range sheet.Items {
			paid += c.shares[item]
		}
		for _, item := range sheet.Items {
			c.set(item, c.shares[item]*(1-learning+learning/paid))
		}
	}
}
