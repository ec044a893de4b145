package scene

import (
	"image/color"
	"math"
	"testing"
)

type linearRGB [3]float64

func linear(c color.NRGBA) (out linearRGB) {
	for i, channel := range [3]uint8{c.R, c.G, c.B} {
		out[i] = math.Pow(float64(channel)/255, 2.2)
	}
	return out
}

func contrast(a, b color.NRGBA) float64 {
	brightness := func(c linearRGB) float64 { return 0.2126*c[0] + 0.7152*c[1] + 0.0722*c[2] + 0.05 }
	x, y := brightness(linear(a)), brightness(linear(b))
	return max(x, y) / min(x, y)
}

// eyes holds the dichromats' projections of Viénot, Brettel and Mollon (1999).
var eyes = map[string][3]linearRGB{
	"usual":       {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protanope":   {{0.112, 0.888, 0}, {0.112, 0.888, 0}, {0.004, -0.004, 1}},
	"deuteranope": {{0.293, 0.707, 0}, {0.293, 0.707, 0}, {-0.022, 0.022, 1}},
}

// difference is the distance of two colours, as the eye sees them, in steps of 255.
func difference(eye [3]linearRGB, a, b color.NRGBA) float64 {
	sum := 0.0
	for _, row := range eye {
		seen := func(c linearRGB) float64 { return 255 * math.Pow(max(0, row[0]*c[0]+row[1]*c[1]+row[2]*c[2]), 1/2.2) }
		sum += math.Pow(seen(linear(a))-seen(linear(b)), 2)
	}
	return math.Sqrt(sum)
}

func TestColourBlindEyesTellTheFillsApart(t *testing.T) {
	for theme, palette := range map[string]Palette{"light": Light, "dark": Dark} {
		colours := append(palette.Fills[:], palette.Fault, palette.Selection, palette.Sheet)
		for name, eye := range eyes {
			for i, a := range colours {
				for _, b := range colours[:i] {
					if d := difference(eye, a, b); d < 40 {
						t.Errorf("%s, %s: %v and %v differ by %.0f", theme, name, a, b, d)
					}
				}
			}
		}
	}
}

func TestTextHasContrast(t *testing.T) {
	for _, p := range []Palette{Light, Dark, Paper} {
		pairs := [][2]color.NRGBA{{p.Text, p.Background}, {p.CutText, p.Cut}, {p.Label, p.Broken}}
		for _, fill := range p.Fills {
			pairs = append(pairs, [2]color.NRGBA{p.Label, fill})
		}
		for _, pair := range pairs {
			if ratio := contrast(pair[0], pair[1]); ratio < 4.5 { // WCAG AA
				t.Errorf("%v on %v has a contrast of %.1f", pair[0], pair[1], ratio)
			}
		}
	}
}
