package lp

// byColumn is a sparse matrix: column j is rows[starts[j]:starts[j+1]], with
// values to match. No row occurs twice in a column, and no value is zero.
type byColumn struct {
	starts, rows []int32
	values       []float64
	sums         []float64
}

// gather sorts the cells into columns and reports whether all are finite.
func (a *byColumn) gather(cells []cell, rows, columns int) bool {
	ends := zeroed(a.starts, columns+2)
	a.rows, a.values = zeroed(a.rows, len(cells)), zeroed(a.values, len(cells))
	for _, c := range cells {
		if !finite(c.value) {
			return false
		}
		ends[c.column+2]++
	}
	for j := range columns {
		ends[j+2] += ends[j+1]
	}
	for _, c := range cells {
		at := ends[c.column+1]
		a.rows[at], a.values[at] = c.row, c.value
		ends[c.column+1]++
	}
	a.starts = ends[:columns+1]
	a.mergeRepeats(rows)
	return true
}

func (a *byColumn) mergeRepeats(rows int) {
	a.sums = zeroed(a.sums, rows)
	var from, kept int32
	for j := 1; j < len(a.starts); j++ {
		to := a.starts[j]
		for k := from; k < to; k++ {
			a.sums[a.rows[k]] += a.values[k]
		}
		for _, row := range a.rows[from:to] {
			if a.sums[row] != 0 {
				a.rows[kept], a.values[kept] = row, a.sums[row]
				a.sums[row] = 0
				kept++
			}
		}
		from, a.starts[j] = to, kept
	}
	a.rows, a.values = a.rows[:kept], a.values[:kept]
}
