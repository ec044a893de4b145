package table

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nestwright/io/internal/source"
)

var (
	errNotNumber = errors.New("is not a number")

	plainNumber = regexp.MustCompile(`^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$`)
	// twoWays matches 1.200 and 1,200, which may be 1.2 or 1200.
	twoWays  = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}[.,]\d{3}$`)
	grouped  = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(?:(?:[ '’_]\d{3})+|(?:,\d{3})+|(?:\.\d{3})+)$`)
	fraction = regexp.MustCompile(`^(?:(\d+)[ -]+)?(\d+) ?/ ?([1-9]\d*)$`)
	feet     = regexp.MustCompile(`^(\d+) ?(?:'|′|ft)[ -]*(\d[\d /.]*)(?:"|in)$`)
	affixes  = regexp.MustCompile(`^(\D*?) ?([+-]?[\d.,].*?) ?([^\d.,]*\.?)$`)
)

// plainDigits writes fractions such as ½, wide digits and typographic signs in ASCII.
func plainDigits(text string) string {
	var spaced strings.Builder
	for _, r := range text {
		if unicode.Is(unicode.No, r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
	}
	return strings.TrimSpace(signs.Replace(norm.NFKC.String(spaced.String())))
}

var signs = strings.NewReplacer("⁄", "/", "−", "-", "′′", `"`, "''", `"`, "”", `"`)

// splitNumber parts "€ 12,50" or "600 mm" into its digits and the rest.
func splitNumber(text string) (digits, rest string) {
	text = strings.TrimPrefix(text, "'")
	if plainNumber.MatchString(text) {
		return text, ""
	}
	if parts := affixes.FindStringSubmatch(plainDigits(text)); parts != nil {
		return parts[2], strings.TrimSuffix(parts[1]+parts[3], ".")
	}
	return "", text
}

// decimalMark returns the mark that the digits show to be the decimal one, or 0.
func decimalMark(digits string) byte {
	last := strings.LastIndexAny(digits, ".,")
	switch {
	case last < 0 || twoWays.MatchString(digits):
		return 0
	case grouped.MatchString(digits):
		return '.' + ',' - digits[last]
	}
	return digits[last]
}

// parseNumber reads digits in a list whose decimal mark is known, or 0. Above
// most, a number cannot be meant as thousands.
func parseNumber(digits string, mark byte, most float64) (float64, error) {
	if parts := fraction.FindStringSubmatch(digits); parts != nil {
		whole, _ := strconv.ParseFloat("0"+parts[1], 64)
		above, _ := strconv.ParseFloat(parts[2], 64)
		below, _ := strconv.ParseFloat(parts[3], 64)
		return whole + above/below, nil
	}
	if own := decimalMark(digits); own != 0 {
		mark = own
	} else if mark == 0 && twoWays.MatchString(digits) {
		thousands, _ := strconv.ParseFloat(withoutMarks.Replace(digits), 64)
		if math.Abs(thousands) <= most {
			return 0, fmt.Errorf("may mean %v or %v; write it without a thousands mark, or choose the decimal mark", thousands, thousands/1000)
		}
		mark = digits[len(digits)-4]
	}
	whole, decimals, _ := strings.Cut(digits, string(rune(mark)))
	if grouped.MatchString(whole) {
		whole = withoutMarks.Replace(whole)
	}
	if decimals != "" {
		whole += "." + decimals
	}
	number, err := strconv.ParseFloat(whole, 64)
	if err != nil || !plainNumber.MatchString(whole) {
		return 0, errNotNumber
	}
	return number, nil
}

var withoutMarks = strings.NewReplacer(".", "", ",", "", " ", "", "'", "", "’", "", "_", "")

// parseLength reads a length and returns it with its own unit, if it has one.
// Its column's unit tells how long is too long.
func parseLength(c cell, mark byte, expected source.Unit) (float64, source.Unit, error) {
	// No sheet is this long, so 23.625 is not twenty-three thousand.
	const longestMM = 20_000
	if c.exact {
		mark = '.'
	}
	if strings.ContainsAny(c.text, "'′f") {
		if parts := feet.FindStringSubmatch(plainDigits(c.text)); parts != nil {
			whole, _ := strconv.ParseFloat(parts[1], 64)
			inches, err := parseNumber(strings.TrimSpace(parts[2]), '.', 0)
			return 12*whole + inches, source.Inch, err
		}
	}
	digits, rest := splitNumber(c.text)
	own := source.UnitNamed(rest)
	if rest != "" && !own.Known() {
		return 0, own, errNotNumber
	}
	number, err := parseNumber(digits, mark, longestMM/own.Or(expected).MM)
	if err == nil && !(math.Abs(number) <= source.MaxCoordinate) {
		err = fmt.Errorf("is beyond %g, which is the limit", source.MaxCoordinate)
	}
	return number, own, err
}

// parseCount reads a whole number such as "4", "4.0", "4x" or "4 pcs".
func parseCount(c cell, mark byte) (int, error) {
	const counted source.Vocabulary = "x × pc pcs piece pieces ea off u ud uds unit units st stk szt шт"
	if c.exact {
		mark = '.'
	}
	digits, rest := splitNumber(c.text)
	number, err := parseNumber(digits, mark, source.MaxQuantity)
	switch {
	case err != nil:
		return 0, err
	case rest != "" && !counted.In([]string{strings.ToLower(rest)}):
		return 0, errNotNumber
	case number < 0 || math.Abs(number-math.Round(number)) > 1e-9:
		return 0, errors.New("is not a whole number of zero or more")
	case number > source.MaxQuantity:
		return 0, fmt.Errorf("is more than %d, which is the limit", source.MaxQuantity)
	}
	return int(math.Round(number)), nil
}

// parsePrice reads an amount with or without its currency.
func parsePrice(c cell, mark byte) (float64, error) {
	if c.exact {
		mark = '.'
	}
	digits, currency := splitNumber(c.text)
	number, err := parseNumber(digits, mark, math.Inf(1))
	if err == nil && (number < 0 || len(currency) > 8 || strings.ContainsAny(currency, "=-(%#!")) {
		err = errors.New("is not a price of zero or more")
	}
	return number, err
}
