package collide

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func collectAVX2(out []nofit, fixed, moving []part, v *view) int

//go:noescape
func probeAVX2(field []nofit, p *pattern, f *frame, best *spot)

func collect(out []nofit, fixed, moving []part, v *view) int {
	if hasAVX2 {
		return collectAVX2(out, fixed, moving, v)
	}
	return collectPortable(out, fixed, moving, v)
}

func probe(field []nofit, p *pattern, f *frame, best *spot) {
	if hasAVX2 {
		probeAVX2(field, p, f, best)
		return
	}
	probePortable(field, p, f, best)
}
