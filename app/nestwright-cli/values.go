package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"nestwright/engine/model"
)

// parsed is a flag whose text is checked as the command line is read, so that
// a mistake in it is wrong usage.
type parsed struct {
	placeholder string
	take        func(text string) error
}

func (p parsed) String() string        { return "" }
func (p parsed) Set(text string) error { return p.take(text) }
func (p parsed) Type() string          { return p.placeholder }

// addFlag hands each value of the flag, parsed, to use.
func addFlag[T any](command *cobra.Command, name, placeholder, usage string, parse func(string) (T, error), use func(T)) {
	command.Flags().Var(parsed{placeholder, func(text string) error {
		value, err := parse(strings.TrimSpace(text))
		if err == nil {
			use(value)
		}
		return err
	}}, name, usage)
}

func into[T any](target *T) func(T) { return func(value T) { *target = value } }

func onto[T any](list *[]T) func(T) { return func(value T) { *list = append(*list, value) } }

func oneOf[T ~string](choices ...T) func(string) (T, error) {
	return func(text string) (T, error) {
		if choice := T(strings.ToLower(text)); slices.Contains(choices, choice) {
			return choice, nil
		}
		return "", fmt.Errorf("expected one of %q", choices)
	}
}

func parseLength(text string) (float64, error) {
	length, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(length >= 0 && length <= model.MaxCoordinate) {
		return 0, errors.New("expected a number, 0 or more")
	}
	return length, nil
}

func wholeFrom(least int) func(string) (int, error) {
	return func(text string) (int, error) {
		n, err := strconv.Atoi(text)
		if err != nil || n < least {
			return 0, fmt.Errorf("expected a whole number, %d or more", least)
		}
		return n, nil
	}
}

// parseTime takes a bare number for seconds.
func parseTime(text string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit <= 0 {
		return 0, errors.New("expected a time such as 500ms, 10s or 2m")
	}
	return limit, nil
}

type size struct{ length, width float64 }

func parseSize(text string) (size, error) {
	first, second, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	length, lengthErr := parseLength(first)
	width, widthErr := parseLength(second)
	if lengthErr != nil || widthErr != nil || length == 0 || width == 0 {
		return size{}, errors.New("expected LENGTHxWIDTH, both above zero, such as 3666x750")
	}
	return size{length, width}, nil
}

// parseRotation returns no angles for free rotation.
func parseRotation(text string) ([]float64, error) {
	switch strings.ToLower(text) {
	case "free":
		return nil, nil
	case "none":
		return []float64{0}, nil
	case "180":
		return []float64{0, 180}, nil
	case "90":
		return []float64{0, 90, 180, 270}, nil
	}
	var angles []float64
	for word := range strings.SplitSeq(strings.TrimSuffix(text, ","), ",") {
		angle, err := strconv.ParseFloat(strings.TrimSpace(word), 64)
		if err != nil || !(math.Abs(angle) <= model.MaxCoordinate) {
			return nil, errors.New("expected free, none, 180, 90, or degrees such as 0,45,180")
		}
		angles = append(angles, angle)
	}
	return angles, nil
}
