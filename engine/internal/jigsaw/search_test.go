package jigsaw

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"nestwright/engine/geom"
)

var square = geom.Box{Max: geom.Point{X: 1, Y: 1}}

// cutUp splits the square's largest part between two random edges, again and again.
func cutUp(rng *rand.Rand, n int) []geom.Polygon {
	parts := []geom.Polygon{geom.Rectangle(1, 1).Flatten(1)}
	for len(parts) < n {
		slices.SortFunc(parts, func(a, b geom.Polygon) int { return int(math.Copysign(1, b.Area()-a.Area())) })
		p := parts[0]
		i := rng.IntN(len(p) - 1)
		j := i + 1 + rng.IntN(len(p)-1-i)
		on := func(k int) geom.Point { return p[k].Add(p[(k+1)%len(p)].Sub(p[k]).Scale(0.3 + 0.4*rng.Float64())) }
		a, b := on(i), on(j)
		parts[0] = slices.Concat(geom.Polygon{a}, p[i+1:j+1], geom.Polygon{b})
		parts = append(parts, slices.Concat(geom.Polygon{b}, p[j+1:], p[:i+1], geom.Polygon{a}))
	}
	return parts
}

func fill(tiles []Tile, rng *rand.Rand) []Laid {
	search := NewSet(tiles, 1e-6).NewSearch(rng)
	search.Start(square, slices.Repeat([]int{1}, len(tiles)))
	for !search.Exhausted() && search.Nodes() < 20000 {
		if laid := search.Step(); laid != nil {
			return laid
		}
	}
	return nil
}

func TestPiecesOfSeveralSquaresFillOne(t *testing.T) {
	for seed := range uint64(10) {
		rng := rand.New(rand.NewPCG(seed, 0))
		var tiles []Tile
		for _, part := range slices.Concat(cutUp(rng, 8), cutUp(rng, 8), cutUp(rng, 8)) {
			tile, turn := Tile{Kind: len(tiles)}, 360*rng.Float64()
			if seed%2 == 0 {
				tile.Angles, turn = []float64{0, math.Pi / 2, math.Pi, -math.Pi / 2}, 90*float64(rng.IntN(4))
			}
			tile.Rim = part.Placed(geom.Pose{X: rng.Float64(), Rotation: turn})
			tile.Parts = []geom.Polygon{tile.Rim}
			tiles = append(tiles, tile)
		}
		laid := fill(tiles, rng)
		for range 200 {
			p, covers := geom.Point{X: rng.Float64(), Y: rng.Float64()}, 0
			for _, at := range laid {
				if tiles[at.Tile].Rim.Placed(geom.Pose{X: at.At.X, Y: at.At.Y, Rotation: at.Angle * 180 / math.Pi}).Contains(p) {
					covers++
				}
			}
			if covers != 1 {
				t.Fatalf("seed %d: %d of %d tiles cover %v", seed, covers, len(laid), p)
			}
		}
	}
}

func TestAMissingPieceLeavesNoFilling(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	var tiles []Tile
	for _, part := range cutUp(rng, 7)[1:] {
		tiles = append(tiles, Tile{Kind: len(tiles), Rim: part, Parts: []geom.Polygon{part}})
	}
	if laid := fill(tiles, rng); laid != nil {
		t.Errorf("got %v", laid)
	}
}
