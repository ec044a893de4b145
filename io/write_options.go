package nestio

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// WriteOptions steer an export. The zero value writes the plan to one file.
type WriteOptions struct {
	// PerSheet writes a DXF, SVG or PNG file for each sheet, named OUT-001.dxf
	// and so on. It has no effect on other formats, on remnants, or without a plan.
	PerSheet bool
	// Labels writes a PDF of sticker labels in place of the report.
	Labels bool
	// Remnants writes the plan's offcuts as stock for another job, in place of the plan.
	Remnants bool
	// RemnantLength and RemnantWidth are the least size of an offcut worth
	// keeping, either way round, in the job's unit. When both are zero they are
	// 300 × 150 mm, or 12 × 6 in. The report and the cut list use them too.
	RemnantLength, RemnantWidth float64
	// DefaultEnding, such as ".dxf", is added to a path that has no ending of
	// WriteEndings. When it is empty, a path with no ending gets the first of
	// WriteEndings, and one with another ending is refused.
	DefaultEnding string
	// AllowFaults exports a plan that breaks the job's rules. A job file is
	// written whatever its plan holds.
	AllowFaults bool
	// Warn, if set, hears of what the user should know about files that were written.
	Warn func(message string)
}

// Errors that Write wraps.
var (
	ErrUnknownEnding = errors.New("unknown file ending")
	ErrFaultyPlan    = errors.New("the plan has faults")
	ErrNoRemnants    = errors.New("no remnant to keep")
)

// WriteEndings lists, in lower case, the file endings that Write takes with these options.
func WriteEndings(options WriteOptions) []string {
	switch {
	case options.Labels:
		return []string{".pdf"}
	case options.Remnants:
		return []string{".nest", ".json", ".dxf", ".csv", ".xlsx"}
	}
	return []string{".nest", ".json", ".dxf", ".svg", ".png", ".pdf", ".csv", ".xlsx"}
}

// CheckWritePath returns the path with the ending that Write would give it, or
// the error that Write would have with the path and the options.
func CheckWritePath(path string, options WriteOptions) (string, error) {
	endings, ending := WriteEndings(options), strings.ToLower(filepath.Ext(path))
	switch {
	case path == "" || os.IsPathSeparator(path[len(path)-1]):
		return "", fmt.Errorf("cannot write %q: it names no file", path)
	case options.Labels && options.Remnants:
		return "", fmt.Errorf("cannot write %s: labels and remnants need a file each", path)
	case !(options.RemnantLength >= 0 && options.RemnantWidth >= 0):
		return "", fmt.Errorf("cannot write %s: the least size of a remnant must not be negative", path)
	case slices.Contains(endings, ending):
		return path, nil
	case options.DefaultEnding != "":
		ending = "." + strings.ToLower(strings.TrimPrefix(options.DefaultEnding, "."))
	case !looksLikeEnding(ending):
		ending = endings[0]
	}
	if !slices.Contains(endings, ending) {
		return "", fmt.Errorf("cannot write %s: %w %s; use one of %s", path, ErrUnknownEnding, ending, strings.Join(endings, " "))
	}
	return strings.TrimSuffix(path, ".") + ending, nil
}

// looksLikeEnding tells "plan.dwg" from "wall 2.5" and "St. Mary".
func looksLikeEnding(ending string) bool {
	return strings.ContainsFunc(ending, unicode.IsLetter) && !strings.ContainsFunc(ending, unicode.IsSpace)
}
