package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"nestwright/engine/geom"
	"nestwright/engine/model"
)

// Dot parts the facts on one line.
const Dot = "  ·  "

// Number writes x with at most the given decimals, and never with an exponent.
func Number(x float64, decimals int) string {
	text := strconv.FormatFloat(x, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return text
}

// Unit is the symbol of the job's unit.
func (r *Report) Unit() string {
	if r.Job.Units == model.Inches {
		return "in"
	}
	return "mm"
}

// Millimetres is the length of the job's unit.
func (r *Report) Millimetres() float64 {
	if r.Job.Units == model.Inches {
		return 25.4
	}
	return 1
}

// Length writes a length as closely as it can be measured in a workshop.
func (r *Report) Length(x float64) string {
	if r.Job.Units == model.Inches || math.Abs(x) < 10 {
		return Number(x, 3)
	}
	return Number(x, 1)
}

// Size writes a box's length and width.
func (r *Report) Size(box geom.Box) string {
	return r.Length(box.Length()) + " × " + r.Length(box.Width())
}

// Area converts an area to square metres or square feet, and names that unit.
func (r *Report) Area(area float64) (float64, string) {
	if r.Job.Units == model.Inches {
		return area / 144, "ft²"
	}
	return area / 1e6, "m²"
}

// Percent writes a share.
func Percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

// Count writes a number of things, as in "1 sheet" and "3 sheets".
func Count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// FirstOf words the first of n things, and says how many more there are.
func FirstOf(first string, n int) string {
	if n > 1 {
		return fmt.Sprintf("%s (and %d more)", first, n-1)
	}
	return first
}

// runs writes rising numbers, each plus offset, as in "1–4, 7, 8".
func runs(numbers []int, offset int) string {
	var parts []string
	for first := 0; first < len(numbers); {
		last := first
		for last+1 < len(numbers) && numbers[last+1] == numbers[last]+1 {
			last++
		}
		part := strconv.Itoa(numbers[first] + offset)
		if last-first < 2 {
			last = first
		} else {
			part += "–" + strconv.Itoa(numbers[last]+offset)
		}
		parts, first = append(parts, part), last+1
	}
	return strings.Join(parts, ", ")
}

// Numbers writes the pattern's sheet numbers, which count from 1.
func (p Pattern) Numbers() string { return runs(p.Sheets, 1) }

// OpenStacks writes the stacks that are open after the pattern. A bare number
// would read as their count.
func (p Pattern) OpenStacks() string {
	switch len(p.Open) {
	case 0:
		return "none"
	case 1:
		return "stack " + runs(p.Open, 0)
	}
	return "stacks " + runs(p.Open, 0)
}

// Title names the pattern's sheets, with their count when there are several.
func (p Pattern) Title() string {
	if len(p.Sheets) == 1 {
		return "Sheet " + p.Numbers()
	}
	return fmt.Sprintf("Sheets %s: %d alike", p.Numbers(), len(p.Sheets))
}

// Facts words the pattern's stock, size and yield.
func (r *Report) Facts(p Pattern) []string {
	facts := []string{p.Stock.ID}
	if material := p.Material(); material != "" && !strings.EqualFold(material, p.Stock.ID) {
		facts = append(facts, material)
	}
	return append(facts, r.Size(p.Bounds)+" "+r.Unit(), "yield "+Percent(p.Yield))
}

// Place words the line that a cut runs on.
func (r *Report) Place(c Cut) string { return c.Axis + " = " + r.Length(c.Position) }

// StageName words a cut's stage.
func (c Cut) StageName() string {
	if c.Stage == 0 && !c.Trim {
		return "0 head"
	}
	if c.Trim {
		return strconv.Itoa(c.Stage) + " trim"
	}
	return strconv.Itoa(c.Stage)
}

// Rules words the rules that the operator needs to know.
func (r *Report) Rules() []string {
	rules, gap := r.Job.Rules, "Spacing "
	if rules.Guillotine != nil {
		gap = "Kerf "
	}
	words := []string{gap + r.Length(rules.Spacing) + " " + r.Unit(), "margin " + r.Length(rules.Margin) + " " + r.Unit()}
	if saw := rules.Guillotine; saw != nil && saw.Stages > 0 {
		words = append(words, "saw cuts in "+Count(saw.Stages, "stage"))
	} else if saw != nil {
		words = append(words, "saw cuts in any number of stages")
	}
	if rules.Order.MaxOpen > 0 {
		words = append(words, "at most "+Count(rules.Order.MaxOpen, "open stack"))
	}
	return words
}
