//go:build !amd64

package collide

func collect(out []nofit, fixed, moving []part, v *view) int {
	return collectPortable(out, fixed, moving, v)
}

func probe(field []nofit, p *pattern, f *frame, best *spot) { probePortable(field, p, f, best) }
