package onesheet

import (
	"math/rand/v2"
	"testing"

	"nestwright/engine/internal/ordertest"
	"nestwright/engine/internal/searchtest"
	"nestwright/engine/model"
)

func wellPlaced(sheet Size, boxes []*Box, spots []Spot) bool {
	const rounding = 1e-9
	for i, a := range spots {
		size := boxes[i].Ways[a.Way]
		if a.X < 0 || a.Y < 0 || a.X+size.Length > sheet.Length+rounding || a.Y+size.Width > sheet.Width+rounding || boxes[i].LeftEdge && a.X != 0 {
			return false
		}
		for j, b := range spots[:i] {
			other := boxes[j].Ways[b.Way]
			if min(a.X+size.Length-b.X, b.X+other.Length-a.X, a.Y+size.Width-b.Y, b.Y+other.Width-a.Y) > rounding {
				return false
			}
		}
	}
	return true
}

func TestVerdictsAgreeWithTryingEveryCell(t *testing.T) {
	var packer Packer
	random, seen := rand.New(rand.NewPCG(1, 0)), map[bool]int{}
	for trial := range 1000 {
		length, width, unit := 4+random.IntN(4), 3+random.IntN(4), 0.1+random.Float64()
		var pieces []model.Piece
		var boxes []*Box
		for area := 0; 4*area < 3*length*width && len(boxes) < 7; {
			l, w, ways := 1+random.IntN(4), 1+random.IntN(3), 1+random.IntN(2)
			box := NewBox([]Size{{float64(l) * unit, float64(w) * unit}, {float64(w) * unit, float64(l) * unit}}[:ways], random.IntN(6) == 0)
			for range 1 + random.IntN(2) {
				pieces = append(pieces, model.Piece{Shape: searchtest.Rectangle(float64(l), float64(w)), Rotations: []float64{0, 90}[:ways], LeftEdge: box.LeftEdge})
				boxes, area = append(boxes, box), area+l*w
			}
		}
		sheet, want := Size{float64(length) * unit, float64(width) * unit}, ordertest.Fits(length, width, pieces)
		seen[want]++
		for _, pack := range []func(Size, []*Box, []Spot, int) Verdict{packer.Pack, packer.Exact.Pack} {
			spots := make([]Spot, len(boxes))
			if got := pack(sheet, boxes, spots, 1e9); got == Unknown || (got == Yes) != want || want && !wellPlaced(sheet, boxes, spots) {
				t.Fatalf("trial %d: verdict %v with %v, want %v", trial, got, spots, want)
			}
		}
	}
	if seen[true] < 200 || seen[false] < 200 {
		t.Errorf("the trials are lopsided: %v", seen)
	}
}

func TestAPinwheelIsFoundOrLeftUnknown(t *testing.T) {
	arm := NewBox([]Size{{3, 2}, {2, 3}}, false)
	boxes, spots := []*Box{arm, arm, arm, arm, NewBox([]Size{{1, 1}}, false)}, make([]Spot, 5)
	var exact Exact
	if got := exact.Pack(Size{5, 5}, boxes, spots, 2); got != Unknown {
		t.Errorf("two nodes gave verdict %v", got)
	}
	if got := exact.Pack(Size{5, 5}, boxes, spots, 1000); got != Yes || !wellPlaced(Size{5, 5}, boxes, spots) {
		t.Errorf("verdict %v with %v", got, spots)
	}
}

func TestSqueezeLeavesTheLargestRemnant(t *testing.T) {
	box := NewBox([]Size{{4, 5}, {5, 4}}, false)
	boxes := []*Box{box, box}
	spots := new(Packer).Squeeze(Size{20, 10}, boxes, []Spot{{0, 0, 0}, {12, 5, 1}})
	if got := Extent(boxes, spots); got != (Size{4, 10}) {
		t.Errorf("the boxes reach %v", got)
	}
}
