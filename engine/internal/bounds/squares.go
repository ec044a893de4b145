package bounds

import (
	"cmp"
	"slices"
)

// smallClasses is how finely the small squares are told apart by size.
const smallClasses = 64

// squares are what the rectangles can be cut into, on a sheet lying lengthwise.
type squares struct {
	long, short int
	// large ones, of over half the short side, cannot lie above each other. Falling.
	large []run
	small [smallClasses + 1]struct {
		least int
		area  float64
	}
}

// dellAmico is the bound of Dell'Amico, Martello and Vigo (2002). For each
// threshold q it drops the squares under q, and charges each large square for
// the room round it that no square of q or more can use.
func (in instance) dellAmico() int {
	s := in.cutIntoSquares()
	long, short := float64(s.long), float64(s.short)
	best, area := s.sheetsForLarge(), 0.0
	for _, square := range s.large {
		area += float64(square.size) * float64(square.size) * float64(square.count)
	}
	for class := smallClasses; class >= 0; class-- {
		q := s.small[class].least
		if q == 0 {
			continue
		}
		area += s.small[class].area
		lost := 0.0
		for _, square := range s.large {
			if square.size <= s.short-q {
				break
			}
			size, taken := float64(square.size), long
			if square.size <= s.long-q {
				taken = size
			}
			lost += (taken*short - size*size) * float64(square.count)
		}
		best = max(best, sheetsFor((area+lost)/(long*short)))
	}
	return best
}

// cutIntoSquares takes the largest squares from each rectangle, then from what
// is left, as Euclid's algorithm does, until only crumbs remain.
func (in instance) cutIntoSquares() *squares {
	s := &squares{long: max(in.length, in.width), short: min(in.length, in.width)}
	for _, it := range in.items {
		long, size := max(it.length, it.width), min(it.length, it.width)
		for crumb := size / 32; size > crumb; long, size = size, long%size {
			count := long / size * it.count
			if 2*size > s.short {
				s.large = append(s.large, run{size, count})
				continue
			}
			class := &s.small[2*smallClasses*size/s.short]
			class.least = min(size, cmp.Or(class.least, size))
			class.area += float64(size) * float64(size) * float64(count)
		}
	}
	slices.SortFunc(s.large, func(a, b run) int { return cmp.Compare(b.size, a.size) })
	return s
}

// sheetsForLarge packs the large squares as a row. Each of over half the long
// side needs a sheet, which has room for one more large square at most.
func (s *squares) sheetsForLarge() int {
	huge := 0
	for huge < len(s.large) && 2*s.large[huge].size > s.long {
		huge++
	}
	sheets, count, length := 0, 0, 0.0
	for _, square := range s.large[:huge] {
		sheets += square.count
	}
	next, places := huge-1, 0
	for _, square := range s.large[huge:] {
		for ; next >= 0 && s.large[next].size+square.size <= s.long; next-- {
			places += s.large[next].count
		}
		beside := min(places, square.count)
		places, count = places-beside, count+square.count-beside
		length += float64(square.size) * float64(square.count-beside)
	}
	if count == 0 {
		return sheets
	}
	perSheet := s.long / s.large[len(s.large)-1].size
	return sheets + max(sheetsFor(length/float64(s.long)), (count+perSheet-1)/perSheet)
}
