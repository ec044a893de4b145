package collide

import (
	"slices"

	"nestwright/engine/geom"
)

// pairTable holds the overlap and the weight of each pair of pieces.
type pairTable struct {
	n               int
	overlap, weight []float32
	// hits counts the pieces that each one overlaps.
	hits []int32
}

func (t *pairTable) reset(n int) {
	t.n = n
	t.overlap, t.weight = slices.Grow(t.overlap[:0], n*n)[:n*n], slices.Grow(t.weight[:0], n*n)[:n*n]
	t.hits = slices.Grow(t.hits[:0], n)[:n]
	clear(t.overlap)
	clear(t.hits)
	for k := range t.weight {
		t.weight[k] = 1
	}
}

func (t *pairTable) weightsOf(i int) []float32 {
	if i >= t.n {
		return nil
	}
	return t.weight[i*t.n : (i+1)*t.n]
}

func (t *pairTable) total() (sum, most float32) {
	for i, hits := range t.hits {
		if hits > 0 {
			for _, overlap := range t.overlap[i*t.n : i*t.n+i] {
				if overlap > 0 {
					sum, most = sum+overlap, max(most, overlap)
				}
			}
		}
	}
	return sum, most
}

// reweigh makes the pairs that still overlap dearer, and lets the others fade.
func (t *pairTable) reweigh(most float32) {
	const heaviest = 1e12 // far from overflow, even times a cost
	for k, overlap := range t.overlap {
		if overlap > 0 {
			t.weight[k] = min(heaviest, t.weight[k]*(gainLeast+(gainMost-gainLeast)*overlap/most))
		} else if t.weight[k] > 1 {
			t.weight[k] = max(1, t.weight[k]*decay)
		}
	}
}

// measure brings the overlaps of piece i up to date.
func (s *Sheet) measure(i int) {
	t, p := &s.pairs, &s.pieces[i]
	row := t.overlap[i*t.n : (i+1)*t.n]
	for j := 0; t.hits[i] > 0; j++ {
		if row[j] > 0 {
			row[j], t.overlap[j*t.n+i] = 0, 0
			t.hits[i]--
			t.hits[j]--
		}
	}
	for j := range s.boxes {
		if j == i || !s.boxes[j].Meets(s.boxes[i]) {
			continue
		}
		s.field.open(geom.Box{Min: p.at, Max: p.at}, 0)
		s.Work += s.field.add(&s.pieces[j], p.parts, 1) + 10
		knee := float32(kneeShare * min(p.body.radius, s.pieces[j].body.radius))
		for k := range s.field.nofits {
			f := &s.field.nofits[k]
			row[j] += f.cost(f.depth(0, 0), knee)
		}
		if row[j] > 0 {
			t.overlap[j*t.n+i] = row[j]
			t.hits[i]++
			t.hits[j]++
		}
	}
	s.Work += int64(3 * t.n)
}

func (s *Sheet) measureUnsure() {
	for i := range s.pieces {
		if s.pieces[i].unsure {
			s.measure(i)
		}
	}
}
