package i18n

import (
	"math"
	"strconv"
	"strings"

	"nestwright/engine/model"
)

// Fixed writes a number with the given decimals and the language's decimal mark.
func Fixed(value float64, decimals int) string {
	return strings.Replace(strconv.FormatFloat(value, 'f', decimals, 64), ".", T("."), 1)
}

// Number writes a number with at most the given decimals.
func Number(value float64, decimals int) string {
	scale := math.Pow10(decimals)
	return Fixed(math.Round(value*scale)/scale+0, -1) // adding 0 turns −0 into 0
}

// Percent writes a share of one.
func Percent(share float64) string { return Fixed(100*share, 1) + " %" }

// Length writes a length as finely as a shop measures it, without its unit.
func Length(value float64, units model.Units) string {
	if units == model.Inches || math.Abs(value) < 1 {
		return Number(value, 3)
	}
	return Number(value, 1)
}

// Size writes "length × width unit".
func Size(length, width float64, units model.Units) string {
	return Length(length, units) + " × " + Length(width, units) + " " + string(units)
}

// Parse reads a finite number with either decimal mark, or a fraction of the
// kind that inches come in: "12 3/4".
func Parse(text string) (float64, bool) {
	text = strings.ReplaceAll(strings.TrimSpace(text), ",", ".")
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		return parseFraction(strings.Fields(above), below)
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && !math.IsInf(value, 0) && !math.IsNaN(value)
}

func parseFraction(above []string, below string) (float64, bool) {
	if len(above) == 1 {
		above = []string{"0", above[0]}
	}
	if len(above) != 2 {
		return 0, false
	}
	var parts [3]float64
	for i, text := range []string{above[0], above[1], strings.TrimSpace(below)} {
		part, err := strconv.ParseUint(text, 10, 32)
		if err != nil {
			return 0, false
		}
		parts[i] = float64(part)
	}
	return parts[0] + parts[1]/parts[2], parts[2] > 0
}
