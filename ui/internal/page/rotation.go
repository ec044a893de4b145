package page

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/widget"

	"nestwright/internal/i18n"
	"nestwright/ui/internal/kit"
)

// rotationModes are the usual lists of angles; none means any angle.
var rotationModes = [][]float64{nil, {0, 90, 180, 270}, {0, 180}, {0}}

func rotationMode(angles []float64) int {
	return slices.IndexFunc(rotationModes, func(mode []float64) bool { return slices.Equal(mode, angles) })
}

func rotationBrief(angles []float64) string {
	if mode := rotationMode(angles); mode >= 0 {
		return []string{i18n.T("free"), "90°", "180°", i18n.T("fixed")}[mode]
	}
	return i18n.N(len(angles), "%d angle", "%d angles")
}

// rotationFields pick a usual rule, or take a list of angles. get reports false
// when the pieces concerned have different rules.
func rotationFields(form *kit.Form, get func() ([]float64, bool), set func([]float64) error) {
	listed := len(rotationModes)
	mode := func() int {
		angles, shared := get()
		if !shared {
			return -1
		} else if usual := rotationMode(angles); usual >= 0 {
			return usual
		}
		return listed
	}
	names := []string{i18n.T("Free"), i18n.T("Quarter turns"), i18n.T("Half turns"), i18n.T("No turning"), i18n.T("Listed angles")}
	form.Choice(i18n.T("Rotation"), names, mode, func(i int) error {
		if i == listed {
			return set([]float64{0, 90})
		}
		return set(rotationModes[i])
	}).Control.(*widget.Select).PlaceHolder = i18n.T("Per piece")
	form.Text(i18n.T("Angles"), func() string {
		angles, _ := get()
		words := make([]string, len(angles))
		for i, angle := range angles {
			words[i] = strconv.FormatFloat(angle, 'f', -1, 64)
		}
		return strings.Join(words, ", ")
	}, func(text string) error {
		var angles []float64
		for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;°", r) }) {
			angle, err := kit.Range{Least: -360, Most: 360}.Read(word)
			if err != nil {
				return errors.New(i18n.T("Type angles in degrees, such as 0, 22.5, 180."))
			}
			angles = append(angles, angle)
		}
		return set(angles)
	}).When(func() bool { return mode() == listed })
}
