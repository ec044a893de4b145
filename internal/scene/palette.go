package scene

import "image/color"

// Palette holds the colours of one theme.
type Palette struct {
	// Background lies behind the sheets, and Text is for writing on it.
	Background, Text color.NRGBA
	Sheet, SheetEdge color.NRGBA
	// Defect fills a sheet's holes, and Broken a spoilt piece.
	Defect, Broken color.NRGBA
	// Outline, Mark and Label are drawn on the pieces' fills.
	Outline, Mark, Label color.NRGBA
	// Cut draws the saw's passes, and CutText their numbers on it.
	Cut, CutText color.NRGBA
	// Fault and Selection are unlike any of the fills.
	Fault, Selection color.NRGBA
	Fills            [5]color.NRGBA
}

// Fill returns the colour for a Piece.Colour.
func (p *Palette) Fill(colour int) color.NRGBA { return p.Fills[uint(colour)%uint(len(p.Fills))] }

// Light is for a light window. Its fills are from Paul Tol's "light" scheme,
// which colour-blind eyes tell apart, less the reds: red means a fault.
var Light = Palette{
	Background: rgb(0xFFFFFF), Text: rgb(0x1B1F24),
	Sheet: rgb(0xF1F1EE), SheetEdge: rgb(0x5C6269),
	Defect: rgb(0x7A7F85), Broken: rgb(0xC4C4C4),
	Outline: rgb(0x1F2A36), Mark: rgb(0x44505E), Label: rgb(0x10151B),
	Cut: rgb(0x332288), CutText: rgb(0xFFFFFF),
	Fault: rgb(0xCC2211), Selection: rgb(0x0044CC),
	Fills: [5]color.NRGBA{rgb(0x77AADD), rgb(0xEEDD88), rgb(0x44BB99), rgb(0x99DDFF), rgb(0xBBCC33)},
}

// Dark is for a dark window: the same fills, dimmed.
var Dark = Palette{
	Background: rgb(0x17181B), Text: rgb(0xE6E8EB),
	Sheet: rgb(0x2E3136), SheetEdge: rgb(0x9098A1),
	Defect: rgb(0x0B0B0C), Broken: rgb(0x8C8C8C),
	Outline: rgb(0x0C1015), Mark: rgb(0x232C36), Label: rgb(0x080B0F),
	Cut: rgb(0xF2ECFF), CutText: rgb(0x1A1040),
	Fault: rgb(0xF2183C), Selection: rgb(0xFFFFFF),
	Fills: mixed(Light.Fills, rgb(0x000000), 0.14),
}

// Paper is for print: white sheets, and pale fills that spare toner and take a pencil.
var Paper = func() Palette {
	paper := Light
	paper.Sheet, paper.SheetEdge, paper.Fills = paper.Background, paper.Text, mixed(Light.Fills, paper.Background, 0.55)
	return paper
}()

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xFF}
}

func mixed(fills [5]color.NRGBA, with color.NRGBA, share float64) [5]color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(float64(a)*(1-share) + float64(b)*share + 0.5) }
	for i, c := range fills {
		fills[i] = color.NRGBA{R: mix(c.R, with.R), G: mix(c.G, with.G), B: mix(c.B, with.B), A: 0xFF}
	}
	return fills
}
