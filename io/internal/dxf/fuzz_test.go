package dxf

import (
	"strings"
	"testing"

	"nestwright/io/internal/contour/contourtest"
	"nestwright/io/internal/source"
)

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"0 SECTION 2 HEADER 9 $INSUNITS 70 4 9 $DWGCODEPAGE 3 ANSI_932 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 A 62 7 6 D 0 LTYPE 2 D 73 2 0 ENDSEC " +
			"0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 1 0 CIRCLE 10 5 20 5 40 3 0 ENDBLK 0 ENDSEC " +
			"0 SECTION 2 ENTITIES 0 INSERT 2 B 41 -2 42 1 50 30 70 2 71 2 44 20 45 20 0 ATTRIB 1 a%%c 74 2 11 1 21 1 0 SEQEND 0 ENDSEC 0 EOF",
		"0 LWPOLYLINE 70 1 10 0 20 0 42 0.5 10 9 20 0 10 9 20 9 230 -1 0 MTEXT 10 6 20 2 71 5 1 {\\fa;A}\\P\\U+00e9\\M+18FBC 0 LINE 10 0 20 0 11 9 21 4",
		"0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 0 42 1 0 VERTEX 10 9 20 9 0 SEQEND 0 ARC 10 3 20 1 40 2 50 10 51 200 0 TEXT 1 x 72 1 11 5 21 2",
		"0 SPLINE 70 1 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 41 1 10 5 20 9 41 2 10 9 20 0 41 1 0 ELLIPSE 10 5 20 2 11 1 21 0 40 0.5 41 0 42 6.2832",
		"0 SPLINE 70 1 11 0 21 0 11 9 21 0 11 9 21 9 12 1 22 0",
	} {
		f.Add([]byte(strings.ReplaceAll(seed, " ", "\n")))
	}
	f.Add([]byte(binarySentinel + "\x00CIRCLE\x00\x28\x00\x00\x00\x00\x00\x00\x24\x40\x46\x01\x00\x00EOF\x00"))
	f.Add([]byte(binarySentinel + "\x00\x00CIRCLE\x00\x28\x00\x00\x00\x00\x00\x00\x00\x24\x40\x36\x01\x02ab\x00\x00EOF\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if d, err := Read(data, source.Options{}, &source.Notes{}); err == nil {
			contourtest.CheckShapes(t, d)
		}
	})
}
