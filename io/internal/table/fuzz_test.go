package table

import (
	"testing"

	"nestwright/io/internal/source"
)

func FuzzRead(f *testing.F) {
	f.Add([]byte("Order 7\n\nLabel;Length (cm);Width;Qty;Grain;Stack;Rotation\n\"A;1\";1.200,5;23 1/2\";2x;yes;north;0 90\nTotal;;;2\n"))
	f.Add([]byte("sep=|\nStock|Size|Cost|Unit\nplate|3666 x 750|€1,412.50|mm\nb|2' 6\" x 4½in||\n"))
	f.Add([]byte("polyNo,pointNo,X,Y\r1,1,0,0\r1,2,7,0\r1,3,7,2\r2,1,0,0"))
	f.Add([]byte("\xff\xfeL\x00\t\x00W\x00\n\x001\x00\t\x002\x00"))
	f.Add([]byte("file,qty,position,stack\n\xe9.dxf,3,1,2\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		list, err := Read(data, Options{}, &source.Notes{})
		if err != nil {
			return
		}
		for _, entry := range list.Entries {
			piece := entry.Piece
			if piece.Quantity < 0 || piece.Quantity > source.MaxQuantity || entry.Drawing == "" && len(piece.Shape.Outline) == 0 {
				t.Fatalf("%+v", entry)
			}
		}
	})
}
