package collide

import "slices"

// motion is a piece's shift, and its turn measured along its rim.
type motion struct{ x, y, turn float64 }

func (m motion) dot(n motion) float64 { return m.x*n.x + m.y*n.y + m.turn*n.turn }

func (m motion) plus(k float64, n motion) motion {
	return motion{m.x + k*n.x, m.y + k*n.y, m.turn + k*n.turn}
}

func (m motion) times(n motion) motion { return motion{m.x * n.x, m.y * n.y, m.turn * n.turn} }

// row is a contact made linear: onA·x[a] + onB·x[b] should reach depth.
type row struct {
	a, b          int32
	onA, onB      motion
	depth, weight float64
	active        bool
}

// leastSquares finds the motions that least violate the rows. Slot 0 stands for
// everything that cannot move, and stays zero.
type leastSquares struct {
	rows                                []row
	active                              []row
	x, residual, heading, push, inverse []motion
}

func (q *leastSquares) set(s *Sheet) {
	q.rows = q.rows[:0]
	// side gives a piece's slot and how its motion opens the contact.
	side := func(i int32, c *contact, sign float64) (int32, motion) {
		if i == wall || s.slot[i] == 0 {
			return 0, motion{}
		}
		p, m := &s.pieces[i], motion{x: sign * c.normal.X, y: sign * c.normal.Y}
		if p.body.Free {
			m.turn = sign * c.at.Sub(p.at).Cross(c.normal) / p.body.radius
		}
		return s.slot[i], m
	}
	for k := range s.now.list {
		c := &s.now.list[k]
		r := row{depth: c.depth, weight: c.weight, active: c.depth > -s.room.Tolerance}
		r.a, r.onA = side(c.a, c, -1)
		r.b, r.onB = side(c.b, c, 1)
		q.rows = append(q.rows, r)
	}
	n := len(s.awake) + 1
	for _, v := range []*[]motion{&q.x, &q.residual, &q.heading, &q.push, &q.inverse} {
		*v = slices.Grow((*v)[:0], n)[:n]
		clear(*v)
	}
}

// solve guesses which rows bind, solves for those, and mends the guess. It
// returns the work done.
func (q *leastSquares) solve(damping float64) (work int64) {
	const guesses = 5
	for range guesses {
		q.active = q.active[:0]
		for _, r := range q.rows {
			if r.active {
				q.active = append(q.active, r)
			}
		}
		work += int64(10*len(q.rows) + (2+q.conjugateGradients(damping))*(5*len(q.active)+6*len(q.x)))
		settled := true
		for k := range q.rows {
			r := &q.rows[k]
			if binds := r.depth > r.onA.dot(q.x[r.a])+r.onB.dot(q.x[r.b]); binds != r.active {
				r.active, settled = binds, false
			}
		}
		if settled {
			break
		}
	}
	return work
}

// conjugateGradients solves the active rows' damped normal equations from the
// present x, and counts its iterations.
func (q *leastSquares) conjugateGradients(damping float64) int {
	const iterations, reduction = 40, 1e-6
	for i, x := range q.x {
		q.residual[i], q.inverse[i] = motion{}.plus(-damping, x), motion{damping, damping, damping}
	}
	for k := range q.active {
		r := &q.active[k]
		force := r.weight * (r.depth - r.onA.dot(q.x[r.a]) - r.onB.dot(q.x[r.b]))
		q.residual[r.a], q.residual[r.b] = q.residual[r.a].plus(force, r.onA), q.residual[r.b].plus(force, r.onB)
		q.inverse[r.a] = q.inverse[r.a].plus(r.weight, r.onA.times(r.onA))
		q.inverse[r.b] = q.inverse[r.b].plus(r.weight, r.onB.times(r.onB))
	}
	size := 0.0
	for i, d := range q.inverse {
		q.inverse[i] = motion{1 / d.x, 1 / d.y, 1 / d.turn}
		q.heading[i] = q.residual[i].times(q.inverse[i])
		size += q.heading[i].dot(q.residual[i])
	}
	done, enough := 0, reduction*size
	for ; done < iterations && size > enough; done++ {
		curvature := 0.0
		for i, h := range q.heading {
			q.push[i] = motion{}.plus(damping, h)
			curvature += q.push[i].dot(h)
		}
		for k := range q.active {
			r := &q.active[k]
			opening := r.onA.dot(q.heading[r.a]) + r.onB.dot(q.heading[r.b])
			force := r.weight * opening
			q.push[r.a], q.push[r.b] = q.push[r.a].plus(force, r.onA), q.push[r.b].plus(force, r.onB)
			curvature += force * opening
		}
		stride, last := size/curvature, size
		size = 0
		for i := range q.x {
			q.x[i], q.residual[i] = q.x[i].plus(stride, q.heading[i]), q.residual[i].plus(-stride, q.push[i])
			size += q.residual[i].times(q.inverse[i]).dot(q.residual[i])
		}
		for i := range q.x {
			q.heading[i] = q.residual[i].times(q.inverse[i]).plus(size/last, q.heading[i])
		}
	}
	return done
}
