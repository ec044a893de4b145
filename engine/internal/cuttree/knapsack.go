package cuttree

import (
	"cmp"
	"slices"
)

// good is something that a knapsack may take any number of.
type good struct {
	name        int
	size, worth float64
}

// mostNodes limits the knapsacks of one sheet to some milliseconds.
const mostNodes = 1_000_000

// knapsack is a branch and bound over goods in order of their worth for their size.
type knapsack struct {
	goods       []good
	taken, best []int
	worth       float64
	// nodes is how many more may be visited.
	nodes int
}

func fillKnapsack(goods []good, room float64, nodes int) *knapsack {
	slices.SortStableFunc(goods, func(a, b good) int { return cmp.Compare(b.worth/b.size, a.worth/a.size) })
	k := &knapsack{nodes: nodes}
	for _, g := range goods {
		outdone := func(h good) bool { return h.size <= g.size && h.worth >= g.worth }
		if g.worth > 0 && !slices.ContainsFunc(k.goods, outdone) {
			k.goods = append(k.goods, g)
		}
	}
	k.branch(0, room, 0)
	return k
}

func (k *knapsack) branch(from int, room, worth float64) {
	full := true
	for i := from; i < len(k.goods) && k.nodes >= 0; i++ {
		g := k.goods[i]
		if worth+room*g.worth/g.size <= k.worth*(1+rounding) {
			break
		}
		if k.nodes--; g.size <= room {
			full, k.taken = false, append(k.taken, g.name)
			k.branch(i, room-g.size, worth+g.worth)
			k.taken = k.taken[:len(k.taken)-1]
		}
	}
	if full && worth > k.worth {
		k.worth, k.best = worth, append(k.best[:0], k.taken...)
	}
}
