package assign

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

const capacity = 100

func ample() *Effort { return &Effort{Limit: math.MaxInt} }

func randomSizes(r *rand.Rand, n int) []float64 {
	sizes := make([]float64, n)
	for i := range sizes {
		sizes[i] = float64(15 + r.IntN(45))
	}
	slices.Sort(sizes)
	slices.Reverse(sizes)
	return sizes
}

// everyAssignment visits each way to put the items into bins with this much room.
func everyAssignment(sizes, room []float64, binOf []int, visit func(binOf []int)) {
	if len(binOf) == len(sizes) {
		visit(binOf)
		return
	}
	for bin, size := 0, sizes[len(binOf)]; bin < len(room); bin++ {
		if size <= room[bin] {
			room[bin] -= size
			everyAssignment(sizes, room, append(binOf, bin), visit)
			room[bin] += size
		}
	}
}

func binsOf(n int) []float64 { return slices.Repeat([]float64{capacity}, n) }

func sums(sizes []float64, items []int) (load, squares float64) {
	for _, item := range items {
		load, squares = load+sizes[item], squares+sizes[item]*sizes[item]
	}
	return load, squares
}

func mustPartition(t *testing.T, sizes []float64, bins [][]int) {
	t.Helper()
	for _, bin := range bins {
		if load, _ := sums(sizes, bin); load > capacity {
			t.Fatalf("bin %v of %v is overfull", bin, sizes)
		}
	}
	if all := slices.Sorted(slices.Values(slices.Concat(bins...))); !slices.Equal(all, inOrder(len(sizes))) {
		t.Fatalf("bins %v do not hold each item once", bins)
	}
}

func TestProgramsEqualBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		sizes := randomSizes(r, 3+r.IntN(6))

		most := 0.0
		everyAssignment(sizes, []float64{capacity, 1e6}, nil, func(binOf []int) {
			_, value := sums(sizes, slices.DeleteFunc(inOrder(len(sizes)), func(i int) bool { return binOf[i] > 0 }))
			most = max(most, value)
		})
		if load, value := sums(sizes, Knapsack(sizes, capacity, ample())); load > capacity || value != most {
			t.Fatalf("knapsack of %v: load %g, value %g, want %g", sizes, load, value, most)
		}

		bins := FewestBins(sizes, capacity, ample())
		mustPartition(t, sizes, bins)
		n := len(bins)
		everyAssignment(sizes, binsOf(n-1), nil, func(binOf []int) { t.Fatalf("%v has fewer than %d bins: %v", sizes, n, binOf) })

		most = 0
		everyAssignment(sizes, binsOf(n), nil, func(binOf []int) {
			value := 0.0
			for item, bin := range binOf {
				value += sizes[item] * sizes[item] * float64(n-1-bin)
			}
			most = max(most, value)
		})
		bins = LargeFirst(sizes, capacity, bins, ample())
		mustPartition(t, sizes, bins)
		for bin, items := range bins {
			_, squares := sums(sizes, items)
			most -= squares * float64(n-1-bin)
		}
		if most != 0 {
			t.Fatalf("%v: bins %v are %g short of the best", sizes, bins, most)
		}
	}
}

// First fit decreasing needs three bins for these.
var tight = []float64{44, 44, 32, 32, 24, 24}

func TestSearchesBeatFirstFitDecreasing(t *testing.T) {
	if bins := FewestBins(tight, capacity, ample()); len(bins) != 2 {
		t.Errorf("bin packing: %v", bins)
	}
	if bins := RandomFirstFit(tight, capacity, rand.New(rand.NewPCG(1, 1)), ample()); len(bins) != 2 {
		t.Errorf("random first fit: %v", bins)
	}
}

func TestNoEffortStillAnswersAndSaysSo(t *testing.T) {
	for name, solve := range map[string]func(*Effort) [][]int{
		"bin packing": func(e *Effort) [][]int { return FewestBins(tight, capacity, e) },
		"first fit":   func(e *Effort) [][]int { return RandomFirstFit(tight, capacity, rand.New(rand.NewPCG(1, 1)), e) },
		"large first": func(e *Effort) [][]int { return LargeFirst(tight, capacity, [][]int{{0, 2, 4}, {1, 3, 5}}, e) },
	} {
		var none Effort
		if mustPartition(t, tight, solve(&none)); !none.Cut {
			t.Errorf("%s claims to be complete", name)
		}
	}
}

func TestStopEndsAnUnlimitedSearch(t *testing.T) {
	random, effort := rand.New(rand.NewPCG(1, 1)), ample()
	sizes := randomSizes(random, 200)
	effort.Stop = func() bool { return true }
	if mustPartition(t, sizes, RandomFirstFit(sizes, capacity, random, effort)); !effort.Cut || effort.Used > 100_000 {
		t.Errorf("it went on for %d steps", effort.Used)
	}
}
