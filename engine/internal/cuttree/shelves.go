package cuttree

import (
	"slices"

	"nestwright/engine/internal/saw"
)

// priceShelves prices two stages exactly, with any number of copies of each
// shape: a knapsack fills the best shelf of each height, and another piles them.
// It returns the best sheets that the demand allows. Since no sheet is worth
// more, the demand's worth also bounds the sheet count (Farley 1990).
func (c *cover) priceShelves() []*sheet {
	if c.rule.Stages != 2 || c.rule.HeadCut {
		return nil
	}
	var sheets []*sheet
	most, room := 0.0, c.largestRoom()
	for _, up := range saw.FirstAxes(c.rule) {
		_, worth, exact := c.bestShelves(room, up, (loose-1)*max(room[0], room[1]))
		if !exact {
			return nil
		}
		most = max(most, worth)
	}
	for _, k := range c.kinds {
		for _, f := range k.frames {
			if len(f.regions) != 1 || f.regions[0].level != 1 || c.labelled || k.inStock == 0 || c.run.Cancelled() {
				continue
			}
			leaves, _, _ := c.bestShelves(f.regions[0].size, f.regions[0].axis, c.slack)
			s, left := &sheet{kind: k, frame: f, leaves: leaves, shared: true}, slices.Clone(c.demand)
			for i := len(leaves) - 1; i >= 0; i-- {
				if left[c.shapes[leaves[i].shape].item]--; left[c.shapes[leaves[i].shape].item] < 0 {
					s.remove(i, i+1)
				}
			}
			c.walkers[0].survey(s)
			sheets = append(sheets, s)
		}
	}
	if most > 0 {
		total := 0.0
		for index, count := range c.demand {
			total += float64(count) * max(0, c.prices[index])
		}
		c.raiseFloor(roundUp(total / most / loose))
	}
	return sheets
}

// bestShelves returns the two-stage layout of a room that is worth most at the
// current prices, taking heights within slack as equal. It is not exact if a
// knapsack had to be cut short.
func (c *cover) bestShelves(room [2]float64, up saw.Axis, slack float64) (leaves []leaf, worth float64, exact bool) {
	var shelves []good
	var contents [][]int
	var heights []float64
	nodes := mostNodes
	defer func() { c.work += 2 * (mostNodes - nodes) }()
	for _, s := range c.shapes {
		if c.prices[s.item] > 0 && s.size[up] <= room[up] {
			heights = append(heights, s.size[up])
		}
	}
	slices.Sort(heights)
	for _, height := range slices.Compact(heights) {
		var goods []good
		for index, s := range c.shapes {
			if s.size[up] <= height && (!c.exact || s.size[up] >= height-slack) {
				goods = append(goods, good{index, s.size[up.Other()], c.prices[s.item]})
			}
		}
		k := fillKnapsack(goods, room[up.Other()], nodes)
		if nodes = k.nodes - 10*len(goods); nodes < 0 {
			return nil, 0, false
		}
		shelves, contents = append(shelves, good{len(shelves), height, k.worth}), append(contents, k.best)
	}
	pile := fillKnapsack(shelves, room[up], nodes)
	nodes = pile.nodes
	for _, shelf := range pile.best {
		level := int16(1)
		for _, shape := range contents[shelf] {
			leaves, level = append(leaves, leaf{shape: int32(shape), level: level}), 2
		}
	}
	if len(leaves) > 0 {
		leaves[0].level = firstLeaf
	}
	return leaves, pile.worth, nodes >= 0
}
