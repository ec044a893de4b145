package cuttree

import "nestwright/engine/internal/saw"

// surveyor works out a sheet's slots and figures from its leaves. It is the
// search's inner loop, and keeps its buffers so as not to allocate.
type surveyor struct {
	*problem
	nodes []node
	// seen holds, for each item, the number of the survey that last met it.
	seen    []int
	surveys int
	// work counts the nodes and slots visited, in place of the clock.
	work int
}

// node is a part. A leaf is one too, so that a piece can gain a neighbour.
type node struct {
	size, limit [2]float64
	parent      int32
	// end is the index after its last leaf.
	end int32
	// lefts counts its pieces that need the left edge.
	lefts, children int32
	level           int16
	axis            saw.Axis
	left            bool
}

func newSurveyor(p *problem) surveyor { return surveyor{problem: p, seen: make([]int, len(p.items))} }

func (v *surveyor) survey(s *sheet) {
	s.slots, s.widest, s.reach = s.slots[:0], [2]float64{}, 0
	var far [2]float64
	next := 0
	for r := range s.frame.regions {
		region := &s.frame.regions[r]
		next = v.grow(s, r, next)
		v.findSlots(s, r)
		if root := &v.nodes[0]; root.children > 0 {
			far = [2]float64{max(far[0], region.origin[0]+root.size[0]), max(far[1], region.origin[1]+root.size[1])}
		}
		v.work += 4 * len(v.nodes)
	}
	bounds := &s.kind.bounds
	s.reach = min((far[0]-bounds.Min.X)/bounds.Length(), (far[1]-bounds.Min.Y)/bounds.Width())
	free, area := s.frame.room, 0.0
	for _, l := range s.leaves {
		shape := &v.shapes[l.shape]
		free, area = free-shape.area, area+v.items[shape.item].area
	}
	for _, index := range s.kind.pinned {
		area += v.items[index].area
	}
	s.free, s.fill = free, area/s.kind.area
	if v.labelled {
		v.label(s)
	}
}

// label finds the sheet's material and counts its types.
func (v *surveyor) label(s *sheet) {
	v.surveys++
	s.material, s.types = s.kind.material, 0
	v.eachItem(s, func(index int32) {
		if v.seen[index] != v.surveys {
			v.seen[index] = v.surveys
			s.material, s.types = max(s.material, v.items[index].material), s.types+1
		}
	})
}

// eachItem visits the item of every piece on a sheet, pinned ones too.
func (p *problem) eachItem(s *sheet, visit func(index int32)) {
	for _, l := range s.leaves {
		visit(p.shapes[l.shape].item)
	}
	for _, index := range s.kind.pinned {
		visit(index)
	}
}

// grow builds the nodes of a region, parents first, from the leaves that start
// at next. It returns the index after them.
func (v *surveyor) grow(s *sheet, r, next int) int {
	region := &s.frame.regions[r]
	nodes := append(v.nodes[:0], node{parent: -1, end: int32(next), level: region.level, axis: region.axis})
	leaves, open := s.leaves, int32(0)
	for next < len(leaves) && int(leaves[next].region) == r {
		following := int16(firstLeaf)
		if next+1 < len(leaves) {
			following = leaves[next+1].level
		}
		// Go down to the node that the following cut divides, and one more for the leaf.
		for level := nodes[open].level; ; level++ {
			nodes = append(nodes, node{parent: open, level: level + 1, axis: nodes[open].axis ^ 1})
			open = int32(len(nodes) - 1)
			if level >= following {
				break
			}
		}
		shape := &v.shapes[leaves[next].shape]
		nodes[open].size = shape.size
		if v.labelled && v.items[shape.item].left {
			nodes[open].lefts = 1
		}
		next++
		for open > 0 && nodes[open].level > following {
			child := &nodes[open]
			open = child.parent
			parent := &nodes[open]
			along := parent.axis & 1
			child.end, parent.end = int32(next), int32(next)
			parent.size[along] += child.size[along]
			if child.size[along^1] > parent.size[along^1] {
				parent.size[along^1] = child.size[along^1]
			}
			parent.lefts += child.lefts
			parent.children++
		}
	}
	v.nodes = nodes
	return next
}

// findSlots hands the spare room down the tree and keeps the slots that some shape might use.
func (v *surveyor) findSlots(s *sheet, r int) {
	region, nodes := &s.frame.regions[r], v.nodes
	for i := range nodes {
		n := &nodes[i]
		if n.level > v.lastLevel {
			continue
		}
		along := n.axis & 1
		across := along ^ 1
		thick, snug := n.size[across], region.size[along]
		if i == 0 {
			n.limit, n.left, thick = region.size, region.left, region.size[across]
		} else {
			parent := &nodes[n.parent]
			n.limit[along] = parent.limit[along]
			n.limit[across] = parent.limit[across] - parent.size[across] + thick
			if n.parent > 0 {
				snug = parent.size[along]
			}
			n.left = parent.left && (parent.axis == saw.Y || parent.lefts == n.lefts)
		}
		room, least := n.limit, 0.0
		room[along] -= n.size[along]
		if v.flush(n.level) {
			room[across], least = thick+v.slack, thick-v.slack
		}
		if room[0] < v.smallest[0] || room[1] < v.smallest[1] || n.level == 0 && n.children > 1 {
			continue
		}
		s.slots = append(s.slots, slot{
			room: room, thick: thick, run: n.size[along], least: least, snug: min(room[along], snug-n.size[along]+v.slack),
			at: n.end, region: int16(r), level: n.level, axis: along,
			left: n.left && (along == saw.Y || n.lefts == 0),
		})
		if room[0] > s.widest[0] {
			s.widest[0] = room[0]
		}
		if room[1] > s.widest[1] {
			s.widest[1] = room[1]
		}
	}
}
