package planar

import (
	"errors"
	"iter"

	"github.com/peterstace/simplefeatures/rtree"

	"nestwright/engine/geom"
	"nestwright/io/internal/source"
)

// errStop ends a whole search; rtree.Stop ends only that of one branch.
var errStop = errors.New("stop")

// Index finds boxes by place. Once the budget is spent it finds nothing, which
// ends every search quickly.
type Index struct {
	boxes  []geom.Box
	tree   *rtree.RTree
	budget *source.Budget
}

// NewIndex indexes n things by their boxes.
func NewIndex(n int, box func(i int) geom.Box, budget *source.Budget) *Index {
	// Below this a scan is faster than a tree.
	const few = 16
	index := &Index{budget: budget}
	if n <= few {
		index.boxes = make([]geom.Box, n)
		for i := range n {
			index.boxes[i] = box(i)
		}
		return index
	}
	items := make([]rtree.BulkItem, n)
	for i := range items {
		items[i] = rtree.BulkItem{Box: treeBox(box(i)), RecordID: i}
	}
	index.tree = rtree.BulkLoad(items)
	return index
}

// IndexSegments indexes segments by their boxes.
func IndexSegments(segments []Segment, budget *source.Budget) *Index {
	return NewIndex(len(segments), func(i int) geom.Box { return segments[i].Bounds() }, budget)
}

func treeBox(b geom.Box) rtree.Box {
	return rtree.Box{MinX: b.Min.X, MinY: b.Min.Y, MaxX: b.Max.X, MaxY: b.Max.Y}
}

// Meeting yields the things whose boxes meet the given one.
func (x *Index) Meeting(box geom.Box) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, b := range x.boxes {
			if b.Meets(box) && (!x.budget.Spend(1) || !yield(i)) {
				return
			}
		}
		if x.tree == nil {
			return
		}
		// The only error is errStop.
		_ = x.tree.RangeSearch(treeBox(box), func(i int) error {
			if !x.budget.Spend(1) || !yield(i) {
				return errStop
			}
			return nil
		})
	}
}

// Near yields the things whose boxes come within d of p.
func (x *Index) Near(p geom.Point, d float64) iter.Seq[int] {
	return x.Meeting(geom.Box{Min: p, Max: p}.Grow(d))
}
