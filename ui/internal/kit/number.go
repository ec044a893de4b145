package kit

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"nestwright/internal/i18n"
)

// Range says which numbers a field takes.
type Range struct {
	Least, Most float64
	// Above leaves Least itself out.
	Above bool
	Whole bool
	// Optional lets the field be empty, which is the value None.
	Optional bool
	None     float64
}

// The ranges that most fields have.
var (
	Positive    = Range{Above: true, Most: 1e9}
	NotNegative = Range{Most: 1e9}
	Count       = Range{Least: 1, Most: 1e6, Whole: true}
	// Limit is a count, or nothing for zero.
	Limit = Range{Least: 1, Most: 1e6, Whole: true, Optional: true}
)

// Read returns the number that a text stands for, or says what is wrong with it.
func (r Range) Read(text string) (float64, error) {
	if r.Optional && strings.TrimSpace(text) == "" {
		return r.None, nil
	}
	value, isNumber := i18n.Parse(text)
	switch {
	case !isNumber:
		return 0, errors.New(i18n.T("Type a number."))
	case r.Whole && value != math.Trunc(value):
		return 0, errors.New(i18n.T("Type a whole number."))
	case r.Above && value <= r.Least:
		return 0, errors.New(i18n.T("It must be more than %s.", i18n.Number(r.Least, 6)))
	case value < r.Least:
		return 0, errors.New(i18n.T("It must be at least %s.", i18n.Number(r.Least, 6)))
	case value > r.Most:
		return 0, errors.New(i18n.T("It must be at most %s.", strconv.FormatFloat(r.Most, 'f', -1, 64)))
	}
	return value, nil
}

// Number adds a field for a number in a range.
func (f *Form) Number(label string, allowed Range, get func() float64, set func(float64) error) *Field {
	field := f.Text(label, func() string {
		if value := get(); !allowed.Optional || value != allowed.None {
			return i18n.Number(value, 4)
		}
		return ""
	}, func(text string) error {
		value, err := allowed.Read(text)
		if err != nil {
			return err
		}
		return set(value)
	})
	field.Control.(*Entry).Short()
	return field
}

// Whole adds a field for a whole number in a range.
func (f *Form) Whole(label string, allowed Range, get func() int, set func(int) error) *Field {
	return f.Number(label, allowed, func() float64 { return float64(get()) }, func(value float64) error { return set(int(value)) })
}

// Into returns a field's two functions for a plain variable. changed may be nil.
func Into[V any](variable *V, changed func()) (get func() V, set func(V) error) {
	return func() V { return *variable }, func(value V) error {
		if *variable = value; changed != nil {
			changed()
		}
		return nil
	}
}
