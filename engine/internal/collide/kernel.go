package collide

import "math"

// The two hot kernels, in portable form. kernel_amd64.s holds their AVX2
// twins, which depend on the layout of these types.

const (
	// lanes is the most vertices of a part.
	lanes = 8
	// batch is how many positions one probe weighs.
	batch = 16
)

// part is a turned convex polygon: its vertices, and for each edge the line
// nx·x + ny·y = c. Unused lanes repeat the first.
type part struct {
	x, y, nx, ny, c [lanes]float32
	// box is the least x and y, then the greatest negated.
	box          [4]float32
	count, index int32
	size, _      float32
}

// nofit is the no-fit polygon of two parts: the moving one penetrates the
// fixed one at (x, y) by the least of c − nx·x − ny·y.
type nofit struct {
	nx, ny, c     [2 * lanes]float32
	box           [4]float32
	count         int32
	weight        float32
	fixed, moving int32
}

// view says where a fixed body lies in a window about the origin, how much its
// overlap weighs, and what depth to overlook.
type view struct {
	x, y, halfLength, halfWidth float32
	weight, overlook            float32
}

// pattern holds a batch of offsets from −1 to 1.
type pattern struct{ x, y [batch]float32 }

// frame lays a pattern about a centre and clamps it to a box.
type frame struct {
	x, y, scaleX, scaleY   float32
	minX, minY, maxX, maxY float32
	// knee is the depth under which cost grows as its root, so that one deep
	// overlap beats many shallow ones.
	knee float32
}

// spot is a position and its weighted overlap.
type spot struct {
	x, y, cost float32
	lane       int32
}

// collectPortable writes the no-fit polygons that reach into the window to
// out, which has room for every pair, and counts them.
func collectPortable(out []nofit, fixed, moving []part, v *view) int {
	n := 0
	for i := range fixed {
		a := &fixed[i]
		for j := range moving {
			b := &moving[j]
			box := [4]float32{a.box[0] + v.x + b.box[2], a.box[1] + v.y + b.box[3], a.box[2] - v.x + b.box[0], a.box[3] - v.y + b.box[1]}
			if box[0] > v.halfLength || box[1] > v.halfWidth || box[2] > v.halfLength || box[3] > v.halfWidth {
				continue
			}
			f := &out[n]
			if f.addSides(0, a, b, 1, v) && f.addSides(a.count, b, a, -1, v) {
				f.box, f.count, f.weight = box, a.count+b.count, a.size*b.size*v.weight
				f.fixed, f.moving = a.index, b.index
				n++
			}
		}
	}
	return n
}

// addSides adds the sides that come from a's edges. It reports false if one of
// them shuts out the whole window.
func (f *nofit) addSides(at int32, a, b *part, sign float32, v *view) bool {
	for i := range a.count {
		least := float32(math.MaxFloat32)
		for k := range b.count {
			least = min(least, a.nx[i]*b.x[k]+a.ny[i]*b.y[k])
		}
		nx, ny := sign*a.nx[i], sign*a.ny[i]
		c := a.c[i] - least + nx*v.x + ny*v.y - v.overlook
		if c+max(nx, -nx)*v.halfLength+max(ny, -ny)*v.halfWidth < 0 {
			return false
		}
		f.nx[at+i], f.ny[at+i], f.c[at+i] = nx, ny, c
	}
	return true
}

func (f *nofit) depth(x, y float32) float32 {
	depth := float32(math.MaxFloat32)
	for k := range f.count {
		if d := f.c[k] - f.nx[k]*x - f.ny[k]*y; d <= 0 {
			return 0
		} else if d < depth {
			depth = d
		}
	}
	return depth
}

func (f *nofit) cost(depth, knee float32) float32 {
	return f.weight * float32(math.Sqrt(float64(depth*(depth+knee))))
}

// probePortable finds the pattern's first position of least cost.
func probePortable(field []nofit, p *pattern, f *frame, best *spot) {
	for lane := range batch {
		s := spot{
			x:    min(f.maxX, max(f.minX, f.x+p.x[lane]*f.scaleX)),
			y:    min(f.maxY, max(f.minY, f.y+p.y[lane]*f.scaleY)),
			lane: int32(lane),
		}
		for i := range field {
			if depth := field[i].depth(s.x, s.y); depth > 0 {
				s.cost += field[i].cost(depth, f.knee)
			}
		}
		if lane == 0 || s.cost < best.cost {
			*best = s
		}
	}
}
